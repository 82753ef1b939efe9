import { limits } from '../../wasm/src/limits.ts';
import type { Method } from '../blocks/types.ts';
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

const UNPUBLISHED =
  'This question goes beyond that source, and no published table exists to check it against; it is checked by enumeration.';

export const NEXT_ONE: Next = { m: 1, r: 1 };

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

/** Of several groups: "the next values", or "the medians of each group’s next 25 values" */
export function nextOfEach({ m, r }: Next, of = values): string {
  if (m === 1) return `the next ${of.several}`;
  const rank = rankWords(r, m, of);
  return `the ${rank === 'median' ? 'medians' : rank} of each group’s next ${count(m)} ${of.several}`;
}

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

/** A count of so many has a table with a row for each. */
const MOST_FOLLOWED = 1_000_000;

/** For a question that is about the next one observation until the user asks for more. */
export const askHowMany = (form: Form, of: Observed, fallback = 1): number =>
  askFutureSize(form, { label: `Future ${of.several}, m`, fallback, most: MOST_FOLLOWED });

export function askNext(form: Form, label: string, of = values): Next {
  const m = askHowMany(form, of);
  return { m, r: m === 1 ? 1 : askRank(form, m, label, 'median', { of }) };
}

/** The rank that has the same place among another number of future observations. */
export const among = ({ m, r }: Next, size: number): Next => ({
  m: size,
  r: r === 1 ? 1 : r === m ? size : Math.min(size, Math.max(1, Math.round((r * (size + 1)) / (m + 1)))),
});

/** A published method, carried over to a question that its source leaves open. */
export const extended = (
  method: Method,
  { formulas, notation, event }: Pick<Method, 'formulas' | 'notation' | 'event'>,
): Method => ({
  ...method,
  summary: `${method.summary} ${UNPUBLISHED}`,
  event,
  formulas,
  notation,
});

/** The lower probability that a stated range must reach. */
export const askHolds = (form: Form): number =>
  form.rarely(() => form.share('holds', 'Lower probability of the range', 0.9));
