import type { Method } from '../../blocks/types.ts';

export const method: Method = {
  summary:
    'This is nonparametric predictive inference for future order statistics (Coolen, Coolen-Maturi and Alqifari, 2018); it is not a confidence statement.',
  event: 'The next m values of a group are sorted, and those of the chosen ranks satisfy the statement in the answer.',
  formulas: [tex`P(X_{(r)} \in I_j) = \frac{C(j+r-1, j) \, C(n-j+m-r, n-j)}{C(n+m, n)}`],
  notation:
    'C is the binomial coefficient. The n observations cut the line into intervals j = 0, …, n, and all orderings of the observations and the m future values are equally likely. An event about whole intervals has one precise probability. Otherwise the lower probability counts the cases in which the event must hold, and the upper those in which it can.',
  ties: 'Tied observations have an interval of zero width between them. A tie between groups counts against the lower value and for the upper.',
  cites: ['orderStatistics'],
  furtherReading: ['hill'],
};
