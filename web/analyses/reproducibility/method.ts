import type { RepeatedTest } from '../../../wasm/src/index.ts';
import type { Method } from '../../blocks/types.ts';

const general = {
  summary:
    'These are lower and upper reproducibility probabilities by nonparametric predictive inference (Coolen and Bin Himd, 2014); they are not a confidence interval.',
  event:
    'A repeat of the experiment, with the same sample sizes and the same test, reaches the same conclusion: significant again, or again not. In a two-sided test, significant the other way counts too.',
  formulas: [
    tex`\underline{P}(\text{significant}) = P(H \le c_1) + P(L \ge c_2)`,
    tex`\overline{P}(\text{significant}) = P(L \le c_1) + P(H \ge c_2) - P(L \le c_1,\ H \ge c_2)`,
  ],
  cites: ['reproducibility'],
  furtherReading: ['hill'],
} satisfies Partial<Method>;

const ORDERINGS =
  'The n values of a sample make n + 1 intervals, and all C(2n, n) ways to share n future values among them are equally likely. Each such ordering lets the repeat’s statistic be anything from some L to some H. The repeat is significant at c₁ or below, and at c₂ or above. The bounds for “not significant” are 1 minus these.';

const checked = (what: string): string =>
  `${what} are this program’s own: they were checked against full enumeration, and against no published figure.`;

const ZEROS = 'Zero differences are dropped.';

const ofRanks = (zeros: string[], tie: string): Pick<Method, 'notation' | 'ties'> => ({
  notation: `${ORDERINGS} A two-sided test takes the last term as 0, which makes one bound cautious. Large samples have their orderings sampled, and a p-value from the normal approximation. ${checked('The counting method and the rules for ties and two sides')}`,
  ties: [
    'The original test gives ties their mid-ranks, and takes p from the exact permutation law given those ties, where much software approximates.',
    ...zeros,
    `The repeat has no ties. A tie between ${tie} counts against the event in the lower bound and for it in the upper, so ties widen the range, at worst to all of 0 to 1.`,
  ].join(' '),
});

const ofCounts = (own: string, ties: string): Pick<Method, 'notation' | 'ties'> => ({
  notation: `${ORDERINGS} ${checked(own)}`,
  ties,
});

const NO_TIES = 'Each outcome is yes or no, so there are no ties to break.';
const TWO_SIDES = 'The rules for two sides';

const byTest: Record<RepeatedTest['test'], Pick<Method, 'notation' | 'ties'>> = {
  rankSum: ofRanks([], 'the samples'),
  signedRank: ofRanks([ZEROS], 'a value and minus another'),
  sign: ofCounts(TWO_SIDES, `${ZEROS} The repeat has as many differences that are not 0.`),
  binomial: ofCounts(TWO_SIDES, NO_TIES),
  fisher: ofCounts(`${TWO_SIDES} and the use on Fisher’s test`, NO_TIES),
};

export const methodOf = (test: RepeatedTest['test']): Method => ({ ...general, ...byTest[test] });
