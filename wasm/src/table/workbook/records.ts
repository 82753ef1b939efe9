import { type Cursor, rawText } from '../storage/cursor.ts';
import { decodeAs } from '../text/encoding.ts';

const CONTINUE = '\x3c\0';

/** A record of an .xls file. One that is too long goes on in further parts. */
export class XlsRecord {
  readonly type: number;
  readonly #parts: Cursor[] = [];
  #at = 0;

  constructor(stream: Cursor) {
    this.type = stream.unsigned(2);
    do this.#parts.push(stream.over(stream.bytes(stream.unsigned(2))));
    while (stream.accept(CONTINUE));
  }

  /** The part that is being read. */
  get data(): Cursor {
    while (this.#parts[this.#at].left === 0 && this.#at + 1 < this.#parts.length) this.#at++;
    return this.#parts[this.#at];
  }

  #skip(length: number): void {
    for (let left = length; left > 0; ) {
      const step = Math.max(1, Math.min(left, this.data.left));
      this.data.skip(step);
      left -= step;
    }
  }

  /** A string whose length takes `lengthSize` bytes. Excel 5 and 95 have an `encoding`, and later versions Unicode. */
  string(lengthSize: number, encoding: string | undefined): string {
    const length = this.data.unsigned(lengthSize);
    if (encoding) return decodeAs(encoding, this.data.bytes(length));
    if (length === 0 && this.data.left === 0) return '';
    let flags = this.data.unsigned(1);
    const trailing = (flags & 8 ? 4 * this.data.unsigned(2) : 0) + (flags & 4 ? this.data.unsigned(4) : 0);
    let text = '';
    for (let part = this.#parts[this.#at]; text.length < length; ) {
      // Each part says anew whether a character takes one byte or two.
      if (part.left === 0) {
        part = this.data;
        flags = part.unsigned(1);
      }
      if (flags & 1) text += String.fromCharCode(part.unsigned(2));
      else text += rawText(part.bytes(Math.min(length - text.length, part.left)));
    }
    this.#skip(trailing);
    return text;
  }
}

const [BEGIN, END] = [0x809, 0x0a];

/** The records of the workbook's opening section or of a sheet, without those of the charts within. */
export function* recordsOf(stream: Cursor): Generator<XlsRecord> {
  let depth = 0;
  do {
    const record = new XlsRecord(stream);
    if (record.type === BEGIN) depth++;
    stream.require(depth > 0);
    if (depth === 1) yield record;
    if (record.type === END) depth--;
  } while (depth > 0);
}
