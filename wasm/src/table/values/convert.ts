import { listed, placeOf, quoted } from '../../wording.ts';
import type { Doubt, ReadLog } from '../notices.ts';
import {
  BLANK,
  type Cells,
  COMMA,
  DOUBTFUL_COMMA,
  DOUBTFUL_POINT,
  NUMBER,
  POINT,
  TEXT,
  WORD,
} from '../storage/cells.ts';
import { release } from '../storage/release.ts';
import { cellAt, type TypedColumn, type TypedTable, withWords } from '../storage/typed.ts';
import type { Cell, DecimalMark, Head } from '../types.ts';
import { mixturesIn } from './mixtures.ts';
import { parseNumber } from './numbers.ts';
import { mayKeepApart, spellingsIn } from './spellings.ts';
import { countWithShare, isMissing } from './value.ts';

const MOST_LABELS_COMPARED = 1000;
const [IS_NUMBER, IS_MISSING, UNREAD] = [-1, -2, -3];

/** Reads each different text of a column once, and keeps what the notices tell of. */
class Meanings {
  /** For each of the column's texts: its index in `labels`, or what else it is. */
  readonly codes: Int32Array;
  readonly numbers: Float64Array;
  readonly labels = new Map<string, number>();
  readonly #spellings = new Map<string, string>();
  readonly #cells: Cells;
  readonly #name: string;
  readonly #decimal: DecimalMark;
  /** Beside `+`, a dash is a test result and not a missing value. */
  readonly #hasSigns: boolean;
  #percent = '';
  #bracketed = '';

  constructor(cells: Cells, name: string, decimal: DecimalMark) {
    this.codes = new Int32Array(cells.texts.length).fill(UNREAD);
    this.numbers = new Float64Array(cells.texts.length);
    this.#cells = cells;
    this.#name = name;
    this.#decimal = decimal;
    this.#hasSigns = cells.rowsWith((text) => text.length < 5 && /^\++$/.test(text.trim())).length > 0;
  }

  #valueOf(cell: string): Cell {
    let text = cell.trim();
    // Without a % sign, the brackets could as well hold a standard deviation.
    if (text.endsWith(')') && (text + this.#name).includes('%') && countWithShare.test(text)) {
      this.#bracketed ||= text;
      text = text.replace(countWithShare, '$1');
    }
    const number = parseNumber(text, this.#decimal);
    if (number !== undefined && text.endsWith('%')) this.#percent ||= `${text} is ${number}`;
    return number ?? (isMissing(text) && !(this.#hasSigns && /^[−–-]$/.test(text)) ? null : text);
  }

  read(entry: number): number {
    const cell = this.#cells.texts[entry];
    const value = this.#valueOf(cell);
    let code = value === null ? IS_MISSING : IS_NUMBER;
    if (typeof value === 'string') {
      code = this.labels.get(value) ?? this.labels.size;
      if (code === this.labels.size) this.labels.set(value, code);
      if (this.#spellings.size < MOST_LABELS_COMPARED) this.#spellings.set(cell, value);
    }
    this.numbers[entry] = typeof value === 'number' ? value : Number.NaN;
    this.codes[entry] = code;
    return code;
  }

  numberOf(entry: number): number {
    if (this.codes[entry] === UNREAD) this.read(entry);
    return this.numbers[entry];
  }

  tell(log: ReadLog, doubts: Doubt[]): void {
    const name = quoted(this.#name);
    if (this.#bracketed)
      log.note('bracketedShares', `Left out the percentages in brackets in ${name}, as in ${quoted(this.#bracketed)}.`);
    // A doubt has its own notice, which the user may overrule.
    if (this.#percent && !doubts.some(({ cell }) => cell?.text.includes('%')))
      log.note('percentages', `Percentages in ${name} were read as fractions: ${this.#percent}.`);
    if (new Set(this.#spellings.values()).size < this.#spellings.size)
      log.note('straySpaces', `Stray spaces around labels in ${name} were ignored.`);
  }
}

/** A number that was scanned with the other mark is text again, since that mark can only part its thousands. */
function unscan(cells: Cells, decimal: DecimalMark): void {
  const { kinds } = cells;
  for (const kind of decimal === '.' ? [COMMA, DOUBTFUL_COMMA] : [POINT, DOUBTFUL_POINT])
    for (let i = cells.mayHold(kind) ? kinds.indexOf(kind) : -1; i >= 0; i = kinds.indexOf(kind, i + 1))
      cells.set(i, cells.at(i));
}

/** Gives their codes to the labels from this row on, as long as each is already known. A loop this small is quick. */
function codeKnownLabels(kinds: Uint8Array, places: Int32Array, codes: Int32Array, from: number): number {
  let i = from;
  for (; i < kinds.length && kinds[i] === TEXT; i++) {
    const code = codes[places[i]];
    if (code < 0) break;
    places[i] = code;
  }
  return i - from;
}

/** Gives each text its code or its number, and counts what the cells are. */
function readAll(cells: Cells, meanings: Meanings) {
  const { kinds, places } = cells;
  const { codes } = meanings;
  let written: Uint8Array | undefined;
  let texts = 0;
  let words = 0;
  let others = 0;
  const isAllNumbers = ![TEXT, BLANK, WORD].some(
    (kind) => (kind === BLANK || cells.mayHold(kind)) && kinds.includes(kind),
  );
  for (let i = isAllNumbers ? kinds.length : 0; i < kinds.length; i++) {
    const kind = kinds[i];
    if (kind > WORD || kind === NUMBER) continue;
    if (kind === WORD) words++;
    else if (kind === BLANK) others++;
    else {
      const entry = places[i];
      const code = codes[entry] === UNREAD ? meanings.read(entry) : codes[entry];
      places[i] = code;
      if (code >= 0) {
        const more = codeKnownLabels(kinds, places, codes, i + 1);
        texts += 1 + more;
        i += more;
      } else if (code === IS_NUMBER) {
        cells.roomForNumbers()[i] = meanings.numbers[entry];
        kinds[i] = NUMBER;
      } else {
        written ??= new Uint8Array(kinds.length);
        written[i] = 1;
        kinds[i] = BLANK;
        others++;
      }
    }
  }
  return { written, words, textCount: texts + words, numberCount: kinds.length - texts - words - others };
}

function markNonNumbers({ kinds, numbers }: Cells): void {
  for (let i = 0; i < kinds.length; i++) if (kinds[i] <= WORD && kinds[i] !== NUMBER) numbers[i] = Number.NaN;
}

function markNonTexts({ kinds, places }: Cells): void {
  for (let i = 0; i < kinds.length; i++) if (kinds[i] !== TEXT && kinds[i] !== WORD) places[i] = -1;
}

/** Reads the cells, whose lists become the column's own. */
export function convert(
  head: Head,
  cells: Cells,
  decimal: DecimalMark,
  table: Omit<TypedTable, 'columns'>,
  log: ReadLog,
): TypedColumn {
  unscan(cells, decimal);
  const doubts = mixturesIn(cells, head.name, decimal, table);
  const meanings = new Meanings(cells, head.name, decimal);
  const spellings = spellingsIn(cells, (entry) => meanings.numberOf(entry), decimal);
  const { written, words, textCount, numberCount } = readAll(cells, meanings);
  const { length } = cells;
  if (numberCount > 0 && numberCount < length) markNonNumbers(cells);
  if (textCount > 0 && textCount < length) markNonTexts(cells);
  const read: TypedColumn = {
    ...head,
    length,
    numbers: numberCount > 0 ? cells.numbers : undefined,
    codes: textCount > 0 ? cells.places : undefined,
    texts: [...meanings.labels.keys()],
    written,
    spellings: spellings && mayKeepApart(spellings, cells.numbers, head.name, log) ? spellings : undefined,
  };
  const column =
    words > 0 ? withWords(read, (row) => (cells.kinds[row] === WORD ? cells.at(row) : cellAt(read, row))) : read;
  meanings.tell(log, doubts);
  for (const doubt of doubts) log.doubt(doubt);
  if (textCount > 0 && numberCount >= textCount) {
    const found: string[] = [];
    for (let i = 0; found.length < Math.min(3, textCount); i++)
      if (cells.places[i] >= 0) found.push(`${quoted(cellAt(column, i))} (${placeOf(table, head.name, i)})`);
    log.note('textAmongNumbers', `Kept as text among numbers: ${listed(found, 3, textCount)}.`, head.name);
  }
  if (words === 0) release(cells.kinds);
  if (textCount === 0) release(cells.places);
  return column;
}
