import type { VNode } from 'preact';
import type { Description } from '../../wasm/src/index.ts';
import { rounded } from '../../wasm/src/table/values/numbers.ts';
import { count, measurement } from '../ui/format.ts';
import { type Axis, finiteDomain, layPlane } from './axes.tsx';
import { Canvas } from './Canvas.tsx';
import { useFrame } from './frame.ts';
import { Series } from './legend.tsx';
import { Marks, series, symbols } from './marks.tsx';
import { MoverLines, type Movers, moversLegend } from './movers.tsx';

export interface StripPlotProps {
  strips: (Description & { name: string; size: number })[];
  /** The values are indexes of these. */
  categories?: string[];
  /** The detection limits that infinite values stand for. */
  limits?: Axis['ends'];
  cutoffs?: Omit<Movers, 'stops' | 'name'>;
}

/** Each group as points over a box, with cut-offs that can be moved. */
export function StripPlot({ strips, categories, limits, cutoffs }: StripPlotProps): VNode {
  const frame = useFrame();
  const values = [...new Set(strips.flatMap(({ points }) => [...points]))].sort((a, b) => a - b);
  const [low, high] = categories ? [-0.4, categories.length - 0.6] : finiteDomain(values);
  const pad = categories ? 0 : (high - low) * 0.03;
  const ticks = categories?.map((label, at) => ({ at, label }));
  const plane = layPlane(frame, {
    x: {
      domain: [low - pad, high + pad],
      ticks,
      wraps: categories !== undefined,
      ends: limits,
      unbounded: !values.every(Number.isFinite),
    },
    y: strips.map(({ name, size }) => `${name} (n\u00a0=\u00a0${count(size)})`),
    height: 46,
  });
  const name = (value: number): string =>
    categories?.[Math.round(value)] ??
    (value === -Infinity ? limits?.below : value === Infinity ? limits?.above : undefined) ??
    measurement(value);
  const { colour } = series(0);
  const legend = [
    { label: 'Observations', symbol: <circle cx={14} r={3} fill={colour} /> },
    { label: 'Quartiles and median', symbol: symbols.patch('var(--grid)') },
    ...moversLegend(cutoffs),
  ];
  const describe = (g: number): string => {
    const { size, points, lowerQuartile, median, upperQuartile } = strips[g];
    const derived = (value: number): string => name(rounded(value));
    return `${strips[g].name}: n = ${count(size)}, from ${name(points[0])} to ${name(points[points.length - 1])}, median ${derived(median)}, quartiles ${derived(lowerQuartile)} and ${derived(upperQuartile)}`;
  };
  return (
    <Canvas
      height={plane.height}
      legend={legend}
      interactive={cutoffs !== undefined}
      probe={{ count: strips.length, along: 'y', position: (g) => [plane.x(strips[g].median), plane.y(g)], describe }}
    >
      {plane.axes}
      {strips.map(({ name: group, points, lowerQuartile, median, upperQuartile }, g) => (
        <Marks key={group} label={group}>
          <Series of={legend[1].label}>
            <rect
              x={plane.x(lowerQuartile)}
              y={plane.y(g) - 15}
              width={plane.x(upperQuartile) - plane.x(lowerQuartile)}
              height={30}
              fill="var(--grid)"
              stroke="var(--muted)"
            />
            <path d={`M${plane.x(median)},${plane.y(g) - 15}v30`} stroke="var(--ink)" stroke-width={2} />
          </Series>
          <Series of={legend[0].label}>
            {/* Steps of the golden ratio spread the points evenly and the same way every time. */}
            <path
              d={Array.from(
                points,
                (value, i) =>
                  `M${plane.x(value).toFixed(1)},${(plane.y(g) + (((i * 0.618 + 0.5) % 1) - 0.5) * 22).toFixed(1)}h0.01`,
              ).join('')}
              stroke={colour}
              stroke-width={points.length > 60 ? 3.5 : 6}
              stroke-linecap="round"
              stroke-opacity={0.8}
            />
          </Series>
        </Marks>
      ))}
      <MoverLines
        plane={plane}
        movers={
          cutoffs && { ...cutoffs, stops: categories ? [...categories.keys()] : values.filter(Number.isFinite), name }
        }
      />
    </Canvas>
  );
}
