import type { Method } from '../../blocks/types.ts';
import { assumptions, censoringTies } from '../lifetimes/method.ts';
import { extended } from '../nextM.ts';

const TIES = 'A tie between groups counts against the lower value and for the upper.';

export const method: Method = {
  summary:
    'These are lower and upper probabilities by nonparametric predictive inference (Coolen-Maturi, 2020), optimised over all placements of the probability masses; they are not a confidence interval.',
  event: 'One next value is drawn from each group, and together they satisfy every relation of the chosen shape.',
  formulas: [
    tex`\underline{P} = \min_{t} \frac{N(t)}{\prod_g (n_g+1)} \qquad \overline{P} = \max_{t} \frac{N(t)}{\prod_g (n_g+1)}`,
  ],
  notation:
    'A placement t puts one point in each of the n + 1 intervals between a group’s n observations. N(t) counts the ways to pick one point from each group so that the order holds. Algorithms A and B are the heuristics of Coolen-Maturi (2020), whose outer and inner bounds enclose the exact values.',
  ties: `${TIES} The empirical value breaks it at random.`,
  cites: ['ordering'],
  furtherReading: ['hill'],
};

const optimum = tex`\underline{P} = \min_{t} W(t) \qquad \overline{P} = \max_{t} W(t)`;

const placements =
  'A placement t puts each of these masses at one point of its interval. W(t) adds up the product of the masses, over the ways to pick one from each group so that the order holds.';

export const rankMethod: Method = {
  ...extended(method, {
    event:
      'The r-th smallest of the next m values is taken from each group, and together they satisfy every relation of the chosen shape.',
    formulas: [optimum, tex`w_j = \binom{j+r-1}{j} \binom{n-j+m-r}{n-j} \Big/ \binom{n+m}{n}`],
    notation: `A group’s n observations make the intervals j = 0 to n, and its r-th future value has the mass w in each. ${placements}`,
  }),
  ties: TIES,
};

export const lifetimesMethod: Method = {
  ...extended(method, {
    event:
      'The next lifetime, or the r-th shortest of the next m, is taken from each group, and together they satisfy every relation of the chosen shape.',
    formulas: [optimum],
    notation: `That lifetime has a mass from time 0 and from each observed time up to the next failure: the fall of its lower survival curve there. ${placements}`,
  }),
  assumptions,
  ties: `${censoringTies} ${TIES}`,
  furtherReading: ['censoring', 'hill'],
};
