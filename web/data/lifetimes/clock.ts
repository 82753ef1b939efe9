import { DAY, dateText } from '../../../wasm/src/table/dates.ts';
import { cellAt, type TypedColumn } from '../../../wasm/src/table/typed.ts';
import type { Cell } from '../../../wasm/src/table/types.ts';
import { counted, placeOf, quoted } from '../../../wasm/src/table/wording.ts';
import { type Part, resultAt } from '../build/parts.ts';
import type { Pass } from '../build/pass.ts';
import { codeOffer } from '../codes.ts';
import { type DateOrder, dateOrders, momentOf } from '../dates.ts';
import { profileOf } from '../propose/profile.ts';
import { DataFault } from '../question.ts';
import { unitIn } from '../vocabulary/lifetimes.ts';
import { markedTime } from './marks.ts';

/** How long a unit was followed, and whether the way that this is written says that it had not failed by then. */
export interface Span {
  time: number;
  goesOn: boolean;
}

export interface Clock {
  /** Nothing where the time is missing. */
  spanAt(part: Part, row: number): Span | undefined;
  unit: string;
  /** What says that a time is censored, other than a status: "they have no death_date". */
  goesOn: string;
}

function unreadable({ choices, table }: Pass, column: TypedColumn, row: number, fault: string): DataFault {
  const text = String(cellAt(column, row));
  return new DataFault(`${placeOf(table, column.name, row)} has ${quoted(text)}, ${fault}.`, {
    offers: [codeOffer(`Take ${quoted(text)} as missing`, choices, [column.name], text, true)],
  });
}

function inNumbers(pass: Pass): Clock {
  const [[start], [lastSeen], times] = ['start', 'lastSeen', 'values'].map(pass.columns);
  const marked = new Map<Cell, number | undefined>();
  const read = (column: TypedColumn, row: number, cell: Cell): number => {
    if (typeof cell === 'string' && !marked.has(cell)) marked.set(cell, markedTime(cell, pass.table.format.decimal));
    const time = typeof cell === 'number' ? cell : marked.get(cell);
    if (Number.isFinite(time)) return time as number;
    const early = /^[<≤]/.test(String(cell));
    const fault = early ? 'but this method needs the time of each failure' : 'which is not a time such as 12 or 12+';
    throw unreadable(pass, column, row, fault);
  };
  const units = new Set(times.map(({ name, unit = '' }) => unitIn(`${name} (${unit})`)));
  const example = times.flatMap(({ texts }) => texts.find((text) => markedTime(text) !== undefined) ?? [])[0];
  if (start) pass.origin.details.push(`Each lifetime is ${times[0].name} minus ${start.name}`);
  return {
    unit: units.size === 1 && pass.roles.layout !== 'rows' ? [...units][0] : '',
    goesOn: lastSeen
      ? `they have no ${times[0].name}, and end at ${lastSeen.name}`
      : `they are written like ${quoted(example)}`,
    spanAt(part, row) {
      const own = resultAt(part, row);
      const cell = own ?? (lastSeen ? cellAt(lastSeen, row) : null);
      const from = start ? cellAt(start, row) : 0;
      if (cell === null || from === null) return undefined;
      const end = read(own === null ? lastSeen : (part.source as TypedColumn), row, cell);
      // Rounding in the subtraction must not split a tie.
      const time = start ? Number((end - read(start, row, from)).toPrecision(12)) : end;
      return { time, goesOn: typeof own !== 'number' };
    },
  };
}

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

function inDates(pass: Pass): Clock {
  const [[start], [end], [lastSeen]] = ['start', 'values', 'lastSeen'].map(pass.columns);
  if (!start)
    throw new DataFault(`${quoted(end.name)} holds dates. Choose the column with the start of each lifetime.`);
  const columns = [start, end, ...pass.columns('lastSeen')];
  pass.origin.details.push(`Each lifetime is the days from ${start.name} to ${end.name}`);
  const order = orderOf(pass, columns);
  const moments = new Map(columns.flatMap(({ texts }) => texts.map((text) => [text as Cell, momentOf(text, order)])));
  const momentIn = (column: TypedColumn | undefined, row: number): number | undefined => {
    const cell = column ? cellAt(column, row) : null;
    if (!column || cell === null) return undefined;
    const moment = moments.get(cell) ?? Number.NaN;
    if (Number.isNaN(moment)) throw unreadable(pass, column, row, `which is no date in the order ${orderNames[order]}`);
    return moment;
  };
  // Those without an end are the ones that last, so to drop them unasked would shorten the rest.
  const unended = pass.rows.filter(
    (row) => momentIn(start, row) !== undefined && (momentIn(end, row) ?? momentIn(lastSeen, row)) === undefined,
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
    goesOn: `they have no ${end.name}, and end on ${instead}`,
    spanAt(_, row) {
      const [from, ended] = [momentIn(start, row), momentIn(end, row)];
      const to = ended ?? momentIn(lastSeen, row) ?? closing;
      if (from === undefined || to === undefined) return undefined;
      return { time: (to - from) / DAY, goesOn: ended === undefined };
    },
  };
}

export const clockOf = (pass: Pass): Clock =>
  pass.roles.layout === 'long' && [...pass.columns('values'), ...pass.columns('start')].some(holdsDates)
    ? inDates(pass)
    : inNumbers(pass);

const holdsDates = (column: TypedColumn): boolean => profileOf(column).kind === 'dates';
