import type { Data } from '../../data/dataset.ts';
import type { Form } from '../form.ts';
import { askGroup } from '../groups.ts';
import { aGroup, anywhere, aQuestion, byName, type Options } from '../options.ts';
import type { Engine, Section } from '../types.ts';
import { planEach } from './each.ts';
import type { Compared, Rivals } from './match.ts';
import { planSubset } from './subsets.ts';

export const comparisonQuestions = {
  each: 'Which group will lead?',
  subset: 'Will groups that I choose lead?',
  select: 'Which subset reaches a level?',
};
export type ComparisonQuestion = keyof typeof comparisonQuestions;

export const comparisonOptions: Options = {
  question: aQuestion({ ...comparisonQuestions, one: '' }, 'one'),
  group: aGroup,
  ...byName('against', 'subset'),
  ...anywhere('best', 'draws', 'event', 'by', 'level'),
};

/** The views that proportions, categories and future order statistics share. */
export const planComparison = (
  form: Form,
  question: ComparisonQuestion,
  rivals: Rivals,
): ((npi: Engine) => Promise<Compared>) =>
  question === 'each' ? planEach(form, rivals) : planSubset(form, rivals, question === 'select');

/** The chart of the answer above its tables, where the summary shows another. */
export const chartAndTables = ({ chart, tables }: Compared): Section => ({
  name: tables.name,
  async *blocks() {
    yield* chart();
    yield* tables.blocks();
  },
});

export const askStrict = (form: Form): boolean =>
  form.select('draws', 'A draw', { strict: 'Does not count', allowed: 'Counts' }) === 'strict';

/** With one group there is nothing to ask. */
export function askQuestion(
  form: Form,
  data: Data,
  aboutOne: string,
): { question: ComparisonQuestion } | { question: 'one'; group: number } {
  const question =
    data.names.length > 1 ? form.lead('question', 'Ask', { ...comparisonQuestions, one: aboutOne }) : 'one';
  return question === 'one' ? { question, group: askGroup(form, data) } : { question };
}
