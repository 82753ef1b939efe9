import { counted, placeOf, quoted } from '../../wording.ts';
import type { Doubt } from '../notices.ts';
import { BLANK, type Cells, TEXT, WORD } from '../storage/cells.ts';
import type { TypedTable } from '../storage/typed.ts';
import type { DecimalMark } from '../types.ts';
import { otherMark, parseNumber } from './numbers.ts';
import { isNumber, textOf } from './value.ts';

// Numbers in two forms within a column, where reading both as usual would put one a hundred or a thousand times off.

const MOST_LOOKED_AT = 2000;

const patterns = {
  '.': { thousands: /^\s*[+-]?[1-9]\d{0,2},\d{3}\s*$/, thousandths: /\.\d{3}/ },
  ',': { thousands: /^\s*[+-]?[1-9]\d{0,2}\.\d{3}\s*$/, thousandths: /,\d{3}/ },
};

/** Some of the column's numbers as they were written, other than those in these rows. */
function otherNumbers(cells: Cells, rows: number[]): string[] {
  const [gone, found] = [new Set(rows), [] as string[]];
  for (let i = 0; i < cells.length && found.length < MOST_LOOKED_AT; i++) {
    if (cells.kinds[i] === BLANK || cells.kinds[i] === WORD || gone.has(i)) continue;
    if (cells.kinds[i] !== TEXT || isNumber(cells.at(i))) found.push(textOf(cells.at(i)));
  }
  return found;
}

/** For cells in which any number with the other mark is text. */
export function mixturesIn(
  cells: Cells,
  column: string,
  decimal: DecimalMark,
  table: Pick<TypedTable, 'format' | 'rowNumbers'>,
): Doubt[] {
  const { thousands, thousandths } = patterns[decimal];
  const forms = [
    {
      rows: cells.rowsWith((text) => thousands.test(text)),
      clashes: (others: string[]) => others.filter((text) => thousandths.test(text)).length > others.length / 2,
      unlike: `the other numbers have three decimals after a ${decimal === '.' ? 'point' : 'comma'}`,
      reread: (text: string) => parseNumber(text, otherMark(decimal)),
    },
    {
      rows: cells.rowsWith((text) => text.includes('%') && parseNumber(text.trim(), decimal) !== undefined),
      clashes: (others: string[]) => others.some((text) => Math.abs(parseNumber(text, decimal) ?? 0) > 1),
      unlike: 'other numbers above 1 have no % sign',
      reread: (text: string) => parseNumber(text.replace('%', '').trim(), decimal),
    },
  ];
  return forms
    .filter(({ rows, clashes }) => rows.length > 0 && clashes(otherNumbers(cells, rows)))
    .map(({ rows, unlike, reread }) => {
      const otherwise = new Map(rows.map((i) => [table.rowNumbers[i], reread(textOf(cells.at(i))) as number]));
      const text = textOf(cells.at(rows[0]));
      const number = parseNumber(text, decimal) as number;
      const more = rows.length > 1 ? `, and ${counted(rows.length - 1, 'more cell')} likewise` : '';
      return {
        id: 'mixedNumbers',
        text: `${quoted(text)} (${placeOf(table, column, rows[0])}) was read as ${number}${more}, but ${unlike}.`,
        cell: { column, text, number, otherwise: reread(text) as number },
        otherwise,
      };
    });
}
