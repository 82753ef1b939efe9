import type { Method } from '../../blocks/types.ts';

export const method: Method = {
  summary:
    'These are lower and upper probabilities by nonparametric predictive inference (Coolen-Maturi, 2020), optimised over all placements of the probability masses; they are not a confidence interval.',
  event: 'One next value is drawn from each group, and together they satisfy every relation of the chosen shape.',
  formulas: [
    tex`\underline{P} = \min_{t} \frac{N(t)}{\prod_g (n_g+1)} \qquad \overline{P} = \max_{t} \frac{N(t)}{\prod_g (n_g+1)}`,
  ],
  notation:
    'A placement t puts one point in each of the n + 1 intervals between a group’s n observations. N(t) counts the ways to pick one point from each group so that the order holds. Algorithms A and B are the heuristics of Coolen-Maturi (2020), whose outer and inner bounds enclose the exact values.',
  ties: 'A tie between groups counts against the lower value and for the upper. The empirical value breaks it at random.',
  cites: ['ordering'],
  furtherReading: ['hill'],
};
