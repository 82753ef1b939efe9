import type { Bounds, Reproducibility } from '../../../wasm/src/index.ts';
import { boundsColumns, type Column, tableBy } from '../../blocks/columns.ts';
import type { TableBlock } from '../../blocks/types.ts';
import { capitalised } from '../../ui/format.ts';
import { asKnown, samplingCaveat } from '../sampled.ts';
import { type Outcome, verdict } from './answer.ts';
import { claim } from './design.ts';
import { qualifier, qualifiersOf } from './precision.ts';

const USUAL_LEVELS = [0.1, 0.05, 0.01, 0.001];

/** Some of these figures are differences from 1, so their smallest digits are rounding error. */
const LEAST_SHOWN = 1e-10;

const notesIn = (notes: string[]): Column[] =>
  notes.some(Boolean) ? [{ name: 'Note', value: (row) => notes[row] && capitalised(notes[row]) }] : [];

export function endingsTable({ design, direction, result }: Outcome): TableBlock {
  const { repeat, exact, rejected } = result;
  const side = (way: string, bounds: Bounds) => ({ name: `Significant: ${claim(design, way)}`, bounds, note: '' });
  const whole = (name: string, significant: boolean) => ({
    name,
    bounds: significant ? repeat.either : repeat.neither,
    note: exact ? qualifier(result, significant) : '',
  });
  const rows = [
    ...(direction === 'smaller' ? [] : [side('higher', repeat.high)]),
    ...(direction === 'larger' ? [] : [side('lower', repeat.low)]),
    ...(direction === 'either' ? [whole('Significant either way', true)] : []),
    whole('Not significant', false),
  ];
  const floored = (column: Column): Column => ({
    ...column,
    format: (value, row) => {
      if (exact && value < LEAST_SHOWN) return `< ${LEAST_SHOWN}`;
      return exact && value < 1 && value > 1 - LEAST_SHOWN
        ? `> ${1 - LEAST_SHOWN}`
        : (column.format?.(value, row) ?? '');
    },
  });
  return tableBy('The repeat is', rows, {
    id: 'endings',
    title: `How a repeat with ${design.sizes(result)} could end`,
    caveats: { sampled: samplingCaveat(result, 'The bounds are') },
    marked: (row) => row === rows.length - (rejected ? 2 : 1),
    columns: [
      ...boundsColumns((row) => asKnown(rows[row].bounds, result), 'Probability').map(floored),
      ...notesIn(rows.map(({ note }) => note)),
    ],
  });
}

export async function levelsTable(
  { level }: Outcome,
  resultAt: (level: number) => Promise<Reproducibility>,
): Promise<TableBlock> {
  const levels = [...new Set([...USUAL_LEVELS, level])].sort((a, b) => b - a);
  const results: Reproducibility[] = [];
  for (const each of levels) results.push(await resultAt(each));
  return {
    kind: 'table',
    id: 'levels',
    title: 'The same test at other levels',
    note: 'A level counts only if it was set before the data were seen.',
    rows: levels.length,
    marked: (row) => levels[row] === level,
    columns: [
      { name: 'Level', value: (row) => levels[row], format: String },
      { name: 'Conclusion', value: (row) => capitalised(verdict(results[row].rejected)) },
      ...boundsColumns((row) => asKnown(results[row].probability, results[row]), 'Probability that a repeat agrees'),
      ...notesIn(results.map((result) => qualifiersOf(result).join('; '))),
    ],
  };
}
