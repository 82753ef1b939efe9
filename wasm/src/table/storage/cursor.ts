import { damaged } from '../refusals.ts';

/** Bytes as a string, a character for each, until the file's encoding is known. */
export function rawText(bytes: Uint8Array): string {
  let text = '';
  for (let at = 0; at < bytes.length; at += 4096)
    text += String.fromCharCode.apply(null, bytes.subarray(at, at + 4096) as unknown as number[]);
  return text;
}

export const bytesOf = (raw: string): Uint8Array => Uint8Array.from(raw, (char) => char.charCodeAt(0));

/** Reads a binary file from front to back. Whatever would lead outside the file is reported as damage. */
export class Cursor {
  littleEndian = true;
  readonly #bytes: Uint8Array;
  readonly #view: DataView;
  readonly #kind: string;
  #at = 0;

  constructor(bytes: Uint8Array, kind: string) {
    this.#bytes = bytes;
    this.#view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
    this.#kind = kind;
  }

  get left(): number {
    return this.#bytes.length - this.#at;
  }

  /** A cursor on other bytes of the same file. */
  over(bytes: Uint8Array): Cursor {
    const cursor = new Cursor(bytes, this.#kind);
    cursor.littleEndian = this.littleEndian;
    return cursor;
  }

  require(condition: boolean): void {
    if (!condition) throw damaged(this.#kind);
  }

  /** Gives the place where the skipped bytes begin. */
  skip(length: number): number {
    this.require(length >= 0 && length <= this.left);
    this.#at += length;
    return this.#at - length;
  }

  bytes(length: number): Uint8Array {
    return this.#bytes.subarray(this.skip(length), this.#at);
  }

  /** A field of this length, up to its first zero byte. */
  text(length: number): string {
    const bytes = this.bytes(length);
    const end = bytes.indexOf(0);
    return rawText(end < 0 ? bytes : bytes.subarray(0, end));
  }

  /** Whether `text` comes next. */
  sees(text: string): boolean {
    for (let i = 0; i < text.length; i++) if (this.#bytes[this.#at + i] !== text.charCodeAt(i)) return false;
    return true;
  }

  /** Passes `text` if it comes next. */
  accept(text: string): boolean {
    const found = this.sees(text);
    if (found) this.skip(text.length);
    return found;
  }

  expect(text: string): void {
    this.require(this.accept(text));
  }

  unsigned(length: number): number {
    const at = this.skip(length);
    let value = 0;
    for (let n = 0; n < length; n++) value = value * 256 + this.#bytes[at + (this.littleEndian ? length - 1 - n : n)];
    return value;
  }

  signed(length: 1 | 2 | 4): number {
    const unused = 32 - 8 * length;
    return (this.unsigned(length) << unused) >> unused;
  }

  float(): number {
    return this.#view.getFloat32(this.skip(4), this.littleEndian);
  }

  double(): number {
    return this.#view.getFloat64(this.skip(8), this.littleEndian);
  }

  /** `count` items of at least `size` bytes each, which is checked before any room is taken. */
  list<Item>(count: number, size: number, read: (index: number) => Item): Item[] {
    this.require(count >= 0 && count * size <= this.left);
    return Array.from({ length: count }, (_, index) => read(index));
  }
}
