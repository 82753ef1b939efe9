import { readFileSync } from 'node:fs';
import { NpiError } from 'npi-calculator';
import { analyse } from 'npi-calculator/analyse';
import { expect, test } from 'vitest';
import { times } from '../support/random.mjs';

const fixture = (name) => JSON.parse(readFileSync(new URL(`../web/saved/${name}.npi.json`, import.meta.url), 'utf8'));
const of = (analysis, text, more) => ({ analysis, data: { text }, ...more });
const labelsOf = ({ question }) => question.offers.map(({ label }) => label);

const SMALL = 'Healthy,Disease\n1,3\n2,5\n4,6';
const FEEDS = 'feed,weight\nsoy,1.5\nsoy,2.5\noats,3.5\noats,4.5\n< 5%,5.5\n< 5%,6.5\nrye,7.5\nrye,8.5';
const visits = (header, rows = 12) =>
  [header, ...times(rows, (i) => [i % 2 ? 'case' : 'control', i + 3 * (i % 2) + 0.5, 'FM'[(i >> 1) % 2]])].join('\n');
const BY_STATUS = { roles: { accuracy: { layout: 'long', columns: { group: ['status'], values: ['crp'] } } } };

test('text, bytes and base64 give the same result', async () => {
  const bytes = new TextEncoder().encode(SMALL);
  const expected = await analyse(of('accuracy', SMALL));
  expect(expected.answer).toMatchObject({ lower: 0.5, upper: 0.9375 });
  for (const data of [{ bytes }, { bytes: bytes.buffer }, { base64: btoa(SMALL) }])
    expect(await analyse({ analysis: 'accuracy', data: { name: 'a.csv', ...data } })).toEqual(expected);
});

test('calls at the same time keep their own decimals and confidence levels, whatever fails among them', async () => {
  const studies = [
    { ...fixture('version-3/lifetimes'), digits: 2, confidence: 0.8 },
    { ...fixture('version-3-exports/accuracy'), digits: 8 },
    of('accuracy', ''),
    { ...fixture('version-3/ranks'), digits: 6, confidence: 0.99 },
    of('accuracy', SMALL),
  ];
  const inTurn = [];
  for (const saved of studies) inTurn.push(...(await Promise.allSettled([analyse(saved)])));
  expect(await Promise.allSettled(studies.map((saved) => analyse(saved)))).toEqual(inTurn);
  expect(inTurn[0].value.answer.text).toMatch(/between 0\.17 and 0\.52\..*80% CI/);
  expect(inTurn[1].value.answer.text).toMatch(/between 0\.\d{8} .*90% confidence/);
  expect(inTurn[2].status).toBe('rejected');
});

test('a call is of its arguments as they were, and leaves them alone', async () => {
  const bytes = Buffer.from(SMALL);
  const saved = { analysis: 'accuracy', data: { name: 'a.csv', bytes }, settings: { accuracy: {} } };
  const coming = analyse(saved);
  bytes.fill(0);
  saved.settings.accuracy.direction = 'lower';
  expect((await coming).answer.lower).toBe(0.5);
  expect(Object.keys(saved)).toEqual(['analysis', 'data', 'settings']);
});

test.each([
  ['a study', of('accuracy', readFileSync(new URL('../../docs/using/study.csv', import.meta.url), 'utf8'))],
  ['a file of version 1', { ...fixture('version-1/order'), data: { text: 'id,age,weight\n1,50,70.5\n2,61,80.5' } }],
  ['a sheet', { analysis: 'ranks', reading: { range: 'F1:G2' }, data: { text: SMALL } }],
])('an offer for %s is taken by its label or by its change', async (_, saved) => {
  const asked = await analyse(saved);
  expect(asked).toMatchObject({ answer: null, tables: [], figures: [] });
  for (const { label, change } of asked.question.offers) {
    const [chosen, changed] = [await analyse(saved, { choose: [label] }), await analyse({ ...saved, ...change })];
    expect(chosen.question?.text).not.toBe(asked.question.text);
    expect([changed.answer, changed.question?.text]).toEqual([chosen.answer, chosen.question?.text]);
  }
  expect(labelsOf(asked).length).toBeGreaterThan(0);
});

test('any order can be chosen, and a label that is not offered settles nothing', async () => {
  const { answer } = await analyse(of('order', FEEDS), { choose: ['oats < soy < < 5% < rye'] });
  expect(answer.text).toMatch(/oats.*soy.*< 5%.*rye/);
  const { question, notices } = await analyse(of('order', FEEDS), { choose: ['oats < soy < rye'] });
  expect(question.text).toContain('What is the order');
  expect(notices).toEqual(['“oats < soy < rye” was not chosen, since no question offered it.']);
});

test('a saved setting that does not fit is a notice, and with other data a question', async () => {
  const saved = of('accuracy', visits('status,crp,sex'), { ...BY_STATUS, choices: { split: 'gender' } });
  const { answer, notices } = await analyse(saved);
  expect(notices[0]).toContain('no column “gender”');
  const asked = await analyse(saved, { data: saved.data });
  expect(asked.question.text).toContain('no column “gender”');
  expect((await analyse(saved, { data: saved.data, choose: ['Accept'] })).answer).toEqual(answer);
});

test('no other column stands in for one that is gone, until that is accepted', async () => {
  const saved = of('accuracy', visits('status,albumin,sex'), BY_STATUS);
  const { question } = await analyse(saved);
  expect(question.text).toContain('The table has no column “crp”. In use: “albumin”.');
  expect((await analyse({ ...saved, ...question.offers[0].change })).answer.text).toContain('From albumin by status');
});

test('other data are not cut off by the range, nor garbled by the separator, of the data before', async () => {
  const saved = of('accuracy', visits('status,crp,sex'), { ...BY_STATUS, reading: { range: 'A1:B13' } });
  const data = { text: visits('status,crp,sex', 20) };
  expect(labelsOf(await analyse(saved, { data }))).toEqual(['Read to the end', 'Keep the range']);
  expect((await analyse(saved, { data, choose: ['Read to the end'] })).answer.text).toContain('case (n = 10)');
  expect((await analyse(saved, { data, choose: ['Keep the range'] })).answer.text).toContain('case (n = 6)');
  const withBars = { ...saved, reading: { separator: 'bar' } };
  expect((await analyse(withBars, { data, choose: ['Read these data afresh'] })).answer.text).toContain('(n = 10)');
});

test('an option that is set takes effect, or is asked about', async () => {
  const set = (options) => analyse(of('lifetimes', 'A: 1, 2, 3+\nB: 4, 5, 6'), { set: options });
  expect((await set({ question: 'beyond', time: '2.5' })).answer.text).toContain('2.5');
  expect((await set({ question: 'beyond', time: 'soon' })).question.option).toBe('time');
  expect((await set({ tiem: '3' })).question.text).toContain('“tiem” is not an option');
  expect((await set({ best: 'longest' })).question.text).toContain('“longest” is not among the choices');
  expect((await set({ question: 'each', time: '3' })).question.text).toContain('not an option of this question');
});

test('sections are those of the report, or those that are named', async () => {
  const saved = fixture('version-3-exports/accuracy');
  const sectionsOf = async (options) => {
    const { tables, figures } = await analyse(saved, options);
    return [...new Set([...tables, ...figures].map(({ section }) => section))];
  };
  expect(await sectionsOf()).not.toContain('Data');
  expect(await sectionsOf({ sections: ['Data'] })).toEqual(['Data']);
  await expect(sectionsOf({ sections: ['Date'] })).rejects.toThrow(/no section “Date”. They have “Summary”/);
});

test.each([
  [null, 'must be an object'],
  [JSON.stringify(of('accuracy', SMALL)), 'must be an object'],
  [{ data: { text: SMALL } }, 'No analysis is named'],
  [of('roc', SMALL), 'There is no analysis “roc”'],
  [{ analysis: 'accuracy' }, 'The data must be'],
  [{ analysis: 'accuracy', data: { name: 'a.csv', bytes: [1] } }, 'The data must be'],
  [of('accuracy', SMALL, { digits: 40 }), '“digits” is not valid'],
  [of('new', SMALL, { version: 4 }), 'from a newer release'],
  [{ analysis: 'accuracy', data: { name: 'a.pdf', base64: btoa('%PDF-1.7\n') } }, 'PDF'],
  [of('accuracy', SMALL), '“set.m” is not valid', { set: { m: 3 } }],
])('%j is refused with its cause', async (saved, cause, options) => {
  const error = await analyse(saved, options).catch((thrown) => thrown);
  expect(error).toBeInstanceOf(NpiError);
  expect(error.message).toContain(cause);
});
