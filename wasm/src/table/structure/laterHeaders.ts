import { NpiError } from '../../error.ts';
import { counted, listed, named } from '../../wording.ts';
import type { ReadLog } from '../notices.ts';
import type { Row, Rows } from '../storage/rows.ts';
import { isValue, textOf } from '../values/value.ts';
import { holdsNumbers } from './header.ts';

/** A header shows as a name among numbers, and in so many columns one will do. */
const MOST_SEARCHED = 50;

const keyOf = (cell: Row[number] | undefined): string => textOf(cell).toLowerCase();

/** Files that were joined keep their headers. A copy goes, and one with other columns is refused, as its rows would be misread. */
export function removeLaterHeaders(rows: Rows, header: Row, log: ReadLog): void {
  const names = new Set(header.filter((name) => !isValue(name)).map(keyOf));
  names.delete('');
  const isName = (cell: Row[number]): boolean => names.has(keyOf(cell));
  const head = rows.slice(0, rows.sampleSize);
  const suspects = rows.columns
    .slice(0, MOST_SEARCHED)
    .flatMap((column, k) => (holdsNumbers(head, k) ? column.rowsWith(isName) : []));
  const found = [...new Set(suspects)]
    .filter((i) => rows.at(i).filter(isName).length > Math.max(1, names.size / 2) && !rows.at(i).some(isValue))
    .sort((a, b) => a - b);
  if (found.length === 0) return;
  const places = `${found.length > 1 ? 'rows' : 'row'} ${listed(
    found.slice(0, 5).map((i) => rows.numbers[i]),
    5,
    found.length,
  )}`;
  if (!log.mayMend(`the names in ${places}`)) return;
  const other = found.find((i) => header.some((name, k) => keyOf(name) !== keyOf(rows.at(i)[k])));
  if (other !== undefined)
    throw new NpiError(
      'invalid',
      'data',
      `Row ${rows.numbers[other]} is a second header, with other columns or another order: ${named(rows.at(other), 6)}. Put all rows under the same columns.`,
    );
  rows.remove(found);
  log.note('repeatedHeader', `Left out ${counted(found.length, 'copy', 'copies')} of the header, in ${places}.`);
}
