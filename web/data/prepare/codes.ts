import type { TypedColumn, TypedTable } from '../../../wasm/src/table/storage/typed.ts';
import { parseNumber } from '../../../wasm/src/table/values/numbers.ts';
import { counted, listed, quoted } from '../../../wasm/src/wording.ts';
import { type Choices, type Code, withCodes } from '../choices.ts';
import { type Caution, DataFault, type Offer } from '../question.ts';
import { keyOf } from '../vocabulary/words.ts';

// Values that stand for a missing one: noticing them, and taking them out once the user has said so.

const runs = [
  8, 9, 77, 88, 97, 98, 99, 99.9, 99.99, 777, 888, 997, 998, 999, 999.9, 7777, 8888, 9998, 9999, 99999, 999999,
];
const usualCodes = [0, -1, -7, ...runs, ...runs.map((code) => -code)];

/** A hash table of the usual codes, as a `Set` takes too long over a million values. */
const codeIn = new Float64Array(1024).fill(Number.NaN);

function slotOf(value: number): number {
  let slot = Math.imul((value * 128) | 0, 0x9e3779b1) >>> 22;
  while (codeIn[slot] !== value && !Number.isNaN(codeIn[slot])) slot = (slot + 1) & 1023;
  return slot;
}

for (const code of usualCodes) codeIn[slotOf(code)] = code;

const leastFraction = Math.min(...runs.filter((code) => !Number.isInteger(code)));
const isUsual = (value: number): boolean =>
  (Math.abs(value) >= leastFraction || Math.trunc(value) === value) && codeIn[slotOf(value)] === value;

const MOST_SAMPLED = 5000;

export interface Suspect {
  code: number;
  count: number;
  /** The span of the other values. */
  from: number;
  to: number;
  /** A zero that stands a little apart, which is doubted only beside one that stands far apart. */
  weak: boolean;
}

/** The values other than a code, and other than the codes beside and beyond it. */
function describeOthers(lists: Float64Array[], code: number) {
  const isOther = (value: number): boolean =>
    Number.isFinite(value) && value !== code && !((code === 0 ? value < 0 : value / code >= 0.7) && isUsual(value));
  const stride = Math.ceil(lists.reduce((sum, { length }) => sum + length, 0) / MOST_SAMPLED);
  const sample: number[] = [];
  let [from, to, size] = [Infinity, -Infinity, 0];
  for (const list of lists) {
    for (let i = 0; i < list.length; i++) {
      const value = list[i];
      if (!isOther(value)) continue;
      if (value < from) from = value;
      if (value > to) to = value;
      if (size++ === sample.length * stride) sample.push(value);
    }
  }
  const sorted = Float64Array.from(sample).sort();
  const distinct = [...new Set(sorted)];
  const steps = distinct
    .slice(1, 10)
    .map((value, i) => value - distinct[i])
    .sort((a, b) => a - b);
  return {
    from,
    to,
    size,
    distinct: distinct.length,
    /** The usual step between the lowest values. */
    step: steps[steps.length >> 1],
    spread: sorted[Math.floor(sorted.length * 0.75)] - sorted[sorted.length >> 2],
    whole: distinct.every(Number.isInteger),
    /** How often a value occurs, on average. */
    repeats: (sorted.length * stride) / distinct.length,
  };
}

function suspicion(lists: Float64Array[], code: number, count: number): Suspect | undefined {
  // Alone, a small code meets none of the signs.
  if (count === 1 && code >= -1 && code < 99) return undefined;
  const { from, to, size, distinct, step, spread, whole, repeats } = describeOthers(lists, code);
  if (distinct < 2 || size < 4) return undefined;
  const gap = Math.max(from - code, code - to);
  const suspect = { code, count, from, to, weak: false };
  if (code === 0) {
    const apart = count > 1 && distinct >= 5 && from > 3 * step;
    return apart ? { ...suspect, weak: from < spread } : undefined;
  }
  if (code === -1)
    return count > 1 && distinct >= 5 && gap > 2 * step && from >= 0 && (from > 0 || !whole) ? suspect : undefined;
  const long = Math.abs(code) > 100;
  const signs = [
    code < 0 && from >= 0 && (count > 1 || code < -9 || gap > to - from),
    count > 1 && gap > Math.max(1.5 * spread, (to - from) / 2, 2.5 * step) && (Math.abs(code) > 9 || count < size / 3),
    // A short scale with no step left out, and then a jump.
    count > 1 && whole && distinct > 2 && distinct === to - from + 1 && repeats >= 3 && code >= to + 3 && count < size,
    count > 1 && long && gap > spread / 2,
    count > 2 && (long || code === -99) && count > 3 * repeats && count > size / 30 && distinct > 20 && spread > 50,
    Math.abs(code) >= 99 && gap > 3 * (to - from),
  ];
  return signs.includes(true) ? suspect : undefined;
}

const counts = new Int32Array(codeIn.length);

/** The usual codes that lie far from the other values of these lists, taken as one. */
export function suspectCodes(lists: Float64Array[]): Suspect[] {
  const found: number[] = [];
  counts.fill(0);
  for (const list of lists)
    for (let i = 0; i < list.length; i++)
      if (isUsual(list[i]) && counts[slotOf(list[i])]++ === 0) found.push(list[i] + 0);
  return found.flatMap((code) => suspicion(lists, code, counts[slotOf(code)]) ?? []);
}

const numberOf = (code: string): number => parseNumber(code, '.') ?? parseNumber(code, ',') ?? Number.NaN;

function blanked(column: TypedColumn, codes: string[]): TypedColumn {
  const [numbers, keys] = [new Set(codes.map(numberOf)), new Set(codes.map(keyOf))];
  const isCode = column.texts.map((text) => keys.has(keyOf(text)));
  const without = {
    ...column,
    numbers: column.numbers?.slice(),
    codes: column.codes?.slice(),
    written: column.written?.slice() ?? new Uint8Array(column.length),
  };
  const blank = (list: Float64Array | Int32Array | undefined, code: number, none: number): void => {
    for (let row = list?.indexOf(code) ?? -1; list && row >= 0; row = list.indexOf(code, row + 1)) {
      list[row] = none;
      without.written[row] = 1;
    }
  };
  for (const number of numbers) blank(without.numbers, number, Number.NaN);
  for (const [index, holds] of isCode.entries()) if (holds) blank(without.codes, index, -1);
  return without;
}

const lastBlanked = new WeakMap<TypedColumn, { codes: string; column: TypedColumn }>();

/** The table with the user's codes as missing values. A column stays the same object while its codes do. */
export function withoutCodes(table: TypedTable, all: Code[] = []): TypedTable {
  const columns = table.columns.map((column) => {
    const codes = all.filter((each) => each.missing && each.column === column.name).map(({ code }) => code);
    if (codes.length === 0) return column;
    if (lastBlanked.get(column)?.codes !== JSON.stringify(codes))
      lastBlanked.set(column, { codes: JSON.stringify(codes), column: blanked(column, codes) });
    return lastBlanked.get(column)?.column ?? column;
  });
  return { ...table, columns };
}

export const codeOffer = (
  label: string,
  choices: Choices,
  columns: string[],
  code: string,
  missing: boolean,
): Offer => ({
  label,
  choices: withCodes(
    choices,
    columns.map((column) => ({ column, code, missing })),
  ),
});

const lastSuspects = new WeakMap<TypedColumn, Suspect[]>();

function suspectsIn(pool: TypedColumn[]): Suspect[] {
  const find = (): Suspect[] => suspectCodes(pool.flatMap(({ numbers }) => (numbers ? [numbers] : [])));
  if (pool.length !== 1) return find();
  if (!lastSuspects.has(pool[0])) lastSuspects.set(pool[0], find());
  return lastSuspects.get(pool[0]) ?? [];
}

/** Asks about a code that the user has not spoken of. The columns of a pool measure one thing. */
export function checkCodes(
  pools: { columns: TypedColumn[]; measured: boolean }[],
  choices: Choices,
): Record<string, Caution> {
  const isOpen = (name: string, code: number): boolean =>
    !choices.codes?.some((each) => each.column === name && numberOf(each.code) === code);
  const found = pools.flatMap(({ columns, measured }) =>
    suspectsIn(columns)
      .filter(({ code }) => measured || code !== 0)
      .flatMap((suspect) =>
        columns.map(({ name, numbers }) => ({
          ...suspect,
          name,
          count: numbers?.filter((value) => value === suspect.code).length ?? 0,
        })),
      )
      .filter(({ name, code, count }) => count > 0 && isOpen(name, code)),
  );
  const code = found.find(({ weak }) => !weak)?.code;
  if (code === undefined) return {};
  const places = found.filter((each) => each.code === code);
  const names = places.map(({ name }) => name);
  const shown = String(code).replace('-', '−');
  const where = listed(
    places.map(({ name, count }) => `${counted(count, 'time')} in ${quoted(name)}`),
    6,
  );
  const asMissing = codeOffer(`${shown} means missing`, choices, names, String(code), true);
  if (choices.unasked)
    return {
      code: { text: `${shown} occurs ${where}, far from the other values, and counts as a value.`, offer: asMissing },
    };
  throw new DataFault(`Does ${shown} stand for a missing value? It occurs ${where}, far from the other values.`, {
    offers: [asMissing, codeOffer(`${shown} is a real value`, choices, names, String(code), false)],
    context: places.slice(0, 6).map(({ name, from, to }) => {
      const more = found.filter((each) => each.name === name && each.code !== code && !each.weak);
      const apart = more.length > 0 ? `, apart from ${listed(more.map((each) => String(each.code)))}` : '';
      return `${name}: the other values run from ${from} to ${to}${apart}`;
    }),
  });
}
