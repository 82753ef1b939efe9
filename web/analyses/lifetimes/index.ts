import type { Lives } from '../../data/dataset.ts';
import { meansDeath } from '../../data/vocabulary/endings.ts';
import { timeNamed } from '../../data/vocabulary/lifetimes.ts';
import { comparisonOptions, comparisonQuestions } from '../comparison/index.ts';
import { whichGroup } from '../groups.ts';
import { aQuestion, byLabelIn, byName, here } from '../options.ts';
import type { Analysis } from '../types.ts';
import { planBeyond } from './beyond.ts';
import { planCauses } from './causes.ts';
import { examples } from './examples.ts';
import { causesMethod, comparisonMethod, survivalMethod } from './method.ts';
import { need } from './need.ts';
import { planSeveralGroups } from './severalGroups.ts';
import { readingRemark } from './statusRemark.ts';
import { stoppedAt } from './stop.ts';
import { askTime } from './times.ts';

const aboutGroups = { each: 'Which group lasts longest?' };
const aboutCauses = { cause: 'What will end it?' };
const aboutOne = { beyond: 'How long will the next one last?' };
const { each: _, ...aboutSubsets } = comparisonQuestions;

type Questions = typeof aboutGroups & typeof aboutCauses & typeof aboutOne & typeof aboutSubsets;

export const lifetimes: Analysis<Lives> = {
  name: 'Lifetimes',
  question: 'How long will it last, in which group longest, and what will end it?',
  examples,
  options: {
    ...comparisonOptions,
    question: aQuestion({ ...comparisonQuestions, ...aboutCauses, ...aboutOne }, 'beyond'),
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
    const question = Object.keys(questions).length > 1 ? form.lead('question', 'Ask', questions) : 'beyond';
    const compares = question !== 'beyond' && question !== 'cause';
    const stop = compares ? askTime(form, data, 'stop', 'Had the study stopped at', 'its end') : undefined;
    const [method, solve] =
      question === 'beyond'
        ? [survivalMethod, planBeyond(form, data)]
        : question === 'cause'
          ? [causesMethod, planCauses(form, data)]
          : [comparisonMethod, planSeveralGroups(form, question, data, stop)];
    const remarks = { status: readingRemark(data, stop !== undefined) };
    return { method, solve, remarks, data: stop === undefined ? data : stoppedAt(data, stop) };
  },
};
