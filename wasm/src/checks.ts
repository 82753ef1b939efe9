import { NpiError, type NpiErrorCode } from './error.ts';
import { limits } from './limits.ts';
import { grouped } from './wording.ts';

/** Returns the value in the form that the bindings read, or throws. `path` is like `groups[2].trials`. */
export type Check = (value: unknown, path: string) => unknown;

/** One check for the arguments of each call. */
export type Checks<Calls> = Record<keyof Calls, Check>;

export function refuse(path: string, fault: string, code: NpiErrorCode = 'invalid'): never {
  const argument = path.split(/[.[]/)[0] || 'arguments';
  throw new NpiError(code, argument, `${path || 'The argument'} ${fault}.`);
}

export const number: Check = (value, path) =>
  typeof value === 'number' && !Number.isNaN(value) ? value : refuse(path, 'must be a number');

export const finite: Check = (value, path) =>
  Number.isFinite(value) ? value : refuse(path, 'must be a finite number');

export const boolean: Check = (value, path) =>
  typeof value === 'boolean' ? value : refuse(path, 'must be true or false');

export const whole =
  (most: number): Check =>
  (value, path) => {
    if (typeof value !== 'number' || !Number.isInteger(value) || value < 0)
      refuse(path, 'must be a whole number, 0 or more');
    return value <= most ? value : refuse(path, `can be ${grouped(most)} at most`, 'limit');
  };

export const oneOf =
  (...words: string[]): Check =>
  (value, path) =>
    words.includes(value as string) ? value : refuse(path, `must be ${words.map((word) => `'${word}'`).join(' or ')}`);

export const optional =
  (check: Check): Check =>
  (value, path) =>
    value === undefined ? undefined : check(value, path);

function lengthOf(value: unknown): number | undefined {
  const isList = Array.isArray(value) || (ArrayBuffer.isView(value) && 'length' in value);
  return isList ? (value as ArrayLike<unknown>).length : undefined;
}

function items(value: unknown, path: string, most: number): ArrayLike<unknown> {
  const length = lengthOf(value) ?? refuse(path, 'must be a list');
  if (length > most) refuse(path, `can hold ${grouped(most)} items at most, not ${grouped(length)}`, 'limit');
  return value as ArrayLike<unknown>;
}

export const list =
  (check: Check, most: number): Check =>
  (value, path) =>
    Array.from(items(value, path, most), (item, i) => check(item, `${path}[${i}]`));

/** The core looks for NaN in a Float64Array, so a sample in that form is passed on as it is. */
export const sample =
  (most: number = limits.values): Check =>
  (value, path) => {
    const source = items(value, path, most);
    if (source instanceof Float64Array) return source;
    const copy = new Float64Array(source.length);
    for (let i = 0; i < copy.length; i++) {
      const item = source[i];
      copy[i] =
        typeof item === 'number' && !Number.isNaN(item)
          ? item
          : refuse(`${path}[${i}]`, 'must be a number; leave missing values out');
    }
    return copy;
  };

export const wholes =
  (largest: number, most: number): Check =>
  (value, path) => {
    const numbers = sample(most)(value, path) as Float64Array;
    const bad = numbers.findIndex((item) => !(Number.isInteger(item) && item >= 0 && item <= largest));
    if (bad >= 0) whole(largest)(numbers[bad], `${path}[${bad}]`);
    return numbers;
  };

export const oneOrList =
  (one: Check, many: Check): Check =>
  (value, path) =>
    (typeof value === 'object' ? many : one)(value, path);

export const pair =
  (first: Check, second: Check): Check =>
  (value, path) => {
    if (lengthOf(value) !== 2) refuse(path, 'must be a list of two');
    const both = value as ArrayLike<unknown>;
    return Float64Array.of(first(both[0], `${path}[0]`) as number, second(both[1], `${path}[1]`) as number);
  };

/** The numbers in a list, a list of lists, or a list of objects that hold lists. */
function countNumbers(value: unknown, depth: number): number {
  if (typeof value !== 'object' || value === null) return 0;
  const length = lengthOf(value);
  if (length !== undefined && typeof (value as unknown[])[0] !== 'object') return length;
  if (depth === 0 || (length ?? 0) > limits.listItems) return 0;
  return Object.values(value).reduce((sum: number, item) => sum + countNumbers(item, depth - 1), 0);
}

/** Limits the numbers under `keys` of an argument object, all together. */
export const atMostInAll =
  (most: number, keys: [string, ...string[]], check: Check): Check =>
  (value, path) => {
    const total = keys.reduce((sum, key) => sum + countNumbers((value as Record<string, unknown>)?.[key], 2), 0);
    if (total > most) {
      throw new NpiError('limit', keys[0], `This takes ${grouped(most)} values at most, not ${grouped(total)}.`);
    }
    return check(value, path);
  };

export const record =
  (fields: Record<string, Check>): Check =>
  (value, path) => {
    const known = Object.keys(fields);
    if (typeof value !== 'object' || value === null || lengthOf(value) !== undefined) {
      refuse(path, `must be an object with ${known.join(', ')}`);
    }
    const pathTo = (key: string): string => (path ? `${path}.${key}` : key);
    const unknown = Object.keys(value).find((key) => !known.includes(key));
    if (unknown !== undefined) refuse(pathTo(unknown), `is not known here; use ${known.join(', ')}`, 'unknownKey');
    const given = value as Record<string, unknown>;
    return Object.fromEntries(Object.entries(fields).map(([key, check]) => [key, check(given[key], pathTo(key))]));
  };

/** Arguments whose samples, under `keys`, together stay within the limit on values. */
export const withSamples = (keys: [string, ...string[]], fields: Record<string, Check>): Check =>
  atMostInAll(limits.values, keys, record(fields));

/** Arguments with `groups`, a list of samples. */
export const withGroups = (mostGroups: number, fields: Record<string, Check> = {}): Check =>
  withSamples(['groups'], { groups: list(sample(), mostGroups), ...fields });

export const count = whole(limits.count);
export const counts = wholes(limits.count, limits.categories);
export const futureSize = whole(limits.futureValues);
export const perGroup = oneOrList(futureSize, wholes(limits.futureValues, limits.comparedGroups));
export const ranks = { m: optional(perGroup), r: optional(perGroup) };
