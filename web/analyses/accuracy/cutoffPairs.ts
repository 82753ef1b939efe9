import { boundsColumns, rowOf } from '../../blocks/columns.ts';
import type { Panel } from '../../charts/HeatMaps.tsx';
import { count, range } from '../../ui/format.ts';
import type { Blocks, Engine } from '../types.ts';

const MOST_CUTOFFS = 60;
const MOST_TICKS = 6;

/** The rates of every pair of cut-offs between three groups. `named` turns the engine's cut-off into the user's. */
export async function* cutoffPairBlocks(
  npi: Engine,
  groups: Float64Array[],
  names: string[],
  named: (cutoff: number) => string,
): Blocks {
  const { cutoffs, cutoffCount, c1, c2, correct, youden } = await npi.cutoffPairs({ groups, most: MOST_CUTOFFS });
  if (c1.length === 0) return;
  const note =
    cutoffs.length < cutoffCount
      ? `At ${cutoffs.length} of the ${count(cutoffCount)} cut-offs, evenly spread.`
      : undefined;
  const { length } = cutoffs;
  const rowAt = (i: number, j: number): number => i * length - (i * (i + 1)) / 2 + (j - i - 1);
  const edges = Array.from({ length: length + 1 }, (_, i) => i);
  const panels = Object.entries({ Lower: youden.lower, Upper: youden.upper }).map(
    ([name, indexes]): Panel => ({
      name,
      x: edges,
      y: edges,
      values: Array.from(cutoffs, (_, i) => Array.from(cutoffs, (_, j) => (j > i ? indexes[rowAt(i, j)] : 0))),
    }),
  );
  const ticks = Array.from(cutoffs, (cutoff, i) => ({ at: i + 0.5, label: named(cutoff) })).filter(
    (_, i) => i % Math.ceil(length / MOST_TICKS) === 0,
  );
  const describe = (_: number, i: number, j: number): string =>
    j > i
      ? `At ${named(cutoffs[i])} and ${named(cutoffs[j])}, classed correctly: ${names.map((name, g) => `${name}, ${range(rowOf(correct[g], rowAt(i, j)))}`).join('; ')}`
      : 'The second cut-off must lie beyond the first.';
  yield {
    kind: 'figure',
    id: 'cutoff-pairs',
    title: 'Every pair of cut-offs',
    x: 'First cut-off',
    y: 'Second cut-off',
    z: 'Youden index: the sum of the three rates',
    note: `The axes step from cut-off to cut-off, so they are not to scale. ${note ?? ''}`,
    chart: { type: 'heatMaps', panels, axis: { domain: [0, length], ticks }, most: 3, describe },
  };
  yield {
    kind: 'table',
    id: 'cutoff-pairs',
    title: 'The probability of each correct class, for every pair of cut-offs',
    note,
    rows: c1.length,
    columns: [
      { name: 'First', group: 'Cut-off', value: (row) => named(c1[row]) },
      { name: 'Second', group: 'Cut-off', value: (row) => named(c2[row]) },
      ...names.flatMap((name, g) => boundsColumns((row) => rowOf(correct[g], row), name)),
    ],
  };
}
