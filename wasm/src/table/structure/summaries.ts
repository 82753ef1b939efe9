import { counted, listed, quoted } from '../../wording.ts';
import type { ReadLog } from '../notices.ts';
import { filled, type Row, type Rows, range } from '../storage/rows.ts';
import { isBlank, isNumberLike, isValue } from '../values/value.ts';
import { Matcher } from './matching.ts';
import { statisticNamed } from './statistics.ts';
import { Data, isSummary } from './summaryBlock.ts';

const MOST_SUMMARY_ROWS = 14;
/** Longer tables are judged by their labels alone, so that they are not read twice. */
const MOST_ROWS_COMPARED = 5000;

function summaryAtEnds(rows: Rows, matcher: Matcher | undefined): number[] {
  const longest = (most: number, fits: (size: number) => boolean): number =>
    range(1, Math.max(1, Math.min(MOST_SUMMARY_ROWS, most) + 1)).findLast(fits) ?? 0;
  const isNamed = (i: number): boolean => rows.at(i).some((cell) => statisticNamed(cell));
  const { count } = rows;
  // Statistics on top are not among the data that those below sum up.
  const namedOnTop = longest(count - 2, (size) => {
    const data = range(0, size).every(isNamed) && new Data(rows, [size, Math.max(size + 2, count - 2 * size)]);
    return data && range(0, size).every((i) => data.nameIn(rows.at(i)));
  });
  const mayEnd = matcher !== undefined || range(count - MOST_SUMMARY_ROWS, count).some(isNamed);
  const below = mayEnd
    ? longest(count - namedOnTop - 2, (size) =>
        isSummary(rows, range(count - size, count), [namedOnTop, count - size], matcher),
      )
    : 0;
  const end = count - below;
  const above = longest(matcher ? end - 2 : namedOnTop, (size) =>
    isSummary(rows, range(0, size), [size, end], matcher),
  );
  return [...range(0, above), ...range(end, count)];
}

/** Rows under each group. Their labels repeat, so only their values can show that they are not data. */
function summariesOfGroups(rows: Rows, matcher: Matcher): number[] {
  const found: number[] = [];
  const labelColumns = rows.columns.filter(
    (column) => column.rowsWith((text) => statisticNamed(text)?.statistic === 'mean').length > 1,
  );
  let [from, to, groups] = [0, 0, 0];
  for (let i = 0; i < rows.count && labelColumns.length > 0; i++) {
    const name = labelColumns.map((column) => statisticNamed(column.at(i))).find(Boolean);
    if (!name) {
      if (to < i) from = i;
      to = i + 1;
      continue;
    }
    const agrees = matcher.matches(i, [from, to]).some(({ statistic }) => statistic === name.statistic);
    if (to - from < 2 || !(agrees || name.statistic === 'other')) return [];
    if (i === to) groups++;
    found.push(i);
  }
  return groups > 1 ? found : [];
}

function leaveOut(rows: Rows, found: number[], log: ReadLog): void {
  if (found.length === 0) return;
  const places = found.map((i) => {
    const label = rows.at(i).find((cell) => !isBlank(cell) && !isValue(cell));
    return label ? `${quoted(label)} (row ${rows.numbers[i]})` : `row ${rows.numbers[i]}`;
  });
  const what = `${counted(found.length, 'row')} of summary statistics`;
  if (!log.mayMend(`${what}, ${listed(places, 6)}`, 'summaryRows', `Left out ${what}: ${listed(places, 6)}.`)) return;
  log.rowsLeftOut.push(what);
  rows.remove(found);
}

/** Leaves out rows such as Mean and SD. The rows have no header. */
export function removeSummaries(rows: Rows, log: ReadLog): void {
  const matcher = rows.count <= MOST_ROWS_COMPARED ? new Matcher(rows) : undefined;
  const ofGroups = matcher ? summariesOfGroups(rows, matcher) : [];
  leaveOut(rows, ofGroups.length > 0 ? ofGroups : summaryAtEnds(rows, matcher), log);
}

/** The same where they stand above the header, which they would hide. */
export function removeSummariesOnTop(rows: Rows, log: ReadLog): void {
  const head = rows.slice(0, MOST_SUMMARY_ROWS);
  const isStatistic = (row: Row): boolean => row.some((cell) => statisticNamed(cell)) && row.some(isNumberLike);
  const first = head.findIndex((row) => row.some(isValue));
  const end = head.findIndex((row, i) => i >= first && !isStatistic(row));
  if (first < 0 || end <= first || end + 2 >= rows.count || head[end].some(isValue)) return;
  const isTitle = (row: Row): boolean => filled(row) === 1;
  if (head.slice(0, first).every(isTitle) && filled(head[end]) >= filled(head[first]) - 1 && filled(head[end]) > 1)
    leaveOut(rows, range(first, end), log);
}
