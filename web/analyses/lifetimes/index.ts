import type { Dataset, Lives } from '../../data/dataset.ts';
import { meansDeath } from '../../data/vocabulary/endings.ts';
import { timeNamed } from '../../data/vocabulary/lifetimes.ts';
import { comparisonOptions, comparisonQuestions } from '../comparison/index.ts';
import { countOptions } from '../counts.ts';
import type { Form } from '../form.ts';
import { askGroup, whichGroup } from '../groups.ts';
import { askNext, nextOptions, lifetimes as observed } from '../nextM.ts';
import { aQuestion, byLabelIn, byName, here } from '../options.ts';
import type { Analysis, Plan } from '../types.ts';
import { planBeyond } from './beyond.ts';
import { planCauses } from './causes.ts';
import { planCount } from './count.ts';
import { examples } from './examples.ts';
import {
  causesMethod,
  comparisonMethod,
  countMethod,
  rankComparisonMethod,
  rankMethod,
  survivalMethod,
} from './method.ts';
import { need } from './need.ts';
import { planRank } from './rank.ts';
import { planSeveralGroups } from './severalGroups.ts';
import { readingRemark } from './statusRemark.ts';
import { stoppedAt } from './stop.ts';
import { askTime } from './times.ts';

const aboutGroups = { each: 'Which group lasts longest?' };
const aboutCauses = { cause: 'What will end it?' };
const aboutOne = { beyond: 'How long will the next one last?', count: 'How many of the next m will end?' };
const { each: _, ...aboutSubsets } = comparisonQuestions;

type Questions = typeof aboutGroups & typeof aboutCauses & typeof aboutOne & typeof aboutSubsets;

function planQuestion(form: Form, question: keyof Questions, data: Dataset<Lives>): Plan & { stop?: number } {
  if (question === 'cause') return { method: causesMethod, solve: planCauses(form, data) };
  if (question === 'count') return { method: countMethod, solve: planCount(form, data, askGroup(form, data)) };
  if (question === 'beyond') {
    const group = askGroup(form, data);
    const next = askNext(form, 'Which of them', observed);
    return next.m === 1
      ? { method: survivalMethod, solve: planBeyond(form, data, group) }
      : { method: rankMethod, solve: planRank(form, data, group, next) };
  }
  const next = askNext(form, 'Compare them by', observed);
  const stop = askTime(form, data, 'stop', 'Had the study stopped at', 'its end');
  const method = next.m === 1 ? comparisonMethod : rankComparisonMethod;
  return { method, solve: planSeveralGroups(form, question, data, next, stop), stop };
}

export const lifetimes: Analysis<Lives> = {
  name: 'Lifetimes',
  question: 'How long will it last, in which group longest, and what will end it?',
  examples,
  options: {
    ...comparisonOptions,
    ...nextOptions,
    ...countOptions,
    question: aQuestion({ ...comparisonQuestions, ...aboutCauses, ...aboutOne }),
    ...byLabelIn('status', 'cause'),
    ...here('time', 'stop', 'until', 'unseen', 'horizon', 'endedBy'),
    ...byName('reference'),
  },
  need: () => need,
  pose(sketch) {
    const { layout, columns, what, groups } = sketch;
    // Any measurement could be a time, so something has to say that it is one.
    const isTimed =
      layout === 'marks' ||
      ['status', 'start', 'censoredTimes', 'failureCount'].some((role) => columns[role]?.length) ||
      timeNamed(columns.values[0] ?? '') === 'lifetime';
    const by = what && `, by ${what}`;
    return (
      isTimed &&
      (groups.length > 1 ? `Who lasts longer${by}: ${whichGroup(sketch)}?` : `How long will the next one last${by}?`)
    );
  },
  comparing: { question: 'each' },
  plan(form, data) {
    // Where every ending is a death, the first question is how long one lives.
    const isSurvival = data.status?.codes.every(({ label, meaning }) => meaning !== 'failure' || meansDeath(label));
    const questions = {
      ...(data.names.length > 1 && aboutGroups),
      ...(isSurvival && aboutOne),
      ...(data.causes.length > 1 && aboutCauses),
      ...aboutOne,
      ...(data.names.length > 2 && aboutSubsets),
    } as Questions;
    const question = form.lead('question', 'Ask', questions);
    const { stop, ...plan } = planQuestion(form, question, data);
    const remarks = { status: readingRemark(data, stop !== undefined) };
    return { ...plan, remarks, data: stop === undefined ? data : stoppedAt(data, stop) };
  },
};
