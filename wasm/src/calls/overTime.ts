import { boolean, type Checks, number, optional, record, sample } from '../checks.ts';
import type { Sample } from '../types.ts';

/** Kendall's τ-b, with its two-sided normal test. All are null if the values or the times are constant. */
export interface Drift {
  tau: number | null;
  z: number | null;
  pValue: number | null;
}

export interface Backtest {
  /** For each value, the closed interval that the earlier ones give it. null while those are too few. */
  from: ArrayLike<number | null>;
  to: ArrayLike<number | null>;
  /** How many values had an interval, and how many fell outside it. */
  tried: number;
  missed: number;
  /** The mean number of misses for exchangeable values. Ties make it smaller. */
  expected: number;
}

export interface OverTimeCalls {
  /** Whether the values rise or fall with their `times`, or else with their positions. */
  drift(args: { data: Sample; times?: Sample }): Drift;
  /** Sets each value against the central interval that the earlier ones give it, at a lower probability of `level`. */
  backtest(args: {
    data: Sample;
    level: number;
    /** Ascending. Values of one time all get the interval of the earlier times. */
    times?: Sample;
    /** Gives the ends as Float64Array and not as arrays, with infinities for null. */
    typed?: boolean;
  }): Backtest;
}

const series = { data: sample(), times: optional(sample()) };

export const overTimeChecks: Checks<OverTimeCalls> = {
  drift: record(series),
  backtest: record({ ...series, level: number, typed: optional(boolean) }),
};
