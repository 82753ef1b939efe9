import { cellAt, type TypedColumn } from '../../../../wasm/src/table/storage/typed.ts';
import { counted, quoted } from '../../../../wasm/src/wording.ts';
import { missingOffer } from '../../prepare/codes.ts';
import { numberScale } from '../../prepare/scale.ts';
import { DataFault } from '../../question.ts';
import { type Group, isFilledIn, type Part, rowsWhere } from '../parts.ts';
import { countIn, leaveOut, type Pass, placeIn } from '../pass.ts';

// Tables of lifetimes with a time down the side and a column for each group.

function endings(pass: Pass, rows: Int32Array, sizeOf: Record<'failure' | 'censored', (row: number) => number>): Group {
  const [time] = pass.columns('values');
  const partOf = (meaning: 'failure' | 'censored'): Part => ({
    rows: rowsWhere(rows, (row) => sizeOf[meaning](row) > 0),
    source: time,
    weightAt: sizeOf[meaning],
    place: placeIn(pass, time),
    meaning,
  });
  return [[partOf('failure'), partOf('censored')]];
}

/** Prism's survival table, where 1 is a failure and 0 a censoring. */
export function marks(pass: Pass): [string, Group][] {
  const tests = pass.columns('groups').map(isFilledIn);
  const unmarked = rowsWhere(pass.rows, (row) => !tests.some((test) => test(row))).length;
  if (unmarked > 0) leaveOut(pass, `${counted(unmarked, 'row')} with no 1 or 0`);
  return pass.columns('groups').map((column) => {
    const marked = (mark: number) => (row: number) => {
      const cell = cellAt(column, row);
      if (cell === null || cell === 0 || cell === 1) return Number(cell === mark);
      const text = `${placeIn(pass, column)(row)} has ${quoted(cell)}. Write 1 for a failure, and 0 for a censoring.`;
      throw new DataFault(text, [missingOffer(pass, [column], cell)]);
    };
    return [column.name, endings(pass, pass.rows, { failure: marked(1), censored: marked(0) })];
  });
}

/** Each fall is so many failures, and the last count is censored. A time that starts again begins another cohort. */
export function dwindling(pass: Pass, column: TypedColumn, all: Int32Array): Group {
  const [time] = pass.columns('values');
  const [scale, countAt] = [numberScale(pass, [time]), countIn(pass, column)];
  const rows = rowsWhere(all, isFilledIn(column));
  const times = Array.from(rows, (row) => {
    const cell = cellAt(time, row);
    const point = cell === null ? 'but a count needs its time' : scale.read(cell);
    if (typeof point !== 'string') return point.number;
    throw new DataFault(`${placeIn(pass, time)(row)} ${cell === null ? 'is empty' : `has ${quoted(cell)}`}, ${point}.`);
  });
  const starts = (i: number): boolean =>
    i === 0 || i === rows.length || (times[i] === times[0] && times[i - 1] > times[0]);
  const [failed, left] = [new Map<number, number>(), new Map<number, number>()];
  for (const [i, row] of rows.entries()) {
    if (starts(i + 1)) left.set(row, countAt(row));
    if (starts(i)) continue;
    if (times[i] <= times[i - 1])
      throw new DataFault(`The times must rise, but ${placeIn(pass, time)(row)} is not after the one before it.`);
    const fall = countAt(rows[i - 1]) - countAt(row);
    if (fall < 0) throw new DataFault(`The number alive cannot rise, but it does at ${placeIn(pass, column)(row)}.`);
    failed.set(row, fall);
  }
  return endings(pass, rows, { failure: (row) => failed.get(row) ?? 0, censored: (row) => left.get(row) ?? 0 });
}
