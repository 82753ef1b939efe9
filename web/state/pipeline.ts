import { computed, effect, signal, untracked } from '@preact/signals';
import { NpiError } from '../../wasm/src/error.ts';
import type { Field } from '../analyses/form.ts';
import type { Results } from '../analyses/results.ts';
import { type Obstacle, obstacleIn, type Planned, run } from '../analyses/run.ts';
import type { Engine, Section } from '../analyses/types.ts';
import type { Need } from '../data/need.ts';
import type { OpenTable, Prepared } from '../data/openTable.ts';
import type { Question } from '../data/question.ts';
import { Stopped } from '../worker/background.ts';
import { engineWorker, forgetAnswers, openEngine } from '../worker/engine.ts';
import { tableWorker } from '../worker/table.ts';
import type { Request } from '../worker/table.worker.ts';
import { fitted, isRelated } from './carry.ts';
import {
  clearResults,
  dropOtherData,
  inReport,
  markStale,
  openTab,
  REPORT,
  showAnswer,
  showBlocks,
  showChecked,
  tab,
  tabOnShow,
} from './results.ts';
import { reviewed } from './saved/misfits.ts';
import type { Workspace } from './saved/schema.ts';
import { type Seen, seenIn } from './saved/settingCheck.ts';
import {
  analysisId,
  choices,
  confidence,
  digits,
  reading,
  reportPlan,
  setOptions,
  settings,
  source,
  update,
  workspace,
} from './workspace.ts';

/** `asking` and `option` wait on the user; `halted` can be tried again as it is. */
export type Status =
  | { phase: 'reading' | 'computing' | 'done' }
  | { phase: 'asking'; question: Question }
  | { phase: 'option' | 'halted'; message: string };

export const status = signal<Status>({ phase: 'reading' });
export const busy = computed(() => status.value.phase === 'reading' || status.value.phase === 'computing');
export const prepared = signal<Prepared & { request?: Request }>({});
/** The question that is open. It stays on show, like a result, until the work has been read again. */
export const asked = signal<Question | undefined>(undefined);

export const fields = signal<Field[]>([]);

/** Absent until the work as it now is has been read. `prepared` and `fields` stay on show meanwhile. */
export const seen = signal<Seen | undefined>(undefined);

/** One state of the work, and how far its results have got. */
interface Attempt {
  control: AbortController;
  /** Those not yet computed. */
  sections: Section[];
  filling: boolean;
  /** The answer is on show, and the check for drift is still to come. */
  checking?: boolean;
}

let current: Attempt = { control: new AbortController(), sections: [], filling: false };
let preparedFrom = '';
let last = { source: undefined as unknown, id: 0, analysis: '' };

export const LARGE_BYTES = 2_000_000;
const sizeOf = (content: Request['content']): number => (typeof content === 'string' ? content.length : content.size);

/** Readies the engine for a file of this size, at about 25 bytes a value. */
export function warmUpEngine(bytes = 0): void {
  engineWorker
    .start()
    .warmUp(Math.min(1e6, Math.max(2e5, bytes / 25)))
    .catch(() => {});
}

/** The table in its worker, which is asked again only if the request has changed. */
async function prepare(need: Need, signal: AbortSignal): Promise<Prepared> {
  const { request, isNew } = requestFor(need);
  const inputs = JSON.stringify({ ...request, content: undefined });
  markStale(inputs === preparedFrom ? 'options' : 'data');
  status.value = { phase: inputs === preparedFrom ? 'computing' : 'reading' };
  if (inputs === preparedFrom) return prepared.value;
  preparedFrom = '';
  // Ending the worker loses the table that it has read, so that is worth it only for other data.
  if (isNew) await tableWorker.clear(200);
  if (signal.aborted) throw new Stopped();
  // The engine has nothing else to do while a large file is read.
  if (isNew && sizeOf(request.content) > LARGE_BYTES) warmUpEngine(sizeOf(request.content));
  const answer = await tableWorker.run(async (api) => api.prepare(request));
  if (signal.aborted) throw new Stopped();
  forgetAnswers();
  prepared.value = { ...answer, request };
  preparedFrom = inputs;
  return answer;
}

let ordered: { of?: Prepared; markers: string; timeline?: ReturnType<OpenTable['timeline']> } = { markers: '' };

/** The data on show in order of time. They are kept while only options change, and so are the engine's answers. */
const timeline: OpenTable['timeline'] = (_need, _choices, markers) => {
  const of = prepared.value;
  if (ordered.timeline && ordered.of === of && ordered.markers === String(markers)) return ordered.timeline;
  const asking = tableWorker.run(async (api) => api.timeline(of.request as Request, markers));
  const own: typeof ordered = { of, markers: String(markers), timeline: asking };
  asking.catch(() => delete own.timeline);
  ordered = own;
  return asking;
};

/** Computes the sections that are on show, one after another. */
async function fill(attempt: Attempt): Promise<void> {
  if (attempt.filling) return;
  attempt.filling = true;
  const next = (): Section | undefined =>
    attempt.sections.find(({ name }) => tabOnShow.value === name || (openTab.value === REPORT && inReport(name)));
  try {
    for (let section = next(); section; section = next()) {
      status.value = { phase: 'computing' };
      await showBlocks(section, attempt.control.signal);
      attempt.sections = attempt.sections.filter((other) => other !== section);
    }
    if (!attempt.checking) status.value = { phase: 'done' };
  } finally {
    attempt.filling = false;
  }
}

function stop(reason: Obstacle | { halted: string }): void {
  if ('question' in reason) {
    clearResults();
    asked.value = reason.question;
    status.value = { phase: 'asking', question: reason.question };
    return;
  }
  asked.value = undefined;
  dropOtherData();
  if ('halted' in reason) status.value = { phase: 'halted', message: reason.halted };
  else {
    fields.value = fields.value.map((field) =>
      field.key === reason.field?.key ? { ...field, ...reason.field } : field,
    );
    status.value = { phase: 'option', message: reason.fault };
  }
}

function stopAfter(error: unknown): void {
  const cause =
    error instanceof NpiError
      ? error.message
      : `The calculation stopped unexpectedly (${(error as Error).message}), perhaps for lack of memory.`;
  const halted = error instanceof Stopped ? 'The calculation was cancelled.' : `${cause} Your data are kept.`;
  stop(obstacleIn(error) ?? { halted });
}

/** Puts the controls on show, and clears the engine of older work. */
async function show(form: Planned, signal: AbortSignal): Promise<void> {
  if (signal.aborted) throw new Stopped();
  fields.value = form.fields;
  seen.value = seenIn(form);
  const work = workspace.value;
  if (work.review && seen.value) update({ review: reviewed(work, work.review, seen.value) });
  const computes = form.planned && !form.fields.some(({ fault }) => fault);
  if (computes) status.value = { phase: 'computing' };
  await engineWorker.clear(computes ? 200 : 0);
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
    asked.value = undefined;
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

/** Fits the set-up to new data. They are first tried with the reading of the data before, as a corrected file needs. */
async function carryOver(carried: NonNullable<Workspace['carried']>, signal: AbortSignal): Promise<boolean> {
  const { request } = requestFor({ kinds: [], shapes: [] });
  preparedFrom = '';
  markStale('data');
  status.value = { phase: 'reading' };
  await tableWorker.clear(200);
  const readings = Object.keys(carried.reading).length > 0 ? [carried.reading, request.reading] : [request.reading];
  for (const reading of readings) {
    const fit = signal.aborted ? undefined : await tableWorker.run(async (api) => api.fit({ ...request, reading }));
    if (signal.aborted) throw new Stopped();
    if (!fit || (reading === carried.reading && !isRelated(carried, fit))) continue;
    workspace.value = fitted({ ...workspace.value, reading }, carried, fit);
    return true;
  }
  return false;
}

/** How other analyses would take the table that is on show. */
export const sketch: OpenTable['sketch'] = async (needs) => {
  const { request } = prepared.value;
  return request ? tableWorker.run(async (api) => api.sketch(request, needs)) : [];
};

/** Brings the results up to date: text, table, groups, engine, blocks. */
export async function refresh(): Promise<void> {
  current.control.abort();
  const attempt: Attempt = { control: new AbortController(), sections: [], filling: false };
  current = attempt;
  const { signal } = attempt.control;
  seen.value = undefined;
  try {
    const { carried } = workspace.value;
    // The fitted work is a change like any other, which starts this again.
    if (carried && (await carryOver(carried, signal))) return;
    const { npi, forgetUnused } = openEngine(signal);
    let filled: Promise<void> | undefined;
    const showFirst = (first: Results): void => {
      if (signal.aborted) throw new Stopped();
      asked.value = undefined;
      showAnswer(first);
      Object.assign(attempt, { sections: first.sections, checking: true });
      filled = fill(attempt);
      // A failure is met below, once the check has ended.
      filled.catch(() => {});
    };
    const controls = { set: setOptions, show: (planned: Planned) => show(planned, signal), showFirst };
    const table = { prepare: (need: Need) => prepare(need, signal), sketch, timeline };
    const outcome = await run(table, workspace.value, npi as Engine, controls);
    if (signal.aborted) return;
    if (!('answer' in outcome)) return stop(outcome);
    showChecked(outcome.answer);
    attempt.checking = false;
    await filled;
    if (signal.aborted) return;
    await fill(attempt);
    forgetUnused();
  } catch (error) {
    if (!signal.aborted) stopAfter(error);
  }
}

/** Opens a tab. Work that is under way comes to it by itself. */
export async function showTab(name: string): Promise<void> {
  tab.value = name;
  const attempt = current;
  if (status.value.phase === 'halted') return refresh();
  if (status.value.phase !== (attempt.checking ? 'computing' : 'done')) return;
  await fill(attempt).catch((error) => attempt.control.signal.aborted || stopAfter(error));
}

export function cancel(): void {
  current.control.abort();
  (status.value.phase === 'reading' ? tableWorker : engineWorker).stop();
  stopAfter(new Stopped());
}

export function followWorkspace(): void {
  engineWorker.start();
  const isCarried = computed(() => workspace.value.carried !== undefined);
  effect(() => {
    for (const input of [analysisId, source, reading, choices, settings, digits, confidence, isCarried])
      void input.value;
    void untracked(refresh);
  });
  // A section that is ticked again may not have been computed.
  reportPlan.subscribe(() => void (status.value.phase === 'done' && showTab(tab.value)));
}
