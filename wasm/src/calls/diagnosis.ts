import {
  atMostInAll,
  boolean,
  type Check,
  type Checks,
  count,
  finite,
  futureSize,
  list,
  number,
  oneOrList,
  optional,
  pair,
  record,
  refuse,
  sample,
  whole,
  wholes,
  withGroups,
  withSamples,
} from '../checks.ts';
import { limits } from '../limits.ts';
import type { Bounds, Columns, Estimate, Sample, Wholes } from '../types.ts';

export interface TestTable {
  truePositives: number;
  falseNegatives: number;
  falsePositives: number;
  trueNegatives: number;
}

/** A classical estimate with its confidence interval. Here and below, null stands for a division by 0. */
export interface ConfidenceInterval<Value = number> {
  estimate: Value;
  from: Value;
  to: Value;
}

export interface RatioInterval extends ConfidenceInterval<number | null> {
  from: number;
  /** A half was added to each cell for the interval, but not for `estimate`. */
  corrected: boolean;
}

/** `empirical` is null if nobody had that result. */
export interface PredictiveValue extends Bounds {
  empirical: number | null;
}

/** A null `upper` is infinite. A null `empirical` is infinite too, or 0 / 0 if `lower` is 0. */
export interface RatioEstimate {
  lower: number;
  upper: number | null;
  empirical: number | null;
}

type Figures<Rate, Predictive, Ratio> = Record<'sensitivity' | 'specificity' | 'accuracy', Rate> &
  Record<'ppv' | 'npv', Predictive> &
  Record<'positiveLikelihoodRatio' | 'negativeLikelihoodRatio' | 'oddsRatio', Ratio>;

export interface TestAccuracy extends Figures<Estimate, PredictiveValue, RatioEstimate> {
  counts: TestTable;
  classical: Figures<ConfidenceInterval, ConfidenceInterval<number | null>, RatioInterval>;
}

export interface AccuracyOptions {
  /** The predictive values and the accuracy then hold for this prevalence, and not for the study's. */
  prevalence?: number;
  /** The confidence of the classical intervals. Default 0.95. */
  level?: number;
}

/** The first group against the second. */
export interface TwoProportions {
  rates: ConfidenceInterval[];
  difference: ConfidenceInterval;
  riskRatio: RatioInterval;
  oddsRatio: RatioInterval;
  /** Two-sided. */
  fisherP: number;
}

/** The nulls stand where all trials succeeded, or none did. */
export interface RateTests {
  /** Pearson's test that the rates are equal, with no continuity correction. */
  chiSquare: { statistic: number; df: number; pValue: number | null };
  /** Cochran and Armitage's test, two-sided. `z` is positive if the rates rise with the scores. */
  trend: { z: number | null; pValue: number | null };
  /** The least number of successes or failures that a group expects at the common rate. Below 5, both tests are rough. */
  smallestExpected: number;
}

/** The numbers of pairs, by which of their two members succeeded. */
export interface PairedTable {
  both: number;
  firstOnly: number;
  secondOnly: number;
  neither: number;
}

export interface FutureClassification {
  cutoffs: number[];
  /** How many of each group's observations are in its own class. */
  correct: number[];
  /** Each group meets its target. */
  groups: Bounds[];
  /** All groups do. */
  probability: Bounds;
}

export interface FutureCutoffs {
  /** How many of each group's future patients must be classed correctly. */
  needed: number[];
  /** `best` holds the first 100 in ascending order, and `bestCount` stops at 101. None if all have probability 0. */
  byLower: { best: FutureClassification[]; bestCount: number };
  byUpper: FutureCutoffs['byLower'];
  /** For the `cutoffs` that were given. */
  at?: FutureClassification;
  /** The probability at every cut-off, ascending. */
  table?: Columns<Bounds> & { cutoff: Float64Array };
}

export type TestComparison = Record<'firstBetter' | 'firstAtLeast' | 'secondBetter' | 'secondAtLeast', Bounds>;

export interface Combination {
  /** For the markers scaled from 0 to 1. Their absolute values add up to 1. */
  weights: number[];
  /** For the raw values. */
  coefficients: number[];
  /** `scores[group][row]`: the sum of coefficient × value, with the order and ties that gave `probability`. */
  scores: Float64Array[];
  /** The next scores ascend with the groups. It is optimistic, as the weights were fitted to the same data. */
  probability: Estimate;
  /** The same for each marker by itself. */
  alone: Estimate[];
  /** The empirical value on held-out rows. null, with 0 `folds`, if a group has one row. */
  crossValidated: number | null;
  folds: number;
  /** No allowed weights have a larger lower probability. */
  exact: boolean;
}

export interface DiagnosisCalls {
  /** A yes/no test, or a marker that is positive above `cutoff`. */
  testAccuracy(
    args: (TestTable | { negative: Sample; positive: Sample; cutoff: number }) & AccuracyOptions,
  ): TestAccuracy;
  /** The classical comparison of two rates. */
  twoProportions(args: { groups: readonly { trials: number; successes: number }[]; level?: number }): TwoProportions;
  /** The classical tests of two or more rates. `scores` place the groups for the trend, by default at 0, 1, 2 and so on. */
  compareRates(args: { groups: readonly { trials: number; successes: number }[]; scores?: Sample }): RateTests;
  /** McNemar's exact test, two-sided. */
  pairedRates(args: PairedTable): { pValue: number };
  /** In each of two or three ascending groups, at least its target share of the next m is classed correctly. */
  futureCutoffs(args: {
    groups: readonly Sample[];
    m: number | Wholes;
    targets: Sample;
    cutoffs?: Sample;
    /** For two groups, asks for `table`. */
    table?: boolean;
  }): FutureCutoffs;
  /**
   * Two tests, taken as independent, by their weighted numbers of correct results on future patients.
   * `m` and `weights` are for [negatives, positives]; one `m` serves both.
   */
  compareTests(args: { tests: readonly TestTable[]; m: number | Wholes; weights?: Wholes }): TestComparison;
  /** `markers[k][g]` is marker k in group g, of two or three ascending groups. `anySign` allows negative weights. */
  combineMarkers(args: { markers: readonly (readonly Sample[])[]; anySign?: boolean }): Combination;
}

const level = optional(number);
const table = { truePositives: count, falseNegatives: count, falsePositives: count, trueNegatives: count };
const samples = { negative: sample(), positive: sample(), cutoff: number };
const accuracyOptions = { prevalence: optional(number), level };

const tableOrSamples: Check = (value, path) => {
  const given = (fields: object) =>
    Object.keys(fields).find((key) => (value as Record<string, unknown> | undefined)?.[key] !== undefined);
  const [cell, sampled] = [given(table), given(samples)];
  if (cell && sampled) refuse(sampled, `cannot go with ${cell}; give a table's four counts, or samples and a cutoff`);
  // The other form's keys stay known, so that a misspelt key is answered with both forms.
  const unused = Object.fromEntries(Object.keys(sampled ? table : samples).map((key) => [key, optional(number)]));
  return record({ ...(sampled ? samples : table), ...unused, ...accuracyOptions })(value, path);
};

const two =
  (check: Check): Check =>
  (value, path) =>
    Array.isArray(value) && value.length === 2 ? list(check, 2)(value, path) : refuse(path, 'must be a list of two');

const finites: Check = (value, path) => Float64Array.from(list(finite, limits.orderedGroups)(value, path) as number[]);
const marker: Check = (value, path) => ({ groups: list(sample(), limits.orderedGroups)(value, path) });
const patients = whole(limits.comparedPatients);
const tally = record({ trials: count, successes: count });
const differing = whole(limits.differingPairs);
const weight = whole(limits.resultWeight);

export const diagnosisChecks: Checks<DiagnosisCalls> = {
  testAccuracy: atMostInAll(limits.values, ['negative', 'positive'], tableOrSamples),
  twoProportions: record({ groups: two(tally), level }),
  compareRates: record({ groups: list(tally, limits.comparedGroups), scores: optional(sample(limits.comparedGroups)) }),
  pairedRates: record({ both: count, firstOnly: differing, secondOnly: differing, neither: count }),
  futureCutoffs: withGroups(limits.orderedGroups, {
    m: oneOrList(futureSize, wholes(limits.futureValues, limits.orderedGroups)),
    targets: finites,
    cutoffs: optional(finites),
    table: optional(boolean),
  }),
  compareTests: record({
    tests: two(record(table)),
    m: oneOrList(patients, pair(patients, patients)),
    weights: optional(pair(weight, weight)),
  }),
  combineMarkers: withSamples(['markers'], {
    markers: list(marker, limits.combinedMarkers),
    anySign: optional(boolean),
  }),
};
