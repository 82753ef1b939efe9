import { startsWith, unsupported } from './decode.ts';
import { CR, LF } from './scan/bytes.ts';

/** Sound UTF-8 with nothing to clear away. Every line, the last too, ends in LF or CRLF. */
export interface Text {
  bytes: Uint8Array;
  lines: number;
}

const BACKTICK = 0x60;

/** A zero-width space, marks of direction, separators of lines and paragraphs, and the byte-order mark. */
const invisibles = [0x200b, 0x200e, 0x200f, 0x2028, 0x2029, 0xfeff];
/** UTF-8 allows only the shortest form. By the number of bytes after the first. */
const leastPoints = [Infinity, 0x80, 0x800, 0x10000];

/** Counts the lines, and looks for unsound UTF-8 and for what `tidied` would change. Most bytes pass four at a time. */
class Survey {
  lines = 0;
  isTidy: boolean;
  readonly #bytes: Uint8Array;
  #endOfCharacter = 0;

  constructor(bytes: Uint8Array, stopsIfUntidy = false) {
    this.#bytes = bytes;
    this.isTidy = bytes[0] !== BACKTICK;
    const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
    const end = bytes.length & ~3;
    for (let at = 0; at < end && (this.isTidy || !stopsIfUntidy); at += 4096)
      this.#pass(view, at, Math.min(at + 4096, end));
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
      if (at >= this.#endOfCharacter) this.#character(at);
    } else if (byte === CR ? next !== LF : byte < 9 || (byte > CR && byte <= 0x1a)) this.isTidy = false;
  }

  #character(start: number): void {
    const bytes = this.#bytes;
    const more = Math.clz32(~(bytes[start] << 24)) - 1;
    let point = bytes[start] & (0x3f >> more);
    let at = start + 1;
    for (; at <= start + more && at < bytes.length && bytes[at] >> 6 === 2; at++)
      point = (point << 6) | (bytes[at] & 0x3f);
    this.#endOfCharacter = at;
    const isSound =
      at > start + more && more < 4 && point >= leastPoints[more] && point <= 0x10ffff && point >> 11 !== 0x1b;
    if (!isSound || (point >= invisibles[0] && invisibles.includes(point))) this.isTidy = false;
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
  const { lines, isTidy } = new Survey(bytes, true);
  return isTidy ? ended(bytes, lines) : undefined;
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
