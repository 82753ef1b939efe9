import * as v from 'valibot';
import { checkSize, tableLimits } from '../../../wasm/src/table/limits.ts';
import { foreign } from '../../../wasm/src/table/refusals.ts';
import { startReview } from './misfits.ts';
import { type DataFile, type Setup, setupSchema, type Workspace } from './schema.ts';
import { fromVersion1, version1Schema } from './version1.ts';
import { fromVersion2, version2Schema } from './version2.ts';

// docs/code/saved-format.md describes what is written here. Every later release must open it.
export const FORMAT = 'npi-calculator';
export const FORMAT_VERSION = 3;
const MOST_LINK_CHARACTERS = 16_000;

/** Longer text is previewed like a file, since a text box would crawl. */
export const MOST_TYPED = 100_000;

export const PASTED = 'Pasted data';
export const pastedFile = (text: string): DataFile => ({ name: PASTED, blob: new Blob([text]) });

/** Text as the page holds it. No encoding applies to text, and the bytes of a long one are UTF-8. */
export const sourceOf = (text: string, reading: Setup['reading']): Pick<Workspace, 'source' | 'reading'> =>
  text.length > MOST_TYPED
    ? { source: pastedFile(text), reading: { ...reading, encoding: undefined } }
    : { source: text, reading };

const dataSchema = v.union([
  v.strictObject({ text: v.string() }),
  v.strictObject({ name: v.string(), base64: v.string() }),
]);

const toBase64 = (blob: Blob): Promise<string> =>
  new Promise((resolve, reject) => {
    const reader = new FileReader();
    reader.onload = () => resolve(String(reader.result).replace(/^[^,]*,?/, ''));
    reader.onerror = () => reject(reader.error);
    // Without the blob's own type, which could hold a comma.
    reader.readAsDataURL(blob.slice());
  });

function fromBase64(text: string): Blob {
  const binary = atob(text);
  const bytes = new Uint8Array(binary.length);
  for (let i = 0; i < bytes.length; i++) bytes[i] = binary.charCodeAt(i);
  return new Blob([bytes]);
}

/** A saved analysis, but for its data. */
export const savedSetup = (work: Setup): Record<string, unknown> => ({
  format: FORMAT,
  version: FORMAT_VERSION,
  ...Object.fromEntries(Object.entries(work).filter(([key]) => key in setupSchema.entries)),
});

export async function toSaved({ source, ...work }: Workspace): Promise<object> {
  const data =
    typeof source === 'string' ? { text: source } : { name: source.name, base64: await toBase64(source.blob) };
  return { ...savedSetup(work), data };
}

const damaged = (detail: string): Error => new Error(`It is damaged or incomplete: ${detail}.`);

function checked<Schema extends v.GenericSchema>(schema: Schema, content: unknown): v.InferOutput<Schema> {
  const parsed = v.safeParse(schema, content);
  if (!parsed.success) throw damaged(`“${v.getDotPath(parsed.issues[0])}” is not valid`);
  return parsed.output;
}

/** What the user had set, from any version of the format up to this one. */
export function setupFrom(content: unknown, version: unknown): Setup {
  if (version === 1) return fromVersion2(fromVersion1(checked(version1Schema, content)));
  if (version === 2) return fromVersion2(checked(version2Schema, content));
  if (version !== FORMAT_VERSION) throw damaged('its version is not valid');
  return checked(setupSchema, content);
}

/** The path to a setting that no control could show. */
function overlong(value: unknown, path: string[] = []): string | undefined {
  if (typeof value === 'string') return value.length > MOST_TYPED ? path.join('.') : undefined;
  for (const [key, part] of Object.entries(value ?? {})) {
    const found = overlong(part, [...path, key]);
    if (found) return found;
  }
  return undefined;
}

/** What a saved analysis of this version may have beside `format`, `version` and `data`. */
export const fieldsOf = (version: unknown): string[] =>
  Object.keys(([version1Schema, version2Schema][Number(version) - 1] ?? setupSchema).entries);

export function parsedJson(json: string): unknown {
  try {
    return JSON.parse(json);
  } catch {
    throw damaged('it is not valid JSON');
  }
}

export const fromSaved = (json: string): Workspace => fromParsed(parsedJson(json));

export function fromParsed(parsed: unknown): Workspace {
  const content = parsed as { format?: unknown; version?: unknown } | null;
  if (content?.format !== FORMAT)
    throw new Error(`It is not an analysis saved by NPI Calculator. ${foreign('json').message}`);
  if (Number(content.version) > FORMAT_VERSION) {
    throw new Error(
      `It has format version ${content.version}, from a newer release of NPI Calculator. Open it with that release.`,
    );
  }
  const setup = setupFrom(content, content.version);
  const { data } = checked(v.object({ data: dataSchema }), content);
  const tooLong = overlong({ ...setup, data: 'name' in data && { name: data.name } });
  if (tooLong) throw damaged(`“${tooLong}” is too long`);
  const known = ['format', 'version', 'data', ...fieldsOf(content.version)];
  const strays = Object.keys(content).filter((key) => !known.includes(key));
  const review = startReview(setup, strays);
  if ('text' in data) return { ...setup, review, ...sourceOf(data.text, setup.reading) };
  try {
    return { ...setup, review, source: { name: data.name, blob: fromBase64(data.base64) } };
  } catch {
    throw damaged('its data cannot be decoded');
  }
}

export const isSavedFile = async (file: File): Promise<boolean> =>
  /\.json$/i.test(file.name) || /^\s*\{\s*"/.test(await file.slice(0, 100).text());

export async function fromSavedFile(file: Blob): Promise<Workspace> {
  checkSize('bytes', file.size / 2);
  return fromSaved(await file.text());
}

/** The part of a link after `#open=`, or nothing if the data are too large for one. */
export async function toLinkText(work: Workspace): Promise<string | undefined> {
  if (typeof work.source !== 'string' && work.source.blob.size > 1_000_000) return undefined;
  const json = new Blob([JSON.stringify(await toSaved(work))]);
  const packed = await new Response(json.stream().pipeThrough(new CompressionStream('deflate'))).blob();
  const text = (await toBase64(packed)).replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '');
  return text.length <= MOST_LINK_CHARACTERS ? text : undefined;
}

export async function fromLinkText(text: string): Promise<Workspace> {
  // Deflate expands a thousandfold at most.
  if (text.length > tableLimits.bytes / 1000) throw damaged('it is too long');
  let json: string;
  try {
    const packed = fromBase64(text.replaceAll('-', '+').replaceAll('_', '/'));
    json = await new Response(packed.stream().pipeThrough(new DecompressionStream('deflate'))).text();
  } catch {
    throw damaged('it may have been cut short when it was copied');
  }
  return fromSaved(json);
}
