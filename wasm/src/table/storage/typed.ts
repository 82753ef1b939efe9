import type { Doubt, Notice } from '../notices.ts';
import type { Cell, Column, Head, Table } from '../types.ts';

/** For each cell whose number the column also writes in another way, as 042 and 42: its index in `texts`. Otherwise −1. */
export interface Spellings {
  codes: Int32Array;
  texts: string[];
}

/** A column with no object for each cell. A cell is a number, a text, or missing where it is neither. */
export interface TypedColumn extends Head {
  length: number;
  /** NaN where the cell is not a number. Absent if none is. */
  numbers?: Float64Array;
  /** Each cell's index in `texts`, or −1. Absent if no cell is text. */
  codes?: Int32Array;
  texts: string[];
  /** 1 where a missing value was written, and the cell not just left empty. Absent if none was. */
  written?: Uint8Array;
  /** Absent unless different texts are one number. See `asLabels`. */
  spellings?: Spellings;
  /** In a long column of IDs or the like, `codes` and `texts` are made on first use. This gets one cell without them. */
  peek?(row: number): Cell;
}

export interface TypedTable extends Omit<Table, 'columns' | 'notices' | 'noticeIds' | 'rowNumbers' | 'writtenMissing'> {
  notices: Notice[];
  columns: TypedColumn[];
  rowNumbers: Float64Array;
  /** The rows that were left out though they could have passed for data, as in `3 hidden rows`. */
  rowsLeftOut: string[];
  doubts: Doubt[];
}

export function cellAt(column: TypedColumn, row: number): Cell {
  if (column.peek) return column.peek(row);
  const { numbers, codes, texts } = column;
  if (codes && codes[row] >= 0) return texts[codes[row]];
  return numbers && !Number.isNaN(numbers[row]) ? numbers[row] : null;
}

export function typedColumn({ values, ...about }: Column): TypedColumn {
  const { length } = values;
  const indexes = new Map<string, number>();
  let numbers: Float64Array | undefined;
  let codes: Int32Array | undefined;
  for (let row = 0; row < length; row++) {
    const cell = values[row];
    if (typeof cell === 'number') {
      numbers ??= new Float64Array(length).fill(Number.NaN);
      numbers[row] = cell;
    } else if (cell !== null) {
      codes ??= new Int32Array(length).fill(-1);
      codes[row] = indexes.get(cell) ?? indexes.size;
      if (codes[row] === indexes.size) indexes.set(cell, indexes.size);
    }
  }
  // Every list is named, so that a copy of another column with these cells keeps none of its own.
  return { ...about, length, numbers, codes, texts: [...indexes.keys()], spellings: undefined };
}

/** The column whose cells `peek` gives. A copy of it has `codes` and `texts` like any other, and no `peek`. */
export function withWords(column: TypedColumn, peek: (row: number) => Cell): TypedColumn {
  let whole: TypedColumn | undefined;
  const made = (): TypedColumn => (whole ??= typedColumn({ name: '', values: cellsIn(lazy) }));
  const lazy: TypedColumn = Object.defineProperties(
    { ...column },
    {
      codes: { get: () => made().codes },
      texts: { get: () => made().texts },
      peek: { value: (row: number) => (whole ? cellAt(whole, row) : peek(row)) },
    },
  );
  return lazy;
}

/** Apart from `valuesOf`, so that the array holds nothing but numbers and need not box them. */
function numbersOf(numbers: Float64Array): number[] {
  // Begun with a fraction, it is not copied when the first one comes.
  const values = [0.5];
  values.length = numbers.length;
  for (let row = 0; row < numbers.length; row++) values[row] = numbers[row];
  return values;
}

/** Beside texts or nulls, each fraction is an object. Measured values recur, and can share one. */
function putNumbers(values: Cell[], numbers: Float64Array): void {
  const shared: Cell[] = Array(2 ** Math.min(16, 32 - Math.clz32(numbers.length))).fill(null);
  for (let row = 0; row < numbers.length; row++) {
    const number = numbers[row];
    if (Number.isNaN(number)) continue;
    const slot = (number * 1000) & (shared.length - 1);
    if (shared[slot] !== number || number === 0) shared[slot] = number;
    values[row] = shared[slot];
  }
}

export function cellsIn(column: TypedColumn): Cell[] {
  const { numbers, length, peek } = column;
  if (numbers && !numbers.includes(Number.NaN)) return numbersOf(numbers);
  const values: Cell[] = Array(length).fill(null);
  if (peek) {
    for (let row = 0; row < length; row++) values[row] = peek(row);
    return values;
  }
  const { codes, texts } = column;
  if (numbers) putNumbers(values, numbers);
  for (let row = 0; codes && row < length; row++) if (codes[row] >= 0) values[row] = texts[codes[row]];
  return values;
}

/** The column as it gives groups: numbers that it writes in several ways are those texts, and stay apart. */
export function asLabels(column: TypedColumn): TypedColumn {
  if (!column.spellings) return column;
  const { codes, texts } = column.spellings;
  // A cell may since have been taken as missing.
  const values = cellsIn(column).map((cell, row) => (cell !== null && codes[row] >= 0 ? texts[codes[row]] : cell));
  return { ...column, ...typedColumn({ name: column.name, values }) };
}

export function plainColumn(column: TypedColumn): Column {
  const about = (['unit', 'description', 'levels'] as const).filter((key) => column[key] !== undefined);
  return {
    name: column.name,
    values: cellsIn(column),
    ...Object.fromEntries(about.map((key) => [key, column[key]])),
    ...(column.spellings && { asLabels: cellsIn(asLabels(column)) }),
  };
}

export function plainTable({ columns, notices, format, rowNumbers }: TypedTable): Table {
  const writtenMissing = columns.flatMap(({ name, written }) => {
    const rows: number[] = [];
    for (let i = written?.indexOf(1) ?? -1; written && i >= 0; i = written.indexOf(1, i + 1)) rows.push(rowNumbers[i]);
    return rows.length > 0 ? [{ column: name, rows }] : [];
  });
  return {
    columns: columns.map(plainColumn),
    notices: notices.map(({ text }) => text),
    noticeIds: notices.map(({ id }) => id),
    format,
    rowNumbers: numbersOf(rowNumbers),
    writtenMissing,
  };
}
