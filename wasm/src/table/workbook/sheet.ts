import { checkShape, checkSize } from '../limits.ts';
import { type Merge, type Row, Rows } from '../storage/rows.ts';
import type { Cell, Format } from '../types.ts';
import { isBlank } from '../values/value.ts';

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
  read(): Sheet;
}

export const truthText = (isTrue: boolean): string => (isTrue ? 'TRUE' : 'FALSE');

export const LARGE_SHEET_BYTES = 200_000;
const WIDEST_GAP = 30;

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
  /** Row after row, since an array for each row is slow to hold. */
  readonly cells: Cell[] = [];
  readonly #columns: number[] = [];
  /** For each row, its number and its stretch of `cells`. Copies of a row share one. */
  readonly #rows = { numbers: [] as number[], starts: [] as number[], ends: [] as number[] };
  #rowStart = 0;
  #size = 0;

  /** Adds a cell to the row that `endRow` will close. */
  put(column: number, cell: Cell): void {
    if (cell === null) return;
    this.#columns.push(column);
    checkSize('cells', this.cells.push(cell));
  }

  /** Gives the row its number, and repeats it on the next rows if it has several `copies`. */
  endRow(number: number, hidden = false, copies = 1): void {
    const start = this.#rowStart;
    const end = this.cells.length;
    if (start === end) return;
    this.#rowStart = end;
    this.#size += copies * (end - start);
    checkSize('rows', this.rowCount + copies - 1);
    checkSize('cells', this.#size);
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

  get isEmpty(): boolean {
    return this.cells.every(isBlank);
  }

  firstRows(count: number): SparseRow[] {
    const { starts, ends } = this.#rows;
    return starts.slice(0, count).map((start, i) => ({
      columns: this.#columns.slice(start, ends[i]),
      cells: this.cells.slice(start, ends[i]),
    }));
  }

  /** In the order of their numbers, with each cell at the place of its column. */
  #fullRows(places: Map<number, number>, width: number): Rows {
    const { numbers, starts, ends } = this.#rows;
    const [cells, columns] = [this.cells, this.#columns];
    const order = new Int32Array(numbers.length).map((_, i) => i);
    if (numbers.some((number, i) => i > 0 && number < numbers[i - 1])) order.sort((a, b) => numbers[a] - numbers[b]);
    const rows = Rows.fed(order.length, (add) => {
      const row: Row = Array(width);
      const batch = [row];
      for (let i = 0; i < order.length; i++) {
        for (let k = 0; k < width; k++) row[k] = null;
        for (let n = starts[order[i]]; n < ends[order[i]]; n++) row[places.get(columns[n]) as number] = cells[n];
        add(batch);
      }
    });
    for (let i = 0; i < rows.count; i++) rows.numbers[i] = numbers[order[rows.numbers[i] - 1]];
    return rows;
  }

  /** The rows in full, with each long stretch of empty columns cut down to one. `cut` counts those that went. */
  layOut(): { rows: Rows; merges: Merge[]; places: number[]; cut: number } {
    const used = new Set(this.#columns);
    const places = new Map<number, number>();
    let [last, cut] = [-1, 0];
    for (const column of [...used].sort((a, b) => a - b)) {
      if (column - last > WIDEST_GAP) cut += column - last - 2;
      places.set(column, column - cut);
      last = column;
    }
    const width = last - cut + 1;
    checkShape(this.rowCount - 1, width);
    const rows = this.#fullRows(places, width);
    const merges = this.merges.flatMap((merge) => {
      const left = places.get(merge.left);
      return left === undefined ? [] : [{ ...merge, left, right: left + merge.right - merge.left }];
    });
    const sources = new Map([...places].map(([column, place]) => [place, column]));
    const inInput: number[] = [];
    for (let k = 0; k < width; k++) inInput.push(sources.get(k) ?? (inInput.at(-1) ?? -1) + 1);
    return { rows, merges, places: inInput, cut };
  }
}
