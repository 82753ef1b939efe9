import { type ComponentProps, type FunctionComponent, h, type VNode } from 'preact';
import { BandChart } from './BandChart.tsx';
import { Bars } from './Bars.tsx';
import { HeatMaps } from './HeatMaps.tsx';
import { IntervalPlot } from './IntervalPlot.tsx';
import { LatticePath } from './LatticePath.tsx';
import { OverlaidCurves, RocChart } from './RocChart.tsx';
import { StackedBars } from './StackedBars.tsx';
import { StripPlot } from './StripPlot.tsx';
import { Surfaces } from './Surfaces.tsx';
import { SurvivalChart } from './SurvivalChart.tsx';
import { TimePlot } from './TimePlot.tsx';

const charts = {
  bands: BandChart,
  bars: Bars,
  heatMaps: HeatMaps,
  intervals: IntervalPlot,
  latticePath: LatticePath,
  overTime: TimePlot,
  roc: RocChart,
  rocOverlay: OverlaidCurves,
  stackedBars: StackedBars,
  strips: StripPlot,
  surfaces: Surfaces,
  survival: SurvivalChart,
};

/** A chart as data: its type, and what that type draws. */
export type Chart = {
  [Type in keyof typeof charts]: { type: Type } & ComponentProps<(typeof charts)[Type]>;
}[keyof typeof charts];

export const draw = ({ type, ...props }: Chart): VNode => h(charts[type] as FunctionComponent<object>, props);
