import type { Cell, DecimalMark } from '../types.ts';
import { parseEither, rounded } from './numbers.ts';
import { type TimeUnit, timeUnitIn } from './units.ts';

// The grammar of a value, in a cell or in an option that is typed.

const missingWords = new Set(['', ...'NA na N/A n/a N/a n.a. NaN nan NAN #N/A <NA> NULL null . - – — −'.split(' ')]);

export const textOf = (cell: Cell | undefined): string => String(cell ?? '').trim();

export const isBlank = (cell: Cell | undefined): boolean => typeof cell !== 'number' && !cell?.trim();

export const isMissing = (cell: Cell | undefined): boolean => missingWords.has(textOf(cell));

export const isNumber = (cell: Cell | undefined): boolean => parseEither(textOf(cell)) !== undefined;

/** What makes a number one end of a range: `<5` has a sign, `12+` a mark, and `at least 5` words. */
export interface Bound {
  form: 'sign' | 'mark' | 'words';
  below: boolean;
  /** The number itself is not in the range. */
  open: boolean;
}

export interface Value {
  /** Of a duration with a unit, its seconds. */
  number: number;
  bound?: Bound;
  /** Of a duration: the last unit that it names, or the hours of `24:38:00`. */
  unit?: TimeUnit;
  /** It has colons. Without a unit it is like `24:38`, in hours or in minutes, and `number` counts its sixtieths. */
  isClock?: boolean;
}

const bounds: [RegExp, Bound][] = [
  [/^(?:<=|≤)(.+)/, { form: 'sign', below: true, open: false }],
  [/^(?:>=|≥)(.+)/, { form: 'sign', below: false, open: false }],
  [/^<(.+)/, { form: 'sign', below: true, open: true }],
  [/^>(.+)/, { form: 'sign', below: false, open: true }],
  [/^(.+)[+*]$|^(.*\d)\+( ?\p{L}.*)/u, { form: 'mark', below: false, open: false }],
  [/^(?:below|under|less than|fewer than)(.+)/i, { form: 'words', below: true, open: true }],
  [/^(?:above|over|more than)(.+)/i, { form: 'words', below: false, open: true }],
  [/^at most(.+)|^(.+) or (?:less|fewer)$/i, { form: 'words', below: true, open: false }],
  [/^at least(.+)|^(.+) or more$/i, { form: 'words', below: false, open: false }],
];

/** One quick test spares most texts the others. */
const mayBeBound = /[<>≤≥+* ]|^[abou]/i;

/** The text without what makes it a bound, and that bound. */
export function splitBound(text: string): [amount: string, bound?: Bound] {
  const [pattern, bound] = (mayBeBound.test(text) && bounds.find(([each]) => each.test(text))) || [];
  return [(pattern?.exec(text)?.slice(1).join('') ?? text).trim(), bound];
}

const amounts = /(\d[\d.,]*) ?(\p{L}+)\.?,? ?/gu;

/** `3 months`, `1 year 6 months`, `24:38:00` or `24:38`. */
function durationOf(text: string, decimal: DecimalMark): Value | undefined {
  const clock = /^\d+(:[0-5]\d){1,2}([.,]\d+)?$/.test(text) ? text.replace(',', '.').split(':').map(Number) : undefined;
  if (clock) {
    const number = Number(clock.reduce((sum, part) => 60 * sum + part).toFixed(6));
    return { number, unit: clock.length > 2 ? timeUnitIn('hours') : undefined, isClock: true };
  }
  if (!/^\d/.test(text) || text.replace(amounts, '') !== '') return undefined;
  const value: Value = { number: 0 };
  for (const [, amount, word] of text.matchAll(amounts)) {
    value.unit = timeUnitIn(word);
    value.number += (parseEither(amount, decimal) ?? Number.NaN) * (value.unit?.seconds ?? Number.NaN);
  }
  return Number.isNaN(value.number) ? undefined : { ...value, number: rounded(value.number) };
}

/** A number or a duration, which may be a bound. */
export function parseValue(text: string, decimal: DecimalMark = '.'): Value | undefined {
  if (text.length > 400) return undefined;
  const [amount, bound] = splitBound(text.trim());
  const number = parseEither(amount, decimal);
  const value = number === undefined ? durationOf(amount, decimal) : { number };
  return value && { ...value, bound };
}

/** The bound of a detection limit such as `<0.01`, if the text is one. */
export function limitIn(text: string): Bound | undefined {
  const [amount, bound] = splitBound(text);
  return bound?.form === 'sign' && isNumber(amount) ? bound : undefined;
}

/** A censored time, `12+` or `12*`, or else a grade or the last class of a count. */
export function isMarked(cell: Cell | undefined): boolean {
  const [amount, bound] = splitBound(textOf(cell));
  return bound?.form === 'mark' && isNumber(amount);
}

/** A count as papers print it: `12 (30%)`, `12/40 (30.0)`. */
export const countWithShare = /^(\d+(?: ?\/ ?\d+)?) ?\([\d.,]+ ?%?\)$/;

/** Events and trials: `43/181`, `43 of 181`. */
export const fraction = /^(\d+)\s*(?:\/|of)\s*(\d+)$/;

/** A number, or something meant as one: `<0.01`, `43/181`, `12.3a`. */
export const isNumberLike = (cell: Cell | undefined): boolean =>
  isNumber(cell) ||
  countWithShare.test(textOf(cell)) ||
  limitIn(textOf(cell)) !== undefined ||
  /^(?:\d+\s?\/\s?\d+|[+−-]?\d*[.,]\d+\S{1,2})$/.test(textOf(cell).slice(0, 60));

/** What a column of numbers can hold, other than a blank. */
export const isValue = (cell: Cell | undefined): boolean =>
  !isBlank(cell) && (isMissing(cell) || isNumberLike(cell) || isMarked(cell));
