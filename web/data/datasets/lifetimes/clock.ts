import { cellAt, type TypedColumn } from '../../../../wasm/src/table/storage/typed.ts';
import { DAY, dateText } from '../../../../wasm/src/table/values/dates.ts';
import { difference } from '../../../../wasm/src/table/values/numbers.ts';
import { counted, placeOf, quoted } from '../../../../wasm/src/wording.ts';
import { missingOffer } from '../../prepare/codes.ts';
import { dateOrderOf } from '../../prepare/dateOrder.ts';
import { dateScale, numberScale, type Point, type Scale, sharedUnit } from '../../prepare/scale.ts';
import { DataFault } from '../../question.ts';
import { holdsDates } from '../../roles/numericProfile.ts';
import { type Part, rowsWhere } from '../parts.ts';
import type { Pass } from '../pass.ts';

/** How long each unit was followed. */
export interface Clock {
  /** Nothing where the time is missing. With `goesOn`, the way that it is written says that the unit had not failed. */
  spanAt(part: Part, row: number): { time: number; goesOn: boolean } | undefined;
  unit: string;
  dated: boolean;
  /** What says that a time is censored, other than a status: "they have no death_date". */
  goesOn: string;
}

function faultOf({ number, bound, until = number }: Point): string {
  if (bound?.below) return 'but this method needs the time of each failure';
  if (until - number > DAY) return 'but this method needs the day';
  return Number.isFinite(number) ? '' : 'which is not a finite time';
}

const readerOf =
  (pass: Pass, scale: Scale) =>
  (column: TypedColumn | undefined, row: number): Point | undefined => {
    const cell = column ? cellAt(column, row) : null;
    if (!column || cell === null) return undefined;
    const point = scale.read(cell);
    if (typeof point !== 'string' && !faultOf(point)) return point;
    const fault = typeof point === 'string' ? point : faultOf(point);
    const offers = [missingOffer(pass, [column], cell)];
    throw new DataFault(`${placeOf(pass.table, column.name, row)} has ${quoted(cell)}, ${fault}.`, offers);
  };

/** The date at which rows with a start and no end are censored. They are those that last, so to drop them unasked would shorten the rest. */
function closingDate(
  { choices, table, columns }: Pass,
  unended: Int32Array,
  dates: (Point | string)[],
): Point | undefined {
  if (unended.length === 0 || choices.unended === 'missing') return undefined;
  const number = dates.reduce(
    (latest, date) => (typeof date === 'string' ? latest : Math.max(latest, date.number)),
    -Infinity,
  );
  if (choices.unended) return { number };
  throw new DataFault(
    `${counted(unended.length, 'row has', 'rows have')} a start but no ${quoted(columns('values')[0].name)}, the first being row ${table.rowNumbers[unended[0]]}. Had they not ended yet?`,
    [
      {
        label: 'Not ended: censored',
        detail: `on ${dateText(number)}, the latest date in the table`,
        choices: { unended: 'censored' },
      },
      { label: 'Not known: leave them out', choices: { unended: 'missing' } },
    ],
    { context: ['If a column says when each was last seen, choose it under “Else last seen”.'] },
  );
}

export function clockOf(pass: Pass): Clock {
  const [[start], [lastSeen], [otherEnd], times] = ['start', 'lastSeen', 'otherEnd', 'values'].map(pass.columns);
  const others = ['start', 'otherEnd', 'lastSeen', 'censoredTimes'].flatMap(pass.columns);
  const texts = [...times, ...others].flatMap((column) => column.texts);
  const dated = pass.roles.layout === 'long' && [times[0], ...pass.columns('start')].some(holdsDates);
  if (dated && !start)
    throw new DataFault(`${quoted(times[0].name)} holds dates. Choose the column with the start of each lifetime.`);
  const ends = [times[0], ...pass.columns('otherEnd')].map(({ name }) => name);
  const end = otherEnd ? `the first of ${ends.join(' and ')}` : ends[0];
  if (start || otherEnd)
    pass.origin.details.push(
      `Each lifetime is ${dated ? `the days from ${start.name} to ${end}` : start ? `${end} minus ${start.name}` : end}`,
    );
  const scale = dated ? dateScale(dateOrderOf(pass, texts, [start, times[0]])) : numberScale(pass, times, others);
  const read = readerOf(pass, scale);
  function endAt(source: TypedColumn, row: number): Point | undefined {
    const [own, other] = [read(source, row), read(otherEnd, row)];
    return own && !(other && (other.number < own.number || (own.bound && !other.bound))) ? own : other;
  }
  const isUnended = (row: number): boolean => !!read(start, row) && !(endAt(times[0], row) ?? read(lastSeen, row));
  const points = texts.map((text) => scale.read(text));
  const closing = dated ? closingDate(pass, rowsWhere(pass.rows, isUnended), points) : undefined;
  const instead = [lastSeen?.name, closing && dateText(closing.number)].filter(Boolean).join(' or ');
  const marked = texts.find((_, k) => (points[k] as Point).bound);
  return {
    unit: scale.unit || sharedUnit(times),
    dated,
    goesOn: instead
      ? `they have no ${ends.join(' or ')}, and end ${dated ? 'on' : 'at'} ${instead}`
      : `they are written like ${quoted(marked ?? '')}`,
    spanAt(part, row) {
      const [from, ended] = [read(start, row), endAt(part.source as TypedColumn, row)];
      const to = ended ?? read(lastSeen, row) ?? closing;
      if (!to || (start && !from)) return undefined;
      return {
        time: scale.inUnit(from ? difference(to.number, from.number) : to.number),
        goesOn: !ended || !!ended.bound,
      };
    },
  };
}
