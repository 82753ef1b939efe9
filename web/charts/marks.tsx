import { scaleLinear } from 'd3-scale';
import type { ComponentChildren, VNode } from 'preact';

export type Point = [x: number, y: number];

export interface Stroke {
  colour: string;
  dash?: string;
  width?: number;
}

const dashes = [undefined, '8 3', '2 3', '10 3 2 3', '4 4', '14 4'];

/** As many series as colours and dashes can tell apart. */
export const MOST_SERIES = dashes.length;

export const series = (index: number): Stroke => ({ colour: `var(--series-${index})`, dash: dashes[index], width: 2 });

export const strokes = {
  empirical: { colour: 'var(--series-1)', width: 1.5, dash: '7 2' },
  empiricalBound: { colour: 'var(--ink)', width: 1.25, dash: '2 2.5' },
  reference: { colour: 'var(--muted)', width: 1, dash: '9 3 2 3' },
} satisfies Record<string, Stroke>;

export const BAND_OPACITY = 0.18;

/** Light to dark in one hue, so that it reads the same in greyscale. */
export const ramp = scaleLinear<string>([0, 0.35, 0.7, 1], ['#eef4fb', '#9cc4e4', '#2f7dbc', '#08306b']).clamp(true);

/** Several times as quick as `toFixed`, which matters while a handle is dragged. */
const tenths = (value: number): number => Math.round(10 * value) / 10;

const inText = (points: Point[]): string[] => points.map((point) => `${tenths(point[0])},${tenths(point[1])}`);
const through = (points: string[]): string => `M${points.join('L')}`;

export const pathOf = (points: Point[]): string => through(inText(points));

/** The two ends of a straight line. */
export const vertical = (x: number, from: number, to: number): Point[] => [from, to].map((y) => [x, y]);
export const horizontal = (y: number, from: number, to: number): Point[] => [from, to].map((x) => [x, y]);

/** Preact's types lack the roles of graphics. */
const graphicsRole: object = { role: 'graphics-symbol' };

export function Marks({ label, children }: { label: string; children: ComponentChildren }): VNode {
  return (
    <g {...graphicsRole} aria-label={label}>
      {children}
    </g>
  );
}

function Stroked({ path, stroke }: { path: string; stroke: Stroke }): VNode {
  return (
    <path
      d={path}
      fill="none"
      stroke={stroke.colour}
      stroke-width={stroke.width}
      stroke-dasharray={stroke.dash}
      stroke-linejoin="round"
    />
  );
}

export function Line({ points, stroke }: { points: Point[]; stroke: Stroke }): VNode {
  return <Stroked path={pathOf(points)} stroke={stroke} />;
}

interface BandProps {
  lower: Point[];
  upper: Point[];
  stroke?: Stroke;
  label: string;
}

/** The region between a lower and an upper value, drawn the same way in every chart. */
export function Band({ lower, upper, stroke = series(0), label }: BandProps): VNode {
  const [below, above] = [lower, upper].map(inText);
  return (
    <Marks label={label}>
      <path d={`${through(below.concat(above.toReversed()))}Z`} fill={stroke.colour} fill-opacity={BAND_OPACITY} />
      <Stroked path={through(below)} stroke={stroke} />
      <Stroked path={through(above)} stroke={stroke} />
    </Marks>
  );
}

export function Diamond({ at: [x, y] }: { at: Point }): VNode {
  return (
    <path d={`M${x},${y - 5.5}l5.5,5.5l-5.5,5.5l-5.5,-5.5z`} fill={strokes.empirical.colour} stroke="var(--page)" />
  );
}

export function Ring({ at: [x, y] }: { at: Point }): VNode {
  return <circle cx={x} cy={y} r={4.5} fill="var(--page)" stroke="var(--ink)" stroke-width={2} />;
}

/** Legend symbols, each 24 wide and centred on y = 0. */
export const symbols = {
  line: (stroke: Stroke): VNode => <Line points={horizontal(0, 0, 24)} stroke={stroke} />,
  band: (stroke: Stroke): VNode => (
    <Band lower={horizontal(5, 0, 24)} upper={horizontal(-5, 0, 24)} stroke={stroke} label="Legend" />
  ),
  patch: (colour: string, opacity = 1): VNode => (
    <rect x={4} y={-6} width={18} height={12} fill={colour} fill-opacity={opacity} stroke="var(--line)" />
  ),
  diamond: (): VNode => <Diamond at={[14, 0]} />,
  ring: (): VNode => <Ring at={[14, 0]} />,
};
