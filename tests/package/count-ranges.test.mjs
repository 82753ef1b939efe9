import { load } from 'npi-calculator';
import { expect, test } from 'vitest';
import { seeded, times } from '../support/random.mjs';

// The manual's page on validation quotes these shares.

const npi = await load();
const STUDIES = 4000;

const shareHeld = (study) =>
  times(STUDIES, study).filter(([{ from, to }, truth]) => from <= truth && truth <= to).length / STUDIES;

test.each([
  [20, 20, 0.96],
  [100, 50, 0.93],
  [200, 500, 0.91],
])('from %i lifetimes, a third censored, the range at 0.9 holds the failures of the next %i in %f', (n, m, share) => {
  const random = seeded(n);
  const life = (mean = 1) => -mean * Math.log(1 - random.uniform());
  const held = shareHeld(() => {
    const data = { failures: [], censored: [] };
    for (const [own, followed] of times(n, () => [life(), life(2)]))
      data[own <= followed ? 'failures' : 'censored'].push(Math.min(own, followed));
    return [
      npi.failureCount({ ...data, m, by: 0.7 }).range,
      times(m, () => life()).filter((time) => time <= 0.7).length,
    ];
  });
  expect(held).toBeGreaterThan(0.9);
  expect(held).toBeCloseTo(share, 2);
});

test.each([
  [20, 20, 0.96],
  [200, 500, 0.92],
])('from %i ratings, the range at 0.9 holds the count in the top two of five of the next %i in %f', (n, m, share) => {
  const random = seeded(n);
  const ratings = (size) => times(size, () => random.whole(0, 4));
  const held = shareHeld(() => {
    const seen = ratings(n);
    const counts = times(5, (k) => seen.filter((rating) => rating === k).length);
    return [
      npi.ordinalCount({ counts, categories: [3, 4], m }).range,
      ratings(m).filter((rating) => rating > 2).length,
    ];
  });
  expect(held).toBeGreaterThan(0.9);
  expect(held).toBeCloseTo(share, 2);
});

test('with m = 1, every call gives what it gives without m', () => {
  const lives = [{ failures: [1, 4, 4], censored: [2, 4] }, { failures: [3, 4, 5] }];
  const calls = {
    survival: { ...lives[0], at: [2, 4] },
    compareLifetimes: { groups: lives, subset: [1] },
    compareOrdinal: {
      groups: [
        [4, 3, 10],
        [4, 19, 9],
      ],
      subset: [0],
    },
    ordering: {
      groups: [
        [1, 3],
        [2, 5],
        [4, 6],
      ],
    },
  };
  for (const [call, args] of Object.entries(calls)) expect(npi[call]({ ...args, m: 1, r: 1 })).toEqual(npi[call](args));
  expect(npi.ordering({ groups: calls.ordering.groups.map((failures) => ({ failures })) })).toEqual(
    npi.ordering(calls.ordering),
  );
});
