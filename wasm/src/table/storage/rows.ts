import { checkShape } from '../limits.ts';
import type { Cell, Format, Head } from '../types.ts';
import { isBlank, textOf } from '../values/value.ts';
import { Cells, type Edit, firstOnly, without } from './cells.ts';

export type Row = Cell[];

/** How many rows stand for the whole table. */
export const SAMPLE = 200;
const MOST_SAMPLED_CELLS = 60_000;
/** Of titles, or of notes. */
export const MOST_LINES_AROUND = 20;

/** The same for `P9` and `p10`. */
export const shapeOf = (cell: Cell | undefined): string => textOf(cell).toLowerCase().replace(/\d+/g, '0');

export const textsIn = (row: Row): string[] => row.filter((cell) => !isBlank(cell)).map(textOf);

export const range = (from: number, to: number): number[] => Array.from({ length: to - from }, (_, i) => from + i);

export const filled = (row: Row): number => row.reduce((count: number, cell) => count + (isBlank(cell) ? 0 : 1), 0);

/** The rows that hold something. They are kept by column, since a million small arrays are slow to hold. */
export class Rows {
  readonly columns: Cells[] = [];
  /** The place of each row in the input, counted from 1. */
  numbers: Float64Array;
  /** How many more cells each row has than `#usualLength`. Memory that stays 0 is never touched, and costs no time. */
  #extras: Int32Array;
  #usualLength = 0;
  /** No row is shorter, which spares most tables a pass. */
  #shortest = Infinity;
  /** Many rules look at the first rows, which are put together once. */
  #first: (Row | undefined)[] = Array(SAMPLE).fill(undefined);

  /** Room for `most` rows is taken at once, as growing is slow. */
  constructor(most: number) {
    this.numbers = new Float64Array(most);
    this.#extras = new Int32Array(most);
  }

  /** `feed` hands over the rows, in batches if it likes. */
  static fed(most: number, feed: (add: (rows: Row[]) => void) => void): Rows {
    const rows = new Rows(most);
    const { columns } = rows;
    let [seen, count] = [0, 0];
    feed((batch) => {
      for (const row of batch) {
        seen++;
        let extent = row.length;
        while (extent > 0 && isBlank(row[extent - 1])) extent--;
        if (extent === 0) continue;
        if (extent > columns.length) checkShape(most - 1, extent);
        while (columns.length < extent) columns.push(new Cells(most));
        for (let k = 0; k < extent; k++) columns[k].set(count, row[k]);
        rows.numbers[count] = seen;
        rows.#extras[count++] = row.length;
        rows.#shortest = Math.min(rows.#shortest, row.length);
      }
    });
    rows.close(count);
    return rows;
  }

  static of(rows: Row[]): Rows {
    return Rows.fed(rows.length, (add) => add(rows));
  }

  get count(): number {
    return this.numbers.length;
  }

  /** `SAMPLE`, or fewer in a table of hundreds of columns. */
  get sampleSize(): number {
    return Math.min(SAMPLE, Math.floor(MOST_SAMPLED_CELLS / this.columns.length) + MOST_LINES_AROUND);
  }

  /** Notes where some rows stood in the input, and how many cells they had: one number for all, or one for each. */
  place(first: number, numbers: Float64Array, lengths: number | Int32Array): void {
    this.numbers.set(numbers, first);
    if (first === 0) this.#usualLength = typeof lengths === 'number' ? lengths : lengths[lengths.length - 1];
    this.#shortest = Math.min(this.#shortest, this.#usualLength);
    for (let i = 0; lengths !== this.#usualLength && i < numbers.length; i++) {
      const length = typeof lengths === 'number' ? lengths : lengths[i];
      this.#extras[first + i] = length - this.#usualLength;
      if (length < this.#shortest) this.#shortest = length;
    }
  }

  /** Gives up the room that was not needed. */
  close(count: number): void {
    this.#change(firstOnly(count));
  }

  #change(edit: Edit): void {
    for (const column of this.columns) column.change(edit);
    this.numbers = edit(this.numbers);
    this.#extras = edit(this.#extras);
  }

  /** Empty cells at the end included. */
  lengthOf(i: number): number {
    return this.#usualLength + this.#extras[i];
  }

  shorterThan(width: number): { count: number; first: number } {
    const looked = this.#shortest < width ? this.count : 0;
    let [count, first] = [0, -1];
    for (let i = 0; i < looked; i++) if (this.lengthOf(i) < width && count++ === 0) first = i;
    return { count, first };
  }

  at(i: number): Row {
    const known = this.#first[i];
    if (known) return known;
    const row: Row = [];
    for (let k = 0; k < this.lengthOf(i); k++) row.push(this.columns[k]?.at(i) ?? null);
    if (i >= 0 && i < this.#first.length) this.#first[i] = row;
    return row;
  }

  slice(from: number, to: number): Row[] {
    return range(from, Math.min(to, this.count)).map((i) => this.at(i));
  }

  set(i: number, column: Cells, cell: Cell): void {
    column.set(i, cell);
    if (i < this.#first.length) this.#first[i] = undefined;
  }

  /** `indexes` ascend. */
  remove(indexes: number[]): void {
    if (indexes.length === 0) return;
    this.#change(without(indexes));
    const gone = new Set(indexes.slice(0, SAMPLE));
    this.#first = this.#first.filter((_, i) => !gone.has(i));
  }

  followsGap(i: number): boolean {
    return this.numbers[i] > this.numbers[i - 1] + 1;
  }
}

/** Merged cells, from and to inclusive. Rows are counted from 1 as in the input, and columns are indexes. */
export interface Merge {
  top: number;
  bottom: number;
  left: number;
  right: number;
}

/** The input cut into cells. Only a workbook has cells that are not text. */
export interface Grid {
  rows: Rows;
  /** The rows begin with `"1"`, `"2"` and so on, as R writes them. */
  numberedByR?: boolean;
  merges?: Merge[];
  /** The index in the input of each column, where long gaps were closed. */
  places?: number[];
  /** By their numbers. */
  hiddenRows?: Set<number>;
  format: Format;
}

/** A table whose cells are not yet read. A column without a name has ''. */
export interface Framed {
  columns: { head: Head; cells: Cells }[];
  rowNumbers: Float64Array;
  format: Format;
}
