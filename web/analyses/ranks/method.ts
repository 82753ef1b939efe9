import type { Method } from '../../blocks/types.ts';

export const method: Method = {
  summary:
    'These are the significance bounds of Switzer for all admissible rank tests, under a monotone likelihood ratio.',
  event:
    'A one-sided rank test rejects the null hypothesis at the observed ordering. An admissible test that rejects there also rejects at every ordering that favours the alternative at least as much, rank by rank.',
  formulas: [
    tex`L = \frac{\#\{d \le c\}}{T} \qquad U = 1 - \frac{\#\{d \ge c\}}{T} \qquad L \le p \le U + \frac{1}{T}`,
  ],
  notation:
    'c is the observed vector of ranks, compared entry by entry with each of the T vectors d that are equally likely under the null hypothesis. U leaves out c itself, so a p-value can exceed it by 1/T.',
  assumptions:
    'The observations are independent. Under the alternative, the ratio of the two densities is monotone (for one sample, the ratio of the densities at −x and x). These are bounds on significance, not NPI probabilities and not a confidence interval. Unlike NPI ranges, they tend to drift apart as samples grow.',
  ties: 'Ties are broken for the alternative in the lower bound and against it in the upper, so they widen the bounds. Zero differences are dropped.',
  cites: ['switzer'],
  furtherReading: [],
};
