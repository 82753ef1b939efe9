import type { Method } from '../../blocks/types.ts';
import { methodSummary } from '../phrases.ts';

export const method: Method = {
  summary: methodSummary('Bernoulli data', 'Coolen and Coolen-Schrijner, 2007'),
  event: 'The numbers of successes Y in the next m trials of each group satisfy the statement in the answer.',
  formulas: [
    tex`\overline{P}(Y \le y) = \frac{1}{C(n+m, n)} \sum_{k=0}^{y} C(s-1+k, k) \, C(n-s+m-k, m-k)`,
    tex`\underline{P}(Y \le y) = \frac{1}{C(n+m, n)} \sum_{k=0}^{y} C(s+k, k) \, C(n-s-1+m-k, m-k)`,
  ],
  notation:
    'C is the binomial coefficient. A group has s successes in n trials. A lower probability that some groups beat others takes the least favourable of these two distributions for each group, and an upper probability the most favourable. Missing outcomes are likewise filled in both ways.',
  ties: 'Two groups draw when they have equally many future successes. A draw counts only where the answer says “at least as” or “at most as”.',
  cites: ['proportions'],
  furtherReading: ['hill', 'wilson', 'newcombe', 'armitage'],
};
