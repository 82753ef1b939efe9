import type { VNode } from 'preact';
import type { RankBounds } from '../../wasm/src/index.ts';
import { count } from '../ui/format.ts';
import { layPlane } from './axes.tsx';
import { Canvas } from './Canvas.tsx';
import { useFrame } from './frame.ts';
import { Series } from './legend.tsx';
import { horizontal, Line, Marks, type Point, pathOf, series, symbols, vertical } from './marks.tsx';

const SHADE = 0.25;
const observed = { colour: 'var(--ink)', width: 2.5 };
const tied = { ...observed, dash: '5 3' };

/** The two paths differ where the data have ties. */
const pathsDiffer = ({ lower, upper }: RankBounds['paths']): boolean => lower.some((step, i) => step !== upper[i]);

/** Both kinds of path are drawn so that a step to the right speaks for the alternative. */
function walk(path: number[], signed: boolean): Point[] {
  const corners: Point[] = [[0, 0]];
  for (const step of signed ? path : path.toReversed()) {
    const [x, y] = corners[corners.length - 1];
    corners.push((step === 1) !== signed ? [x + 1, y] : [x, y + 1]);
  }
  return corners;
}

export function LatticePath({ paths, signed }: { paths: RankBounds['paths']; signed: boolean }): VNode {
  const frame = useFrame();
  const [lower, upper] = [walk(paths.lower, signed), walk(paths.upper, signed)];
  const steps = paths.lower.length;
  const [across, up] = signed ? [steps, steps] : lower[steps];
  const plane = layPlane(frame, {
    x: { domain: [0, across], kind: 'whole' },
    y: { domain: [0, up], kind: 'whole' },
    height: 'square',
    grid: steps > 60,
  });
  const place = ([x, y]: Point): Point => [plane.x(x), plane.y(y)];
  const stride = Math.ceil(steps / 2000);
  const drawn = (corners: Point[]): Point[] => corners.filter((_, i) => i % stride === 0 || i === steps).map(place);
  const hasTies = pathsDiffer(paths);
  const lattice = (length: number, line: (k: number) => Point[]): string =>
    Array.from({ length: steps > 60 ? 0 : length + 1 }, (_, k) => pathOf(line(k).map(place))).join('');
  const regions = [
    {
      label: 'Dominated orderings',
      colour: series(0).colour,
      corners: [...drawn(lower), place([across, 0])],
      opacity: SHADE * 1.6,
    },
    {
      label: 'Dominating orderings',
      colour: series(1).colour,
      corners: [...drawn(upper), place([0, up])],
      opacity: SHADE * 0.6,
    },
  ];
  const legend = [
    { label: hasTies ? 'Ties broken for the alternative' : 'Observed ordering', symbol: symbols.line(observed) },
    ...(hasTies ? [{ label: 'Ties broken against it', symbol: symbols.line(tied) }] : []),
    ...regions.map(({ label, colour, opacity }) => ({ label, symbol: symbols.patch(colour, opacity) })),
  ];
  const describe = (i: number): string =>
    `Step ${count(i)}. ${frame.x}: ${count(lower[i][0])}. ${frame.y}: ${count(lower[i][1])}.`;
  return (
    <Canvas
      height={plane.height}
      legend={legend}
      probe={{ count: steps + 1, start: steps >> 1, position: (i) => place(lower[i]), describe }}
    >
      <path
        d={
          lattice(across, (x) => vertical(x, 0, signed ? up - x : up)) +
          lattice(up, (y) => horizontal(y, 0, signed ? across - y : across))
        }
        stroke="var(--line)"
        fill="none"
      />
      {plane.axes}
      {regions.map(({ label, colour, corners, opacity }) => (
        <Series key={label} of={label}>
          <Marks label={label}>
            <path d={`${pathOf(corners)}Z`} fill={colour} fill-opacity={opacity} />
          </Marks>
        </Series>
      ))}
      <Marks label="Observed ordering">
        <Series of={legend[0].label}>
          <Line points={drawn(lower)} stroke={observed} />
        </Series>
        {hasTies && (
          <Series of={legend[1].label}>
            <Line points={drawn(upper)} stroke={tied} />
          </Series>
        )}
      </Marks>
    </Canvas>
  );
}
