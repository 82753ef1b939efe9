import { sum } from 'd3-array';
import { type ITableCellBorders, Paragraph, Table, TableCell, TableRow } from 'docx';
import type { Panel } from './layout.ts';
import { TEXT_WIDTH } from './officePage.ts';
import type { Report } from './report.ts';
import { oneLine, runsOf } from './table.ts';
import { textRuns } from './wordText.ts';

/** An excerpt of the usual size stays on one page. A longer table may run on to the next. */
const MOST_ROWS_KEPT_TOGETHER = 26;

const NONE = { style: 'none', size: 0, color: 'auto' } as const;
const RULE = { style: 'single', size: 8, color: '000000' } as const;
const THIN_RULE = { ...RULE, size: 4 };
const NO_GRID = { top: NONE, bottom: NONE, left: NONE, right: NONE, insideHorizontal: NONE, insideVertical: NONE };

/** Word measures in twentieths of a point. */
export const twips = (points: number): number => Math.floor(20 * points);

interface Cell {
  text: string;
  width: number;
  span?: number;
  alignment?: 'left' | 'center' | 'right';
  isHeading?: boolean;
  bold?: boolean;
  keepNext?: boolean;
  /** The rule is its paragraph's, which leaves a gap to that of the next group. */
  isGroup?: boolean;
  borders: ITableCellBorders;
}

const cellOf = (
  { text, width, span, alignment, isHeading, bold = isHeading, keepNext, isGroup, borders }: Cell,
  apa: boolean,
  size?: number,
) =>
  new TableCell({
    width: { size: width, type: 'dxa' },
    columnSpan: span,
    verticalAlign: isHeading ? 'bottom' : 'top',
    borders,
    children: [
      new Paragraph({
        style: 'TableText',
        alignment,
        border: isGroup ? { bottom: { ...THIN_RULE, space: 2 } } : undefined,
        keepNext: keepNext || isHeading,
        run: { size: size && 2 * size },
        children: text
          .split('\n')
          .flatMap((line, i) => textRuns(line, apa, { bold, size: size && 2 * size, break: i > 0 ? 1 : undefined })),
      }),
    ],
  });

const tableOf = (rows: Cell[][], widths: number[], gap: number, apa: boolean, size?: number): Table =>
  new Table({
    layout: 'fixed',
    width: { size: sum(widths), type: 'dxa' },
    columnWidths: widths,
    borders: NO_GRID,
    margins: { left: twips(gap / 2), right: twips(gap / 2) },
    rows: rows.map(
      (cells) =>
        new TableRow({
          tableHeader: cells[0].isHeading,
          cantSplit: cells.every(({ text }) => text.length < 500),
          children: cells.map((cell) => cellOf(cell, apa, size)),
        }),
    ),
  });

/** Rules above, below and under the headings, which repeat on each page. */
export function resultsTable(
  { columns, rows, gap, ...panel }: Panel,
  size: number,
  hasNote: boolean,
  apa: boolean,
): Table {
  const widths = panel.widths.map(twips);
  const under = (k: number) => ({ width: widths[k], alignment: columns[k].isText ? 'left' : 'right' }) as const;
  const grouped = columns.some(({ group }) => group);
  const groups = runsOf(columns).map(
    ({ group, start, span }): Cell => ({
      text: group ?? '',
      width: sum(widths.slice(start, start + span)),
      span,
      alignment: 'center',
      isHeading: true,
      isGroup: !!group,
      borders: { top: RULE },
    }),
  );
  const names = columns.map(
    ({ name }, k): Cell => ({
      ...under(k),
      text: name,
      isHeading: true,
      borders: { top: grouped ? undefined : RULE, bottom: THIN_RULE },
    }),
  );
  const last = rows.length - 1;
  const body = rows.map(({ cells, marked }, row) =>
    cells.map(
      (text, k): Cell => ({
        ...under(k),
        text,
        bold: marked,
        keepNext: row === last ? hasNote : rows.length <= MOST_ROWS_KEPT_TOGETHER || row < 2 || row === last - 1,
        borders: { bottom: row === last ? RULE : undefined },
      }),
    ),
  );
  return tableOf([...(grouped ? [groups] : []), names, ...body], widths, gap, apa, size);
}

export function settingsTable(entries: Report['settings'], apa: boolean): Table {
  const widths = [0.3, 0.7].map((part) => twips(part * TEXT_WIDTH));
  const borders = { bottom: { ...THIN_RULE, color: 'BFBFBF' } };
  const rows = entries.map((entry, row) =>
    entry.map((text, k) => ({ text: oneLine(text), width: widths[k], borders, keepNext: row === entries.length - 2 })),
  );
  return tableOf(rows, widths, 8, apa);
}
