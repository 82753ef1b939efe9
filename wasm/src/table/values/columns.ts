import { counted, quoted } from '../../wording.ts';
import type { ReadLog } from '../notices.ts';
import { Cells, DIGITS } from '../storage/cells.ts';
import type { Framed } from '../storage/rows.ts';
import { type TypedTable, typedColumn } from '../storage/typed.ts';
import { convert } from './convert.ts';
import { detectDecimals } from './decimalMark.ts';
import { isMissing, textOf } from './value.ts';

type Column = Framed['columns'][number];

function nameAll(columns: Column[], log: ReadLog): void {
  const given = new Set(columns.map(({ head }) => head.name));
  const taken = new Set<string>();
  const nextCopy = new Map<string, number>();
  columns.forEach(({ head: column }, k) => {
    const wanted = column.name.replace(/\s+/g, ' ') || `Column ${k + 1}`;
    let name = wanted;
    let copy = nextCopy.get(wanted) ?? 2;
    while (taken.has(name) || (name !== column.name && given.has(name))) name = `${wanted} (${copy++})`;
    nextCopy.set(wanted, copy);
    if (name !== wanted)
      log.note('duplicateName', `A second column is called ${quoted(wanted)}; it is now ${quoted(name)}.`);
    taken.add(name);
    column.name = name;
  });
}

/** The cells as numbers, if each is written in digits alone. */
function wholeNumbers(cells: Cells): Float64Array | undefined {
  const numbers = new Float64Array(cells.length);
  for (let i = 0; i < cells.length; i++) {
    const isDigits = cells.kinds[i] === DIGITS;
    if (!isDigits && !/^\d+$/.test(textOf(cells.at(i)))) return undefined;
    numbers[i] = isDigits ? cells.numbers[i] : Number(cells.at(i));
  }
  return numbers;
}

function areDistinct(numbers: Float64Array): boolean {
  const rise = (): boolean => numbers.every((number, i) => i === 0 || number > numbers[i - 1]);
  if (rise()) return true;
  numbers.sort();
  return rise();
}

function isRowNumbers({ head: { name }, cells }: Column, fromConsole: boolean): boolean {
  if (name !== '' && name !== 'Unnamed: 0') return false;
  if (fromConsole) {
    const numbers = wholeNumbers(cells);
    return numbers !== undefined && areDistinct(numbers);
  }
  const { kinds, numbers } = cells;
  const first = Number(cells.at(0));
  for (let i = 0; i < kinds.length; i++)
    if (kinds[i] === DIGITS ? numbers[i] !== first + i : textOf(cells.at(i)) !== String(first + i)) return false;
  return first === 0 || first === 1;
}

/** R's row names stay with their rows through a subset or a sort, so they may skip. Years start too high. */
function isNumberedRowNames({ head, cells }: Column): boolean {
  const numbers = /^(row[._]?names|\.\.\.1)$/i.test(head.name) ? wholeNumbers(cells) : undefined;
  return numbers !== undefined && areDistinct(numbers) && numbers[0] <= Math.max(numbers.length, 999);
}

/** Whether the cells are all long runs of digits, of which some that differ would round to the same number. */
function holdsLongIds(cells: Cells): boolean {
  const texts = new Map<number, string>();
  let merge = false;
  for (let i = 0; i < cells.length; i++) {
    const text = textOf(cells.at(i));
    if (isMissing(text)) continue;
    if (!/^\d{16,}$/.test(text)) return false;
    const number = Number(text);
    if (merge || Number.isSafeInteger(number)) continue;
    merge = (texts.get(number) ?? text) !== text;
    texts.set(number, text);
  }
  return merge;
}

/** Names the columns that hold something, and reads their cells. */
export function readCells({ columns: all, rowNumbers, format }: Framed, log: ReadLog): TypedTable {
  const { notices, rowsLeftOut, doubts, options } = log;
  const columns = all.filter(({ head, cells }) => head.name !== '' || !cells.isEmpty);
  const empty = all.indexOf(columns[columns.length - 1]) + 1 - columns.length;
  if (empty > 0) log.note('emptyColumns', `Left out ${counted(empty, 'empty column')}.`);
  if (format.header && columns.length > 1 && isRowNumbers(columns[0], format.separator === 'spaces')) {
    columns.shift();
    log.note('rowNumbers', 'Left out the first column, which has no name and holds row numbers.');
  }
  if (columns.length > 1 && isNumberedRowNames(columns[0])) {
    const what = `the column ${quoted(columns[0].head.name)}, which only numbers the rows`;
    if (log.mayMend(what, 'rowNumbers', `Left out ${what}.`)) columns.shift();
  }
  nameAll(columns, log);
  const { decimal } = options;
  const unlabelled = columns.map(({ head, cells }) => (head.levels ? new Cells(0) : cells));
  const marks = decimal ? columns.map(() => decimal) : detectDecimals(unlabelled, format);
  const table: TypedTable = {
    columns: [],
    notices,
    rowsLeftOut,
    doubts,
    rowNumbers,
    format: { ...format, decimal: marks.includes(',') ? ',' : '.' },
  };
  table.columns = columns.map(({ head, cells }, k) => {
    if (head.levels) return typedColumn({ ...head, values: cells.slice() });
    const why = `${quoted(head.name)} is kept as text, since rounding would make some of its long numbers equal.`;
    if (!holdsLongIds(cells) || !log.mayMend(`the long numbers in ${quoted(head.name)}, rounded`, 'longIds', why))
      return convert(head, cells, marks[k], table, log);
    return typedColumn({ ...head, values: cells.slice().map((cell) => (isMissing(cell) ? null : textOf(cell))) });
  });
  return table;
}
