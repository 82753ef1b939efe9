import type { Counts } from '../../data/dataset.ts';
import type { Need, Role } from '../../data/need.ts';
import { DataFault } from '../../data/question.ts';
import { isGeneric } from '../../data/vocabulary/names.ts';
import {
  askQuestion,
  askStrict,
  type ComparisonQuestion,
  comparisonOptions,
  planComparison,
} from '../comparison/index.ts';
import { sharesFigure } from '../dataFigure.ts';
import type { Form } from '../form.ts';
import { ofWhat, whichGroup } from '../groups.ts';
import { exposure, outcome, shapes } from '../needs.ts';
import { byLabelIn } from '../options.ts';
import type { Analysis, Solver } from '../types.ts';
import { examples } from './examples.ts';
import { method } from './method.ts';
import { planOneGroup } from './oneGroup.ts';

const rating: Role = {
  ...outcome,
  label: 'Rating column',
  question: 'Which column holds the rating or category?',
  takes: { ...outcome.takes, labels: 3, codes: 3, binary: 1, bits: 1, measurement: -4 },
  signs: { ...outcome.signs, blocks: -3, cycle: -6, scale: 3.5, rating: 3, amount: 1, yesNo: 0, testResult: 0 },
};

const need: Need<'categories'> = {
  kinds: ['categories'],
  shapes: shapes(exposure, rating, { trials: -3, rows: -6, countsByRow: 3, countsByColumn: 3 }),
};

const MOST_NAMED = 12;

function planSeveralGroups(form: Form, question: ComparisonQuestion, data: Counts): Solver {
  const { categories, column } = data;
  const best = form.select('best', 'Look for', {
    largest: `Highest (${categories.at(-1)})`,
    smallest: `Lowest (${categories[0]})`,
  });
  const strict = askStrict(form);
  const [high, higher] = best === 'largest' ? ['high', 'higher'] : ['low', 'lower'];
  const compare = planComparison(form, question, {
    data,
    contestOf: ({ counts }: Counts) => ({ kind: 'ordinal', groups: counts, best, strict }),
    beats: (who, whom) =>
      `${who} rates ${strict ? `${higher} than` : `at least as ${high} as`} ${whom} on the next observation${isGeneric(column) ? '' : ` of ${column}`}`,
    leads: `rates ${high}est`,
  });
  return async (npi) => {
    const { answer, chart, tables, sections } = await compare(npi);
    return {
      answer,
      summary: chart,
      sections: [tables, ...sections, { name: 'Data', blocks: () => [sharesFigure(data)] }],
    };
  };
}

export const categories: Analysis<Counts> = {
  name: 'Ordered categories',
  question: 'Which group will rate highest or lowest next?',
  examples,
  options: { ...comparisonOptions, ...byLabelIn('values', 'categories') },
  need: () => need,
  pose: (sketch) =>
    sketch.results > 2 &&
    sketch.results <= MOST_NAMED &&
    (sketch.groups.length > 1
      ? `Who will have the highest category${ofWhat(sketch)}, ${whichGroup(sketch)}?`
      : `In which category${ofWhat(sketch)} will the next one fall?`),
  comparing: { question: 'each' },
  plan(form, data) {
    const { categories } = data;
    if (categories.length < 2)
      throw new DataFault('This analysis needs at least two categories. A table of counts can hold empty ones.');
    const asked = askQuestion(form, data, 'Where will one group fall?');
    if (asked.question === 'one') return { method, solve: planOneGroup(form, data, asked.group) };
    const scale = categories.length > MOST_NAMED ? [categories[0], '…', categories.at(-1)] : categories;
    const remarks = { scale: `The scale is ${scale.join(' < ')}.` };
    return { method, solve: planSeveralGroups(form, asked.question, data), remarks };
  },
};
