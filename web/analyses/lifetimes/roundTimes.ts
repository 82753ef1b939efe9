import { bisectLeft, max, range, sum, tickStep } from 'd3-array';
import type { Survival } from '../../../wasm/src/index.ts';
import { rounded } from '../../../wasm/src/table/values/numbers.ts';
import { MOST_ROWS } from '../../blocks/export/excerpt.ts';
import type { ExcerptSize } from '../../blocks/types.ts';

/** Fewer would not show the shape of a curve, however many groups share the rows. */
const FEWEST_STEPS = 4;

/** A row of a life table. `failures` and `censored` are those since the row before. */
export type Reading = Record<
  'group' | 'time' | 'atRisk' | 'failures' | 'censored' | 'lower' | 'empirical' | 'upper',
  number
>;

function readingsOf({ curve, lowerAtRows }: Survival, group: number, step: number): Reading[] {
  const last = curve.time[curve.time.length - 1];
  const times = range(Math.ceil(last / step)).map((i) => rounded(i * step));
  let counted = 0;
  return [...times.filter((time) => time < last), last].map((time) => {
    const next = bisectLeft(curve.time, time);
    const isOwnRow = curve.time[next] === time;
    const row = isOwnRow ? next : next - 1;
    const from = counted;
    counted = row + 1;
    return {
      group,
      time,
      atRisk: curve.atRisk[next],
      failures: sum(curve.failures.slice(from, counted)),
      censored: sum(curve.censored.slice(from, counted)),
      lower: isOwnRow ? lowerAtRows[row] : curve.lower[row],
      empirical: curve.empirical[row],
      upper: curve.upper[row],
    };
  });
}

/** Every group's curve at the same round times, and at its own last time, so that the counts add up to its size. */
export function atRoundTimes(all: Survival[], size: ExcerptSize): { step: number; readings: Reading[] } {
  const longest = max(all, ({ curve }) => curve.time[curve.time.length - 1]) || 1;
  const step =
    size.step !== undefined && longest / size.step <= MOST_ROWS
      ? size.step
      : tickStep(0, longest, Math.max(FEWEST_STEPS, size.rows / all.length - 1));
  return { step, readings: all.flatMap((survival, group) => readingsOf(survival, group, step)) };
}
