import type { DecimalMark } from '../types.ts';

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
  // Most words are ruled out by their first letter, which is not that of infinity.
  if (text.length > 400 || /^[a-hj-z]/i.test(text)) return undefined;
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

export const otherMark = (decimal: DecimalMark): DecimalMark => (decimal === '.' ? ',' : '.');

/** The same by either decimal mark. `decimal` decides where both would do. */
export const parseEither = (text: string, decimal: DecimalMark = '.'): number | undefined =>
  parseNumber(text, decimal) ?? parseNumber(text, otherMark(decimal));

/** The least power of ten, from `least`, that makes both numbers whole, as they are written. It is 0 past 15 digits. */
export function decimalScale(a: number, b: number, least = 1): number {
  const size = Math.max(Math.abs(a), Math.abs(b));
  for (let scale = least; scale <= 1e22 && size * scale < 1e15; scale *= 10)
    if (Math.round(a * scale) / scale === a && Math.round(b * scale) / scale === b) return scale;
  return 0;
}

/** a − b in the decimals that they are written with, so that 0.3 − 0.1 is 0.2. Past 15 digits they are taken as they are. */
export function difference(a: number, b: number): number {
  const scale = decimalScale(a, b);
  return scale ? (Math.round(a * scale) - Math.round(b * scale)) / scale : a - b;
}

/** Without the error that a product or a quotient leaves in the last digits. */
export const rounded = (value: number): number => Number(value.toPrecision(12));
