import { NpiError } from '../../wasm/src/error.ts';
import type { Input } from '../../wasm/src/table/types.ts';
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

export interface Opened {
  work: Workspace;
  /** What is read. Bytes stay out of the work's `source`, since Node is slow to put them through a Blob. */
  input: Input;
}

function checked(content: object): Workspace {
  try {
    return fromParsed(content);
  } catch (error) {
    throw invalid('saved', `The saved analysis was not opened. ${(error as Error).message}`);
  }
}

function withData(content: object, data: unknown): Opened {
  const { name, bytes, text, base64 }: Record<string, unknown> = isRecord(data) ? data : {};
  if (typeof name === 'string' && (bytes instanceof Uint8Array || bytes instanceof ArrayBuffer))
    return { work: checked({ ...content, data: { name, base64: '' } }), input: bytes };
  if (text === undefined && base64 === undefined)
    throw invalid('data', 'The data must be { text }, { name, bytes } or { name, base64 }.');
  const work = checked({ ...content, data });
  return { work, input: typeof work.source === 'string' ? work.source : work.source.blob };
}

/** The work that a script describes. */
export function openWork(saved: unknown, { data }: Options): Opened {
  if (!isRecord(saved)) throw invalid('saved', 'The saved analysis must be an object, as JSON.parse gives it.');
  const content = completed(saved);
  const { analysis, version } = content;
  // A newer release may have more analyses, and its version is then the fault to name.
  if (!analysisIds.some((id) => id === analysis) && !(Number(version) > FORMAT_VERSION)) {
    const fault = analysis === undefined ? 'No analysis is named' : `There is no analysis ${quoted(String(analysis))}`;
    throw invalid('analysis', `${fault}. Choose ${listed(analysisIds, Infinity, undefined, 'or')}.`);
  }
  const { work, input } = withData(content, data ?? content.data);
  if (!data) return { work, input };
  // As on the page, what kept an old file's numbers does not pass to other data.
  const [{ literal: _, ...reading }, { unasked: __, ...choices }] = [work.reading, work.choices];
  return { work: { ...work, reading, choices, example: undefined }, input };
}
