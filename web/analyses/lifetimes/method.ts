import type { Method } from '../../blocks/types.ts';
import { extended } from '../nextM.ts';
import { methodSummary } from '../phrases.ts';

const shares = tex`w(t) = \frac{1}{n+1} \prod_{c < t} \frac{r_c + 1}{r_c}`;

const sharesNotation =
  'A group has n units, of which a(t) are known to outlast time t, those censored at t among them. They part the time to come into a(t) + 1 intervals, each of probability w(t). The product is over the censoring times c, with r units at risk just before each: a censored unit hands its share on.';

export const assumptions =
  'Censoring, and stopping the study, must carry no information on a unit’s remaining life; patients who leave because they worsen break this. The units of a group are exchangeable and followed from their time 0, and groups are independent. No shape of distribution is assumed. The band from lower to upper is not a confidence band: it holds every probability that the data and these assumptions allow.';

export const censoringTies =
  'At one time, every failure comes before every censoring: censored at t means alive after t.';

export const survivalMethod: Method = {
  summary: methodSummary('right-censored data', 'Coolen and Yan, 2004'),
  event: 'The next lifetime T is longer than the time t.',
  formulas: [tex`\underline{P}(T > t) = a(t) \, w(t) \qquad \overline{P}(T > t) = (a(t) + 1) \, w(t)`, shares],
  notation: `${sharesNotation} A median is the first time at which a curve is at most 0.5, and Kaplan–Meier’s is the middle of a step that rests exactly there. The classical interval is Greenwood’s, on the log–log scale; that of the median is where its ends reach 0.5 (Brookmeyer and Crowley, 1982).`,
  assumptions,
  ties: `${censoringTies} A lifetime that ends at t is not longer than t, and one that is censored at t is.`,
  cites: ['censoring'],
  furtherReading: ['kaplanMeier', 'brookmeyer', 'hill'],
};

export const comparisonMethod: Method = {
  summary: methodSummary('comparing lifetimes', 'Coolen-Maturi, Coolen-Schrijner and Coolen, 2012'),
  event: 'The next lifetimes of the groups satisfy the statement in the answer. For two, Y is longer than X.',
  formulas: [
    tex`\underline{P}(X < Y) = \sum_{x} w_X(x) \, a_Y(x) \, w_Y(x)`,
    tex`\overline{P}(X < Y) = 1 - \underline{P}(Y < X)`,
    shares,
  ],
  notation: `${sharesNotation} The sum is over the failure times x of X, up to any stop. With more groups, each interval’s probability goes to the end that is worst for the event, or best. The log-rank test sets each group’s failures against those expected of one common curve.`,
  assumptions,
  ties: `${censoringTies} Failures that tie between groups count against the event in the lower value, and for it in the upper.`,
  cites: ['lifetimeComparisons'],
  furtherReading: ['censoring', 'kaplanMeier', 'brookmeyer', 'mantel', 'cox', 'efron', 'holm'],
};

const thinning = tex`P(K' = j \mid K = k) = \frac{a}{a+j} \prod_{i=j+1}^{k} \frac{i}{a+i}`;

const thinningNotation =
  'Every order of the observed and the m future lifetimes that agrees with the data is equally likely. K is the most of the m that can be alive, which is m at first. At each failure it becomes K′, the number that outlast the first of the a observed units then at risk. The fewest that can be alive at a time are K′ for the units at risk at that time.';

export const countMethod = extended(survivalMethod, {
  event: 'The number of the next m lifetimes that end at the time t or earlier is at most, or at least, y.',
  formulas: [thinning],
  notation: `${thinningNotation} The number that have ended is m less the number alive.`,
});

const rankOfLifetimes = {
  formulas: [tex`\underline{P}(T_{(r)} > t) = P(K' > m - r) \qquad \overline{P}(T_{(r)} > t) = P(K > m - r)`, thinning],
  notation: `${thinningNotation} The r-th shortest has a share of probability from time 0 and from each observed time up to the next failure: the fall of its lower curve there.`,
};

export const rankMethod = extended(survivalMethod, {
  ...rankOfLifetimes,
  event: 'The r-th shortest of the next m lifetimes is longer than the time t.',
});

export const rankComparisonMethod = extended(comparisonMethod, {
  ...rankOfLifetimes,
  event:
    'The r-th shortest of the next m lifetimes in each group satisfy the statement in the answer. Each share goes to the end of its interval that is worst for the event, or best.',
});

export const causesMethod: Method = {
  summary: methodSummary('competing risks', 'Maturi, Coolen-Schrijner and Coolen, 2010'),
  event: 'Each of k causes has a lifetime of its own, and that of cause j is the shortest in the next unit.',
  formulas: [
    tex`\underline{P}(j) = \sum_{t \in j} w(t) \left( \frac{r_t}{r_t + 1} \right)^{k-1}`,
    tex`\overline{P}(j) = \sum_{t \in j} \frac{w(t) \, r_t}{r_t + 1} + \sum_{t} \frac{w(t)}{r_t + 1} + w(\infty)`,
    shares,
  ],
  notation: `${sharesNotation} The sums are over the failure times of cause j, or of all causes. By a time, they keep the intervals that end by then for the lower value, and those that start by then for the upper. Naming more causes, even unseen ones, lowers the lower values.`,
  assumptions: `The causes are taken as independent, which such data cannot check, and the next unit is run until it fails. ${assumptions}`,
  ties: `${censoringTies} Failures that tie between causes count against the cause in the lower value, and for it in the upper.`,
  cites: ['competingRisks'],
  furtherReading: ['censoring', 'aalenJohansen', 'hill'],
};
