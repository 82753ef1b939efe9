import { NpiError } from '../../wasm/src/error.ts';
import type { Choices, ChosenRoles, TableChoices } from '../data/choices.ts';
import { unitOf } from '../data/dataset.ts';
import type { OpenTable, Prepared } from '../data/openTable.ts';
import { DataFault, type Question } from '../data/question.ts';
import { setDecimals } from '../ui/format.ts';
import { type Field, Form, type Settings } from './form.ts';
import { type AnalysisId, analyses } from './index.ts';
import { type Results, resultsOf } from './results.ts';
import type { Analysis, Engine, Plan } from './types.ts';

/** The part of a saved analysis that decides its results, once the table is read. */
export interface Setup {
  analysis: AnalysisId;
  choices: TableChoices;
  roles: Partial<Record<AnalysisId, ChosenRoles>>;
  settings: Partial<Record<AnalysisId, Settings>>;
  digits: number;
}

/** Roles that the user has chosen in another analysis are hints for this one. */
export function choicesOf({ analysis, choices, roles: all }: Pick<Setup, 'analysis' | 'choices' | 'roles'>): Choices {
  const { [analysis]: roles, ...others } = all;
  return { ...choices, roles, hints: Object.values<ChosenRoles>(others).findLast((each) => !each.proposed) };
}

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

/** The one way from a table and a set-up to the results, or to what stands before them. */
export async function run(
  table: Pick<OpenTable, 'prepare'>,
  setup: Setup,
  npi: Engine,
  { set, show }: Controls = {},
): Promise<Planned & (Obstacle | Results)> {
  const analysis: Analysis = analyses[setup.analysis];
  const form = new Form(setup.settings[setup.analysis] ?? {}, set);
  const prepared = await table.prepare(analysis.need(form), choicesOf(setup));
  const data = prepared.understanding?.dataset;
  const state: Planned = { ...prepared, fields: form.fields, planned: false };
  form.decimal = prepared.table?.format.decimal ?? '.';
  form.unit = data ? unitOf(data) : '';
  setDecimals(setup.digits);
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
    return {
      ...state,
      ...(plan && data ? await resultsOf(plan, form, data, npi) : { question: questionIn(prepared) }),
    };
  } catch (error) {
    const obstacle = obstacleIn(error);
    if (!obstacle) throw error;
    return { ...state, ...obstacle };
  }
}
