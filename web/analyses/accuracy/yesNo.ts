import { factOf } from '../../blocks/facts.ts';
import type { Remark } from '../../blocks/types.ts';
import { probability, range, span } from '../../ui/format.ts';
import { between, NOT_A_CONFIDENCE_INTERVAL, remarks } from '../phrases.ts';
import type { Finding } from '../types.ts';
import type { Cut, Roc } from './binaryTest.ts';
import { type Measured, measureFacts, prevalenceNote } from './measures.ts';

/** A test with two results is judged by its sensitivity and specificity. Its AUC is only their mean. */
export function yesNoAnswer(
  measured: Measured,
  name: string,
  { sensitivity, specificity }: Cut,
  { auc, delong }: Roc,
  stance: Remark[],
): Finding {
  const [well, ill] = measured.names;
  return {
    sentence: [
      `The probability that the next ${name && `${name} `}result for ${ill} is positive is `,
      ...between(sensitivity),
      `, and that the next for ${well} is negative, `,
      ...between(specificity),
      '.',
    ],
    facts: [
      ...measureFacts(measured, 4),
      factOf('AUC', {
        Empirical: probability(auc.empirical),
        'NPI range': range(auc, [0.5]),
        ...(delong && { '95% CI': span(delong) }),
      }),
    ],
    remarks: remarks(
      ...stance,
      prevalenceNote(measured),
      NOT_A_CONFIDENCE_INTERVAL,
      delong && 'The AUC’s interval is DeLong’s.',
    ),
  };
}
