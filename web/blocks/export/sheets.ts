import { capitalised, count } from '../../ui/format.ts';
import { shown } from '../columns.ts';
import { notatedTable } from '../notation/table.ts';
import { notated } from '../notation/text.ts';
import { citedIn, forPaper } from './paragraph.ts';
import { type Report, settingsOf } from './report.ts';
import { flatColumns, type Heading, inBatches, kindOf, notesOf, oneLine, type SortedTable } from './table.ts';

/** Excel's sheets have 1,048,576 rows, and the headings need some. */
const ROWS_OF_A_SHEET = 1_000_000;
const LONGEST_NAME = 31;
const WIDEST_COLUMN = 90;
const MARGIN = 3;
/** Excel takes anything nearer to 0 for 0. */
const SMALLEST_NUMBER = 2.3e-308;

export const FRONT_SHEET = 'Report';

export interface CellStyle {
  /** Excel's code, which is `@` for text. */
  format: string;
  bold: boolean;
  align: 'left' | 'right';
}

/** A cell holds its value and the index of its style, or is empty. */
export type SheetCell = [value: string | number, style: number] | null;

export interface Sheet {
  name: string;
  title: string;
  notes: string[];
  /** `width` is in characters. */
  columns: (Heading & { width: number })[];
  rows: number;
  /** The JSON of rows of cells. */
  batches: Blob[];
}

/** The tables of a report, in data that a worker can be sent. */
export interface Book {
  title: string;
  about: string;
  entries: Report['settings'];
  sheets: Sheet[];
  styles: CellStyle[];
}

/** The format with which Excel shows a number as `text` does, if `text` is that number. */
export function numberFormat(value: number, text: string): string | undefined {
  const [, sign, whole, decimals = '', exponent, percent] =
    /^([−-]?)(\d[\d,]*|(?=\.))(\.\d+)?(e[+-]?\d+)?(%?)$/.exec(text) ?? [];
  if (whole === undefined || !Number.isFinite(value)) return undefined;
  const digits = Number(`${sign && '-'}${whole.replaceAll(',', '')}${decimals}`);
  const scale = 10 ** Number(exponent?.slice(1) ?? 0) / (percent ? 100 : 1);
  const places = Math.max(0, decimals.length - 1);
  if (Math.abs(value) < SMALLEST_NUMBER ? digits !== 0 : !(Math.abs(value / scale - digits) <= 10 ** -places))
    return undefined;
  return `${whole.includes(',') ? '#,##0' : whole && '0'}${places > 0 ? `.${'0'.repeat(places)}` : ''}${exponent ? 'E+00' : ''}${percent}`;
}

/** Excel forbids some characters, and tells no names apart by case. */
function sheetName(title: string, taken: Set<string>): string {
  const plain = oneLine(title.replace(/[[\]/\\:*?]|_(?=x[\da-f]{4}_)/gi, ' '));
  for (let n = 1; ; n++) {
    const suffix = n === 1 ? '' : ` (${n})`;
    const room = LONGEST_NAME - suffix.length;
    const short = plain.length > room ? `${oneLine(plain.slice(0, room - 1))}…` : plain;
    const name = (short.replace(/^[' ]+|[' ]+$/g, '') || 'Table') + suffix;
    if (taken.has(name.toUpperCase())) continue;
    taken.add(name.toUpperCase());
    return name;
  }
}

/** A number stays a number in any notation. Excel takes the decimal mark from the reader's computer. */
function formatOf(value: number, text: string, { decimalComma }: SortedTable): string | undefined {
  const pointed = decimalComma ? text.replace(',', '.').replaceAll('\u00a0', ',') : text;
  if (pointed === '< .001') return `[<0.001]"${text}";.000`;
  return pointed === '> .999' ? '.0000######' : numberFormat(value, pointed);
}

export async function bookOf(report: Report, signal: AbortSignal, rowsOfASheet = ROWS_OF_A_SHEET): Promise<Book> {
  const { notation = {} } = report;
  const styles: CellStyle[] = [];
  const styleNumbers = new Map<string, number>();
  function styleOf(format: string, bold: boolean, isText: boolean): number {
    const key = `${format} ${bold} ${isText}`;
    if (!styleNumbers.has(key))
      styleNumbers.set(key, styles.push({ format, bold, align: isText ? 'left' : 'right' }) - 1);
    return styleNumbers.get(key) as number;
  }
  const taken = new Set([FRONT_SHEET.toUpperCase(), 'HISTORY']);

  async function* sheetsOf(table: SortedTable): AsyncIterable<Sheet> {
    const flat = flatColumns(table);
    const columns = flat.map((column) => {
      const { name, group, end } = column;
      return {
        name: end ? capitalised(end) : oneLine(name),
        group: oneLine(end ? [group, name].filter(Boolean).join(': ') : (group ?? '')),
        isText: kindOf(column, table.rows) === 'text',
        width: Math.max(9, Math.min(end ? 0 : name.length, 20)) + MARGIN,
      };
    });
    const cells = (row: number): SheetCell[] => {
      const bold = table.marked?.(row) ?? false;
      return flat.map((column, k) => {
        const value = column.value(row);
        const text = typeof value === 'string' ? oneLine(value) : shown(column, value, row);
        const format = typeof value === 'number' ? formatOf(value, text, table) : undefined;
        if (!format && !text) return null;
        // Excel shows #### for a number that is too wide, so every row has its say.
        columns[k].width = Math.max(columns[k].width, Math.min(WIDEST_COLUMN, text.length + MARGIN));
        return [format ? (value as number) : text, styleOf(format ?? '@', bold, columns[k].isText)];
      });
    };
    const title = oneLine(table.title);
    for (let from = 0; from === 0 || from < table.rows; from += rowsOfASheet) {
      const rows = Math.min(rowsOfASheet, table.rows - from);
      const part = `Rows ${count(from + 1)} to ${count(from + rows)} of ${count(table.rows)}. The table is longer than a sheet, and the other rows are on the sheets beside this one.`;
      yield {
        name: sheetName(title, taken),
        title,
        notes: [...(rows < table.rows ? [part] : []), ...notesOf(table)],
        columns,
        rows,
        batches: await inBatches({ ...table, rows, rowAt: (place) => from + place }, signal, (batch) =>
          JSON.stringify(batch.map(cells)),
        ),
      };
    }
  }

  const sheets: Sheet[] = [];
  for (const block of report.sections.flatMap(({ blocks }) => blocks))
    if (block.kind === 'table') for await (const sheet of sheetsOf(notatedTable(block, notation))) sheets.push(sheet);
  const entries: Report['settings'] = [
    ['Answer', notated(forPaper(report.answer, report.method), notation)],
    ...settingsOf(report),
    ...sheets.map(({ name, title }): [string, string] => [`Sheet “${name}”`, title]),
    ...citedIn(report.answer, report.method).map((text): [string, string] => ['Reference', text]),
  ];
  return { title: report.title, about: report.about, entries, sheets, styles };
}
