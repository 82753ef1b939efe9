import { parseEither } from '../../../wasm/src/table/values/numbers.ts';
import { timeUnitIn } from '../../../wasm/src/table/values/units.ts';
import { splitBound } from '../../../wasm/src/table/values/value.ts';

const prefixes: Record<string, number> = { p: 1e-12, n: 1e-9, µ: 1e-6, μ: 1e-6, u: 1e-6, mc: 1e-6, m: 1e-3, k: 1e3 };

/** What a unit measures, and its size. */
function unitOf(word: string): [string, number] | undefined {
  const time = timeUnitIn(word);
  if (time) return ['time', time.seconds];
  const [, prefix, base] = /^(mc|[pnµμumk])?((?:g|l|m|mol)(?:\/.+)?)$/.exec(word) ?? [];
  return base ? [base, prefixes[prefix] ?? 1] : undefined;
}

const numberAtStart = /^[+−-]?(?:\d+(?:,\d{3}\b)*|(?=\.\d))(?:[.,]\d+)?(?:e[+-]?\d+)?/;

/** `<10` comes before `10-20`, which comes before `>20`. */
export function leadingNumber(key: string): number {
  const [rest, bound] = splitBound(key);
  const number = parseEither(numberAtStart.exec(rest)?.[0] ?? '') ?? Number.NaN;
  return number + (!bound || bound.form === 'mark' ? 0 : bound.below ? -1e-9 : 1e-9);
}

/** The word after the number or range: `mg` in `10-20 mg daily`. */
const wordAfter = (key: string): string =>
  /^\D*[\d.,]+(?: ?(?:[-–]|to|bis|a) ?[\d.,]+)?\+? ?(?!(?:and|or|und|plus)\b)(\p{L}[\p{L}/]*)/u.exec(key)?.[1] ?? '';

/** The size of each label that starts with a number, so that 30 min comes before 2 h. NaN where units cannot be compared. */
export function magnitudesOf(keys: string[]): number[] {
  const numbers = keys.map(leadingNumber);
  const words = keys.map((key, i) => (numbers[i] === 0 ? '' : wordAfter(key)));
  const used = [...new Set(words.filter(Boolean))];
  if (used.length < 2) return numbers;
  const units = used.map(unitOf);
  if (units.every((unit) => unit && unit[0] === units[0]?.[0]))
    return numbers.map((number, i) => number && number * (unitOf(words[i])?.[1] ?? Number.NaN));
  // `1 poor, 2 fair, 3 good` numbers its labels, and the words are no units.
  const numbersLabels = !units.some(Boolean) && Math.max(...numbers) - Math.min(...numbers) <= keys.length;
  return numbersLabels ? numbers : [Number.NaN];
}

/** `0, 1+, 2+, 3+` are grades, and `0, 1, 2, 3+` are counts whose last class is open. */
export function plusSignsIn(labels: string[]): 'grades' | 'lastClass' | undefined {
  if (!labels.every((label) => /^\d+( ?\+)?$/.test(label))) return undefined;
  const [marked, plain] = [true, false].map((plus) =>
    labels.filter((label) => label.endsWith('+') === plus).map((label) => Number.parseFloat(label)),
  );
  const least = Math.min(...marked);
  if (marked.length === 0 || plain.some((value) => value >= least)) return undefined;
  return marked.length === 1 ? 'lastClass' : Math.max(...marked) <= 4 ? 'grades' : undefined;
}
