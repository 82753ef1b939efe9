import { counted, quoted } from '../../wording.ts';
import type { ReadLog } from '../notices.ts';
import { BLANK, type Cells } from '../storage/cells.ts';
import type { Grid, Row } from '../storage/rows.ts';
import { looksLikeDate } from '../values/dates.ts';
import { isValue, textOf } from '../values/value.ts';

/** From the index of a filled cell up to, and not including, the next row that it does not stand for. */
type Run = [from: number, to: number];

const remarks = /note|nota|comment|remar|bemerk|kommentar|observ|примеч|коммент|備考|备注|비고/i;

/** What is written only in the rows that it happened to. */
const happenings =
  /cause|causa|ursache|reason|death|died|fail|fault|defect|(?<!pr)event|relapse|recurr|complicat|adverse|side.effect|censor|причин|死因/i;

/** A time of day or a month, which are less than a date. */
const partOfDate =
  /^(\d\d?:\d\d|\d{4}年|(jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)\p{L}*[-/. ]+\d{2,4}$|\d\d?\/\d{4}$)/iu;

/** The first index whose number is at least `number`. */
function indexOf(numbers: Float64Array, number: number): number {
  let [low, high] = [0, numbers.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (numbers[middle] < number) low = middle + 1;
    else high = middle;
  }
  return low;
}

function mergedRuns({ rows: { columns, numbers }, merges = [] }: Grid): Map<number, Run[]> {
  const runs = new Map<number, Run[]>();
  for (const { top, bottom, left } of merges.toSorted((a, b) => a.top - b.top)) {
    const [from, to] = [indexOf(numbers, top), indexOf(numbers, bottom + 1)];
    if (numbers[from] !== top || to - from < 2 || (columns[left]?.isBlank(from) ?? true)) continue;
    const known = runs.get(left) ?? [];
    if (from >= (known.at(-1)?.[1] ?? 0)) known.push([from, to]);
    runs.set(left, known);
  }
  return runs;
}

/** None where over a quarter of the filled cells have no blank under them. */
function runsIn(column: Cells): Run[] {
  if (column.isBlank(0) || !column.isBlank(1)) return [];
  let [count, single] = [0, 0];
  for (let i = 0; i < column.length; i = column.nextFilled(i + 1)) {
    count++;
    if (i + 1 === column.length || !column.isBlank(i + 1)) single++;
  }
  if (single > count / 4) return [];
  const runs: Run[] = [];
  for (let i = 0; i < column.length; i = runs[runs.length - 1][1]) runs.push([i, column.nextFilled(i + 1)]);
  return runs;
}

/** Whether the cells are plainly the heads of blocks, and not a column with many missing. */
function headsBlocks(columns: Cells[], k: number, runs: Run[], outer: Run[] | undefined, before: number): boolean {
  if (runs.length < 2) return false;
  const sizes = runs.map(([from, to]) => to - from);
  const heads = runs.map(([from]) => textOf(columns[k].at(from)));
  if (heads.some((head) => looksLikeDate(head) || partOfDate.test(head))) return false;
  const starts = new Set(runs.map(([from]) => from));
  const nested = outer !== undefined && outer.length < runs.length && outer.every(([from]) => starts.has(from));
  if (!nested && new Set(heads).size < heads.length) return false;
  const even = sizes.every((size) => size === sizes[0]);
  const isFull = ({ kinds }: Cells): boolean => kinds.filter((kind) => kind === BLANK).length <= kinds.length / 5;
  // Labels stand before the data, with at most a name or a number of the row to their left.
  const leads = (): boolean => before <= 1 && columns.slice(k + 1, k + 20).some(isFull);
  if (!heads.some(isValue)) return leads() || (even && sizes[0] > 2 && columns.slice(0, 20).some(isFull));
  // Numbers are doses or codes only if they lead the table and rise.
  const rise = heads.every((head, n) => /^\d+$/.test(head) && (n === 0 || Number(head) > Number(heads[n - 1])));
  return rise && even && sizes[0] > 2 && columns.slice(0, k).every((column) => column.isEmpty) && leads();
}

/**
 * Gives each row the label of its block: that of a merged cell, or one that is written only at the block's head.
 * Returns what was filled in each column.
 */
export function fillDown(grid: Grid, header: Row | undefined, log: ReadLog): (string | undefined)[] {
  const { columns } = grid.rows;
  const merged = mergedRuns(grid);
  let outer: Run[] | undefined;
  let before = 0;
  return columns.map((column, k) => {
    const name = textOf(header?.[k]);
    const runs = merged.get(k) ?? runsIn(column);
    const isSparse = remarks.test(name) || happenings.test(name);
    if (!merged.has(k) && (isSparse || !headsBlocks(columns, k, runs, outer, before))) {
      if (!column.isEmpty) before++;
      return undefined;
    }
    outer = runs;
    const place = name ? quoted(name) : `column ${k + 1}`;
    const empty = runs.reduce((sum, [from, to]) => sum + to - from - 1, 0);
    const cells = counted(empty, 'empty cell');
    const source = merged.has(k) ? 'its merged cells' : 'the label above';
    const filled = `Filled ${cells} in ${place} from ${source}`;
    if (!log.mayMend(`${cells} under the labels in ${place}`, 'filledDown', `${filled}.`)) return undefined;
    for (const [from, to] of runs) column.fill(from, to);
    return filled;
  });
}
