import { greatest } from 'd3-array';
import { rounded } from '../../../wasm/src/table/values/numbers.ts';
import type { Data, Lives } from '../../data/dataset.ts';
import type { LifeSeries, ValueSeries } from '../../data/overTime/timeline.ts';
import { inUnit, limitAt, measurement, outOf, percentage } from '../../ui/format.ts';
import { timeIn } from '../lifetimes/times.ts';
import type { Engine } from '../types.ts';
import { countWhere, describeHalves, type Tested } from './tests.ts';

/** One figure for the earlier and for the later half, in the data's own words. */
export interface Size {
  /** "median", "share above 5 mg/L" */
  measure: string;
  halves: string[];
}

const share = (part: number, whole: number): string => `${percentage(part / whole)} (${outOf(part, whole)})`;

export const valueText = ({ categories, limits, unit }: ValueSeries, value: number): string =>
  categories?.[value] ?? inUnit(limitAt(value, limits) ?? measurement(rounded(value)), unit);

/** The medians. Where those hide the drift, as they do among ties, the share above the value that shows it best. */
async function ofValues(npi: Engine, series: ValueSeries, rising: boolean): Promise<Size> {
  const [earlier, later] = await describeHalves(npi, series);
  const sign = rising ? 1 : -1;
  const medians = { measure: 'median', halves: [earlier, later].map(({ median }) => valueText(series, median)) };
  if (!series.rated && sign * (later.median - earlier.median) > 0) return medians;
  const above = (values: ArrayLike<number>, limit: number): number => countWhere(values, (value) => value > limit);
  const gain = (limit: number): number =>
    sign * (above(later.points, limit) / later.points.length - above(earlier.points, limit) / earlier.points.length);
  const limit = greatest([...earlier.points, ...later.points], gain) as number;
  const hasTies = new Set(earlier.points).size < earlier.points.length;
  if (!series.rated && !hasTies) return medians;
  const next = series.categories?.[limit + 1];
  return {
    measure: next ? `share in “${next}” or higher` : `share above ${valueText(series, limit)}`,
    halves: series.halves.map(({ values }) => share(above(values, limit), values.length)),
  };
}

/** Kaplan and Meier's estimate at a time that both halves reach: their middle failure, or the end of the shorter. */
async function ofLifetimes(npi: Engine, { halves }: LifeSeries, data: Lives): Promise<Size> {
  const curves = await Promise.all(halves.map(async ({ units }) => (await npi.survival(units)).curve));
  const ends = curves.map(({ time, empirical }) => (empirical.at(-1) === 0 ? Infinity : (time.at(-1) as number)));
  const middles = curves.map(({ time, empirical }) => {
    const halfway = (1 + (empirical.at(-1) as number)) / 2;
    return halfway < 1 ? time[empirical.findIndex((value) => value <= halfway)] : Infinity;
  });
  const longest = Math.max(...curves.map(({ time }) => time.at(-1) as number));
  const finite = middles.filter(Number.isFinite);
  const at = Math.min(finite.length > 0 ? Math.max(...finite) : longest, ...ends);
  return {
    measure: `Kaplan–Meier survival at ${data.unit ? '' : 'time '}${timeIn(data, at)}`,
    halves: curves.map(({ time, empirical }) => percentage(empirical[time.findLastIndex((each) => each <= at)])),
  };
}

export async function sizeOf(npi: Engine, { series, rising }: Tested, data: Data): Promise<Size> {
  if (series.kind === 'values') return ofValues(npi, series, rising);
  if (series.kind === 'lifetimes') return ofLifetimes(npi, series, data as Lives);
  return { measure: 'rate', halves: series.halves.map(({ successes, trials }) => share(successes, trials)) };
}
