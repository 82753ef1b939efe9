import { sum } from 'd3-array';
import { limits } from '../../../wasm/src/limits.ts';
import { cellAt, type TypedColumn } from '../../../wasm/src/table/storage/typed.ts';
import { counted, grouped, listed, quoted } from '../../../wasm/src/wording.ts';
import type { Marker } from '../dataset.ts';
import type { Offer } from '../question.ts';
import { checkNotEmpty, type Groups } from './groups.ts';
import { nearTieNotices } from './nearTies.ts';
import { countOf, type Group, ofMarker, restricted } from './parts.ts';
import { type Built, note, type Pass, roleOffer } from './pass.ts';
import { checkCensored, toSamples } from './samples.ts';
import { resultsOf } from './yesNoMarkers.ts';

export function noteMissing(pass: Pass, { labels, groups }: Groups, marker: number, name: string): void {
  const counts = ofMarker(groups, marker).map((parts) => countOf(parts).missing);
  const where = labels.flatMap((label, g) => (counts[g] > 0 ? [`${grouped(counts[g])} in ${quoted(label)}`] : []));
  const what = `${counted(sum(counts), 'missing or empty value')}${name && ` of ${quoted(name)}`}`;
  if (where.length > 0) note(pass, 'missingValues', `Left out ${what}: ${listed(where, 6)}.`);
}

const sizesOf = ({ groups }: Pick<Marker, 'groups'>): number[] => groups.map(({ length }) => length);

function isComplete(columns: TypedColumn[]): (row: number) => boolean {
  const gaps = new Uint8Array(columns[0].length);
  for (const column of columns) {
    const { numbers } = column;
    for (let row = 0; row < gaps.length; row++)
      if ((!numbers || Number.isNaN(numbers[row])) && cellAt(column, row) === null) gaps[row] = 1;
  }
  return (row) => gaps[row] === 0;
}

/** Samples of numbers, under one marker or several. */
export function buildNumbers(pass: Pass, all: Groups): Built {
  const { roles, need } = pass;
  const names = roles.layout === 'long' ? roles.columns.values : [''];
  const columns = pass.columns('values');
  const without = (name: string): Offer[] =>
    names.length > 1
      ? [roleOffer(pass, `Go on without ${quoted(name)}`, { values: names.filter((other) => other !== name) })]
      : [];
  const checked = names.map((name, k) => {
    // Only where it can be needed, since each lists every other marker.
    const otherwise = names.length < 200 || columns[k].texts.length > 0 ? without(name) : [];
    const { censored, marker } = toSamples(pass, ofMarker(all.groups, k), otherwise);
    checkCensored(pass, censored, marker.groups, need.subtracts === true, otherwise);
    if (sizesOf(marker).includes(0)) checkNotEmpty(pass, all, sizesOf(marker), name, ...without(name));
    if (marker.missing > 0) noteMissing(pass, all, k, name);
    if (all.groups.length > 1) pass.notices.push(...nearTieNotices(marker.groups));
    return { name, results: resultsOf.get(columns[k]), ...marker };
  });
  const markersOf = (groups: Group[]): Marker[] =>
    checked.map(({ name, results }, k) => ({ name, results, ...toSamples(pass, ofMarker(groups, k)).marker }));
  const gaps = names.length > 1 && names.length <= limits.markers && checked.some(({ missing }) => missing > 0);
  const complete = gaps ? isComplete(columns) : undefined;
  const dataOf = (groups: Group[], markers: Marker[] = markersOf(groups)) => ({
    kind: 'numbers' as const,
    markers,
    completeMarkers: complete && markersOf(restricted(groups, complete)),
    sizes: sizesOf(markers[0]),
    missing: markers[0].missing,
  });
  return { data: dataOf(all.groups, checked), again: dataOf };
}
