import { max, sum } from 'd3-array';
import writeXlsxFile, { type CellObject, type Feature, type Row } from 'write-excel-file/universal';
import { type Continuation, cellString, withMoreRows } from './moreRows.ts';
import { type Book, type CellStyle, FRONT_SHEET, type Sheet, type SheetCell } from './sheets.ts';
import { oneLine, runsOf } from './table.ts';

/** In characters, as are all widths here. */
const WIDTH_OF_NOTES = 80;
const USUAL_WIDTH = 12;
const POINTS_OF_A_LINE = 13.5;
const TALLEST_ROW = 409;
const ROWS_ON_A_SCREEN = 25;

/** The library looks strings up in a plain object, where "constructor" is taken. It drops the NUL afterwards. */
const text = (value: string, style: CellObject = {}): CellObject => ({
  ...style,
  value: value && `${cellString(value)}\0`,
});

/** Excel does not fit a row to text in merged cells. */
const wrapped = (value: string, width: number, style: CellObject = {}): CellObject =>
  text(oneLine(value), {
    ...style,
    wrap: true,
    height: Math.min(TALLEST_ROW, POINTS_OF_A_LINE * Math.max(1, Math.ceil((1.05 * value.length) / width))),
  });

const across = (cell: CellObject, span: number): Row => [{ ...cell, columnSpan: span }, ...Array(span - 1).fill(null)];

/** The indent parts text from the number on its left. */
const aligned = (align: CellStyle['align']): CellObject => (align === 'left' ? { align, indent: 1 } : { align });

const styled = ({ format, bold, align }: CellStyle): CellObject => ({
  format,
  ...aligned(align),
  ...(bold && { fontWeight: 'bold' }),
});

function headOf({ title, notes, columns }: Sheet): Row[] {
  const widths = columns.map(({ width }) => width);
  let [span, width] = [0, 0];
  while (width < WIDTH_OF_NOTES) width += widths[span++] ?? USUAL_WIDTH;
  const heading: CellObject = { fontWeight: 'bold', alignVertical: 'bottom' };
  const rule: CellObject = { bottomBorderStyle: 'thin' };
  const groups = runsOf(columns).flatMap(({ group = '', start, span }) =>
    across(
      wrapped(group, sum(widths.slice(start, start + span)), { ...heading, ...(group && rule), align: 'center' }),
      group ? span : 1,
    ).concat(Array(group ? 0 : span - 1).fill(null)),
  );
  return [
    across(wrapped(title, width, { fontWeight: 'bold' }), span),
    ...notes.map((note) => across(wrapped(note, width, { alignVertical: 'top' }), span)),
    [],
    ...(columns.some(({ group }) => group) ? [groups] : []),
    columns.map(({ name, isText }, k) =>
      wrapped(name, widths[k], { ...heading, ...rule, ...aligned(isText ? 'left' : 'right') }),
    ),
  ];
}

const printedOnePageWide: Feature<Blob> = {
  files: {
    transform: {
      'xl/worksheets/sheet{id}.xml': {
        transform: (xml) =>
          xml
            .replace(/<worksheet[^>]*>/, '$&<sheetPr><pageSetUpPr fitToPage="1"/></sheetPr>')
            .replace('<pageSetup ', '$&fitToHeight="0" '),
      },
    },
  },
};

function frontOf({ title, about, entries }: Book) {
  const widths = [Math.min(45, 3 + (max(entries, ([term]) => term.length) ?? 0)), 110];
  const top: CellObject = { alignVertical: 'top' };
  return {
    sheet: FRONT_SHEET,
    columns: widths.map((width) => ({ width })),
    data: [
      [text(title, { fontWeight: 'bold' })],
      [text(about)],
      [],
      ...entries.map((entry) => entry.map((value, k) => wrapped(value, widths[k], top))),
    ],
  };
}

export async function toXlsx(book: Book): Promise<Blob> {
  const styles = book.styles.map(styled);
  const cellOf = (cell: SheetCell): CellObject | null =>
    cell && (typeof cell[0] === 'string' ? text(cell[0], styles[cell[1]]) : { ...styles[cell[1]], value: cell[0] });
  const continuations: Continuation[] = [];
  const sheets = [];
  for (const [i, sheet] of book.sheets.entries()) {
    const [first, ...batches] = sheet.batches;
    const rows: SheetCell[][] = first ? JSON.parse(await first.text()) : [];
    const head = headOf(sheet);
    const data = [...head, ...rows.map((row) => row.map(cellOf))];
    if (batches.length > 0) {
      data.push(styles.map((style) => ({ ...style, value: 0 })));
      continuations.push({ sheet: i + 2, row: data.length, batches });
    }
    sheets.push({
      sheet: sheet.name,
      data,
      columns: sheet.columns.map(({ width }) => ({ width })),
      ...(sheet.rows > ROWS_ON_A_SCREEN && { stickyRowsCount: head.length }),
    });
  }
  const file = await writeXlsxFile(
    [frontOf(book), ...sheets].map((sheet) => ({ ...sheet, orientation: 'landscape' as const })),
    { fontFamily: 'Arial', fontSize: 10, features: [printedOnePageWide] },
  ).toBlob();
  return continuations.length > 0 ? withMoreRows(file, continuations) : file;
}
