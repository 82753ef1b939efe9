import { quoted } from '../../wording.ts';
import type { ReadLog } from '../notices.ts';
import { shapeOf } from '../storage/rows.ts';
import { cellAt, cellsIn, plainColumn, type TypedColumn, type TypedTable, typedColumn } from '../storage/typed.ts';
import type { Cell } from '../types.ts';

export const isTotal = (label: Cell): boolean =>
  typeof label === 'string' && /^((grand|row|column|col) )?(totals?|totale|sum|summe|gesamt|σ|∑|合計):?$/i.test(label);

/** These are totals only if they equal the sums: ALL is also a leukaemia. */
const mayBeTotal = (label: Cell): boolean =>
  isTotal(label) || (typeof label === 'string' && /^(all|overall)$/i.test(label));

/** Whether the cell equals the sum of the numbers, among which NaN counts for nothing. */
function isSum(total: Cell, parts: ArrayLike<number> = [], except = -1): boolean {
  let sum = 0;
  for (let i = 0; i < parts.length; i++) if (i !== except) sum += parts[i] || 0;
  return typeof total === 'number' && Math.abs(total - sum) <= 1e-12 * Math.abs(sum);
}

const MOST_ROWS_SUMMED = 1000;

/** Whether the row sums up the others. A rate or a mean in it lies among theirs instead. */
function isTotalRow([labels, ...rest]: TypedColumn[], row: number, log: ReadLog): boolean {
  const label = cellAt(labels, row);
  if (labels.length < 2 || typeof label !== 'string') return false;
  if (!mayBeTotal(label) && labels.length > MOST_ROWS_SUMMED) return false;
  const columns = rest.filter((column) => cellAt(column, row) !== null);
  const sums = columns.filter((column) => isSum(cellAt(column, row), column.numbers, row));
  if (mayBeTotal(label) && sums.length > 0 && sums.length === columns.length) return true;

  const othersIn = (column: TypedColumn): Cell[] => cellsIn(column).toSpliced(row, 1);
  const ownIn = (column: TypedColumn): number => Number(cellAt(column, row));
  const isAmong = (own: number, cells: Cell[]): boolean =>
    cells.some((cell) => Number(cell) <= own) && cells.some((cell) => Number(cell) >= own);
  // Small numbers add up by accident, so they need a word as well.
  const unlikely =
    /^(all|total|overall|combined|pooled)\b/i.test(label) ||
    mayBeTotal(label) ||
    (sums.length > 1 && label.length > 1 && sums.reduce((odds, column) => odds * ownIn(column), 1) > 1000);
  return (
    unlikely &&
    labels.length > 2 &&
    sums.length > Number(columns.length > 1) &&
    !othersIn(labels).some((other) => shapeOf(other) === shapeOf(label)) &&
    columns.every((column) => sums.includes(column) || isAmong(ownIn(column), othersIn(column))) &&
    log.mayMend(`the row ${quoted(label)}, which equals the sums`)
  );
}

function withoutRow(column: TypedColumn, row: number): TypedColumn {
  const plain = plainColumn({ ...column, spellings: undefined });
  plain.values.splice(row, 1);
  const written = column.written?.filter((_, i) => i !== row);
  const spellings = column.spellings && {
    ...column.spellings,
    codes: column.spellings.codes.filter((_, i) => i !== row),
  };
  return { ...typedColumn(plain), written: written?.includes(1) ? written : undefined, spellings };
}

/** Leaves out a row and a column of totals where they equal the sums. */
export function dropTotals(table: TypedTable, log: ReadLog): TypedTable {
  // A heading over all the rows may stand in a column before their labels.
  const [first, second] = table.columns;
  const last = table.rowNumbers.length - 1;
  const isHeaded = second && !first.numbers && isTotal(cellAt(second, last)) && first.texts.length === 1;
  const labelled = table.columns.slice(isHeaded ? 1 : 0);
  const row = [last, 0].find((i) => isTotalRow(labelled, i, log));
  if (row !== undefined) {
    const label = quoted(cellAt(labelled[0], row));
    const what = `the row ${label}, which equals the sums`;
    log.note('totalRow', `Left out ${what}.`);
    table.rowsLeftOut.push(what);
    table.columns = table.columns.map((column) => withoutRow(column, row));
    table.rowNumbers = table.rowNumbers.filter((_, i) => i !== row);
    const [{ name, texts }] = table.columns;
    const stale = log.notices.findIndex(({ id, column }) => id === 'textAmongNumbers' && column === name);
    if (stale >= 0 && texts.length === 0) log.notices.splice(stale, 1);
  }
  const [labels, ...rest] = table.columns;
  const total = rest.find(({ name }) => mayBeTotal(name));
  if (!total) return table;
  const others = rest.filter((column) => column !== total);
  const rowIn = (parts: TypedColumn[], i: number): number[] => parts.map(({ numbers }) => numbers?.[i] ?? 0);
  const sumsUp = (parts: TypedColumn[]): boolean =>
    parts.length > 1 && table.rowNumbers.every((_, i) => isSum(cellAt(total, i), rowIn(parts, i)));
  if (sumsUp(others) || (typeof cellAt(labels, 0) === 'number' && sumsUp([labels, ...others]))) {
    log.note('totalColumn', `Left out the column ${quoted(total.name)}, which equals the sums.`);
    table.columns = [labels, ...others];
  }
  return table;
}
