// Numbers that may stand for a missing value, since they are a usual code and lie far from the rest.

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

/** Whether the others are a short scale, and the code skips more points than are unused within it. It may be the commonest value. */
function jumpsOffScale(
  others: ReturnType<typeof describeOthers>,
  code: number,
  count: number,
  isRating: boolean,
): boolean {
  const { from, to, distinct, whole, repeats } = others;
  const [skipped, unused] = [code - to - 1, to - from + 1 - distinct];
  if (!whole || distinct < 3) return false;
  if (!isRating || from < 0 || to > 7)
    return count > 1 && skipped >= 2 && unused === 0 && (repeats >= 3 || (code === 9 && repeats > 1));
  const fillsOneToSeven = from === 1 && unused === 0 && repeats >= 3;
  return skipped - unused >= (count === 1 ? 3 : fillsOneToSeven && code === 9 ? 1 : 2);
}

function suspicion(lists: Float64Array[], code: number, count: number, isRating: boolean): Suspect | undefined {
  // Alone, a small code meets none of the signs, unless it is a rating.
  if (count === 1 && !(isRating && code === 9) && code >= -1 && code < 99) return undefined;
  const others = describeOthers(lists, code);
  const { from, to, size, distinct, step, spread, whole, repeats } = others;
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
    jumpsOffScale(others, code, count, isRating),
    count > 1 && long && gap > spread / 2,
    count > 2 && (long || code === -99) && count > 3 * repeats && count > size / 30 && distinct > 20 && spread > 50,
    Math.abs(code) >= 99 && gap > 3 * (to - from),
  ];
  return signs.includes(true) ? suspect : undefined;
}

const counts = new Int32Array(codeIn.length);

/** The usual codes that lie far from the other values of these lists, taken as one. */
export function suspectCodes(lists: Float64Array[], isRating = false): Suspect[] {
  const found: number[] = [];
  counts.fill(0);
  for (const list of lists)
    for (let i = 0; i < list.length; i++)
      if (isUsual(list[i]) && counts[slotOf(list[i])]++ === 0) found.push(list[i] + 0);
  return found.flatMap((code) => suspicion(lists, code, counts[slotOf(code)], isRating) ?? []);
}
