import { pastedColumns } from '../pasted.ts';
import type { Example } from '../types.ts';

const rats = {
  source: 'Desu and Raghavarao (2004), as in Coolen, Coolen-Maturi and Alqifari (2018). Weight gains over 7 days.',
  text: pastedColumns({
    Ozone: [
      -15.9, -14.7, -12.9, -9.9, -9, -9, 6.1, 6.6, 6.8, 7.3, 10.1, 12.1, 14, 14.3, 15.5, 15.7, 17.9, 20.4, 28.2, 39.9,
      44.1, 54.6,
    ],
    'Ozone-free': [
      -16.9, 13.1, 15.4, 17.4, 17.7, 18.3, 19.2, 21.4, 21.8, 21.9, 22.4, 22.7, 24.4, 25.9, 26, 26, 26.6, 27.3, 27.4,
      28.5, 29.4, 38.4, 41,
    ],
  }),
};

export const examples: Example[] = [
  { title: 'Rat weights: the next median', ...rats, settings: { ranges: '5 to 16' } },
  { title: 'Rat weights: one group below the other', ...rats, settings: { question: 'two' } },
  {
    title: 'Rat weights: one group around the other',
    ...rats,
    settings: { question: 'spread', m: '100', rank: 'other', r: '5', secondRank: 'other', s: '95' },
  },
  {
    title: 'The best of four groups',
    source: 'Coolen and van der Laan (2001), as in Coolen, Coolen-Maturi and Alqifari (2018).',
    text: pastedColumns({
      'Group 1': [
        5.01, 5.04, 5.6, 5.78, 6.43, 6.53, 6.96, 7, 7.21, 7.58, 8.12, 8.26, 8.27, 8.34, 8.62, 8.66, 8.91, 8.94, 9.05,
        9.16,
      ],
      'Group 2': [
        4.5, 4.86, 5.1, 5.15, 5.17, 5.34, 5.99, 6.18, 6.72, 7.39, 7.44, 7.46, 7.47, 7.76, 8.38, 8.42, 8.52, 8.81,
      ],
      'Group 3': [6.84, 6.91, 7.22, 7.24, 7.25, 7.35, 7.55, 7.62, 7.69, 7.98, 7.99, 8.04, 8.08, 8.18, 8.97],
      'Group 4': [4.71, 8.2, 9.03],
    }),
    settings: { question: 'each' },
  },
  {
    title: 'Insurance claims against a reserve',
    source: 'Made-up data: 120 claims on a policy that pays 15000 at most. The reserve for the next 20 is 60000.',
    text: pastedColumns({
      Claim: [
        1465, 2710, 1500, 1400, 855, 1520, 4380, 2525, 4125, 2195, 2470, 2090, 475, 3570, 2700, 2685, 465, 445, 885,
        1240, 2300, 1735, 2730, 1075, 2305, 2465, 1060, 7110, 2810, 4690, 1095, 995, 1365, 1655, 2985, 2195, 1260, 835,
        1185, 4780, 945, 2190, 2530, 545, 1870, 5120, 360, 1390, 1655, 935, 2680, 1715, 560, 3490, 3075, 3835, 5700,
        2405, 1980, 635, 2945, 1105, 1255, 655, 830, 1175, 5045, 355, 560, 2180, 5710, 2860, 395, 240, 2395, 1000, 735,
        3935, 4345, 2040, 2190, 2550, 6445, 2955, 2725, 2790, 515, 5020, 3865, 2750, 370, 1085, 3530, 425, 1555, 4070,
        630, 6525, 2800, 1595, 2335, 3025, 1980, 4500, 1060, 1290, 4140, 1840, 890, 3840, 5815, 1260, 595, 1615, 1600,
        1420, 5540, 790, 4935, 655,
      ],
    }),
    settings: { question: 'total', m: '20', side: 'above', total: '60000', least: '0', most: '15000' },
  },
];
