import { permute } from 'd3-array';
import { boundsColumns, tableBy } from '../../blocks/columns.ts';
import type { Counts } from '../../data/dataset.ts';
import { optionsOf } from '../../ui/controls.tsx';
import { count } from '../../ui/format.ts';
import { sharesFigure } from '../dataFigure.ts';
import { firstOnly, intervalFigure, MOST_PLOTTED } from '../figures.ts';
import { type Form, insist } from '../form.ts';
import { anyOf, probabilityThat } from '../phrases.ts';
import type { Solver } from '../types.ts';

export function planOneGroup(form: Form, data: Counts, g: number): Solver {
  const { categories } = data;
  const [name, counts] = [data.names[g], data.counts[g]];
  const chosen = form.several(
    'categories',
    'Categories in the event',
    optionsOf(categories),
    [categories.length - 1],
    (ticked) => insist(ticked.length > 0, 'Tick at least one category.'),
  );
  return async (npi) => {
    const words = anyOf(permute(categories, chosen));
    const again = (of: Counts) => npi.ordinalEvent({ counts: of.counts[g], categories: chosen });
    const each = await Promise.all(categories.map((_, k) => npi.ordinalEvent({ counts, categories: [k] })));
    return {
      answer: {
        ...probabilityThat(`the next observation of ${name} is in category ${words}`, await again(data)),
        again,
      },
      summary: () => [
        intervalFigure({
          id: 'categories',
          title: `The next observation of ${name}, by category`,
          note: firstOnly(each, MOST_PLOTTED, 'categories'),
          rows: each.slice(0, MOST_PLOTTED).map((result, k) => ({ name: categories[k], ...result })),
        }),
      ],
      sections: [
        {
          name: 'Each category',
          blocks: () => [
            tableBy('Category', categories, {
              id: 'categories',
              title: 'Each category',
              marked: (row) => chosen.includes(row),
              columns: [
                { name: 'Count', value: (row) => counts[row], format: count },
                ...boundsColumns((row) => each[row]),
              ],
            }),
          ],
        },
        { name: 'Data', blocks: () => [sharesFigure(data)] },
      ],
    };
  };
}
