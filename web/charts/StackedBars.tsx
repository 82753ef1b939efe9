import type { VNode } from 'preact';
import { count } from '../ui/format.ts';
import { layPlane } from './axes.tsx';
import { Canvas } from './Canvas.tsx';
import { useFrame } from './frame.ts';
import { Series } from './legend.tsx';
import { Marks, ramp, symbols } from './marks.tsx';
import { textWidth } from './text.ts';

const MOST_IN_LEGEND = 12;

interface StackedBarsProps {
  names: string[];
  categories: string[];
  counts: number[][];
}

export function StackedBars({ names, categories, counts }: StackedBarsProps): VNode {
  const plane = layPlane(useFrame(), { x: { domain: [0, 1] }, y: names, height: 30, grid: false });
  const shade = (k: number): number => (k + 0.3) / (categories.length - 0.7);
  const pieces = counts.flatMap((row, g) => {
    const total = row.reduce((sum, each) => sum + each, 0);
    let passed = 0;
    return row.flatMap((size, k) => {
      passed += size;
      return size > 0
        ? [{ g, k, size, total, from: plane.x((passed - size) / total), to: plane.x(passed / total) }]
        : [];
    });
  });
  const listed = [...categories.keys()].filter(
    (k) => categories.length <= MOST_IN_LEGEND || k === 0 || k === categories.length - 1,
  );
  return (
    <Canvas
      height={plane.height}
      legend={listed.map((k) => ({ label: categories[k], symbol: symbols.patch(ramp(shade(k))) }))}
      probe={{
        count: pieces.length,
        position: (i) => [(pieces[i].from + pieces[i].to) / 2, plane.y(pieces[i].g) - 11],
        describe: (i) =>
          `${names[pieces[i].g]}, ${categories[pieces[i].k]}: ${count(pieces[i].size)} of ${count(pieces[i].total)}`,
      }}
    >
      {plane.axes}
      <Marks label="Counts">
        {pieces.map(({ g, k, size, from, to }) => (
          <Series key={`${g} ${k}`} of={categories[k]}>
            <rect
              x={from}
              y={plane.y(g) - 11}
              width={to - from}
              height={22}
              fill={ramp(shade(k))}
              stroke="var(--page)"
              stroke-width={to - from > 3 ? 1 : 0}
            />
            {textWidth(count(size)) + 6 < to - from && (
              <text
                x={(from + to) / 2}
                y={plane.y(g)}
                dy="0.35em"
                text-anchor="middle"
                fill={shade(k) > 0.7 ? '#fff' : '#000'}
              >
                {count(size)}
              </text>
            )}
          </Series>
        ))}
      </Marks>
    </Canvas>
  );
}
