import { checkShape, checkSize, tableLimits } from '../limits.ts';
import { GrowingList } from '../storage/growing.ts';
import { type Merge, type Row, Rows } from '../storage/rows.ts';
import type { Cell, Format } from '../types.ts';
import { isBlank, isNumber } from '../values/value.ts';

/** The cells that a row has, and the index of each one's column. */
export interface SparseRow {
  columns: number[];
  cells: Cell[];
}

export interface Book {
  file: Format['file'];
  tabs: Tab[];
  /** The tab to read unless another is asked for, where their order does not tell. */
  main?: Tab;
}

export interface Tab {
  name: string;
  hidden: boolean;
  /** Too large to read merely to see whether it is empty. */
  large: boolean;
  read(): Sheet | Promise<Sheet>;
}

export const truthText = (isTrue: boolean): string => (isTrue ? 'TRUE' : 'FALSE');

export const LARGE_SHEET_BYTES = 200_000;
const WIDEST_GAP = 30;

const columnIn = (stored: number): number => (stored < 0 ? -1 - stored : stored);

/** What a sheet holds, at a cost that follows its cells and not their places. */
export class Sheet {
  readonly merges: Merge[] = [];
  readonly hiddenRows = new Set<number>();
  errors = 0;
  /** Formulas that have no result. */
  uncalculated = 0;
  /** Times that a literal reading gives as dates, or a millisecond early. */
  times = 0;
  /** Dates and times that a literal reading leaves as numbers. */
  serials = 0;
  // The cells, row after row. A text has a negative column, −1 for the first, and its value is an index in `#texts`.
  readonly #columns = new GrowingList();
  readonly #values = new GrowingList();
  readonly #texts: string[] = [];
  /** For each row, its number and its stretch of the cells. Copies of a row share one. */
  readonly #rows = { numbers: new GrowingList(), starts: new GrowingList(), ends: new GrowingList() };
  #rowStart = 0;
  #size = 0;

  /** Adds a cell to the row that `endRow` will close. */
  put(column: number, cell: Cell): void {
    if (cell === null) return;
    this.#columns.push(typeof cell === 'number' ? column : -1 - column);
    this.#values.push(typeof cell === 'number' ? cell : this.#texts.push(cell) - 1);
  }

  /** Makes a text of the cell that was put at this index. */
  replace(index: number, text: string): void {
    const columns = this.#columns.all;
    columns[index] = -1 - columnIn(columns[index]);
    this.#values.all[index] = this.#texts.push(text) - 1;
  }

  /** Gives the row its number, and repeats it on the next rows if it has several `copies`. */
  endRow(number: number, hidden = false, copies = 1): void {
    const start = this.#rowStart;
    const end = this.cellCount;
    if (start === end) return;
    this.#rowStart = end;
    this.#size += copies * (end - start);
    if (this.rowCount + copies > tableLimits.rows) checkSize('rows', this.rowCount + copies - 1);
    if (this.#size > tableLimits.cells) checkSize('cells', this.#size);
    const { numbers, starts, ends } = this.#rows;
    for (let copy = 0; copy < copies; copy++) {
      numbers.push(number + copy);
      starts.push(start);
      ends.push(end);
      if (hidden) this.hiddenRows.add(number + copy);
    }
  }

  /** Counts an error such as `#DIV/0!`, and gives the cell that stands for it. */
  error(): Cell {
    this.errors++;
    return '#N/A';
  }

  get rowCount(): number {
    return this.#rows.numbers.length;
  }

  get cellCount(): number {
    return this.#columns.length;
  }

  get isEmpty(): boolean {
    return this.#columns.all.every((column) => column < 0) && this.#texts.every(isBlank);
  }

  get hasNumbers(): boolean {
    return this.#columns.all.some((column) => column >= 0) || this.#texts.some(isNumber);
  }

  firstRows(count: number): SparseRow[] {
    const [columns, values, ends] = [this.#columns.all, this.#values.all, this.#rows.ends.all];
    return Array.from(this.#rows.starts.all.subarray(0, count), (start, i) => {
      const own = [...columns.subarray(start, ends[i])];
      const cells = own.map((column, n) => (column < 0 ? this.#texts[values[start + n]] : values[start + n]));
      return { columns: own.map(columnIn), cells };
    });
  }

  /** In the order of their numbers, with each cell at the place of its column. */
  #fullRows(places: number[], width: number): Rows {
    const [numbers, starts, ends] = [this.#rows.numbers.all, this.#rows.starts.all, this.#rows.ends.all];
    const [columns, values, texts] = [this.#columns.all, this.#values.all, this.#texts];
    const order = new Int32Array(numbers.length);
    let isSorted = true;
    for (let i = 1; i < order.length; i++) {
      order[i] = i;
      if (numbers[i] < numbers[i - 1]) isSorted = false;
    }
    if (!isSorted) order.sort((a, b) => numbers[a] - numbers[b]);
    const rows = Rows.fed(order.length, (add) => {
      const row: Row = Array(width).fill(null);
      const batch = [row];
      for (let i = 0; i < order.length; i++) {
        for (let k = 0; k < width; k++) row[k] = null;
        for (let n = starts[order[i]]; n < ends[order[i]]; n++)
          row[places[columnIn(columns[n])]] = columns[n] < 0 ? texts[values[n]] : values[n];
        add(batch);
      }
    });
    for (let i = 0; i < rows.count; i++) rows.numbers[i] = numbers[order[rows.numbers[i] - 1]];
    return rows;
  }

  /** The rows in full, with each long stretch of empty columns cut down to one. `cut` counts those that went. */
  layOut(): { rows: Rows; merges: Merge[]; places: number[]; cut: number } {
    // By column, with holes where a column is empty.
    const places: number[] = [];
    const used: number[] = [];
    const columns = this.#columns.all;
    for (let n = 0; n < columns.length; n++) {
      const column = columnIn(columns[n]);
      if (places[column] !== undefined) continue;
      places[column] = 0;
      checkSize('columns', used.push(column));
    }
    let [last, cut] = [-1, 0];
    for (const column of used.sort((a, b) => a - b)) {
      if (column - last > WIDEST_GAP) cut += column - last - 2;
      places[column] = column - cut;
      last = column;
    }
    const width = last - cut + 1;
    checkShape(this.rowCount - 1, width);
    const rows = this.#fullRows(places, width);
    const merges = this.merges.flatMap((merge) => {
      const left = places[merge.left];
      return left === undefined ? [] : [{ ...merge, left, right: left + merge.right - merge.left }];
    });
    const sources = new Map(used.map((column) => [places[column], column]));
    const inInput: number[] = [];
    for (let k = 0; k < width; k++) inInput.push(sources.get(k) ?? (inInput.at(-1) ?? -1) + 1);
    return { rows, merges, places: inInput, cut };
  }
}
