import type { ConfidenceInterval, Tally, Trials, TwoProportions } from '../../../wasm/src/index.ts';
import { tableBy } from '../../blocks/columns.ts';
import type { ReferenceId } from '../../blocks/references.ts';
import { type Fact, factOf, type Remarks, type TableBlock } from '../../blocks/types.ts';
import type { Dataset, Events } from '../../data/dataset.ts';
import { sensesOfLabels } from '../../data/vocabulary/labels.ts';
import { ci, confidence, confidenceInterval, figures, pValue, UNDEFINED } from '../../ui/format.ts';
import { withCaveats } from '../figures.ts';
import { isControl } from '../groups.ts';
import { CORRECTED, caution, NOT_A_CONFIDENCE_INTERVAL, standing } from '../phrases.ts';
import type { Engine } from '../types.ts';
import { countedIn, tallyOf } from './words.ts';

const PAIR_METHOD =
  'The interval of the difference is that of Newcombe (1998), and those of ratios are Wald’s, on the log scale.';

/** What stands beside a comparison. */
export interface Classical {
  facts: Fact[];
  remarks: Remarks;
  cites: ReferenceId[];
  tables: TableBlock[];
}

interface Row {
  name: string;
  /** null stands for 0/0. */
  estimate: number | null;
  ends: number[];
  /** The value at which the groups do not differ. */
  level?: number;
  corrected?: boolean;
}

function rowsOf({ rates, difference, riskRatio, oddsRatio }: TwoProportions, [a, b]: Trials[], names: string[]): Row[] {
  const row = (name: string, { estimate, from, to }: ConfidenceInterval<number | null>, level?: number): Row => ({
    name,
    estimate,
    ends: [from as number, to ?? Infinity],
    level,
  });
  const ratio = (name: string, found: typeof riskRatio, numerator: number): Row => ({
    ...row(`${name}${found.corrected ? ' †' : ''}`, found, 1),
    corrected: found.corrected,
    estimate: found.estimate ?? (numerator > 0 ? Infinity : null),
  });
  return [
    ...rates.map((rate, i) => row(`Rate in ${names[i]}`, rate)),
    row('Risk difference', difference, 0),
    ratio('Risk ratio', riskRatio, a.successes),
    ratio('Odds ratio', oddsRatio, a.successes * (b.trials - b.successes)),
  ];
}

const endsOf = ({ ends, level }: Row): string[] => figures(ends, level === undefined ? [] : [level]);

const measuresTable = (rows: Row[], title: string): TableBlock =>
  tableBy('Measure', rows, {
    id: 'classical',
    title,
    note: `The intervals of rates are those of Wilson (1927). ${PAIR_METHOD}`,
    caveats: { corrected: rows.some(({ corrected }) => corrected) && CORRECTED },
    columns: [
      {
        name: 'Estimate',
        value: (row) => rows[row].estimate ?? UNDEFINED,
        format: (value, row) => (rows[row].ends.length > 0 ? figures([value])[0] : pValue(value)),
      },
      ...['From', 'To'].map((name, end) => ({
        name,
        group: confidenceInterval(),
        value: (row: number) => rows[row].ends[end] ?? null,
        format: (_: number, row: number) => endsOf(rows[row])[end],
      })),
    ],
  });

/** Nothing where a group has no trials. */
function observed(data: Events, pair: number[]): Trials[] | undefined {
  const groups = pair.map((g) => tallyOf(data, g));
  return groups.every((group) => group.trials > 0) ? groups : undefined;
}

async function bySubgroup(
  npi: Engine,
  { split }: Dataset<Events>,
  pair: number[],
  title: string,
): Promise<TableBlock[]> {
  const rows: (Row & { subgroup: string })[] = [];
  for (const { name, content } of split?.subgroups ?? []) {
    const groups = observed(content, pair);
    const found = groups ? rowsOf(await npi.twoProportions({ groups, level: confidence }), groups, []).slice(2) : [];
    rows.push(...found.map((row) => ({ ...row, subgroup: name })));
  }
  if (!split || rows.length === 0) return [];
  const table = measuresTable(rows, `${title}, by ${split.column}`);
  return [
    {
      ...table,
      id: 'classical-by-subgroup',
      columns: [{ name: 'Subgroup', value: (row) => rows[row].subgroup }, ...table.columns],
    },
  ];
}

/** Wilson's interval of one group's rate. */
export async function rateInterval(npi: Engine, group: Tally): Promise<ConfidenceInterval | undefined> {
  return group.trials > 0
    ? (await npi.twoProportions({ groups: [group, group], level: confidence })).rates[0]
    : undefined;
}

/** The usual comparison of two groups' observed rates, to stand beside NPI. */
export async function classicalPair(
  npi: Engine,
  data: Dataset<Events>,
  asked: number[],
): Promise<Classical | undefined> {
  const [first, second] = asked.map((g) => isControl(data.labels[g]));
  const pair = first && !second ? asked.toReversed() : asked;
  const groups = observed(data, pair);
  if (!groups) return undefined;
  const names = pair.map((g) => data.names[g]);
  const result = await npi.twoProportions({ groups, level: confidence });
  const rows = rowsOf(result, groups, names);
  const caveats = {
    withoutMissing: pair.some((g) => data.trials[g].missing) && 'The classical figures leave out the missing outcomes.',
    unadjusted:
      data.names.length > 2 &&
      `The classical figures are not adjusted for picking this pair from ${data.names.length} groups.`,
  };
  const fisher = 'Fisher’s exact p, two-sided';
  const against = `${names[0]} against ${names[1]}`;
  const title = `Classical, not NPI: ${countedIn(data)} in ${against}`;
  const table = measuresTable([...rows, { name: fisher, estimate: result.fisherP, ends: [] }], title);
  const byOutcome = sensesOfLabels(pair.map((g) => data.labels[g])).has('illness');
  return {
    facts: [
      ...rows.slice(2).map((row) =>
        factOf(row.name, {
          [against]: row.estimate === null ? UNDEFINED : figures([row.estimate])[0],
          [ci()]: endsOf(row).join(' to '),
        }),
      ),
      { label: fisher, value: pValue(result.fisherP) },
    ],
    remarks: {
      byOutcome:
        byOutcome &&
        caution(
          `These are rates of ${countedIn(data)} within ${names[0]} and ${names[1]}, and not the risk of being one of those. Only the odds ratio holds both ways.`,
        ),
      ...table.caveats,
      ...caveats,
      notConfidence: standing(NOT_A_CONFIDENCE_INTERVAL),
      classicalMethods: standing(PAIR_METHOD),
    },
    cites: ['newcombe'],
    tables: [table, ...(await bySubgroup(npi, data, pair, title))].map((each) => withCaveats(each, caveats)),
  };
}
