import { layOut, type Panel, widthsBy } from './layout.ts';
import type { ShownTable } from './table.ts';

// The page on which Word, the clipboard and the printer set a table. Lengths are in points.

export const TYPEFACE = 'Arial';

/** It fits A4 with margins of an inch, and so Letter too. */
export const TEXT_WIDTH = 450;

const SIZES = [10, 9, 8.5, 7.5];
const MOST_PANELS = 4;

const arial = widthsBy({
  0.23: "ijl'‘’",
  0.28: ' \u00a0ftI.,:;/!|[]\\',
  0.34: 'r()-{}“”',
  0.5: 'cksvxyzJ"*',
  0.56: 'abdeghnopquL0123456789#$?_–',
  0.62: 'FTZ+<=>−×±≤≥~^',
  0.73: 'ABCDEHKNPRSUVXY&w∞',
  0.84: 'GOQMm',
});

export function measure(text: string, bold = false): number {
  let width = 0;
  for (const character of text.normalize('NFD').replace(/\p{M}/gu, '')) {
    const isGreekOrCyrillic = character >= '\u0370' && character < '\u0530';
    // Bold digits are as wide as plain ones.
    const weight = bold && character > '9' ? 0.05 : 0;
    width += (arial.get(character) ?? (isGreekOrCyrillic ? 0.68 : 1.02)) + weight;
  }
  return width + 0.1;
}

export interface PageTable {
  /** The size of its type, in points. */
  size: number;
  /** The `widths` of these panels include the gaps. */
  panels: Panel[];
  notes: string[];
}

export function onPage(table: ShownTable): PageTable {
  const laid = layOut(table, { rooms: SIZES.map((size) => TEXT_WIDTH / size), leastGap: 0.7, measure });
  const size = SIZES[laid.size];
  const panels = laid.panels.map((panel) => ({
    ...panel,
    widths: panel.widths.map((width) => (width + panel.gap) * size),
    gap: panel.gap * size,
  }));
  return { size, panels, notes: table.notes };
}

const EXCERPT = '(excerpt; the whole table is in the workbook “Excel tables”)';

/** For a report, which would be swamped by a table of a hundred columns. The caption tells of any cut. */
export function onReportPage(table: ShownTable): PageTable {
  const { size, panels, notes } = onPage(table);
  const isWide = panels.length > MOST_PANELS;
  if (!isWide && !table.lacksRows) return { size, panels, notes };
  const kept = panels.slice(0, MOST_PANELS).map((panel) => ({ ...panel, title: `${panel.title} ${EXCERPT}` }));
  const columns = Math.max(...kept[kept.length - 1].sources) + 1;
  const cut = `Only the first ${columns} of ${table.columns.length} columns are shown.`;
  return { size, panels: kept, notes: isWide ? [cut, ...notes] : notes };
}
