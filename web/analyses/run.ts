import { NpiError } from '../../wasm/src/error.ts';
import { type Choices, withColumns } from '../data/choices.ts';
import { type Dataset, unitOf } from '../data/dataset.ts';
import type { OpenTable, Prepared } from '../data/openTable.ts';
import { type Action, DataFault, type Question } from '../data/question.ts';
import { setPrecision } from '../ui/format.ts';
import { otherQuestions } from './elsewhere.ts';
import { type Field, Form, type Settings } from './form.ts';
import { analyses } from './index.ts';
import { type Results, resultsOf } from './results.ts';
import { choicesOf, type Setup } from './setup.ts';
import type { Analysis, Engine, Plan } from './types.ts';

/** What was made of the table and the options, before any calculation. */
export interface Planned extends Prepared {
  fields: Field[];
  /** The analysis has asked for all its options. */
  planned: boolean;
}

/** What the user must settle first: a question about the data, or a fault in an option. */
export type Obstacle = { question: Question } | { fault: string; field?: Pick<Field, 'key' | 'fault'> };

/** For a caller that has controls. */
export interface Controls {
  /** Changes options, as when a cut-off is dragged. */
  set?(change: Settings): void;
  /** Is awaited before the calculation starts. */
  show?(planned: Planned): unknown;
  /** Gets the results before the check for drift, which may add a remark to those that `run` gives. */
  showFirst?(results: Results): void;
}

/** Nothing, unless the user can mend the cause of the error. */
export function obstacleIn(error: unknown): Obstacle | undefined {
  if (error instanceof DataFault) return { question: error.question };
  if (!(error instanceof NpiError) || error.code === 'memory' || error.code === 'unsupported') return undefined;
  const { code, argument, message } = error;
  const past = `This question is past a size limit: ${message[0].toLowerCase()}${message.slice(1)}`;
  return { fault: code === 'limit' ? past : message, field: { key: argument, fault: message } };
}

function questionIn({ understanding, refusal }: Prepared): Question {
  const offers = (refusal?.choices ?? []).map(({ label, options }) => ({ label, reading: options }));
  return understanding?.question ?? { text: refusal?.message ?? '', offers };
}

function comparisons({ comparing }: Analysis, { origin }: Dataset, choices: Choices): Action[] {
  return (comparing ? (origin.possibleGroups ?? []) : []).map((name) => ({
    label: name,
    options: comparing,
    choices: withColumns(choices, 'long', { values: origin.values, group: [name] }),
  }));
}

/** The one way from a table and a set-up to the results, or to what stands before them. */
export async function run(
  table: Pick<OpenTable, 'prepare' | 'sketch' | 'timeline'>,
  setup: Setup,
  npi: Engine,
  { set, show, showFirst }: Controls = {},
): Promise<Planned & (Obstacle | Results)> {
  const analysis: Analysis = analyses[setup.analysis];
  const form = new Form(setup.settings[setup.analysis] ?? {}, set);
  const choices = choicesOf(setup);
  const need = analysis.need(form);
  const prepared = await table.prepare(need, choices);
  const data = prepared.understanding?.dataset;
  const state: Planned = { ...prepared, fields: form.fields, planned: false };
  form.decimal = prepared.table?.format.decimal ?? '.';
  form.unit = data ? unitOf(data) : '';
  setPrecision(setup);

  /** No question is a dead end: where the table does not suit this analysis, it may suit another. */
  async function asking(question: Question): Promise<Planned & Obstacle> {
    const { offers, unfit } = question;
    const others = unfit ? await otherQuestions(table, setup) : [];
    const more = others.filter((other) => !offers.some((offer) => offer.analysis === other.analysis));
    return { ...state, question: { ...question, offers: [...offers, ...more] } };
  }
  try {
    let plan: Plan | undefined;
    try {
      plan = data && analysis.plan(form, data);
      state.planned = plan !== undefined;
    } finally {
      await show?.(state);
    }
    const wrong = form.fields.find(({ fault }) => fault);
    if (wrong) return { ...state, fault: `${wrong.label}: ${wrong.fault}` };
    if (!plan || !data) return await asking(questionIn(prepared));
    const column = prepared.understanding?.inOrderOf;
    const timeline = (markers: number[]) => table.timeline(need, choices, markers);
    const results = await resultsOf(plan, form, data, npi, {
      ordered: column ? { column, choices, timeline } : undefined,
      compareBy: comparisons(analysis, data, choices),
    });
    showFirst?.(results);
    return { ...state, ...results, answer: (await results.answer.checked?.()) ?? results.answer };
  } catch (error) {
    const obstacle = obstacleIn(error);
    if (!obstacle) throw error;
    // The table was understood, so it is its groups that the analysis cannot take.
    return 'question' in obstacle ? asking({ ...obstacle.question, unfit: true }) : { ...state, ...obstacle };
  }
}
