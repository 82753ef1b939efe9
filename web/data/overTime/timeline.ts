import { dateText } from '../../../wasm/src/table/values/dates.ts';
import type { Condition } from '../choices.ts';
import type { Lives, Marker } from '../dataset.ts';
import type { Question } from '../question.ts';

/** What the times of a timeline stand for. Dates and months are in milliseconds, and a label is its index. */
export interface TimeAxis {
  column: string;
  holds: 'dates' | 'months' | 'numbers' | 'labels';
  labels?: string[];
}

export function timeText({ holds, labels }: TimeAxis, time: number): string {
  if (holds === 'numbers' || holds === 'labels') return labels?.[time] ?? String(time).replace(/^-/, '−');
  return holds === 'months' ? dateText(time).slice(0, 7) : dateText(time).replace(/T(.*?)(:00)?\.000Z/, ' $1');
}

/** The first and last time of some rows. */
export interface Period {
  from: number;
  to: number;
}

export interface Tally {
  trials: number;
  successes: number;
}

interface Halved<Half> {
  /** The index of its group, if it has just one, and the name where there are others. */
  group?: number;
  groupName: string;
  /** It runs from group to group, which no answer takes to be alike. */
  acrossGroups?: boolean;
  /** What was measured or counted, in the user's words. '' if the table does not say. */
  what: string;
  /** As nearly equal as they can be without parting the rows of one time. */
  halves: [Period & Half, Period & Half];
  /** Keeps the rows from the later half on. Absent if another group would lose all its rows. */
  onlyLater?: Condition;
}

/** Measurements, or ratings as indexes of their `categories`. */
export interface ValueSeries extends Halved<{ values: Float64Array }>, Pick<Marker, 'unit' | 'limits'> {
  kind: 'values';
  /** Ascending. */
  times: Float64Array;
  values: Float64Array;
  categories?: string[];
  /** They are counted in steps of a scale, and not measured. */
  rated: boolean;
}

export interface RateSeries extends Halved<Tally> {
  kind: 'rates';
  periods: (Period & Tally)[];
}

export interface LifeSeries extends Halved<{ units: Lives['groups'][number] }> {
  kind: 'lifetimes';
}

export type Series = ValueSeries | RateSeries | LifeSeries;

/** The data of an answer in order of time: a series for each group that was seen at more than one time. */
export interface Timeline {
  axis: TimeAxis;
  series: Series[];
  /** Sentences on how the times were read, and on what is in no series. */
  notes: string[];
}

/** Why the rows cannot be put in order. It never stands in the way of the answer. */
export interface Unordered {
  question: Question;
}
