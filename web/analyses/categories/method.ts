import type { Method } from '../../blocks/types.ts';
import { methodSummary } from '../phrases.ts';

export const method: Method = {
  summary: methodSummary('ordinal data', 'Elkhafifi, 2012'),
  event: 'The categories C of the next observations, one from each group, satisfy the statement in the answer.',
  formulas: [
    tex`\underline{P}(C \le k) = \frac{n_1 + \dots + n_k}{n+1} \qquad \overline{P}(C \le k) = \frac{n_1 + \dots + n_k + 1}{n+1} \qquad (k < K)`,
  ],
  notation:
    'The K categories lie side by side on a hidden line, which a group’s n observations cut into n + 1 equally likely intervals. The lower probability of a set of categories counts the intervals wholly inside it, and the upper those that reach into it. A comparison takes the least, or the most, favourable of the two distributions above for each group.',
  ties: 'Two groups draw when their next observations fall in the same category. A draw counts only where the answer says “at least as”.',
  cites: ['elkhafifi'],
  furtherReading: ['hill'],
};
