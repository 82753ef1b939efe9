import { cellAt, type TypedColumn } from '../../../../wasm/src/table/storage/typed.ts';
import type { Cell } from '../../../../wasm/src/table/types.ts';
import { DAY, dateText } from '../../../../wasm/src/table/values/dates.ts';
import { counted, quoted } from '../../../../wasm/src/wording.ts';
import { type DateOrder, dateOrders, momentOf } from '../../dates.ts';
import { DataFault } from '../../question.ts';
import type { Pass } from '../pass.ts';
import { type Clock, endIn, neither, unreadable } from './clock.ts';

const earlier = (a: number | undefined, b: number | undefined): number | undefined =>
  a === undefined || b === undefined ? (a ?? b) : Math.min(a, b);

const orderNames: Record<DateOrder, string> = {
  dmy: 'day, month, year',
  mdy: 'month, day, year',
  ymd: 'year, month, day',
};

/** The one order in which all the dates exist. */
function orderOf(pass: Pass, columns: TypedColumn[]): DateOrder {
  const texts = columns.flatMap((column) => column.texts);
  const open = texts.filter((text) => new Set(dateOrders.map((order) => momentOf(text, order))).size > 1);
  if (open.length === 0) return 'ymd';
  const faults = dateOrders.map((order) => open.filter((text) => Number.isNaN(momentOf(text, order))).length);
  const [start, end] = columns;
  const runsForward = (order: DateOrder): boolean =>
    pass.table.rowNumbers.every(
      (_, row) => !(momentOf(String(cellAt(end, row)), order) < momentOf(String(cellAt(start, row)), order)),
    );
  // A short year seldom comes first, and with full stops the month never does.
  const orders = dateOrders.filter((_, k) => faults[k] === Math.min(...faults));
  const likely = orders.filter(
    (order) =>
      (order !== 'ymd' || runsForward(order)) && (order !== 'mdy' || !open.every((text) => /^\d+\.\d+\./.test(text))),
  );
  const order = orders.find((each) => each === pass.choices.dateOrder) ?? (likely.length > 0 ? likely : orders);
  if (typeof order !== 'string' && order.length > 1) {
    const example = open.find((text) => new Set(order.map((each) => momentOf(text, each))).size > 1) ?? open[0];
    throw new DataFault(`How are the dates written? ${quoted(example)} can be read in more than one way.`, {
      offers: order.map((dateOrder) => ({
        label: orderNames[dateOrder],
        detail: `${example} is ${dateText(momentOf(example, dateOrder))}`,
        choices: { dateOrder },
      })),
    });
  }
  const settled = typeof order === 'string' ? order : order[0];
  pass.origin.details.push(`Dates are read as ${orderNames[settled]}`);
  pass.origin.settled = { ...pass.origin.settled, dateOrder: settled };
  return settled;
}

export function inDates(pass: Pass): Clock {
  const [[start], [end], [lastSeen], [otherEnd]] = ['start', 'values', 'lastSeen', 'otherEnd'].map(pass.columns);
  if (!start)
    throw new DataFault(`${quoted(end.name)} holds dates. Choose the column with the start of each lifetime.`);
  const ends = [end, ...pass.columns('otherEnd')];
  const columns = [start, ...ends, ...pass.columns('lastSeen')];
  pass.origin.details.push(`Each lifetime is the days from ${start.name} to ${endIn(ends)}`);
  const order = orderOf(pass, columns);
  const moments = new Map(columns.flatMap(({ texts }) => texts.map((text) => [text as Cell, momentOf(text, order)])));
  const momentIn = (column: TypedColumn | undefined, row: number): number | undefined => {
    const cell = column ? cellAt(column, row) : null;
    if (!column || cell === null) return undefined;
    const moment = moments.get(cell) ?? Number.NaN;
    if (Number.isNaN(moment)) throw unreadable(pass, column, row, `which is no date in the order ${orderNames[order]}`);
    return moment;
  };
  const endAt = (row: number): number | undefined => earlier(momentIn(end, row), momentIn(otherEnd, row));
  // Those without an end are the ones that last, so to drop them unasked would shorten the rest.
  const unended = pass.rows.filter(
    (row) => momentIn(start, row) !== undefined && (endAt(row) ?? momentIn(lastSeen, row)) === undefined,
  );
  const latest = [...moments.values()].reduce(
    (most, moment) => (Number.isNaN(moment) ? most : Math.max(most, moment)),
    -Infinity,
  );
  const { unended: fate } = pass.choices;
  if (unended.length > 0 && !fate)
    throw new DataFault(
      `${counted(unended.length, 'row has', 'rows have')} a start but no ${quoted(end.name)}, the first being row ${pass.table.rowNumbers[unended[0]]}. Had they not ended yet?`,
      {
        offers: [
          {
            label: 'Not ended: censored',
            detail: `on ${dateText(latest)}, the latest date in the table`,
            choices: { unended: 'censored' },
          },
          { label: 'Not known: leave them out', choices: { unended: 'missing' } },
        ],
        context: ['If a column says when each was last seen, choose it under “Else last seen”.'],
      },
    );
  const closing = fate === 'censored' && unended.length > 0 ? latest : undefined;
  const instead = [lastSeen?.name, closing !== undefined && dateText(closing)].filter(Boolean).join(' or ');
  return {
    unit: 'days',
    goesOn: `they have no ${neither(ends)}, and end on ${instead}`,
    spanAt(_, row) {
      const [from, ended] = [momentIn(start, row), endAt(row)];
      const to = ended ?? momentIn(lastSeen, row) ?? closing;
      if (from === undefined || to === undefined) return undefined;
      return { time: (to - from) / DAY, goesOn: ended === undefined };
    },
  };
}
