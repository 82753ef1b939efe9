import type { TypedColumn, TypedTable } from '../../wasm/src/table/storage/typed.ts';
import { dateText, leavesOrderOpen, parseDate } from '../../wasm/src/table/values/dates.ts';
import { rounded } from '../../wasm/src/table/values/numbers.ts';
import { holdsDates } from './roles/numericProfile.ts';
import { profileOf } from './roles/profile.ts';
import { type ColumnSummary, labelsOf, summarise } from './summary.ts';

/** What the form of a step needs to know of the table before it, and of one of its columns. */
export interface Inspection {
  columns: ColumnSummary[];
  /** The column that the rest is about. */
  name?: string;
  labels?: ColumnSummary['labels'];
  /** The limits that cut it into two, three and four parts of like size. */
  limits?: Record<2 | 3 | 4, (number | string)[]>;
}

const MOST_RELABELLED = 200;

/** Dates whose order of day and month is open have no quantiles, since those would depend on it. */
function sortedValues(column: TypedColumn): Float64Array {
  if (!holdsDates(column)) return (column.numbers ?? new Float64Array()).filter(Number.isFinite).sort();
  const days = column.texts.map((text) =>
    leavesOrderOpen(text) ? Number.NaN : (parseDate(text, 'ymd')?.[0] ?? Number.NaN),
  );
  return days.some(Number.isNaN)
    ? new Float64Array()
    : Float64Array.from(column.codes ?? [], (code) => days[code])
        .filter(Number.isFinite)
        .sort();
}

function limitsOf(column: TypedColumn): Inspection['limits'] {
  const sorted = sortedValues(column);
  if (sorted.length < 2) return undefined;
  const at = (share: number): number | string => {
    const place = share * sorted.length;
    const value = sorted[Math.floor(place)];
    if (holdsDates(column)) return dateText(value).slice(0, 10);
    return Number.isInteger(place) ? rounded((sorted[place - 1] + value) / 2) : value;
  };
  const into = (parts: number) => [...new Set(Array.from({ length: parts - 1 }, (_, i) => at((i + 1) / parts)))];
  return { 2: into(2), 3: into(3), 4: into(4) };
}

export function inspect({ columns }: TypedTable, name?: string): Inspection {
  const column = columns.find((each) => each.name === name);
  const labels = column && profileOf(column).distinct <= MOST_RELABELLED ? labelsOf(column) : undefined;
  return {
    columns: columns.map((each) => summarise(each, false)),
    name,
    labels: labels && labels.length <= MOST_RELABELLED ? labels : undefined,
    limits: column && limitsOf(column),
  };
}
