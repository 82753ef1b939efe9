import type { VNode } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import type { Polyline, RocResult } from '../../wasm/src/index.ts';
import { range } from '../ui/format.ts';
import { layPlane, type Plane } from './axes.tsx';
import { Canvas } from './Canvas.tsx';
import { useFrame } from './frame.ts';
import { Lines } from './Lines.tsx';
import { Series } from './legend.tsx';
import { Band, Line, Marks, type Point, Ring, series, strokes, symbols } from './marks.tsx';
import { Slider } from './movers.tsx';
import { nearest, type Probe } from './probe.ts';
import { type Cutoffs, RocReadout } from './RocReadout.tsx';
import { LINE_HEIGHT, wrapped } from './text.ts';

type Curves = NonNullable<RocResult<unknown>['curves']>;

export interface RocChartProps {
  roc: RocResult<unknown>;
  /** These stand in the corner that the curve leaves free. */
  keyFigures: string[];
  /** The cut-offs in use, each at its empirical false and true positive fraction. */
  marked: { label: string; at: Point[] };
  /** What the question requires: a false positive fraction at `x`, or a sensitivity at `y`. */
  thresholds: { label: string; x?: number; y?: number }[];
  /** This is a function where the table is too large to make before it is wanted. */
  cutoffs?: Cutoffs | (() => Promise<Cutoffs>);
}

const useUnitSquare = (): Plane =>
  layPlane(useFrame(), { x: { domain: [0, 1] }, y: { domain: [0, 1] }, height: 'square' });

const pointsOf = (plane: Plane, { fpf, tpf }: Polyline): Point[] => fpf.map((x, i) => [plane.x(x), plane.y(tpf[i])]);

const chance = { label: 'Chance', symbol: symbols.line(strokes.reference) };
const thresholdStroke = (k: number) => ({ ...series(2 + k), width: 1.5 });

function Diagonal({ plane }: { plane: Plane }): VNode {
  return (
    <Series of={chance.label}>
      <Line points={pointsOf(plane, { fpf: [0, 1], tpf: [0, 1] })} stroke={strokes.reference} />
    </Series>
  );
}

/** This is a component of its own, so that nothing is worked out while the bounds are hidden. */
function TieBounds({ plane, curves }: { plane: Plane; curves: Curves }): VNode {
  return (
    <Marks label="Empirical lower and upper curves">
      <Line points={pointsOf(plane, curves.empiricalLower)} stroke={strokes.empiricalBound} />
      <Line points={pointsOf(plane, curves.empiricalUpper)} stroke={strokes.empiricalBound} />
    </Marks>
  );
}

function KeyFigures({ plane, texts, belowChance }: { plane: Plane; texts: string[]; belowChance: boolean }): VNode {
  const lines = texts.flatMap((text) => wrapped(text, (plane.right - plane.left) * 0.68));
  const top = belowChance ? plane.top + 12 : plane.bottom - 12 - (lines.length - 1) * LINE_HEIGHT;
  return (
    <g
      text-anchor={belowChance ? 'start' : 'end'}
      stroke="var(--page)"
      stroke-width={3}
      paint-order="stroke"
      stroke-linejoin="round"
    >
      <Lines lines={lines} x={belowChance ? plane.left + 8 : plane.right - 6} y={top} />
    </g>
  );
}

/** The curve runs from the highest cut-off to the lowest. */
const rowAt = ({ table }: Cutoffs, index: number): number => table.cutoff.length - 1 - index;

function probeOf(plane: Plane, cutoffs: Cutoffs, [x, y]: Point): Probe {
  const { cutoff, specificity, sensitivity } = cutoffs.table;
  const position = (i: number): Point => [
    plane.x(1 - specificity.empirical[rowAt(cutoffs, i)]),
    plane.y(sensitivity.empirical[rowAt(cutoffs, i)]),
  ];
  return {
    count: cutoff.length,
    start: nearest({ count: cutoff.length, position }, [plane.x(x), plane.y(y)]),
    position,
    describe: (i) => <RocReadout cutoffs={cutoffs} row={rowAt(cutoffs, i)} />,
  };
}

/** The cut-offs, or until they are there, a probe that fetches them. */
function useCutoffs(source: RocChartProps['cutoffs']): { cutoffs?: Cutoffs; waiting?: Probe } {
  const [, redraw] = useState({});
  const state = useMemo<{ asked?: boolean; cutoffs?: Cutoffs }>(() => ({}), [source]);
  if (typeof source !== 'function') return { cutoffs: source };
  const fetch = async (): Promise<void> => {
    if (state.asked) return;
    state.asked = true;
    // It fails if the results are being replaced.
    state.cutoffs = await source().catch(() => undefined);
    state.asked = false;
    redraw({});
  };
  return state.cutoffs ? state : { waiting: { count: 0, position: () => [0, 0], describe: () => null, fetch } };
}

/** The NPI band and the empirical curve, with the bounds on that curve a click away. */
export function RocChart({ roc, keyFigures, marked, thresholds, cutoffs: source }: RocChartProps): VNode {
  const { cutoffs, waiting } = useCutoffs(source);
  const plane = useUnitSquare();
  const curves = roc.curves as Curves;
  const rings = marked.at.map(([x, y]): Point => [plane.x(x), plane.y(y)]);
  const probe =
    cutoffs && cutoffs.table.cutoff.length > 0 ? probeOf(plane, cutoffs, marked.at[0] ?? [0, 1]) : undefined;
  const [band, empirical, tieBounds] = [
    { label: 'NPI lower to upper', symbol: symbols.band(series(0)) },
    { label: 'Empirical', symbol: symbols.line(strokes.empirical) },
    { label: 'Empirical tie bounds', symbol: symbols.line(strokes.empiricalBound), off: true },
  ];
  const legend = [
    band,
    empirical,
    chance,
    ...(rings.length > 0 ? [{ label: marked.label, symbol: symbols.ring() }] : []),
    ...thresholds.map(({ label }, k) => ({ label, symbol: symbols.line(thresholdStroke(k)) })),
    tieBounds,
  ];
  const start = probe?.start ?? 0;
  return (
    <Canvas
      height={plane.height}
      legend={legend}
      probe={probe ?? waiting}
      interactive={probe !== undefined && cutoffs?.take !== undefined}
    >
      {plane.axes}
      <Diagonal plane={plane} />
      <Series of={band.label}>
        <Band
          label="NPI lower and upper curves"
          lower={pointsOf(plane, curves.lower)}
          upper={pointsOf(plane, curves.upper)}
        />
      </Series>
      <Series of={tieBounds.label}>
        <TieBounds plane={plane} curves={curves} />
      </Series>
      <Series of={empirical.label}>
        <Marks label="Empirical curve">
          <Line points={pointsOf(plane, curves.empirical)} stroke={strokes.empirical} />
        </Marks>
      </Series>
      {thresholds.map(({ label, x, y }, k) => (
        <Series key={label} of={label}>
          <Line
            points={pointsOf(plane, { fpf: [x ?? 0, x ?? 1], tpf: [y ?? 0, y ?? 1] })}
            stroke={thresholdStroke(k)}
          />
        </Series>
      ))}
      <KeyFigures plane={plane} texts={keyFigures} belowChance={roc.auc.empirical < 0.5} />
      <Series of={marked.label}>
        {rings.map((at) => (
          <Ring key={String(at)} at={at} />
        ))}
        {probe && cutoffs?.take && rings.length > 0 && (
          <Slider
            label="Cut-off on the curve"
            index={start}
            count={probe.count}
            text={cutoffs.rule(rowAt(cutoffs, start))}
            indexAt={(point) => nearest(probe, point)}
            offsetOf={(index) => probe.position(index).map((at, axis) => at - rings[0][axis]) as Point}
            move={(index) => cutoffs.take?.(rowAt(cutoffs, index))}
          >
            <circle cx={rings[0][0]} cy={rings[0][1]} r={13} fill="var(--ink)" fill-opacity={0.1} />
          </Slider>
        )}
      </Series>
    </Canvas>
  );
}

export function OverlaidCurves({ markers }: { markers: (RocResult<unknown> & { name: string })[] }): VNode {
  const plane = useUnitSquare();
  const all = markers.map(({ curves }) => curves as Curves);
  const heightAt = ({ fpf, tpf }: Polyline, x: number): number => tpf[fpf.findLastIndex((at) => at <= x)];
  const describe = (i: number): string =>
    `False positive fraction ${i / 100}: ${markers.map(({ name }, k) => `${name}, ${range({ lower: heightAt(all[k].lower, i / 100), upper: heightAt(all[k].upper, i / 100) })}`).join('; ')}`;
  return (
    <Canvas
      height={plane.height}
      legend={[...markers.map(({ name }, k) => ({ label: name, symbol: symbols.band(series(k)) })), chance]}
      probe={{
        count: 100,
        start: 10,
        along: 'x',
        position: (i) => [plane.x(i / 100), plane.y(heightAt(all[0].upper, i / 100))],
        describe,
      }}
    >
      {plane.axes}
      <Diagonal plane={plane} />
      {markers.map(({ name }, k) => (
        <Series key={name} of={name}>
          <Band
            label={name}
            stroke={series(k)}
            lower={pointsOf(plane, all[k].lower)}
            upper={pointsOf(plane, all[k].upper)}
          />
        </Series>
      ))}
    </Canvas>
  );
}
