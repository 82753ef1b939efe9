import { type FigureBlock, factOf, type Remark, type Remarks } from '../../blocks/types.ts';
import { ci, probability, range, span } from '../../ui/format.ts';
import { sharesFigure } from '../dataFigure.ts';
import { between, caution, NOT_A_CONFIDENCE_INTERVAL, standing } from '../phrases.ts';
import type { Finding } from '../types.ts';
import type { Cut, Roc } from './binaryTest.ts';
import { type Measured, measureFacts, prevalenceNote } from './measures.ts';
import type { Study } from './study.ts';

/** Four whole numbers in a square may be a 2×2 table that has lost its labels. */
export const likeCounts = ({ markers: [{ name, groups }] }: Study): Remark | false =>
  name === '' &&
  groups.length === 2 &&
  groups.every((values) => values.length === 2 && values.every((value) => Number.isInteger(value) && value >= 0)) &&
  caution(
    'These four numbers are taken as results. If they are the counts of a 2×2 table, start the rows with “Positive” and “Negative”, and name the columns “Disease” and “No disease”.',
  );

/** A test with two results is judged by its sensitivity and specificity. Its AUC is only their mean. */
export function yesNoAnswer(
  measured: Measured,
  name: string,
  { sensitivity, specificity }: Cut,
  { auc, delong }: Roc,
  remarks: Remarks,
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
        ...(delong && { [ci()]: span(delong) }),
      }),
    ],
    remarks: {
      ...remarks,
      prevalence: prevalenceNote(measured),
      notConfidence: standing(NOT_A_CONFIDENCE_INTERVAL),
      delong: delong && standing('The AUC’s interval is DeLong’s.'),
    },
  };
}

/** The share of each of the two results in each group. */
export const resultsFigure = (
  { names, accuracy: { counts } }: Measured,
  column: string,
  categories: string[],
): FigureBlock =>
  sharesFigure({
    names,
    column,
    categories,
    counts: [
      [counts.trueNegatives, counts.falsePositives],
      [counts.falseNegatives, counts.truePositives],
    ],
  });
