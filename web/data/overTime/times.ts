import { cellAt, type TypedColumn } from '../../../wasm/src/table/storage/typed.ts';
import { quoted } from '../../../wasm/src/wording.ts';
import type { Condition } from '../choices.ts';
import type { Pass } from '../datasets/pass.ts';
import { dateOrderOf } from '../prepare/dateOrder.ts';
import { dateScale, numberScale, type Scale } from '../prepare/scale.ts';
import { DataFault } from '../question.ts';
import { holdsDates, numericProfile } from '../roles/numericProfile.ts';
import { labelsInOrder } from '../steps/order.ts';
import { type TimeAxis, timeText } from './timeline.ts';

/** When each row of the table was observed. */
export interface RowTimes {
  axis: TimeAxis;
  /** NaN where the cell is empty or gives no time. */
  at: Float64Array;
  /** How the cells were read. */
  details: string[];
  /** The filter that keeps the rows from this time on. */
  since(time: number): Condition;
}

function ofLabels(column: TypedColumn): RowTimes {
  const { labels, indexes, settled } = labelsInOrder(column);
  if (!settled)
    throw new DataFault(
      `${quoted(column.name)} holds neither dates nor numbers, and its labels have no order of their own. Give them one under Set up, by a click on the column’s name.`,
    );
  return {
    axis: { column: column.name, holds: 'labels', labels },
    at: Float64Array.from(indexes, (index) => (index < 0 ? Number.NaN : index)),
    details: [],
    since: (time) => ({ column: column.name, is: 'oneOf', labels: labels.slice(time), afterLooking: true }),
  };
}

function onScale(column: TypedColumn, scale: Scale, isDated: boolean): { at: Float64Array; unread: number } {
  const at = new Float64Array(column.length).fill(Number.NaN);
  let [read, unread, fault] = [0, 0, ''];
  for (let row = 0; row < at.length; row++) {
    const cell = cellAt(column, row);
    if (cell === null) continue;
    const point = scale.read(cell);
    if (typeof point === 'object' && !point.bound && Number.isFinite(point.number)) {
      at[row] = isDated ? point.number : scale.inUnit(point.number);
      read++;
    } else if (unread++ === 0)
      fault = `${quoted(cell)}, ${typeof point === 'string' ? point : 'which is not one time'}`;
  }
  if (unread > read) throw new DataFault(`${quoted(column.name)} has ${fault}.`);
  return { at, unread };
}

/** Reads dates and numbers as the filter does. Throws DataFault if their order cannot be told. */
export function readTimes({ table, choices }: Pass, column: TypedColumn): RowTimes {
  const isDated = holdsDates(column);
  if (!isDated && !numericProfile(column).numeric) return ofLabels(column);
  const context = { table, choices, origin: { details: [] } };
  const scale = isDated ? dateScale(dateOrderOf(context, column.texts)) : numberScale(context, [column]);
  const { at, unread } = onScale(column, scale, isDated);
  const holds = !isDated ? 'numbers' : column.texts.every((text) => /^\d{4}-\d\d$/.test(text)) ? 'months' : 'dates';
  const axis: TimeAxis = { column: column.name, holds };
  return {
    axis,
    at,
    details: context.origin.details,
    since: (time) => ({
      column: column.name,
      is: 'between',
      from: isDated ? timeText(axis, time).replace('Z', '') : String(time).replace('.', table.format.decimal ?? '.'),
      to: '',
      ...(unread > 0 && { undecided: 'drop' }),
      afterLooking: true,
    }),
  };
}
