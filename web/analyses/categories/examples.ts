import { pasted } from '../pasted.ts';
import type { Example } from '../types.ts';

const deterioration = ['Intact', 'Slight', 'Moderate', 'Extreme'];
const glasgow = ['Death', 'Vegetative state', 'Major disability', 'Minor disability', 'Good recovery'];

const haemorrhage = pasted(
  ['Treatment', ...glasgow],
  ['Placebo', 59, 25, 46, 48, 32],
  ['Low dose', 48, 21, 44, 47, 30],
  ['Medium dose', 44, 14, 54, 64, 31],
  ['High dose', 43, 4, 49, 58, 41],
);

const cars = pasted(
  ['Type', 'Below', 'Average', 'Above'],
  ['Small', 4, 3, 10],
  ['Medium', 4, 19, 9],
  ['Large', 1, 8, 4],
  ['Sporty', 5, 3, 6],
  ['Coupe', 4, 3, 2],
  ['Minivan', 6, 5, 3],
  ['SUV', 3, 10, 5],
);

export const examples: Example[] = [
  {
    title: 'Outcome after a brain haemorrhage, by dose',
    source: 'Agresti (2010), as Example 3.7 of Elkhafifi (2012).',
    text: haemorrhage,
  },
  {
    title: 'Reliability of seven types of car',
    source: 'Simonoff (2003), as Example 3.1 of Elkhafifi (2012).',
    text: cars,
  },
  {
    title: 'How many of the next 50 patients will recover?',
    source: 'Agresti (2010), as Example 3.7 of Elkhafifi (2012).',
    text: haemorrhage,
    settings: { question: 'one', group: 'High dose', categories: glasgow.slice(3), m: '50', number: '25' },
  },
  {
    title: 'Cars: the median of the next five of each type',
    source: 'Simonoff (2003), as Example 3.1 of Elkhafifi (2012).',
    text: cars,
    settings: { m: '5', group: 'Small', against: 'Medium' },
  },
  {
    title: 'Deterioration of books, by paper strength',
    source: 'Simonoff (2003), as Example 3.2 of Elkhafifi (2012).',
    text: pasted(
      ['Strength', ...deterioration],
      ['1 fold', 181, 14, 18, 43],
      ['2-4 folds', 140, 6, 1, 15],
      ['5-15 folds', 44, 2, 0, 0],
      ['Over 15 folds', 369, 7, 0, 0],
    ),
    settings: { best: 'smallest', draws: 'allowed' },
  },
  {
    title: 'Deterioration of books, by preservation',
    source: 'Simonoff (2003), as Example 3.3 of Elkhafifi (2012).',
    text: pasted(
      ['Preservation', ...deterioration],
      ['Repair', 27, 1, 2, 0],
      ['Microfilm', 50, 6, 3, 34],
      ['Restore', 7, 0, 1, 30],
      ['No preservation', 676, 22, 13, 0],
    ),
    settings: { best: 'smallest', draws: 'allowed' },
  },
  {
    title: 'Mental health, by parents’ status',
    source: 'Agresti (2010), as Example 3.10 of Elkhafifi (2012).',
    text: pasted(
      ['Status', 'Well', 'Mild', 'Moderate', 'Impaired'],
      ['A', 64, 94, 58, 46],
      ['B', 57, 94, 54, 40],
      ['C', 57, 105, 65, 60],
      ['D', 72, 141, 77, 94],
      ['E', 36, 97, 54, 78],
      ['F', 21, 71, 54, 71],
    ),
    settings: { best: 'smallest', question: 'select', level: '0.5', draws: 'allowed' },
  },
  {
    title: 'Four small groups',
    source: 'Example 3.8 of Elkhafifi (2012), with the counts that its results follow from.',
    text: pasted(
      ['Group', 1, 2, 3, 4, 5],
      ['Group 1', 9, 6, 4, 1, 1],
      ['Group 2', 8, 4, 4, 2, 1],
      ['Group 3', 1, 1, 5, 7, 7],
      ['Group 4', 1, 1, 5, 8, 6],
    ),
    settings: { best: 'smallest', question: 'subset', event: 'allBest' },
  },
  {
    title: 'One group, with an empty category',
    source: 'Example 2.1 of Elkhafifi (2012).',
    text: pasted(['Group', 1, 2, 3, 4, 5, 6, 7], ['Sample', 2, 3, 0, 5, 2, 1, 4]),
    settings: { categories: ['2', '3', '4'] },
  },
];
