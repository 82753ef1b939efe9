import type { Cell, DecimalMark } from '../types.ts';

const missingWords = new Set([
  '',
  'NA',
  'na',
  'N/A',
  'n/a',
  'N/a',
  'n.a.',
  'NaN',
  'nan',
  'NAN',
  '#N/A',
  '<NA>',
  'NULL',
  'null',
  '.',
  '-',
  '–',
  '—',
  '−',
]);

const plain = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?$/i;

function dressed(mark: string, thousands: string): RegExp {
  const whole = `\\d*|[1-9]\\d{0,2}(?<mark>[${thousands}'’\\s])\\d{3}(?:\\k<mark>\\d{3})*`;
  return new RegExp(
    `^(?<sign>[+-]?)(?<whole>${whole})(?:[${mark}](?<part>\\d+))?(?:e(?<power>[+-]?\\d+))?(?<percent>\\s?%)?$`,
    'i',
  );
}

const patterns = { '.': dressed('.', ','), ',': dressed(',', '.') };

/** The number that trimmed text stands for, if any. */
export function parseNumber(text: string, decimal: DecimalMark): number | undefined {
  if (text.length > 400) return undefined;
  let value = decimal === '.' && plain.test(text) ? Number(text) : undefined;
  if (value === undefined) {
    const signed = text.replace(/[−–‐‑‒﹣]/g, '-').replace(/[％-９]/g, (wide) => wide.normalize('NFKC'));
    if (/^[+-]?(inf|infinity|∞)$/i.test(signed)) return signed[0] === '-' ? -Infinity : Infinity;
    const { sign, whole, part = '', power = '0', percent } = patterns[decimal].exec(signed)?.groups ?? {};
    if (!whole && !part) return undefined;
    value = Number(`${sign}${whole.replace(/\D/g, '')}.${part}0e${Number(power) - (percent ? 2 : 0)}`);
  }
  return Number.isFinite(value) ? value : undefined;
}

export const textOf = (cell: Cell | undefined): string => String(cell ?? '').trim();

export const isBlank = (cell: Cell | undefined): boolean => typeof cell !== 'number' && !cell?.trim();

export const isMissing = (cell: Cell | undefined): boolean => missingWords.has(textOf(cell));

/** A number by either decimal mark. */
export const isNumber = (cell: Cell | undefined): boolean =>
  (parseNumber(textOf(cell), '.') ?? parseNumber(textOf(cell), ',')) !== undefined;

/** A value that is only known to lie beyond another, such as `<0.01`. */
export interface Limit {
  value: number;
  below: boolean;
  /** It may equal `value`. */
  closed: boolean;
}

export function limitOf(text: string, decimal: DecimalMark): Limit | undefined {
  const [, sign, number] = /^([<>]=?|[≤≥])\s?(.+)$/.exec(text) ?? [];
  const value = sign && (parseNumber(number, decimal) ?? parseNumber(number, decimal === '.' ? ',' : '.'));
  return typeof value === 'number'
    ? { value, below: '<≤'.includes(sign[0]), closed: sign !== '<' && sign !== '>' }
    : undefined;
}

/** A count as papers print it: `12 (30%)`, `12/40 (30.0)`. */
export const countWithShare = /^(\d+(?: ?\/ ?\d+)?) ?\([\d.,]+ ?%?\)$/;

/** A number, or something meant as one: `<0.01`, `43/181`, `12.3a`. */
export const isNumberLike = (cell: Cell | undefined): boolean =>
  isNumber(cell) ||
  countWithShare.test(textOf(cell)) ||
  limitOf(textOf(cell), '.') !== undefined ||
  /^(?:\d+\s?\/\s?\d+|[+−-]?\d*[.,]\d+\S{1,2})$/.test(textOf(cell).slice(0, 60));

/** A censored time, `12+` or `12*`, or else a grade or the last class of a count. */
export const isMarked = (cell: Cell | undefined): boolean => /^\d+ ?[+*]$/.test(textOf(cell));

/** What a column of numbers can hold, other than a blank. */
export const isValue = (cell: Cell | undefined): boolean =>
  !isBlank(cell) && (isMissing(cell) || isNumberLike(cell) || isMarked(cell));
