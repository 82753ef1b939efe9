import { expect, test } from 'vitest';
import { analyse, cellsOf, npi } from '../support/analyse.mjs';
import { cycle, table } from '../support/columns.mjs';
import { bounds, futures } from '../support/enumeration.mjs';
import { seeded, times } from '../support/random.mjs';

const accuracy = (text, settings, choices = {}) => analyse(text, 'accuracy', { settings, choices });
const lists = (groups) =>
  Object.entries(groups)
    .map(([name, values]) => `${name}: ${values.join(', ')}`)
    .join('\n');

function expectBounds(found, { lower, upper }, why) {
  expect(found.lower, why).toBeCloseTo(lower, 12);
  expect(found.upper, why).toBeCloseTo(upper, 12);
}

test('the next patients of two groups: the figures are those of the event as it is worded', async () => {
  const random = seeded(5);
  // Even observations and odd cut-offs, so a future value is next to either end of its interval.
  const possible = (a, b) => [Math.max(a, -99) + 0.5, Math.min(b, 99) - 0.5];
  for (let round = 0; round < 20; round++) {
    const pool = times(7, (i) => [2 * i, random.uniform()]).sort((a, b) => a[1] - b[1]);
    const groups = { Healthy: pool.slice(0, 3).map(([x]) => x), Disease: pool.slice(3).map(([x]) => x) };
    const { sentence, text, answer } = await accuracy(lists(groups), {
      question: 'future',
      direction: random.pick(['higher', 'lower']),
      positive: random.pick(['Healthy', 'Disease']),
      cutoff: String(2 * random.whole(0, 5) + 1),
      'm of Healthy': '2',
      'm of Disease': '3',
      'target of Healthy': random.pick(['50%', '1']),
      'target of Disease': random.pick(['0.3', '0.6']),
    });
    const [, side, cutoff] = /Your cut-off: positive if (above|below) (\d+)/.exec(text);
    const meets = (name, values) => {
      const needed = new RegExp(`(?:at least (\\d)|all) of the next ${values.length} ${name}`).exec(sentence)[1];
      const positives = values.filter((x) => x > cutoff === (side === 'above')).length;
      return (
        (text.includes(`${name} is the positive`) ? positives : values.length - positives) >= (needed ?? values.length)
      );
    };
    const ways = [futures(groups.Healthy, 2, possible), futures(groups.Disease, 3, possible)];
    expectBounds(
      answer.of,
      bounds(ways, (well, ill) => meets('Healthy', well) && meets('Disease', ill)),
      text,
    );
  }
});

test('three groups get their best cut-offs in either direction, and targets out of reach get others', async () => {
  const stages = (sign) =>
    lists({ Mild: [1, 2, 3, 5], Moderate: [4, 6, 7, 8], Severe: [9, 10, 11, 12] }).replace(/\d+/g, (x) => sign * x);
  const rising = await accuracy(stages(1), { question: 'future' });
  const falling = await accuracy(stages(-1), { question: 'future', direction: 'lower' });
  expect(rising.text).toContain('Mild if 3 or lower, else Moderate if 8 or lower, else Severe');
  expect(falling.text).toContain('Mild if −3 or higher, else Moderate if −8 or higher, else Severe');
  expect(falling.answer.of).toEqual(rising.answer.of);
  const noise = lists({ Healthy: times(40, (i) => 2 * i), Disease: times(40, (i) => 2 * i + 9) });
  const hard = { question: 'future', 'target of Healthy': '95%', 'target of Disease': '95%' };
  const { action } = (await accuracy(noise, hard)).answer.remarks.find(({ id }) => id === 'otherTargets');
  expect((await accuracy(noise, { ...hard, ...action.options })).answer.of.upper).toBeGreaterThan(0.1);
});

const counts = ([truePositives, falseNegatives, falsePositives, trueNegatives]) => ({
  truePositives,
  falseNegatives,
  falsePositives,
  trueNegatives,
});

test('two tests are compared at their own cut-offs, both ways, with the warning in every export', async () => {
  const study = 'status,A,B\nHealthy,1,9\nHealthy,2,3\nHealthy,6,8\nDisease,5,2\nDisease,7,4\nDisease,8,7\nDisease,3,';
  const result = await accuracy(study, {
    question: 'compare',
    cutoff: '≥ 5',
    cutoffSecond: '4',
    'direction of B': 'lower',
    'm of Healthy': '7',
    'm of Disease': '2',
    'weight of Disease': '3',
  });
  const wanted = npi.compareTests({ tests: [counts([3, 1, 1, 2]), counts([1, 2, 1, 2])], m: [7, 2], weights: [1, 3] });
  expectBounds(result.answer.of, wanted.firstBetter);
  expect(result.sentence).toContain(`that B scores more, between ${wanted.secondBetter.lower.toFixed(4)}`);
  expect(result.text).toMatch(/each on its own patients.*B has results for Healthy \(n = 3\) and Disease \(n = 3\)/);
  expect(result.text).not.toContain('chosen on these');
  for (const { id, caveats } of await result.blocks())
    if (id === 'two-tests')
      expect(caveats).toMatchObject({
        independent: expect.any(String),
        points: expect.stringContaining('a correct Disease 3'),
      });
});

test('a test is compared with one that is known by its counts', async () => {
  const own = ',Disease,Healthy\nPositive,53,8\nNegative,9,52';
  const other = { question: 'compare', otherName: 'Culture', otherSensitivity: '40 of 62', otherSpecificity: '57/60' };
  const { answer, sentence } = await accuracy(own, other);
  const tests = [counts([53, 9, 8, 52]), counts([40, 22, 3, 57])];
  expectBounds(answer.of, npi.compareTests({ tests, m: 25 }).firstBetter);
  expect(sentence).toContain('than Culture');
  for (const otherSensitivity of ['', '0.65', '63/62', '0/0'])
    expect((await accuracy(own, { ...other, otherSensitivity })).fault).toContain('how many Disease');
});

function panel(seed, rows, more = {}) {
  const random = seeded(seed);
  const columns = {
    status: cycle('Control', 'Case'),
    crp: (i) => (20 + 9 * (random.normal() + (i % 2))).toFixed(1),
    albumin: (i) => (4 + (random.normal() - (i % 2)) / 3).toFixed(2),
    ...more,
  };
  return table(columns, rows);
}

test('the formula as printed gives the AUC and the 2×2 table as printed', async () => {
  for (let seed = 0; seed < 8; seed++) {
    const text = panel(seed, 60);
    const settings = seed % 2 ? { signs: 'any' } : { 'direction of albumin': 'lower' };
    const result = await accuracy(text, { question: 'combine', ...settings });
    const [, a, b] = /Score: ([\d.]+) × crp − ([\d.]+) × albumin/.exec(result.text);
    const rows = text.split('\n').map((line) => line.split(','));
    const [negative, positive] = ['Control', 'Case'].map((group) =>
      rows.filter(([status]) => status === group).map(([, crp, albumin]) => a * crp - b * albumin),
    );
    expectBounds(result.answer.of, npi.roc({ negative, positive }).auc);
    const blocks = await result.blocks();
    const { title, columns } = blocks.find(({ id }) => id === 'two-by-two');
    const cutoff = Number(title.split('above ')[1].replace('−', '-'));
    expect([columns[1].value(0), columns[2].value(0)]).toEqual(
      [positive, negative].map((scores) => scores.filter((score) => score > cutoff).length),
    );
    for (const { caveats } of blocks) expect(caveats.fitted).toBeTruthy();
  }
});

test('a combination says when a marker points the other way, and which rows it left out', async () => {
  const text = panel(1, 40, { urea: (i) => (i % 10 === 3 ? '' : 5 + ((i * 7) % 11) / 3) });
  const roles = { layout: 'long', columns: { group: ['status'], values: ['crp', 'albumin', 'urea'] } };
  const result = await accuracy(text, { question: 'combine' }, { roles });
  expect(result.text).toMatch(/albumin.* the other way/);
  expect(result.text).toContain('not exhaustive');
  expect(result.text).toContain(
    'From crp, albumin and urea by status: Control (n = 20) and Case (n = 16). Left out: 4 rows without every marker.',
  );
});

test('markers that cannot be summed are named', async () => {
  const refusal = async (more, choices = {}) => {
    const values = ['crp', ...Object.keys(more)];
    const roles = { layout: 'long', columns: { group: ['status'], values } };
    return (await accuracy(panel(1, 20, more), { question: 'combine' }, { roles, ...choices })).question.text;
  };
  expect(await refusal({ urea: () => 5 })).toContain('“urea” is the same in every row');
  expect(await refusal({ urea: (i) => (i ? i + 2.5 : '<2') }, { rankLimits: true })).toContain('such as “<2”');
  expect(await refusal(Object.fromEntries(times(10, (k) => [`m${k}`, (i) => (i * k) % 7])))).toContain('11 are ticked');
});

test('the table of every cut-off has, in each row, the answer for that cut-off', async () => {
  const data = lists({ Healthy: [3, 5, 5, 8, 9], Disease: [1, 2, 5, 4, 8] });
  const asked = { question: 'future', direction: 'lower', 'm of Disease': '7' };
  const blocks = await (await accuracy(data, asked)).blocks('Cut-offs');
  const { rows, columns } = blocks.findLast(({ kind }) => kind === 'table');
  expect(rows).toBe(6);
  for (let row = 0; row < rows; row++) {
    const [rule, lower, upper] = columns.map(({ value }) => value(row));
    const { answer } = await accuracy(data, { ...asked, cutoff: rule.replace('below ', '') });
    expectBounds(answer.of, { lower, upper }, rule);
  }
});

test('each subgroup is scored on its own complete rows', async () => {
  const text = panel(2, 40, {
    urea: (i) => (i % 10 === 3 ? '' : 5 + ((i * 7) % 11) / 3),
    sex: cycle('F', 'F', 'M', 'M'),
  });
  const roles = { layout: 'long', columns: { group: ['status'], values: ['crp', 'urea'] } };
  const blocks = await (await accuracy(text, { question: 'combine' }, { roles, split: 'sex' })).blocks('Summary');
  const sizes = cellsOf(blocks.find(({ kind }) => kind === 'table')).map((cells) => cells.slice(0, 3).join());
  expect(sizes).toEqual(['All,20,16', 'sex = F,10,8', 'sex = M,10,8']);
});
