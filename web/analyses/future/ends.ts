import type { Movers } from '../../charts/movers.tsx';
import { type Form, insist } from '../form.ts';
import { type Group, requireMeasured } from './group.ts';
import { endMovers } from './lawFigure.ts';
import type { Line } from './line.ts';

export interface Ends {
  from?: number;
  to?: number;
}

export function askEnds(form: Form, group: Group, labels: [string, string], placeholders: [string, string]): Ends {
  const finite = (value: number): void => insist(Number.isFinite(value), 'Enter a finite number, or nothing.');
  const from = form.optional('from', labels[0], placeholders[0], finite);
  requireMeasured(form, group, [from]);
  const to = form.optional('to', labels[1], placeholders[1], (value) => {
    finite(value);
    insist(from === undefined || value > from, 'This end must be above the other.');
  });
  requireMeasured(form, group, [to]);
  return { from, to };
}

/** Dragging either end writes both into the question, along with the settings in `also`. */
export function moversFor(form: Form, line: Line, ends: Ends, also = {}): Movers | undefined {
  const sides = (['from', 'to'] as const).filter((side) => ends[side] !== undefined);
  const written = (moved: Ends) => Object.fromEntries(sides.map((side) => [side, form.write(moved[side] as number)]));
  const values = sides.map((side) => ends[side] as number);
  return endMovers(line, values, (k, to) => form.set({ ...also, ...written({ ...ends, [sides[k]]: to }) }));
}
