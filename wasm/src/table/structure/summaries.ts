import { counted, listed, quoted } from '../../wording.ts';
import type { ReadLog } from '../notices.ts';
import { filled, type Row, type Rows, SAMPLE, shapeOf } from '../storage/rows.ts';
import type { Cell } from '../types.ts';
import { isBlank, isNumberLike, isValue, textOf } from '../values/numbers.ts';
import { Matcher, type Span, unlikelyAsData } from './matching.ts';
import { type Statistic, type StatisticName, statisticNamed } from './statistics.ts';

const MOST_SUMMARY_ROWS = 14;
/** Longer tables are judged by their labels alone, so that they are not read twice. */
const MOST_ROWS_COMPARED = 5000;

const range = (from: number, to: number): number[] => Array.from({ length: to - from }, (_, i) => from + i);
const holdsDigits = (row: Row): boolean =>
  row.some((cell) => isNumberLike(cell) || /\d\s*[±(]|[=:]\s*\d/.test(textOf(cell)));

/** The rows of a table, as a summary of them would see them. */
class Data {
  readonly #rows: Rows;
  readonly #span: Span;

  constructor(rows: Rows, span: Span) {
    this.#rows = rows;
    this.#span = span;
  }

  #sampleOf(k: number): Cell[] {
    const [from, to] = this.#span;
    return this.#rows.columns[k]?.slice(from, Math.min(to, from + SAMPLE)) ?? [];
  }

  /** The column is one of numbers, or a spare one. */
  lacksLabels(k: number): boolean {
    const cells = this.#sampleOf(k).filter((cell) => !isBlank(cell));
    return cells.filter(isValue).length >= cells.length / 2;
  }

  #holds(k: number, text: string): boolean {
    return this.#rows.columns[k].nextWith(text, this.#span[0]) < this.#span[1];
  }

  /** The name of a statistic in this row, unless the data use it as a label. */
  nameIn(row: Row): (StatisticName & { column: number }) | undefined {
    for (const [column, cell] of row.entries()) {
      const name = statisticNamed(cell);
      if (name && !this.#holds(column, cell as string)) return { ...name, column };
    }
    return undefined;
  }

  /** It has a label unlike the others, or lacks the one that they all have. */
  isUnlike(row: Row): boolean {
    const isLabelled = (cell: Cell, i: number): boolean => !isBlank(cell) && (!isValue(cell) || Number(cell) === i + 1);
    if (isBlank(row[0]) && this.#sampleOf(0).every(isLabelled)) return true;
    return row.some((cell, k) => {
      if (isBlank(cell) || isValue(cell)) return false;
      const sample = this.#sampleOf(k);
      const shapes = new Set(sample.map(shapeOf));
      return this.lacksLabels(k) || (!shapes.has(shapeOf(cell)) && shapes.size <= sample.length / 2);
    });
  }
}

/** Whether every row of the block sums up the data, and something shows that this is no accident. */
function isSummary(rows: Rows, block: number[], span: Span, matcher: Matcher | undefined): boolean {
  const data = new Data(rows, span);
  const below = block[0] >= span[1];
  const setApart = rows.followsGap(below ? span[1] : span[0]);
  const [named, matched] = [new Set<Statistic>(), new Set<Statistic>()];
  // A label such as SD, for stable disease, would come again.
  const labels = new Set<string>();
  let [certain, plain, numbers, chance] = [false, 0, false, 1];
  for (const i of block) {
    const row = rows.at(i);
    const name = data.nameIn(row);
    const matches = matcher?.matches(i, span) ?? [];
    numbers ||= holdsDigits(row) || row.some(isValue);
    if (name) {
      const label = textOf(row[name.column]);
      if (labels.has(label)) return false;
      labels.add(label);
      named.add(name.statistic);
      const match = matches.find(({ statistic }) => statistic === name.statistic);
      // With few digits, the row of a group called SD or Average can equal that statistic by accident.
      const agrees = match !== undefined && (match.chance < 0.1 || !unlikelyAsData.includes(match.statistic));
      const isPlain =
        name.sure || agrees || (label.length > 1 && ((below && setApart) || data.lacksLabels(name.column)));
      // Next to the data, a doubtful name is more likely theirs, unless it is one that summaries start with.
      const opens = label.length > 1 ? ['mean', 'median', 'sum'].includes(name.statistic) : name.statistic === 'count';
      if (below && i === block[0] && !isPlain && !opens) return false;
      // Alone, a total belongs to a table of counts.
      if (name.statistic !== 'sum') certain ||= isPlain;
    } else if (holdsDigits(row)) {
      const match = matches.find(({ statistic }) => !matched.has(statistic));
      const amongNamed = below && certain && named.size > 1 && data.isUnlike(row);
      if (!match && !amongNamed) return false;
      const underItsName = match && named.has(match.statistic) && !holdsDigits(rows.at(i - 1));
      if (!setApart && !underItsName && !data.isUnlike(row)) {
        if (i === block[0] && match?.statistic !== 'mean') return false;
        plain++;
      }
      if (match) matched.add(match.statistic);
      chance *= match?.chance ?? 1;
    } else if (!(setApart && i === block[0] && filled(row) === 1)) return false;
  }
  if (plain > 0) return named.size === 0 && chance < (matched.has('sd') ? 1e-4 : 2e-5);
  const hasCentre = named.has('mean') || named.has('median');
  return numbers && (certain || (hasCentre && named.size > 1 && span[1] - span[0] > 3) || chance < 0.005);
}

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
  if (
    !log.mayMend(`${what}, ${listed(places, 6)}`, {
      id: 'summaryRows',
      text: `Left out ${what}: ${listed(places, 6)}.`,
    })
  )
    return;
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
