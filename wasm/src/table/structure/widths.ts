import { NpiError } from '../../error.ts';
import { counted, quoted } from '../../wording.ts';
import type { ReadLog } from '../notices.ts';
import type { Grid, Row } from '../storage/rows.ts';
import { isBlank } from '../values/value.ts';

function refuseLongRows({ rows, format }: Grid, width: number): void {
  for (const extra of rows.columns.slice(width).reverse()) {
    const i = extra.nextFilled();
    if (i === rows.count) continue;
    const advice =
      format.separator === 'comma'
        ? 'Numbers and names that hold a comma need quotation marks.'
        : 'Name every column, or remove the extra cell.';
    throw new NpiError(
      'invalid',
      'data',
      `Row ${rows.numbers[i]} has ${rows.columns.indexOf(extra) + 1} cells, ending in ${quoted(extra.at(i))}, but the header has ${width}. ${advice}`,
    );
  }
}

/** A program writes every separator, so a short row may have been cut off, or may come from another file. */
function doubtShortRows({ rows, format }: Grid, header: Row, log: ReadLog): void {
  // A column that no row reaches says nothing of any one row.
  const width = Math.min(header.findLastIndex((name) => !isBlank(name)) + 1, rows.columns.length);
  const { count, first } = rows.shorterThan(width);
  if (count === 0) return;
  const row = rows.numbers[first];
  const text =
    format.separator === 'spaces'
      ? `Row ${row} has fewer cells than the header. Spaces do not show which is missing, so they went to the first columns: check the preview.`
      : `Row ${row} has ${counted(rows.lengthOf(first), 'cell')} where the header has ${width}${count > 1 ? `, and is the first of ${counted(count, 'short row')}` : ''}. The cells went to the first columns: check that none is misplaced or cut off.`;
  log.doubt({ id: 'shortRows', text });
}

export function checkWidths(grid: Grid, header: Row, log: ReadLog): void {
  refuseLongRows(grid, header.length);
  if (!grid.format.lists) doubtShortRows(grid, header, log);
}
