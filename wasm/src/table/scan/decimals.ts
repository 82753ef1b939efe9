// From decimal digits to the nearest double, as `Number` rounds. NaN means that only `Number` can tell.

/** The powers of ten that a double holds exactly. */
const powers = Float64Array.from({ length: 23 }, (_, n) => Number(`1e${n}`));

/** Both operands are exact, so the one operation rounds correctly (Clinger 1990). */
export function scaled(whole: number, power: number): number {
  if (whole > Number.MAX_SAFE_INTEGER || power < -22 || power > 22) return Number.NaN;
  return power < 0 ? whole / powers[-power] : whole * powers[power];
}

/** Exactly a · b − product, where product is a · b rounded (Dekker 1971). */
function productError(a: number, b: number, product: number): number {
  const splitA = 134_217_729 * a;
  const splitB = 134_217_729 * b;
  const highA = splitA - (splitA - a);
  const highB = splitB - (splitB - b);
  return highA * highB - product + highA * (b - highB) + (a - highA) * highB + (a - highA) * (b - highB);
}

/**
 * The same for up to 22 digits, which may have a mark among them. They are held exactly as a sum of two doubles, and the
 * remainder of the division is exact too. So the correction is right to 2⁻⁵² of itself, which settles the rounding
 * unless the number lies all but halfway between two doubles.
 */
export function scaledLong(bytes: Uint8Array, from: number, to: number, power: number): number {
  let high = 0;
  let low = 0;
  let lowDigits = 0;
  for (let at = from; at < to; at++) {
    const digit = bytes[at] - 48;
    if (digit < 0) continue;
    if (high < 1e14) high = high * 10 + digit;
    else {
      low = low * 10 + digit;
      lowDigits++;
    }
  }
  if (lowDigits > 7 || power > 0 || power < -22) return Number.NaN;
  const divisor = powers[0 - power];
  const head = high * powers[lowDigits];
  const tail = productError(high, powers[lowDigits], head) + low;
  const quotient = head / divisor;
  const product = quotient * divisor;
  const correction = (head - product - productError(quotient, divisor, product) + tail) / divisor;
  const value = quotient + correction * (1 + 1e-12);
  return value === quotient + correction * (1 - 1e-12) ? value : Number.NaN;
}
