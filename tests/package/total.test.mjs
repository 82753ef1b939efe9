import { limits, load } from 'npi-calculator';
import { expect, test } from 'vitest';
import { seeded, times } from '../support/random.mjs';

const npi = await load();
const closeTo = ({ lower, upper }) => ({ lower: expect.closeTo(lower, 12), upper: expect.closeTo(upper, 12) });

test('one future value has the probability of a rank in a range, with any number of digits', () => {
  const random = seeded(1);
  for (let trial = 0; trial < 40; trial++) {
    const data = times(random.whole(1, 30), () => (trial % 2 ? random.normal() : random.whole(-5, 5) / 10));
    const atMost = [random.normal(), random.normal() / 5];
    const { at, exact } = npi.futureTotal({ data, m: 1, atMost });
    expect(exact).toBe(true);
    expect(at).toEqual(atMost.map((t) => closeTo(npi.orderStatisticIn({ data, m: 1, r: 1, ranges: [[null, t]] }))));
  }
});

test('moving the decimal point changes nothing, in a total or a mean', () => {
  const random = seeded(2);
  for (const exponent of [-300, -30, -7, -2, -1, 3, 25, 290]) {
    const [data, m] = [times(9, () => random.whole(-9, 9)), random.whole(2, 7)];
    const means = times(19, (i) => i - 9);
    const shift = (value) => Number(`${value}e${exponent}`);
    const whole = npi.futureTotal({ data, m, atMost: means.map((mean) => m * mean), least: -10, most: 12 });
    const shifted = { data: data.map(shift), m, least: shift(-10), most: shift(12) };
    expect(npi.futureTotal({ ...shifted, atMost: means.map((mean) => shift(m * mean)) })).toEqual(whole);
    expect(npi.futureTotal({ ...shifted, atMost: means.map(shift), mean: true })).toEqual(whole);
  }
});

test('a distant greatest value leaves the result exact', () => {
  const args = { data: times(50, (i) => i / 10), m: 10, atMost: [30] };
  const { at, exact } = npi.futureTotal({ ...args, most: 1e14 });
  expect([at, exact]).toEqual([npi.futureTotal(args).at.map(closeTo), true]);
});

test('rounded and sampled results say so, and agree with the exact one for nearly the same data', () => {
  const random = seeded(3);
  for (const [n, m, most, field] of [
    [40, 8, 900, 'widening'],
    [300, 80, 60, 'standardError'],
  ]) {
    const data = times(n, () => random.whole(1, most));
    const args = {
      m,
      atMost: times(9, (i) => Math.round((m * most * (26 + i)) / 60) + 0.5),
      least: 0,
      most: most + 10,
    };
    const truth = npi.futureTotal({ ...args, data });
    const blurred = { ...args, data: data.map((value) => value + random.normal() / 1e6) };
    const found = npi.futureTotal(blurred);
    expect([truth.exact, found.exact, field in found]).toEqual([true, false, true]);
    const error = found.widening ?? 4 * found.standardError;
    for (const [i, { lower, upper }] of found.at.entries())
      expect(Math.max(Math.abs(lower - truth.at[i].lower), Math.abs(upper - truth.at[i].upper))).toBeLessThan(error);
    expect(npi.futureTotal({ ...blurred, data: blurred.data.toReversed() })).toEqual(found);
  }
});

test.each([
  [{ least: 3 }, 'invalid', 'least'],
  [{ most: 8.5 }, 'invalid', 'most'],
  [{ most: 1e300 }, 'limit', 'most'],
  [{ m: 0 }, 'invalid', 'm'],
  [{ m: limits.summedValues + 1 }, 'limit', 'm'],
  [{ atMost: [Infinity] }, 'invalid', 'atMost'],
  [{ levels: [1] }, 'invalid', 'levels'],
  [{ data: [] }, 'empty', 'data'],
  [{ data: [-Infinity] }, 'invalid', 'measuredFrom'],
  [{ data: [-Infinity, 4], least: 2, measuredFrom: 1 }, 'invalid', 'least'],
])('%j is refused', (change, code, argument) => {
  expect(() => npi.futureTotal({ data: [2, 4, 7, 9], m: 2, atMost: [12], ...change })).toThrow(
    expect.objectContaining({ code, argument }),
  );
});
