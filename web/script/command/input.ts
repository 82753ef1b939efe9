import { readFile, stat } from 'node:fs/promises';
import { basename } from 'node:path';
import { checkSize } from '../../../wasm/src/table/limits.ts';
import { foreign } from '../../../wasm/src/table/refusals.ts';
import { isSavedFile, parsedJson } from '../../state/saved/format.ts';
import type { Data } from '../api.d.ts';
import { isRecord } from '../open.ts';
import { misuse, type Request } from './arguments.ts';
import { causeOf } from './terminal.ts';

/** Base64 makes a saved analysis larger than its data, which the reader checks in any case. */
const checkBytes = (bytes: number): void => checkSize('bytes', bytes / 2);

async function fromStandardInput(): Promise<Buffer> {
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of process.stdin) {
    chunks.push(chunk);
    size += chunk.length;
    checkBytes(size);
  }
  if (size === 0) throw misuse('No file was named, and standard input is empty.');
  return Buffer.concat(chunks);
}

async function read(path: string): Promise<{ name: string; bytes: Buffer }> {
  if (path === '-') return { name: 'Standard input', bytes: await fromStandardInput() };
  try {
    checkBytes((await stat(path)).size);
    return { name: basename(path), bytes: await readFile(path) };
  } catch (error) {
    throw new Error(`“${path}” was not opened. ${causeOf(error)}`);
  }
}

function savedIn(name: string, bytes: Buffer): Record<string, unknown> {
  try {
    const content = parsedJson(new TextDecoder().decode(bytes));
    if (isRecord(content) && ('analysis' in content || 'format' in content)) return content;
    throw new Error(`It is not an analysis saved by NPI Calculator. ${foreign('json').message}`);
  } catch (error) {
    throw new Error(`“${name}” was not opened. ${causeOf(error)}`);
  }
}

/** The saved analysis that the arguments amount to, and any other data for it. */
export async function inputOf(request: Request): Promise<{ saved: Record<string, unknown>; data?: Data }> {
  const { analysis, sheet } = request;
  if (!request.isFileNamed && process.stdin.isTTY) throw misuse('Name a saved analysis, or a file of data.');
  const { name, bytes } = await read(request.file);
  const isSaved = await isSavedFile(new File([bytes.subarray(0, 100) as BlobPart], name));
  if (!isSaved && request.data !== undefined)
    throw misuse(`--data goes with a saved analysis, and “${name}” is not one.`);
  const saved: Record<string, unknown> = isSaved ? savedIn(name, bytes) : { data: { name, bytes } };
  return {
    saved: {
      ...saved,
      ...(analysis !== undefined && { analysis }),
      ...(sheet !== undefined && { reading: { ...(saved.reading as object), sheet } }),
    },
    data: request.data === undefined ? undefined : await read(request.data),
  };
}
