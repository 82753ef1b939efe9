import type { ConfidenceInterval, Trials, TwoProportions } from '../../../wasm/src/index.ts';
import { type Fact, factOf } from '../../blocks/facts.ts';
import type { Remark, TableBlock } from '../../blocks/types.ts';
import type { Events } from '../../data/dataset.ts';
import { figures, pValue, UNDEFINED } from '../../ui/format.ts';
import type { Engine } from '../../worker/engine.ts';
import { CORRECTED, NOT_A_CONFIDENCE_INTERVAL, remarks } from '../phrases.ts';
import { countedIn } from './words.ts';

interface Row {
  name: string;
  /** null stands for 0/0. */
  estimate: number | null;
  ends: number[];
  /** The value at which the groups do not differ. */
  level?: number;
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

/** Wilson's interval of one group's rate. */
export async function rateInterval(
  npi: Engine,
  { trials, successes }: Trials,
): Promise<ConfidenceInterval | undefined> {
  const group = { trials, successes };
  return trials > 0 ? (await npi.twoProportions({ groups: [group, group] })).rates[0] : undefined;
}

/** The usual comparison of two groups' observed rates, to stand beside NPI. Nothing where a group has no trials. */
export async function classicalPair(
  npi: Engine,
  data: Events,
  pair: number[],
): Promise<{ facts: Fact[]; remarks: Remark[]; table: TableBlock } | undefined> {
  const groups = pair.map((g) => ({ trials: data.trials[g].trials, successes: data.trials[g].successes }));
  if (groups.some(({ trials }) => trials === 0)) return undefined;
  const names = pair.map((g) => data.names[g]);
  const result = await npi.twoProportions({ groups });
  const rows = rowsOf(result, groups, names);
  const caveats = [
    (result.riskRatio.corrected || result.oddsRatio.corrected) && CORRECTED,
    pair.some((g) => data.trials[g].missing) && 'The classical figures leave out the missing outcomes.',
    data.names.length > 2 &&
      `The classical figures are not adjusted for picking this pair from ${data.names.length} groups.`,
  ].filter((text) => typeof text === 'string');
  const fisher = 'Fisher’s exact p, two-sided';
  return {
    facts: [
      ...rows.slice(2).map((row) =>
        factOf(row.name, {
          Observed: row.estimate === null ? UNDEFINED : figures([row.estimate])[0],
          '95% CI': endsOf(row).join(' to '),
        }),
      ),
      { label: fisher, value: pValue(result.fisherP) },
    ],
    remarks: remarks(
      `Differences and ratios are ${names[0]} against ${names[1]}.`,
      ...caveats,
      NOT_A_CONFIDENCE_INTERVAL,
    ),
    table: {
      kind: 'table',
      id: 'classical',
      title: `Classical, not NPI: ${countedIn(data)} in ${names[0]} against ${names[1]}`,
      note: 'The intervals are Wilson’s for rates, Newcombe’s for the difference, and on the log scale for ratios. Fisher’s p sums the tables that are no likelier than the one observed.',
      caveats,
      rows: rows.length + 1,
      columns: [
        { name: 'Measure', value: (row) => rows[row]?.name ?? fisher },
        {
          name: 'Estimate',
          value: (row) => (row < rows.length ? (rows[row].estimate ?? UNDEFINED) : result.fisherP),
          format: (value, row) => (row < rows.length ? figures([value])[0] : pValue(value)),
        },
        ...['From', 'To'].map((name, end) => ({
          name,
          group: '95% confidence interval',
          value: (row: number) => rows[row]?.ends[end] ?? null,
          format: (_: number, row: number) => endsOf(rows[row])[end],
        })),
      ],
    },
  };
}
