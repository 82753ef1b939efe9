import { load } from 'npi-calculator';
import { seeded, times } from '../support/random.mjs';

const random = seeded(1);
const groups = (count, size) => times(count, (g) => random.normals(Math.round(size), g / 2));

export const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

function seconds(work, runs) {
  return median(
    times(runs, () => {
      globalThis.gc();
      const start = performance.now();
      work();
      return (performance.now() - start) / 1000;
    }),
  );
}

const unsorted = random.normals(1e6);

export function yardstick() {
  const copies = times(3, () => unsorted.slice());
  return seconds(() => copies.pop().sort(), copies.length);
}

/** Adds `Y`, taken just before and just after, since a machine's speed drifts. */
export async function withYardstick(work) {
  const before = yardstick();
  return { ...(await work()), Y: (before + yardstick()) / 2 };
}

/** Times one call on an engine of its own, after a warm-up, and reads how far its memory grew. */
export async function measure(call, args, within = 0) {
  const npi = await load();
  const { exact, widening, standardError } = npi[call](args);
  // A sampled figure is taken to be within four standard errors.
  if (exact === false && !((widening ?? 4 * standardError) <= within)) throw new Error(`${call} was not exact`);

  const megabytes = npi.heapBytes() / 2 ** 20;
  return { seconds: seconds(() => npi[call](args), 9), megabytes };
}

/** Growth from a tenth of a row's size to that size, and on to ten times it. The sizes take turns, since a machine's speed drifts. */
export async function growth({ call, args }) {
  const sizes = [];
  for (const scale of [0.1, 1, 10]) {
    const [npi, input] = [await load(), args(scale)];
    npi[call](input);
    sizes.push({ npi, time: () => seconds(() => npi[call](input), scale < 10 ? 3 : 1) });
  }
  const rounds = times(7, () => sizes.map(({ time }) => time()));
  const step = (k) => median(rounds.map((round) => round[k + 1] / round[k]));
  return [step(0), step(1), sizes[2].npi.heapBytes() / sizes[1].npi.heapBytes()];
}

/** Exponential lifetimes, about 40% of them censored. */
function lifetimes(size, rate = 1) {
  const [failures, censored] = [[], []];
  for (let i = 0; i < size; i++) {
    const [life, followed] = [rate, 2 / 3].map((each) => -Math.log(1 - random.uniform()) / each);
    (life <= followed ? failures : censored).push(Math.min(life, followed));
  }
  return { failures: Float64Array.from(failures), censored: Float64Array.from(censored) };
}
const fourArms = (scale) => times(4, (g) => lifetimes(25e4 * scale, 1 + g / 10));
const inSurvival = (name, groups, call) => ({
  name,
  setUp: `library(survival); g <- rep(1:${groups}, length.out = 1e6); life <- rexp(1e6, 0.9 + g / 10); seen <- rexp(1e6, 2 / 3)
    y <- Surv(pmin(life, seen), life <= seen)`,
  call,
});

const twoRanks = { m: 100, r: 25, s: 75 };

/** `args(scale)` makes the data; rows with `scales` are also run on other amounts of it. */
export const rows = [
  {
    name: '`roc`, 2 × 500,000',
    call: 'roc',
    args: (scale) => ({ negative: random.normals(5e5 * scale), positive: random.normals(5e5 * scale, 1) }),
    yardsticks: 1,
    scales: true,
    peer: {
      name: 'pROC',
      setUp: 'library(pROC); x <- rnorm(5e5); y <- rnorm(5e5, 1)',
      call: 'coords(roc(controls = x, cases = y, direction = "<", quiet = TRUE), "best")',
      slower: 10,
    },
  },
  {
    name: '`rocSurface`, 3 × 333,333',
    call: 'rocSurface',
    args: (scale) => ({ groups: groups(3, 333_333 * scale) }),
    yardsticks: 2,
    scales: true,
  },
  {
    name: '`testAccuracy`, 2 × 500,000',
    call: 'testAccuracy',
    args: () => ({ negative: random.normals(5e5), positive: random.normals(5e5, 1), cutoff: 0.5 }),
    yardsticks: 1,
  },
  {
    name: '`futureCutoffs`, 2 × 500,000, m = 1,000',
    call: 'futureCutoffs',
    args: () => ({ groups: groups(2, 5e5), m: 1000, targets: [0.6, 0.6] }),
    yardsticks: 1,
  },
  {
    name: '`futureCutoffs`, 3 × 333,333, m = 1,000',
    call: 'futureCutoffs',
    args: () => ({ groups: groups(3, 333_333), m: 1000, targets: [0.45, 0.3, 0.45] }),
    yardsticks: 5,
  },
  {
    name: '`combineMarkers`, 2 markers on 2 × 500, cross-validated',
    call: 'combineMarkers',
    args: () => ({ markers: times(2, () => groups(2, 500)) }),
    yardsticks: 5,
  },
  {
    name: '`ordering`, exact, 5 × 10,000',
    call: 'ordering',
    args: (scale) => ({ groups: groups(5, 1e4 * scale) }),
    yardsticks: 2,
    scales: true,
  },
  {
    name: '`ordering`, exact, 4 × 250,000',
    call: 'ordering',
    args: (scale) => ({ groups: groups(4, 25e4 * scale) }),
    yardsticks: 20,
    megabytes: 512,
    scales: true,
  },
  {
    name: '`compareOrderStatistics`, 4 × 250,000, m = 1,001',
    call: 'compareOrderStatistics',
    args: (scale) => ({ groups: groups(4, 25e4 * scale), m: 1001, r: 501, subset: [3] }),
    yardsticks: 2,
    scales: true,
  },
  {
    name: '`compareProportions`, 12 groups, m = 1,000,000',
    call: 'compareProportions',
    args: (scale) => ({
      groups: times(12, (g) => ({ trials: 150 + 25 * g, successes: 40 + g })),
      m: 1e6 * scale,
      subset: [0],
    }),
    yardsticks: 3,
    scales: true,
  },
  {
    name: '`survival`, 1,000,000',
    call: 'survival',
    args: (scale) => lifetimes(1e6 * scale),
    yardsticks: 1,
    scales: true,
    peer: inSurvival('R’s `survfit`', 1, 'survfit(y ~ 1, se.fit = FALSE)'),
  },
  {
    name: '`compareLifetimes`, 4 × 250,000',
    call: 'compareLifetimes',
    args: (scale) => ({ groups: fourArms(scale), subset: [0] }),
    yardsticks: 2,
    scales: true,
  },
  {
    name: '`logRank`, 4 × 250,000',
    call: 'logRank',
    args: (scale) => ({ groups: fourArms(scale) }),
    yardsticks: 2,
    scales: true,
    peer: inSurvival('R’s `survdiff`', 4, 'survdiff(y ~ g)'),
  },
  {
    name: '`hazardRatios`, 4 × 250,000',
    call: 'hazardRatios',
    args: (scale) => ({ groups: fourArms(scale) }),
    yardsticks: 3,
    scales: true,
    peer: inSurvival('R’s `coxph`', 4, 'coxph(y ~ factor(g))'),
  },
  {
    name: '`restrictedMean`, 1,000,000',
    call: 'restrictedMean',
    args: (scale) => ({ ...lifetimes(1e6 * scale), horizon: 5 }),
    yardsticks: 2,
    scales: true,
  },
  {
    name: '`incidence`, 1,000,000 in 4 modes, at 500 times',
    call: 'incidence',
    args: (scale) => {
      const arms = fourArms(scale);
      return {
        modes: arms.map(({ failures }) => failures),
        censored: Float64Array.from(arms.flatMap(({ censored }) => [...censored])),
        at: times(500, () => 5 * random.uniform()),
      };
    },
    yardsticks: 2,
    scales: true,
  },
  {
    name: '`failureCount`, 10,000 units, m = 1,000',
    call: 'failureCount',
    args: () => ({ ...lifetimes(1e4), m: 1000, by: 5 }),
    yardsticks: 1,
  },
  {
    name: '`survival`, 1,000,000, the median of m = 101',
    call: 'survival',
    args: () => ({ ...lifetimes(1e6), m: 101, r: 51 }),
    yardsticks: 15,
    megabytes: 200,
  },
  {
    name: '`compareEach`, 5,000 groups of 200 lifetimes',
    call: 'compareEach',
    args: () => ({ kind: 'lifetimes', groups: times(5000, () => lifetimes(200)) }),
    seconds: 2,
  },
  {
    name: '`compareOrdinal`, 12 groups, 7 categories, m = 100,001',
    call: 'compareOrdinal',
    args: () => ({ groups: times(12, () => times(7, () => random.whole(1, 50))), m: 100_001, r: 50_001, subset: [0] }),
    yardsticks: 3,
  },
  {
    name: '`ordering`, exact, 5 × 1,000, medians of 25',
    call: 'ordering',
    args: () => ({ groups: groups(5, 1000), m: 25, r: 13 }),
    yardsticks: 5,
  },
  ...[
    { count: 3, size: 1e5, yardsticks: 3 },
    { count: 6, size: 100, yardsticks: 20 },
  ].map(({ count, size, yardsticks }) => ({
    name: `\`ordering\`, exact, ${count} × ${size.toLocaleString('en-US')} with censoring`,
    call: 'ordering',
    args: () => ({ groups: times(count, (g) => lifetimes(size, 1 - g / 10)) }),
    yardsticks,
  })),
  {
    name: 'all subsets of 16 groups in 5 categories',
    call: 'compareSubsets',
    args: () => ({ kind: 'ordinal', groups: times(16, () => times(5, () => random.whole(1, 50))) }),
    yardsticks: 2,
  },
  {
    name: '`rankBounds`, 2 × 5,000',
    call: 'rankBounds',
    args: () => ({ x: random.normals(5000), y: random.normals(5000, 0.05) }),
    yardsticks: 3,
  },
  { name: '`ordering`, exact, 8 × 100', call: 'ordering', args: () => ({ groups: groups(8, 100) }), seconds: 2 },
  { name: '`ordering`, exact, 10 × 10', call: 'ordering', args: () => ({ groups: groups(10, 10) }), seconds: 2 },
  {
    name: '`enclosure`, 2 × 2,000',
    call: 'enclosure',
    args: () => ({ outer: random.normals(2000), inner: random.normals(2000), ...twoRanks }),
    seconds: 1,
  },
  {
    name: '`spacing`, 2,000',
    call: 'spacing',
    args: () => ({ data: random.normals(2000), below: 1.3, ...twoRanks }),
    seconds: 1,
  },
  {
    name: '`futureTotal`, exact, 200 values of three digits, m = 20',
    call: 'futureTotal',
    args: () => ({ data: times(200, () => random.whole(100, 999) / 10), m: 20, atMost: [1100], least: 0, most: 100 }),
    yardsticks: 2,
  },
  {
    name: '`futureTotal`, to within 0.005, 10,000 unrounded values, m = 1,000',
    call: 'futureTotal',
    args: () => ({ data: random.normals(1e4), m: 1000, atMost: [10], least: -10, most: 10 }),
    within: 0.005,
    yardsticks: 20,
  },
  {
    name: 'sweep over all r, 4 × 25, m = 200',
    call: 'sweepOrderStatistics',
    args: () => ({ groups: groups(4, 25), m: 200, steps: times(200, (i) => ({ r: i + 1 })) }),
    seconds: 0.1,
  },
  ...[
    { size: 50, yardsticks: 1 },
    { size: 100, yardsticks: 20, megabytes: 128 },
  ].map(({ size, ...target }) => ({
    name: `\`reproducibility\`, rank-sum, 2 × ${size}`,
    call: 'reproducibility',
    args: () => ({ test: 'rankSum', x: random.normals(size), y: random.normals(size, 0.3) }),
    ...target,
  })),
  {
    name: '`reproducibility`, signed-rank, 300',
    call: 'reproducibility',
    args: () => ({ test: 'signedRank', values: random.normals(300, 0.1) }),
    yardsticks: 10,
  },
  {
    name: '`reproducibility`, Fisher, 2 × 5,000',
    call: 'reproducibility',
    args: () => ({ test: 'fisher', x: { trials: 5000, successes: 2450 }, y: { trials: 5000, successes: 2550 } }),
    yardsticks: 2,
  },
  {
    name: '`drift`, 1,000,000',
    call: 'drift',
    args: (scale) => ({ data: random.normals(1e6 * scale) }),
    yardsticks: 2,
  },
  {
    name: '`backtest`, 1,000,000',
    call: 'backtest',
    args: (scale) => ({ data: random.normals(1e6 * scale), level: 0.9 }),
    yardsticks: 4,
  },
  { name: '`ordering`, exact, 12 × 100', call: 'ordering', args: () => ({ groups: groups(12, 100) }), yardsticks: 5 },
  {
    name: '`ordering`, exact, 12 × 30, equal means',
    call: 'ordering',
    args: () => ({ groups: times(12, () => random.normals(30)) }),
    seconds: 2,
  },
];
