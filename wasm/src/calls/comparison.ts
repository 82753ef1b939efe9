import {
  boolean,
  type Check,
  type Checks,
  count,
  counts,
  futureSize,
  list,
  number,
  oneOf,
  optional,
  perGroup,
  ranks,
  record,
  whole,
  wholes,
  withGroups,
  withSamples,
} from '../checks.ts';
import { limits } from '../limits.ts';
import type { Bounds, Columns, Estimate, FutureCounts, Ranks, Sample, Wholes } from '../types.ts';
import { type LifetimeGroups, withLifetimes } from './lifetimes.ts';

export interface Trials {
  /** Trials with a known outcome. */
  trials: number;
  successes: number;
  /** Further trials, any number of which may have been successes. */
  missing?: number;
}

export interface Orientation {
  /** Default 'largest'. */
  best?: 'largest' | 'smallest';
}

export interface OrdinalData extends Orientation, Ranks {
  groups: readonly Wholes[];
  /** Default true; false lets a draw count. */
  strict?: boolean;
}

export interface ProportionsData extends Orientation {
  groups: readonly Trials[];
  m: number;
  strict?: boolean;
}

export interface OrderStatisticsData extends Orientation {
  groups: readonly Sample[];
  /** One number for all groups, or one for each; the same for `r`. */
  m: number | Wholes;
  r: number | Wholes;
}

export type LifetimesData = LifetimeGroups & Orientation & Ranks;

export type Contest =
  | ({ kind: 'ordinal' } & OrdinalData)
  | ({ kind: 'proportions' } & ProportionsData)
  | ({ kind: 'orderStatistics' } & OrderStatisticsData)
  | ({ kind: 'lifetimes' } & LifetimesData);

export interface SubsetEvent {
  /** Every group of the subset beats all others (default), or at least one of them does. */
  event?: 'allBest' | 'containsBest';
}

/** `empirical` is there for ordered categories with m = 1. */
export type Comparison = Bounds & { empirical?: number };

export interface Selection {
  /** null if none of the sizes searched reaches the level. */
  selected: { subset: number[]; probability: Comparison } | null;
  searchedToSize: number;
  /** False if the budget ended the search, which can happen beyond 20 groups. */
  complete: boolean;
}

type OfSubset = SubsetEvent & { subset: Wholes };

export interface ComparisonCalls {
  /** The next observation falls in one of `categories`. */
  ordinalEvent(args: { counts: Wholes; categories: Wholes }): Estimate;
  /** How many of the next m fall in one of `categories`. */
  ordinalCount(args: { counts: Wholes; categories: Wholes; m: number; level?: number }): FutureCounts;
  /** The number of successes in the next m trials is one of `outcomes`. */
  bernoulli(args: Trials & { m: number; outcomes: Wholes }): Bounds;
  /** At most y successes in the next m trials, for y from 0 to m. */
  bernoulliDistribution(args: Trials & { m: number }): Columns<Bounds>;
  compareOrdinal(args: OrdinalData & OfSubset & { m?: never }): Estimate;
  compareOrdinal(args: OrdinalData & OfSubset): Comparison;
  compareProportions(args: ProportionsData & OfSubset): Bounds;
  compareOrderStatistics(args: OrderStatisticsData & OfSubset): Bounds;
  /** `curve` is the answer had the study stopped at time 0, and at each failure time. */
  compareLifetimes(args: LifetimesData & OfSubset): Bounds & { curve: Columns<Bounds & { time: number }> };
  /** Each group beats all the others. */
  compareEach(args: Contest): { groups: Comparison[] };
  /** `pairs[a][b]`: group a beats group b; null where a = b. */
  comparePairs(args: Contest): { pairs: (Comparison | null)[][] };
  /** Every subset, by size. Bit g of a mask is set if group g is in it. */
  compareSubsets(args: Contest & SubsetEvent): Columns<Comparison> & { masks: Float64Array };
  /** The smallest subset whose lower probability reaches `level`, or with `by: 'upper'` whose upper one does. */
  selectSubset(args: Contest & SubsetEvent & { level: number; by?: keyof Bounds; budget?: number }): Selection;
  /** For each step's ranks, the result for `subset`, or without one the result for each group. */
  sweepOrderStatistics(
    args: Omit<OrderStatisticsData, 'r'> & Partial<OfSubset> & { steps: readonly { r: number | Wholes }[] },
  ): { probabilities: Bounds[][] };
}

type Fields = Record<string, Check>;

const trials = { trials: count, successes: count, missing: optional(count) };
const best = optional(oneOf('largest', 'smallest'));
const strict = optional(boolean);
const event = optional(oneOf('allBest', 'containsBest'));
const subset = wholes(limits.comparedGroups, limits.comparedGroups);
const categories = wholes(limits.categories, limits.categories);

const contests = {
  ordinal: (more: Fields) =>
    withSamples(['groups'], { groups: list(counts, limits.comparedGroups), best, strict, ...ranks, ...more }),
  proportions: (more: Fields) =>
    record({ groups: list(record(trials), limits.comparedGroups), m: futureSize, best, strict, ...more }),
  orderStatistics: (more: Fields) => withGroups(limits.comparedGroups, { m: perGroup, r: perGroup, best, ...more }),
  lifetimes: (more: Fields) => withLifetimes({ best, ...ranks, ...more }),
};

const anyContest =
  (more: Fields): Check =>
  (value, path) => {
    const kind = oneOf(...Object.keys(contests));
    const chosen = kind((value as { kind?: unknown } | undefined)?.kind, 'kind') as keyof typeof contests;
    return contests[chosen]({ kind, ...more })(value, path);
  };

export const comparisonChecks: Checks<ComparisonCalls> = {
  ordinalEvent: record({ counts, categories }),
  ordinalCount: record({ counts, categories, m: futureSize, level: optional(number) }),
  bernoulli: record({ ...trials, m: futureSize, outcomes: wholes(limits.futureValues, limits.futureValues + 1) }),
  bernoulliDistribution: record({ ...trials, m: futureSize }),
  compareOrdinal: contests.ordinal({ subset, event }),
  compareProportions: contests.proportions({ subset, event }),
  compareOrderStatistics: contests.orderStatistics({ subset, event }),
  compareLifetimes: contests.lifetimes({ subset, event }),
  compareEach: anyContest({}),
  comparePairs: anyContest({}),
  compareSubsets: anyContest({ event }),
  selectSubset: anyContest({
    event,
    level: number,
    by: optional(oneOf('lower', 'upper')),
    budget: optional(whole(Number.MAX_SAFE_INTEGER)),
  }),
  sweepOrderStatistics: withGroups(limits.comparedGroups, {
    m: perGroup,
    steps: list(record({ r: perGroup }), limits.sweepSteps),
    subset: optional(subset),
    event,
    best,
  }),
};
