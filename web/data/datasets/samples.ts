import { sum } from 'd3-array';
import { limits } from '../../../wasm/src/limits.ts';
import { isNumber } from '../../../wasm/src/table/values/value.ts';
import { counted, grouped, listed, quoted } from '../../../wasm/src/wording.ts';
import type { Limit, Marker } from '../dataset.ts';
import { missingOffer } from '../prepare/codes.ts';
import { numberScale, type Scale, sharedUnit, writtenUnit } from '../prepare/scale.ts';
import { DataFault, type Offer } from '../question.ts';
import { countOf, type Part, resultAt } from './parts.ts';
import { note, type Pass } from './pass.ts';

export interface Censored extends Limit {
  place(): string;
}

export function checkValueCount(count: number): void {
  if (count > limits.values)
    throw new DataFault(`This analysis takes ${grouped(limits.values)} values at most, not ${grouped(count)}.`);
}

/** A mark is a limit only as the last class of a count, `4+`, which no other value is marked like. */
const isLastClass = ({ columns }: Pass, text: string): boolean =>
  /^\d+ ?\+$/.test(text) &&
  columns('values').every(({ texts }) => texts.every((each) => each === text || !each.endsWith('+')));

const SHARED_VALUES = 16_384;
const spare = new WeakMap<Pass, Float64Array>();

/** Short samples share their memory, since thousands of small buffers are slow to make and to hand to the page. */
function roomFor(pass: Pass, size: number): Float64Array {
  if (size > SHARED_VALUES / 8) return new Float64Array(size);
  const left = spare.get(pass);
  const room = left && left.length >= size ? left : new Float64Array(SHARED_VALUES);
  spare.set(pass, room.subarray(size));
  return room.subarray(0, size);
}

/** Copies the rows' numbers from `from` on, up to the first cell that is none, and counts them. */
function copyNumbers(numbers: Float64Array, rows: Int32Array, from: number, sample: Float64Array, to: number): number {
  let count = 0;
  for (const most = rows.length - from; count < most; count++) {
    const number = numbers[rows[from + count]];
    if (Number.isNaN(number)) break;
    sample[to + count] = number;
  }
  return count;
}

/** Writes the results into the sample from `start` on, and gives their end. */
function copyResults(
  part: Part,
  sample: Float64Array,
  start: number,
  numberFor: (text: string, place: () => string) => number,
): number {
  const { rows, source, weightAt } = part;
  const numbers = weightAt || 'constant' in source ? undefined : source.numbers;
  const placeOf = (row: number) => () => part.place(row);
  let end = start;
  for (let i = 0; i < rows.length; i++) {
    const copied = numbers ? copyNumbers(numbers, rows, i, sample, end) : 0;
    end += copied;
    i += copied;
    if (i === rows.length) break;
    const row = rows[i];
    const cell = resultAt(part, row);
    if (cell === null) continue;
    const value = typeof cell === 'number' ? cell : numberFor(cell, placeOf(row));
    for (let copies = weightAt?.(row) ?? 1; copies > 0; copies--) sample[end++] = value;
  }
  return end;
}

const holdsText = ({ source }: Part): boolean =>
  'constant' in source ? typeof source.constant === 'string' : source.texts.length > 0;
const columnsOf = (groups: Part[][]) => [
  ...new Set(groups.flat().flatMap(({ source }) => ('constant' in source ? [] : source))),
];

/** One marker's numbers for each group. A detection limit becomes infinite, and is listed. */
export function toSamples(
  pass: Pass,
  groups: Part[][],
  otherwise: Offer[] = [],
): { marker: Omit<Marker, 'name'>; censored: Censored[] } {
  const counts = groups.map(countOf);
  checkValueCount(sum(counts.map(({ present }) => present)));
  const censored: Censored[] = [];
  const scale = groups.some((parts) => parts.some(holdsText)) ? numberScale(pass, columnsOf(groups)) : undefined;
  const known = new Map<string, Limit>();
  const numberFor = (text: string, place: () => string): number => {
    let limit = known.get(text);
    if (!limit) {
      const read = (scale as Scale).read(text);
      const point =
        typeof read === 'object' && read.bound?.form === 'mark' && !isLastClass(pass, text)
          ? 'which is not a number'
          : read;
      if (typeof point === 'string')
        throw new DataFault(`${place()} has ${quoted(text)}, ${point}.`, [
          ...(isNumber(text) ? [] : [missingOffer(pass, pass.columns('values'), text)]),
          ...otherwise,
        ]);
      const value = (scale as Scale).inUnit(point.number);
      if (!point.bound) return value;
      limit = { text, value, ...point.bound };
      known.set(text, limit);
    }
    censored.push({ ...limit, place });
    return limit.below ? -Infinity : Infinity;
  };
  const samples = groups.map((parts, g) => {
    const sample = roomFor(pass, counts[g].present);
    let end = 0;
    for (const part of parts) end = copyResults(part, sample, end, numberFor);
    return sample;
  });
  // Limits on one side tie, so the one that admits the most names them all.
  const ranked = [...known.values()].sort((a, b) => a.value - b.value);
  const [below, above] = [ranked.findLast((each) => each.below), ranked.find((each) => !each.below)];
  const shown = ranked.length > 0 && {
    limits: { below: below?.text, above: above?.text },
    loosest: [below ?? [], above ?? []].flat(),
  };
  const missing = sum(counts.map((each) => each.missing));
  return {
    marker: { groups: samples, ...shown, unit: writtenUnit(scale) || sharedUnit(columnsOf(groups)), missing },
    censored,
  };
}

/** Limits can be ranked if no measured value lies beyond them, and the user agrees. */
export function checkCensored(
  pass: Pass,
  found: Censored[],
  groups: Float64Array[],
  subtracts: boolean,
  otherwise: Offer[] = [],
): void {
  if (found.length === 0) return;
  const first = found.slice(0, 5).map(({ text, place }) => `${quoted(text)} (${place()})`);
  const shown = listed(first, 5, found.length);
  const statement = `${counted(found.length, 'value is a limit', 'values are limits')} and not a measurement: ${shown}.`;
  if (subtracts) throw new DataFault(`${statement} A difference needs the value itself; replace or remove them.`);
  let [least, most] = [Infinity, -Infinity];
  for (const group of groups) {
    for (let i = 0; i < group.length; i++) {
      if (group[i] < least && group[i] > -Infinity) least = group[i];
      if (group[i] > most && group[i] < Infinity) most = group[i];
    }
  }
  const clash = found.find(({ below, value, open }) =>
    value === (below ? least : most) ? !open : below ? least < value : most > value,
  );
  if (clash) {
    throw new DataFault(
      `${statement} The measured value ${clash.below ? least : most} lies beyond the limit ${quoted(clash.text)}, so their order is unknown; replace or remove them.`,
      otherwise,
    );
  }
  const where = [...new Set(found.map(({ below }) => (below ? 'below' : 'above')))].join(' or ');
  if (!pass.choices.rankLimits)
    throw new DataFault(statement, [
      { label: `Rank them ${where} all measured values`, choices: { rankLimits: true } },
      ...otherwise,
    ]);
  note(pass, 'rankedLimits', `Ranked ${where} all measured values, as infinite and tied: ${shown}.`);
}
