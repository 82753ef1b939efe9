import { pasted, pastedLists } from '../pasted.ts';
import type { Example } from '../types.ts';

export const examples: Example[] = [
  {
    title: 'Three groups',
    source: 'Example 2.1 of Coolen-Maturi.',
    text: pastedLists({
      X: [2, 3, 5, 6, 7, 8, 10, 11, 15, 17, 18, 21],
      Y: [9, 20],
      Z: [1, 4, 12, 13, 14, 16, 19, 22, 23, 24, 25],
    }),
  },
  {
    title: 'Four groups',
    source: 'Example 2.2 of Coolen-Maturi.',
    text: pastedLists({
      X1: [1, 6, 11, 16],
      X2: [4, 8, 10, 12, 15],
      X3: [3, 9, 14, 17, 20],
      X4: [2, 5, 7, 13, 18, 19],
    }),
  },
  {
    title: 'Spray deposits, a ranked set sample',
    source: 'Murray et al. (2000), as in Coolen-Maturi. Percentage of leaf covered.',
    text: pasted(
      ['Rank', 'Cycle 1', 'Cycle 2', 'Cycle 3', 'Cycle 4', 'Cycle 5'],
      ['Rank 1', 0.3, 3.9, 3.4, 5.1, 3.2],
      ['Rank 2', 2.8, 11.9, 11.8, 10.4, 14.1],
      ['Rank 3', 24.4, 12.6, 13, 19.3, 13],
      ['Rank 4', 5.7, 10.5, 21.8, 21, 25],
      ['Rank 5', 14.3, 56.5, 29.6, 15, 22.9],
    ),
  },
  {
    title: 'Tooth growth: will the median rise with the dose?',
    source: 'Guinea pigs given vitamin C in orange juice, from Crampton (1947).',
    text: pastedLists({
      '0.5 mg': [15.2, 21.5, 17.6, 9.7, 14.5, 10, 8.2, 9.4, 16.5, 9.7],
      '1 mg': [19.7, 23.3, 23.6, 26.4, 20, 25.2, 25.8, 21.2, 14.5, 27.3],
      '2 mg': [25.5, 26.4, 22.4, 24.5, 24.8, 30.9, 26.4, 27.3, 29.4, 23],
    }),
    settings: { m: '15' },
  },
  {
    title: 'Will median survival rise with the dose?',
    source: 'These survival times are made up. A + marks a patient who was still alive.',
    text: [
      'Placebo: 2, 3, 3, 4, 5, 5+, 6, 7, 7, 8, 9, 10, 11+, 12, 13, 15, 17, 19, 22, 26+',
      'Low dose: 3, 5, 6+, 7, 8, 9, 10, 11, 12+, 13, 14, 15, 17, 18, 20+, 21, 24, 27, 30+, 33',
      'High dose: 4, 7, 9+, 10, 12, 14, 15+, 17, 19, 20, 22, 23, 25+, 26, 28, 31, 32+, 34, 36+, 36+',
    ].join('\n'),
    settings: { data: 'lifetimes', m: '25' },
  },
];
