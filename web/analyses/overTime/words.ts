import { type Period, type Series, type TimeAxis, timeText } from '../../data/overTime/timeline.ts';

const UNNAMED = { values: 'the result', rates: 'successes', lifetimes: 'the lifetimes' };

/** "Weight in Control", "the rate of Deaths". */
export function subjectOf({ kind, what, groupName }: Series): string {
  const subject = kind === 'rates' ? `the rate of ${what || UNNAMED.rates}` : what || UNNAMED[kind];
  return groupName ? `${subject} in ${groupName}` : subject;
}

/** The same to start a sentence or a row. The user's own words keep their case. */
export const headingOf = (series: Series): string =>
  series.kind === 'values' && series.what ? subjectOf(series) : `T${subjectOf(series).slice(1)}`;

/** "1871 to 1920", or the one time of a period. */
export const periodText = (axis: TimeAxis, { from, to }: Period): string =>
  [...new Set([from, to])].map((time) => timeText(axis, time)).join(' to ');

export const statistic = (value: number): string => value.toFixed(2).replace(/^-(0\.00$)?/, (_, zero) => zero ?? '−');
