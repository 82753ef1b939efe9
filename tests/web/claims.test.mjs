import { expect, test } from 'vitest';
import { plainText } from '../../web/blocks/types.ts';
import { fromSaved } from '../../web/state/saved/format.ts';
import { range } from '../../web/ui/format.ts';
import { analyse, blockText, cellsOf, npi, reopen } from '../support/analyse.mjs';
import { seeded, times } from '../support/random.mjs';
import { answerCases } from '../support/tables.mjs';

test.each(answerCases)('$why', async (item) => {
  const { analysis, version = 1, data, reading = {}, steps, settings = {}, roles, shows, hides = [], orAsks } = item;
  const saved = {
    format: 'npi-calculator',
    version,
    analysis,
    data: { text: data },
    reading,
    ...(version === 1 ? { roles: roles ?? {} } : { steps, choices: {}, roles: roles ? { [analysis]: roles } : {} }),
    settings: { [analysis]: settings },
    captions: {},
    digits: 4,
  };
  const { text, question, blocks } = await reopen(fromSaved(JSON.stringify(saved)));
  const first = [text, ...((await blocks?.('Summary')) ?? []).map(blockText)].join(' ');
  const wanted = question ? orAsks : shows;
  expect(wanted, text).toBeDefined();
  for (const pattern of wanted) expect(first).toMatch(new RegExp(pattern));
  for (const pattern of hides) expect(text).not.toMatch(new RegExp(pattern));
});

const notesOf = async ({ blocks }, tab) =>
  (await blocks(tab))
    .filter(({ kind }) => kind === 'note')
    .map(({ text }) => plainText(text))
    .join(' ');
const blockOf = async ({ blocks }, kind, id) =>
  (await blocks()).find((block) => block.kind === kind && block.id === id);

function markers(random, n, shift) {
  const rows = times(2 * n, (i) => [
    i % 2 ? 'case' : 'control',
    ...[shift * (i % 2), 0, 0].map((mean) => (mean + random.normal()).toFixed(4)),
  ]);
  return `status,A,B,C\n${rows.join('\n')}`;
}

test('of pure noise, one marker is called better no more often than the level allows', async () => {
  const random = seeded(1);
  let [better, higher] = [0, 0];
  for (let trial = 0; trial < 200; trial++) {
    const notes = await notesOf(await analyse(markers(random, 100, 0), 'accuracy'), 'Markers');
    better += Number(/is better than/.test(notes));
    higher += Number(/on these data, and its range overlaps no other/.test(notes));
  }
  // 10 are expected at the level 0.05, and 18 has a chance of about 1 in 100.
  expect(better).toBeLessThan(18);
  expect(higher).toBeGreaterThan(60);
  expect(await notesOf(await analyse(markers(random, 100, 1.5), 'accuracy'), 'Markers')).toMatch(
    /Holm.* A is better than B; A is better than C\./,
  );
});

test('a falling marker is offered its switch, and then leads', async () => {
  const text = markers(seeded(2), 40, -2);
  const { action } = (await analyse(text, 'accuracy')).answer.remarks.find(({ id }) => id === 'hiddenByDirection');
  expect((await analyse(text, 'accuracy', { settings: action.options })).sentence).toMatch(
    /next A result for case is below/,
  );
});

test('stages that are plainly out of order get a warning', async () => {
  const stages = (middle) => analyse(`X: 1, 2, 3, 4\nY: ${middle}\nZ: 11, 12, 13, 14`, 'accuracy');
  expect((await stages('21, 22, 23, 24')).text).toContain('Z tends to be below Y');
  expect((await stages('5, 6, 7, 12.5')).said).not.toContain('againstOrder');
});

test('a rule that ignores the test says so', async () => {
  const cut = async (text, settings) => (await analyse(text, 'accuracy', { settings })).text;
  expect(await cut('Healthy,Disease\n1,3\n2,4\n5,', { rule: 'cost', prevalence: '0.99' })).toMatch(
    /everybody positive.*no cut-off does as well/,
  );
  expect(await cut('group,low,high\nHealthy,5,2\nDisease,2,5', { rule: 'cost', prevalence: '0.01' })).toMatch(
    /nobody positive\. Sensitivity, NPI range: 0\. Specificity, NPI range: 1/,
  );
});

test('a typed cut-off is used as typed, in either direction and for categories', async () => {
  const at = async (text, settings) =>
    (await analyse(text, 'accuracy', { settings: { rule: 'typed', ...settings } })).text;
  expect(await at('Healthy: 1, 2, 4\nDisease: 3, 5, 6', { cutoff: '3.5' })).toMatch(
    /above 3\.5\. Sens.*NPI range 0\.5000 to 0\.7500,.* Spec.*NPI range 0\.5000 to 0\.7500/,
  );
  expect(await at('Healthy: 3, 5, 6\nDisease: 1, 2, 4', { cutoff: '4', direction: 'lower' })).toMatch(
    /below 4\. Sens.*NPI range 0\.5000 to 0\.7500,.* Spec.*NPI range 0\.5000 to 0\.7500/,
  );
  const counts = 'group,low,medium,high\nHealthy,0,1,2\nDisease,2,1,0';
  expect(await at(counts, { cutoff: 'medium', direction: 'lower' })).toMatch(
    /in category low\. Sens.*NPI range 0\.5000 to 0\.7500,.* Spec.*NPI range 0\.7500 to 1/,
  );
});

test('categories say what the upper value is for, and a signed-rank test its null', async () => {
  expect((await analyse('group,low,medium,high\nHealthy,5,1,2\nDisease,2,1,5', 'accuracy')).text).toContain(
    'the upper for “at least as high”',
  );
  expect((await analyse('Before,After\n1,2\n3,5\n4,9', 'ranks')).text).toContain('symmetric about 0');
});

test('heavily tied data carry a caution, and others do not', async () => {
  expect((await analyse('A: 1, 1, 2, 2, 2, 3', 'future')).said).toContain('ties');
  expect((await analyse('A: 1, 2, 3, 4, 5, 6', 'future')).said).not.toContain('ties');
});

test.each([
  [{ lower: 0.003_91, upper: 0.003_94 }, [], '0.00391 to 0.00394'],
  [{ lower: 0.049_996, upper: 0.2 }, [0.05], '0.049996 to 0.200000'],
  [{ lower: 0.05, upper: 0.2 }, [0.05], '0.0500 to 0.2000'],
  [{ lower: 3.11e-7, upper: 3.14e-7 }, [], '3.11e-7 to 3.14e-7'],
  [{ lower: 0.25, upper: 0.25 + 1e-16 }, [], '0.2500'],
])('%j at the levels %j shows as %s', (bounds, levels, text) => expect(range(bounds, levels)).toBe(text));

test('the map of cut-off pairs has each pair’s index in its own cell', async () => {
  const groups = [
    [1, 2, 4],
    [3, 5, 5],
    [4, 7, 8],
  ];
  const result = await analyse(groups.map((values, g) => `${'XYZ'[g]}: ${values.join(', ')}`).join('\n'), 'accuracy');
  const [lower] = (await blockOf(result, 'figure', 'cutoff-pairs')).chart.panels;
  const cutoffs = [1, 2, 3, 4, 5, 7];
  for (const [i, first] of cutoffs.entries())
    for (const [j, second] of cutoffs.entries())
      expect(lower.values[i][j]).toBeCloseTo(
        j > i ? npi.classify({ groups, cutoffs: [first, second] }).youden.lower : 0,
        12,
      );
  expect(new Set(cellsOf(await blockOf(result, 'table', 'cutoffs')).map(([index]) => index))).toEqual(
    new Set(['Lower', 'Empirical', 'Upper']),
  );
});

test('the table by m has strict and weak values with their imprecision', async () => {
  const result = await analyse('g,deaths,n\nA,2,3\nB,1,3', 'proportions');
  // (2/4)(2/4) to (3/4)(3/4), and with draws 1 − (2/4)(2/4) to 1 − (1/4)(1/4).
  expect(cellsOf(await blockOf(result, 'table', 'by-m'))[0]).toEqual([
    '1',
    '0.2500',
    '0.5625',
    '0.3125',
    '0.7500',
    '0.9375',
    '0.1875',
  ]);
});

test('the sweep over r and s agrees with the answer at its own ranks', async () => {
  const settings = { question: 'spread', m: '6', rank: 'other', r: '2', secondRank: 'other', s: '5' };
  const result = await analyse('A: 1, 4, 9, 12\nB: 3, 5, 6, 8', 'future', { settings });
  const { at, bands } = (await blockOf(result, 'figure', 'spread-by-r-and-s')).chart;
  const { lower, upper } = bands.find(({ name }) => name === 'r = 2');
  expect({ lower: lower[at.indexOf(5)], upper: upper[at.indexOf(5)] }).toEqual(result.answer.of);
  expect(lower[at.indexOf(2)]).toBeNaN();
});

test('the chart of a rank given another holds the answer, and all the mass', async () => {
  const result = await analyse('A: 1, 2, 2, 2, 5', 'future', {
    settings: { question: 'joint', m: '4', events: 'largest at 2', given: 'smallest at 1.5' },
  });
  const { heights, marked } = (await blockOf(result, 'figure', 'rank-1')).chart;
  expect(heights.reduce((sum, mass) => sum + mass)).toBeCloseTo(1, 12);
  expect(heights.filter((_, i) => marked(i))).toEqual([expect.closeTo(result.answer.of.lower, 12)]);
});

test('an answer about some of the groups says which', async () => {
  const three = 'A: 1, 2, 5\nB: 3, 4, 7\nC: 6, 8, 9';
  expect((await analyse(three, 'future', { settings: { group: 'B' } })).text).toContain('This answer uses only B.');
  const { text } = await analyse(three, 'ranks', { settings: { second: 'C' } });
  expect(text).toContain('This answer uses only A and C.');
  expect(text).not.toContain('Nothing was left out');
  expect((await analyse(three, 'order')).text).toContain('Nothing was left out');
});
