import { NpiError } from '../../error.ts';
import { checkSize } from '../limits.ts';
import { ReadLog } from '../notices.ts';
import { unsupported } from '../refusals.ts';
import { rawText } from '../storage/cursor.ts';
import { encodings, type ReadOptions } from '../types.ts';
import { decodeAs, encodingNamed, legacyEncodingOf } from './encoding.ts';

export const startsWith = (bytes: Uint8Array, start: string): boolean =>
  [...start].every((char, i) => bytes[i] === char.charCodeAt(0));

export async function toBytes(input: unknown): Promise<Uint8Array> {
  if (input instanceof Blob) {
    checkSize('bytes', input.size);
    const bytes = await input.arrayBuffer().catch(() => {
      throw new NpiError('invalid', 'data', 'The file has changed or moved since it was opened. Open it again.');
    });
    return new Uint8Array(bytes);
  }
  if (input instanceof ArrayBuffer) return toBytes(new Uint8Array(input));
  if (!ArrayBuffer.isView(input))
    throw new NpiError('invalid', 'data', 'The data must be text or the bytes of a file.');
  checkSize('bytes', input.byteLength);
  return new Uint8Array(input.buffer, input.byteOffset, input.byteLength);
}

/** Without a byte-order mark, UTF-16 shows in the zero bytes of its digits and separators. */
export function utf16Of(bytes: Uint8Array): string | undefined {
  if (startsWith(bytes, '\xff\xfe')) return 'utf-16le';
  if (startsWith(bytes, '\xfe\xff')) return 'utf-16be';
  const head = bytes.subarray(0, 4000);
  const [even, odd] = [0, 1].map((parity) => head.filter((byte, i) => byte === 0 && i % 2 === parity).length);
  if (Math.max(even, odd) <= head.length / 8 || Math.min(even, odd) > Math.max(even, odd) / 8) return undefined;
  return odd > even ? 'utf-16le' : 'utf-16be';
}

/** Text in a legacy encoding has stretches that pass for UTF-8, but they give letters of rare scripts. */
function isDamagedUtf8(text: string, literal = false): boolean {
  const count = (pattern: RegExp): number => text.slice(0, 1_000_000).match(pattern)?.length ?? 0;
  const rare = literal ? 0 : count(/[\u0180-\u036f\u0460-\u07ff]/g);
  return count(/[\u0080-\ufffc]/g) - rare > 2 * count(/\ufffd/g);
}

function strictly(encoding: string, bytes: Uint8Array): string | undefined {
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    return undefined;
  }
}

/** For text that is not UTF-16. Anything but sound UTF-8 gets a notice. */
export function detectEncoding(bytes: Uint8Array, log: ReadLog): string {
  if (strictly('utf-8', bytes) !== undefined) return 'utf-8';
  if (isDamagedUtf8(new TextDecoder().decode(bytes.subarray(0, 3_000_003)), log.options.literal)) {
    log.note('damagedCharacters', 'The file is UTF-8 with some damaged characters, which show as \ufffd.');
    return 'utf-8';
  }
  const likeliest = legacyEncodingOf(bytes);
  const what = `the text as Windows-1252, though it looks ${encodings[likeliest]}`;
  const encoding = likeliest !== 'windows-1252' && log.mayMend(what) ? likeliest : 'windows-1252';
  log.note(
    'encoding',
    `The file is not UTF-8, so it was read as ${encodings[encoding]}. If names look wrong, choose another encoding.`,
  );
  return encoding;
}

/** The legacy encoding that XML or HTML names for itself. */
function declaredInMarkup(bytes: Uint8Array): string | undefined {
  const head = rawText(bytes.subarray(0, 4000));
  const [, name] = /<(?:\?xml|meta)\s[^<>]*(?:encoding|charset)\s*=\s*["']?([\w-]+)/i.exec(head) ?? [];
  const encoding = /^\s*</.test(head) ? encodingNamed(name) : undefined;
  return encoding?.startsWith('utf') ? undefined : encoding;
}

/** Whether `decode` would give the text of these bytes as UTF-8, and say nothing, provided that they are sound. */
export const mayBeUtf8 = (bytes: Uint8Array, { encoding }: ReadOptions): boolean =>
  (encoding ?? utf16Of(bytes) ?? 'utf-8') === 'utf-8';

export function decode(bytes: Uint8Array, log: ReadLog): { text: string; encoding: string } {
  const chosen = log.options.encoding;
  if (chosen) {
    const text = decodeAs(chosen, bytes);
    if (text.includes('\ufffd'))
      log.note('damagedCharacters', `Some characters are not ${encodings[chosen]}, and show as \ufffd.`);
    return { text, encoding: chosen };
  }
  const unicode = utf16Of(bytes) ?? 'utf-8';
  const text = strictly(unicode, bytes);
  if (text !== undefined) return { text, encoding: unicode };
  if (unicode !== 'utf-8') throw unsupported('damaged UTF-16 text');
  const encoding = declaredInMarkup(bytes) ?? detectEncoding(bytes, log);
  return { text: decodeAs(encoding, bytes), encoding };
}

export const decodeText = (bytes: Uint8Array, options: ReadOptions = {}): string =>
  decode(bytes, new ReadLog(options)).text;
