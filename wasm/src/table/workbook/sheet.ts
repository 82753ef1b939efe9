import { checkShape, checkSize } from '../limits.ts';
import { type Merge, type Row, Rows } from '../storage/rows.ts';
import type { Cell, Format } from '../types.ts';
import { isBlank } from '../values/value.ts';

/** The cells that a row has, and the index of each one's column. */
export interface SparseRow {
  number: number;
  columns: number[];
  cells: Cell[];
}

export interface Book {
  file: Format['file'];
  tabs: Tab[];
}

export interface Tab {
  name: string;
  hidden: boolean;
  /** Too large to read merely to see whether it is empty. */
  large: boolean;
  read(): Sheet;
}

export const LARGE_SHEET_BYTES = 200_000;
const WIDEST_GAP = 30;

/** What a sheet holds, at a cost that follows its cells and not their places. */
export class Sheet {
  readonly rows: SparseRow[] = [];
  readonly merges: Merge[] = [];
  readonly hiddenRows = new Set<number>();
  errors = 0;
  /** Formulas that have no result. */
  uncalculated = 0;
  /** Times that a literal reading gives as dates, or a millisecond early. */
  times = 0;
  #cells = 0;

  add(row: SparseRow): void {
    if (row.cells.length === 0) return;
    this.#cells += row.cells.length;
    checkSize('cells', this.#cells);
    checkSize('rows', this.rows.push(row) - 1);
  }

  get isEmpty(): boolean {
    return this.rows.every(({ cells }) => cells.every(isBlank));
  }

  /** The rows in full, with each long stretch of empty columns cut down to one. `cut` counts those that went. */
  layOut(): { rows: Rows; merges: Merge[]; places: number[]; cut: number } {
    const used = new Set<number>();
    for (const { columns } of this.rows) for (const column of columns) used.add(column);
    const places = new Map<number, number>();
    let [last, cut] = [-1, 0];
    for (const column of [...used].sort((a, b) => a - b)) {
      if (column - last > WIDEST_GAP) cut += column - last - 2;
      places.set(column, column - cut);
      last = column;
    }
    const width = last - cut + 1;
    checkShape(this.rows.length - 1, width);
    const sparse = this.rows.toSorted((a, b) => a.number - b.number);
    const rows = Rows.fed(sparse.length, (add) => {
      for (const { columns, cells } of sparse) {
        const row: Row = Array(width).fill(null);
        for (let n = 0; n < cells.length; n++) row[places.get(columns[n]) as number] = cells[n];
        add([row]);
      }
    });
    for (let i = 0; i < rows.count; i++) rows.numbers[i] = sparse[rows.numbers[i] - 1].number;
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
