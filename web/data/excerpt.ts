import { bisectLeft } from 'd3-array';
import { cellAt, type TypedColumn, type TypedTable } from '../../wasm/src/table/storage/typed.ts';
import type { Cell } from '../../wasm/src/table/types.ts';
import type { Choices } from './choices.ts';
import { tellingGaps } from './datasets/lifetimes/gaps.ts';
import { asMeant } from './prepare/asMeant.ts';
import type { Understanding } from './understand.ts';
import { keyOf } from './vocabulary/words.ts';

export interface Window {
  row: number;
  rows: number;
  column: number;
  columns: number;
}

/** Part of the table as it was read. Each cell that is in a role and yet not used says why. */
export interface Excerpt {
  names: string[];
  rows: { number: number; cells: { value: Cell; leftOut?: string }[] }[];
}

const holds = (ascending: Int32Array, row: number): boolean => ascending[bisectLeft(ascending, row)] === row;

export function excerptOf(
  read: TypedTable,
  window: Window,
  choices: Choices = {},
  understanding?: Understanding,
): Excerpt {
  const { roles, listings = [], kept, dataset } = understanding ?? {};
  const clean = asMeant(read, choices).columns;
  const inRoles = new Set(Object.values(roles?.columns ?? {}).flat());
  const group = clean.find(({ name }) => name === listings[0]?.column);
  const [groups, categories] = [0, 1].map(
    (k) => new Set(listings[k]?.items.filter(({ omitted }) => omitted).map(({ name }) => keyOf(name))),
  );
  const isIn = (labels: Set<string>, cell: Cell): boolean => cell !== null && labels.has(keyOf(String(cell)));

  const isTelling = tellingGaps(clean, choices, dataset);

  function ofEmpty({ name }: TypedColumn, row: number, k: number): string | undefined {
    if (cellAt(read.columns[k], row) !== null) return 'missing-value code';
    return read.format.lists || name === roles?.columns.missing?.[0] || isTelling(name, row) ? undefined : 'missing';
  }

  function reason(row: number, k: number): string | undefined {
    const [column, cell] = [clean[k], cellAt(clean[k], row)];
    if (!inRoles.has(column.name)) return undefined;
    if (kept && !holds(kept.filter, row)) return 'filtered out';
    if (cell === null) return ofEmpty(column, row, k);
    if (group && cellAt(group, row) === null) return 'no group';
    if (isIn(groups, group ? cellAt(group, row) : column.name)) return 'group left out';
    if (column !== group && isIn(categories, roles?.layout === 'countsByRow' ? column.name : cell))
      return 'category left out';
    return dataset?.kind === 'pairs' && kept?.pairs && !holds(kept.pairs, row) ? 'no complete pair' : undefined;
  }
  const shown = [...read.columns.keys()].slice(window.column, window.column + window.columns);
  return {
    names: shown.map((k) => read.columns[k].name),
    rows: Array.from(read.rowNumbers.subarray(window.row, window.row + window.rows), (number, i) => ({
      number,
      cells: shown.map((k) => ({ value: cellAt(read.columns[k], window.row + i), leftOut: reason(window.row + i, k) })),
    })),
  };
}
