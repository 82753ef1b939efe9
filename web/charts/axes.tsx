import { cumsum, sum } from 'd3-array';
import { scaleLinear, scaleLog } from 'd3-scale';
import type { VNode } from 'preact';
import type { Frame } from './frame.ts';
import { Lines } from './Lines.tsx';
import { LINE_HEIGHT, textWidth, widest, wrapped } from './text.ts';

export interface Tick {
  at: number;
  label: string;
}

export interface Axis {
  domain: [number, number];
  kind?: 'whole' | 'log';
  /** These ticks replace the round numbers. Those that would collide are left out. */
  ticks?: Tick[];
  /** Room at both ends for minus and plus infinity. */
  unbounded?: boolean;
  /** What to call those ends, where they stand for detection limits. */
  ends?: { below?: string; above?: string };
  /** Every tick is kept, and its label wrapped to the room that it has. */
  wraps?: boolean;
}

export type Scale = (value: number) => number;

const PIXELS_PER_TICK = 80;
const UNBOUNDED_ROOM = 34;

function roundTicks({ domain, kind }: Axis, length: number): Tick[] {
  const wanted = Math.max(2, Math.round(length / PIXELS_PER_TICK));
  if (kind === 'log') {
    const all = scaleLog(domain, [0, 1])
      .ticks()
      .filter((at) => /^[125]0*$/.test(String(at)));
    return all
      .filter((at) => all.length <= 2 * wanted || String(at)[0] === '1')
      .map((at) => ({ at, label: at.toLocaleString('en-US') }));
  }
  const scale = scaleLinear(domain, [0, 1]);
  const size = Math.max(...domain.map(Math.abs));
  const format = scale.tickFormat(wanted, size >= 1e8 || size < 1e-3 ? '~e' : undefined);
  return scale
    .ticks(wanted)
    .filter((at) => kind !== 'whole' || Number.isInteger(at))
    .map((at) => ({ at, label: at === 0 ? '0' : kind === 'whole' ? at.toLocaleString('en-US') : format(at) }));
}

function lay(axis: Axis, from: number, to: number, extent: (label: string) => number): { scale: Scale; ticks: Tick[] } {
  const room = axis.unbounded ? UNBOUNDED_ROOM : 0;
  const inner = (axis.kind === 'log' ? scaleLog() : scaleLinear())
    .domain(axis.domain)
    .range([from + room, to - room])
    .clamp(true);
  const scale: Scale = (value) => (Number.isFinite(value) ? inner(value) : value < 0 ? from : to);
  const ends = axis.unbounded
    ? [
        { at: -Infinity, label: axis.ends?.below ?? '−∞' },
        { at: Infinity, label: axis.ends?.above ?? '+∞' },
      ]
    : [];
  const apart = (a: Tick, b: Tick): boolean =>
    Math.abs(scale(a.at) - scale(b.at)) >= (extent(a.label) + extent(b.label)) / 2 + 6;
  const ticks: Tick[] = [...ends];
  for (const tick of axis.ticks ?? roundTicks(axis, Math.abs(to - from)))
    if (ticks.every((other) => apart(tick, other))) ticks.push(tick);
  return { scale, ticks };
}

/** The span of the finite values, widened if they are all one. */
export function finiteDomain(values: Iterable<number>): [number, number] {
  let [low, high] = [Infinity, -Infinity];
  for (const value of values) if (Number.isFinite(value)) [low, high] = [Math.min(low, value), Math.max(high, value)];
  if (low > high) return [-1, 1];
  const pad = low === high ? Math.abs(low) / 10 || 1 : 0;
  return [Math.max(low - pad, -8e307), Math.min(high + pad, 8e307)];
}

/** From 0 to a round number at or above `most`. */
export const upTo = (most: number): [number, number] => [
  0,
  most > 1e-300 ? scaleLinear([0, most], [0, 1]).nice(5).domain()[1] : 1,
];

/** The whole range from 0 to 1, unless the probabilities are all small enough to deserve a closer view. */
export const probabilityDomain = (most: number): [number, number] => (most > 0.6 ? [0, 1] : upTo(most));

export interface Plane {
  x: Scale;
  y: Scale;
  left: number;
  right: number;
  top: number;
  bottom: number;
  height: number;
  axes: VNode;
}

interface PlaneOptions {
  x: Axis;
  /** This is an axis, or the names of rows, which then lie at 0, 1, … from the top. */
  y: Axis | string[];
  /** A square drawing area, or the height of each row. */
  height?: number | 'square';
  grid?: boolean;
}

const TITLE_FONT = '13px';

/** The names of rows, wrapped, and where each row begins and ends. A long name makes only its own row taller. */
function layRows(frame: Frame, names: string[], wanted: number): { labels: string[][]; edges: number[]; tall: number } {
  const labels = names.map((name) => wrapped(name, frame.width * 0.4));
  const needs = labels.map(({ length }) => length * LINE_HEIGHT + 4);
  const long = needs.filter((need) => need > 1.7 * wanted);
  const room = ((frame.tallest ?? 0) - sum(long)) / Math.max(1, names.length - long.length);
  // A main chart spreads or closes its rows to fit the screen.
  const each = frame.tallest ? Math.max(Math.min(room, 1.7 * wanted), 0.7 * wanted) : wanted;
  const edges = [0, ...cumsum(needs, (need) => Math.max(each, need))];
  return { labels, edges, tall: edges[names.length] };
}

/** Other labels may be the user's own words. */
const isRound = (axis: Axis | string[], at: number): boolean =>
  !Array.isArray(axis) && !axis.ticks && Number.isFinite(at);

/** Scales, grid, tick labels and axis titles. */
export function layPlane(frame: Frame, { x: xAxis, y: yAxis, height, grid = true }: PlaneOptions): Plane {
  const rows = Array.isArray(yAxis) ? layRows(frame, yAxis, Number(height ?? 26)) : undefined;
  const top = 10;
  const natural =
    height === 'square' ? Math.min(460, frame.width - 70) : Math.min(frame.tallest ? 360 : 280, frame.width * 0.7);
  const tall = rows?.tall ?? Math.min(natural, frame.tallest ?? Infinity);
  const bottom = top + tall;
  const edges = rows?.edges ?? [];
  const y = Array.isArray(yAxis)
    ? {
        scale: scaleLinear(
          edges.map((_, i) => i - 0.5),
          edges.map((edge) => top + edge),
        ).clamp(true),
        ticks: [],
      }
    : lay(yAxis, bottom, top, () => 10);
  const yTitle = wrapped(frame.y ?? '', tall + 16, TITLE_FONT);
  const left =
    (yTitle.length > 0 ? 6 + 16 * yTitle.length : 0) +
    widest(rows?.labels.flat() ?? y.ticks.map(({ label }) => label)) +
    10;
  const overhang = xAxis.wraps
    ? 8
    : Math.max(8, widest(lay(xAxis, left, frame.width, textWidth).ticks.map(({ label }) => label)) / 2 + 1);
  const right = Math.min(frame.width - overhang, height === 'square' ? left + tall : Infinity);
  const room = xAxis.wraps ? Math.max(44, (right - left) / (xAxis.ticks?.length ?? 1) - 10) : Infinity;
  const x = lay(xAxis, left, right, (label) => widest(wrapped(label, room)));
  const xLabels = x.ticks.map(({ label }) => wrapped(label, room));
  const titleTop = bottom + 19 + Math.max(1, ...xLabels.map(({ length }) => length)) * LINE_HEIGHT;
  const xTitle = wrapped(frame.x ?? '', frame.width - 2, TITLE_FONT);
  const halfTitle = Math.max(0, ...xTitle.map((line) => textWidth(line, TITLE_FONT))) / 2;
  const gridLines = [
    ...x.ticks.map(({ at }) => `M${x.scale(at)},${top}V${bottom}`),
    ...y.ticks.map(({ at }) => `M${left},${y.scale(at)}H${right}`),
  ];
  const axes = (
    <g>
      {grid && <path d={gridLines.join('')} stroke="var(--grid)" fill="none" />}
      <path
        d={`M${left},${rows ? bottom : top}V${bottom}H${right}${x.ticks.map(({ at }) => `M${x.scale(at)},${bottom}v4`).join('')}`}
        stroke="var(--muted)"
        fill="none"
      />
      {xAxis.unbounded && (
        <path
          d={[left + UNBOUNDED_ROOM / 2, right - UNBOUNDED_ROOM / 2]
            .map((at) => `M${at - 4},${bottom + 4}l4,-8m0,8l4,-8`)
            .join('')}
          stroke="var(--ink)"
          fill="none"
        />
      )}
      <g text-anchor="middle">
        {x.ticks.map(({ at }, i) => (
          <Lines
            key={at}
            lines={xLabels[i]}
            x={x.scale(at)}
            y={bottom + 14}
            scale={isRound(xAxis, at) ? 'x' : undefined}
          />
        ))}
        <g font-size={13}>
          <Lines
            lines={xTitle}
            x={Math.max(halfTitle, Math.min((left + right) / 2, frame.width - halfTitle))}
            y={titleTop}
            leading={16}
          />
          <g transform={`translate(0,${(top + bottom) / 2}) rotate(-90)`}>
            <Lines lines={yTitle} x={0} y={8} leading={16} />
          </g>
        </g>
      </g>
      <g text-anchor="end">
        {(
          rows?.labels.map((lines, at) => ({ at, lines })) ?? y.ticks.map(({ at, label }) => ({ at, lines: [label] }))
        ).map(({ at, lines }) => (
          <Lines
            key={at}
            lines={lines}
            x={left - 7}
            y={y.scale(at)}
            centred
            scale={isRound(yAxis, at) ? 'y' : undefined}
          />
        ))}
      </g>
    </g>
  );
  return {
    x: x.scale,
    y: y.scale,
    left,
    right,
    top,
    bottom,
    height: titleTop - 6 + Math.max(1, xTitle.length) * 16,
    axes,
  };
}
