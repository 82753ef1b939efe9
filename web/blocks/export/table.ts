import { range } from 'd3-array';
import type { Bounds } from '../../../wasm/src/index.ts';
import { figures } from '../../ui/format.ts';
import { type Column, shown } from '../columns.ts';
import { caveatsOf, type TableBlock } from '../types.ts';

/** A table in the order in which it is on show. */
export interface SortedTable extends TableBlock {
  rowAt?(place: number): number;
  /** It is an excerpt. */
  lacksRows?: boolean;
  /** Its numbers are written with one. */
  decimalComma?: boolean;
}

export interface Heading {
  name: string;
  group?: string;
  /** It has no number, so it is set flush left. */
  isText: boolean;
}

/** Rows of a table as the page shows them. A cell with both bounds has two lines. */
export interface ShownTable {
  lacksRows?: boolean;
  title: string;
  notes: string[];
  columns: Heading[];
  rows: { cells: string[]; marked: boolean }[];
}

type Value = ReturnType<Column['value']>;

const ROWS_JUDGED = 200;
const CELLS_AT_ONCE = 5000;

export const isBounds = (value: Value): value is Bounds => typeof value === 'object' && value !== null;

/** Every row, or `most` of them at even steps from the first to the last. */
export const spread = (rows: number, most: number): number[] =>
  rows <= most ? range(rows) : range(most).map((i) => Math.round((i * (rows - 1)) / (most - 1)));

/** A column may mix numbers, words and blanks, so no one row tells its kind. */
export function kindOf(column: Column, rows: number): 'bounds' | 'numbers' | 'text' {
  const values = spread(rows, ROWS_JUDGED).map((row) => column.value(row));
  if (values.some(isBounds)) return 'bounds';
  const has = (type: string): boolean => values.some((value) => typeof value === type);
  return has('string') && !has('number') ? 'text' : 'numbers';
}

/** Neighbouring columns that share a heading, or that have none. */
export function runsOf(columns: { group?: string }[]): { group?: string; start: number; span: number }[] {
  const starts = [...columns.keys()].filter((k) => k === 0 || columns[k].group !== columns[k - 1].group);
  return starts.map((start, i) => ({
    group: columns[start].group,
    start,
    span: (starts[i + 1] ?? columns.length) - start,
  }));
}

/** No format can hold a control character or half of a surrogate pair, and a line break would end a row. */
export const printable = (text: string): string => text.replace(/(?:[^\S\u00a0]|[\p{Cc}\p{Cs}\ufffe\uffff])+/gu, ' ');

export const oneLine = (text: string): string => printable(text).trim();

export const notesOf = (table: Pick<TableBlock, 'note' | 'caveats'>): string[] =>
  [...(table.note ? [table.note] : []), ...caveatsOf(table)].map(oneLine);

export function cellText(column: Column, row: number): string {
  const value = column.value(row);
  if (isBounds(value))
    return figures([value.lower, value.upper])
      .map((text) => column.notate?.(text, row) ?? text)
      .join('\n');
  return typeof value === 'string' ? oneLine(value) : shown(column, value, row);
}

export const asShown = (table: SortedTable, places = range(table.rows)): ShownTable => ({
  lacksRows: table.lacksRows,
  title: oneLine(table.title),
  notes: notesOf(table),
  columns: table.columns.map((column) => ({
    name: oneLine(column.name),
    group: column.group && oneLine(column.group),
    isText: kindOf({ ...column, value: (place) => column.value(table.rowAt?.(place) ?? place) }, table.rows) === 'text',
  })),
  rows: places
    .map((place) => table.rowAt?.(place) ?? place)
    .map((row) => ({
      cells: table.columns.map((column) => cellText(column, row)),
      marked: table.marked?.(row) ?? false,
    })),
});

/** A column with one value in each cell. */
export interface FlatColumn extends Column {
  value(row: number): Exclude<Value, Bounds>;
  /** The bound that it holds, of a column that shows both. */
  end?: keyof Bounds;
}

/** For spreadsheets, where a cell that shows both bounds becomes two. */
export const flatColumns = ({ columns, rows }: TableBlock): FlatColumn[] =>
  columns.flatMap((column) => {
    const one = (row: number, end: keyof Bounds): Exclude<Value, Bounds> => {
      const value = column.value(row);
      return isBounds(value) ? value[end] : value;
    };
    if (kindOf(column, rows) !== 'bounds') return { ...column, value: (row) => one(row, 'lower') };
    return (['lower', 'upper'] as const).map((end, i) => ({
      ...column,
      end,
      notate: undefined,
      value: (row: number) => one(row, end),
      format: (_: number, row: number) => cellText(column, row).split('\n').at(-i) as string,
    }));
  });

/** Lets the page draw. A timer would be slowed to one a second in a hidden tab. */
export const pause = (): Promise<void> =>
  new Promise((resolve) => {
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = () => resolve(port1.close());
    port2.postMessage(null);
  });

/** Writes the rows in batches, so that a million of them do not hold up the page. */
export async function inBatches(
  { rows, columns, rowAt }: SortedTable,
  signal: AbortSignal,
  write: (rows: number[]) => string,
): Promise<Blob[]> {
  const size = Math.ceil(CELLS_AT_ONCE / columns.length);
  const parts: Blob[] = [];
  for (let start = 0; start < rows; start += size) {
    if (start > 0) await pause();
    signal.throwIfAborted();
    parts.push(new Blob([write(range(start, Math.min(start + size, rows)).map((place) => rowAt?.(place) ?? place))]));
  }
  return parts;
}
