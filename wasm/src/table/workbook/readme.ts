import { SAMPLE } from '../storage/rows.ts';
import type { Cell } from '../types.ts';
import { isBlank, isNumberLike, textOf } from '../values/value.ts';
import type { Sheet } from './sheet.ts';

const readMeName =
  /read.?me|code.?(book|buch)|dictionar|diccionario|dictionnaire|legend|légende|leyenda|^(notes?|info(rmation)?|about|cover|key|contents|instructions?|description|metadata|variables?)$|lies.?mich|lisez|l[eé]eme|hinweis|описание|説明|说明|說明|설명/i;

/** What the first rows of a sheet are like. */
function profileOf(sheet: Sheet) {
  const rows = sheet.firstRows(SAMPLE);
  const byColumn = new Map<number, Cell[]>();
  for (const { columns, cells } of rows)
    cells.forEach((cell, n) => {
      if (!byColumn.has(columns[n])) byColumn.set(columns[n], []);
      if (!isBlank(cell)) byColumn.get(columns[n])?.push(cell);
    });
  const columns = [...byColumn.values()];
  const cells = columns.flat();
  const share = (test: (cell: Cell) => boolean): number => cells.filter(test).length / cells.length;
  const numbers = share(isNumberLike);
  const prose = share((cell) => textOf(cell).length > 30 || textOf(cell).split(' ').length > 3);
  const isObserved = (column: Cell[]): boolean =>
    column.length > Math.max(2, rows.length / 2) &&
    (column.filter(isNumberLike).length >= column.length * 0.65 || new Set(column).size <= column.length / 2);
  const isData = rows.length > 2 && (numbers >= 0.4 || columns.some(isObserved));
  return { rows, columns, numbers, prose, isData };
}

/** Whether a sheet could be about the data, and so is worth setting against the others. */
export function mayDescribe(sheet: Sheet): boolean {
  return sheet.rowCount <= 5 * SAMPLE && profileOf(sheet).numbers < 0.4;
}

/** Whether the first sheet is a read-me or a codebook, and the second holds data. */
export function describes(name: string, sheet: Sheet, otherName: string, other: Sheet): boolean {
  const [first, second] = [profileOf(sheet), profileOf(other)];
  if (!second.isData || readMeName.test(otherName)) return false;
  if (readMeName.test(name.trim())) return true;
  const lower = (cells: Cell[]): string[] =>
    cells.filter((cell) => !isBlank(cell) && !isNumberLike(cell)).map((cell) => textOf(cell).toLowerCase());
  const listsOnce = (header: string[], column: string[]): boolean =>
    header.filter((text) => column.includes(text) && column.indexOf(text) === column.lastIndexOf(text)).length >=
    Math.max(2, header.length / 2);
  const headers = second.rows.slice(0, 3).map(({ cells }) => lower(cells.slice(0, SAMPLE)));
  const isCodebook = first.columns
    .slice(0, 5)
    .some((column) => headers.some((header) => listsOnce(header, lower(column))));
  if (isCodebook) return !first.isData || first.rows.length < second.rows.length || first.prose > 0.1;
  return !first.isData && (first.prose > 0 || first.rows.length < second.rows.length);
}
