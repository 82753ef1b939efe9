import { NpiError } from '../../../wasm/src/error.ts';
import type { TypedTable } from '../../../wasm/src/table/storage/typed.ts';
import { quoted } from '../../../wasm/src/wording.ts';
import type { Choices } from '../choices.ts';
import { asMeant } from '../prepare/asMeant.ts';
import { withoutCodes } from '../prepare/codes.ts';
import { DataFault, type Question } from '../question.ts';
import { combine } from './combine.ts';
import { compute } from './compute.ts';
import { cut } from './cut.ts';
import { onePer } from './onePer.ts';
import { relabel } from './relabel.ts';
import { inputsOf, type Step } from './schema.ts';
import { spread } from './spread.ts';
import { stack } from './stack.ts';
import { type Stage, stepOffer } from './stage.ts';
import { whichOf } from './whichOf.ts';
import { inWords } from './words.ts';

const doers = { cut, compute, combine, whichOf, relabel, onePer, spread, stack };

/** One step that has been taken: the table after it, and what it has to tell. */
export type Taken = Stage['origin'] & { step: Step; table: TypedTable };

export interface Stepped {
  /** After the last step that could be taken. */
  table: TypedTable;
  taken: Taken[];
  /** About the first that could not. */
  question?: Question;
}

/** Profiles are kept by the identity of a column, so a step is taken again only if something before it has changed. */
const lastTaken = new WeakMap<TypedTable, { key: string; taken: Taken }>();

function take(table: TypedTable, step: Step, stage: Stage): Taken {
  const key = JSON.stringify([step, stage.choices.dateOrder]);
  const last = lastTaken.get(table);
  if (last?.key === key) return last.taken;
  const next = (doers[step.do] as (stage: Stage, step: Step) => TypedTable)(stage, step);
  // The codes of the table's own columns are gone already, but a new column can have some too.
  const known = new Set(table.columns.map(({ name }) => name));
  const codes = stage.choices.codes?.filter(({ column }) => !known.has(column));
  const taken = { ...stage.origin, step, table: withoutCodes(next, codes) };
  lastTaken.set(table, { key, taken });
  return taken;
}

function stageOf(table: TypedTable, choices: Choices, index: number): Stage {
  const columns = new Map(table.columns.map((column) => [column.name, column]));
  return {
    table,
    choices,
    index,
    origin: { details: [], leftOut: [] },
    column(name) {
      const column = columns.get(name);
      if (!column) throw new DataFault(`The table has no column ${quoted(name)}.`);
      return column;
    },
  };
}

function questionOf(error: unknown, step: Step, stage: Stage): Question {
  if (!(error instanceof DataFault || error instanceof NpiError)) throw error;
  const {
    text,
    offers,
    context = [],
  } = error instanceof DataFault ? error.question : { text: `Its result is too large. ${error.message}`, offers: [] };
  return {
    text: `Step ${stage.index + 1} cannot be taken yet. ${text}`,
    offers: [...offers, stepOffer(stage, 'Remove this step')],
    context: [`Step ${stage.index + 1}: ${inWords(step)}.`, ...context],
  };
}

/** The table as its owner means it, after the first `count` of their steps. The one that was read is never changed. */
export function takeSteps(read: TypedTable, choices: Choices, count = Infinity): Stepped {
  const stepped: Stepped = { table: asMeant(read, { codes: choices.codes, unasked: choices.unasked }), taken: [] };
  for (const [index, step] of (choices.steps ?? []).slice(0, count).entries()) {
    const stage = stageOf(stepped.table, choices, index);
    try {
      stepped.taken.push(take(stepped.table, step, stage));
      stepped.table = stepped.taken[index].table;
    } catch (error) {
      return { ...stepped, question: questionOf(error, step, stage) };
    }
  }
  return stepped;
}

/** What a step did and what it cost, in sentences without the last full stop. */
export const accountOf = ({ step, details }: Taken): string => [inWords(step), ...details].join('. ');

/** Which of the steps have their columns in this table, and the names of the columns before and after those. */
export function fitSteps(read: TypedTable, choices: Choices): { fitting: boolean[]; read: string[]; names: string[] } {
  const namesIn = ({ columns }: TypedTable): string[] => columns.map(({ name }) => name);
  const steps: Step[] = [];
  let names = namesIn(read);
  const fitting = (choices.steps ?? []).map((step) => {
    if (!inputsOf(step).every((name) => names.includes(name))) return false;
    steps.push(step);
    const { table, question } = takeSteps(read, { ...choices, steps });
    // A step that has a question to ask will give its column once that is answered.
    names = question ? [...names, ...('name' in step && step.name ? [step.name] : [])] : namesIn(table);
    return true;
  });
  return { fitting, read: namesIn(read), names };
}
