import type { Clip } from '../../ui/clipboard.ts';
import { count } from '../../ui/format.ts';
import { toTabs } from './delimited.ts';
import type { Panel } from './layout.ts';
import { onPage, type PageTable, TYPEFACE } from './officePage.ts';
import { asShown, runsOf, type SortedTable } from './table.ts';

/** Some hundred pages, past which a word processor hangs. */
const MOST_CELLS_FORMATTED = 20_000;

const RULE = '1pt solid #000';
const THIN_RULE = '0.5pt solid #000';

export const escaped = (text: string): string => text.replace(/[&<>"]/g, (mark) => `&#${mark.charCodeAt(0)};`);

const pixels = (points: number): number => Math.floor((points * 4) / 3);

// Word and Google Docs keep only the styles that stand on the cells themselves.
function panelHtml({ columns, rows, widths, gap }: Panel, size: number): string {
  const common = `font-family:${TYPEFACE},sans-serif;font-size:${size}pt;padding:2pt ${(gap / 2).toFixed(1)}pt;border:none`;
  const cell = (tag: string, text: string, styles: (string | false | undefined)[], attributes = ''): string => {
    // Pasted into Excel, a cell of this format is never a formula or a date.
    const asText = !/^(−?[\d.,]+(e[+-]\d+)?)?$/.test(text) ? "mso-number-format:'\\@'" : '';
    const style = [common, ...styles, asText].filter(Boolean).join(';');
    return `<${tag}${attributes} style="${style}">${escaped(text).replaceAll('\n', '<br>')}</${tag}>`;
  };
  const side = (k: number): string => `text-align:${columns[k].isText ? 'left' : 'right'}`;
  const heading = 'font-weight:bold;vertical-align:bottom';
  const grouped = columns.some(({ group }) => group);
  const groups = runsOf(columns).map(({ group = '', span }) =>
    cell(
      group ? 'th' : 'td',
      group,
      [heading, 'text-align:center', `border-top:${RULE}`, group && `border-bottom:${THIN_RULE}`],
      ` colspan="${span}"`,
    ),
  );
  const names = columns.map(({ name }, k) =>
    cell(
      'th',
      name,
      [heading, side(k), !grouped && `border-top:${RULE}`, `border-bottom:${THIN_RULE}`],
      ` scope="col"`,
    ),
  );
  const body = rows.map(({ cells, marked }, row) =>
    cells.map((text, k) =>
      cell('td', text, [
        side(k),
        'vertical-align:top',
        marked && 'font-weight:bold',
        row === rows.length - 1 && `border-bottom:${RULE}`,
      ]),
    ),
  );
  const lines = (all: string[][]): string => all.map((cells) => `<tr>${cells.join('')}</tr>`).join('');
  const width = widths.reduce((total, each) => total + pixels(each), 0);
  return `<table width="${width}" cellspacing="0" style="border-collapse:collapse;border:none"><colgroup>${widths
    .map((each) => `<col width="${pixels(each)}">`)
    .join(
      '',
    )}</colgroup><thead>${lines(grouped ? [groups, names] : [names])}</thead><tbody>${lines(body)}</tbody></table>`;
}

/** A table as a journal sets it, with its title above and its notes below. */
export function toHtml({ size, panels, notes }: PageTable): string {
  const paragraph = (text: string, style: string): string =>
    `<p style="font-family:${TYPEFACE},sans-serif;${style}">${escaped(text)}</p>`;
  const title = 'font-size:10pt;font-weight:bold;margin:8pt 0 4pt;page-break-after:avoid';
  return [
    ...panels.flatMap((panel, i) => [
      paragraph(i === 0 ? panel.title : `${panel.title} (continued)`, title),
      panelHtml(panel, size),
    ]),
    notes.length > 0 ? paragraph(notes.join(' '), 'font-size:8.5pt;margin:4pt 0 0;page-break-before:avoid') : '',
  ].join('');
}

export async function toClip(table: SortedTable, signal: AbortSignal): Promise<Clip> {
  const text = await toTabs(table, signal);
  if (table.rows * table.columns.length <= MOST_CELLS_FORMATTED)
    return { text, html: `<meta charset="utf-8">${toHtml(onPage(asShown(table)))}` };
  return {
    text,
    remark: `All ${count(table.rows)} rows are copied as plain text, for a spreadsheet. They are too many for a formatted table; the Word report has an excerpt.`,
  };
}
