import { bisectLeft, bisectRight, ticks } from 'd3-array';
import type { VNode } from 'preact';
import type { Survival, SurvivalCurve } from '../../wasm/src/index.ts';
import { count, measurement, probability, range } from '../ui/format.ts';
import { layPlane, type Plane } from './axes.tsx';
import { Canvas } from './Canvas.tsx';
import { type Frame, useFrame } from './frame.ts';
import { Lines } from './Lines.tsx';
import { Series } from './legend.tsx';
import { Band, horizontal, Line, Marks, type Point, type Stroke, series, symbols } from './marks.tsx';
import { MoverLines, type Movers, moversLegend } from './movers.tsx';
import { LINE_HEIGHT, textWidth, widest, wrapped } from './text.ts';

/** Kaplan–Meier's interval from each time to the next, where it has one. */
interface Confidence {
  at: number[];
  intervals: Survival['confidence'];
}

export interface SurvivalChartProps {
  /** `label` is for the legend, and `name` for the numbers at risk. */
  groups: { name: string; label: string; curve: SurvivalCurve; lowerAtRows: Float64Array; confidence?: Confidence }[];
  confidenceLabel?: string;
  /** Where the axis of time ends. */
  end: number;
  movers?: Movers;
}

const ESTIMATE = 'Kaplan–Meier';
const CENSORED = 'Censored';
const MOST_EDGED = 2;
const TICK = 4;
/** Censorings closer than this share a tick. */
const TICK_GAP = 2;

const thin = (colour: string): Stroke => ({ colour, width: 1 });
const dotted = (colour: string): Stroke => ({ colour, width: 1.25, dash: '1.5 2.5' });
const rowAt = ({ time }: SurvivalCurve, when: number): number => bisectRight(time, when) - 1;

/** A falling step curve up to `until`. Where steps share a pixel, it falls at the first of them or at the last. */
function steps(
  plane: Plane,
  curve: SurvivalCurve,
  values: Float64Array,
  falls: 'first' | 'last',
  until: number,
): Point[] {
  const { time } = curve;
  const perPixel = until / (plane.x(until) - plane.left || 1);
  const points: Point[] = [[plane.left, plane.y(values[0])]];
  for (let row = 1; time[row] <= until; ) {
    const last = rowAt(curve, Math.min(until, time[row] + perPixel / 2));
    const x = plane.x(time[falls === 'first' ? row : last]);
    if (values[last] !== values[row - 1]) points.push([x, plane.y(values[row - 1])], [x, plane.y(values[last])]);
    row = last + 1;
  }
  return [...points, [plane.x(until), plane.y(values[rowAt(curve, until)])]];
}

function confidenceEdge(plane: Plane, { at, intervals }: Confidence, side: 'from' | 'to', until: number): Point[] {
  return intervals.flatMap((interval, i) =>
    interval ? horizontal(plane.y(interval[side]), plane.x(at[i]), plane.x(Math.min(until, at[i + 1] ?? until))) : [],
  );
}

function censoringTicks(plane: Plane, { time, censored, empirical }: SurvivalCurve, end: number): string {
  const gap = (TICK_GAP * end) / (plane.right - plane.left);
  let path = '';
  for (let row = 0, free = 0; row < empirical.length && time[row] <= end; row++) {
    if (censored[row] === 0 || time[row] < free) continue;
    path += `M${plane.x(time[row]).toFixed(1)},${(plane.y(empirical[row]) - TICK).toFixed(1)}v${2 * TICK}`;
    free = time[row] + gap;
  }
  return path;
}

/** A plane with room on its left for the names of the groups, and with ticks far enough apart for their numbers. */
function layOut(frame: Frame, { groups, end }: SurvivalChartProps) {
  const y = { domain: [0, 1] as [number, number] };
  const names = groups.map(({ name }) => wrapped(name, frame.width / 4));
  const number = widest(groups.map(({ curve }) => count(curve.atRisk[0])));
  const { left } = layPlane(frame, { x: { domain: [0, end] }, y });
  const indent = Math.max(0, widest(names.flat()) + number / 2 + 10 - left);
  const width = frame.width - indent;
  const labelOf = (at: number): string => at.toLocaleString('en-US', { maximumSignificantDigits: 12 });
  const fits = (all: number[]): boolean =>
    ((width - left) * (all[1] ?? end)) / end >= Math.max(number, textWidth(labelOf(all[all.length - 1]))) + 18;
  const times = [8, 6, 5, 4, 3, 2].map((wanted) => ticks(0, end, wanted)).find(fits) ?? [0];
  const x = { domain: [0, end] as [number, number], ticks: times.map((at) => ({ at, label: labelOf(at) })) };
  return { names, indent, times, plane: layPlane({ ...frame, width }, { x, y }) };
}

/** The band of each group's next lifetime, with Kaplan–Meier and its censorings inside, above the numbers at risk. */
export function SurvivalChart(props: SurvivalChartProps): VNode {
  const { groups, end, movers, confidenceLabel = '' } = props;
  const { names, indent, times, plane } = layOut(useFrame(), props);
  const linesAbove = (g: number): number => names.slice(0, g).reduce((sum, { length }) => sum + length, 0);
  const lineAt = (line: number): number => plane.height + 10 + line * (LINE_HEIGHT + 1);
  const rowsShown = groups.map(({ curve }) => rowAt(curve, end) + 1);
  const locate = (index: number): [group: number, row: number] => {
    let g = 0;
    while (index >= rowsShown[g]) index -= rowsShown[g++];
    return [g, index];
  };
  // A narrow band would be lost under a line of another colour, and with it which group it is.
  const inside = (g: number): string => (groups.length > 1 ? series(g).colour : 'var(--ink)');
  // A rank of several future lifetimes has no Kaplan–Meier estimate.
  const hasEstimate = groups[0].curve.empirical.length > 0;
  // Among many bands, their edges would outweigh the estimates, so these take the groups' strokes.
  const isCrowded = hasEstimate && groups.length > MOST_EDGED;
  const edge = (g: number): Stroke => (isCrowded ? { colour: series(g).colour, width: 0.4 } : series(g));
  const estimate = (g: number): Stroke => (isCrowded ? series(g) : thin(inside(g)));
  const lastOf = ({ time }: SurvivalCurve): number => Math.min(end, time[time.length - 1]);
  const anyCensored = hasEstimate && groups.some(({ curve }) => curve.censored.some((units) => units > 0));
  return (
    <Canvas
      height={lineAt(linesAbove(groups.length)) + 12}
      legend={[
        ...groups.map(({ label }, g) => ({
          label,
          symbol: (
            <>
              {symbols.band(edge(g))}
              {isCrowded && symbols.line(series(g))}
            </>
          ),
        })),
        ...(hasEstimate
          ? [{ label: ESTIMATE, symbol: symbols.line({ colour: 'var(--ink)', width: estimate(0).width }) }]
          : []),
        ...(hasEstimate && confidenceLabel
          ? [{ label: confidenceLabel, symbol: symbols.line(dotted('var(--ink)')), off: true }]
          : []),
        ...(anyCensored ? [{ label: CENSORED, symbol: <path d="M6,0h16M14,-4v8" stroke="var(--ink)" /> }] : []),
        ...moversLegend(movers),
      ]}
      interactive={movers !== undefined}
      probe={{
        count: rowsShown.reduce((a, b) => a + b),
        position(index) {
          const [g, row] = locate(index);
          return [
            indent + plane.x(groups[g].curve.time[row]),
            plane.y(groups[g].curve[hasEstimate ? 'empirical' : 'upper'][row]),
          ];
        },
        describe(index) {
          const [g, row] = locate(index);
          const { time, upper, empirical, atRisk } = groups[g].curve;
          return `${groups[g].name}, beyond ${measurement(time[row])}: ${range({ lower: groups[g].lowerAtRows[row], upper: upper[row] })} (${hasEstimate ? `${ESTIMATE} ${probability(empirical[row])}; ` : ''}${count(atRisk[row])} at risk)`;
        },
      }}
    >
      <g font-weight="bold">
        <Lines lines={['Number at risk']} x={0} y={lineAt(0)} />
      </g>
      <g transform={`translate(${indent},0)`}>
        {plane.axes}
        {groups.map(({ label, curve, confidence }, g) => (
          <Series key={label} of={label}>
            <Band
              label={label}
              stroke={edge(g)}
              lower={steps(plane, curve, curve.lower, 'first', end)}
              upper={steps(plane, curve, curve.upper, 'last', end)}
            />
            {hasEstimate && (
              <Series of={ESTIMATE}>
                <Line points={steps(plane, curve, curve.empirical, 'first', lastOf(curve))} stroke={estimate(g)} />
              </Series>
            )}
            {confidence?.intervals.some(Boolean) && (
              <Series of={confidenceLabel}>
                <Marks label={`${ESTIMATE}’s ${confidenceLabel} in ${groups[g].name}`}>
                  {(['from', 'to'] as const).map((side) => (
                    <Line
                      key={side}
                      points={confidenceEdge(plane, confidence, side, lastOf(curve))}
                      stroke={dotted(inside(g))}
                    />
                  ))}
                </Marks>
              </Series>
            )}
            <Series of={CENSORED}>
              <path
                d={censoringTicks(plane, curve, end)}
                stroke={isCrowded ? 'var(--ink)' : inside(g)}
                stroke-width={1.25}
              />
            </Series>
            <Marks label={`Number at risk in ${groups[g].name}`}>
              <Lines lines={names[g]} x={-indent} y={lineAt(linesAbove(g) + 1)} />
              <g text-anchor="middle">
                {times.map((at) => (
                  <Lines
                    key={at}
                    lines={[count(curve.atRisk[bisectLeft(curve.time, at)] ?? 0)]}
                    x={plane.x(at)}
                    y={lineAt(linesAbove(g) + 1)}
                  />
                ))}
              </g>
            </Marks>
          </Series>
        ))}
        <MoverLines plane={plane} movers={movers} />
      </g>
    </Canvas>
  );
}
