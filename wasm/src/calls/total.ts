import { boolean, type Checks, finite, number, optional, record, sample, whole } from '../checks.ts';
import { limits } from '../limits.ts';
import type { Bounds, Sample } from '../types.ts';

export interface TotalQuestion {
  data: Sample;
  m: number;
  /** The totals to ask about. They and the data are compared as the decimals typed. */
  atMost: Sample;
  /** The least and the greatest possible value, which must hold the data. Default infinite. */
  least?: number;
  most?: number;
  /** Makes `atMost` and `ranges` those of the mean. */
  mean?: boolean;
  /** A lower probability for each entry of `ranges`. */
  levels?: Sample;
  /** -Infinity in the data has some size from `least` to this detection limit. Default the least finite value. */
  measuredFrom?: number;
  /** Likewise for Infinity, up to `most`. */
  measuredTo?: number;
}

/** Three statements about the total, each with at least the lower probability asked. An end may be infinite. */
export interface TotalRange {
  /** It is from one to the other, ends included. Each side takes half of the risk. */
  from: number;
  to: number;
  atLeast: number;
  atMost: number;
}

export interface FutureTotal {
  /** That the total is at most each entry of `atMost`. The next three lists follow the same entries. */
  at: Bounds[];
  below: Bounds[];
  atLeast: Bounds[];
  above: Bounds[];
  ranges: TotalRange[];
  /** If false, there is a `grid` or there are `orderings`. */
  exact: boolean;
  /** The data were rounded outward to multiples of this. Bounds are then certain, and too wide by at most `widening`. */
  grid?: number;
  widening?: number;
  /** So many orderings were sampled, from a fixed seed. The standard error of a bound is at most `standardError`. */
  orderings?: number;
  standardError?: number;
}

export interface TotalCalls {
  /** The total, or the mean, of the next m values. */
  futureTotal(args: TotalQuestion): FutureTotal;
}

export const totalChecks: Checks<TotalCalls> = {
  futureTotal: record({
    m: whole(limits.summedValues),
    data: sample(),
    atMost: sample(limits.sweepSteps),
    least: optional(number),
    most: optional(number),
    mean: optional(boolean),
    levels: optional(sample(limits.grid)),
    measuredFrom: optional(finite),
    measuredTo: optional(finite),
  }),
};
