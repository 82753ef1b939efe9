import { limits, load } from 'npi-calculator';
import { expect, test } from 'vitest';
import { times } from '../support/random.mjs';

const npi = await load();
const near = (fields, digits = 4) =>
  Object.fromEntries(Object.entries(fields).map(([key, value]) => [key, expect.closeTo(value, digits)]));

const control = { failures: [3, 5, 9, 12], censored: [8] };
const treated = { failures: [6, 15, 19], censored: [11, 24] };
const groups = [control, treated];
const pumps = {
  modes: [
    [100, 300, 500],
    [150, 410, 800],
  ],
  censored: [220, 650],
};
const rates = [
  { trials: 10, successes: 2 },
  { trials: 30, successes: 14 },
];

test('a group whose hazard ratio diverges is named, and leaves the others as they are', () => {
  const others = [{ failures: [1, 2] }, { failures: [], censored: [30] }, { failures: [], censored: [2.5] }];
  expect(npi.hazardRatios({ groups: [...groups, ...others] })).toEqual({
    ratios: [null, near({ estimate: 0.1445, from: 0.0157, to: 1.3272 }), null, null, null],
    divergences: [null, null, 'infinite', 'zero', 'undetermined'],
  });
});

test('a stop before a group’s first failure leaves it no finite hazard ratio', () => {
  expect(npi.hazardRatios({ groups, stop: 5 }).divergences).toEqual([null, 'zero']);
  expect(npi.hazardRatios({ groups, stop: 5, reference: 1 }).divergences).toEqual(['infinite', null]);
  expect(npi.hazardRatios({ groups, stop: 6 }).divergences).toEqual([null, null]);
});

test('the restricted mean has a classical value as far as the data reach', () => {
  expect(npi.restrictedMean({ ...control, horizon: 12 })).toEqual(
    near({ lower: 58 / 9, upper: 26 / 3, empirical: 7.9, standardError: 1.5852 }),
  );
  expect(npi.restrictedMean({ ...treated, horizon: 25 })).toMatchObject({ empirical: null, standardError: null });
  expect(npi.restrictedMean({ ...treated, horizon: 0 })).toEqual({
    lower: 0,
    upper: 0,
    empirical: 0,
    standardError: 0,
  });
});

test('incidence comes in the order of the times given, and ends at the answer of competingRisks', () => {
  const [[last, by400]] = npi.incidence({ ...pumps, at: [900, 400] }).modes;
  expect(by400).toEqual(near({ lower: 67 / 324, upper: 83 / 216, empirical: 0.275, standardError: 0.1671 }));
  expect(last).toMatchObject(npi.competingRisks(pumps).modes[0]);
  expect(npi.incidence({ ...pumps, at: [] })).toEqual({ modes: [[], []] });
});

test('rates give their smallest expected count, and no test where every trial ends alike', () => {
  expect(npi.compareRates({ groups: rates }).smallestExpected).toBe(4);
  for (const successes of [0, 5]) {
    expect(npi.compareRates({ groups: times(3, () => ({ trials: 5, successes })) })).toEqual({
      chiSquare: { statistic: 0, df: 2, pValue: null },
      trend: { z: null, pValue: null },
      smallestExpected: 0,
    });
  }
});

test('McNemar’s test is 1 if no pair differs, and nears the normal law at the limit on pairs', () => {
  expect(npi.pairedRates({ both: 4, firstOnly: 0, secondOnly: 0, neither: 9 })).toEqual({ pValue: 1 });
  const firstOnly = limits.differingPairs;
  const secondOnly = firstOnly - Math.round(1.96 * Math.sqrt(2 * firstOnly));
  expect(npi.pairedRates({ both: 0, firstOnly, secondOnly, neither: 0 })).toEqual(near({ pValue: 0.05 }));
});

test.each([
  ['hazardRatios', { groups, reference: 2 }, 'reference', /past the last group/],
  ['hazardRatios', { groups, level: 95 }, 'level', /below 1/],
  ['hazardRatios', { groups: [control] }, 'groups', /two groups/],
  ['hazardRatios', { groups: times(limits.testedGroups + 1, () => control) }, 'groups', /1000 groups at most/],
  ['restrictedMean', { ...control, horizon: Infinity }, 'horizon', /finite/],
  ['incidence', { ...pumps, at: [1, -1] }, 'at', /0 or more/],
  ['incidence', { modes: times(101, () => [1]), at: new Float64Array(10_000) }, 'at', /1,000,000 at most/],
  ['compareRates', { groups: rates.slice(1) }, 'groups', /two groups/],
  ['compareRates', { groups: [rates[0], { trials: 2, successes: 3 }] }, 'groups', /more successes/],
  ['compareRates', { groups: rates, scores: [1] }, 'scores', /one score for each/],
  ['compareRates', { groups: rates, scores: [1, 1] }, 'scores', /all the same/],
  ['compareRates', { groups: rates, scores: [1, Infinity] }, 'scores', /finite/],
  ['pairedRates', { both: 0, firstOnly: 0, secondOnly: 0, neither: 0 }, 'both', /at least one pair/],
])('%s names the cause of refusal %#', (call, args, argument, message) => {
  expect(() => npi[call](args)).toThrow(expect.objectContaining({ argument, message: expect.stringMatching(message) }));
});
