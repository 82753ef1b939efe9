import { max, min } from 'd3-array';
import type { TypedColumn } from '../../../wasm/src/table/storage/typed.ts';
import { counted, listed, quoted } from '../../../wasm/src/wording.ts';
import type { Data } from '../dataset.ts';
import { rowsWhere } from '../datasets/parts.ts';
import type { Pass } from '../datasets/pass.ts';
import { DataFault } from '../question.ts';
import { holdsObservations } from './role.ts';
import { isSeries, seriesOf } from './series.ts';
import type { Timeline, Unordered } from './timeline.ts';
import { readTimes } from './times.ts';

const RESULT_ROLES = ['values', 'successes', 'status'];

function inOrderOf(column: TypedColumn, pass: Pass, data: Data, markers: number[]): Timeline {
  const { built, roles } = pass;
  if (!built || !holdsObservations(roles.layout))
    throw new DataFault('The rows of this table are counts of a whole study, and have no order in time.');
  if (RESULT_ROLES.some((role) => roles.columns[role]?.includes(column.name)))
    throw new DataFault(`${quoted(column.name)} holds the results, so it cannot also say when they were observed.`);
  const { axis, at, details, since } = readTimes(pass, column);
  const found = seriesOf({ ...built, pass, at }, data, markers);
  const lastTimes = built.groups.map(([parts]) => max(parts, ({ rows }) => max(rows, (row) => at[row])) ?? -Infinity);
  const firstToEnd = min(lastTimes) as number;
  const series = found.filter(isSeries).map((each) => {
    const { from } = each.halves[1];
    return from <= firstToEnd ? { ...each, onlyLater: since(from) } : each;
  });
  const single = [...new Set(found.filter((each) => !isSeries(each)).map(({ groupName }) => groupName))];
  const timeless = rowsWhere(pass.rows, (row) => Number.isNaN(at[row])).length;
  const notes = [
    ...details.map((detail) => `${detail}.`),
    timeless > 0 &&
      `Left out here, though not from the answer: ${counted(timeless, 'row')} without a readable ${column.name}.`,
    single.length > 0 &&
      `There is no more than one ${column.name}${single[0] && ` in ${single.length > 1 ? 'each of ' : ''}${listed(single, 4)}`}, so nothing to follow there.`,
  ];
  return { axis, series, notes: notes.filter((note) => note !== false) };
}

/** The data that a pass has gathered, in order of a column. */
export function timelineOf(column: TypedColumn, pass: Pass, data: Data, markers: number[]): Timeline | Unordered {
  try {
    return inOrderOf(column, pass, data, markers);
  } catch (error) {
    if (!(error instanceof DataFault)) throw error;
    return { question: error.question };
  }
}
