import type { Method } from '../../../blocks/types.ts';
import { methodSummary } from '../../phrases.ts';

export const totalMethod: Method = {
  summary: methodSummary(
    'the total or mean of future values',
    'by counting the orderings of Coolen, Coolen-Maturi and Alqifari, 2018',
  ),
  event:
    'The next m values of a group are added up, and their total, or their mean, satisfies the statement in the answer. There is no published table for this method: it is checked against exact fractions, and against a list of every ordering.',
  formulas: [
    tex`\underline{P}(T \le t) = \frac{\#\{ j_1 \le \dots \le j_m : x_{j_1+1} + \dots + x_{j_m+1} \le t \}}{C(n+m, m)}`,
    tex`\overline{P}(T \le t) = \frac{\#\{ j_1 \le \dots \le j_m : x_{j_1} + \dots + x_{j_m} \le t \}}{C(n+m, m)}`,
  ],
  notation:
    'T is the total, and C the binomial coefficient. The n sorted observations x cut the line into intervals j = 0, …, n, and all ways of sharing the m future values among them are equally likely. The outer ends are the least and the greatest possible value, or infinite. The lower probability puts each future value at the right end of its interval, and the upper at the left end. A range leaves an upper probability of at most half the risk to each side. Where an exact count is too large, the data are rounded outward; where that could move a bound by more than 0.005, orderings are sampled from a fixed seed.',
  ties: 'A future value may equal either end of its interval. Totals are compared as the decimals typed, so 0.1 + 0.2 is not above 0.3.',
  cites: ['orderStatistics'],
  furtherReading: ['hill'],
};
