import { cellAt, type TypedColumn, type TypedTable } from '../../../wasm/src/table/storage/typed.ts';
import type { Cell } from '../../../wasm/src/table/types.ts';
import { counted, grouped, listed } from '../../../wasm/src/wording.ts';
import { DataFault } from '../question.ts';
import { type Lineage, lineageOf, type MadeColumn } from './lineage.ts';
import { descent, type Stage } from './stage.ts';

// What the steps that change the rows have in common.

/** A number from 0 for each row, which is the same for rows that belong together, and −1 for those that belong nowhere. */
export interface Keys {
  keys: Int32Array;
  count: number;
}

/** Case does not split an ID, as it does not split a group. */
export function keysIn(column: TypedColumn): Keys {
  const keys = new Int32Array(column.length);
  const known = new Map<Cell, number>();
  let [last, key]: [Cell, number] = [null, -1];
  for (let row = 0; row < keys.length; row++) {
    const cell = cellAt(column, row);
    if (cell !== last) {
      const folded = typeof cell === 'string' ? cell.toLowerCase() : cell;
      key = cell === null ? -1 : (known.get(folded) ?? known.size);
      if (key === known.size) known.set(folded, key);
      last = cell;
    }
    keys[row] = key;
  }
  return { keys, count: known.size };
}

function crossed(outer: Keys, inner: Keys): Keys {
  const known = new Map<number, number>();
  const keys = outer.keys.map((key, row) => {
    if (key < 0 || inner.keys[row] < 0) return -1;
    const pair = key * inner.count + inner.keys[row];
    return known.get(pair) ?? (known.set(pair, known.size).get(pair) as number);
  });
  return { keys, count: known.size };
}

/** A key for each combination, and the first row that has it. */
export function keysOf(parts: Keys[]): Keys & { firsts: Int32Array } {
  const { keys, count } = parts.reduce(crossed);
  const firsts = new Int32Array(count);
  for (let row = keys.length - 1; row >= 0; row--) if (keys[row] >= 0) firsts[keys[row]] = row;
  return { keys, count, firsts };
}

/** The keys of the IDs in these columns. With no column, all rows have one ID. */
export function idsOf(stage: Stage, columns: TypedColumn[]): ReturnType<typeof keysOf> {
  const ids = keysOf(
    columns.length > 0 ? columns.map(keysIn) : [{ keys: new Int32Array(stage.table.rowNumbers.length), count: 1 }],
  );
  const names = listed(
    columns.map(({ name }) => name),
    8,
    undefined,
    'or',
  );
  if (ids.count === 0) throw new DataFault(`Every row lacks ${names}.`);
  const lacking = ids.keys.includes(-1) ? ids.keys.reduce((sum, key) => sum + Number(key < 0), 0) : 0;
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
  return { ...cells, lineage: descent(stage, [column, ...by], { added, scale, ranges, roots, ...own }) };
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
  const same = (a: Cell, b: Cell): boolean =>
    a === b || (typeof a === 'string' && typeof b === 'string' && a.toLowerCase() === b.toLowerCase());
  let differing = 0;
  for (let row = 0; row < keys.length; row++) {
    const [key, cell] = [keys[row], cellAt(column, row)];
    if (key < 0 || cell === null || rows[key] === DIFFERS) continue;
    if (rows[key] < 0) rows[key] = row;
    else if (!same(cellAt(column, rows[key]), cell)) {
      rows[key] = DIFFERS;
      differing++;
    }
  }
  return { rows: rows.map((row) => Math.max(row, -1)), differing };
}
