import { load } from 'npi-calculator';
import { expect, test } from 'vitest';
import { seeded, times } from '../support/random.mjs';
import { goodArguments } from './calls.mjs';

const npi = await load();
const table = { truePositives: 9, falseNegatives: 1, falsePositives: 2, trueNegatives: 7 };
const nobodyIll = { ...table, truePositives: 0, falseNegatives: 0 };
const rate = { trials: 5, successes: 2 };
const marker = [[1, 2], [3]];

// A change to the call's good arguments, then the code, the argument and some words of its refusal.
const refusals = {
  testAccuracy: [
    [nobodyIll, 'empty', 'truePositives', 'Nobody has'],
    [{ trueNegatives: 0, falsePositives: 0 }, 'empty', 'trueNegatives', 'Nobody is without'],
    [{ trueNegatives: undefined }, 'invalid', 'trueNegatives', 'whole number'],
    [{ negative: [1], positive: [2], cutoff: 1 }, 'invalid', 'negative', 'cannot go with'],
    [{ cutoff: 1 }, 'invalid', 'cutoff', 'cannot go with'],
    [{ cutOff: 1 }, 'unknownKey', 'cutOff', 'cutoff'],
    ...[0, 1, 95].map((level) => [{ level }, 'invalid', 'level', 'below 1']),
    ...[0, 1].map((prevalence) => [{ prevalence }, 'invalid', 'prevalence', 'below 1']),
  ],
  twoProportions: [
    [{ groups: [rate, rate, rate] }, 'invalid', 'groups', 'two'],
    [{ groups: [rate, { trials: 0, successes: 0 }] }, 'empty', 'groups', 'no trials'],
    [{ groups: [rate, { trials: 1, successes: 2 }] }, 'invalid', 'groups', 'more successes'],
    [{ groups: [rate, { ...rate, missing: 1 }] }, 'unknownKey', 'groups', 'missing'],
    [{ level: 1 }, 'invalid', 'level', 'below 1'],
  ],
  futureCutoffs: [
    ...[1, 4].map((count) => [{ groups: times(count, () => [1]) }, 'invalid', 'groups', 'two or three']),
    [{ groups: [[1], [], [2]] }, 'empty', 'groups', 'no values'],
    ...[0, [1, 0, 1]].map((m) => [{ m }, 'invalid', 'm', 'at least one']),
    [{ m: [1, 2] }, 'invalid', 'm', 'one for each'],
    [{ targets: [1, 1] }, 'invalid', 'targets', 'each group'],
    ...[0, 60].map((target) => [{ targets: [1, target, 1] }, 'invalid', 'targets', 'at most 1']),
    [{ cutoffs: [1] }, 'invalid', 'cutoffs', 'two for three'],
    [{ cutoffs: [2, 2] }, 'invalid', 'cutoffs', 'above the first'],
    [{ cutoffs: [2, Infinity] }, 'invalid', 'cutoffs', 'finite'],
  ],
  compareTests: [
    [{ tests: [table] }, 'invalid', 'tests', 'two'],
    [{ tests: [table, nobodyIll] }, 'empty', 'tests', 'Nobody has'],
    ...[0, [0, 0]].map((m) => [{ m }, 'invalid', 'm', 'at least one']),
    ...[10_001, [1, 10_001]].map((m) => [{ m }, 'limit', 'm', '10,000']),
    [{ weights: [0, 1] }, 'invalid', 'weights', '1 or more'],
    [{ weights: [1.5, 1] }, 'invalid', 'weights', 'whole number'],
    [{ weights: [1, 1_000_001] }, 'limit', 'weights', '1,000,000'],
  ],
  combineMarkers: [
    [{ markers: [marker] }, 'invalid', 'markers', 'at least two'],
    [{ markers: times(11, () => marker) }, 'limit', 'markers', '10 items'],
    [{ markers: times(2, () => [[1, 2]]) }, 'invalid', 'markers', 'two or three'],
    [{ markers: [marker, [[1, 2], [3], [4]]] }, 'invalid', 'markers', 'same groups'],
    [{ markers: [marker, [[1], [2, 3]]] }, 'invalid', 'markers', 'each subject'],
    [{ markers: [marker, [[4, 4], [4]]] }, 'invalid', 'markers', 'same value'],
    [{ markers: [marker, [[1, 2], [Infinity]]] }, 'invalid', 'markers', 'infinite'],
    [{ markers: [marker, [[-1e308, 2], [1e308]]] }, 'limit', 'markers', 'range'],
  ],
};

test.each(Object.keys(refusals))('%s names the cause of each refusal', (call) => {
  for (const [change, code, argument, words] of refusals[call]) {
    expect(() => npi[call]({ ...goodArguments[call], ...change }), JSON.stringify(change)).toThrow(
      expect.objectContaining({ code, argument, message: expect.stringContaining(words) }),
    );
  }
});

test('a cut-off may be infinite, and a value at it is negative', () => {
  const at = (cutoff) => npi.testAccuracy({ negative: [-Infinity, 1, 2], positive: [3, Infinity], cutoff }).counts;
  expect(at(-Infinity)).toEqual({ truePositives: 2, falseNegatives: 0, falsePositives: 2, trueNegatives: 1 });
  expect(at(Infinity)).toEqual({ truePositives: 0, falseNegatives: 2, falsePositives: 0, trueNegatives: 3 });
});

test.each([
  [2, 2100],
  [3, 210],
])('the scores of %i groups of %i give the probability, even where their sums lose digits', (groups, size) => {
  const random = seeded(groups);
  const markers = [1e15, 0, 36.5].map((origin) =>
    times(groups, (g) => random.normals(size, g).map((value) => origin + Math.round(4 * value) / 8)),
  );
  const { scores, probability, weights, exact } = npi.combineMarkers({ markers });
  const inOrder = (all) =>
    groups === 2 ? npi.roc({ negative: all[0], positive: all[1] }).auc : npi.rocSurface({ groups: all }).vus;
  expect(probability).toEqual(inOrder(scores));
  expect([exact, ...weights.map((weight) => weight > 0)]).toEqual([false, true, true, true]);

  markers[0] = markers[0].map((group) => group.map((value) => value - 1e15));
  const moved = npi.combineMarkers({ markers });
  expect(moved.probability).toEqual(probability);
  const sum = (g, row) => markers.reduce((total, values, k) => total + moved.coefficients[k] * values[g][row], 0);
  expect(moved.scores.every((group, g) => group.every((score, row) => Math.abs(score - sum(g, row)) < 1e-12))).toBe(
    true,
  );
});
