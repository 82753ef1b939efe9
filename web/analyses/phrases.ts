import type { Bounds } from '../../wasm/src/index.ts';
import { listed } from '../../wasm/src/wording.ts';
import type { Remark, Rich } from '../blocks/types.ts';
import type { Action } from '../data/question.ts';
import { bothEnds, isPrecise } from '../ui/format.ts';

type Parts = Exclude<Rich, string>;

/** "between 0.5 and 0.9", with digits enough to keep each end on its side of any of `levels`. */
export function between(bounds: Bounds, levels?: number[]): Parts {
  const [lower, upper] = bothEnds(bounds, levels);
  return isPrecise(bounds) ? [{ strong: lower }] : ['between ', { strong: lower }, ' and ', { strong: upper }];
}

/** The heart of most answers. */
export const probabilityThat = <Of extends Bounds>(
  event: string,
  of: Of,
  levels?: number[],
): { sentence: Parts; subject: string; of: Of } => ({
  subject: `The probability that ${event}`,
  sentence: [`The probability that ${event} is `, ...between(of, levels), '.'],
  of,
});

export const precisely = (value: number): Bounds => ({ lower: value, upper: value });

export const caution = (text: Rich, action?: Action): Remark => ({ text, tone: 'caution', action });

/** What holds whatever the data. It is one fold away on the page, and whole in the report. */
export const standing = (text: string): Remark => ({ text, tone: 'standing' });

/** What ties do to an event such as "above". */
export const tiesRemark = (strict: string, weak: string): Remark =>
  standing(`Where groups tie, the lower value is for ${strict}, and the upper for ${weak}.`);

export const tiesToward = (side: 'above' | 'below'): Remark =>
  tiesRemark(`“${side}”`, side === 'above' ? '“at least as high”' : '“at least as low”');

export const NOT_A_CONFIDENCE_INTERVAL =
  'NPI ranges are about the next results; only confidence intervals are about the population.';

export const CORRECTED =
  '† A count is 0, so the interval of a ratio is computed with ½ added to all four counts, and then extended to 0 if the ratio’s numerator is 0, and to ∞ if its denominator is.';

/** "A, B and C", from things that have names. */
export function listedNames(items: { name: string }[], most?: number): string {
  const names = items.map(({ name }) => name);
  return listed(names, most);
}

/** "A, B or C" */
export const anyOf = (items: string[]): string => listed(items, Infinity, items.length, 'or');

/** The summary of most methods. */
export const methodSummary = (what: string, source: string): string =>
  `These are lower and upper probabilities by nonparametric predictive inference for ${what} (${source}); they are not a confidence interval.`;
