import type { VNode } from 'preact';
import { type Axis, layPlane, upTo } from './axes.tsx';
import { Canvas } from './Canvas.tsx';
import { useFrame } from './frame.ts';
import { Lines } from './Lines.tsx';
import { Marks, type Point, ramp } from './marks.tsx';
import { LINE_HEIGHT, wrapped } from './text.ts';

/** `values[i][j]` holds between edges i and i + 1 of `x`, and j and j + 1 of `y`. */
export interface Panel {
  name: string;
  x: number[];
  y: number[];
  values: number[][];
}

export interface HeatMapsProps {
  panels: Panel[];
  axis: Axis;
  /** The top of the colour scale; by default the largest value. */
  most?: number;
  describe(panel: number, i: number, j: number): string;
}

const SHADES = 10;
const shadeColour = (shade: number): string => ramp((shade + 0.5) / SHADES);

/** How many panels fit side by side, and how wide each is. */
export function panelGrid(width: number, panels: number): { across: number; each: number } {
  const across = width >= 200 * panels ? panels : 1;
  return { across, each: across === 1 && panels > 1 ? Math.min(width, 320) : width / across };
}

export function HeatMaps({ panels, axis, most, describe }: HeatMapsProps): VNode {
  const frame = useFrame();
  const peak = Math.max(...panels.flatMap(({ values }) => values.map((row) => Math.max(...row))));
  const top = most ?? upTo(peak)[1];
  const { across, each } = panelGrid(frame.width, panels.length);
  const plane = layPlane({ ...frame, width: each }, { x: axis, y: axis, height: 'square', grid: false });
  const heading = panels.length > 1 ? 16 : 0;
  const keyTitle = wrapped(frame.z ?? '', frame.width);
  const keyTop = keyTitle.length * LINE_HEIGHT + 3;
  const origin = (p: number): Point => [
    (p % across) * each,
    keyTop + 34 + heading + Math.floor(p / across) * (plane.height + heading + 8),
  ];
  const cells = panels.flatMap(({ values }, p) => values[0].flatMap((_, j) => values.map((_row, i) => ({ p, i, j }))));
  const position = (index: number): Point => {
    const { p, i, j } = cells[index];
    const { x, y } = panels[p];
    return [origin(p)[0] + plane.x((x[i] + x[i + 1]) / 2), origin(p)[1] + plane.y((y[j] + y[j + 1]) / 2)];
  };
  const keyWidth = Math.min(240, frame.width - 60);
  return (
    <Canvas
      height={origin(panels.length - 1)[1] + plane.height}
      probe={{
        count: cells.length,
        start: cells.findIndex(({ p, i, j }) => panels[p].values[i][j] === peak),
        rowLength: panels[0].values.length,
        position,
        describe: (index) => describe(cells[index].p, cells[index].i, cells[index].j),
      }}
    >
      <Marks label="Colour scale">
        <Lines lines={keyTitle} x={0} y={8} />
        {Array.from({ length: SHADES }, (_, shade) => (
          <rect
            key={shadeColour(shade)}
            x={4 + (shade * keyWidth) / SHADES}
            y={keyTop}
            width={keyWidth / SHADES}
            height={10}
            fill={shadeColour(shade)}
          />
        ))}
        {[0, 0.5, 1].map((share) => (
          <text key={share} data-scale="unit" x={4 + share * keyWidth} y={keyTop + 24} text-anchor="middle">
            {Number((share * top).toPrecision(3))}
          </text>
        ))}
      </Marks>
      {panels.map(({ name, x, y, values }, p) => {
        const paths = Array<string>(SHADES).fill('');
        values.forEach((row, i) => {
          row.forEach((value, j) => {
            const [left, right, low, high] = [plane.x(x[i]), plane.x(x[i + 1]), plane.y(y[j]), plane.y(y[j + 1])].map(
              (at) => at.toFixed(1),
            );
            if (value > 0)
              paths[Math.min(SHADES - 1, Math.floor((value / top) * SHADES))] +=
                `M${left},${low}H${right}V${high}H${left}z`;
          });
        });
        return (
          <g key={name} transform={`translate(${origin(p)})`}>
            {heading > 0 && (
              <text x={plane.left} font-weight="bold">
                {name}
              </text>
            )}
            <Marks label={name}>
              {paths.map(
                (d, shade) =>
                  d && <path key={shadeColour(shade)} d={d} fill={shadeColour(shade)} shape-rendering="crispEdges" />,
              )}
            </Marks>
            {plane.axes}
          </g>
        );
      })}
    </Canvas>
  );
}
