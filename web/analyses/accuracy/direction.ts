import { group } from 'd3-array';
import { listed } from '../../../wasm/src/wording.ts';
import type { Remark, Remarks } from '../../blocks/types.ts';
import type { Marker } from '../../data/dataset.ts';
import { memoised } from '../../data/memo.ts';
import type { Action } from '../../data/question.ts';
import type { Option } from '../../ui/controls.tsx';
import { capitalised, inUnit, limitAt, measurement } from '../../ui/format.ts';
import type { Form } from '../form.ts';
import { keyFor } from '../options.ts';
import { caution, listedNames } from '../phrases.ts';

const negated = memoised((values: Float64Array) => values.map((value) => -value));

/** The engine takes higher values as positive, so the other direction is the same data negated. */
export const oriented = (values: Float64Array, falling: boolean): Float64Array => (falling ? negated(values) : values);

/** A cut-off as the engine takes it, or back again. */
export const turned = (value: number, falling: boolean): number => (falling ? 0 - value : value);

export interface Directions {
  /** For each marker, whether lower values point to the last group. */
  falling: boolean[];
  /** The marker that the user wants in the answer, or −1 for the one with the highest lower value. */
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

/** A marker in the answer. `name` is '' where it says nothing. */
export interface Pointing {
  k: number;
  name: string;
  /** Its results tend the other way in these data. */
  contrary: boolean;
  /** The negative result and the positive, if it has just those. */
  yesNo?: string[];
}

function contraryRemark({ falling, flip }: Directions, { k, name, yesNo }: Pointing, last: string): Remark {
  const other = falling[k] ? 'higher' : 'lower';
  const found = yesNo
    ? `the ${name && `${name} `}result “${yesNo[1]}” is rarer in ${last}`
    : `${name && `${name} `}results tend to be ${other} in ${last}`;
  return caution(
    `These data point the other way: ${found}.`,
    flip(`Switch to ${yesNo ? `“${yesNo[0]}”` : other}`, [{ k }]),
  );
}

/** "higher A and B results", or "the result “pos”". Markers that point alike are named together. */
function pointers({ falling }: Directions, markers: Pointing[]): string {
  const alike = group(markers, ({ k, yesNo }) => (yesNo ? `“${yesNo[1]}”` : falling[k] ? 'lower' : 'higher'));
  const each = [...alike].map(([way, found]) => {
    const names = listedNames(found, 4);
    const results = `${names && `${names} `}result`;
    if (!found[0].yesNo) return `${way} ${results}s`;
    return `the ${results}${found.length > 1 ? 's' : ''} ${way}`;
  });
  return `${listed(each)} ${markers.length === 1 && markers[0].yesNo ? 'is' : 'are'}`;
}

/** One line on what is taken to point to the last group. The Question has the switches. */
export function directionRemark(directions: Directions, markers: Pointing[], names: string[]): string {
  const taken = `${pointers(directions, markers)} taken to point to`;
  return names.length === 2
    ? `${names[1]} is the positive group, and ${taken} it.`
    : `${capitalised(taken)} ${names.at(-1)}.`;
}

/** Says where the data point the other way, and offers the switch. The page never flips by itself. */
export const contraryRemarks = (directions: Directions, markers: Pointing[], last: string): Remarks =>
  Object.fromEntries(
    markers.map((marker, i) => [
      i ? 'contrarySecond' : 'contrary',
      marker.contrary && contraryRemark(directions, marker, last),
    ]),
  );

/** A value of a marker, or the detection limit that it stands for. */
export const valueName = ({ limits, unit }: Marker, value: number): string => {
  const limit = limitAt(value, limits);
  return limit ? `the limit (${limit})` : inUnit(measurement(value), unit);
};
