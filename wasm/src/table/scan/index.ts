import { Cells, COMMA, DIGITS, DOUBTFUL_POINT, POINT, TEXT, UNMARKED, WORD } from '../cells.ts';
import { checkShape } from '../limits.ts';
import { isBlank } from '../numbers.ts';
import { swallowedRows } from '../quotes.ts';
import { Rows } from '../rows.ts';
import type { Text } from '../text.ts';
import { CR, cellText, isWord, LF, QUOTE, SPACE, textBetween } from './bytes.ts';
import { scaled, scaledLong } from './decimals.ts';
import { Dictionary, UNKNOWN } from './dictionary.ts';

/** Past so many different words, a column's are left in the file. Rules that compare texts stop sooner. */
const MOST_WORDS = 6000;
const MOST_DIGITS = 40;
/** A short call is compiled sooner, and better, than a loop that is still running. */
const ROWS_AT_ONCE = 256;
const FAILED = -1;

interface Column {
  cells: Cells;
  dictionary: Dictionary;
  words: number;
}

/** Cuts the bytes into cells and reads plain numbers, in one pass. What the cells mean is left to the rules. */
class Scanner {
  readonly rows: Rows;
  /** The rows with a line break in a cell. */
  readonly broken = new Set<number>();
  readonly #bytes: Uint8Array;
  readonly #delimiter: number;
  readonly #columns: Column[] = [];
  readonly #textAt: (place: number) => string;
  #seen = 0;
  #count = 0;
  #isFilled = false;

  constructor({ bytes, lines }: Text, delimiter: number) {
    this.rows = new Rows(lines);
    this.#bytes = bytes;
    this.#delimiter = delimiter;
    this.#textAt = (place) => cellText(bytes, place, delimiter);
  }

  run(): boolean {
    let at = 0;
    while (at !== FAILED && at < this.#bytes.length) at = this.#someRows(at);
    this.rows.close(this.#count);
    return at !== FAILED;
  }

  #someRows(start: number): number {
    const bytes = this.#bytes;
    const delimiter = this.#delimiter;
    let at = start;
    for (let n = 0; n < ROWS_AT_ONCE && at < bytes.length; n++) {
      this.#isFilled = false;
      let k = 0;
      do {
        const end = this.#number(at, k);
        at = end === FAILED ? this.#text(at, k) : end;
        if (at === FAILED) return FAILED;
        k++;
      } while (bytes[at++] === delimiter);
      if (bytes[at - 1] === CR) at++;
      this.#seen++;
      if (this.#isFilled) this.rows.place(this.#count++, this.#seen, k);
    }
    return at;
  }

  #column(k: number): Column {
    const columns = this.#columns;
    while (columns.length <= k) {
      checkShape(this.rows.count - 1, k + 1);
      const cells = new Cells(this.rows.count, this.#textAt);
      this.rows.columns.push(cells);
      columns.push({ cells, dictionary: new Dictionary(this.#bytes), words: 0 });
    }
    return columns[k];
  }

  #put(k: number, kind: number, place: number): Cells {
    const { cells } = k < this.#columns.length ? this.#columns[k] : this.#column(k);
    cells.kinds[this.#count] = kind;
    cells.seen |= 1 << kind;
    if (kind !== DIGITS) cells.places[this.#count] = place;
    this.#isFilled = true;
    return cells;
  }

  /** Reads a cell such as `-12.5`, `"3,25"` or `1e-05`, and gives its end. */
  #number(start: number, k: number): number {
    const bytes = this.#bytes;
    let at = start;
    let byte = bytes[at];
    const isQuoted = byte === QUOTE;
    if (isQuoted) byte = bytes[++at];
    if (byte > 57) return FAILED;
    const inside = at;
    while (byte === SPACE) byte = bytes[++at];
    const isNegative = byte === 45;
    if (isNegative || byte === 43) byte = bytes[++at];
    const first = at;
    let whole = 0;
    for (; byte >= 48 && byte <= 57; byte = bytes[++at]) whole = whole * 10 + (byte - 48);
    const before = at - first;
    let kind = UNMARKED;
    let power = 0;
    if (byte === 46 || (byte === 44 && (isQuoted || this.#delimiter !== 44))) {
      kind = byte === 46 ? POINT : COMMA;
      for (byte = bytes[++at]; byte >= 48 && byte <= 57; byte = bytes[++at]) whole = whole * 10 + (byte - 48);
      power = first + before + 1 - at;
      if (power === 0) return FAILED;
      if (power === -3 && before > 0 && before < 4 && bytes[first] !== 48) kind += DOUBTFUL_POINT - POINT;
    }
    const last = at;
    if (last === first || last - first > MOST_DIGITS) return FAILED;
    if ((byte | 32) === 101) {
      const sign = bytes[++at];
      if (sign === 45 || sign === 43) at++;
      const from = at;
      let exponent = 0;
      for (byte = bytes[at]; byte >= 48 && byte <= 57 && at < from + 3; byte = bytes[++at])
        exponent = exponent * 10 + (byte - 48);
      if (at === from || (sign !== 45 && exponent > 250)) return FAILED;
      power += sign === 45 ? 0 - exponent : exponent;
    }
    const stop = at;
    while (byte === SPACE) byte = bytes[++at];
    if (kind === UNMARKED && at - inside === before && before < 16 && (bytes[first] !== 48 || before === 1))
      kind = DIGITS;
    if (isQuoted) {
      if (byte !== QUOTE) return FAILED;
      byte = bytes[++at];
    }
    if (byte !== this.#delimiter && byte !== LF && byte !== CR) return FAILED;

    let value = scaled(whole, power);
    if (Number.isNaN(value)) value = scaledLong(bytes, first, last, power);
    if (Number.isNaN(value)) value = Number(textBetween(bytes, first, stop).replace(',', '.'));
    this.#put(k, kind, start).setNumber(this.#count, isNegative ? -value : value);
    return at;
  }

  /** Reads any other cell, and gives its end. It fails on quotation marks that are not as RFC 4180 has them. */
  #text(start: number, k: number): number {
    const bytes = this.#bytes;
    const delimiter = this.#delimiter;
    const quotes = bytes[start] === QUOTE ? 1 : 0;
    let at = start + quotes;
    let hash = 0;
    let byte = bytes[at];
    if (quotes) {
      for (; byte !== QUOTE || bytes[++at] === QUOTE; byte = bytes[++at]) {
        if (byte === LF && at + 1 === bytes.length) return FAILED;
        if (byte === LF) this.broken.add(this.#count);
        hash = (Math.imul(hash, 31) + byte) | 0;
      }
      if (bytes[at] !== delimiter && bytes[at] !== LF && bytes[at] !== CR) return FAILED;
    } else {
      for (; byte !== delimiter && byte !== LF && byte !== CR; byte = bytes[++at]) {
        // It may open a cell after padding, as in `a, "b"`.
        if (byte === QUOTE && delimiter === 44) return FAILED;
        hash = (Math.imul(hash, 31) + byte) | 0;
      }
    }
    if (at === start + 2 * quotes) return at;

    const column = k < this.#columns.length ? this.#columns[k] : undefined;
    if (column && column.words > MOST_WORDS && isWord(bytes, start + quotes, at - quotes)) this.#put(k, WORD, start);
    else {
      const code = column ? column.dictionary.get(hash, start, at - start) : UNKNOWN;
      if (code >= 0) this.#put(k, TEXT, code);
      else if (code === UNKNOWN && !this.#enter(k, hash, start, at, quotes)) return FAILED;
    }
    return at;
  }

  #enter(k: number, hash: number, start: number, end: number, quotes: number): boolean {
    const text = this.#textAt(start);
    if (isBlank(text)) {
      this.#columns[k]?.dictionary.set(hash, start, end - start, -1);
      // It could join two rows, and the check for that does not see blank cells.
      return !text.includes('\n');
    }
    const column = this.#column(k);
    const code = column.cells.texts.push(text) - 1;
    column.dictionary.set(hash, start, end - start, code);
    if (isWord(this.#bytes, start + quotes, end - quotes)) column.words++;
    this.#put(k, TEXT, code);
    return true;
  }
}

/** The rows, unless quotation marks are amiss in any way. */
export function scan(text: Text, delimiter: string): Rows | undefined {
  const scanner = new Scanner(text, delimiter.charCodeAt(0));
  if (!scanner.run()) return undefined;
  const { rows, broken } = scanner;
  const cellsOf = (i: number): string[] => rows.at(i).map((cell) => String(cell ?? ''));
  return [...broken].some((i) => swallowedRows(cellsOf(i), delimiter)) ? undefined : rows;
}
