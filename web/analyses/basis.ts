import { counted, listed } from '../../wasm/src/wording.ts';
import type { Data, Dataset } from '../data/dataset.ts';
import { count, outOf } from '../ui/format.ts';

const MOST_NAMED = 12;

export const sizesOf = (data: Data, marker = 0): number[] =>
  data.kind === 'numbers' ? data.markers[marker].groups.map(({ length }) => length) : data.sizes;

/** "72", or for proportions "31 of 164". */
export const tallies = (data: Data, marker?: number): string[] =>
  data.kind === 'events'
    ? data.trials.map(({ successes, trials }) => outOf(successes, trials))
    : (data.tallies ?? sizesOf(data, marker).map(count));

/** "Good (n = 72) and Poor (n = 41)" */
export const groupSizes = (data: Data, marker?: number): string =>
  listed(
    tallies(data, marker).map(
      (tally, g) => `${data.names[g]} (${data.kind === 'events' || data.tallies ? '' : 'n\u00a0=\u00a0'}${tally})`,
    ),
    MOST_NAMED,
  );

/** What an answer was made from: the columns, the groups, and whatever was left out. */
export function basisOf(data: Dataset, marker = 0, used?: number[]): string[] {
  const { values, group, details, leftOut, filter } = data.origin;
  const column = values[marker] ?? '';
  const unit = data.kind === 'numbers' ? data.markers[marker].unit : data.kind === 'pairs' ? data.unit : undefined;
  const source = group
    ? `${column || (data.kind === 'numbers' || data.kind === 'lifetimes' ? 'the values' : 'the counts')} by ${group}: `
    : column && column !== data.names[0] && !/^Column \d+$/.test(column)
      ? `${column}: `
      : '';
  // Proportions keep their missing outcomes, and say so themselves.
  const missing = data.kind === 'events' ? 0 : data.kind === 'numbers' ? data.markers[marker].missing : data.missing;
  const narrowed = used && used.length < data.names.length;
  const absent = [
    ...(missing > 0 ? [counted(missing, column ? 'missing value' : 'missing or empty cell')] : []),
    ...leftOut,
  ];
  return [
    `From ${source}${groupSizes(data, marker)}.`,
    ...(unit && !column.includes(`(${unit})`) ? [`The values are in ${unit}.`] : []),
    ...(narrowed ? [`This answer uses only ${listed(used.map((g) => data.names[g]))}.`] : []),
    ...[...new Set(details)].map((detail) => `${detail}.`),
    ...(filter ? [filter] : []),
    ...(absent.length > 0 ? [`Left out: ${absent.join('; ')}.`] : filter || narrowed ? [] : ['Nothing was left out.']),
  ];
}
