import type { VNode } from 'preact';
import type { Plane } from './axes.tsx';
import { type LegendEntry, Series } from './legend.tsx';
import { Line, Marks, type Stroke, strokes, symbols, vertical } from './marks.tsx';

/** Fixed places on the horizontal axis: one value, and regions that run from an edge to either end. */
export interface Landmarks {
  point: { label: string; at: number };
  regions: { label: string; upTo: number | null; from: number | null };
}

const pointStroke = { ...strokes.empirical, width: 2 };
const SHADE = 'var(--muted)';
const SHADE_OPACITY = 0.14;

export function landmarksLegend(landmarks?: Landmarks): LegendEntry[] {
  if (!landmarks) return [];
  const { point, regions } = landmarks;
  const shaded = { label: regions.label, symbol: symbols.patch(SHADE, SHADE_OPACITY) };
  return [
    { label: point.label, symbol: symbols.line(pointStroke) },
    ...((regions.upTo ?? regions.from) === null ? [] : [shaded]),
  ];
}

export function LandmarkLines({ plane, point, regions }: Landmarks & { plane: Plane }): VNode {
  const { x, left, right, top, bottom } = plane;
  const upright = (at: number, stroke: Stroke): VNode => <Line points={vertical(x(at), top, bottom)} stroke={stroke} />;
  const region = (edge: number | null, end: number): VNode | false =>
    edge !== null && (
      <>
        <path d={`M${x(edge)},${top}H${end}V${bottom}H${x(edge)}Z`} fill={SHADE} fill-opacity={SHADE_OPACITY} />
        {upright(edge, strokes.reference)}
      </>
    );
  return (
    <>
      <Series of={regions.label}>
        <Marks label={regions.label}>
          {region(regions.upTo, left)}
          {region(regions.from, right)}
        </Marks>
      </Series>
      <Series of={point.label}>
        <Marks label={point.label}>{upright(point.at, pointStroke)}</Marks>
      </Series>
    </>
  );
}
