import type { Block, Caveats, FigureBlock } from '../blocks/types.ts';
import type { BandChartProps } from '../charts/BandChart.tsx';
import type { IntervalPlotProps } from '../charts/IntervalPlot.tsx';

// The kinds of figure that most analyses draw, and the small print under them.

export const MOST_PLOTTED = 40;

/** The note for a figure or table that has room for only `most` of the items. */
export const firstOnly = ({ length }: unknown[], most = MOST_PLOTTED, items = 'groups'): string | undefined =>
  length > most ? `The first ${most} ${items}.` : undefined;

type Captioned<Props> = Props & Pick<FigureBlock, 'id' | 'title' | 'x' | 'y' | 'note' | 'caveats'>;

/** Named ranges, one under another. They are probabilities unless `x` says otherwise. */
export function intervalFigure(figure: Captioned<IntervalPlotProps>): FigureBlock {
  const { id, title, x = 'Probability', note, caveats, ...chart } = figure;
  return { kind: 'figure', id, title, x, note, caveats, chart: { type: 'intervals', ...chart } };
}

/** Lower to upper values as something varies. They are probabilities unless `y` says more. */
export function bandFigure(figure: Captioned<BandChartProps>): FigureBlock {
  const { id, title, x, y = 'Probability', note, caveats, ...chart } = figure;
  return { kind: 'figure', id, title, x, y, note, caveats, chart: { type: 'bands', ...chart } };
}

/** Adds to the caveats of a figure or a table. A note takes none. */
export const withCaveats = <Of extends Block>(block: Of, more: Caveats): Of =>
  block.kind === 'note' ? block : { ...block, caveats: { ...block.caveats, ...more } };
