// What the tour must read in each answer, straight from the package. Of the page, only the examples' text is used.
import { load } from 'npi-calculator';

const npi = await load();

const cells = (text) => text.split('\n').map((line) => line.split('\t'));
const body = (text) => cells(text).slice(1);
const rows = (text) => body(text).map((row) => row.slice(1).map(Number));
const columns = (text) => cells(text)[0].map((_, k) => body(text).flatMap((row) => (row[k] ? [Number(row[k])] : [])));
const words = (text) => text.split('\n').map((line) => line.split(': ')[1].split(', '));
const lists = (text) => words(text).map((list) => list.map(Number));
/** Column `k` of the rows that hold all these labels. */
const where = (text, k, ...labels) =>
  body(text).flatMap((row) => (labels.every((label) => row.includes(label)) ? [Number(row[k])] : []));

const both = ({ lower, upper }) => [lower, upper];
/** Where the two bounds coincide, the sentence has one figure. */
const once = ({ lower, upper }) => (Math.abs(lower - upper) < 1e-12 ? [lower] : [lower, upper]);

const marker = ([negative, positive]) => ({ negative, positive });
const table = ([truePositives, falseNegatives, falsePositives, trueNegatives]) => ({
  truePositives,
  falseNegatives,
  falsePositives,
  trueNegatives,
});
const rated = (text) => both(npi.rocOrdinal(marker(rows(text))).auc);
const twoMarkers = (text) => [1, 2].map((k) => ['Control', 'Case'].map((status) => where(text, k, status)));
function compared(tests, m) {
  const { firstBetter, secondBetter } = npi.compareTests({ tests, m });
  return [firstBetter, secondBetter].flatMap(both);
}

const inOrder = (groups, next) => both(npi.ordering({ groups, ...next }).probability);

/** The four questions of a contest. The page opens on the group with the best lower probability. */
const leader = (contest) => both(npi.compareEach(contest).groups.reduce((a, b) => (b.lower > a.lower ? b : a)));
const chosen = (call, { kind, ...contest }, subset, event = 'containsBest') =>
  both(npi[call]({ ...contest, subset, event }));
const selected = (contest) =>
  both(npi.selectSubset({ ...contest, event: 'containsBest', level: 0.5 }).selected.probability);
const LEADERS = 'Will groups that I choose lead?';
const SELECT = 'Which subset reaches a level?';

const centres = (text) => ({
  kind: 'proportions',
  groups: rows(text).map(([trials, successes]) => ({ trials, successes })),
  m: 50,
});
const ratings = (text, rest) => ({ kind: 'ordinal', groups: rows(text), ...rest });
const lowestOrEqual = { best: 'smallest', strict: false };

const median = { m: 25, r: 13 };
const extremes = { m: 25, r: 1, s: 25 };
const medians = (text) => ({ kind: 'orderStatistics', groups: columns(text), ...median });
const ozone = (text) => columns(text)[0];
const ozoneBelow = (text) => chosen('compareOrderStatistics', medians(text), [1]);
const around = (text, ranks) => both(npi.enclosure({ outer: ozone(text), inner: columns(text)[1], ...ranks }));

const arm = (text, name) => ({ failures: where(text, 0, name, 'died'), censored: where(text, 0, name, 'censored') });
const fans = (text) => ({ failures: where(text, 0, 'failed'), censored: where(text, 0, 'censored') });
const countAt = ({ lower, upper }, y) => [lower[y], upper[y]];
const timed = (text) => ({
  kind: 'lifetimes',
  groups: words(text).map((list) => ({
    failures: list.filter((time) => !time.endsWith('+')).map(Number),
    censored: list.filter((time) => time.endsWith('+')).map(Number.parseFloat),
  })),
});

const pValues = ({ lower, pValueAtMost }) => [lower, pValueAtMost];
const change = (text) => ({ values: columns(text)[1], minus: columns(text)[0] });
function repeated(args) {
  const { p, probability } = npi.reproducibility(args);
  return [p, ...both(probability)];
}

/** By analysis, then by the title of an example or the label of a question. Each gets the example's text. */
export const figures = {
  accuracy: {
    'A blood marker in two groups': (text) => both(npi.roc(marker(columns(text))).auc),
    'The next m patients': (text) =>
      both(npi.futureCutoffs({ groups: columns(text), m: 25, targets: [0.6, 0.6] }).byLower.best[0].probability),
    'Compare two tests'(text) {
      const data = marker(columns(text));
      const { counts } = npi.testAccuracy({ ...data, cutoff: npi.roc(data).best[0].cutoff });
      // The tour types each field's own suggestion, 53/62.
      return compared([counts, table([53, 9, 9, 53])], 25);
    },
    'Gallium imaging for sepsis, rated 1 to 5': rated,
    'A larger study with eight ratings': rated,
    'A yes/no test as a 2×2 table'(text) {
      const [[trueNegatives, falseNegatives], [falsePositives, truePositives]] = rows(text);
      const found = npi.testAccuracy({ truePositives, falseNegatives, falsePositives, trueNegatives });
      return [found.sensitivity, found.specificity].flatMap(both);
    },
    'Two yes/no tests, from their counts': (text) => compared(rows(text).map(table), [100, 10]),
    'Three groups: NAA/Cr levels': (text) => both(npi.rocSurface({ groups: columns(text) }).vus),
    'Two markers on the same patients': (text) => both(npi.roc(marker(twoMarkers(text)[0])).auc),
    'Combine markers': (text) => both(npi.combineMarkers({ markers: twoMarkers(text) }).probability),
  },
  order: {
    'Three groups': (text) => inOrder(lists(text)),
    'Four groups': (text) => inOrder(lists(text)),
    'Spray deposits, a ranked set sample': (text) => inOrder(rows(text)),
    'Tooth growth: will the median rise with the dose?': (text) => inOrder(lists(text), { m: 15, r: 8 }),
    'Will median survival rise with the dose?': (text) => inOrder(timed(text).groups, median),
  },
  proportions: {
    'Deaths after heart operations at 12 centres': (text) => leader(centres(text)),
    [LEADERS]: (text) => chosen('compareProportions', centres(text), [0, 1]),
    [SELECT]: (text) => selected(centres(text)),
    'How many will one group have?': (text) =>
      both(npi.bernoulli({ ...centres(text).groups[0], m: 50, outcomes: [...Array(51).keys()].slice(25) })),
    'Toxoplasmosis in 10 cities': (text) => leader(centres(text)),
    'One group, with missing outcomes'(text) {
      const [[successes, trials, missing]] = rows(text);
      return both(npi.bernoulli({ successes, trials, missing, m: 10, outcomes: [5, 6, 7, 8, 9, 10] }));
    },
  },
  categories: {
    'Outcome after a brain haemorrhage, by dose': (text) => leader(ratings(text)),
    [LEADERS]: (text) => chosen('compareOrdinal', ratings(text), [0, 1]),
    [SELECT]: (text) => selected(ratings(text)),
    'Where will one group fall?': (text) => both(npi.ordinalEvent({ counts: rows(text)[0], categories: [4] })),
    'Reliability of seven types of car': (text) => leader(ratings(text)),
    'How many of the next 50 patients will recover?': (text) =>
      countAt(npi.ordinalCount({ counts: rows(text)[3], categories: [3, 4], m: 50 }).atLeast, 25),
    'Cars: the median of the next five of each type': (text) =>
      both(npi.compareOrdinal({ groups: rows(text).slice(0, 2), subset: [0], m: 5, r: 3 })),
    'Deterioration of books, by paper strength': (text) => leader(ratings(text, lowestOrEqual)),
    'Deterioration of books, by preservation': (text) => leader(ratings(text, lowestOrEqual)),
    'Mental health, by parents’ status': (text) => selected(ratings(text, lowestOrEqual)),
    'Four small groups': (text) => chosen('compareOrdinal', ratings(text, { best: 'smallest' }), [0, 1], 'allBest'),
    'One group, with an empty category': (text) =>
      both(npi.ordinalEvent({ counts: rows(text)[0], categories: [1, 2, 3] })),
  },
  future: {
    'Rat weights: the next median': (text) =>
      both(npi.orderStatisticIn({ data: ozone(text), ...median, ranges: [[5, 16]] })),
    'Where will several ranks fall?'(text) {
      const n = ozone(text).length;
      const events = [
        { r: 1, interval: 0 },
        { r: 25, interval: n },
      ];
      return [npi.jointOrderStatistics({ n, m: 25, events }).probability];
    },
    'Which interval will hold them?': (text) => [
      npi.bestPredictionInterval({ data: ozone(text), ...median, s: 13, kind: 'outer', level: 0.9 }).interval
        .probability,
    ],
    'How many will fall in a range?'(text) {
      const data = ozone(text);
      const { lower, upper } = npi.futureCountIn({ data, m: 25, from: Math.max(...data), fromOpen: true }).atLeast;
      return once({ lower: lower[1], upper: upper[1] });
    },
    'How far apart will two ranks be?': (text) => both(npi.spacing({ data: ozone(text), ...extremes, below: 71 })),
    'How large will the total or mean be?': (text) =>
      both(npi.futureTotal({ data: ozone(text), m: 25, atMost: [280] }).at[0]),
    'Will one group stay below another?': ozoneBelow,
    'Will one group spread around another?': (text) => around(text, extremes),
    'Which group will lead?': (text) => leader(medians(text)),
    [LEADERS]: (text) => chosen('compareOrderStatistics', medians(text), [0]),
    [SELECT]: (text) => selected(medians(text)),
    'Rat weights: one group below the other': ozoneBelow,
    'Rat weights: one group around the other': (text) => around(text, { m: 100, r: 5, s: 95 }),
    'The best of four groups': (text) => leader(medians(text)),
    'Insurance claims against a reserve': (text) =>
      both(npi.futureTotal({ data: columns(text)[0], m: 20, atMost: [60000], least: 0, most: 15000 }).above[0]),
  },
  lifetimes: {
    'Survival with bile duct cancer, treated or not': (text) =>
      leader({ kind: 'lifetimes', groups: [arm(text, 'Treatment'), arm(text, 'Control')] }),
    'How long will the next one last?': (text) => both(npi.survival({ ...arm(text, 'Control'), at: [300] }).at[0]),
    'How many of the next m will end?'(text) {
      const { atMost, range } = npi.failureCount({ ...arm(text, 'Control'), m: 25, by: 300 });
      return countAt(atMost, range.to);
    },
    'Leukemia under three treatments, written as 20+': (text) => leader(timed(text)),
    [LEADERS]: (text) => chosen('compareLifetimes', timed(text), [0, 1]),
    [SELECT]: (text) => selected(timed(text)),
    'Small appliances: which mode of failure?'(text) {
      const [censored, ...modes] = ['censored', 'mode 9', 'another mode'].map((cause) => where(text, 0, cause));
      return both(npi.competingRisks({ modes, censored }).modes[0]);
    },
    'Two life tests, stopped early': (text) =>
      leader({ kind: 'lifetimes', groups: lists(text).map((failures) => ({ failures })), stop: 3 }),
    'Warranty: how many of the next 200 fans will fail?': (text) =>
      countAt(npi.failureCount({ ...fans(text), m: 200, by: 4000 }).atMost, 40),
    'When will the 10th of the next 100 fans fail?': (text) =>
      both(npi.survival({ ...fans(text), m: 100, r: 10, at: [2000] }).at[0]),
    'Leukemia: the median remission in the next trial': (text) => leader({ ...timed(text), ...median }),
  },
  ranks: {
    'Seven and ten values, much mixed': (text) => pValues(npi.rankBounds({ x: lists(text)[0], y: lists(text)[1] })),
    'The ranks of seven values among seventeen'(text) {
      const [x] = lists(text);
      return pValues(npi.rankBounds({ x, y: [...Array(18).keys()].filter((rank) => rank > 0 && !x.includes(rank)) }));
    },
    'Blood pressure before and after': (text) => pValues(npi.signedRankBounds(change(text))),
  },
  reproducibility: {
    'Walking distance in two groups': (text) => repeated({ test: 'rankSum', x: columns(text)[0], y: columns(text)[1] }),
    'Pain before and after treatment': (text) => repeated({ test: 'signedRank', ...change(text) }),
    'Infections in a trial of two dressings'(text) {
      const [x, y] = rows(text).map(([successes, trials]) => ({ successes, trials }));
      return repeated({ test: 'fisher', x, y });
    },
    'Responses against a historical rate'(text) {
      const [[successes], [trials]] = columns(text);
      return repeated({ test: 'binomial', successes, trials, proportion: 0.25, alternative: 'above' });
    },
  },
};
