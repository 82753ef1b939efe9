import { pasted, pastedLists } from '../pasted.ts';
import type { Example } from '../types.ts';

/** A row for each time, with the same other cells. */
const rows = (times: number[], ...cells: string[]): (string | number)[][] => times.map((time) => [time, ...cells]);

const fans = {
  source: 'Fans of diesel generators, from Nelson (1982).',
  text: pasted(
    ['Hours', 'Status'],
    ...rows([450, 1150, 1150, 1600, 2070, 2070, 2080, 3100, 3450, 4600, 6100, 8750], 'failed'),
    ...rows(
      [
        460, 1560, 1660, 1850, 1850, 1850, 1850, 1850, 2030, 2030, 2030, 2200, 3000, 3000, 3000, 3000, 3200, 3750, 3750,
        4150, 4150, 4150, 4150, 4300, 4300, 4300, 4300, 4850, 4850, 4850, 4850, 5000, 5000, 5000, 6100, 6100, 6100,
        6300, 6450, 6450, 6700, 7450, 7800, 7800, 8100, 8100, 8200, 8500, 8500, 8500, 8750, 8750, 9400, 9900, 10100,
        10100, 10100, 11500,
      ],
      'censored',
    ),
  ),
};

export const examples: Example[] = [
  {
    title: 'Survival with bile duct cancer, treated or not',
    source: 'As in Coolen-Maturi, Coolen-Schrijner and Coolen (2012).',
    text: pasted(
      ['Days', 'Status', 'Group'],
      ...rows(
        [30, 67, 95, 148, 170, 171, 176, 193, 200, 221, 243, 261, 262, 263, 399, 414, 446, 464, 777],
        'died',
        'Treatment',
      ),
      ...rows([79, 82, 446], 'censored', 'Treatment'),
      ...rows(
        [
          57, 58, 74, 79, 89, 98, 101, 104, 110, 118, 125, 132, 154, 159, 188, 203, 257, 257, 431, 461, 497, 723, 747,
          1313, 2636,
        ],
        'died',
        'Control',
      ),
    ),
  },
  {
    title: 'Leukemia under three treatments, written as 20+',
    source: 'As in Maturi (2010), Table 4.3.',
    text: [
      'Treatment 1: 4, 5, 9, 10, 10, 12, 13, 20+, 23, 28, 28, 28, 29, 31, 32, 37, 41, 41, 57, 62, 74, 100, 139, 258+, 269+',
      'Treatment 2: 8, 10, 10, 12, 14, 20, 48, 70, 75, 99, 103, 161+, 162, 169, 195, 199+, 217+, 220, 245+',
      'Treatment 3: 8, 10, 11, 12+, 23, 25, 25, 28, 28, 31, 31, 40, 48, 89, 124, 143, 159+, 190+, 196+, 197+, 205+, 219+',
    ].join('\n'),
  },
  {
    title: 'Small appliances: which mode of failure?',
    source: 'As in Maturi (2010), Example 6.2.',
    text: pasted(
      ['Cycles', 'Cause'],
      ...rows(
        [1167, 1925, 1990, 2223, 2400, 2471, 2551, 2568, 3034, 3034, 3112, 3214, 3478, 3504, 4329, 6976, 7846],
        'mode 9',
      ),
      ...rows([11, 35, 49, 170, 329, 381, 708, 958, 1062, 1594, 2327, 2451, 2702, 2761, 2831, 3059], 'another mode'),
      ...rows([2565, 6367, 13403], 'censored'),
    ),
  },
  {
    title: 'Two life tests, stopped early',
    source: 'As in Maturi (2010), Table 2.3.',
    text: pastedLists({
      X: [0.49, 0.64, 0.82, 0.93, 1.08, 1.99, 2.06, 2.15, 2.57, 4.75],
      Y: [1.34, 1.49, 1.56, 2.1, 2.12, 3.83, 3.97, 5.13, 7.21, 8.71],
    }),
    settings: { stop: '3' },
  },
  {
    title: 'Warranty: how many of the next 200 fans will fail?',
    ...fans,
    settings: { question: 'count', m: '200', time: '4000', number: '40' },
  },
  {
    title: 'When will the 10th of the next 100 fans fail?',
    ...fans,
    settings: { m: '100', rank: 'other', r: '10', time: '2000' },
  },
  {
    title: 'Leukemia: the median remission in the next trial',
    source: 'Weeks in remission with and without maintenance therapy, from Miller (1981).',
    text: [
      'Maintained: 9, 13, 13+, 18, 23, 28+, 31, 34, 45+, 48, 161+',
      'Not maintained: 5, 5, 8, 8, 12, 16+, 23, 27, 30, 33, 43, 45',
    ].join('\n'),
    settings: { m: '25' },
  },
];
