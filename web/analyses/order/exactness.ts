import type { OrderingResult } from '../../../wasm/src/index.ts';
import type { Remark } from '../../blocks/types.ts';
import { span } from '../../ui/format.ts';
import { caution, probabilityThat } from '../phrases.ts';
import type { Finding, Repeat } from '../types.ts';

export const NOT_EXACT = 'Not exact: the search reached its work limit, so these are safe outer limits.';

export const budgetRemark = ({ exact, range }: OrderingResult): Remark | false =>
  !exact &&
  caution([
    { strong: 'Not exact.' },
    ` The search reached its work limit, so these are safe outer limits. The true lower probability is certain to lie in ${span(range.lower)}, and the true upper in ${span(range.upper)}.`,
  ]);

/** The caveat stands in the sentence itself, so that it goes wherever that is copied. */
export function orderSentence(
  event: string,
  { probability, exact, chance }: OrderingResult,
): Pick<Finding, 'sentence' | 'subject' | 'of'> {
  const { sentence, ...rest } = probabilityThat(event, probability, [chance]);
  return { ...rest, sentence: exact ? sentence : sentence.with(-1, ' (outer limits, not exact).') };
}

export const asRepeat = ({ probability, exact }: OrderingResult): Repeat => ({
  ...probability,
  note: exact ? undefined : NOT_EXACT,
});
