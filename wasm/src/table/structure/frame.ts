import { NpiError } from '../../error.ts';
import { listed } from '../../wording.ts';
import type { ReadLog } from '../notices.ts';
import { Cells } from '../storage/cells.ts';
import type { Framed, Grid, Row } from '../storage/rows.ts';
import { markErrors } from '../values/errors.ts';
import { isBlank, isValue, textOf } from '../values/value.ts';
import { fillDown } from './fill.ts';
import { detectHeader } from './header.ts';
import { findHeaderRows, type HeaderRows } from './headerRows.ts';
import { removeLaterHeaders } from './laterHeaders.ts';
import { removeSideNotes } from './sideNotes.ts';
import { removeSummaries, removeSummariesOnTop } from './summaries.ts';
import { countTitles, removeSurroundings } from './surroundings.ts';
import { checkWidths } from './widths.ts';

/** R leaves the column of row names out of its header. Between commas, a decimal comma would look the same. */
function lacksCorner([header, ...body]: Row[], { format, numberedByR }: Grid): boolean {
  if (format.separator === 'comma' && !numberedByR) return false;
  if (
    body.length === 0 ||
    body.some((row) => row.length !== header.length + 1) ||
    body.every((row) => isBlank(row.at(-1)))
  )
    return false;
  const named = !header.some(isValue) || (format.separator === 'spaces' && !body.some((row) => isValue(row[0])));
  return named && new Set(body.map((row) => textOf(row[0]))).size === body.length;
}

/** The names in the first row, if it is a header. */
function findHeader(grid: Grid, log: ReadLog): Row | undefined {
  const hasHeader = log.options.header;
  const head = grid.rows.slice(0, grid.rows.sampleSize);
  if (hasHeader === false) return undefined;
  if (lacksCorner(head, grid)) return ['', ...head[0]];
  if (hasHeader) return head[0];
  const { header, doubt } = detectHeader(head[0], head.slice(1));
  const [row] = grid.rows.numbers;
  if (doubt)
    log.note(
      'header',
      header ? `Row ${row} was read as the header.` : `No header was found, so row ${row} was read as data.`,
    );
  return header ? head[0] : undefined;
}

/** Leaves the grid with what the table holds, and gives its header if that has several rows. */
function clear(grid: Grid, log: ReadLog): HeaderRows | undefined {
  const { rows } = grid;
  removeSideNotes(rows, log);
  removeSummariesOnTop(rows, log);
  const titles = countTitles(rows);
  let headerRows = log.options.header === false ? undefined : findHeaderRows(grid, titles);
  if (headerRows) {
    const { from, to, roles } = headerRows;
    const numbers = [...rows.numbers.subarray(from, to)];
    const parts = numbers.map((number, i) => `row ${number} has ${roles[i]}`).join('; ');
    const notice = `The header has ${to - from} rows: ${parts}.`;
    if (!log.mayMend(`rows ${listed(numbers)}, which look like one header`, 'headerRows', notice))
      headerRows = undefined;
  }
  removeSurroundings(grid, headerRows?.from ?? titles, log);
  return headerRows;
}

/** The table without what stands around it. */
export function frame(grid: Grid, log: ReadLog): Framed {
  const { rows, format } = grid;

  markErrors(rows, log);
  const headerRows = format.lists ? undefined : clear(grid, log);
  const header =
    headerRows?.heads.map(({ name }) => name) ??
    (format.lists ? rows.at(0) : rows.count > 0 ? findHeader(grid, log) : undefined);
  if (header) rows.remove(headerRows ? [...headerRows.roles.keys()].slice(0, rows.count) : [0]);
  if (header && !format.lists) removeLaterHeaders(rows, header, log);
  if (!format.lists) removeSummaries(rows, log);
  if (header) checkWidths(grid, header, log);
  if (rows.count === 0) throw new NpiError('empty', 'data', 'There are no rows of data.');
  const filled = format.lists ? [] : fillDown(grid, header, log);
  const names = (header ?? rows.columns.map(() => '')).map(textOf);
  const width = Math.max(names.findLastIndex(Boolean) + 1, Math.min(names.length, rows.columns.length));
  return {
    columns: names.slice(0, width).map((name, k) => ({
      head: { ...headerRows?.heads[k], name, ...(filled[k] && { filled: filled[k] }) },
      cells: rows.columns[k] ?? new Cells(rows.count),
    })),
    rowNumbers: format.lists ? rows.numbers.map((_, i) => i + 1) : rows.numbers,
    format: { ...format, header: header !== undefined },
  };
}
