import type { Method } from '../../blocks/types.ts';

export const method: Method = {
  summary:
    'These are lower and upper reproducibility probabilities by nonparametric predictive inference (Coolen and Bin Himd, 2014); they are not a confidence interval.',
  event:
    'A repeat of the experiment, with the same sample sizes and the same test, reaches the same conclusion: significant again, or again not. In a two-sided test, significant the other way counts too.',
  formulas: [
    tex`\underline{P}(\text{significant}) = P(H \le c_1) + P(L \ge c_2)`,
    tex`\overline{P}(\text{significant}) = P(L \le c_1) + P(H \ge c_2) - P(L \le c_1,\ H \ge c_2)`,
  ],
  notation:
    'The n values of a sample make n + 1 intervals, and all C(2n, n) ways to share n future values among them are equally likely. Each such ordering lets the repeat’s statistic be anything from some L to some H. The repeat is significant at c₁ or below, and at c₂ or above. The bounds for “not significant” are 1 minus these. A two-sided rank test takes the last term as 0, which makes one bound cautious. Large samples have their orderings sampled, and a p-value from the normal approximation. The counting method, the rules for ties and two sides, and the use on Fisher’s test are this program’s own: they were checked against full enumeration, and against no published figure.',
  ties: 'The original test gives ties their mid-ranks, and takes p from the exact permutation law given those ties, where much software approximates. Zero differences are dropped. The repeat has no ties. A tie between the samples, or between a value and minus another, counts against the event in the lower bound and for it in the upper, so ties widen the range, at worst to all of 0 to 1. For yes or no, use Fisher’s test.',
  cites: ['reproducibility'],
  furtherReading: ['hill'],
};
