import {
  atMostInAll,
  type Check,
  type Checks,
  finite,
  number,
  oneOf,
  optional,
  record,
  refuse,
  sample,
  whole,
} from '../checks.ts';
import { limits } from '../limits.ts';
import type { Bounds, Sample } from '../types.ts';

export interface Tally {
  trials: number;
  successes: number;
}

interface Decided<Direction> {
  /** Default 'twoSided', whose p-value is twice the smaller tail. */
  alternative?: 'twoSided' | Direction;
  /** Above 0, and 0.5 at most. Default 0.05. */
  level?: number;
}

/** A test with its data. Those on `values` take `values - minus - centre` as the decimals typed, and drop zeros. */
export type RepeatedTest =
  | ({ test: 'binomial'; proportion?: number } & Tally & Decided<'above' | 'below'>)
  | ({ test: 'sign' | 'signedRank'; values: Sample; minus?: Sample; centre?: number } & Decided<
      'positive' | 'negative'
    >)
  | ({ test: 'rankSum'; x: Sample; y: Sample } & Decided<'yLarger' | 'xLarger'>)
  | ({ test: 'fisher'; x: Tally; y: Tally } & Decided<'yLarger' | 'xLarger'>);

/** A repeat rejects at or below `low`, and at or above `high`. A tail that is empty or not tested is null. */
export interface CriticalValues {
  low: number | null;
  high: number | null;
}

interface Counted {
  /** False where orderings were sampled, from a fixed seed. */
  exact: boolean;
  /** If so, how many, and the most that the standard error of a bound can be. */
  orderings?: number;
  standardError?: number;
  /** For 'sign' and 'signedRank'. */
  zeros?: number;
}

export interface Reproducibility extends Counted {
  statistic: number;
  /** Exact given the ties. Unless `exact`, it and `critical` come from the normal approximation. */
  p: number;
  rejected: boolean;
  /** That a repeat with the same sizes reaches the same decision. */
  probability: Bounds;
  /** If false but `exact`, the upper bound of rejecting and the lower of not rejecting are safe, but may be wide. */
  attained: boolean;
  /** Whether any data of these sizes would reject. */
  canReject: boolean;
  /** In a rank test, an x equals a y, or one value is minus another. That widens the bounds. */
  tied: boolean;
  /** Not for 'fisher', where they depend on the repeat's x. */
  critical?: CriticalValues;
  /** If rejected: on which side, and that the repeat rejects there. */
  direction?: Exclude<RepeatedTest['alternative'], 'twoSided'>;
  sameDirection?: Bounds;
  /** That the repeat rejects with a low statistic, with a high one, with either, or does not. */
  repeat: Record<'low' | 'high' | 'either' | 'neither', Bounds>;
}

export interface ReproducibilityCurve extends Counted {
  /** Values of the statistic, ascending, with the observed and the critical ones. Many are thinned. */
  at: number[];
  lower: number[];
  upper: number[];
  /** For count tests. */
  p?: number[];
  /** For 'fisher', those at x's observed count. */
  critical: CriticalValues;
}

export interface ReproducibilityCalls {
  reproducibility(args: RepeatedTest): Reproducibility;
  /**
   * For a count test, `probability` had each count been observed; for 'fisher' y's, with x's fixed.
   * For a rank test, that the repeat's statistic is at least each value.
   */
  reproducibilityCurve(args: RepeatedTest): ReproducibilityCurve;
}

const test = oneOf('binomial', 'sign', 'signedRank', 'rankSum', 'fisher');

const testOf = (data: Record<string, Check>, ...directions: string[]): Check =>
  record({ test, ...data, alternative: optional(oneOf('twoSided', ...directions)), level: optional(number) });

const tally = (most: number) => ({ trials: whole(most), successes: whole(most) });
const twoGroups = (group: Check): Check => testOf({ x: group, y: group }, 'yLarger', 'xLarger');
const signed = (most: number): Check =>
  testOf({ values: sample(most), minus: optional(sample(most)), centre: optional(finite) }, 'positive', 'negative');

const twoTallies = twoGroups(record(tally(limits.repeatedFisherTrials)));

const byTest: Record<RepeatedTest['test'], Check> = {
  binomial: testOf({ ...tally(limits.repeatedTrials), proportion: optional(number) }, 'above', 'below'),
  sign: signed(limits.repeatedTrials),
  signedRank: signed(limits.repeatedRanks),
  rankSum: atMostInAll(limits.repeatedRanks, ['x', 'y'], twoGroups(sample(limits.repeatedRanks))),
  fisher(value, path) {
    const { x, y, ...rest } = twoTallies(value, path) as Record<string, unknown>;
    return { ...rest, groups: [x, y] };
  },
};

const repeatedTest: Check = (value, path) => {
  if (typeof value !== 'object' || value === null) refuse(path, 'must be an object with test and its data');
  return byTest[test((value as RepeatedTest).test, 'test') as RepeatedTest['test']](value, path);
};

export const reproducibilityChecks: Checks<ReproducibilityCalls> = {
  reproducibility: repeatedTest,
  reproducibilityCurve: repeatedTest,
};
