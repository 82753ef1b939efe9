import { checkSize } from '../../wasm/src/table/limits.ts';
import { type AnalysisId, analyses, exampleOf } from '../analyses/index.ts';
import { SUMMARY } from '../analyses/results.ts';
import type { Example } from '../analyses/types.ts';
import { namesInUse } from '../data/need.ts';
import type { Action } from '../data/question.ts';
import { announcement } from '../ui/announcement.ts';
import { afresh, hasSetup, reportForOtherData } from './carry.ts';
import { changeOf } from './changeOf.ts';
import { future, past, remember, travel } from './history.ts';
import { prepared } from './pipeline.ts';
import { settingUp, tab } from './results.ts';
import { fromSavedFile, isSavedFile, MOST_TYPED, PASTED, pastedFile } from './saved/format.ts';
import type { Workspace } from './saved/schema.ts';
import { asOneChange, blank, update, workspace } from './workspace.ts';

const MOST_COPIED = 2_000_000;

/** Counts the files and other work that were asked for. A slow one must not replace a later one. */
let turn = 0;

/** Puts other work in place of the current one, which Undo brings back. */
export function replaceWork(next: Workspace): void {
  turn++;
  const current = workspace.value;
  if (current !== blank) remember(current, next, true);
  announcement.value = undefined;
  tab.value = SUMMARY;
  if (next.source !== current.source) settingUp.value = false;
  workspace.value = next;
}

function goTo(from: typeof past, to: typeof past): void {
  turn++;
  workspace.value = travel(from, to, workspace.value);
}

export const undo = (): void => goTo(past, future);
export const redo = (): void => goTo(future, past);

/** An example of the manual may be a file. */
type Loadable = Pick<Example, 'title' | 'settings'> & { text: Workspace['source'] };

function withExample(work: Workspace, example: Loadable): Workspace {
  const { analysis } = work;
  const settings = { ...work.settings, [analysis]: example.settings ?? {} };
  return {
    ...work,
    source: example.text,
    example: example.title,
    reading: {},
    steps: [],
    choices: {},
    roles: {},
    settings,
    captions: {},
    report: reportForOtherData(work),
    awaited: undefined,
    review: undefined,
    carried: undefined,
    lost: undefined,
  };
}

export function loadExample(example: Loadable, analysis = workspace.value.analysis): void {
  replaceWork({ ...withExample({ ...workspace.value, analysis }, example), opening: false });
}

export function showAnalysis(analysis: AnalysisId): void {
  const work = workspace.value;
  if (analysis !== work.analysis) settingUp.value = false;
  if (!work.opening) update({ analysis });
  else if (analysis !== work.analysis || !work.example)
    workspace.value = withExample({ ...work, analysis }, analyses[analysis].examples[0]);
}

export function act(action: Omit<Action, 'label'>): void {
  asOneChange(() => {
    const change = changeOf(workspace.value, action);
    update(change.analysis ? { ...change, opening: false } : change);
    if (!change.analysis) return;
    settingUp.value = false;
    tab.value = SUMMARY;
  });
}

const headerOf = (data: Workspace['source']): string | undefined =>
  typeof data === 'string' ? /^.*\p{L}.*/u.exec(data)?.[0].trim() : data.name;

/** Other data, or another sheet, take over the set-up. Once their columns are known, what does not fit is dropped. */
export function replaceData(source: Workspace['source'], reading: Workspace['reading'] = {}): void {
  const { awaited, review, lost: _, ...work } = workspace.value;
  if (typeof source !== 'string' && awaited?.name === source.name && awaited.size === source.blob.size) {
    replaceWork({ ...work, review, source });
    return;
  }
  const sameSource =
    source !== work.source &&
    headerOf(source) !== undefined &&
    headerOf(source) === headerOf(work.source) &&
    headerOf(source) !== PASTED;
  const { literal: __, ...read } = work.reading;
  const { table, understanding } = prepared.value;
  const inUse = understanding ? namesInUse(understanding.roles) : [];
  const carried = work.carried ?? {
    names: table?.namesRead ?? [],
    inUse,
    reading: source === work.source ? {} : read,
    sameSource,
  };
  const next = { ...work, source, reading, example: undefined, opening: false };
  replaceWork(
    work.example || source === '' || !hasSetup(work)
      ? { ...next, ...afresh(work, exampleOf(work)), carried: undefined }
      : { ...next, choices: { ...work.choices, unasked: undefined }, carried },
  );
}

/** Whether little of the old text is left at either end of the new one. */
function isRewrite(old: string, text: string): boolean {
  const most = Math.min(old.length, text.length);
  let [start, end] = [0, 0];
  while (start < most && old[start] === text[start]) start++;
  while (start + end < most && old.at(-1 - end) === text.at(-1 - end)) end++;
  return start + end < old.length / 4 && !old.slice(0, start).includes('\n');
}

export function typeData(text: string): void {
  const { source, awaited } = workspace.value;
  if (text.length > MOST_TYPED) replaceData(pastedFile(text));
  else if (typeof source !== 'string' || awaited || isRewrite(source, text)) replaceData(text);
  else update({ source: text, example: undefined, opening: false });
}

export function reportFailure(what: string, error: unknown): void {
  announcement.value = { text: `${what} ${(error as Error).message} Your current work is unchanged.`, failed: true };
}

export async function openFile(file: File): Promise<void> {
  const own = ++turn;
  try {
    if (await isSavedFile(file)) {
      const work = await fromSavedFile(file);
      if (own === turn) replaceWork(work);
      return;
    }
    checkSize('bytes', file.size);
    // A file that changes on disk can no longer be read, so the page keeps a copy where that is quick.
    const blob = file.size > MOST_COPIED ? file : new Blob([await file.arrayBuffer()]);
    if (own === turn) replaceData({ name: file.name, blob, original: file });
  } catch (error) {
    reportFailure(`“${file.name}” was not opened.`, error);
  }
}
