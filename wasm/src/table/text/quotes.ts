import { isValue } from '../values/value.ts';

/**
 * The rows that a pair of stray quotation marks joined into this one. A cell with real line breaks does not fall into
 * lines that are each as wide as the row, with their numbers in the same places.
 */
export function swallowedRows(row: string[], delimiter: string): string[][] | undefined {
  const at = row.findIndex((cell) => cell.includes('\n'));
  if (at < 0 || row.length < 2) return undefined;
  const inner = row[at].split('\n').map((line) => line.split(delimiter));
  inner[0].unshift(...row.slice(0, at));
  inner[inner.length - 1].push(...row.slice(at + 1));
  if (inner.some((cells) => cells.length !== row.length)) return undefined;
  const sharesNumbers = row.some((_, k) => inner.every((cells) => isValue(cells[k])));
  return sharesNumbers || delimiter === '\t' ? inner : undefined;
}
