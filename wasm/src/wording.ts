import type { Cell, Format } from './table/types.ts';

/** The first use of a locale is slow, and small counts need none. */
export const grouped = (count: number): string => (count < 1000 ? String(count) : count.toLocaleString('en-US'));

export const counted = (count: number, noun: string, plural = `${noun}s`): string =>
  `${grouped(count)} ${count === 1 ? noun : plural}`;

export function quoted(cell: Cell): string {
  const text = String(cell ?? '').trim();
  return `“${text.length > 60 ? `${text.slice(0, 57)}…` : text}”`;
}

/** "a, b and c", or "a, b, c and 4 more". */
export function listed(items: readonly (string | number)[], most = 8, total = items.length, last = 'and'): string {
  const shown = total > most ? [...items.slice(0, most), `${grouped(total - most)} more`] : items;
  return shown.length > 1 ? `${shown.slice(0, -1).join(', ')} ${last} ${shown.at(-1)}` : shown.join('');
}

/** “a”, “b” and “c”, from texts or from things with a name. */
export function named(items: Cell | readonly (Cell | { name: string })[], most?: number, last?: string): string {
  const names = [items].flat().map((item) => quoted(typeof item === 'object' && item ? item.name : item));
  return listed(names, most, names.length, last);
}

/** Where an entry stands in the user's input. */
export const placeOf = (
  { format, rowNumbers }: { format: Format; rowNumbers: ArrayLike<number> },
  column: string,
  index: number,
): string =>
  format.lists
    ? `value ${index + 1} of ${quoted(column)}`
    : `row ${rowNumbers[index]}${format.transposed ? ' of the turned table' : ''}, column ${quoted(column)}`;
