import { bisectLeft } from 'd3-array';
import { type Grid, range } from '../../wasm/src/table/storage/rows.ts';
import { cellAt, type TypedColumn, type TypedTable } from '../../wasm/src/table/storage/typed.ts';
import { type Area, columnLetters, extentOf, placesOf } from '../../wasm/src/table/structure/range.ts';
import type { Cell } from '../../wasm/src/table/types.ts';
import type { Choices } from './choices.ts';
import { tellingGaps } from './datasets/lifetimes/gaps.ts';
import { type Glance, glanceAt } from './glance.ts';
import type { Understanding } from './understand.ts';
import { keyOf } from './vocabulary/words.ts';

export interface Window {
  row: number;
  rows: number;
  column: number;
  columns: number;
}

/** Part of a table. Each cell that is in a role and yet not used says why. */
export interface Excerpt {
  names: string[];
  glances?: Glance[];
  rows: { number: number; cells: { value: Cell; leftOut?: string }[] }[];
}

const holds = (ascending: Int32Array, row: number): boolean => ascending[bisectLeft(ascending, row)] === row;

const indexesIn = (length: number, from: number, count: number): number[] =>
  range(Math.min(from, length), Math.min(length, from + count));

/** The cells of a sheet or a text as they stand, under the letters of their columns. */
export function rawExcerpt(grid: Grid, window: Window): Excerpt & { extent: Area } {
  const { rows } = grid;
  const [extent, columns] = [extentOf(grid), new Map(placesOf(grid).map((place, k) => [place, rows.columns[k]]))];
  const shown = indexesIn(extent.right + 1, window.column, window.columns);
  return {
    extent,
    names: shown.map(columnLetters),
    rows: indexesIn(extent.bottom, window.row, window.rows).map((row) => {
      const i = bisectLeft(rows.numbers, row + 1);
      const cells = shown.map((place) => ({
        value: rows.numbers[i] === row + 1 ? (columns.get(place)?.at(i) ?? null) : null,
      }));
      return { number: row + 1, cells };
    }),
  };
}

/** `read` is the table before codes and steps, if it still has the same rows. */
export function excerptOf(
  table: TypedTable,
  window: Window,
  { read, choices = {}, understanding }: { read?: TypedTable; choices?: Choices; understanding?: Understanding } = {},
): Excerpt {
  const { roles, listings = [], kept, dataset } = understanding ?? {};
  const clean = table.columns;
  const asRead = (k: number, row: number): Cell => (read?.columns[k] ? cellAt(read.columns[k], row) : null);
  const inRoles = new Set(Object.values(roles?.columns ?? {}).flat());
  const group = clean.find(({ name }) => name === listings[0]?.column);
  const [groups, categories] = [0, 1].map(
    (k) => new Set(listings[k]?.items.filter(({ omitted }) => omitted).map(({ name }) => keyOf(name))),
  );
  const isIn = (labels: Set<string>, cell: Cell): boolean => cell !== null && labels.has(keyOf(String(cell)));

  const isTelling = tellingGaps(clean, choices, dataset);

  function ofEmpty({ name }: TypedColumn, row: number, k: number): string | undefined {
    if (asRead(k, row) !== null) return 'taken as missing';
    return table.format.lists || name === roles?.columns.missing?.[0] || isTelling(name, row) ? undefined : 'missing';
  }

  function reason(row: number, k: number): string | undefined {
    const [column, cell] = [clean[k], cellAt(clean[k], row)];
    if (!inRoles.has(column.name))
      return cell === null && asRead(k, row) !== null ? ofEmpty(column, row, k) : undefined;
    if (kept && !holds(kept.filter, row)) return 'filtered out';
    if (cell === null) return ofEmpty(column, row, k);
    if (group && cellAt(group, row) === null) return 'no group';
    if (isIn(groups, group ? cellAt(group, row) : column.name)) return 'group left out';
    if (column !== group && isIn(categories, roles?.layout === 'countsByRow' ? column.name : cell))
      return 'category left out';
    return dataset?.kind === 'pairs' && kept?.pairs && !holds(kept.pairs, row) ? 'no complete pair' : undefined;
  }
  const shown = indexesIn(clean.length, window.column, window.columns);
  return {
    names: shown.map((k) => clean[k].name),
    glances: understanding && shown.map((k) => glanceAt(clean[k])),
    rows: indexesIn(table.rowNumbers.length, window.row, window.rows).map((row) => ({
      number: table.rowNumbers[row],
      cells: shown.map((k) => ({ value: cellAt(clean[k], row) ?? asRead(k, row), leftOut: reason(row, k) })),
    })),
  };
}
