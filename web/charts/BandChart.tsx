import type { VNode } from 'preact';
import { count, range } from '../ui/format.ts';
import { type Axis, layPlane, type Plane, probabilityDomain, upTo } from './axes.tsx';
import { Canvas } from './Canvas.tsx';
import { useFrame } from './frame.ts';
import { LandmarkLines, type Landmarks, landmarksLegend } from './landmarks.tsx';
import { Series } from './legend.tsx';
import { Band, horizontal, Line, type Point, type Stroke, series, symbols } from './marks.tsx';
import { MoverLines, type Movers, moversLegend } from './movers.tsx';

/** One band of the chart, which has a gap where its values are NaN. */
export interface BandSeries {
  name: string;
  lower: ArrayLike<number>;
  upper: ArrayLike<number>;
  /** A classical estimate, drawn inside the band as far as it goes. */
  estimate?: number[];
  /** The decimals of sampled values. */
  places?: number;
}

export interface BandChartProps {
  axis: Axis;
  /** Ascending. */
  at: ArrayLike<number>;
  bands: BandSeries[];
  /** Each value holds until the next one. */
  steps?: boolean;
  name(index: number): string;
  /** The values that the question has on the horizontal axis. */
  movers?: Movers;
  landmarks?: Landmarks;
  estimateLabel?: string;
  /** The bands are ranges of one count, each inside the one before. */
  fan?: boolean;
}

/** Where several values share a pixel, `pick` keeps the one that errs outward. */
function trace(
  plane: Plane,
  at: ArrayLike<number>,
  values: ArrayLike<number>,
  pick: (a: number, b: number) => number,
  steps?: boolean,
): Point[] {
  const kept: Point[] = [];
  const stride = Math.ceil(at.length / 2000);
  for (let start = 0; start < at.length; start += stride) {
    let value = values[start];
    const end = Math.min(at.length, start + stride);
    for (let i = start + 1; i < end; i++) value = pick(value, values[i]);
    if (Number.isNaN(value)) continue;
    const y = plane.y(value);
    kept.push([plane.x(at[start]), y]);
    if (steps || stride > 1) kept.push([end < at.length ? plane.x(at[end]) : plane.right, y]);
  }
  // A single value still needs some width to be seen.
  return kept.length === 1 ? horizontal(kept[0][1], kept[0][0] - 8, kept[0][0] + 8) : kept;
}

export function BandChart({
  axis,
  at,
  bands,
  steps,
  name,
  movers,
  landmarks,
  estimateLabel = '',
  fan,
}: BandChartProps): VNode {
  let most = 0;
  for (const { upper } of bands) for (let i = 0; i < upper.length; i++) most = Math.max(most, upper[i] || 0);
  const plane = layPlane(useFrame(), {
    x: axis,
    y: fan ? { domain: upTo(most), kind: 'whole' } : { domain: probabilityDomain(most) },
  });
  const strokeOf = (k: number): Stroke =>
    fan ? { ...series(k), colour: series(0).colour, width: k > 0 ? 1 : 2 } : series(k);
  const rangeAt = ({ lower, upper, places }: BandSeries, i: number): string =>
    fan ? `${count(lower[i])} to ${count(upper[i])}` : range({ lower: lower[i], upper: upper[i], places });
  const single = bands.length === 1;
  return (
    <Canvas
      height={plane.height}
      legend={[
        ...bands.map((band, k) => ({ label: band.name, symbol: symbols.band(strokeOf(k)) })),
        ...(estimateLabel ? [{ label: estimateLabel, symbol: symbols.line({ colour: 'var(--ink)', width: 1 }) }] : []),
        ...moversLegend(movers),
        ...landmarksLegend(landmarks),
      ]}
      interactive={movers !== undefined}
      probe={{
        count: at.length,
        start: at.length >> 1,
        along: 'x',
        position: (i) => [plane.x(at[i]), plane.y(bands[0].upper[i] || 0)],
        describe: (i) =>
          `${name(i)}: ${bands
            .filter((band) => !Number.isNaN(band.upper[i]))
            .map((band) => `${single ? '' : `${band.name}, `}${rangeAt(band, i)}`)
            .join('; ')}`,
      }}
    >
      {plane.axes}
      {landmarks && <LandmarkLines plane={plane} {...landmarks} />}
      {bands.map((band, k) => (
        <Series key={band.name} of={band.name}>
          <Band
            label={band.name}
            stroke={strokeOf(k)}
            lower={trace(plane, at, band.lower, Math.min, steps)}
            upper={trace(plane, at, band.upper, Math.max, steps)}
          />
          {band.estimate && (
            <Series of={estimateLabel}>
              <Line
                points={trace(plane, at, band.estimate, Math.max, steps)}
                stroke={{ colour: series(k).colour, width: 1 }}
              />
            </Series>
          )}
        </Series>
      ))}
      <MoverLines plane={plane} movers={movers} />
    </Canvas>
  );
}

export const LOWER_TO_UPPER = 'Lower to upper probability';

export const bandOf = (values: ({ lower: number; upper: number } | null)[], name = LOWER_TO_UPPER): BandSeries => ({
  name,
  lower: values.map((value) => value?.lower ?? Number.NaN),
  upper: values.map((value) => value?.upper ?? Number.NaN),
});
