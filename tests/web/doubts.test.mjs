import { expect, test } from 'vitest';
import { afterClick, analyse, idsOf } from '../support/analyse.mjs';
import { cycle, level, table } from '../support/columns.mjs';

const status = cycle('control', 'case');

test('a number in another form is asked about, if its column is in use', async () => {
  const ef = (i) => (i === 5 ? '65%' : 40 + i);
  const text = table({ status, ef });
  const asked = await analyse(text, 'accuracy');
  expect(asked.question.text).toContain('“65%” (row 7, column “ef”) was read as 0.65');
  const { dataset } = await analyse(text, 'accuracy', afterClick(asked, '65% is 0.65'));
  expect(dataset.markers[0].groups[1]).toContain(0.65);
  const other = await analyse(text, 'accuracy', afterClick(asked, '65% is 65'));
  expect(Math.min(...other.dataset.markers[0].groups[1])).toBe(41);
  expect(other.text).toContain('In ef, “65%” is 65');
  const noticesAfter = async (label) =>
    idsOf((await analyse(text, 'accuracy', afterClick(asked, label))).table.notices);
  expect(await noticesAfter('65% is 0.65')).toContain('mixedNumbers');
  expect(await noticesAfter('65% is 65')).not.toContain('mixedNumbers');

  const choices = { roles: { layout: 'long', columns: { group: ['status'], values: ['crp'] } } };
  expect((await analyse(table({ status, ef, crp: level }), 'accuracy', { choices })).sentence).toContain('crp');
  const saved = await analyse(text, 'accuracy', { choices: { unasked: true } });
  expect([saved.question, saved.text]).toEqual([undefined, expect.stringContaining('was read as 0.65')]);
});

test('the other decimal mark can be taken for every cell that has it, and only for those', async () => {
  const text = 'status;kappa\n\ncontrol;0,912\ncontrol;1.204\ncase;1,990\ncase;2.310\ncase;3,125\ncase;2310';
  const { dataset } = await analyse(text, 'accuracy', afterClick(await analyse(text, 'accuracy'), '1.204 is 1.204'));
  expect(dataset.markers[0].groups.map((group) => [...group])).toEqual([
    [0.912, 1.204],
    [1.99, 2.31, 3.125, 2310],
  ]);
});

test('a short row stands in the answer, unless columns are lists or end in remarks', async () => {
  const cut = `${table({ status, crp: level, site: cycle('A', 'A', 'B') })}\ncase,1`;
  expect((await analyse(cut, 'accuracy')).paragraph).toContain('Row 26 has 2 cells');
  for (const usual of [cut.replace('site', 'comment'), 'Healthy,Disease\n1,3\n2,5\n4'])
    expect((await analyse(usual, 'accuracy')).said).not.toContain('shortRows');
});

test('a question that short rows cause names them', async () => {
  const joined = `${table({ id: (i) => i + 1, status, crp: level }).replaceAll(',', ';')}\n25;31\n26;case,4\n27;7`;
  expect((await analyse(joined, 'accuracy')).question.context.join()).toContain('Row 26 has 2 cells');
});

test('rows that were taken out of quotation marks stand in the answer', async () => {
  const note = (i) => ({ 3: '"a', 5: 'b"' })[i] ?? 'ok';
  expect((await analyse(table({ status, crp: level, note }), 'accuracy')).paragraph).toContain('mark in row 5');
});

test.each([
  ['status', 'control', 'case', 'csae', 'case'],
  ['disease', 0, 1, 9, 'disease = 1'],
  ['healthy', 0, 1, 9, 'healthy = 0'],
])('a lone label in %s is asked about', async (name, one, other, lone, positive) => {
  const text = table({ [name]: (i) => (i === 7 ? lone : [one, other][i % 2]), crp: level });
  const work = { choices: { roles: { layout: 'long', columns: { group: [name], values: ['crp'] } } } };
  const asked = await analyse(text, 'accuracy', work);
  expect(asked.question.text).toContain(`Is “${lone}” in “${name}” a group?`);
  const without = await analyse(text, 'accuracy', afterClick(asked, `Leave out “${lone}”`, work));
  expect(without.text).toContain(`${positive} is the positive group`);
  expect(without.text).toContain(`Left out: 1 observation in “${lone}”`);
  expect((await analyse(text, 'accuracy', afterClick(asked, 'It is a group', work))).dataset.names).toHaveLength(3);
});

test('a group of one among small groups is a group', async () => {
  expect((await analyse('dose,x\n1,2.5\n1,3.1\n2,4.2\n2,3.9\n3,7.7', 'order')).dataset.sizes).toEqual([2, 2, 1]);
});

test('a change of decimal mark is named as such', async () => {
  const { question } = await analyse('status;crp\ncontrol;1,5\ncontrol;2,5\ncase;3,5\ncase;2.93', 'accuracy');
  expect(question).toMatchObject({ text: expect.stringContaining('“2.93”, whose decimal mark'), offers: [] });
});
