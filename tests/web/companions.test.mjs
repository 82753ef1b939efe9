import { expect, test } from 'vitest';
import { references } from '../../web/blocks/references.ts';
import { analyse, analyses, blockText, cellsOf, reopen } from '../support/analyse.mjs';
import { lifetimes } from '../support/lifetimes.mjs';
import { times } from '../support/random.mjs';

// The classical figures are those of R 4.2 with its survival package.

const TRIAL = 'Control: 3, 5, 8+, 9, 12\nNew: 6, 11+, 15, 19, 24+';
const THREE = 'A: 11, 13, 15, 17, 19, 21, 23, 25\nB: 12, 14, 16, 18, 20, 22, 24, 26\nC: 1, 2, 3, 4, 5, 6, 7, 8';
const CAUSES =
  'hours,cause\n100,seal\n300,seal\n500,seal\n150,bearing\n410,bearing\n800,bearing\n220,censored\n650,censored';
const DOSES = 'dose,responders,patients\nlow,2,20\nhigh,11,20\nmedium,6,20';
const run = (from, count, step = 1) => times(count, (i) => from + i * step).join(', ');
const blockOf = async (result, id) => (await result.blocks()).find((block) => block.id === id);
const remark = ({ answer }, id) => answer.remarks.find((each) => each.id === id)?.text;

test('two groups get a hazard ratio against the control, wherever it stands', async () => {
  for (const text of [TRIAL, TRIAL.split('\n').toReversed().join('\n')])
    expect((await lifetimes(text)).text).toContain('New against Control (95% CI): 0.1445 (0.0157 to 1.3272)');
  expect((await lifetimes(TRIAL, { settings: { reference: 'New' } })).text).toMatch(
    /Control against New \(95% CI\): 6\.9/,
  );
});

test('a hazard ratio with no finite estimate says why', async () => {
  expect((await lifetimes('A: 1, 2, 3\nB: 4, 5, 6')).text).toContain('none: B has no failure while A is at risk');
  expect((await lifetimes('A: 4, 5, 6\nB: 1, 2, 3')).text).toContain('none: A has no failure while B is at risk');
});

test('every classical interval follows the confidence level', async () => {
  for (const [analysis, { examples }] of Object.entries(analyses))
    for (const { text, settings } of examples) {
      const at = (confidence) =>
        reopen({
          source: text,
          analysis,
          reading: {},
          choices: {},
          roles: {},
          settings: { [analysis]: settings },
          confidence,
        });
      const [usual, wider] = [await at(undefined), await at(0.99)];
      const headings = (await wider.blocks()).flatMap(({ columns = [] }) =>
        columns.flatMap(({ name, group }) => [name, group]),
      );
      expect([wider.text, ...headings].join(' ')).not.toMatch(/95% (CI|confidence)/);
      if (/95% (CI|confidence)/.test(usual.text)) expect(wider.text.replaceAll('99%', '95%')).not.toBe(usual.text);
    }
}, 120_000);

test.each([
  ['2, 5, 8, 21, 26, 31', '14.5'],
  ['2, 5, 8, 10+, 26, 31', '17'],
  ['0, 0, 4, 6', '2'],
  ['2, 5, 8, 21+, 26+, 31+', '8'],
  ['2, 5, 8, 21, 26', '8'],
])('the Kaplan–Meier median of %s is %s', async (list, median) => {
  const result = await lifetimes(`A: ${list}`);
  expect(result.text).toMatch(new RegExp(`median \\(95% CI\\): ${median}( |\\.\\s)`));
  expect(cellsOf(await blockOf(result, 'quartiles'))[1][2]).toBe(median);
});

test('median follow-up exchanges failures and censorings', async () => {
  expect((await lifetimes('A: 1, 2+, 4+, 6+, 9')).text).toContain('Median follow-up: 5.');
  expect((await lifetimes('A: 1, 2, 4')).text).not.toContain('follow-up');
});

test('the restricted mean goes as far as every group was followed, or as far as is asked', async () => {
  const [control] = cellsOf(await blockOf(await lifetimes(TRIAL), 'restricted-mean'));
  expect(control).toEqual(['Control', (58 / 9).toFixed(3), '7.900', (26 / 3).toFixed(3), '1.585']);
  const [, late] = cellsOf(await blockOf(await lifetimes(TRIAL, { settings: { horizon: '30' } }), 'restricted-mean'));
  expect(late[2]).toBe('not followed so long');
});

test('each pair has the log-rank test that the answer about it has', async () => {
  const rows = cellsOf(await blockOf(await lifetimes(THREE), 'log-rank-pairs'));
  const pair = await lifetimes(THREE, { settings: { group: 'A', against: 'C' } });
  expect(rows.map(([name]) => name)).toEqual(['A and B', 'A and C †', 'B and C †']);
  expect(pair.text).toContain(`χ² = ${rows[1][1]}, 1 df, p = ${rows[1][2]}`);
  expect(rows[1][3] / rows[1][2]).toBeCloseTo(3, 0);
});

test('a cause is asked about by a time, and its incidence always has one', async () => {
  const byThen = await lifetimes(CAUSES, { settings: { cause: 'seal', endedBy: '400' } });
  expect(byThen.answer.of).toMatchObject({ lower: expect.closeTo(67 / 324, 12), upper: expect.closeTo(83 / 216, 12) });
  expect(byThen.text).toContain('Cumulative incidence (at 400 hours): 0.2750');
  expect((await lifetimes(CAUSES)).text).toContain('Cumulative incidence (at 800 hours)');
  const { at, bands } = (await blockOf(byThen, 'incidence')).chart;
  expect(bands.find(({ name }) => name === 'seal').lower[at.findLastIndex((time) => time <= 400)]).toBeCloseTo(
    67 / 324,
    12,
  );
});

const MANY = `A: ${run(1, 20)}\nB: ${run(1.5, 20)}\nC: ${run(1.7, 20)}`;
test.each([
  ['overlap', [THREE], [THREE, { group: 'A', against: 'C' }]],
  ['overlap', [THREE, { group: 'A', against: 'B' }], ['A: 1, 2, 3, 4, 5\nB: 6, 7, 8, 9, 10']],
  ['picked', [MANY, { against: 'C' }], [MANY]],
  ['picked', [MANY, { stop: '15' }], [`A: ${run(1, 20)}\nB: ${run(1.5, 20)}`]],
  ['fewExpected', [`A: 0.5\nB: ${run(1, 30)}`], [MANY]],
  ['crossing', [`A: ${run(1, 10)}, ${run(40, 10)}\nB: ${run(15, 20)}`], [`A: ${run(1, 20)}\nB: ${run(5, 20)}`]],
  ['crossing', [`A: 1, 2, 10, 11\nB: 4, 5, 6, 7`], [`A: ${run(1, 200, 2)}\nB: ${run(2, 100, 2)}, ${run(200, 100, 2)}`]],
  ['mostlyCensored', ['A: 1, 2+, 3+, 4+\nB: 2, 3+, 4+, 5+'], [TRIAL]],
])('the remark %s is made only where it holds', async (id, [holds, settings], [fails, others]) => {
  expect((await lifetimes(holds, { settings })).said).toContain(id);
  expect((await lifetimes(fails, { settings: others })).said).not.toContain(id);
});

test('the log-rank test takes its cautions onto the chart and under its table', async () => {
  const result = await lifetimes(THREE, { settings: { against: 'C' } });
  for (const id of ['survival', 'log-rank'])
    expect(blockText(await blockOf(result, id))).toMatch(/holds only if this pair.*Under 5/);
});

test.each([
  [THREE, {}, /^B is in the answer as first of 3 groups by the lower probability that it lasts longest\./],
  [THREE, { against: 'B' }, /^A .* first of 2 groups other than B by/],
  ['A: 1, 2, 3\nB: 1, 2, 3', {}, /^A and B tie .* only as the first listed/],
  ['C: 1+, 2+\nA: 3, 5, 8+, 9\nB: 6, 11+, 15, 19', {}, /^B .* by the upper probability .* For C, .* from 0 to 1/],
  ['A: 1+, 2+\nB: 3+, 4+', {}, /rank none of the groups/],
  [
    'time,cause\n1,seal\n2,seal\n3,censored\n4,censored\n5,censored\n6,censored\n7,bearing\n8,censored',
    {},
    /^seal (?!.*more often)/,
  ],
  [
    `time,cause\n1,seal\n2,seal\n3,seal\n${times(20, () => '4,censored').join('\n')}\n7,bearing\n8,bearing`,
    {},
    /^bearing .* seal was seen more often/,
  ],
])('the answer says why a group or a cause is in it: %#', async (text, settings, why) => {
  expect(remark(await lifetimes(text, { settings }), 'ranksHighest')).toMatch(why);
});

test.each([
  ['status', ['died', 'alive'], '3 deaths'],
  ['DEATH_EVENT', [1, 0], '3 deaths'],
  ['relapse', ['yes', 'no'], '3 relapses'],
  ['status', ['death or progression', 'censored'], '3 events'],
  ['status', [1, 0], '3 failures'],
  ['alive', [0, 1], '3 failures'],
])('under %s, %j are counted as %s', async (name, [ended, censored], words) => {
  const text = `months,${name}\n${[ended, censored, ended, ended, censored].map((code, i) => [3 * i + 2, code]).join('\n')}`;
  expect((await lifetimes(text)).text).toContain(`${words}, 2 censored`);
});

test('three rates get Pearson’s test, and a trend only if they have an order', async () => {
  const doses = await analyse(DOSES, 'proportions');
  expect(doses.text).toContain('χ² = 9.40, 2 df, p = 0.0091');
  expect(doses.text).toContain('Trend over low, medium and high: z = 3.06, p = 0.0022');
  expect(doses.said).not.toContain('fewExpected');
  const centres = 'centre,deaths,operations\nCentre 1,0,9\nCentre 2,3,20\nCentre 3,4,20';
  const plain = await analyse(centres, 'proportions');
  expect([plain.text.includes('Trend'), plain.said.includes('fewExpected')]).toEqual([false, true]);
  expect((await analyse(centres, 'proportions', { settings: { trend: 'natural' } })).text).toContain('Trend over');
});

const everyExample = Object.entries(analyses).flatMap(([analysis, { examples }]) =>
  examples.map((example) => [analysis, example.title, example]),
);

test.each(everyExample)(
  '%s, %s: the paragraph lists exactly the works that it cites',
  async (analysis, _, { text, settings }) => {
    const [prose, list] = (await analyse(text, analysis, { settings })).paragraph.split('\n\n');
    const yearsIn = (words) => [...new Set(words.match(/(?<=[a-z.],? \(?)(19|20)\d\d(?=[ab]?[);])/g))].sort();
    const works = list.split('\n');
    expect(Object.values(references)).toEqual(expect.arrayContaining(works));
    for (const work of works) expect(prose).toContain(work.split(',')[0]);
    expect(yearsIn(prose)).toEqual(yearsIn(list));
  },
);

test.each(Object.keys(analyses))('%s opens with two lines of small print at most', async (analysis) => {
  const [{ text, settings }] = analyses[analysis].examples;
  const { answer } = await analyse(text, analysis, { settings });
  expect(answer.remarks.filter(({ tone, text }) => tone !== 'standing' && text).length).toBeLessThanOrEqual(2);
});

test('two-sided rank bounds draw and tabulate the side to which the data lean', async () => {
  const sides = async (text, direction) => {
    const [{ x, y, chart }, table] = await (await analyse(text, 'ranks', { settings: { direction } })).blocks();
    return [x, y, chart, cellsOf(table)];
  };
  const [rising, falling] = ['A: 1, 2, 4, 6\nB: 3, 5, 7, 8', 'A: 3, 5, 7, 8\nB: 1, 2, 4, 6'];
  expect(await sides(rising, 'either')).toEqual(await sides(rising, 'larger'));
  expect(await sides(falling, 'either')).toEqual(await sides(falling, 'smaller'));
});
