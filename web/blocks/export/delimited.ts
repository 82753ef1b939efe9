import Papa from 'papaparse';
import { shown } from '../columns.ts';
import { caveatsOf } from '../types.ts';
import { type FlatColumn, flatColumns, inBatches, notesOf, oneLine, type SortedTable } from './table.ts';

type Value = string | number | null;

/** A spreadsheet would run it. A negative number is no formula. */
const FORMULA = /^(?!-[.,]?\d[\d.,]*(e[+-]?\d+)?%?$)\s*[=+\-@\t\r]/;

const lines = (rows: Value[][], delimiter: string): string =>
  `${Papa.unparse(rows, { delimiter, escapeFormulae: FORMULA })}\r\n`;

export const headingOf = ({ group, name, end }: FlatColumn): string =>
  `${group ? `${group}: ` : ''}${name}${end ? ` (${end})` : ''}`;

async function delimited(
  table: SortedTable,
  signal: AbortSignal,
  delimiter: string,
  cell: (column: FlatColumn, row: number) => Value,
  notes: string[],
): Promise<(string | Blob)[]> {
  const columns = flatColumns(table);
  const cells = (row: number): Value[] => columns.map((column) => cell(column, row));
  return [
    lines([columns.map(headingOf)], delimiter),
    ...(await inBatches(table, signal, (rows) => lines(rows.map(cells), delimiter))),
    ...notes.map((note, i) => (i === 0 ? '\r\n' : '') + lines([[note]], delimiter)),
  ];
}

/** Rounded as shown, with the minus sign that a spreadsheet reads. */
export async function toTabs(table: SortedTable, signal: AbortSignal): Promise<string> {
  const rounded = (column: FlatColumn, row: number): string => {
    const value = column.value(row);
    const text = shown(column, value, row);
    return typeof value === 'number'
      ? text.replace(/^−(?=[.,]?\d)/, '-').replace(/(?<=\d)\u00a0(?=\d)/g, '')
      : oneLine(text);
  };
  const body = await delimited(table, signal, '\t', rounded, notesOf(table));
  return new Blob([lines([[oneLine(table.title)]], '\t'), ...body]).text();
}

/** Every digit. A decimal comma comes with semicolons, as spreadsheets expect. The byte-order mark tells Excel that it is UTF-8. */
export async function toCsv(table: SortedTable, signal: AbortSignal): Promise<Blob> {
  const exact = (column: FlatColumn, row: number): Value => {
    const value = column.value(row);
    if (typeof value !== 'number') return value;
    if (!Number.isFinite(value)) return String(value).slice(0, -5);
    return table.decimalComma ? String(value).replace('.', ',') : value;
  };
  const body = await delimited(table, signal, table.decimalComma ? ';' : ',', exact, caveatsOf(table));
  return new Blob(['\ufeff', ...body], { type: 'text/csv' });
}
