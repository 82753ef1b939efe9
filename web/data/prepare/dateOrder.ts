import { cellAt, type TypedColumn } from '../../../wasm/src/table/storage/typed.ts';
import {
  type DateOrder,
  dateOrders,
  dateText,
  leavesOrderOpen,
  parseDate,
} from '../../../wasm/src/table/values/dates.ts';
import { quoted } from '../../../wasm/src/wording.ts';
import { DataFault } from '../question.ts';
import { profileOf } from '../roles/profile.ts';
import { orderNames, type ScaleContext } from './scale.ts';

const startOf = (text: unknown, order: DateOrder): number => parseDate(String(text), order)?.[0] ?? Number.NaN;

/** Of these orders, those in which the most texts are dates. */
function fitting(orders: readonly DateOrder[], texts: string[]): DateOrder[] {
  const faults = orders.map((order) => texts.filter((text) => !parseDate(text, order)).length);
  return orders.filter((_, k) => faults[k] === Math.min(...faults));
}

/** The order of day, month and year in these texts: the user's, or the one that they and the table's other dates allow. */
export function dateOrderOf(
  { table, choices, origin }: ScaleContext,
  texts: string[],
  [start, end]: TypedColumn[] = [],
): DateOrder {
  const open = texts.filter(leavesOrderOpen);
  if (open.length === 0) return 'ymd';
  const possible = fitting(dateOrders, open);
  const others = table.columns.map(profileOf).flatMap((profile) => (profile.kind === 'dates' ? profile.labels : []));
  // With full stops the month never comes first, and the year does not if that would put an end before its start.
  const isLikely = (order: DateOrder): boolean =>
    order === 'mdy'
      ? !open.every((text) => /^\d+\.\d+\./.test(text))
      : order === 'dmy' ||
        !end ||
        table.rowNumbers.every((_, row) => !(startOf(cellAt(end, row), order) < startOf(cellAt(start, row), order)));
  const likely = possible.some(isLikely) ? possible.filter(isLikely) : possible;
  const orders = possible.some((order) => order === choices.dateOrder)
    ? [choices.dateOrder as DateOrder]
    : fitting(likely, others.filter(leavesOrderOpen));
  const example = open.find((text) => new Set(orders.map((order) => startOf(text, order))).size > 1);
  if (example)
    throw new DataFault(
      `How are the dates written? ${quoted(example)} can be read in more than one way.`,
      orders.map((dateOrder) => ({
        label: orderNames[dateOrder],
        detail: `${example} is ${dateText(startOf(example, dateOrder))}`,
        choices: { dateOrder },
      })),
    );
  origin.details.push(`Dates are read as ${orderNames[orders[0]]}`);
  origin.settled = { ...origin.settled, dateOrder: orders[0] };
  return orders[0];
}
