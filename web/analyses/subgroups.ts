import { sum } from 'd3-array';
import { NpiError } from '../../wasm/src/error.ts';
import { counted, listed } from '../../wasm/src/wording.ts';
import { boundsColumns, type Column, confidenceColumns, empiricalAs, tableBy } from '../blocks/columns.ts';
import { plainText } from '../blocks/types.ts';
import type { Data, Dataset, Split } from '../data/dataset.ts';
import { count } from '../ui/format.ts';
import { sizesOf, tallies } from './basis.ts';
import { intervalFigure } from './figures.ts';
import { listedNames } from './phrases.ts';
import type { Blocks, Finding, Repeat } from './types.ts';

const MOST_SIZE_COLUMNS = 4;

interface Row {
  name: string;
  data: Data;
  result?: Repeat;
  note: string;
}

async function rowFor(name: string, data: Data, { again, marker }: Finding): Promise<Row> {
  const sizes = sizesOf(data, marker);
  const empty = data.names.filter((_, g) => sizes[g] === 0);
  const lack = empty.length > 0 ? `No data for ${listed(empty, 4)}.` : '';
  try {
    const result = empty.length < sizes.length ? await again?.(data) : undefined;
    return { name, data, result, note: [lack, result?.note].filter(Boolean).join(' ') };
  } catch (error) {
    if (!(error instanceof NpiError) || error.code === 'memory') throw error;
    return { name, data, note: lack || error.message };
  }
}

/** The same answer for all and for each subgroup, as one plot and one table. */
export async function* subgroupBlocks(
  data: Dataset,
  { column, subgroups, unassigned }: Split<Data>,
  answer: Finding,
): Blocks {
  if (!answer.again) return yield { kind: 'note', id: 'subgroups', text: `There is no figure to split by ${column}.` };
  const rows: Row[] = [await rowFor('All', data, answer)];
  for (const { name, content } of subgroups) rows.push(await rowFor(name, content, answer));
  const sizeOf = (row: Row): number =>
    row.data.kind === 'pairs' ? row.data.sizes[0] : sum(sizesOf(row.data, answer.marker));
  const { measure = 'Probability', bandLabel, empiricalLabel, marks = [], subject, caveats, sentence } = answer;
  const title = subject ? `${subject}, by ${column}` : `The answer by ${column}`;
  const unanswered = rows.filter(({ result }) => !result);
  const note = [
    'Subgroups can differ by chance alone; ranges that do not overlap are no test of a difference.',
    unassigned > 0 &&
      `${counted(unassigned, 'row')} without ${column} ${unassigned > 1 ? 'count' : 'counts'} only in All.`,
    unanswered.length > 0 && `There is no answer for ${listedNames(unanswered, 4)}; the table says why.`,
  ]
    .filter(Boolean)
    .join(' ');
  yield intervalFigure({
    id: 'subgroups',
    title,
    x: measure,
    note,
    caveats,
    rows: rows.flatMap((row) =>
      row.result
        ? { ...row.result, name: `${row.name} (n\u00a0=\u00a0${count(sizeOf(row))})${row.result.tag ?? ''}` }
        : [],
    ),
    reference: marks[0],
    label: bandLabel,
    empiricalLabel,
  });

  const sizes: Column[] =
    data.names.length > MOST_SIZE_COLUMNS || data.kind === 'pairs'
      ? [{ name: data.kind === 'pairs' ? 'Pairs' : 'n', value: (row) => sizeOf(rows[row]), format: count }]
      : data.names.map((name, g) => ({
          name,
          group: data.kind === 'events' ? 'Observed' : 'n',
          value: (row) =>
            data.kind === 'events' ? tallies(rows[row].data)[g] : sizesOf(rows[row].data, answer.marker)[g],
          format: count,
        }));
  const levels = marks.map(({ value }) => value);
  yield tableBy('Subgroup', rows, {
    id: 'subgroups',
    title,
    note: answer.eachRow ?? `Each row asks the same as for all: “${plainText(sentence)}”`,
    caveats,
    marked: (row) => row === 0,
    columns: [
      ...sizes,
      ...boundsColumns((row) => rows[row].result, measure, levels).map(empiricalAs(empiricalLabel)),
      ...(rows.some(({ result }) => result?.confidence)
        ? confidenceColumns((row) => rows[row].result?.confidence)
        : []),
      ...(rows.some((row) => row.note) ? [{ name: 'Note', value: (row: number) => rows[row].note }] : []),
    ],
  });
}
