import { bisectLeft, bisectRight, range, ticks } from 'd3-array';
import { scaleUtc } from 'd3-scale';
import type { VNode } from 'preact';
import { DAY } from '../../wasm/src/table/values/dates.ts';
import { type Period, type TimeAxis, timeText } from '../data/overTime/timeline.ts';
import { measurement } from '../ui/format.ts';
import { type Axis, finiteDomain, layPlane, type Plane, type Tick } from './axes.tsx';
import { Canvas } from './Canvas.tsx';
import { type Frame, useFrame } from './frame.ts';
import { Series } from './legend.tsx';
import { Band, horizontal, Line, Marks, type Point, pathOf, series, symbols, vertical } from './marks.tsx';

export interface TimePlotProps {
  axis: TimeAxis;
  /** Ascending. */
  times: ArrayLike<number>;
  values: ArrayLike<number>;
  label: string;
  /** The values are indexes of these. */
  categories?: string[];
  /** For each value from `start` on, the interval that it was predicted to lie in. */
  band?: { label: string; from: Float64Array; to: Float64Array; start: number };
  /** An interval around each value. */
  whiskers?: { label: string; ends: { from: number; to: number }[] };
  /** A value for each of some periods. */
  levels?: { label: string; lines: (Period & { value: number })[] };
  describe(index: number): string;
}

const OUTSIDE = 'Outside the band';
const MOST_BATCHES = 40;
const PIXELS_PER_TICK = 110;
const INSIDE_COLOUR = 'var(--ink)';
const OUTSIDE_COLOUR = series(1).colour;
const BAND = { ...series(0), width: 1.25 };
const LEVEL = { colour: 'var(--series-2)', width: 2, dash: '8 3' };
const WHISKER = { colour: 'var(--muted)', width: 1.25 };

/** Round times. Years take no thousands separator, and dates no more digits than their steps need. */
function timeTicks(axis: TimeAxis, [from, to]: [number, number], wanted: number, whole: boolean): Tick[] {
  if (axis.holds === 'numbers' || axis.holds === 'labels')
    return ticks(from, to, wanted)
      .filter((at) => !whole || Number.isInteger(at))
      .filter((at) => !axis.labels || at in axis.labels)
      .map((at) => ({ at, label: timeText(axis, at) }));
  const all = scaleUtc([from, to], [0, 1]).ticks(wanted).map(Number);
  const kept = whole ? all.filter((at) => at % DAY === 0) : all;
  const labels = kept.map((at) => timeText({ ...axis, holds: 'dates' }, at));
  const common = ['-01-01', '-01'].find((end) => labels.every((label) => label.endsWith(end))) ?? '';
  return kept.map((at, k) => ({ at, label: labels[k].slice(0, labels[k].length - common.length) }));
}

/** Where the values come in a few batches, the least time between two. Otherwise 0. */
export function batchGap(times: ArrayLike<number>): number {
  const gaps: number[] = [];
  for (let i = bisectRight(times, times[0]); i < times.length; i = bisectRight(times, times[i]))
    if (gaps.push(times[i] - times[i - 1]) >= MOST_BATCHES) return 0;
  return gaps.length + 1 < times.length ? Math.min(...gaps) : 0;
}

function padded([low, high]: [number, number], share: number, least = 0): [number, number] {
  const pad = Math.max((high - low) * share, least);
  return [low - pad, high + pad];
}

function planeOf({ axis, times, values, categories, whiskers, levels }: TimePlotProps, frame: Frame): Plane {
  const ends = [times[0], times[times.length - 1], ...(levels?.lines.flatMap(({ from, to }) => [from, to]) ?? [])];
  const domain = padded(finiteDomain(ends), 0.02, batchGap(times) / 2);
  const step = axis.holds === 'dates' || axis.holds === 'months' ? DAY : 1;
  const whole = ends.every((time) => time % step === 0) || axis.holds === 'labels';
  const spread = whiskers?.ends.flatMap(({ from, to }) => [from, to]) ?? Array.from(values);
  const y: Axis = categories
    ? { domain: [-0.5, categories.length - 0.5], ticks: categories.map((label, at) => ({ at, label })) }
    : { domain: padded(finiteDomain(spread), 0.05) };
  const wanted = Math.max(2, Math.round(frame.width / PIXELS_PER_TICK));
  return layPlane(frame, { x: { domain, ticks: timeTicks(axis, domain, wanted, whole) }, y });
}

const MANY = 5000;
const GRID = { across: 260, up: 90 };

type Coordinate = (index: number) => number;

/** Which of so many equal steps each coordinate falls in. Infinite ones get a step of their own at each end. */
function binned(count: number, at: Coordinate, steps: number): Coordinate {
  let [low, high] = [Infinity, -Infinity];
  for (let i = 0; i < count; i++) {
    const value = at(i);
    if (value < low && value > -Infinity) low = value;
    if (value > high && value < Infinity) high = value;
  }
  const scale = (steps - 3) / (high - low || 1);
  return (i) => Math.max(0, Math.min(steps - 1, 1 + Math.round((at(i) - low) * scale))) || 0;
}

/** The indexes to draw. Of many values, one for each small box that holds any, inside the band and outside it. */
function thinned(count: number, x: Coordinate, y: Coordinate, isOutside: (index: number) => boolean): number[] {
  if (count <= MANY) return range(count);
  const [column, row] = [binned(count, x, GRID.across), binned(count, y, GRID.up)];
  const taken = new Uint8Array(2 * GRID.across * GRID.up);
  const kept: number[] = [];
  for (let i = 0; i < count; i++) {
    const box = 2 * (column(i) * GRID.up + row(i)) + Number(isOutside(i));
    if (!taken[box]) kept.push(i);
    taken[box] = 1;
  }
  return kept;
}

/** Steps that change halfway between two times. Those that share a pixel are thinned outward. */
function edgeOf(
  plane: Plane,
  times: ArrayLike<number>,
  ends: Float64Array,
  start: number,
  outer: typeof Math.min,
): Point[] {
  const xOf = (i: number): number => plane.x(times[i]);
  const before = (i: number): number => (i < times.length ? (xOf(i - 1) + xOf(i)) / 2 : plane.right);
  const perPixel = (times[times.length - 1] - times[0]) / (plane.right - plane.left);
  const points: Point[] = [];
  for (let i = start; i < times.length; ) {
    const next = Math.max(i + 1, bisectLeft(times, times[i] + perPixel));
    let end = ends[i];
    for (let j = i + 1; j < next; j++) end = outer(end, ends[j]);
    points.push(...horizontal(plane.y(end), before(i), before(next)));
    i = next;
  }
  return points;
}

const crosses = (points: Point[], arm: number): string =>
  points
    .map(
      ([x, y]) =>
        `M${(x - arm).toFixed(1)},${(y - arm).toFixed(1)}l${2 * arm},${2 * arm}m0,${-2 * arm}l${-2 * arm},${2 * arm}`,
    )
    .join('');

/** Values against time, with what they are to be compared with. */
export function TimePlot(props: TimePlotProps): VNode {
  const { times, values, label, categories, band, whiskers, levels, describe } = props;
  const isOutside = (i: number): boolean => band !== undefined && (values[i] < band.from[i] || values[i] > band.to[i]);
  // Irrational steps spread the points of one batch or one rating evenly, and the same way every time.
  const jitter = (i: number, step: number): number => (((i * step + 0.5) % 1) - 0.5) / 2;
  const across = batchGap(times) * 0.8;
  const x: Coordinate = (i) => (across ? times[i] + across * jitter(i, 0.7548777) : times[i]);
  const y: Coordinate = (i) => (categories ? values[i] + jitter(i, 0.5698403) : values[i]);
  const drawn = thinned(values.length, x, y, isOutside);
  const plane = planeOf({ ...props, values: drawn.map((i) => values[i]) }, useFrame());
  const position = (i: number): Point => [plane.x(x(i)), plane.y(y(i))];
  const [inside, outside] = [false, true].map((out) => drawn.filter((i) => isOutside(i) === out).map(position));
  const size = values.length > 1000 ? 2.5 : values.length > 150 ? 3.5 : whiskers ? 7 : 5;
  const missMarks = (points: Point[], arm: number): VNode => (
    <path d={crosses(points, arm)} stroke={OUTSIDE_COLOUR} stroke-width={arm / 1.75} fill="none" />
  );
  const legend = [
    { label, symbol: <circle cx={14} r={3} fill={INSIDE_COLOUR} /> },
    ...(band
      ? [
          { label: band.label, symbol: symbols.band(BAND) },
          { label: OUTSIDE, symbol: missMarks([[14, 0]], 3.5) },
        ]
      : []),
    ...(whiskers ? [{ label: whiskers.label, symbol: <Line points={vertical(14, -7, 7)} stroke={WHISKER} /> }] : []),
    ...(levels ? [{ label: levels.label, symbol: symbols.line(LEVEL) }] : []),
  ];
  const predicted = (i: number): string =>
    band && i >= band.start
      ? `, ${isOutside(i) ? 'outside' : 'inside'} ${measurement(band.from[i])} to ${measurement(band.to[i])}`
      : '';
  return (
    <Canvas
      height={plane.height}
      legend={legend}
      probe={{ count: values.length, position, describe: (i) => describe(i) + predicted(i) }}
    >
      {plane.axes}
      {band && (
        <Series of={band.label}>
          <Band
            label={band.label}
            stroke={BAND}
            lower={edgeOf(plane, times, band.from, band.start, Math.min)}
            upper={edgeOf(plane, times, band.to, band.start, Math.max)}
          />
        </Series>
      )}
      {whiskers && (
        <Series of={whiskers.label}>
          {whiskers.ends.map(({ from, to }, i) => (
            <Line key={times[i]} points={vertical(plane.x(times[i]), plane.y(from), plane.y(to))} stroke={WHISKER} />
          ))}
        </Series>
      )}
      <Series of={label}>
        <Marks label={label}>
          <path
            d={inside.map((point) => `${pathOf([point])}h0.01`).join('')}
            stroke={INSIDE_COLOUR}
            stroke-width={size}
            stroke-linecap="round"
            stroke-opacity={whiskers ? 1 : 0.7}
          />
        </Marks>
      </Series>
      {outside.length > 0 && (
        <Series of={OUTSIDE}>
          <Marks label={OUTSIDE}>{missMarks(outside, 0.7 * size)}</Marks>
        </Series>
      )}
      {levels && (
        <Series of={levels.label}>
          {levels.lines.map(({ from, to, value }) => (
            <Line key={from} points={horizontal(plane.y(value), plane.x(from) - 6, plane.x(to) + 6)} stroke={LEVEL} />
          ))}
        </Series>
      )}
    </Canvas>
  );
}
