import { cellAt, type TypedColumn } from '../../../wasm/src/table/storage/typed.ts';
import type { Cell } from '../../../wasm/src/table/types.ts';
import { memoised } from '../memo.ts';

/** Some rows' results. Every layout comes down to these, so a filter or a subgroup only has to drop rows. */
export interface Part {
  rows: Int32Array;
  /** The column that holds each row's result, or the one result that all the rows count. */
  source: TypedColumn | { constant: Cell };
  /** How often a row's result occurred, if not once. */
  weightAt?(row: number): number;
  /** Of lifetimes: how all these rows ended, where the table says so by their place. */
  meaning?: 'failure' | 'censored';
  /** Where a row's result stands in the user's input. */
  place(row: number): string;
}

/** For each marker, the parts of one group. */
export type Group = Part[][];

export const resultAt = ({ source }: Part, row: number): Cell =>
  'constant' in source ? source.constant : cellAt(source, row);

const missingIn = memoised(({ rows, source }: Part): number => {
  const { numbers, codes } = source as TypedColumn;
  // The built-in search is several times as quick as the loop.
  if (numbers && rows.length > numbers.length / 4 && !numbers.includes(Number.NaN)) return 0;
  let missing = 0;
  for (let i = 0; i < rows.length; i++)
    if (!(numbers && !Number.isNaN(numbers[rows[i]])) && !(codes && codes[rows[i]] >= 0)) missing++;
  return missing;
});

/** Tells whether a row has a value, without listing the texts of a long column. */
export function isFilledIn(column: TypedColumn): (row: number) => boolean {
  const { numbers, peek } = column;
  if (peek) return (row) => peek(row) !== null;
  const { codes } = column;
  return (row) => (numbers !== undefined && !Number.isNaN(numbers[row])) || (codes !== undefined && codes[row] >= 0);
}

/** How many rows of the whole column have no value. */
export const gapsIn = memoised((column: TypedColumn): number => {
  const isFilled = isFilledIn(column);
  let gaps = 0;
  for (let row = 0; row < column.length; row++) if (!isFilled(row)) gaps++;
  return gaps;
});

export function countOf(parts: Part[]): { present: number; missing: number } {
  let [present, missing] = [0, 0];
  for (const part of parts) {
    const { rows, source, weightAt } = part;
    if (!weightAt && !('constant' in source)) {
      missing += missingIn(part);
      present += rows.length - missingIn(part);
      continue;
    }
    for (const row of rows) {
      if (resultAt(part, row) === null) missing += weightAt?.(row) ?? 1;
      else present += weightAt?.(row) ?? 1;
    }
  }
  return { present, missing };
}

export function firstRows(count: number): Int32Array {
  const rows = new Int32Array(count);
  for (let row = 0; row < count; row++) rows[row] = row;
  return rows;
}

/** The rows that pass. A typed array's own `filter` takes several times as long. */
export function rowsWhere(rows: Int32Array, keep: (row: number) => boolean): Int32Array {
  const kept = new Int32Array(rows.length);
  let count = 0;
  for (let i = 0; i < rows.length; i++) if (keep(rows[i])) kept[count++] = rows[i];
  return kept.slice(0, count);
}

export const ofMarker = (groups: Group[], marker: number): Part[][] => groups.map((group) => group[marker]);

/** The same groups, on the rows that pass. */
export function restricted(groups: Group[], keep: (row: number) => boolean): Group[] {
  const kept = new Map<Int32Array, Int32Array>();
  const restrict = (part: Part): Part => {
    if (!kept.has(part.rows)) kept.set(part.rows, rowsWhere(part.rows, keep));
    return { ...part, rows: kept.get(part.rows) as Int32Array };
  };
  return groups.map((group) => group.map((parts) => parts.map(restrict)));
}
