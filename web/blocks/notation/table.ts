import { confidenceInterval } from '../../ui/format.ts';
import { type Column, shown } from '../columns.ts';
import { type SortedTable, spread } from '../export/table.ts';
import { caveatsOf } from '../types.ts';
import { apaP, looksComputed, namesBounded, withoutZero } from './apa.ts';
import { isPlain, type Notation, notated, notatedPieces, ownWords, withComma } from './text.ts';

const ROWS_JUDGED = 200;
const NAMES_CUTOFF = /cut-off|positive if/i;
const NAMES_P = /^p(?:$|,)|\sp(?:$|,)/;

/** Writes the numbers of a column in APA style. What they are is told by their headings, or else by their rows. */
function apaCells(table: SortedTable, column: Column, notation: Notation): NonNullable<Column['notate']> {
  const labelOf = (row: number): string => {
    const label = table.columns[0].value(row);
    return typeof label === 'string' ? ownWords(label, notation) : '';
  };
  // An interval is of the same kind as the estimate before it.
  const estimate = table.columns
    .slice(0, table.columns.indexOf(column))
    .findLast(({ group }) => group !== column.group);
  const { group = '', name } = column.group === confidenceInterval() && estimate ? estimate : column;
  const heading = ownWords(`${group} ${name}`, notation);
  const byHeading = NAMES_CUTOFF.test(heading) ? false : namesBounded(heading);
  const byTitle = namesBounded(ownWords(table.title, notation), 0);
  const unnamed = spread(table.rows, ROWS_JUDGED)
    .map((place) => table.rowAt?.(place) ?? place)
    .filter((row) => namesBounded(labelOf(row), 0) === undefined);
  const byValues = unnamed.every((row) => {
    const value = column.value(row);
    if (typeof value !== 'number' || value === 0) return true;
    const text = shown(column, value, row);
    return Math.abs(value) <= 1 && (looksComputed(text) || text.includes('e'));
  });
  return (text, row) => {
    const value = column.value(row);
    const label = byHeading === undefined ? labelOf(row) : '';
    const isP = NAMES_P.test(column.name) || NAMES_P.test(label);
    // A p-value that has underflowed is 0, and its text knows better.
    if (isP && typeof value === 'number') return apaP(text, value || undefined);
    return (byHeading ?? namesBounded(label, 0) ?? (byTitle !== false && byValues)) ? withoutZero(text) : text;
  };
}

/** The same table, with the same numbers in it, that writes them and its words in a notation. */
export function notatedTable(table: SortedTable, notation: Notation = {}): SortedTable {
  if (isPlain(notation)) return table;
  const write = (text: string): string => notated(text, notation);
  return {
    ...table,
    decimalComma: notation.decimalComma,
    title: write(table.title),
    note: table.note && write(table.note),
    caveats: Object.fromEntries(caveatsOf(table).map(write).entries()),
    columns: table.columns.map((column): Column => {
      const inStyle = notation.apa ? apaCells(table, column, notation) : (text: string) => text;
      // A cell of words is read after its headings, as if it were a sentence.
      const lead = `${column.group ?? ''} ${column.name}: `;
      return {
        ...column,
        name: write(column.name),
        group: column.group && write(column.group),
        value(row) {
          const value = column.value(row);
          return typeof value === 'string' && /\d/.test(value) ? notatedPieces([lead, value], notation)[1] : value;
        },
        notate: (text, row) => (notation.decimalComma ? withComma(inStyle(text, row)) : inStyle(text, row)),
      };
    }),
  };
}
