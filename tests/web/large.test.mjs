// The short cuts that long tables take, against the plain way.
import { expect, test } from 'vitest';
import { nearTieNotices } from '../../web/data/datasets/nearTies.ts';
import { analyse, see } from '../support/analyse.mjs';
import { seeded, times } from '../support/random.mjs';

function stepped(value, steps) {
  const bits = new BigInt64Array(Float64Array.of(value).buffer);
  bits[0] += BigInt(steps);
  return new Float64Array(bits.buffer)[0];
}

test('a near tie is found wherever it lies among the doubles', () => {
  const random = seeded(1);
  let found = 0;
  for (let trial = 0; trial < 3000; trial++) {
    const groups = times(2, () => random.normals(random.whole(1, 40)));
    const base = random.pick([3.4, 1, -2, 0.5, 12_345.678, 1e15, random.normal()]);
    const pair = times(2, () => stepped(base, random.whole(-12, 12))).sort((a, b) => a - b);
    [groups[0][0], groups[1][0]] = pair;
    const isNear = pair[0] < pair[1] && pair[1] - pair[0] < Math.abs(pair[1]) * 2e-15;
    expect(nearTieNotices(groups).map(({ text }) => text.split(' count')[0])).toEqual(
      isNear ? [pair.join(' and ')] : [],
    );
    found += isNear;
  }
  expect(found).toBeGreaterThan(1000);
});

test.each([
  ['in the same order', (i) => i],
  ['in another order', (i) => (i * 7919) % 30_000],
  ['except the first fifth', (i) => (i < 6000 ? i + 30_000 : i)],
])('30,000 text IDs that come again %s are pairs', async (_, idOf) => {
  const rows = [
    ...times(30_000, (i) => `P${(i + 9000) % 30_000},before,${i % 97}.5`),
    ...times(30_000, (i) => `P${idOf(i)},after,${i % 89}.25`),
  ];
  const roles = { layout: 'long', columns: { group: ['visit'], values: ['weight'] } };
  const { dataset } = await see(['id,visit,weight', ...rows].join('\n'), 'accuracy', { choices: { roles } });
  expect(dataset.origin.cautions.notIndependent).toContain('each “id” occurs once in every group');
});

test('Proportions refuses 10,000 groups with 9,500 outcomes by their count', async () => {
  const text = ['group,result', ...times(20_000, (i) => `g${i % 10_000},${(i % 9500) + 0.5}`)].join('\n');
  const roles = { layout: 'long', columns: { group: ['group'], values: ['result'] } };
  expect((await analyse(text, 'proportions', { choices: { roles } })).text).toContain('9,500 different outcomes');
});
