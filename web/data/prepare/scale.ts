import type { TypedColumn } from '../../../wasm/src/table/storage/typed.ts';
import { DAY, type DateOrder, parseDate } from '../../../wasm/src/table/values/dates.ts';
import { rounded } from '../../../wasm/src/table/values/numbers.ts';
import { timeUnitIn } from '../../../wasm/src/table/values/units.ts';
import { parseValue, type Value } from '../../../wasm/src/table/values/value.ts';
import { quoted } from '../../../wasm/src/wording.ts';
import type { Origin } from '../dataset.ts';
import type { Pass } from '../datasets/pass.ts';
import { profileOf } from '../roles/profile.ts';
import { unitIn } from '../vocabulary/lifetimes.ts';

/** What decides how cells are read, and where that is told. */
export type ScaleContext = Pick<Pass, 'table' | 'choices'> &
  Partial<Pick<Pass, 'roles'>> & { origin: Pick<Origin, 'details' | 'settled'> };

/** A value on a scale. A day or a month lasts from its `number` up to, and not including, `until`. */
export type Point = Pick<Value, 'number' | 'bound'> & { until?: number };

/** What the cells of some columns mean. Filters and datasets take every value from one of these. */
export interface Scale {
  /** Of time, in the plural, or ''. */
  unit: string;
  /** Durations and dates are counted in seconds or the like, so that their differences are exact. This gives them in `unit`. */
  inUnit(number: number): number;
  /** The value of a cell, or what is wrong with it. A text that is `typed` may have either decimal mark. */
  read(cell: string | number, typed?: boolean): Point | string;
}

const SIXTIETHS = 60;

export const orderNames: Record<DateOrder, string> = {
  dmy: 'day, month, year',
  mdy: 'month, day, year',
  ymd: 'year, month, day',
};

/** Each different text is read once. */
function once(read: (text: string) => Point | string): (text: string) => Point | string {
  const known = new Map<string, Point | string>();
  return (text) => known.get(text) ?? (known.set(text, read(text)).get(text) as Point | string);
}

export function dateScale(order: DateOrder): Scale {
  const read = once((text) => {
    const [number, until] = parseDate(text, order) ?? [];
    if (number === undefined)
      return order === 'ymd'
        ? 'which is not a date such as 2024-03-31'
        : `which is no date in the order ${orderNames[order]}`;
    return { number, until: until === number ? undefined : until };
  });
  return { unit: 'days', inUnit: (number) => number / DAY, read: (cell) => read(String(cell)) };
}

/** The unit of the cells' own durations or dates. A heading such as `Week 8` gives plain numbers none. */
export const writtenUnit = (scale?: Scale): string => (scale && scale.inUnit(1) !== 1 ? scale.unit : '');

/** The unit that the table or the user gives to all these columns, or ''. */
export const sharedUnit = (columns: TypedColumn[]): string =>
  (columns.every(({ unit }) => unit === columns[0].unit) && columns[0]?.unit) || '';

/** The unit of time that the heads of all these columns give, or ''. */
function unitOfHeads({ roles }: ScaleContext, columns: TypedColumn[]): string {
  const named = new Set(columns.map(({ name, unit }) => unitIn(unit ? `(${unit})` : name)));
  return named.size === 1 && roles?.layout !== 'rows' ? [...named][0] : '';
}

/** For numbers and durations. The unit is that of the heads of `columns`, or else the commonest in their cells and the `others`. */
export function numberScale(pass: ScaleContext, columns: TypedColumn[], others: TypedColumn[] = []): Scale {
  const { decimal } = pass.table.format;
  const headed = unitOfHeads(pass, columns);
  const values = new Map(
    [...columns, ...others].flatMap(({ texts }) => texts.map((text) => [text, parseValue(text, decimal)])),
  );
  // A few durations do not say which unit the many plain numbers beside them are in.
  const areStray =
    !timeUnitIn(headed) && columns.map(profileOf).some(({ numeric, sorted }) => numeric && sorted.length > 0);
  const uses = new Map<string, number>();
  for (const value of areStray ? [] : values.values())
    if (value?.unit) uses.set(value.unit.name, (uses.get(value.unit.name) ?? 0) + 1);
  const [clockText = '', clock] = (!areStray && [...values].find(([, value]) => value?.isClock)) || [];
  const written = [...uses].sort(([, a], [, b]) => b - a).map(([name]) => name);
  const unit = written.length === 0 || timeUnitIn(headed) ? headed : written[0];
  const seconds = timeUnitIn(unit)?.seconds;
  const size = (written.length > 0 && seconds) || (clock ? SIXTIETHS : 1);
  const inUnit = (number: number): number => (size === 1 ? number : rounded(number / size));
  const times = (number: number, factor: number): number => (factor === 1 ? number : rounded(number * factor));

  function place({ number, bound, unit: own, isClock }: Value, typed?: boolean): Point | string {
    if (own)
      return seconds
        ? { number: times(number, size / seconds), bound }
        : 'but the table does not name its unit of time';
    if (isClock && (areStray || written.length > 0 || !/^(hours|minutes|)$/.test(unit)))
      return 'which could be hours and minutes, or minutes and seconds';
    if (written.length > 1 && unit !== headed && number !== 0 && !typed)
      return 'with no unit, where the other times have several';
    return { number: times(number, isClock ? size / SIXTIETHS : size), bound };
  }
  function readText(text: string, typed?: boolean): Point | string {
    const value = values.get(text) ?? parseValue(text, decimal);
    if (!value) return 'which is not a number';
    // The reader has taken every plain number with the column's own mark.
    const isPlain = !value.bound && !value.unit && !value.isClock;
    return isPlain && !typed
      ? 'whose decimal mark is not that of the column’s other numbers. Use one mark throughout'
      : place(value, typed);
  }
  if (written.some((other) => other !== unit) && !(clock && written.length === 1))
    pass.origin.details.push(`Times are converted to ${unit}, with a year of 12 months or 365.25 days`);
  const example = clock && place(clock);
  if (typeof example === 'object')
    pass.origin.details.push(
      `${quoted(clockText)} is read as ${Number(inUnit(example.number).toPrecision(6))} ${unit}`.trim(),
    );
  const readCell = once(readText);
  return {
    unit,
    inUnit,
    read(cell, typed) {
      if (typeof cell === 'number') return values.size === 0 ? { number: cell } : place({ number: cell });
      return typed ? readText(cell, true) : readCell(cell);
    },
  };
}
