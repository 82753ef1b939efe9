import { ticks } from 'd3-array';
import type { Quantile } from '../../../wasm/src/index.ts';
import { rounded } from '../../../wasm/src/table/values/numbers.ts';
import type { Movers } from '../../charts/movers.tsx';
import type { Lives } from '../../data/dataset.ts';
import { isGeneric } from '../../data/vocabulary/names.ts';
import { folded } from '../../data/vocabulary/words.ts';
import { measurement } from '../../ui/format.ts';
import { type Form, insist } from '../form.ts';

export const asTime = (time: number): string => measurement(rounded(time));

/** "12 months", or "12" where the table gives no unit. */
export const timeIn = ({ unit }: Lives, time: number): string =>
  `${asTime(time)} ${time === 1 ? unit.replace(/s$/, '') : unit}`.trim();

export const timeAxis = ({ unit }: Lives, column = ''): string =>
  unit ? `Time (${unit})` : isGeneric(column) || folded(column) === 'time' ? 'Time' : column;

export const insistOnTime = (time: number): void => insist(time >= 0 && time < Infinity, 'Enter a time of 0 or more.');

export const withUnit = ({ unit }: Lives, label: string): string => (unit ? `${label} (${unit})` : label);

/** A time that may be left blank. */
export const askTime = (form: Form, data: Lives, key: string, label: string, placeholder: string): number | undefined =>
  form.optional(key, withUnit(data, label), placeholder, insistOnTime);

/** The line on a chart that shows and moves the time under this key. */
export const timeMover = (form: Form, data: Lives, key: string, label: string, at: number, end: number): Movers => ({
  label,
  values: [{ label, at }],
  stops: ticks(0, end, 200),
  name: (time) => timeIn(data, time),
  move: (_, time) => form.set({ [key]: form.write(time) }),
});

/** "2 to 4 days", or with `between` as a sentence has it. The lower curve always reaches 0, but the upper may not. */
export function quantileIn(data: Lives, { lower, upper }: Quantile, between = false): string {
  const from = lower ?? 0;
  if (upper === null) return `at least ${timeIn(data, from)}${between ? '; the data give no upper limit' : ''}`;
  if (from === upper) return timeIn(data, upper);
  const [first, last] = [asTime(from), timeIn(data, upper)];
  return between ? `between ${first} and ${last}` : `${first} to ${last}`;
}

/** A round time in the middle of the data, for a question that needs one to start with. */
export const usualTime = (form: Form, data: Lives): string => form.write(Number(data.mean.toPrecision(1)));

/** " in Control", or nothing where there is one group. */
export const inGroup = ({ names }: Lives, group: number): string => (names.length > 1 ? ` in ${names[group]}` : '');
