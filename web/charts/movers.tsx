import type { ComponentChildren, VNode } from 'preact';
import { useState } from 'preact/hooks';
import type { Plane } from './axes.tsx';
import { useFrame } from './frame.ts';
import { type LegendEntry, Series } from './legend.tsx';
import { Line, type Point, symbols, vertical } from './marks.tsx';
import { nearest } from './probe.ts';

interface SliderProps {
  label: string;
  /** Its place among `count` stops; between two of them, the mean of theirs. */
  index: number;
  count: number;
  text: string;
  indexAt(point: Point): number;
  /** How far a stop is from where the children are drawn. */
  offsetOf(index: number): Point;
  move(index: number): void;
  children: ComponentChildren;
}

/** A part of a chart that pointer and arrow keys move from stop to stop. An export leaves it out. */
export function Slider({ label, index, count, text, indexAt, offsetOf, move, children }: SliderProps): VNode | null {
  // The handle follows the pointer at once, even where the results take longer.
  const [held, setHeld] = useState<number | undefined>(undefined);
  if (!useFrame().live || count === 0) return null;
  const go = (to: number): void => {
    const within = Math.max(0, Math.min(count - 1, to));
    if (within !== index) move(within);
  };
  const drag = (event: PointerEvent): void => {
    const handle = event.currentTarget as SVGGElement;
    if (!handle.hasPointerCapture(event.pointerId)) return;
    event.stopPropagation();
    const { x, y } = new DOMPoint(event.clientX, event.clientY).matrixTransform(handle.getScreenCTM()?.inverse());
    const to = indexAt([x, y]);
    if (to !== (held ?? index)) move(to);
    setHeld(to);
  };
  const press = (event: KeyboardEvent): void => {
    const [below, above] = [Math.ceil(index) - 1, Math.floor(index) + 1];
    const to = { ArrowLeft: below, ArrowDown: below, ArrowRight: above, ArrowUp: above, Home: 0, End: count - 1 }[
      event.key
    ];
    if (to === undefined) return;
    event.preventDefault();
    event.stopPropagation();
    go(to);
  };
  return (
    <g
      class="handle"
      role="slider"
      tabindex={0}
      aria-label={label}
      aria-valuenow={Math.max(0, Math.min(count - 1, index))}
      aria-valuemin={0}
      aria-valuemax={count - 1}
      aria-valuetext={text}
      onPointerDown={(event) => {
        event.stopPropagation();
        event.currentTarget.setPointerCapture(event.pointerId);
      }}
      onPointerMove={drag}
      onLostPointerCapture={() => setHeld(undefined)}
      onKeyDown={press}
    >
      <g transform={held === undefined || held >= count ? undefined : `translate(${offsetOf(held)})`}>{children}</g>
    </g>
  );
}

/** Values of the question that lie on the horizontal axis, such as cut-offs or the ends of a range. */
export interface Movers {
  /** The legend lists them under this name. */
  label: string;
  /** They cannot pass each other. */
  values: { label: string; at: number }[];
  /** The values that they can take, ascending. */
  stops: number[];
  name(value: number): string;
  move(index: number, to: number): void;
}

/** No series has this colour and stroke, so a mover cannot be taken for one. */
const stroke = { colour: 'var(--muted)', width: 2 };

export const moversLegend = (movers?: Pick<Movers, 'label'>): LegendEntry[] =>
  movers ? [{ label: movers.label, symbol: symbols.line(stroke) }] : [];

export function MoverLines({ plane, movers }: { plane: Plane; movers?: Movers }): VNode | null {
  if (!movers) return null;
  const all = movers.values.map(({ at }) => at);
  return (
    <Series of={movers.label}>
      {movers.values.map(({ label, at }, k) => {
        const [before, after] = [
          Math.max(...all.filter((other) => other < at)),
          Math.min(...all.filter((other) => other > at)),
        ];
        const stops = movers.stops.filter((stop) => before < stop && stop < after);
        const x = plane.x(at);
        return (
          <g key={label}>
            <Line points={vertical(x, plane.top, plane.bottom)} stroke={stroke} />
            <Slider
              label={label}
              index={stops.includes(at) ? stops.indexOf(at) : stops.filter((stop) => stop < at).length - 0.5}
              count={stops.length}
              text={movers.name(at)}
              indexAt={(point) =>
                nearest({ count: stops.length, along: 'x', position: (i) => [plane.x(stops[i]), 0] }, point)
              }
              offsetOf={(index) => [plane.x(stops[index]) - x, 0]}
              move={(index) => movers.move(k, stops[index])}
            >
              <rect x={x - 12} y={0} width={24} height={plane.bottom} fill="transparent" />
              <circle cx={x} cy={plane.top} r={7} fill={stroke.colour} stroke="var(--page)" stroke-width={2} />
            </Slider>
          </g>
        );
      })}
    </Series>
  );
}
