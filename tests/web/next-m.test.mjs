import { describe, expect, test } from 'vitest';
import { analyse, analyses, blockText, cellsOf, npi } from '../support/analyse.mjs';
import { seeded, times } from '../support/random.mjs';

const random = seeded(29);
const units = times(90, (i) => ({
  arm: 'ABC'[i % 3],
  sex: i % 2 ? 'F' : 'M',
  months: random.whole(1, 20 + 10 * (i % 3)),
  died: Number(random.uniform() < 0.7),
}));
const trial = ['arm,sex,months,died', ...units.map((unit) => Object.values(unit))].join('\n');
const timesOf = (rows, died) => rows.filter((unit) => unit.died === died).map(({ months }) => months);
const armsOf = (rows) =>
  [...'ABC']
    .map((arm) => rows.filter((unit) => unit.arm === arm))
    .map((own) => ({ failures: timesOf(own, 1), censored: timesOf(own, 0) }));
const [arms, women] = [units, units.filter(({ sex }) => sex === 'F')].map(armsOf);
const median = { m: 11, r: 6 };
const ends = ({ lower, upper }) => [lower, upper].map((value) => value.toFixed(4));

test.each([
  ['lifetimes', { question: 'each', group: 'C' }, (groups) => npi.compareLifetimes({ groups, subset: [2], ...median })],
  ['lifetimes', { question: 'beyond', time: '9' }, ([group]) => npi.survival({ ...group, at: [9], ...median }).at[0]],
  [
    'lifetimes',
    { question: 'count', time: '9', number: '4' },
    ([group]) => {
      const { lower, upper } = npi.failureCount({ ...group, m: 11, by: 9 }).atMost;
      return { lower: lower[4], upper: upper[4] };
    },
  ],
  ['order', { data: 'lifetimes' }, (groups) => npi.ordering({ groups, ...median }).probability],
])('%s %o: the answer and each subgroup are for the next 11', async (analysis, settings, expected) => {
  const result = await analyse(trial, analysis, { settings: { ...settings, m: '11' }, choices: { split: 'sex' } });
  expect(ends(result.answer.of)).toEqual(ends(expected(arms)));
  const table = (await result.blocks('Summary')).find(({ kind, id }) => kind === 'table' && id === 'subgroups');
  expect(cellsOf(table).find(([name]) => name.endsWith('F'))).toEqual(expect.arrayContaining(ends(expected(women))));
  expect(result.paragraph).toContain('no published table');
});

describe('an order of censored times', () => {
  test.each([trial, 'A: 1, 3\nB: 2+, 5\nC: 4, 6+'])('is one click away', async (text) => {
    const { question, answer } = await analyse(text, 'order');
    expect(answer).toBeUndefined();
    const { options, choices } = question.offers.find(({ label }) => label === 'Allow for censoring');
    const { sentence } = await analyse(text, 'order', { settings: options, choices });
    const [lower, upper] = ends(
      text === trial ? npi.ordering({ groups: arms }).probability : { lower: 1 / 27, upper: 5 / 6 },
    );
    expect(sentence).toContain(`the next lifetimes come in the order A < B < C is between ${lower} and ${upper}`);
  });

  test('is cautioned only if the data run against it', async () => {
    const saidOf = async (shape) => (await analyse(trial, 'order', { settings: { data: 'lifetimes', shape } })).said;
    expect(await saidOf('rising')).not.toContain('againstOrder');
    expect(await saidOf('falling')).toContain('againstOrder');
  });
});

test('the published bounds and algorithms are shown for the next single values alone', async () => {
  const { text } = analyses.order.examples[0];
  expect((await analyse(text, 'order')).tabs).toEqual(expect.arrayContaining(['Bounds', 'Placement']));
  for (const settings of [{ m: '3' }, { data: 'lifetimes' }]) {
    const result = await analyse(text, 'order', { settings });
    const all = [result.text, result.method.notation, ...result.tabs, ...(await result.blocks()).map(blockText)];
    expect(all.join(' ')).not.toMatch(/Algorithm|outer bounds|Bounds|Placement|perfectly/);
  }
});

test('the answer by stopping time is for the same rank as the answer', async () => {
  const result = await analyse(trial, 'lifetimes', { settings: { m: '11', stop: '15' } });
  const table = (await result.blocks('By stopping time')).find(({ kind }) => kind === 'table');
  expect(
    cellsOf(table)
      .find((_, row) => table.marked(row))
      .slice(1),
  ).toEqual(ends(result.answer.of));
});

test('the chart over m passes through the answer, and keeps to the median', async () => {
  const settings = { m: '7', group: 'A' };
  const result = await analyse('group,poor,fair,good\nA,4,3,10\nB,4,19,9', 'categories', { settings });
  const [{ chart }] = await result.blocks('Summary');
  const groups = [
    [4, 3, 10],
    [4, 19, 9],
  ];
  expect(chart.at).toContain(7);
  expect(chart.bands[0].lower).toEqual(
    chart.at.map((m) => npi.compareOrdinal({ groups, subset: [0], m, r: (m + 1) / 2 }).lower),
  );
});

test('the fan is nowhere narrower than the range of the answer', async () => {
  const result = await analyse(trial, 'lifetimes', { settings: { question: 'count', m: '60' } });
  const [{ chart }] = await result.blocks('Summary');
  for (const [i, time] of chart.at.entries()) {
    const { from, to } = npi.failureCount({ ...arms[0], m: 60, by: time + 0.5 }).range;
    expect([chart.bands[0].lower[i], chart.bands[0].upper[i]]).toEqual([from, to]);
  }
});

test.each([
  ['pastFollowUp', { question: 'count', time: '99' }, { question: 'count', time: '9' }],
  ['openRange', { question: 'beyond', m: '11', rank: 'largest' }, { question: 'beyond', m: '11', rank: 'smallest' }],
])('the remark %s is made only where it holds', async (id, holds, fails) => {
  expect((await analyse(trial, 'lifetimes', { settings: holds })).said).toContain(id);
  expect((await analyse(trial, 'lifetimes', { settings: fails })).said).not.toContain(id);
});

test('too many future lifetimes for the data are refused beside m', async () => {
  const text = `A: ${times(3000, (i) => `${i + 1}${i % 3 ? '' : '+'}`).join(', ')}`;
  const { fault, field } = await analyse(text, 'lifetimes', { settings: { question: 'count', m: '1000000' } });
  expect([fault, field.key]).toEqual([expect.stringContaining('two billion'), 'm']);
});
