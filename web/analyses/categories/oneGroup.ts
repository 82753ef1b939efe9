import { permute } from 'd3-array';
import { boundsColumns, tableBy } from '../../blocks/columns.ts';
import type { Counts } from '../../data/dataset.ts';
import { optionsOf } from '../../ui/controls.tsx';
import { count } from '../../ui/format.ts';
import { askCount } from '../counts.ts';
import { sharesFigure } from '../dataFigure.ts';
import { firstOnly, intervalFigure, MOST_PLOTTED } from '../figures.ts';
import { type Form, insist } from '../form.ts';
import { askHowMany, ratings } from '../nextM.ts';
import { anyOf, probabilityThat } from '../phrases.ts';
import type { Plan, Solver } from '../types.ts';
import { countMethod, method } from './method.ts';

/** How many of the next m will be in the chosen categories? */
function planCount(form: Form, data: Counts, g: number, chosen: number[], m: number): Solver {
  const asked = askCount(form, m, 'atLeast');
  const next = `the next ${count(m)} ${ratings.several} of ${data.names[g]}`;
  const where = `in category ${anyOf(permute(data.categories, chosen))}`;
  return async (npi) => {
    const countsOf = (of: Counts) =>
      npi.ordinalCount({ counts: of.counts[g], categories: chosen, m, level: asked.level });
    const found = await countsOf(data);
    const title = `How many of ${next} are ${where}`;
    return {
      answer: asked.answer(
        found,
        (howMany, isOne) => `${howMany} of ${next} ${isOne ? 'is' : 'are'} ${where}`,
        countsOf,
      ),
      summary: () => [asked.figure(found, title, ratings.several)],
      sections: [
        { name: 'Distribution', blocks: () => [asked.table(found, title)] },
        { name: 'Data', blocks: () => [sharesFigure(data)] },
      ],
    };
  };
}

function planNextOne(data: Counts, g: number, chosen: number[]): Solver {
  const { categories } = data;
  const [name, counts] = [data.names[g], data.counts[g]];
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

export function planOneGroup(form: Form, data: Counts, g: number): Plan {
  const { categories } = data;
  const chosen = form.several(
    'categories',
    'Categories in the event',
    optionsOf(categories),
    [categories.length - 1],
    (ticked) => insist(ticked.length > 0, 'Tick at least one category.'),
  );
  const m = askHowMany(form, ratings);
  return m === 1
    ? { method, solve: planNextOne(data, g, chosen) }
    : { method: countMethod, solve: planCount(form, data, g, chosen, m) };
}
