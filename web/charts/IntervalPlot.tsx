import type { VNode } from 'preact';
import type { Bounds } from '../../wasm/src/index.ts';
import { confidenceInterval, probability, range, span } from '../ui/format.ts';
import { layPlane, probabilityDomain } from './axes.tsx';
import { Canvas } from './Canvas.tsx';
import { useFrame } from './frame.ts';
import { Series } from './legend.tsx';
import { Band, Diamond, Line, type Stroke, series, strokes, symbols, vertical } from './marks.tsx';

export interface Interval extends Bounds {
  name: string;
  empirical?: number;
  /** A classical confidence interval. */
  confidence?: { from: number; to: number };
  /** Drawn in grey: there for comparison. */
  muted?: boolean;
}

export interface IntervalPlotProps {
  rows: Interval[];
  reference?: { label: string; value: number };
  mutedLabel?: string;
  label?: string;
  empiricalLabel?: string;
}

const grey: Stroke = { colour: 'var(--muted)', width: 2, dash: '3 2' };
const HALF = 7;

function Whiskers({ from, to, y }: { from: number; to: number; y: number }): VNode {
  return <path d={`M${from},${y - 4}v8m0,-4H${to}m0,-4v8`} fill="none" stroke="var(--ink)" stroke-width={1.25} />;
}

export function IntervalPlot({
  rows,
  reference,
  mutedLabel,
  label = 'Lower to upper',
  empiricalLabel = 'Empirical',
}: IntervalPlotProps): VNode {
  const most = Math.max(
    reference?.value ?? 0,
    ...rows.map(({ upper, confidence }) => Math.max(upper, confidence?.to ?? 0)),
  );
  const plane = layPlane(useFrame(), {
    x: { domain: probabilityDomain(most) },
    y: rows.map(({ name }) => name),
  });
  const symbol = (stroke: Stroke): VNode => (
    <Band label="Legend" stroke={stroke} lower={vertical(2, -6, 6)} upper={vertical(23, -6, 6)} />
  );
  const legend = [
    { label, symbol: symbol(series(0)) },
    ...(mutedLabel ? [{ label: mutedLabel, symbol: symbol(grey) }] : []),
    ...(rows.some(({ empirical }) => empirical !== undefined)
      ? [{ label: empiricalLabel, symbol: symbols.diamond() }]
      : []),
    ...(rows.some(({ confidence }) => confidence)
      ? [{ label: confidenceInterval(), symbol: <Whiskers from={2} to={23} y={0} /> }]
      : []),
    ...(reference ? [{ label: reference.label, symbol: symbols.line(strokes.reference) }] : []),
  ];
  const describe = (i: number): string => {
    const { name, empirical, confidence } = rows[i];
    return `${name}: ${range(rows[i])}${empirical === undefined ? '' : ` (${empiricalLabel.toLowerCase()} ${probability(empirical)})`}${confidence ? `; ${confidenceInterval()} ${span(confidence)}` : ''}`;
  };
  return (
    <Canvas
      height={plane.height}
      legend={legend}
      probe={{
        count: rows.length,
        along: 'y',
        position: (i) => [plane.x((rows[i].lower + rows[i].upper) / 2), plane.y(i)],
        describe,
      }}
    >
      {plane.axes}
      {reference && (
        <Series of={reference.label}>
          <Line points={vertical(plane.x(reference.value), plane.top, plane.bottom)} stroke={strokes.reference} />
        </Series>
      )}
      {rows.map(({ name, lower, upper, empirical, confidence, muted }, i) => {
        const y = plane.y(i);
        return (
          <g key={name}>
            {confidence && (
              <Series of={confidenceInterval()}>
                <Whiskers from={plane.x(confidence.from)} to={plane.x(confidence.to)} y={y} />
              </Series>
            )}
            <Series of={muted && mutedLabel ? mutedLabel : label}>
              <Band
                label={name}
                stroke={muted ? grey : series(0)}
                lower={vertical(plane.x(lower), y - HALF, y + HALF)}
                upper={vertical(plane.x(upper), y - HALF, y + HALF)}
              />
            </Series>
            {empirical !== undefined && (
              <Series of={empiricalLabel}>
                <Diamond at={[plane.x(empirical), y]} />
              </Series>
            )}
          </g>
        );
      })}
    </Canvas>
  );
}
