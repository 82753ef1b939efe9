import { pastedColumns, pastedLists } from '../pasted.ts';
import type { Example } from '../types.ts';

export const examples: Example[] = [
  {
    title: 'Seven and ten values, much mixed',
    source: 'Example (a) in section 3 of Switzer.',
    text: pastedLists({ X: [2, 5, 6, 9, 10, 11, 16], Y: [1, 3, 4, 7, 8, 12, 13, 14, 15, 17] }),
    settings: { direction: 'larger', level: '0.1' },
  },
  {
    title: 'The ranks of seven values among seventeen',
    source: 'Example (b) in section 3 of Switzer.',
    text: pastedLists({ X: [1, 2, 4, 5, 6, 10, 13] }),
    settings: { design: 'ranks', total: '17', direction: 'larger', level: '0.1' },
  },
  {
    title: 'Blood pressure before and after',
    source: 'These values are made up.',
    text: pastedColumns({
      Before: [148, 152, 139, 161, 145, 157, 143, 150, 166, 141],
      After: [140, 147, 141, 149, 138, 146, 144, 141, 151, 137],
    }),
    settings: { design: 'paired', direction: 'smaller' },
  },
];
