import { readTable } from 'npi-calculator/table';
import { expect, test } from 'vitest';
import { times } from '../support/random.mjs';
import { file } from '../support/table.mjs';
import { rawWorkbook, rowsXml } from '../support/workbook.mjs';

const tableOf = (cells, options) =>
  readTable(`code;x\n${cells.map((cell, i) => `${cell};${i % 7}`).join('\n')}`, options);

test.each([
  [
    ['042', '42', '7', 'NA'],
    [42, 42, 7, null],
    ['042', '42', 7, null],
  ],
  [
    ['250.0', '250.00', '250.1'],
    [250, 250, 250.1],
    ['250.0', '250.00', 250.1],
  ],
  [
    ['-1,10', '-1,1', 'V30'],
    [-1.1, -1.1, 'V30'],
    ['-1,10', '-1,1', 'V30'],
  ],
  [
    ['1E2', '100', '"100"'],
    [100, 100, 100],
    ['1E2', '100', '100'],
  ],
  [
    ['.5', '0.5', '50%'],
    [0.5, 0.5, 0.5],
    ['.5', '0.5', '50%'],
  ],
])('%j are the values %j, with a notice, and the labels %j', async (cells, values, asLabels) => {
  const { columns, notices, noticeIds } = await tableOf(cells);
  expect(columns[0]).toEqual({ name: 'code', values, asLabels });
  expect(notices[noticeIds.indexOf('sameNumber')]).toMatch(`In “code”, “${cells[0]}”`);
});

test.each([
  [['042', '042', '007']],
  [['1.0', '1.5', '1.25', '1.0']],
  [['-0.00', '0.00', '+1.00', '1.00', ' 1.00 ']],
  [['12 (30%)', '12 (40%)', '12']],
  [['Inf', 'inf', '1']],
])('%j write each number one way', async (cells) => {
  const { columns, noticeIds } = await tableOf(cells);
  expect(columns[0]).not.toHaveProperty('asLabels');
  expect(noticeIds).not.toContain('sameNumber');
});

test('a literal reading has one group for them, and says so', async () => {
  const { columns, notices } = await tableOf(['042', '42'], { literal: true });
  expect(columns[0]).toEqual({ name: 'code', values: [42, 42] });
  expect(notices.join()).toContain('“042” and “42” in “code”, as one number');
});

test('the second way may come far down a long column', async () => {
  const { columns } = await tableOf([...times(30_000, (i) => `${i % 90}.5`), '3.50']);
  expect([columns[0].asLabels[3], columns[0].asLabels[4], columns[0].asLabels.at(-1)]).toEqual(['3.5', 4.5, '3.50']);
});

test('the labels stay with their rows when a total goes', async () => {
  const { columns } = await readTable('code,yes,no\nTotal,9,12\n01,4,5\n1,5,7');
  expect(columns[0]).toEqual({ name: 'code', values: [1, 1], asLabels: ['01', '1'] });
});

test('a workbook’s number differs from a text only if that is written otherwise', async () => {
  const { columns } = await readTable(rawWorkbook(rowsXml([['code'], [42], ['042'], [7], ['7']])));
  expect(columns[0].asLabels).toEqual(['42', '042', 7, 7]);
});

test.each(['study-plain.sav', 'study-114.dta', 'study-8.xpt'])('so it is in a string variable of %s', async (name) => {
  const bytes = Buffer.from(file(name));
  const padded = (text) => text.padEnd(40, name.endsWith('dta') ? '\0' : ' ');
  bytes.write('042', bytes.lastIndexOf(padded('b')));
  bytes.write('42', bytes.lastIndexOf(padded('c')));
  const { columns, noticeIds } = await readTable(bytes);
  expect(columns.find(({ asLabels }) => asLabels).asLabels).toEqual(expect.arrayContaining(['042', '42']));
  expect(noticeIds).toContain('sameNumber');
});
