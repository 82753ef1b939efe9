import type { Contest } from '../../../wasm/src/index.ts';
import type { Counts } from '../../data/dataset.ts';
import type { Need, Role } from '../../data/need.ts';
import { DataFault } from '../../data/question.ts';
import { isGeneric } from '../../data/vocabulary/names.ts';
import { percentage } from '../../ui/format.ts';
import { BY_SIZE, bySize } from '../comparison/bySize.ts';
import {
  askQuestion,
  askStrict,
  type ComparisonQuestion,
  chartAndTables,
  comparisonOptions,
  planComparison,
} from '../comparison/index.ts';
import { countOptions } from '../counts.ts';
import { sharesFigure } from '../dataFigure.ts';
import type { Form } from '../form.ts';
import { ofWhat, whichGroup } from '../groups.ts';
import { exposure, outcome, shapes } from '../needs.ts';
import { among, askNext, nextOf, nextOptions, rankWords, ratings } from '../nextM.ts';
import { byLabelIn } from '../options.ts';
import type { Analysis, Plan, Solver } from '../types.ts';
import { examples } from './examples.ts';
import { method, rankMethod } from './method.ts';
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

type Ordinal = Contest & { kind: 'ordinal' };

const MOST_NAMED = 12;

function planSeveralGroups(form: Form, question: ComparisonQuestion, data: Counts): Plan {
  const { categories, column } = data;
  const best = form.select('best', 'Look for', {
    largest: `Highest (${categories.at(-1)})`,
    smallest: `Lowest (${categories[0]})`,
  });
  const strict = askStrict(form);
  const next = askNext(form, 'Compare them by', ratings);
  const { m, r } = next;
  const contestOf = ({ counts }: Counts): Ordinal => ({ kind: 'ordinal', groups: counts, best, strict, ...next });
  const [high, higher] = best === 'largest' ? ['high', 'higher'] : ['low', 'lower'];
  const compare = planComparison(form, question, {
    data,
    contestOf,
    beats: (who, whom) =>
      `${who} rates ${strict ? `${higher} than` : `at least as ${high} as`} ${whom} on ${m === 1 ? 'the next observation' : nextOf(next, ratings)}${isGeneric(column) ? '' : ` of ${column}`}`,
    leads: `rates ${high}est${m === 1 ? '' : ` on ${nextOf(next, ratings)}`}`,
  });
  const solve: Solver = async (npi) => {
    const compared = await compare(npi);
    const { answer, match, chart, tables, sections } = compared;
    const shares = { name: 'Data', blocks: () => [sharesFigure(data)] };
    if (m === 1 || !match) return { answer, summary: chart, sections: [tables, ...sections, shares] };
    const isNamed = r === 1 || r === m || 2 * r === m + 1;
    const sweep = bySize(npi, form, match, {
      of: ratings.several,
      m,
      at: (size) => ({ ...contestOf(data), ...among(next, size) }),
      odd: 2 * r === m + 1,
      note: isNamed
        ? `At each m, the groups are compared by the ${rankWords(r, m, ratings)} of their ratings.`
        : `At each m, the groups are compared by the rank that lies nearest to ${percentage(r / (m + 1))} of the way up.`,
      move: (size) => ({ r: String(among(next, size).r) }),
    });
    return {
      answer,
      summary: () => [sweep.figure()],
      sections: [chartAndTables(compared), { name: BY_SIZE, blocks: () => [sweep.table()] }, ...sections, shares],
    };
  };
  return { method: m === 1 ? method : rankMethod, solve };
}

export const categories: Analysis<Counts> = {
  name: 'Ordered categories',
  question: 'Which group will rate highest or lowest next?',
  examples,
  options: { ...comparisonOptions, ...nextOptions, ...countOptions, ...byLabelIn('values', 'categories') },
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
    if (asked.question === 'one') return planOneGroup(form, data, asked.group);
    const scale = categories.length > MOST_NAMED ? [categories[0], '…', categories.at(-1)] : categories;
    const remarks = { scale: `The scale is ${scale.join(' < ')}.` };
    return { ...planSeveralGroups(form, asked.question, data), remarks };
  },
};
