const groups = [
  [1, 2, 4],
  [3, 4, 5],
  [2, 6, 7],
];
const counts = [
  [3, 1, 0],
  [1, 2, 2],
  [0, 1, 4],
];
const trials = [
  { trials: 9, successes: 2 },
  { trials: 7, successes: 5, missing: 1 },
  { trials: 0, successes: 0 },
];
const lifetimes = [{ failures: [1, 4], censored: [2] }, { failures: [3, 4, 5] }, { failures: [], censored: [2, 6] }];
const [data, other] = groups;
const twoRanks = { m: 5, r: 2, s: 4 };
const marker = { negative: data, positive: other };
const table = { truePositives: 9, falseNegatives: 1, falsePositives: 0, trueNegatives: 7 };

/** Good arguments for every call, with its options. */
export const goodArguments = {
  auc: marker,
  roc: { ...marker, maxFpf: 0.5, resolution: 50, table: true, costRatio: 2, prevalence: 0.2, everyIndex: true },
  rocOrdinal: {
    negative: counts[0],
    positive: counts[1],
    maxFpf: 0.5,
    resolution: 50,
    table: true,
    minSensitivity: 0.3,
  },
  pairedDelong: { markers: [marker, { negative: other, positive: groups[2] }] },
  rocSurface: { groups, grid: 3, everyIndex: true },
  cutoffPairs: { groups, most: 4 },
  orderedCutoffs: { groups, everyIndex: true },
  classify: { groups, cutoffs: [2, 5] },
  testAccuracy: { ...table, prevalence: 0.1, level: 0.9 },
  twoProportions: { groups: [trials[0], { trials: 7, successes: 0 }], level: 0.9 },
  futureCutoffs: { groups, m: [3, 4, 5], targets: [0.5, 0.2, 1], cutoffs: [2, 5] },
  compareTests: { tests: [table, { ...table, falsePositives: 2 }], m: [3, 4], weights: [1, 2] },
  combineMarkers: { markers: [groups, [other, data, groups[2]]], anySign: true },
  ordering: {
    groups,
    relations: [
      [0, 1],
      [1, 2],
    ],
    budget: 1e6,
  },
  orderingBounds: { groups, budget: 1e6 },
  orderingProfile: { groups },
  rankOrderings: { groups },
  rankTests: { groups },
  describe: { data, points: 3 },
  ordinalEvent: { counts: counts[0], categories: [0, 2] },
  bernoulli: { ...trials[1], m: 4, outcomes: [1, 3] },
  bernoulliDistribution: { ...trials[1], m: 4 },
  compareOrdinal: { groups: counts, subset: [0, 2], event: 'containsBest', best: 'smallest', strict: false },
  compareProportions: { groups: trials, m: 6, subset: [1], strict: true },
  compareOrderStatistics: { groups, m: 5, r: [1, 2, 3], subset: [1, 2] },
  compareLifetimes: { groups: lifetimes, subset: [0, 2], event: 'containsBest', best: 'smallest', stop: 4 },
  compareEach: { kind: 'ordinal', groups: counts },
  comparePairs: { kind: 'proportions', groups: trials, m: 3 },
  compareSubsets: { kind: 'orderStatistics', groups, m: 3, r: 2, event: 'allBest' },
  selectSubset: { kind: 'ordinal', groups: counts, event: 'containsBest', level: 0.4, by: 'upper', budget: 1000 },
  sweepOrderStatistics: { groups, m: 3, steps: [{ r: 1 }, { r: [1, 2, 3] }], subset: [0] },
  orderStatistic: { n: 4, m: 5, r: 2, cumulative: true },
  futureCount: { n: 4, m: 5, a: 1, b: 3 },
  futureCountIn: { data, m: 5, from: 1.5, to: 4, fromOpen: false, toOpen: true },
  jointOrderStatistics: { n: 4, m: 5, events: [{ r: 2, interval: 1, through: 2 }], given: [{ r: 4, interval: 3 }] },
  conditionalOrderStatistic: { n: 4, m: 5, r: 2, given: [{ r: 4, interval: 2, through: 3 }], cumulative: true },
  jointGrid: { n: 9, ...twoRanks, cells: 5 },
  orderStatisticIn: {
    excluding: [2],
    data,
    m: 5,
    r: 2,
    ranges: [
      [null, 1.5],
      [2, 9],
    ],
  },
  predictionInterval: { n: 4, ...twoRanks, kind: 'inner', a: 2, b: 3 },
  predictionIntervalAt: { data, ...twoRanks, kind: 'outer', from: 1, to: null, fromOpen: true },
  bestPredictionInterval: { data, ...twoRanks, kind: 'outer', level: 0.1 },
  spacing: { data, ...twoRanks, below: 2 },
  sweepSpacing: { data, ...twoRanks, below: [1, 2] },
  enclosure: { outer: data, inner: other, ...twoRanks },
  survival: { ...lifetimes[0], at: [0, 2.5], quantiles: [0.25, 0.5] },
  competingRisks: { modes: groups, censored: [2, 8], at: [3], quantiles: [0.5] },
  logRank: { groups: lifetimes, stop: 4 },
  rankBounds: { x: data, y: other, level: 0.1, twoSided: true },
  signedRankBounds: { values: data, minus: other, centre: -1, alternative: 'positive', level: 0.1, twoSided: true },
  reproducibility: { test: 'rankSum', x: data, y: other, alternative: 'yLarger', level: 0.2 },
  reproducibilityCurve: { test: 'fisher', x: trials[0], y: { trials: 7, successes: 5 }, level: 0.2 },
  hazardRatios: { groups: lifetimes, reference: 1, stop: 4, level: 0.9 },
  restrictedMean: { ...lifetimes[0], horizon: 3 },
  incidence: { modes: groups, censored: [2, 8], at: [9, 3, 0] },
  compareRates: { groups: [trials[0], { trials: 7, successes: 0 }, { trials: 4, successes: 4 }], scores: [1, 2, 4] },
  pairedRates: { both: 3, firstOnly: 1, secondOnly: 4, neither: 2 },
};
