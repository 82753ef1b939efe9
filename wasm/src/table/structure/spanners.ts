import { filled, type Grid, type Row, shapeOf } from '../storage/rows.ts';
import type { Head } from '../types.ts';
import { isUnit, withoutBrackets } from '../values/units.ts';
import { isBlank, isNumber, isValue, textOf } from '../values/value.ts';
import { holdsNumbers, recurs } from './header.ts';

const mergesIn = ({ rows, merges = [] }: Grid, i: number) =>
  merges.filter(({ top, left, right }) => top === rows.numbers[i] && right > left);

/** For each column, the heading of row `i` that stands over it: that of a merged cell, or the last to its left. */
function headingsIn(grid: Grid, i: number, below: Row): string[] {
  const row = grid.rows.at(i);
  const merges = mergesIn(grid, i);
  const headings: string[] = [];
  for (let k = 0; k < Math.max(row.length, below.length); k++) {
    const continues =
      merges.length > 0
        ? merges.some(({ left, right }) => left < k && k <= right)
        : !isBlank(below[k]) && !isBlank(below[k - 1]);
    headings.push(textOf(row[k]) || (continues && headings[k - 1]) || '');
  }
  return headings;
}

/** Whether row `i` holds headings that each stand over several of the names in `below`. */
export function spansOver(grid: Grid, i: number, below: Row, body: Row[]): boolean {
  const row = grid.rows.at(i);
  // Spaces leave no blank cells to show what a heading spans.
  if (grid.format.separator === 'spaces' && row.length === 1) return false;
  const headings = headingsIn(grid, i, below);
  const at = [...below.keys()].filter((k) => !isBlank(below[k]));
  const shares = (k: number): boolean =>
    headings[k] !== '' && [k - 1, k + 1].some((next) => headings[next] === headings[k] && !isBlank(below[next]));
  const spanned = at.filter(shares);
  if (spanned.length < 2 || recurs(below, body.slice(1))) return false;

  const names = spanned.map((k) => textOf(below[k]));
  const places = new Set(spanned.map((k) => `${headings[k]}\n${textOf(below[k])}`));
  const merged = mergesIn(grid, i).length > 0;
  const hasStub = row.some(
    (cell, k) => !isBlank(cell) && isBlank(below[k]) && body.some((other) => !isBlank(other[k])),
  );
  const namesRepeat = new Set(names).size < names.length && places.size === names.length;
  const lone = filled(row) === 1 && !isBlank(row[at[0]]);
  if (below.some(isValue)) {
    // Days or doses: whole numbers that rise under each heading, above data that look unlike them.
    const rise = spanned.every(
      (k) =>
        /^\d+$/.test(textOf(below[k])) && (headings[k - 1] !== headings[k] || Number(below[k]) > Number(below[k - 1])),
    );
    const stubIsFull = row.some(
      (cell, k) => !isBlank(cell) && isBlank(below[k]) && body.every((other) => !isBlank(other[k])),
    );
    return rise && !lone && !row.some(isValue) && (stubIsFull || (merged && (namesRepeat || isBlank(row[0]))));
  }
  const overNumbers = spanned.some((k) => holdsNumbers(body, k));
  if (!overNumbers && !merged && !hasStub && !namesRepeat) return false;
  if (row.some(isNumber) && !namesRepeat && !merged) return false;
  if (filled(row) === headings.length && places.size < names.length) return false;
  // One line over every column is a title, unless the names are a series such as Day 7, Day 14, or it leaves a
  // corner free above the labels of the rows.
  const leavesCorner = at[0] > 0 && body.every((other) => !isBlank(other[at[0] - 1]) && !isValue(other[at[0] - 1]));
  if (lone && spanned.length === at.length)
    return (leavesCorner || new Set(names.map(shapeOf)).size === 1) && !/^table/i.test(headings[at[0]]);
  return merged || hasStub || namesRepeat || isBlank(row[at[0]]) || spanned.length === at.length;
}

/** The lowest text in each column names it. What stands above describes it, and goes in front of a name that repeats. */
export function spannedHeads(grid: Grid, from: number, to: number): Head[] {
  const levels = [grid.rows.at(to - 1).map(textOf)];
  for (let i = to - 2; i >= from; i--) levels.unshift(headingsIn(grid, i, levels[0]));
  const paths = levels[0].map((_, k) => levels.map((level) => level[k]).filter(Boolean));
  const counts = new Map<string, number>();
  const tail = (path: string[], depth: number): string => path.slice(-depth).join(' ');
  for (const path of paths)
    for (let depth = 1; depth <= path.length; depth++)
      counts.set(tail(path, depth), (counts.get(tail(path, depth)) ?? 0) + 1);
  return paths.map((path, k) => {
    const last = path.at(-1) ?? '';
    const standsAlone = levels[0][k] !== levels[0][k - 1] && levels[0][k] !== levels[0][k + 1];
    if (path.length === 2 && standsAlone && isUnit(last)) return { name: path[0], unit: withoutBrackets(last) };
    let depth = last.length > 1 && isUnit(last) ? 2 : 1;
    while (depth < path.length && (counts.get(tail(path, depth)) ?? 0) > 1) depth++;
    const name = tail(path, depth);
    return path.length > 1 ? { name, description: path.slice(0, -1).join(', ') } : { name };
  });
}
