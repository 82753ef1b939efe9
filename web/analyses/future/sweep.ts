import { sum } from 'd3-array';
import type { Bounds } from '../../../wasm/src/index.ts';
import { boundsColumns } from '../../blocks/columns.ts';
import { spread } from '../../blocks/export/table.ts';
import type { FigureBlock, TableBlock } from '../../blocks/types.ts';
import { bandOf } from '../../charts/BandChart.tsx';
import { MOST_SERIES } from '../../charts/marks.tsx';
import { count, measurement } from '../../ui/format.ts';
import { bandFigure, firstOnly } from '../figures.ts';

export interface Sweep {
  id: string;
  title: string;
  /** The name of what varies. */
  name: string;
  at: number[];
  /** null where the event has no meaning. */
  series: { name?: string; results: (Bounds | null)[] }[];
  /** Whether `at` holds ranks, as it does by default, or values in the data's units. */
  whole?: boolean;
  /** The value that the question has, and how to change it. */
  asked?: { at: number; move(to: number): void };
}

const MOST_TABULATED = 100;

/** At most `most` whole numbers from 1 to `last`, evenly spread, with both ends. */
export const ranksUpTo = (last: number, most: number): number[] => spread(last, Math.floor(most)).map((i) => i + 1);

/** Every rank where that is quick, and fewer as the data grow. */
export function ranksToSweep(last: number, groups: Float64Array[]): number[] {
  const work = groups.length * sum(groups, ({ length }) => length);
  return ranksUpTo(last, Math.max(11, Math.min(250, 2e7 / work)));
}

/** A probability as something varies. */
export function sweepFigure({ id, title, name, at, series, whole = true, asked }: Sweep): FigureBlock {
  const format = whole ? count : measurement;
  const last = at[at.length - 1];
  const peak = (results: (Bounds | null)[]): number => Math.max(...results.map((result) => result?.lower ?? 0));
  const leading = series.toSorted((a, b) => peak(b.results) - peak(a.results)).slice(0, MOST_SERIES);
  const notes = [
    whole && at.length < last - 1 && `Computed at ${at.length} evenly spread ranks.`,
    leading.length < series.length && `The ${MOST_SERIES} groups that reach the highest lower probability.`,
  ];
  return bandFigure({
    id,
    title,
    x: name,
    note: notes.filter(Boolean).join(' '),
    axis: { domain: at.length > 1 ? [whole ? 1 : 0, last] : [last - 1, last + 1], kind: whole ? 'whole' : undefined },
    at,
    bands: series.filter((each) => leading.includes(each)).map((each) => bandOf(each.results, each.name)),
    name: (i) => `${name} = ${format(at[i])}`,
    movers:
      asked && asked.at <= last
        ? {
            label: 'In the answer',
            values: [{ label: `${name} on the chart`, at: asked.at }],
            stops: at,
            name: format,
            move: (_, to) => asked.move(to),
          }
        : undefined,
  });
}

export const sweepTable = ({ id, title, name, at, series, whole = true }: Sweep): TableBlock => ({
  kind: 'table',
  id,
  title,
  note: firstOnly(series, MOST_TABULATED),
  rows: at.length,
  columns: [
    { name, value: (row) => at[row], format: whole ? count : measurement },
    ...series.slice(0, MOST_TABULATED).flatMap((each) => boundsColumns((row) => each.results[row], each.name)),
  ],
});

/** The parts of a sweep as blocks, computed when they are wanted. */
export const sweepBlocks = (compute: () => Promise<Sweep>, ...parts: ((sweep: Sweep) => FigureBlock | TableBlock)[]) =>
  async function* () {
    const sweep = await compute();
    for (const part of parts) yield part(sweep);
  };
