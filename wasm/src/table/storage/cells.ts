import type { Cell } from '../types.ts';
import { isBlank } from '../values/value.ts';

// The kinds of cell. Those from WORD on are still in the file's bytes, and wasm/scanner/ has told them apart.
export const BLANK = 0;
/** An entry of `texts`, about which nothing is known yet. */
export const TEXT = 1;
/** A number that never was text, as in a workbook. */
export const NUMBER = 2;
/** Text that no rule takes for anything but a label, such as `P0000001`. */
export const WORD = 3;
/** A whole number as `String` writes it. */
export const DIGITS = 4;
/** Any other number without a decimal mark. */
export const UNMARKED = 5;
export const POINT = 6;
export const COMMA = 7;
/** As in `1.234`, where the mark could also part thousands. */
export const DOUBTFUL_POINT = 8;
export const DOUBTFUL_COMMA = 9;

/** No cell is of this kind. The scanner sets its bit in `seen` if the column could write one number in two ways. */
export const VARIED = 10;

const MOST_SHARED = 10_000;

/** The cells of a column as the input has them, with no object for each. */
export class Cells {
  kinds: Uint8Array;
  /** A bit for each kind that it has ever held, which spares passes over a long column. */
  seen = 0;
  /** An index in `texts`, or a place in the file. Digits need none. */
  places: Int32Array;
  /** The value of a cell whose kind is a number, with its own mark as the decimal mark. Empty until there is one. */
  numbers = new Float64Array(0);
  /** They may repeat, and some may no longer be in use. */
  readonly texts: string[] = [];
  readonly #indexes = new Map<string, number>();
  /** What `nextWith` has found since the last change. */
  readonly #found = new Map<string, number[]>();
  readonly #textAt: (place: number) => string;

  constructor(length: number, textAt: (place: number) => string = String) {
    this.kinds = new Uint8Array(length);
    this.places = new Int32Array(length);
    this.#textAt = textAt;
  }

  static of(values: Cell[]): Cells {
    const cells = new Cells(values.length);
    for (let i = 0; i < values.length; i++) cells.set(i, values[i]);
    return cells;
  }

  get length(): number {
    return this.kinds.length;
  }

  at(i: number): Cell {
    const kind = this.kinds[i];
    if (kind === DIGITS) return String(this.numbers[i]);
    if (kind >= WORD) return this.#textAt(this.places[i]);
    return kind === TEXT ? this.texts[this.places[i]] : kind === NUMBER ? this.numbers[i] : null;
  }

  set(i: number, cell: Cell): void {
    if (this.#found.size > 0) this.#found.clear();
    this.kinds[i] = typeof cell === 'number' ? NUMBER : isBlank(cell) ? BLANK : TEXT;
    this.seen |= 1 << this.kinds[i];
    if (typeof cell === 'number') this.roomForNumbers()[i] = cell;
    else if (this.kinds[i] === TEXT) this.places[i] = this.#enter(cell as string);
  }

  roomForNumbers(): Float64Array {
    if (this.numbers.length === 0) this.numbers = new Float64Array(this.length);
    return this.numbers;
  }

  /** While a column has few different cells, one copy of each will do. */
  #enter(text: string): number {
    const shares = this.#indexes.size < MOST_SHARED;
    const known = shares ? this.#indexes.get(text) : undefined;
    if (shares && known === undefined) this.#indexes.set(text, this.texts.length);
    return known ?? this.texts.push(text) - 1;
  }

  mayHold(...kinds: number[]): boolean {
    return kinds.some((kind) => this.seen & (1 << kind));
  }

  slice(from = 0, to = this.length): Cell[] {
    const cells: Cell[] = [];
    for (let i = from; i < Math.min(to, this.length); i++) cells.push(this.at(i));
    return cells;
  }

  isBlank(i: number): boolean {
    return !this.kinds[i];
  }

  /** The first row from `from` on that is not blank, or else the length. */
  nextFilled(from = 0): number {
    let i = from;
    while (i < this.kinds.length && this.kinds[i] === BLANK) i++;
    return i;
  }

  get isEmpty(): boolean {
    return this.nextFilled() === this.length;
  }

  /** The rows whose text passes a test that no number and no word could. Each different text is tested once. */
  rowsWith(test: (text: string) => unknown): number[] {
    const { kinds, places } = this;
    const passes = this.texts.map((text) => Boolean(test(text)));
    const rows: number[] = [];
    const first = passes.includes(true) ? kinds.indexOf(TEXT) : -1;
    if (first >= 0) for (let i = first; i < kinds.length; i++) if (kinds[i] === TEXT && passes[places[i]]) rows.push(i);
    return rows;
  }

  /** The first row from `from` on that holds this label, or else the length. No row is looked at twice for a label. */
  nextWith(label: string, from: number): number {
    const found = this.#found.get(label) ?? [-1];
    this.#found.set(label, found);
    while (found[found.length - 1] < Math.min(from, this.length)) {
      let i = found[found.length - 1] + 1;
      while (i < this.length && !((this.kinds[i] === TEXT || this.kinds[i] === WORD) && this.at(i) === label)) i++;
      found.push(i);
    }
    return found.find((i) => i >= from) ?? this.length;
  }

  /** Copies a cell down, up to but not including `to`. */
  fill(from: number, to: number): void {
    if (this.#found.size > 0) this.#found.clear();
    for (const list of [this.kinds, this.places, this.numbers]) list.fill(list[from], from + 1, to);
  }

  /** Puts each of its lists through the same change of rows. */
  change(edit: Edit): void {
    if (this.#found.size > 0) this.#found.clear();
    this.kinds = edit(this.kinds);
    this.places = edit(this.places);
    this.numbers = edit(this.numbers);
  }
}

type List = Uint8Array | Int32Array | Float64Array;
export type Edit = <Kind extends List>(list: Kind) => Kind;

export const firstOnly =
  (count: number): Edit =>
  (list) =>
    list.subarray(0, count) as typeof list;

/** Works in place, and moves nothing for rows at either end. `indexes` ascend. */
export function without(indexes: number[]): Edit {
  let leading = 0;
  while (indexes[leading] === leading) leading++;
  return (list) => {
    for (let n = leading; n < indexes.length; n++)
      list.copyWithin(indexes[n] - (n - leading), indexes[n] + 1, indexes[n + 1]);
    return list.subarray(leading, list.length - (indexes.length - leading)) as typeof list;
  };
}
