import { count } from '../../ui/format.ts';
import type { Digest, ExcerptSize } from '../types.ts';
import { type SortedTable, spread } from './table.ts';

/** A table of this many rows fits a page, and is never cut. */
export const MOST_ROWS_UNCUT = 45;
export const USUAL_ROWS = 20;
export const MOST_ROWS = 500;

/** Rows at even steps from the first to the last, with the marked ones among them. */
function evenRows(table: SortedTable, wanted: number): Digest & Pick<SortedTable, 'rowAt'> {
  const { rows, columns, marked, startAt, note, rowAt = (place) => place } = table;
  const special: number[] = [];
  for (let place = 0; place < rows; place++)
    if (marked?.(rowAt(place)) || rowAt(place) === startAt) special.push(place);
  const kept = spread(special.length, wanted).map((i) => special[i]);
  const places = [...new Set([...spread(rows, wanted), ...kept])].sort((a, b) => a - b);
  const inBold = places.filter((place) => marked?.(rowAt(place))).length;
  const how = `${count(places.length)} of the ${count(rows)} rows are shown, at even steps from the first to the last${inBold > 0 ? `, with the marked ${inBold > 1 ? 'ones' : 'one'} in bold` : ''}.`;
  return { rows: places.length, columns, marked, rowAt: (place) => rowAt(places[place]), note: `${how} ${note ?? ''}` };
}

/** What a report has room for: all of a short table or a list of groups, and of a long one a summary that spans it. */
export function excerpt(table: SortedTable, { rows = USUAL_ROWS, step }: Partial<ExcerptSize> = {}): SortedTable {
  const { kind, id, title, caveats, digest } = table;
  const isStepped = step !== undefined && digest?.stepLabel !== undefined;
  if (table.rows <= Math.max(table.named ? MOST_ROWS : MOST_ROWS_UNCUT, rows) && !isStepped) return table;
  return { kind, id, title, caveats, ...(digest?.of({ rows, step }) ?? evenRows(table, rows)), lacksRows: true };
}
