import { startsWith, unsupported } from './decode.ts';
import { CR, LF } from './scan/bytes.ts';

/** Sound UTF-8 with nothing to clear away. Every line, the last too, ends in LF or CRLF. */
export interface Text {
  bytes: Uint8Array;
  lines: number;
}

const BACKTICK = 0x60;

/** A zero-width space, a mark of direction, a line separator or a byte-order mark. */
function isInvisible(bytes: Uint8Array, at: number): boolean {
  const three = (bytes[at] << 16) | (bytes[at + 1] << 8) | bytes[at + 2];
  return [0xe2808b, 0xe2808e, 0xe2808f, 0xe280a8, 0xe280a9, 0xefbbbf].includes(three);
}

/** Counts the lines, and looks for whatever `tidied` would change. Most bytes are passed four at a time. */
class Survey {
  lines = 0;
  isTidy: boolean;
  isAscii = true;
  readonly #bytes: Uint8Array;

  constructor(bytes: Uint8Array) {
    this.#bytes = bytes;
    this.isTidy = bytes[0] !== BACKTICK;
    const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
    const end = bytes.length & ~3;
    for (let at = 0; at < end; at += 4096) this.#pass(view, at, Math.min(at + 4096, end));
    for (let at = end; at < bytes.length; at++) this.#look(at);
  }

  #pass(view: DataView, from: number, to: number): void {
    for (let at = from; at < to; at += 4) {
      const four = view.getInt32(at, true);
      // The top bit of each byte that is below 32 or above 127, and perhaps of some after it.
      for (let odd = ((four - 0x20202020) | four) & 0x80808080; odd !== 0; odd &= (odd - 1) | 0)
        this.#look(at + ((31 - Math.clz32(odd & (~odd + 1))) >> 3));
    }
  }

  #look(at: number): void {
    const bytes = this.#bytes;
    const byte = bytes[at];
    const next = at + 1 < bytes.length ? bytes[at + 1] : 0;
    if (byte === LF) {
      this.lines++;
      if (next === BACKTICK) this.isTidy = false;
    } else if (byte > 127) {
      this.isAscii = false;
      if ((byte === 0xe2 || byte === 0xef) && isInvisible(bytes, at)) this.isTidy = false;
    } else if (byte === CR ? next !== LF : byte < 9 || (byte > CR && byte <= 0x1a)) this.isTidy = false;
  }
}

function isUtf8(bytes: Uint8Array): boolean {
  const decoder = new TextDecoder('utf-8', { fatal: true });
  try {
    for (let at = 0; at < bytes.length; at += 1 << 16)
      decoder.decode(bytes.subarray(at, at + (1 << 16)), { stream: true });
    decoder.decode();
    return true;
  } catch {
    return false;
  }
}

function ended(bytes: Uint8Array, lines: number): Text {
  if (bytes.at(-1) === LF) return { bytes, lines };
  const longer = new Uint8Array(bytes.length + 1);
  longer.set(bytes);
  longer[bytes.length] = LF;
  return { bytes: longer, lines: lines + 1 };
}

/** The bytes themselves, if they are such text already. */
export function asText(input: Uint8Array): Text | undefined {
  const bytes = startsWith(input, '\xef\xbb\xbf') ? input.subarray(3) : input;
  const { lines, isTidy, isAscii } = new Survey(bytes);
  return isTidy && (isAscii || isUtf8(bytes)) ? ended(bytes, lines) : undefined;
}

function tidied(input: string): string {
  const text = input.replace(/\r\r?\n|\r/g, '\n');
  // biome-ignore lint/suspicious/noControlCharactersInRegex: these are what marks a file as binary
  if (/[\0-\x08\x0e-\x19]/.test(text)) throw unsupported('not a text file or a workbook');
  return text
    .replace(/[\u200b\u200e\u200f\ufeff]/g, '')
    .replace('\x1a', '')
    .replace(/^```\w*$/gm, '');
}

export function toText(input: string): Text {
  const encoder = new TextEncoder();
  const text = asText(encoder.encode(input));
  if (text) return text;
  const bytes = encoder.encode(tidied(input));
  return ended(bytes, new Survey(bytes).lines);
}
