import type { ComponentChildren } from 'preact';
import type { Point } from './marks.tsx';

/** The things in a chart that pointer and arrow keys can read. */
export interface Probe {
  count: number;
  position(index: number): Point;
  describe(index: number): ComponentChildren;
  /** Which direction decides what is nearest to the pointer; both by default. */
  along?: 'x' | 'y';
  /** How far the up and down keys move, in a grid. */
  rowLength?: number;
  /** What the readout shows until the cursor is used. */
  start?: number;
  /** Some charts fetch their values only when the user comes to them. Until then `count` is 0. */
  fetch?(): void;
}

export function nearest({ count, position, along }: Omit<Probe, 'describe'>, [x, y]: Point): number {
  let [best, least] = [0, Infinity];
  const scan = (from: number, to: number, step: number): void => {
    for (let i = Math.max(0, from); i < Math.min(count, to); i += step) {
      const at = position(i);
      const distance = Math.hypot(along === 'y' ? 0 : at[0] - x, along === 'x' ? 0 : at[1] - y);
      if (distance < least) [best, least] = [i, distance];
    }
  };
  const stride = Math.ceil(count / 5000);
  scan(0, count, stride);
  scan(best - stride, best + stride, 1);
  return best;
}

export function keyStep(key: string, { count, along, rowLength }: Probe): number | undefined {
  const leap = Math.ceil(count / 20);
  const up = rowLength ?? (along === 'y' ? -1 : 1);
  return {
    ArrowRight: 1,
    ArrowLeft: -1,
    ArrowUp: up,
    ArrowDown: -up,
    PageUp: leap,
    PageDown: -leap,
    End: count,
    Home: -count,
  }[key];
}
