import {
  boolean,
  type Check,
  type Checks,
  futureSize,
  list,
  number,
  optional,
  record,
  sample,
  whole,
  withSamples,
} from '../checks.ts';
import { limits } from '../limits.ts';
import type { Bounds, Columns, CountRange, Estimate, FutureCounts, Sample } from '../types.ts';
import type { ConfidenceInterval } from './diagnosis.ts';

/** Times are finite, and 0 or more. Either list may be empty, but not both. */
export interface Lifetimes {
  failures: Sample;
  /** The times at which the other units were last seen working. */
  censored?: Sample;
}

export interface LifetimeGroups {
  groups: readonly Lifetimes[];
  /** Every later time becomes a censoring at this one. */
  stop?: number;
}

/** The first row is time 0, and each holds from just after its time until the next. `empirical` is the Kaplan–Meier estimate. */
export type SurvivalCurve = Columns<Estimate & { time: number; atRisk: number; failures: number; censored: number }>;

/** The first time at which each column of the curve is at most 1 − p; null if it never is. */
export type Quantile = Record<keyof Estimate, number | null>;

export interface Survival {
  /** The probability that the next lifetime exceeds each time. */
  curve: SurvivalCurve;
  /** If asked for: the lower value at each row's own time, which the units censored then are known to outlast. */
  lowerAtRows: Float64Array;
  /** The probability at the times asked for. Past the last time, `empirical` is null unless it has reached 0. */
  at: (Bounds & { empirical: number | null })[];
  /** The classical interval of each such `empirical` (Greenwood, log–log); null where that is 0, 1 or null. */
  confidence: ({ from: number; to: number } | null)[];
  quantiles: Quantile[];
  /** The first times at which the two ends of `confidence` are at most 1 − p; null for an end that never is. */
  quantileIntervals: { from: number | null; to: number | null }[];
}

export interface LogRank {
  statistic: number;
  df: number;
  /** null where no failure could have fallen in another group. */
  p: number | null;
  observed: number[];
  expected: number[];
}

export interface HazardRatios {
  /** Each group's hazard over the reference's. null for the reference, and where the likelihood has no finite maximum. */
  ratios: (ConfidenceInterval | null)[];
  /** Where a ratio with no finite maximum tends. null for the reference, and for a group that has a ratio. */
  divergences: ('zero' | 'infinite' | 'undetermined' | null)[];
}

/** Past the last time, `empirical` and its `standardError` are null unless the Kaplan–Meier curve has reached 0. */
export interface EstimateWithError extends Bounds {
  empirical: number | null;
  standardError: number | null;
}

interface FailureModes {
  /** The failure times of each mode. */
  modes: readonly Sample[];
  censored?: Sample;
}

interface Readings {
  at?: Sample;
  /** Default [0.5]. */
  quantiles?: Sample;
  /** The Kaplan–Meier quantiles whose intervals are wanted. Default none. */
  quantileIntervals?: Sample;
  lowerAtRows?: boolean;
  /** The confidence of the classical intervals. Default 0.95. */
  level?: number;
}

export interface LifetimeCalls {
  /** For the r-th shortest of the next m, by default the next one. With m > 1 there is no `empirical`: its column is empty. */
  survival(args: Lifetimes & Readings & { m?: number; r?: number }): Survival;
  /** How many of the next m have failed at time `by` or earlier. */
  failureCount(args: Lifetimes & { m: number; by: number; level?: number }): FutureCounts;
  /** For each level, the `range` of `failureCount` at each of the ascending times `at`. */
  failureCountRanges(args: Lifetimes & { m: number; at: Sample; levels: Sample }): { ranges: Columns<CountRange>[] };
  /** `modes[j]`: the next unit fails from mode j. The rest is for failure from any mode. */
  competingRisks(args: FailureModes & Readings): Survival & { modes: Estimate[] };
  logRank(args: LifetimeGroups): LogRank;
  /** Each pair on its own two groups. `adjustedP` is Holm's, over the pairs that have a `p`. */
  logRankPairs(args: LifetimeGroups): {
    pairs: (LogRank & { first: number; second: number; adjustedP: number | null })[];
  };
  /** Cox's model with Efron's rule for ties, and Wald intervals. By default `reference` is 0 and `level` 0.95. */
  hazardRatios(args: LifetimeGroups & { reference?: number; level?: number }): HazardRatios;
  /** The expectation of the next lifetime, cut off at `horizon`: the area under each survival curve. */
  restrictedMean(args: Lifetimes & { horizon: number }): EstimateWithError;
  /** `modes[j][i]`: the next unit fails from mode j at `at[i]` or earlier. `empirical` is Aalen and Johansen's. */
  incidence(args: FailureModes & { at: Sample }): { modes: EstimateWithError[][] };
}

/** Each takes a pass over the curve. */
const MOST_INTERVALS = 100;
const MOST_LEVELS = 10;

const censored = optional(sample());
export const lifetimeFields = { failures: sample(), censored };
const failureModes = { modes: list(sample(), limits.comparedGroups), censored };
const points = optional(sample(limits.listItems));
const readings = {
  at: points,
  quantiles: points,
  quantileIntervals: optional(sample(MOST_INTERVALS)),
  lowerAtRows: optional(boolean),
  level: optional(number),
};

const withOneGroup = (fields: Record<string, Check>): Check =>
  withSamples(['failures', 'censored'], { ...lifetimeFields, ...fields });

/** Arguments with `groups` of lifetimes, and `stop`. */
export const withLifetimes = (fields: Record<string, Check> = {}): Check =>
  withSamples(['groups'], {
    groups: list(record(lifetimeFields), limits.comparedGroups),
    stop: optional(number),
    ...fields,
  });

export const lifetimeChecks: Checks<LifetimeCalls> = {
  survival: withOneGroup({ ...readings, m: optional(futureSize), r: optional(futureSize) }),
  failureCount: withOneGroup({ m: futureSize, by: number, level: optional(number) }),
  failureCountRanges: withOneGroup({ m: futureSize, at: sample(limits.listItems), levels: sample(MOST_LEVELS) }),
  competingRisks: withSamples(['modes', 'censored'], { ...failureModes, ...readings }),
  logRank: withLifetimes(),
  logRankPairs: withLifetimes(),
  hazardRatios: withLifetimes({ reference: optional(whole(limits.comparedGroups)), level: optional(number) }),
  restrictedMean: withOneGroup({ horizon: number }),
  incidence: withSamples(['modes', 'censored'], { ...failureModes, at: sample(limits.listItems) }),
};
