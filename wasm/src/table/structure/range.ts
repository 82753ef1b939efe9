import { NpiError } from '../../error.ts';
import { checkShape } from '../limits.ts';
import type { ReadLog } from '../notices.ts';
import type { Cells } from '../storage/cells.ts';
import { type Grid, type Merge, Rows } from '../storage/rows.ts';

// The part of a sheet or a text that the user marks as the table, and its turning.

/** From and to inclusive, with rows counted from 1 and columns from 0. */
export type Area = Merge;

const LETTERS = 26;

/** A, B, … Z, AA, AB, … */
export const columnLetters = (index: number): string =>
  (index < LETTERS ? '' : columnLetters(Math.floor(index / LETTERS) - 1)) + String.fromCharCode(65 + (index % LETTERS));

const columnIndex = (letters: string): number =>
  [...letters.toUpperCase()].reduce((index, letter) => index * LETTERS + letter.charCodeAt(0) - 64, 0) - 1;

/** The cells between two corners, as in `B2:G31`, if the text is such. */
export function parseRange(text: string): Area | undefined {
  const [, ...parts] = /^\$?([a-z]{1,3})\$?([1-9]\d{0,7}):\$?([a-z]{1,3})\$?([1-9]\d{0,7})$/i.exec(text.trim()) ?? [];
  if (parts.length === 0) return undefined;
  const [left, right] = [parts[0], parts[2]].map(columnIndex).sort((a, b) => a - b);
  const [top, bottom] = [parts[1], parts[3]].map(Number).sort((a, b) => a - b);
  return { top, bottom, left, right };
}

export const rangeText = ({ top, bottom, left, right }: Area): string =>
  `${columnLetters(left)}${top}:${columnLetters(right)}${bottom}`;

/** The place in the input of each column of a grid. */
export const placesOf = ({ rows, places }: Grid): number[] => rows.columns.map((_, k) => places?.[k] ?? k);

/** The smallest area that holds every cell. */
export function extentOf(grid: Grid): Area {
  const [{ numbers, columns }, places] = [grid.rows, placesOf(grid)];
  const left = places[columns.findIndex((column) => !column.isEmpty)] ?? 0;
  return { top: numbers[0] ?? 1, bottom: numbers.at(-1) ?? 1, left, right: places.at(-1) ?? 0 };
}

function upright(columns: Cells[], indexes: number[], numbers: Float64Array): Rows {
  const rows = Rows.fed(indexes.length, (add) => {
    for (const i of indexes) add([columns.map((column) => column.at(i))]);
  });
  rows.numbers = rows.numbers.map((seen) => numbers[indexes[seen - 1]]);
  return rows;
}

function turned(columns: Cells[], indexes: number[]): Rows {
  checkShape(columns.length, indexes.length);
  return Rows.fed(columns.length, (add) => {
    for (const column of columns) add([indexes.map((i) => column.at(i))]);
  });
}

/** The grid within the `range` of the options, and with rows for columns if it is `transposed`. */
export function crop(grid: Grid, log: ReadLog): Grid {
  const { range, transposed, hiddenRows: readsHidden = true } = log.options;
  if (!range && !transposed) return grid;
  const area = parseRange(range ?? '') ?? extentOf(grid);
  const { numbers } = grid.rows;
  const kept = placesOf(grid).flatMap((place, k) => (place >= area.left && place <= area.right ? k : []));
  const columns = kept.map((k) => grid.rows.columns[k]);
  const inside = [...numbers.keys()].filter((i) => numbers[i] >= area.top && numbers[i] <= area.bottom);
  const indexes = transposed && !readsHidden ? inside.filter((i) => !grid.hiddenRows?.has(numbers[i])) : inside;
  const rows = transposed ? turned(columns, indexes) : upright(columns, indexes, numbers);
  if (range && rows.count === 0)
    throw new NpiError('empty', 'range', `The cells ${rangeText(area)} are empty.`, [
      { label: 'Read all the cells', options: { range: '' } },
    ]);

  const what = range ? `Only the cells ${rangeText(area)} were read` : 'The table was read';
  log.note('range', `${what}${transposed ? ' with rows and columns exchanged' : ''}.`);
  const format = { ...grid.format, ...(range && { range: rangeText(area) }), ...(transposed && { transposed }) };
  const merges = (grid.merges ?? []).flatMap(({ top, bottom, left, right }): Merge[] => {
    const [from, to] = [left - kept[0], Math.min(right - kept[0], kept.length - 1)];
    if (from < 0 || from > to || top < area.top || top > area.bottom) return [];
    if (!transposed) return [{ top, bottom, left: from, right: to }];
    const above = (number: number): number => indexes.filter((i) => numbers[i] < number).length;
    return [{ top: from + 1, bottom: to + 1, left: above(top), right: above(bottom + 1) - 1 }];
  });
  return { rows, merges, format, hiddenRows: transposed ? undefined : grid.hiddenRows };
}
