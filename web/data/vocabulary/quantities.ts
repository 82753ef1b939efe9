import { anyOf } from './words.ts';

const hoursIn = (
  [
    ['s|secs?|seconds?|sek(unden?)?', 1 / 3600, 'seconds'],
    ['min(ut\\w*|s)?', 1 / 60, 'minutes'],
    ['h|hrs?|hours?|std|stunden?|heures?|horas?|ч', 1, 'hours'],
    ['d|days?|tage?n?|j|jours?|dias?', 24, 'days'],
    ['w|wks?|weeks?|wochen?|semaines?|semanas?', 168, 'weeks'],
    ['mos?|mths?|months?|monate?n?|mois|mes(es)?', 730.5, 'months'],
    ['y|yrs?|years?|jahre?n?|ans?|anos?', 8766, 'years'],
  ] as const
).map(([words, hours, name]) => ({ test: anyOf(words), hours, name }));

/** The unit of time that a word stands for. */
export const durationIn = (word: string): { name: string; hours: number } | undefined =>
  hoursIn.find(({ test }) => test(word));

const prefixes: Record<string, number> = { p: 1e-12, n: 1e-9, µ: 1e-6, μ: 1e-6, u: 1e-6, mc: 1e-6, m: 1e-3, k: 1e3 };

/** What a unit measures, and its size. */
function unitOf(word: string): [string, number] | undefined {
  const time = durationIn(word);
  if (time) return ['time', time.hours];
  const [, prefix, base] = /^(mc|[pnµμumk])?((?:g|l|m|mol)(?:\/.+)?)$/.exec(word) ?? [];
  return base ? [base, prefixes[prefix] ?? 1] : undefined;
}

/** `<10` comes before `10-20`, which comes before `>20`. */
export function leadingNumber(key: string): number {
  const [, below, above, rest] =
    /^(?:(<=?|≤|under|below|less than)|(>=?|≥|over|above|more than))? ?(.*)$/su.exec(key) ?? [];
  return (
    Number.parseFloat(
      rest
        .replace('−', '-')
        .replace(/^(-?\d+),(\d\d?)\b/, '$1.$2')
        .replace(/,(?=\d{3}\b)/g, ''),
    ) + (below ? -1e-9 : above ? 1e-9 : 0)
  );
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
