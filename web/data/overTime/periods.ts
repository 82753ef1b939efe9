import { bisectLeft, bisectRight } from 'd3-array';
import type { Period } from './timeline.ts';

/** A period, with the index of its first entry and that after its last. */
export interface Stretch extends Period {
  start: number;
  end: number;
}

/** The index at which each different time starts, unless they are more than `most`. */
function startsOfTimes(times: Float64Array, most: number): number[] | undefined {
  const starts: number[] = [];
  for (let start = 0; start < times.length; start = bisectRight(times, times[start]))
    if (starts.push(start) > most) return undefined;
  return starts;
}

function nearestStart(times: Float64Array, place: number): number {
  const time = times[Math.floor(place)];
  const [before, after] = [bisectLeft(times, time), bisectRight(times, time)];
  return before > 0 && (after === times.length || place - before <= after - place) ? before : after;
}

/** Cuts ascending times into at most so many periods of about equal size. No time is in two. */
export function periodsOf(times: Float64Array, most: number): Stretch[] {
  const even = (): number[] =>
    Array.from({ length: most }, (_, k) => (k === 0 ? 0 : nearestStart(times, (k * times.length) / most)));
  const starts = startsOfTimes(times, most) ?? [...new Set(even())];
  return starts.map((start, k) => {
    const end = starts[k + 1] ?? times.length;
    return { start, end, from: times[start], to: times[end - 1] };
  });
}

const TRIALS_IN_A_PERIOD = 20;

/** How many periods suit so many yes/no results. */
export const periodCount = (trials: number): number =>
  Math.max(4, Math.min(24, Math.floor(trials / TRIALS_IN_A_PERIOD)));
