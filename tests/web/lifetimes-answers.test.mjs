import { expect, test } from 'vitest';
import { writtenOut } from '../../web/state/saved/writtenOut.ts';
import { analyse, analyses, cellsOf, npi, reopen } from '../support/analyse.mjs';
import { cycle, table } from '../support/columns.mjs';

const ask = (text, settings, choices) => analyse(text, 'lifetimes', { settings, choices });
const [bileDuct, leukemia, appliances] = analyses.lifetimes.examples.map(({ text }) => text);
const blockOf = async (result, kind, id) =>
  (await result.blocks()).find((each) => each.kind === kind && each.id === id);

test('the examples give their published figures', async () => {
  expect((await ask(bileDuct)).sentence).toBe(
    'The probability that the next lifetime in Treatment is longer than the next in Control is between 0.5468 and 0.6345.',
  );
  expect((await ask(appliances)).sentence).toContain('ended by mode 9 is between 0.4358 and 0.5804');
});

test('a lifetime that ends at the time asked is not longer, and a median may have no upper limit', async () => {
  expect((await ask('time\n1\n2\n3+\n4\n5', { time: '4' })).sentence).toBe(
    'The probability that the next lifetime is longer than 4 is between 0.2222 and 0.4444. The median of the next lifetime is between 2 and 4.',
  );
  const open = await ask('time\n2\n5+\n6+\n7+', { time: '9' });
  expect(open.sentence).toContain(
    'between 0 and 0.8000. The median of the next lifetime is at least 6; the data give no upper limit.',
  );
  expect(open.answer.of.empirical).toBeUndefined();
});

test('a typed time may name its unit, if the table does', async () => {
  expect((await ask(bileDuct, { question: 'beyond', time: '2 years' })).sentence).toContain('longer than 730.5 days');
  expect((await ask(leukemia, { stop: '2 years' })).fault).toContain('does not name its unit');
  expect((await ask(leukemia, { stop: '-1' })).fault).toContain('Enter a time of 0 or more.');
});

test('a stop equals censoring the table there, and is said wherever its figures go', async () => {
  const cut = leukemia.replace(/(?<=[:,] )\d+\+?/g, (time) => (Number.parseFloat(time) > 48 ? '48+' : time));
  const [stopped, censored] = [await ask(leukemia, { stop: '48' }), await ask(cut)];
  expect(stopped.sentence).toBe(censored.sentence);
  expect(stopped.answer.facts).toEqual(censored.answer.facts);
  expect(stopped.answer.basis[0].replaceAll(' by the stop', '')).toBe(censored.answer.basis[0]);
  expect((await blockOf(stopped, 'figure', 'survival')).caveats.pastStop).toBeTruthy();
  for (const id of ['each', 'pairs', 'log-rank', 'quartiles', 'curve']) {
    const block = await blockOf(stopped, 'table', id);
    expect(cellsOf(block).map((row) => row.map((cell) => cell.lower?.toFixed(9) ?? cell))).toEqual(
      cellsOf(await blockOf(censored, 'table', id)).map((row) => row.map((cell) => cell.lower?.toFixed(9) ?? cell)),
    );
    expect(block.caveats.stopped).toContain('48');
  }
  const steps = await blockOf(stopped, 'table', 'by-stop');
  const row = cellsOf(steps).find((_, i) => steps.marked(i));
  expect(stopped.sentence).toContain(`between ${row[1]} and ${row[2]}`);
});

test('a range that censoring makes wide says so, and offers a fixed time', async () => {
  const { answer } = await ask('A: 2, 5+, 6+, 7+, 9+\nB: 3, 4, 8+, 8+, 9+');
  expect(answer.remarks.find(({ id }) => id === 'mostlyCensored').action.options).toEqual({
    question: 'beyond',
  });
  expect((await ask(bileDuct)).said).not.toContain('mostlyCensored');
});

test('against one group, the log-rank test is of those two', async () => {
  const { answer, dataset } = await ask(leukemia, { group: 'Treatment 3', against: 'Treatment 1' });
  const { statistic } = npi.logRank({ groups: [dataset.groups[0], dataset.groups[2]] });
  expect(answer.facts[0].value).toContain(`χ² = ${statistic.toFixed(2)}, 1 df`);
});

test('the smallest sufficient subset comes from the shared comparison', async () => {
  const { answer, dataset } = await ask(leukemia, { question: 'select', level: '0.6' });
  const { lower } = npi.compareLifetimes({ groups: dataset.groups, subset: [1, 2], event: 'containsBest' });
  expect(answer.of.lower).toBe(lower);
});

test('a cause not yet seen has a lower probability of 0, and lowers the others', async () => {
  const [plain, wary] = [await ask(appliances), await ask(appliances, { unseen: '1' })];
  expect(wary.answer.of.lower).toBeLessThan(plain.answer.of.lower);
  expect(cellsOf(await blockOf(wary, 'table', 'causes'))[2].slice(0, 3)).toEqual(['The cause not yet seen', '0', '0']);
});

const study = table(
  { time: (i) => ((i * 37) % 53) + 5, cause: cycle(0, 1, 2, 1, 1), arm: cycle('A', 'B'), sex: cycle('F', 'F', 'M') },
  60,
);

test.each(['each', 'beyond', 'cause'])('a subgroup gets the answer of its rows alone (%s)', async (question) => {
  const settings = { question, group: 'B', time: '20', cause: '2' };
  const rows = cellsOf(await blockOf(await ask(study, settings, { split: 'sex' }), 'table', 'subgroups'));
  const { of } = (await ask(study, settings, { filter: [{ column: 'sex', is: 'oneOf', labels: ['M'] }] })).answer;
  expect(rows.find(([name]) => name === 'sex = M')).toEqual(
    expect.arrayContaining([of.lower.toFixed(4), of.upper.toFixed(4)]),
  );
});

test('the subgroups’ chart and table keep the question and the stop', async () => {
  const result = await ask(study, { group: 'B', stop: '30' }, { split: 'sex' });
  for (const kind of ['figure', 'table'])
    expect(await blockOf(result, kind, 'subgroups')).toMatchObject({
      title: 'The probability that the next lifetime in B is longer than the next in A, by sex',
      caveats: { stopped: expect.stringContaining('30') },
    });
});

test('a median’s NPI range stands beside the classical one with its interval, as R gives it', async () => {
  const { facts } = (await ask(bileDuct)).answer;
  expect(facts.find(({ label }) => label === 'Median in Control').parts).toEqual({
    'NPI range': '132 to 154 days',
    'Kaplan–Meier (95% CI)': '154 (104 to 257)',
  });
});

test('saved work keeps what each code was taken to mean', async () => {
  const result = await ask(study);
  const work = { source: study, analysis: 'lifetimes', reading: {}, choices: {}, roles: {}, settings: {} };
  const saved = writtenOut(work, result, result.fields);
  expect(saved.choices.statuses[0].codes.map(({ meaning }) => meaning)).toEqual(['censored', 'failure', 'failure']);
  expect((await reopen(saved)).text).toBe(result.text);
});
