import { cellAt, type TypedColumn, type TypedTable, withWords } from '../../../wasm/src/table/storage/typed.ts';
import { counted, grouped, listed } from '../../../wasm/src/wording.ts';
import { DataFault } from '../question.ts';
import { type Keys, keysIn, keysOf } from './keys.ts';
import { type Lineage, lineageOf, type MadeColumn } from './lineage.ts';
import { descent, type Stage } from './stage.ts';

// What the steps that change the rows have in common.

/** The keys of the IDs in these columns. With no column, all rows have one ID. */
export function idsOf(stage: Stage, columns: TypedColumn[]): ReturnType<typeof keysOf> {
  const ids = keysOf(
    columns.length > 0
      ? columns.map((column) => keysIn(column))
      : [{ keys: new Int32Array(stage.table.rowNumbers.length), count: 1 }],
  );
  const names = listed(
    columns.map(({ name }) => name),
    8,
    undefined,
    'or',
  );
  if (ids.count === 0) throw new DataFault(`Every row lacks ${names}.`);
  let lacking = 0;
  for (let row = 0; row < ids.keys.length; row++) if (ids.keys[row] < 0) lacking++;
  if (lacking > 0) leaveOutRows(stage, lacking, names);
  return ids;
}

export const leaveOutRows = ({ origin }: Stage, count: number, what: string): void =>
  void origin.leftOut.push(`${counted(count, 'row')} without ${what}`);

function taken<List extends Float64Array | Int32Array>(into: List, list: List, rows: Int32Array, none: number): List {
  for (let i = 0; i < rows.length; i++) into[i] = rows[i] < 0 ? none : list[rows[i]];
  return into;
}

/** The cells of these rows, where −1 gives a missing one. Only the texts that are still in use stay. */
export function cellsAt(column: TypedColumn, rows: Int32Array): TypedColumn {
  const { name, unit, description, levels, filled, numbers } = column;
  const { length } = rows;
  const head = { name, unit, description, levels, filled, length };
  const some = numbers && taken(new Float64Array(length), numbers, rows, Number.NaN);
  if (!column.peek && !column.codes) return { ...head, numbers: some, texts: [] };
  if (column.peek)
    return withWords({ ...head, numbers: some, texts: [] }, (i) => (rows[i] < 0 ? null : cellAt(column, rows[i])));
  const places = new Map<string, number>();
  const codes = rows.map((row) => {
    const cell = row < 0 ? null : cellAt(column, row);
    return typeof cell === 'string' ? (places.get(cell) ?? (places.set(cell, places.size).get(cell) as number)) : -1;
  });
  return { ...head, numbers: some, codes: places.size > 0 ? codes : undefined, texts: [...places.keys()] };
}

/** `cells` as what a column became when its rows changed. `by` are the columns that decided how. */
export function carried(
  stage: Stage,
  column: TypedColumn,
  cells: TypedColumn,
  by: TypedColumn[],
  own: Partial<Lineage> = {},
): MadeColumn {
  const { added, scale, ranges, roots } = lineageOf(column);
  // A copy would lose the texts that a long column lists only on demand.
  return Object.assign(cells, { lineage: descent(stage, [column, ...by], { added, scale, ranges, roots, ...own }) });
}

/** The table of these columns, whose rows take their numbers from those `rows` of the old one. */
export function reshaped({ table, origin }: Stage, columns: TypedColumn[], rows: Int32Array): TypedTable {
  origin.details.push(`${counted(table.rowNumbers.length, 'row')} became ${grouped(rows.length)}`);
  const rowNumbers = taken(new Float64Array(rows.length), table.rowNumbers, rows, 0);
  return { ...table, columns, rowNumbers, format: { ...table.format, lists: undefined } };
}

/** For each ID, a row that holds its one value, or −1 if it has none or several. `differing` counts those with several. */
export function soleRows(column: TypedColumn, { keys, count }: Keys): { rows: Int32Array; differing: number } {
  const DIFFERS = -2;
  const rows = new Int32Array(count).fill(-1);
  const numbers = column.peek || column.codes ? undefined : column.numbers;
  const values = numbers ?? keysIn(column).keys;
  let differing = 0;
  for (let row = 0; row < keys.length; row++) {
    const key = keys[row];
    if (key < 0 || (numbers ? Number.isNaN(numbers[row]) : values[row] < 0) || rows[key] === DIFFERS) continue;
    if (rows[key] < 0) rows[key] = row;
    else if (values[rows[key]] !== values[row]) {
      rows[key] = DIFFERS;
      differing++;
    }
  }
  return { rows: rows.map((row) => Math.max(row, -1)), differing };
}
