import { limits } from '../../wasm/src/limits.ts';
import { count, nth } from '../ui/format.ts';
import type { Form } from './form.ts';
import { anywhere } from './options.ts';

// How many future observations a question is about, and which of them. Every analysis asks it in the same way.

/** The r-th smallest of the next m. */
export interface Next {
  m: number;
  r: number;
}

/** What is observed, and the words for the two ends of its scale. */
export interface Observed {
  one: string;
  several: string;
  low: string;
  high: string;
}

export const values: Observed = { one: 'value', several: 'values', low: 'smallest', high: 'largest' };
export const ratings: Observed = { one: 'rating', several: 'ratings', low: 'lowest', high: 'highest' };
export const lifetimes: Observed = { one: 'lifetime', several: 'lifetimes', low: 'shortest', high: 'longest' };

export const nextOptions = anywhere('m', 'rank', 'r');

export function askFutureSize(
  form: Form,
  { key = 'm', label = 'Future values, m', fallback = 25, least = 1, most = limits.futureValues as number } = {},
): number {
  return form.whole(key, label, fallback, least, most);
}

/** With an even m there are two middle values, and this is the lower. */
export const namedRanks = (m: number): Record<'smallest' | 'median' | 'largest', number> => ({
  smallest: 1,
  median: Math.ceil(m / 2),
  largest: m,
});

export function rankWords(r: number, m: number, { low, high } = values): string {
  if (r === 1 || r === m) return r === 1 ? low : high;
  return 2 * r === m + 1 ? 'median' : `${nth(r)} ${low}`;
}

/** "the next value", or "the median of the next 25 values" */
export const nextOf = ({ m, r }: Next, of = values): string =>
  m === 1 ? `the next ${of.one}` : `the ${rankWords(r, m, of)} of the next ${count(m)} ${of.several}`;

export function askRank(
  form: Form,
  m: number,
  label: string,
  fallback: 'smallest' | 'median' | 'largest',
  { letter = 'r', of = values }: { letter?: 'r' | 's'; of?: Observed } = {},
): number {
  const options = {
    smallest: `The ${of.low}`,
    median: m % 2 === 1 ? 'The median' : 'The lower median',
    largest: `The ${of.high}`,
    other: `The ${letter}-th ${of.low}`,
  };
  const chosen = form.select(letter === 'r' ? 'rank' : 'secondRank', label, options, fallback);
  return chosen === 'other'
    ? form.whole(letter, `Rank, ${letter}`, namedRanks(m)[fallback], 1, m)
    : namedRanks(m)[chosen];
}

/** For a question that is about the next one observation until the user asks for more. */
export function askNext(form: Form, label: string, of = values, most?: number): Next {
  const m = askFutureSize(form, { label: `Future ${of.several}, m`, fallback: 1, most });
  return { m, r: m === 1 ? 1 : askRank(form, m, label, 'median', { of }) };
}
