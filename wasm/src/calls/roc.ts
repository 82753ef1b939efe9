import {
  boolean,
  type Checks,
  counts,
  list,
  number,
  optional,
  record,
  sample,
  whole,
  withGroups,
  withSamples,
} from '../checks.ts';
import { limits } from '../limits.ts';
import type { Bounds, Columns, Estimate, Sample, Wholes } from '../types.ts';

export interface IndexOptions {
  /** Asks for `byEmpirical` and `byUpper`. */
  everyIndex?: boolean;
}

export interface Maximisers<Cutoff> {
  /** The first 100, in ascending order. */
  best: Cutoff[];
  bestCount: number;
}

/** `best` maximises the lower Youden index. */
export interface ByIndex<Cutoff> extends Maximisers<Cutoff> {
  byEmpirical?: Maximisers<Cutoff>;
  byUpper?: Maximisers<Cutoff>;
}

export interface RocOptions extends IndexOptions {
  /** The false positive fraction up to which `partialAuc` is taken. Default 1. */
  maxFpf?: number;
  /** Asks for `curves`, true to 1 / resolution. */
  resolution?: number;
  /** Asks for `table`. */
  table?: boolean;
  /** With `prevalence`, chooses the cut-off by cost: a false negative costs this many false positives. */
  costRatio?: number;
  prevalence?: number;
  /** Chooses the most specific cut-off whose lower sensitivity is at least this. */
  minSensitivity?: number;
  /** Chooses the most sensitive cut-off whose lower specificity is at least this. */
  minSpecificity?: number;
  /** The confidence level of `delong`. Default 0.95. */
  level?: number;
}

export interface Rates {
  tpf: Estimate;
  fpf: Estimate;
  specificity: Estimate;
  youden: Estimate;
}

/** Who is called positive, whatever the result. The rates of these two rules are precisely 1 or 0. */
export type Extreme = 'everybody' | 'nobody';

export interface RealCutoff extends Rates {
  cutoff: number;
  /** Only in `chosen`, where `cutoff` is then -Infinity for everybody and Infinity for nobody. */
  extreme?: Extreme;
}

export interface Polyline {
  fpf: number[];
  tpf: number[];
}

/** Every cut-off in ascending order. */
export interface CutoffTable {
  cutoff: Float64Array;
  truePositives: Float64Array;
  falsePositives: Float64Array;
  sensitivity: Columns<Estimate>;
  specificity: Columns<Estimate>;
  youden: Columns<Estimate>;
  /** 1 where the rule that was given, or else the Youden index, is at its best. An extreme has no row. */
  chosen: Float64Array;
}

/** A classical estimate with its confidence interval. */
export interface WaldInterval {
  estimate: number;
  standardError: number;
  from: number;
  to: number;
}

export interface RocResult<Cutoff> extends ByIndex<Cutoff> {
  auc: Estimate;
  empiricalAuc: Bounds;
  partialAuc: Estimate;
  /** The empirical partial area on McClish's scale, where chance is 0.5 and perfect is 1. null if `maxFpf` is 0. */
  standardisedPartialAuc: number | null;
  /** null unless both groups have two observations. */
  delong: WaldInterval | null;
  /** The first 100 that are best by the rule, if one was given. It weighs the two extremes too. */
  chosen?: Cutoff[];
  chosenCount?: number;
  extremes?: Record<Extreme, Rates & { chosen: boolean }>;
  curves?: Record<'lower' | 'empiricalLower' | 'empirical' | 'empiricalUpper' | 'upper', Polyline>;
  table?: CutoffTable;
}

export interface MarkerDifference {
  first: number;
  second: number;
  difference: WaldInterval;
  /** null, like the two-sided `pValue`, when the standard error is 0. */
  z: number | null;
  pValue: number | null;
  /** `pValue` after Holm's adjustment over all pairs, those without a p-value included. */
  holmPValue: number | null;
}

/** `heights[i][j]` holds between edges i and i + 1 of `p1`, and j and j + 1 of `p3`. */
export interface Surface {
  p1: number[];
  p3: number[];
  heights: number[][];
}

export interface Classification {
  cutoffs: number[];
  /** `counts[group][class]` */
  counts: number[][];
  correct: Estimate[];
  /** The sum of `correct`. */
  youden: Estimate;
  /** The groups whose class no value can fall in. */
  leftOut: number[];
}

export interface BestCutoffs extends ByIndex<Classification> {
  /** The best rule that leaves groups out, if its lower index beats that of `best` or `best` is empty. */
  leavingOut: Classification | null;
}

/** One row for each pair c1 < c2 of `cutoffs`, ascending by c1 and then by c2. */
export interface CutoffPairs {
  cutoffs: Float64Array;
  /** How many cut-offs there were before thinning. */
  cutoffCount: number;
  c1: Float64Array;
  c2: Float64Array;
  /** `correct[group]`: its next value falls in its own class. */
  correct: Columns<Estimate>[];
  youden: Columns<Estimate>;
}

export interface RocSurfaceResult extends BestCutoffs {
  /** The probability that the next three results are in order. */
  vus: Estimate;
  /** The volumes under the lower and upper surfaces. */
  envelopeVus: Bounds;
  surfaces?: Record<keyof Estimate, Surface>;
}

export interface RocCalls {
  /** Only the `auc` of `roc`, which is quicker for many small samples. */
  auc(args: { negative: Sample; positive: Sample }): Estimate;
  /** Two groups of real values. Above a `cutoff` is positive. */
  roc(args: { negative: Sample; positive: Sample } & RocOptions): RocResult<RealCutoff> & {
    /** The cut-off at the largest observation, which no rule prefers to nobody; null if that is Infinity. */
    aboveLargest: RealCutoff | null;
  };
  /**
   * Two groups of counts by category. At cut-off k, category k or higher is positive.
   * In `chosen`, 0 is everybody, and the number of categories is nobody.
   */
  rocOrdinal(args: { negative: Wholes; positive: Wholes } & RocOptions): RocResult<number> & { cutoffs: Rates[] };
  /** The classical DeLong test for each pair of markers, measured on the same subjects in the same order. */
  pairedDelong(args: { markers: readonly { negative: Sample; positive: Sample }[]; level?: number }): {
    pairs: MarkerDifference[];
  };
  /** Three groups, lowest first. `grid` asks for `surfaces` with at most that many cells a side. */
  rocSurface(args: { groups: readonly Sample[]; grid?: number } & IndexOptions): RocSurfaceResult;
  /** Three groups: the rates of every pair of cut-offs. `most` thins the cut-offs evenly to that many. */
  cutoffPairs(args: { groups: readonly Sample[]; most?: number }): CutoffPairs;
  /** The best ascending cut-offs for 2 to 12 groups. */
  orderedCutoffs(args: { groups: readonly Sample[] } & IndexOptions): BestCutoffs;
  /**
   * How given cut-offs, none below the one before, classify the groups. Two equal ones leave out the group between
   * them, and Infinity the groups above it. -Infinity leaves out those below it, unless it is an observation.
   */
  classify(args: { groups: readonly Sample[]; cutoffs: Sample }): Classification;
}

const everyIndex = optional(boolean);
const options = {
  everyIndex,
  maxFpf: optional(number),
  resolution: optional(whole(limits.resolution)),
  table: optional(boolean),
  costRatio: optional(number),
  prevalence: optional(number),
  minSensitivity: optional(number),
  minSpecificity: optional(number),
  level: optional(number),
};
const twoSamples = { negative: sample(), positive: sample() };

export const rocChecks: Checks<RocCalls> = {
  auc: withSamples(['negative', 'positive'], twoSamples),
  roc: withSamples(['negative', 'positive'], { ...twoSamples, ...options }),
  rocOrdinal: record({ negative: counts, positive: counts, ...options }),
  pairedDelong: withSamples(['markers'], {
    markers: list(record(twoSamples), limits.markers),
    level: optional(number),
  }),
  rocSurface: withGroups(limits.orderedGroups, { grid: optional(whole(limits.grid)), everyIndex }),
  cutoffPairs: withGroups(limits.orderedGroups, { most: optional(whole(limits.values)) }),
  orderedCutoffs: withGroups(limits.orderedGroups, { everyIndex }),
  classify: withGroups(limits.orderedGroups, { cutoffs: sample(limits.orderedGroups) }),
};
