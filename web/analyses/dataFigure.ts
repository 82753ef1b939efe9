import type { FigureBlock } from '../blocks/types.ts';
import type { StripPlotProps } from '../charts/StripPlot.tsx';
import type { Counts, Samples } from '../data/dataset.ts';
import { markersOf } from '../data/ranked.ts';
import { titled } from '../ui/format.ts';
import { firstOnly, MOST_PLOTTED } from './figures.ts';
import type { Engine } from './types.ts';

const MOST_POINTS = 300;

const about = { kind: 'figure', id: 'data', title: 'The data by group' } as const;

/** The observations of each group, over its quartiles. */
export async function stripFigure(
  npi: Engine,
  data: Samples | Counts,
  marker: number,
  cutoffs?: StripPlotProps['cutoffs'],
): Promise<FigureBlock> {
  const { name, groups, limits, unit } = markersOf(data)[marker];
  const categories = data.kind === 'categories' ? data.categories : undefined;
  const strips = await Promise.all(
    groups.slice(0, MOST_PLOTTED).map(async (values, g) => ({
      name: data.names[g],
      size: values.length,
      ...(await npi.describe({ data: values, points: MOST_POINTS })),
    })),
  );
  const notes = [
    firstOnly(groups),
    groups.some(({ length }) => length > MOST_POINTS) &&
      `Each group shows ${MOST_POINTS} evenly ranked values at most.`,
  ];
  return {
    ...about,
    x: titled(name || (categories ? 'Category' : 'Value'), unit),
    note: notes.filter(Boolean).join(' '),
    hint: cutoffs && 'Drag a cut-off, or move it with the arrow keys.',
    chart: { type: 'strips', strips, categories, limits, cutoffs },
  };
}

/** The share of each category in each group. */
export const sharesFigure = ({
  names,
  categories,
  counts,
  column,
}: Pick<Counts, 'names' | 'categories' | 'counts' | 'column'>): FigureBlock => ({
  ...about,
  x: column ? `Share of the group, by ${column}` : 'Share of the group',
  note: firstOnly(names),
  chart: {
    type: 'stackedBars',
    names: names.slice(0, MOST_PLOTTED),
    categories,
    counts: counts.slice(0, MOST_PLOTTED),
  },
});
