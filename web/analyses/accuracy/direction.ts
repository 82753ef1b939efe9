import type { Remark } from '../../blocks/types.ts';
import type { Marker } from '../../data/dataset.ts';
import { memoised } from '../../data/memo.ts';
import type { Action } from '../../data/question.ts';
import type { Option } from '../../ui/controls.tsx';
import { inUnit, limitAt, measurement } from '../../ui/format.ts';
import type { Form } from '../form.ts';
import { keyFor } from '../options.ts';

const negated = memoised((values: Float64Array) => values.map((value) => -value));

/** The engine takes higher values as positive, so the other direction is the same data negated. */
export const oriented = (values: Float64Array, falling: boolean): Float64Array => (falling ? negated(values) : values);

/** A cut-off as the engine takes it, or back again. */
export const turned = (value: number, falling: boolean): number => (falling ? 0 - value : value);

export interface Directions {
  /** For each marker, whether lower values point to the last group. */
  falling: boolean[];
  /** The marker that the user wants in the answer, or −1 for the one that ranks highest. */
  wanted: number;
  /** Turns these markers the other way. */
  flip(label: string, markers: { k: number }[]): Action;
}

export function askDirections(form: Form, markers: Marker[], last: string, wanted: number): Directions {
  const names = markers.map(({ name }) => name);
  const keys = names.map((name) => keyFor('direction', name));
  const several = names.length > 1;
  const falling = several
    ? form.rarely(() =>
        form.switches(
          `Markers whose lower results point to ${last}`,
          keys.map((key, k): Option => [key, names[k]]),
          'lower',
          'higher',
        ),
      )
    : [
        form.select(keys[0], 'Direction', {
          higher: 'Higher results point to it',
          lower: 'Lower results point to it',
        }) === 'lower',
      ];
  return {
    falling,
    wanted,
    flip: (label, chosen) => ({
      label,
      options: Object.fromEntries(chosen.map(({ k }) => [keys[k], falling[k] ? 'higher' : 'lower'])),
    }),
  };
}

/** States the direction, and says so if the data point the other way. It never flips by itself. */
export function directionRemark(
  { falling, flip }: Directions,
  k: number,
  name: string,
  group: string,
  contrary: boolean,
  yesNo?: string[],
): Remark {
  const tone = contrary ? 'caution' : undefined;
  if (yesNo)
    return {
      text: `The ${name && `${name} `}result “${yesNo[1]}” is taken to point to ${group}.${contrary ? ` These data point the other way: it is rarer there.` : ''}`,
      tone,
      action: flip(`Switch to “${yesNo[0]}”`, [{ k }]),
    };
  const [used, other] = falling[k] ? ['Lower', 'higher'] : ['Higher', 'lower'];
  return {
    text: `${used} ${name ? `${name} ` : ''}results are taken to point to ${group}.${contrary ? ` These data point the other way: its results tend to be ${other}.` : ''}`,
    tone,
    action: flip(`Switch to ${other}`, [{ k }]),
  };
}

/** A value of a marker, or the detection limit that it stands for. */
export const valueName = ({ limits, unit }: Marker, value: number): string => {
  const limit = limitAt(value, limits);
  return limit ? `the limit (${limit})` : inUnit(measurement(value), unit);
};
