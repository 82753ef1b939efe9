import {
  type Check,
  type Checks,
  list,
  optional,
  pair,
  ranks,
  record,
  sample,
  whole,
  withGroups,
  withSamples,
} from '../checks.ts';
import { limits } from '../limits.ts';
import type { Bounds, Estimate, ExactCounts, Ranks, Sample } from '../types.ts';
import { type Lifetimes, lifetimeFields } from './lifetimes.ts';

export interface OrderingResult {
  /** When `exact` is false, the safe ends of `range`. */
  probability: Estimate;
  exact: boolean;
  /** Whether two groups share a value. */
  tied: boolean;
  /** Where the true lower and the true upper probability are certain to lie. */
  range: Record<keyof Bounds, { from: number; to: number }>;
  /** `probability` as fractions. */
  counts: ExactCounts;
  /** The probability if all groups were alike. */
  chance: number;
}

/** With m > 1 or censoring there is no `empirical` and no `counts`, and `exact` means to within 1e-9 of the value. */
export interface GeneralOrderingResult extends Omit<OrderingResult, 'probability' | 'counts' | 'chance'> {
  probability: Bounds & { empirical?: number };
  counts?: ExactCounts;
  /** null unless all groups have the same m and r. */
  chance: number | null;
}

export interface OrderingBoundsResult {
  outer: Bounds;
  inner: Bounds;
  algorithmA: Bounds;
  algorithmB: Bounds;
  /** False if the budget ran out, so that Algorithm B may have missed its best placement. */
  algorithmBComplete: boolean;
  perfect: { outer: Bounds; inner: Bounds };
}

export interface SubInterval {
  from: number;
  to: number;
  /** The middle group's interval that holds it. */
  interval: number;
  /** K: masses of the first group to the left times masses of the last to the right. */
  tuples: number;
  optimal: boolean;
}

export interface RankTests {
  kruskalWallis: { statistic: number; degreesOfFreedom: number; pValue: number } | null;
  /** One-sided, for values that rise with the group's index. */
  jonckheereTerpstra: { statistic: number; z: number; pValue: number } | null;
}

export interface Description {
  lowerQuartile: number;
  median: number;
  upperQuartile: number;
  /** Ascending: every value, or `points` evenly ranked ones from the smallest to the largest. */
  points: Float64Array;
}

interface Groups {
  groups: readonly Sample[];
}

interface Order {
  relations?: readonly (readonly [number, number])[];
  budget?: number;
}

export interface OrderingCalls {
  /**
   * The next values satisfy every relation [a, b], "a is below b"; by default 0 < 1 < ….
   * `budget` caps the arithmetic steps of the search on each side.
   */
  ordering(args: Groups & Order & { m?: never }): OrderingResult;
  /** The same for the r-th smallest of the next m in each group. A group may be censored lifetimes. */
  ordering(args: { groups: readonly (Sample | Lifetimes)[] } & Order & Ranks): GeneralOrderingResult;
  /** The published bounds and heuristics for 0 < 1 < …. */
  orderingBounds(args: Groups & { budget?: number }): OrderingBoundsResult;
  /** For three groups, every sub-interval in which a mass of the middle group can lie. */
  orderingProfile(args: Groups): Record<keyof Bounds, SubInterval[]>;
  /** Every order of up to 7 groups with its outer bounds, from the largest empirical value. */
  rankOrderings(args: Groups): { orderings: { order: number[]; outer: Estimate }[] };
  /** Classical tests with tie corrections and large-sample p-values; null if all values are equal. */
  rankTests(args: Groups): RankTests;
  describe(args: { data: Sample; points: number }): Description;
}

const budget = optional(whole(Number.MAX_SAFE_INTEGER));
const group = whole(limits.listItems);

const orderedGroup: Check = (value, path) =>
  typeof value === 'object' && value !== null && !('length' in value)
    ? { ...(record(lifetimeFields)(value, path) as Lifetimes), timed: true }
    : { failures: sample()(value, path) };

export const orderingChecks: Checks<OrderingCalls> = {
  ordering: withSamples(['groups'], {
    groups: list(orderedGroup, limits.orderedGroups),
    ...ranks,
    relations: optional(list(pair(group, group), limits.listItems)),
    budget,
  }),
  orderingBounds: withGroups(limits.orderedGroups, { budget }),
  orderingProfile: withGroups(limits.orderedGroups),
  rankOrderings: withGroups(limits.orderedGroups),
  rankTests: withGroups(limits.orderedGroups),
  describe: record({ data: sample(), points: whole(limits.values) }),
};
