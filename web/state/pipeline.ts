import { computed, effect, signal, untracked } from '@preact/signals';
import { NpiError } from '../../wasm/src/error.ts';
import { type Field, Form } from '../analyses/form.ts';
import { analyses } from '../analyses/index.ts';
import { resultsOf } from '../analyses/results.ts';
import type { Analysis, Plan, Section } from '../analyses/types.ts';
import type { Dataset } from '../data/dataset.ts';
import type { Need } from '../data/need.ts';
import { DataFault, type Question } from '../data/question.ts';
import { decimals } from '../ui/format.ts';
import { Stopped } from '../worker/background.ts';
import { engineWorker, forgetAnswers, openEngine } from '../worker/engine.ts';
import { tableWorker } from '../worker/table.ts';
import type { Prepared, Request } from '../worker/table.worker.ts';
import { clearResults, dropOtherData, markStale, openTab, REPORT, showAnswer, showBlocks, tab } from './results.ts';
import { reviewed } from './saved/misfits.ts';
import type { Seen } from './saved/settingCheck.ts';
import { analysisId, choices, digits, reading, setOptions, settings, source, update, workspace } from './workspace.ts';

/** `asking` and `option` wait on the user; `halted` can be tried again as it is. */
export type Status =
  | { phase: 'reading' | 'computing' | 'done' }
  | { phase: 'asking'; question: Question }
  | { phase: 'option' | 'halted'; message: string };

export const status = signal<Status>({ phase: 'reading' });
export const busy = computed(() => status.value.phase === 'reading' || status.value.phase === 'computing');
export const prepared = signal<Prepared & { request?: Request }>({});
export const fields = signal<Field[]>([]);

/** Absent until the work as it now is has been read. `prepared` and `fields` stay on show meanwhile. */
export const seen = signal<Seen | undefined>(undefined);

/** One state of the work, and how far its results have got. */
interface Run {
  control: AbortController;
  /** Those not yet computed. */
  sections: Section[];
  filling: boolean;
}

let current: Run = { control: new AbortController(), sections: [], filling: false };
let preparedFrom = '';
let last = { source: undefined as unknown, id: 0, analysis: '' };

export const LARGE_BYTES = 2_000_000;
const sizeOf = (content: Request['content']): number => (typeof content === 'string' ? content.length : content.size);

export function warmUpEngine(): void {
  engineWorker
    .start()
    .warmUp()
    .catch(() => {});
}

async function prepare(request: Request, isNew: boolean, signal: AbortSignal): Promise<void> {
  status.value = { phase: 'reading' };
  // Ending the worker loses the table that it has read, so that is worth it only for other data.
  if (isNew) await tableWorker.clear(200);
  if (signal.aborted) throw new Stopped();
  // The engine has nothing else to do while a large file is read.
  if (isNew && sizeOf(request.content) > LARGE_BYTES) warmUpEngine();
  const answer = await tableWorker.run(async (api) => api.prepare(request));
  if (signal.aborted) throw new Stopped();
  forgetAnswers();
  prepared.value = { ...answer, request };
}

/** Computes the sections that are on show, one after another. */
async function fill(run: Run): Promise<void> {
  if (run.filling) return;
  run.filling = true;
  const next = (): Section | undefined =>
    run.sections.find(({ name }) => openTab.value === name || openTab.value === REPORT);
  try {
    for (let section = next(); section; section = next()) {
      status.value = { phase: 'computing' };
      await showBlocks(section, run.control.signal);
      run.sections = run.sections.filter((other) => other !== section);
    }
    status.value = { phase: 'done' };
  } finally {
    run.filling = false;
  }
}

async function compute(run: Run, plan: Plan, form: Form, data: Dataset): Promise<void> {
  status.value = { phase: 'computing' };
  await engineWorker.clear(200);
  const { npi, forgetUnused } = openEngine(run.control.signal);
  const { answer, sections } = await resultsOf(plan, form, data, npi);
  if (run.control.signal.aborted) throw new Stopped();
  showAnswer(answer, plan.method, sections);
  run.sections = sections;
  await fill(run);
  forgetUnused();
}

function statusAfter(error: unknown): Status {
  if (error instanceof DataFault) return { phase: 'asking', question: error.question };
  if (error instanceof Stopped) return { phase: 'halted', message: 'The calculation was cancelled.' };
  if (error instanceof NpiError && error.code !== 'memory' && error.code !== 'unsupported') {
    fields.value = fields.value.map((field) =>
      field.key === error.argument ? { ...field, fault: error.message } : field,
    );
    const lead = error.code === 'limit' ? 'This question is past a size limit: ' : '';
    return {
      phase: 'option',
      message: lead + (lead ? error.message[0].toLowerCase() + error.message.slice(1) : error.message),
    };
  }
  const cause =
    error instanceof NpiError
      ? error.message
      : `The calculation stopped unexpectedly (${(error as Error).message}), perhaps for lack of memory.`;
  return { phase: 'halted', message: `${cause} Your data are kept.` };
}

function stop(next: Status): void {
  if (next.phase === 'asking') clearResults();
  else dropOtherData();
  status.value = next;
}

/** From what was understood of the table to the results, or to what the user has to settle first. */
async function answer(run: Run, form: Form, analysis: Analysis): Promise<void> {
  const { refusal, understanding, table } = prepared.value;
  const data = understanding?.dataset;
  form.decimal = table?.format.decimal ?? '.';
  let plan: Plan | undefined;
  try {
    plan = data && analysis.plan(form, data);
  } finally {
    fields.value = form.fields;
    seen.value = table && understanding && { table, understanding, fields: form.fields, planned: plan !== undefined };
    const work = workspace.value;
    if (work.review && seen.value) update({ review: reviewed(work, work.review, seen.value) });
  }
  const wrong = form.fields.find(({ fault }) => fault);
  if (plan && data && !wrong) return compute(run, plan, form, data);
  stop(
    wrong
      ? { phase: 'option', message: `${wrong.label}: ${wrong.fault}` }
      : { phase: 'asking', question: understanding?.question ?? { text: refusal?.message ?? '', offers: [] } },
  );
  await engineWorker.clear(0);
}

/** Notes what the work now is, and takes away what plainly belongs to other work. */
function requestFor(need: Need): { request: Request; isNew: boolean } {
  const content = source.value;
  const isNew = content !== last.source;
  const otherFile = isNew && (typeof content !== 'string' || typeof last.source !== 'string');
  if (otherFile) prepared.value = {};
  if (otherFile || last.analysis !== analysisId.value) {
    clearResults();
    fields.value = [];
  }
  last = { source: content, id: last.id + Number(isNew), analysis: analysisId.value };
  return {
    isNew,
    request: {
      id: last.id,
      content: typeof content === 'string' ? content : content.blob,
      reading: reading.value,
      need,
      choices: choices.value,
    },
  };
}

/** Brings the results up to date: text, table, groups, engine, blocks. */
export async function refresh(): Promise<void> {
  current.control.abort();
  const run: Run = { control: new AbortController(), sections: [], filling: false };
  current = run;
  const { signal } = run.control;
  decimals.value = digits.value;
  seen.value = undefined;
  try {
    const form = new Form(settings.value, setOptions);
    const analysis: Analysis = analyses[analysisId.value];
    const { request, isNew } = requestFor(analysis.need(form));
    const inputs = JSON.stringify({ ...request, content: undefined });
    markStale(inputs === preparedFrom ? 'options' : 'data');
    if (inputs !== preparedFrom) {
      preparedFrom = '';
      await prepare(request, isNew, signal);
      if (signal.aborted) return;
      preparedFrom = inputs;
    }
    await answer(run, form, analysis);
  } catch (error) {
    if (!signal.aborted) stop(statusAfter(error));
  }
}

/** Opens a tab. Work that is under way comes to it by itself. */
export async function showTab(name: string): Promise<void> {
  tab.value = name;
  const run = current;
  if (status.value.phase === 'halted') return refresh();
  if (status.value.phase !== 'done') return;
  await fill(run).catch((error) => run.control.signal.aborted || stop(statusAfter(error)));
}

export function cancel(): void {
  current.control.abort();
  (status.value.phase === 'reading' ? tableWorker : engineWorker).stop();
  stop(statusAfter(new Stopped()));
}

export function followWorkspace(): void {
  engineWorker.start();
  effect(() => {
    for (const input of [analysisId, source, reading, choices, settings, digits]) void input.value;
    void untracked(refresh);
  });
}
