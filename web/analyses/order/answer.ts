import type { GeneralOrderingResult } from '../../../wasm/src/index.ts';
import type { FigureBlock, Remark } from '../../blocks/types.ts';
import type { Action } from '../../data/question.ts';
import { range, span } from '../../ui/format.ts';
import { caution, probabilityThat, tiesRemark } from '../phrases.ts';
import type { Finding, Repeat } from '../types.ts';

export const NOT_EXACT = 'Not exact: the search reached its work limit, so these are safe outer limits.';

export const budgetRemark = ({ exact, range: within }: GeneralOrderingResult): Remark | false =>
  !exact &&
  caution([
    { strong: 'Not exact.' },
    ` The search reached its work limit, so these are safe outer limits. The true lower probability is certain to lie in ${span(within.lower)}, and the true upper in ${span(within.upper)}.`,
  ]);

/** The caveat stands in the sentence itself, so that it goes wherever that is copied. */
export function orderSentence(
  event: string,
  { probability, exact, chance }: GeneralOrderingResult,
): Pick<Finding, 'sentence' | 'subject' | 'of'> {
  const { sentence, ...rest } = probabilityThat(event, probability, chance === null ? [] : [chance]);
  return { ...rest, sentence: exact ? sentence : sentence.with(-1, ' (outer limits, not exact).') };
}

export const asRepeat = ({ probability, exact }: GeneralOrderingResult): Repeat => ({
  ...probability,
  note: exact ? undefined : NOT_EXACT,
});

/** What every order answers, whatever its data. `lean` is below 0 if the data run against it. */
export function orderFinding(event: string, result: GeneralOrderingResult, lean: number, opposite: Action): Finding {
  return {
    ...orderSentence(event, result),
    marks: result.chance === null ? [] : [{ label: 'Chance', value: result.chance }],
    remarks: {
      notExact: budgetRemark(result),
      againstOrder:
        lean < 0 &&
        caution(
          'These data run against this order. One that is chosen after seeing them flatters its probability.',
          opposite,
        ),
      ties: result.tied && tiesRemark('a strict order', '“at least as high”'),
    },
  };
}

/** For the main chart. */
export const orderCaption = (result: GeneralOrderingResult): Pick<FigureBlock, 'keyFigures' | 'caveats'> => ({
  keyFigures: `Probability of the order ${range(result.probability, result.chance === null ? [] : [result.chance])}`,
  caveats: { notExact: !result.exact && NOT_EXACT },
});
