import type { VNode } from 'preact';
import { type Axis, layPlane, upTo } from './axes.tsx';
import { Canvas } from './Canvas.tsx';
import { useFrame } from './frame.ts';
import { Series } from './legend.tsx';
import { Line, Marks, series, strokes, symbols, vertical } from './marks.tsx';
import { MoverLines, type Movers, moversLegend } from './movers.tsx';

export interface BarsProps {
  axis: Axis;
  heights: ArrayLike<number>;
  /** Where each bar starts and ends, in ascending order. */
  span(index: number): [number, number];
  marked(index: number): boolean;
  names: { marked: string; plain: string };
  describe(index: number): string;
  rules?: { label: string; at: number[] };
  wholeHeights?: boolean;
  movers?: Movers;
}

const PLAIN_OPACITY = 0.25;

/** Bars of any width. Those that share a pixel show the tallest. */
export function Bars({ axis, heights, span, marked, names, describe, rules, wholeHeights, movers }: BarsProps): VNode {
  let peak = 0;
  for (let i = 0; i < heights.length; i++) if (heights[i] > heights[peak]) peak = i;
  const plane = layPlane(useFrame(), {
    x: axis,
    y: { domain: upTo(heights[peak]), kind: wholeHeights ? 'whole' : undefined },
  });
  const paths = { marked: '', plain: '' };
  const stride = Math.ceil(heights.length / 1500);
  for (let start = 0; start < heights.length; start += stride) {
    const end = Math.min(heights.length, start + stride);
    let tallest = start;
    for (let i = start + 1; i < end; i++) if (heights[i] > heights[tallest]) tallest = i;
    const [from, to] = [plane.x(span(start)[0]), plane.x(span(end - 1)[1])];
    const gap = from === to && stride === 1 ? -1.5 : to - from > 4 ? 0.5 : 0;
    const height = Math.max(plane.bottom - plane.y(heights[tallest]), wholeHeights && marked(tallest) ? 3 : 0);
    paths[marked(tallest) ? 'marked' : 'plain'] +=
      `M${(from + gap).toFixed(1)},${plane.bottom}v${(-height).toFixed(1)}h${Math.max(1, to - from - 2 * gap).toFixed(1)}V${plane.bottom}z`;
  }
  const { colour } = series(0);
  const legend = [
    { label: names.marked, symbol: symbols.patch(colour) },
    { label: names.plain, symbol: symbols.patch(colour, PLAIN_OPACITY) },
    ...(rules ? [{ label: rules.label, symbol: symbols.line(strokes.reference) }] : []),
    ...moversLegend(movers),
  ];
  return (
    <Canvas
      height={plane.height}
      legend={legend}
      interactive={movers !== undefined}
      probe={{
        count: heights.length,
        start: peak,
        along: 'x',
        position: (i) => [(plane.x(span(i)[0]) + plane.x(span(i)[1])) / 2, plane.y(heights[i])],
        describe,
      }}
    >
      {plane.axes}
      <Series of={names.plain}>
        <Marks label={names.plain}>
          <path d={paths.plain} fill={colour} fill-opacity={PLAIN_OPACITY} />
        </Marks>
      </Series>
      <Series of={names.marked}>
        <Marks label={names.marked}>
          <path d={paths.marked} fill={colour} />
        </Marks>
      </Series>
      <Series of={rules?.label ?? ''}>
        {rules?.at.map((at) => (
          <Line key={at} points={vertical(plane.x(at), plane.top, plane.bottom)} stroke={strokes.reference} />
        ))}
      </Series>
      <MoverLines plane={plane} movers={movers} />
    </Canvas>
  );
}
