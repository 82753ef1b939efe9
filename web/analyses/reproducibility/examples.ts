import { pasted, pastedColumns } from '../pasted.ts';
import type { Example } from '../types.ts';

const source = 'These values are made up.';

export const examples: Example[] = [
  {
    title: 'Walking distance in two groups',
    source,
    text: pastedColumns({
      Control: [312, 287, 355, 301, 268, 340, 329, 295, 374, 281, 318, 347, 259, 306, 333, 362, 290, 323, 275, 351],
      Treated: [338, 371, 304, 359, 392, 327, 285, 366, 344, 315, 403, 349, 298, 381, 335, 357, 321, 377, 309, 342],
    }),
  },
  {
    title: 'Pain before and after treatment',
    source,
    text: pastedColumns({
      Before: [62, 55, 71, 48, 66, 59, 74, 52, 68, 57, 63, 70, 45, 61],
      After: [51, 58, 53, 41, 67, 45, 65, 57, 48, 55, 50, 64, 49, 46],
    }),
  },
  {
    title: 'Infections in a trial of two dressings',
    source: 'These counts are made up.',
    text: pasted(['Dressing', 'Infections', 'Patients'], ['Standard', 24, 80], ['Silver', 11, 76]),
  },
  {
    title: 'Responses against a historical rate',
    source: 'These counts are made up.',
    text: pasted(['Responders', 'Patients'], [17, 40]),
    settings: { proportion: '0.25', direction: 'larger' },
  },
];
