import { bisectLeft } from 'd3-array';
import type { Survival, SurvivalCurve } from '../../../wasm/src/index.ts';
import { type Fact, factOf } from '../../blocks/types.ts';
import type { Lives } from '../../data/dataset.ts';
import { ci } from '../../ui/format.ts';
import type { Next } from '../nextM.ts';
import type { Engine } from '../types.ts';
import { asTime, quantileIn, timeIn } from './times.ts';

export const KAPLAN_MEIER = 'Kaplan–Meier';

export const MEDIAN_METHOD = `The classical curve is that of Kaplan and Meier (1958), with Greenwood’s interval on the log–log scale, and the interval of its median is that of Brookmeyer and Crowley (1982).`;

/** That of R's survival package. */
const TOLERANCE = 1.5e-8;

/** `first` is when Kaplan–Meier is down to 1 − p. Where it rests exactly there, R takes the middle of that step. */
export function classicalQuantile({ time, empirical }: SurvivalCurve, p: number, first: number | null): number | null {
  if (first === null) return null;
  let row = bisectLeft(time, first);
  // The first row is time 0, and one that follows may be too.
  if (time[row + 1] === first) row++;
  const level = empirical[row];
  if (Math.abs(level - (1 - p)) > TOLERANCE) return first;
  while (empirical[row] === level) row++;
  return row < time.length ? (first + time[row]) / 2 : first;
}

const medianOf = ({ curve }: Survival, first: number | null): number | null => classicalQuantile(curve, 0.5, first);

/** "103 (54 to 126)", of a result whose one `quantileIntervals` is that of the median. */
export function classicalMedian(found: Survival, first: number | null): string {
  const written = (time: number | null): string => (time === null ? 'not reached' : asTime(time));
  const [median, [{ from, to }]] = [written(medianOf(found, first)), found.quantileIntervals];
  return from === null ? median : `${median} (${written(from)} to ${written(to)})`;
}

/** Side by side, so that the narrow range for the next lifetime is not taken for a confidence interval. */
export const medianFact = (data: Lives, group: number, found: Survival, { m }: Next): Fact =>
  factOf(`Median in ${data.names[group]}`, {
    // Beside an answer about m lifetimes, that range would be taken for theirs.
    ...(m === 1 && { 'NPI range': quantileIn(data, found.quantiles[1]) }),
    [`${KAPLAN_MEIER} (${ci()})`]: classicalMedian(found, found.quantiles[1].empirical),
  });

export const FOLLOW_UP = 'Median follow-up';

/** The Kaplan–Meier median with failures and censorings exchanged, for these groups together. */
export async function medianFollowUp(npi: Engine, data: Lives, groups: number[]): Promise<number | null> {
  const joined = (kind: keyof Lives['groups'][number]): Float64Array => {
    const all = new Float64Array(groups.reduce((size, g) => size + data.groups[g][kind].length, 0));
    let at = 0;
    for (const g of groups) {
      all.set(data.groups[g][kind], at);
      at += data.groups[g][kind].length;
    }
    return all;
  };
  const found = await npi.survival({ failures: joined('censored'), censored: joined('failures') });
  return medianOf(found, found.quantiles[0].empirical);
}

export const reached = (data: Lives, time: number | null): string =>
  time === null ? 'not reached' : timeIn(data, time);
