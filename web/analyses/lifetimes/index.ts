import type { Lives } from '../../data/dataset.ts';
import { comparisonQuestions } from '../comparison/index.ts';
import type { Analysis } from '../types.ts';
import { planBeyond } from './beyond.ts';
import { planCauses } from './causes.ts';
import { examples } from './examples.ts';
import { causesMethod, comparisonMethod, survivalMethod } from './method.ts';
import { need } from './need.ts';
import { readingRemark } from './reading.ts';
import { planSeveralGroups } from './severalGroups.ts';

const aboutGroups = { each: 'Which group lasts longest?' };
const aboutCauses = { cause: 'What will end it?' };
const aboutOne = { beyond: 'How long will the next one last?' };
const { each: _, ...aboutSubsets } = comparisonQuestions;

type Questions = typeof aboutGroups & typeof aboutCauses & typeof aboutOne & typeof aboutSubsets;

export const lifetimes: Analysis<Lives> = {
  name: 'Lifetimes',
  question: 'How long will the next one last, and in which group longest?',
  examples,
  ofTheData: /^(time|stop|until|cause)$/,
  need: () => need,
  plan(form, data) {
    const questions = {
      ...(data.names.length > 1 && aboutGroups),
      ...(data.causes.length > 1 && aboutCauses),
      ...aboutOne,
      ...(data.names.length > 2 && aboutSubsets),
    } as Questions;
    const question = Object.keys(questions).length > 1 ? form.lead('question', 'Ask', questions) : 'beyond';
    const [method, solve] =
      question === 'beyond'
        ? [survivalMethod, planBeyond(form, data)]
        : question === 'cause'
          ? [causesMethod, planCauses(form, data)]
          : [comparisonMethod, planSeveralGroups(form, question, data)];
    return {
      method,
      async solve(npi) {
        const { answer, ...rest } = await solve(npi);
        return { ...rest, answer: { ...answer, remarks: [readingRemark(data), ...(answer.remarks ?? [])] } };
      },
    };
  },
};
