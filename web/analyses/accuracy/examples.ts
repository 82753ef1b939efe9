import { pasted, pastedColumns } from '../pasted.ts';
import type { Example } from '../types.ts';

const madeUp = 'These values are made up.';

export const examples: Example[] = [
  {
    title: 'A blood marker in two groups',
    source: madeUp,
    text: pastedColumns({
      Healthy: [1.2, 2.9, 1.8, 3.4, 2.2, 0.9, 2.6, 4.8, 1.5, 2, 3.1, 2.4, 1.7, 3.8, 2.7, 1.1, 2.3, 5.6],
      Disease: [4.4, 3.1, 6.2, 2.4, 5.1, 7.9, 3.6, 4.9, 1.8, 5.8, 3.9, 9.3, 2.8, 4.1, 6.7, 3.5, 4.6, 5.4],
    }),
  },
  {
    title: 'Gallium imaging for sepsis, rated 1 to 5',
    source: 'McNeil and Hanley (1984), as Example 4.1 of Elkhafifi (2012).',
    text: pasted(['Status', 1, 2, 3, 4, 5], ['No disease', 11, 2, 3, 1, 3], ['Disease', 12, 6, 3, 1, 18]),
  },
  {
    title: 'A larger study with eight ratings',
    source: 'Example 4.2 of Elkhafifi (2012).',
    text: pasted(
      ['Status', 1, 2, 3, 4, 5, 6, 7, 8],
      ['No disease', 20, 25, 30, 15, 11, 10, 8, 5],
      ['Disease', 11, 7, 10, 14, 13, 30, 35, 40],
    ),
  },
  {
    title: 'A yes/no test as a 2×2 table',
    source: madeUp,
    text: pasted(['Test', 'Healthy', 'Disease'], ['Negative', 52, 7], ['Positive', 8, 33]),
  },
  {
    title: 'Two yes/no tests, from their counts',
    source: 'As in Coolen-Maturi, Coolen-Schrijner and Coolen (2012), Table 2.',
    text: pasted(['Test', 'TP', 'FN', 'FP', 'TN'], ['EA', 116, 6, 34, 4844], ['CVS', 111, 13, 111, 4765]),
    settings: { question: 'compare', 'm of No disease': '100', 'm of Disease': '10' },
  },
  {
    title: 'Three groups: NAA/Cr levels',
    source: 'Example 5.3 of Elkhafifi (2012).',
    text: pastedColumns({
      X: [1.28, 1.43, 1.52, 1.53, 1.55, 1.57, 1.6, 1.63, 1.66, 1.64],
      Y: [1.65, 1.68, 1.71, 1.76, 1.78, 1.79, 1.8, 1.85, 1.86, 1.87],
      Z: [1.83, 1.84, 1.88, 1.89, 1.9, 1.93, 1.96, 1.99, 2.06, 2.08],
    }),
  },
  {
    title: 'Two markers on the same patients',
    source: madeUp,
    text: pasted(
      ['Status', 'Marker A', 'Marker B'],
      ...[
        [12, 3.1],
        [15, 4.4],
        [9, 2.2],
        [21, 5.3],
        [14, 2.9],
        [11, 6.1],
        [18, 3.8],
        [26, 4.9],
        [13, 1.7],
        [16, 5.6],
        [10, 4.1],
        [19, 2.6],
      ].map((row) => ['Control', ...row]),
      ...[
        [31, 4.6],
        [24, 6.8],
        [38, 3.3],
        [17, 5.1],
        [29, 7.4],
        [42, 2.4],
        [22, 5.9],
        [35, 4.2],
        [27, 6.4],
        [20, 3.6],
        [33, 8.1],
        [46, 5.4],
      ].map((row) => ['Case', ...row]),
    ),
  },
];
