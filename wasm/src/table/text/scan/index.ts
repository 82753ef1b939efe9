import { checkShape } from '../../limits.ts';
import { Cells, DIGITS } from '../../storage/cells.ts';
import { Rows } from '../../storage/rows.ts';
import { isBlank } from '../../values/value.ts';
import { swallowedRows } from '../quotes.ts';
import type { Text } from '../utf8.ts';
import { cellText, textBetween } from './bytes.ts';
import { type Module, withModule } from './module.ts';

/** Apart from the scan, so that a table which goes on reading the file holds on to nothing else. */
const textsOf = (bytes: Uint8Array, delimiter: number) => (place: number) => cellText(bytes, place, delimiter);

function scanWith(module: Module, { bytes, lines }: Text, delimiter: string): Rows | undefined {
  const { memory, begin, scan, finish } = module.exports;
  const textAt = textsOf(bytes, delimiter.charCodeAt(0));
  const rows = new Rows(lines);
  const broken = new Set<number>();
  let count = 0;
  const widen = (width: number): void => {
    checkShape(lines - 1, width);
    while (rows.columns.length < width) rows.columns.push(new Cells(lines, textAt));
  };
  module.host = {
    widen,
    enter(k, place) {
      const text = textAt(place);
      // A blank cell could join two rows, and the check for that does not see it.
      if (isBlank(text)) return text.includes('\n') ? -2 : -1;
      if (k >= rows.columns.length) widen(k + 1);
      return rows.columns[k].texts.push(text) - 1;
    },
    parse: (from, to) => Number(textBetween(bytes, from, to).replace(',', '.')),
    noteBreak: (row) => void broken.add(row),
    takeCells(k, first, length, seen, kinds, places, numbers) {
      const [cells, { buffer }] = [rows.columns[k], memory];
      cells.seen |= seen;
      cells.kinds.set(new Uint8Array(buffer, kinds, length), first);
      if (seen !== 1 << DIGITS) cells.places.set(new Int32Array(buffer, places, length), first);
      if (seen >= 1 << DIGITS) cells.roomForNumbers().set(new Float64Array(buffer, numbers, length), first);
    },
    takeRows(first, length, numbers, lengths, shortest, longest) {
      const { buffer } = memory;
      const own = shortest === longest ? shortest : new Int32Array(buffer, lengths, length);
      rows.place(first, new Float64Array(buffer, numbers, length), own);
      count = first + length;
    },
  };
  begin(delimiter.charCodeAt(0), lines);
  if (!module.feed(bytes, scan)) return undefined;
  finish();
  rows.close(count);
  const cellsOf = (i: number): string[] => rows.at(i).map((cell) => String(cell ?? ''));
  return [...broken].some((i) => swallowedRows(cellsOf(i), delimiter)) ? undefined : rows;
}

/** The rows, unless quotation marks are amiss in any way. */
export const scan = (text: Text, delimiter: string): Rows | undefined =>
  withModule((module) => scanWith(module, text, delimiter));
