import { max, sum } from 'd3-array';
import { difference } from '../../../wasm/src/table/values/numbers.ts';
import { membersOf } from '../arrange.ts';
import type { Counts, Data, Events, Lives, Pairs, Samples } from '../dataset.ts';
import { type Group, type Part, restricted, resultAt, rowsWhere } from '../datasets/parts.ts';
import type { Pass } from '../datasets/pass.ts';
import { checkValueCount } from '../datasets/samples.ts';
import { keyOf } from '../vocabulary/words.ts';
import { periodCount, periodsOf, type Stretch } from './periods.ts';
import type { LifeSeries, Period, RateSeries, Series, ValueSeries } from './timeline.ts';

type Built = NonNullable<Pass['built']>;

/** What every kind of series is made from. */
export interface Source extends Built {
  pass: Pass;
  /** The time of each row of the table. */
  at: Float64Array;
}

type About = Pick<Series, 'group' | 'groupName' | 'what'>;

/** A series, or only its names if it has a single time. */
export type Found = Series | About;

export const isSeries = (found: Found): found is Series => 'kind' in found;

const aboutGroup = ({ names }: Data, group: number, what: string): About => ({
  group,
  groupName: names.length > 1 ? names[group] : '',
  what,
});

/** What `pick` makes of each result, in the order and as often as a sample has it. */
function eachResult(parts: Part[], pick: (row: number, part: Part) => number, withMissing = false): Float64Array {
  const picked: number[] = [];
  for (const part of parts)
    for (const row of part.rows) {
      if (!withMissing && resultAt(part, row) === null) continue;
      const [value, copies] = [pick(row, part), part.weightAt?.(row) ?? 1];
      checkValueCount(picked.length + copies);
      for (let copy = 0; copy < copies; copy++) picked.push(value);
    }
  return Float64Array.from(picked);
}

const ascending = (times: Float64Array): Float64Array => times.filter((time) => !Number.isNaN(time)).sort();

/** The entries that have both a time and a value, by time. */
function inOrder(times: Float64Array, values: Float64Array): Pick<ValueSeries, 'times' | 'values'> {
  const order: number[] = [];
  for (let i = 0; i < times.length; i++) if (!Number.isNaN(times[i]) && !Number.isNaN(values[i])) order.push(i);
  order.sort((a, b) => times[a] - times[b]);
  const pick = (all: Float64Array): Float64Array => new Float64Array(order.length).map((_, i) => all[order[i]]);
  return { times: pick(times), values: pick(values) };
}

function ofValues(
  about: About,
  unsorted: [times: Float64Array, values: Float64Array],
  scale: Pick<ValueSeries, 'unit' | 'limits' | 'categories' | 'rated'>,
): Found {
  const { times, values } = inOrder(...unsorted);
  const [earlier, later] = periodsOf(times, 2);
  if (!later) return about;
  const valuesIn = ({ from, to, start, end }: Stretch) => ({ from, to, values: values.subarray(start, end) });
  if (scale.categories?.length !== 2)
    return { kind: 'values', ...about, ...scale, times, values, halves: [valuesIn(earlier), valuesIn(later)] };
  const tally = ({ from, to, start, end }: Stretch) => ({
    from,
    to,
    trials: end - start,
    successes: sum(values.subarray(start, end)),
  });
  return {
    kind: 'rates',
    ...about,
    what: [about.what, scale.categories[1]].filter(Boolean).join(' = '),
    halves: [tally(earlier), tally(later)],
    periods: periodsOf(times, periodCount(times.length)).map(tally),
  };
}

function ofNumbers({ groups, at }: Source, data: Samples, markers: number[]): Found[] {
  return markers.flatMap((k) => {
    const { name, unit, limits, results, groups: samples } = data.markers[k];
    const isYesNo = samples.every((values) => values.every((value) => value === 0 || value === 1));
    return groups.map((group, g) =>
      ofValues(
        aboutGroup(data, g, name || (groups.length > 1 ? '' : data.names[0])),
        [eachResult(group[k], (row) => at[row]), samples[g]],
        {
          unit,
          limits,
          categories: isYesNo ? (results ?? ['0', '1']) : undefined,
          rated: false,
        },
      ),
    );
  });
}

function ofRatings({ pass, groups, at }: Source, data: Counts): Found[] {
  const members = membersOf(pass.listings[pass.listings.length - 1]);
  const places = new Map(members.flatMap((names, k) => names.map((name) => [keyOf(name), k])));
  const placeAt = (row: number, part: Part): number => places.get(keyOf(String(resultAt(part, row)))) ?? Number.NaN;
  return groups.map(([parts], g) =>
    ofValues(aboutGroup(data, g, data.column), [eachResult(parts, (row) => at[row]), eachResult(parts, placeAt)], {
      categories: data.categories,
      rated: true,
    }),
  );
}

/** The differences, each at the time of its pair's first member. */
function ofPairs({ pass, groups, at }: Source, { names, pairs, unit, categories }: Pairs): Found {
  const paired = new Set(pass.pairedRows);
  const rows = rowsWhere(groups[0][0][0].rows, (row) => paired.has(row));
  return ofValues(
    { groupName: '', what: `${names[1]} − ${names[0]}` },
    [Float64Array.from(rows, (row) => at[row]), pairs[1].map((second, i) => difference(second, pairs[0][i]))],
    { unit: categories ? 'steps' : unit, rated: categories !== undefined },
  );
}

/** For each group and each of its periods, what `pick` takes from the data of that period alone. */
function byPeriod<Of extends Data, Picked>(
  { groups, again, at }: Source,
  periods: Period[][],
  pick: (data: Of, group: number) => Picked,
): (Period & Picked)[][] {
  const within = (group: Group, period?: Period): Group =>
    restricted([group], (row) => period !== undefined && at[row] >= period.from && at[row] <= period.to)[0];
  const parts = Array.from({ length: max(periods, ({ length }) => length) ?? 0 }, (_, k) =>
    again(groups.map((group, g) => within(group, periods[g][k]))),
  );
  return periods.map((own, g) => own.map(({ from, to }, k) => ({ from, to, ...pick(parts[k] as Of, g) })));
}

function ofEvents(source: Source, data: Events): Found[] {
  // A row that counts many trials stands here once, since they may be billions.
  const times = source.groups.map(([parts]) =>
    ascending(
      eachResult(
        parts.map((part) => ({ ...part, weightAt: undefined })),
        (row) => source.at[row],
      ),
    ),
  );
  const tallied = (most: (group: number) => number): RateSeries['periods'][] =>
    byPeriod(
      source,
      times.map((own, g) => periodsOf(own, most(g))),
      ({ trials }: Events, g) => ({ trials: trials[g].trials, successes: trials[g].successes }),
    ).map((own) => own.filter(({ trials }) => trials > 0));
  const periods = tallied((g) => periodCount(data.sizes[g]));
  return tallied(() => 2).map(([earlier, later], g): Found => {
    const about = aboutGroup(data, g, data.event);
    const isSpread = later && periods[g].length > 1;
    return isSpread ? { kind: 'rates', ...about, halves: [earlier, later], periods: periods[g] } : about;
  });
}

/** Counts with a row for each period are read as a group for each, and their rate can only be followed across groups. */
function ofEventsOrTheirGroups(source: Source, data: Events): Found[] {
  const within = ofEvents(source, data);
  if (within.length === 1 || within.some(isSeries)) return within;
  const groups = [[source.groups.flatMap(([parts]) => parts)]];
  const [across] = ofEvents({ ...source, groups }, { ...data, names: [''], sizes: [sum(data.sizes)] });
  return isSeries(across) ? [{ ...across, group: undefined, acrossGroups: true }] : within;
}

function ofLifetimes(source: Source, data: Lives): Found[] {
  // A unit that has not ended may have no result in its row.
  const halves = source.groups.map(([parts]) =>
    periodsOf(ascending(eachResult(parts, (row) => source.at[row], true)), 2),
  );
  const hasUnits = ({ units }: LifeSeries['halves'][number]): boolean =>
    units.failures.length + units.censored.length > 0;
  return byPeriod(source, halves, ({ groups }: Lives, g) => ({ units: groups[g] })).map((both, g): Found => {
    const [about, [earlier, later]] = [aboutGroup(data, g, ''), both.filter(hasUnits)];
    return later ? { kind: 'lifetimes', ...about, halves: [earlier, later] } : about;
  });
}

export function seriesOf(source: Source, data: Data, markers: number[]): Found[] {
  if (data.kind === 'numbers') return ofNumbers(source, data, markers);
  if (data.kind === 'categories') return ofRatings(source, data);
  if (data.kind === 'pairs') return [ofPairs(source, data)];
  return data.kind === 'events' ? ofEventsOrTheirGroups(source, data) : ofLifetimes(source, data);
}
