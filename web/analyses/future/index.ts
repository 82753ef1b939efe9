import { listed } from '../../../wasm/src/wording.ts';
import type { Samples } from '../../data/dataset.ts';
import type { Need } from '../../data/need.ts';
import { comparisonOptions, comparisonQuestions } from '../comparison/index.ts';
import { askGroup } from '../groups.ts';
import { measurement, optionalGrouping, shapes } from '../needs.ts';
import { nextOptions } from '../nextM.ts';
import { anywhere, aQuestion, byName } from '../options.ts';
import type { Analysis } from '../types.ts';
import { planCount } from './count.ts';
import { examples } from './examples.ts';
import { groupOf } from './group.ts';
import { planInterval } from './intervals.ts';
import { planJoint } from './joint.ts';
import { planLaw } from './law.ts';
import { method } from './method.ts';
import { planSeveralGroups } from './severalGroups.ts';
import { planSpacing } from './spacing.ts';
import { planTotal } from './total/index.ts';
import { totalMethod } from './total/method.ts';
import { totalOptions } from './total/question.ts';
import { planSpread, planTwoGroups } from './twoGroups.ts';

const need: Need<'numbers'> = { kinds: ['numbers'], shapes: shapes(optionalGrouping, measurement) };

const aboutOne = {
  law: 'Where will a future value fall?',
  joint: 'Where will several ranks fall?',
  interval: 'Which interval will hold them?',
  count: 'How many will fall in a range?',
  spacing: 'How far apart will two ranks be?',
  total: 'How large will the total or mean be?',
};

const aboutSeveral = {
  two: 'Will one group stay below another?',
  spread: 'Will one group spread around another?',
  ...comparisonQuestions,
};

const plans = { law: planLaw, joint: planJoint, interval: planInterval, count: planCount, spacing: planSpacing };

export const future: Analysis<Samples> = {
  name: 'Future order statistics',
  question: 'Where will the smallest, median or r-th of the next m values fall?',
  examples,
  options: {
    ...comparisonOptions,
    question: aQuestion({ ...aboutOne, ...aboutSeveral }),
    ...byName('first', 'second'),
    ...nextOptions,
    ...totalOptions,
    ...anywhere('secondM', 'secondRank', 's'),
    ...anywhere('from', 'to', 'atLeast', 'ranges', 'kind', 'find', 'below', 'events', 'given'),
  },
  need: () => need,
  pose: ({ what, groups, results }) =>
    results > 2 && `Where will the next values of ${what || listed(groups, 2, undefined, 'or')} fall?`,
  comparing: { question: 'each' },
  plan(form, data) {
    const questions = { ...aboutOne, ...(data.names.length > 1 && aboutSeveral) } as typeof aboutOne &
      typeof aboutSeveral;
    const question = form.lead('question', 'Ask', questions);
    if (question === 'two') return { method, solve: planTwoGroups(form, data) };
    if (question === 'spread') return { method, solve: planSpread(form, data) };
    if (question === 'each' || question === 'subset' || question === 'select')
      return { method, solve: planSeveralGroups(form, question, data) };
    const group = groupOf(data, askGroup(form, data));
    if (question === 'total') return { method: totalMethod, solve: planTotal(form, group) };
    return { method, solve: plans[question](form, group) };
  },
};
