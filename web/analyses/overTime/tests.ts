import { greatest, sum } from 'd3-array';
import type { Lives } from '../../data/dataset.ts';
import type { LifeSeries, RateSeries, Series, ValueSeries } from '../../data/overTime/timeline.ts';
import type { Engine } from '../types.ts';
import { statistic } from './words.ts';

/** Drift is clear where its adjusted p-value is below this. */
export const CLEAR = 0.01;

/**
 * The tests rest on large-sample laws, which raise false alarms where the smaller half can expect very few of the
 * results that tell: failures, the rarer outcome, or values other than the median.
 */
const LEAST_EXPECTED = { values: 2.5, rates: 2.5, lifetimes: 5 };

interface Test {
  /** null where nothing varies. */
  p: number | null;
  /** Its name and statistic. */
  figure: string;
  rising: boolean;
  /** The number of results that tell. */
  telling: number;
  sizes: number[];
}

export interface Tested<Of extends Series = Series> extends Test {
  series: Of;
  /** By Bonferroni's rule, over the series that have a p-value. */
  adjusted: number | null;
  rough: boolean;
}

const SOME_POINTS = 41;

/** The median of each half, and some of its values at even steps of rank. */
export const describeHalves = (npi: Engine, { halves }: ValueSeries) =>
  Promise.all(halves.map(({ values }) => npi.describe({ data: values, points: SOME_POINTS })));

export function countWhere(values: ArrayLike<number>, holds: (value: number) => boolean): number {
  let count = 0;
  for (let i = 0; i < values.length; i++) if (holds(values[i])) count++;
  return count;
}

async function kendall(npi: Engine, series: ValueSeries): Promise<Test> {
  const { values, times, halves } = series;
  const [{ tau, pValue }, both] = await Promise.all([npi.drift({ data: values, times }), describeHalves(npi, series)]);
  const sizes = halves.map((half) => half.values.length);
  const { median } = both[sizes[0] < sizes[1] ? 1 : 0];
  return {
    p: pValue,
    figure: `Kendall’s τ = ${statistic(tau ?? 0)}`,
    rising: (tau ?? 0) > 0,
    telling: countWhere(values, (value) => value !== median),
    sizes,
  };
}

async function trend(npi: Engine, { periods, halves }: RateSeries): Promise<Test> {
  const found = await npi.compareRates({ groups: periods.map(({ trials, successes }) => ({ trials, successes })) });
  const sizes = halves.map(({ trials }) => trials);
  const successes = sum(halves, (half) => half.successes);
  return {
    p: found.trend.pValue,
    figure: `trend z = ${statistic(found.trend.z ?? 0)}`,
    rising: (found.trend.z ?? 0) > 0,
    telling: Math.min(successes, sum(sizes) - successes),
    sizes,
  };
}

export const unitsIn = ({ failures, censored }: Lives['groups'][number]): number => failures.length + censored.length;

async function logRank(npi: Engine, { halves }: LifeSeries): Promise<Test> {
  const {
    p,
    statistic: chiSquare,
    observed,
    expected,
  } = await npi.logRank({ groups: halves.map(({ units }) => units) });
  return {
    p,
    figure: `log-rank χ² = ${statistic(chiSquare)}`,
    rising: observed[1] < expected[1],
    telling: sum(observed),
    sizes: halves.map(({ units }) => unitsIn(units)),
  };
}

const testOf = (npi: Engine, series: Series): Promise<Test> =>
  series.kind === 'values' ? kendall(npi, series) : series.kind === 'rates' ? trend(npi, series) : logRank(npi, series);

export async function testAll(npi: Engine, all: Series[]): Promise<Tested[]> {
  const tests = await Promise.all(all.map((series) => testOf(npi, series)));
  const made = tests.filter(({ p }) => p !== null).length;
  return tests.map((test, k) => ({
    ...test,
    series: all[k],
    adjusted: test.p === null ? null : Math.min(1, made * test.p),
    rough: test.p !== null && (test.telling * Math.min(...test.sizes)) / sum(test.sizes) < LEAST_EXPECTED[all[k].kind],
  }));
}

export const isClear = ({ adjusted, rough }: Tested): boolean => adjusted !== null && adjusted < CLEAR && !rough;

export const clearest = (tests: Tested[]): Tested | undefined =>
  greatest(tests.filter(isClear), ({ p }) => -(p as number));
