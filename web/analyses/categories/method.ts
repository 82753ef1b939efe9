import type { Method } from '../../blocks/types.ts';
import { extended } from '../nextM.ts';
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

const inIntervals = tex`P(Y = y) = \binom{y+i-1}{y} \binom{m-y+n-i}{m-y} \Big/ \binom{n+m}{m}`;

const sharing =
  'The categories lie side by side on a hidden line, which a group’s n observations cut into n + 1 intervals. All ways to share the next m among these are equally likely, and Y is the number that fall in i of them.';

export const countMethod: Method = {
  ...extended(method, {
    event: 'The number of the next m ratings that are in the chosen categories is at least, or at most, y.',
    formulas: [inIntervals],
    notation: `${sharing} The fewest in the categories are those in the intervals wholly inside them, and the most are those in the intervals that reach into them.`,
  }),
  ties: 'Two observations in one category have an interval between them that lies wholly in it.',
};

export const rankMethod = extended(method, {
  event: 'The categories C of the r-th lowest of the next m ratings in each group satisfy the statement in the answer.',
  formulas: [tex`P(C \le k) = P(Y \ge r)`, inIntervals],
  notation: `${sharing} With c observations up to category k, i is c for the lower value and c + 1 for the upper. A comparison takes the least, or the most, favourable of these two distributions for each group.`,
});
