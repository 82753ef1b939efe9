import { limits, load } from 'npi-calculator';
import { expect, test } from 'vitest';
import { seeded, times } from '../support/random.mjs';

const npi = await load();
const tally = (successes, trials) => ({ successes, trials });
const ramp = (length) => Float64Array.from({ length }, (_, i) => i + 1);

test.each([
  [{ x: [1], y: [2] }, 'invalid', 'test'],
  [{ test: 'sign', values: [1], x: [1] }, 'unknownKey', 'x'],
  [{ test: 'sign', values: [1], alternative: 'above' }, 'invalid', 'alternative'],
  [{ test: 'sign', values: [1], level: 0.51 }, 'invalid', 'level'],
  [{ test: 'sign', values: [1], level: 0 }, 'invalid', 'level'],
  [{ test: 'sign', values: [0.3], minus: [0.1], centre: 0.2 }, 'empty', 'values'],
  [{ test: 'sign', values: Float64Array.of(1, Number.NaN) }, 'invalid', 'values'],
  [{ test: 'sign', values: ramp(limits.repeatedTrials + 1) }, 'limit', 'values'],
  [{ test: 'signedRank', values: [1, 2], minus: [1] }, 'invalid', 'minus'],
  [{ test: 'signedRank', values: ramp(limits.repeatedRanks + 1) }, 'limit', 'values'],
  [{ test: 'rankSum', x: [], y: [1] }, 'empty', 'x'],
  [{ test: 'rankSum', x: [1], y: Float64Array.of(Number.NaN) }, 'invalid', 'y'],
  [{ test: 'rankSum', x: ramp(limits.repeatedRanks), y: [1] }, 'limit', 'x'],
  [{ test: 'binomial', ...tally(0, 0) }, 'empty', 'trials'],
  [{ test: 'binomial', ...tally(6, 5) }, 'invalid', 'successes'],
  [{ test: 'binomial', ...tally(1, 5), proportion: 1 }, 'invalid', 'proportion'],
  [{ test: 'binomial', ...tally(1, limits.repeatedTrials + 1) }, 'limit', 'trials'],
  [{ test: 'fisher', x: tally(1, 2), y: tally(3, 2) }, 'invalid', 'y'],
  [{ test: 'fisher', x: { ...tally(1, 2), missing: 1 }, y: tally(1, 2) }, 'unknownKey', 'x'],
  [{ test: 'fisher', x: tally(1, 2), y: tally(1, limits.repeatedFisherTrials + 1) }, 'limit', 'y'],
])('bad arguments are refused by name: %#', (args, code, argument) => {
  for (const call of [npi.reproducibility, npi.reproducibilityCurve])
    expect(() => call(args)).toThrow(expect.objectContaining({ code, argument }));
});

test('past the exact sizes, the same orderings are drawn each time, and the error is stated', () => {
  const random = seeded(1);
  const args = { test: 'rankSum', x: random.normals(1), y: random.normals(500) };
  const result = npi.reproducibility(args);
  expect(result).toMatchObject({ exact: false, attained: false, orderings: 99_800 });
  expect(result.standardError).toBe(0.5 / Math.sqrt(99_800));
  expect(npi.reproducibility({ ...args, y: args.y.toReversed() })).toEqual(result);
  expect(npi.reproducibility({ ...args, y: args.y.slice(1), level: 0.001 })).not.toHaveProperty('standardError');
});

test('the walk of the answer meets the sampled curve at its critical values', () => {
  const random = seeded(2);
  for (const data of [
    { test: 'rankSum', x: random.normals(61).map(Math.round), y: random.normals(47, 0.3) },
    { test: 'signedRank', values: random.normals(160, -0.1) },
  ]) {
    const { repeat, critical, exact } = npi.reproducibility(data);
    const curve = npi.reproducibilityCurve(data);
    expect([exact, curve.exact, curve.critical]).toEqual([true, false, critical]);
    const [low, high] = [critical.low + 1, critical.high].map((t) => curve.at.indexOf(t));
    const misses = [
      curve.lower[high] - repeat.high.lower,
      curve.upper[high] - repeat.high.upper,
      1 - curve.upper[low] - repeat.low.lower,
      1 - curve.lower[low] - repeat.low.upper,
    ];
    expect(Math.max(...misses.map(Math.abs))).toBeLessThan(4 * curve.standardError);
  }
});

test('the curve of a count test holds the result for each count', () => {
  const x = tally(4, 17);
  for (const argsOf of [
    (s) => ({ test: 'binomial', ...tally(s, 23), proportion: 0.4 }),
    (s) => ({ test: 'fisher', x, y: tally(s, 23), alternative: 'yLarger' }),
  ]) {
    const { at, lower, upper, p } = npi.reproducibilityCurve(argsOf(9));
    expect(at.map((_, i) => ({ probability: { lower: lower[i], upper: upper[i] }, p: p[i] }))).toEqual(
      times(24, (s) => npi.reproducibility(argsOf(s))).map(({ probability, p }) => ({ probability, p })),
    );
  }
});

test('the manual’s rank-sum example with a tie', () => {
  const args = { test: 'rankSum', x: [1, 2], y: [2, 3], alternative: 'yLarger', level: 0.4 };
  expect(npi.reproducibility(args)).toMatchObject({
    statistic: 3.5,
    p: expect.closeTo(1 / 3, 12),
    critical: { high: 3 },
    probability: { lower: expect.closeTo(1 / 6, 12), upper: 1 },
  });
  expect(Array.from(npi.reproducibilityCurve(args).lower, (share) => Math.round(36 * share))).toEqual([
    36, 21, 16, 6, 5,
  ]);
});
