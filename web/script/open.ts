import { NpiError } from '../../wasm/src/error.ts';
import { listed, quoted } from '../../wasm/src/wording.ts';
import { analysisIds } from '../analyses/index.ts';
import { FORMAT, FORMAT_VERSION, fieldsOf, fromParsed } from '../state/saved/format.ts';
import type { Workspace } from '../state/saved/schema.ts';
import type { Options } from './api.d.ts';

const DEFAULTS = { reading: {}, steps: [], choices: {}, roles: {}, settings: {}, captions: {}, digits: 4 };

export const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

const invalid = (argument: string, message: string): NpiError => new NpiError('invalid', argument, message);

/** With what a script may leave out, and a saved file may not. */
export function completed(saved: object): Record<string, unknown> {
  const given = Object.fromEntries(Object.entries(saved).filter(([, value]) => value !== undefined));
  const fields = fieldsOf(given.version);
  const defaults = Object.entries(DEFAULTS).filter(([key]) => fields.includes(key));
  return { format: FORMAT, version: FORMAT_VERSION, ...Object.fromEntries(defaults), ...given };
}

function withData(content: Record<string, unknown>, data: unknown): Workspace {
  const { name, bytes, text, base64 } = isRecord(data) ? data : ({} as Record<string, unknown>);
  const isFile = typeof name === 'string' && (ArrayBuffer.isView(bytes) || bytes instanceof ArrayBuffer);
  if (!isFile && text === undefined && base64 === undefined)
    throw invalid('data', 'The data must be { text }, { name, bytes } or { name, base64 }.');
  try {
    if (!isFile) return fromParsed({ ...content, data });
    return { ...fromParsed({ ...content, data: { text: '' } }), source: { name, blob: new Blob([bytes as BlobPart]) } };
  } catch (error) {
    throw invalid('saved', `The saved analysis was not opened. ${(error as Error).message}`);
  }
}

/** The work that a script describes. It shares nothing with the arguments, which may change while it waits its turn. */
export function openWork(saved: unknown, { data }: Options): Workspace {
  if (!isRecord(saved)) throw invalid('saved', 'The saved analysis must be an object, as JSON.parse gives it.');
  const content = completed(saved);
  const { analysis, version } = content;
  // A newer release may have more analyses, and its version is then the fault to name.
  if (!analysisIds.some((id) => id === analysis) && !(Number(version) > FORMAT_VERSION)) {
    const fault = analysis === undefined ? 'No analysis is named' : `There is no analysis ${quoted(String(analysis))}`;
    throw invalid('analysis', `${fault}. Choose ${listed(analysisIds, Infinity, undefined, 'or')}.`);
  }
  const work = withData(content, data ?? content.data);
  if (!data) return work;
  // As on the page, what kept an old file's numbers does not pass to other data.
  const [{ literal: _, ...reading }, { unasked: __, ...choices }] = [work.reading, work.choices];
  return { ...work, reading, choices, example: undefined };
}
