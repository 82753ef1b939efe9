import type { FigureBlock } from '../../blocks/types.ts';
import type { RocChartProps } from '../../charts/RocChart.tsx';
import { capitalised, range } from '../../ui/format.ts';
import type { Cut, Roc } from './binaryTest.ts';

const axes = { x: 'False positive fraction (1 − specificity)', y: 'True positive fraction (sensitivity)' };

interface Drawn extends Partial<Pick<RocChartProps, 'thresholds' | 'cutoffs'>> {
  name: string;
  roc: Roc;
  /** Further key figures, such as the sizes of the groups. */
  lines: string[];
  cuts: Cut[];
  chosenHere: boolean;
}

export const rocFigure = ({ name, roc, lines, cuts, chosenHere, thresholds = [], cutoffs }: Drawn): FigureBlock => ({
  kind: 'figure',
  id: 'roc',
  title: name ? `ROC curves of ${name}` : 'ROC curves',
  ...axes,
  chart: {
    type: 'roc',
    roc,
    keyFigures: [
      `AUC, NPI range ${range(roc.auc)}`,
      ...lines,
      ...cuts.slice(0, 1).map(({ words }) => capitalised(words.split(', which')[0])),
    ],
    marked: {
      label: chosenHere ? 'Cut-off, chosen on these data' : 'Cut-off',
      at: cuts.map(({ sensitivity, specificity }) => [1 - specificity.empirical, sensitivity.empirical]),
    },
    thresholds,
    cutoffs,
  },
});

export const OVERLAID = { resolution: 600 };

export const overlayFigure = (title: string, markers: (Roc & { name: string })[], note?: string): FigureBlock => ({
  kind: 'figure',
  id: 'overlay',
  title,
  ...axes,
  note,
  chart: { type: 'rocOverlay', markers },
});
