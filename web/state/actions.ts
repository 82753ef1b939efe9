import { batch, signal } from '@preact/signals';
import { checkSize } from '../../wasm/src/table/limits.ts';
import { type AnalysisId, analyses, analysisIds } from '../analyses/index.ts';
import { optionOf } from '../analyses/options.ts';
import { SUMMARY } from '../analyses/results.ts';
import type { Example } from '../analyses/types.ts';
import type { Action } from '../data/question.ts';
import { announcement } from '../ui/announcement.ts';
import { tab } from './results.ts';
import { fromSavedFile, isSavedFile, MOST_TYPED, pastedFile } from './saved/format.ts';
import type { Workspace } from './saved/schema.ts';
import { choose, setOptions, update, workspace } from './workspace.ts';

const MOST_COPIED = 2_000_000;
const MOST_UNDOS = 10;

export const undoable = signal<Workspace[]>([]);

/** Counts the files and other work that were asked for. A slow one must not replace a later one. */
let turn = 0;

/** Puts other work in place of the current one, which Undo brings back. */
export function replaceWork(next: Workspace): void {
  turn++;
  const current = workspace.value;
  if (!current.opening && current.source !== '') undoable.value = [...undoable.value, current].slice(-MOST_UNDOS);
  announcement.value = undefined;
  tab.value = SUMMARY;
  workspace.value = next;
}

export function undo(): void {
  const previous = undoable.value.at(-1);
  undoable.value = undoable.value.slice(0, -1);
  if (previous) workspace.value = previous;
}

export const exampleOf = ({ example }: Workspace): Example | undefined =>
  Object.values(analyses)
    .flatMap(({ examples }) => examples)
    .find(({ title }) => title === example);

function withExample(work: Workspace, example: Example): Workspace {
  const { analysis } = work;
  const settings = { ...work.settings, [analysis]: example.settings ?? {} };
  return {
    ...work,
    source: example.text,
    example: example.title,
    reading: {},
    choices: {},
    roles: {},
    settings,
    captions: {},
    awaited: undefined,
    review: undefined,
  };
}

export const loadExample = (example: Example): void =>
  replaceWork({ ...withExample(workspace.value, example), opening: false });

export function showAnalysis(analysis: AnalysisId): void {
  const work = workspace.value;
  if (!work.opening) update({ analysis });
  else if (analysis !== work.analysis || !work.example)
    workspace.value = withExample({ ...work, analysis }, analyses[analysis].examples[0]);
}

export function act({ analysis, reading, options, choices }: Omit<Action, 'label'>): void {
  batch(() => {
    const other = analysisIds.find((id) => id === analysis);
    if (other) {
      update({ analysis: other, opening: false });
      tab.value = SUMMARY;
    }
    if (reading) update({ reading: { ...workspace.value.reading, ...reading } });
    if (options) setOptions(options);
    if (choices) choose(choices);
  });
}

/** Data under another header start afresh, except for the options that the user has set and that suit any data. */
export function replaceData(source: Workspace['source']): void {
  const { awaited, review, ...work } = workspace.value;
  if (typeof source !== 'string' && awaited?.name === source.name && awaited.size === source.blob.size) {
    replaceWork({ ...work, review, source });
    return;
  }
  const preset = exampleOf(work)?.settings ?? {};
  const settings = Object.fromEntries(
    (work.example ? [work.analysis] : analysisIds).map((id) => {
      const own = Object.entries(work.settings[id] ?? {}).filter(
        ([key, value]) =>
          String(preset[key]) !== String(value) && optionOf(analyses[id].options, key)?.holds === 'anywhere',
      );
      return [id, Object.fromEntries(own)];
    }),
  );
  const headerOf = (data: Workspace['source']): string | undefined =>
    typeof data === 'string' ? /^.*\p{L}.*/u.exec(data)?.[0].trim() : undefined;
  const sameTable = !work.example && headerOf(source) !== undefined && headerOf(source) === headerOf(work.source);
  replaceWork({
    ...work,
    source,
    ...(sameTable
      ? { reading: { ...work.reading, literal: undefined }, choices: { ...work.choices, unasked: undefined } }
      : { settings, reading: {}, choices: {}, roles: {}, captions: {} }),
    example: undefined,
    opening: false,
  });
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
    if (own === turn) replaceData({ name: file.name, blob });
  } catch (error) {
    reportFailure(`“${file.name}” was not opened.`, error);
  }
}
