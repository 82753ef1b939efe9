import { expect, test } from 'vitest';
import { readTable } from '../../wasm/src/table/index.ts';
import { columnLetters, parseRange, rangeText } from '../../wasm/src/table/structure/range.ts';
import { times } from '../support/random.mjs';
import { workbook } from '../support/workbook.mjs';

const columnsOf = async (...args) =>
  Object.fromEntries((await readTable(...args)).columns.map(({ name, values }) => [name, values]));

const panels = [
  ['Figure 2'],
  ['Panel a', 'Healthy', 3, 10, 6, null, 'Panel b', 'x', 'y'],
  [null, 'Disease', 6, 11, null, null, null, 1, 2],
  [],
  [null, 'p = 0.03', null, null, null, null, null, 3, 4],
];
const asText = panels.map((row) => row.map((cell) => cell ?? '').join(',')).join('\n');

test.each([
  ['text', async () => asText],
  ['a sheet', () => workbook({ Figure: panels })],
])('a range of %s is read alone, and turned if asked', async (_, make) => {
  const input = await make();
  expect(await columnsOf(input, { range: 'B2:E3', transposed: true })).toEqual({
    Healthy: [3, 10, 6],
    Disease: [6, 11, null],
  });
  const { columns, rowNumbers, format, noticeIds } = await readTable(input, { range: 'i9:h2' });
  expect(columns).toEqual([
    { name: 'x', values: [1, 3] },
    { name: 'y', values: [2, 4] },
  ]);
  expect([rowNumbers, format.range, noticeIds[0]]).toEqual([[3, 5], 'H2:I9', 'range']);
});

test('a range counts the columns of a long gap', async () => {
  const far = (near, ...cells) => [near, ...times(99, () => null), ...cells];
  const book = await workbook({ One: [far('note', 'A', 'B'), far(9, 1, 2), far(9, 3, 4)] });
  expect(await columnsOf(book, { range: 'CW1:CX3' })).toEqual({ A: [1, 3], B: [2, 4] });
});

test('without a range the whole table is turned', async () => {
  expect(await columnsOf('id,1,2,3\narm,a,b,a\nscore,5.5,6,7', { transposed: true })).toEqual({
    id: [1, 2, 3],
    arm: ['a', 'b', 'a'],
    score: [5.5, 6, 7],
  });
});

test('a range that is none, or holds nothing, is refused', async () => {
  await expect(readTable(asText, { range: 'B2' })).rejects.toMatchObject({ code: 'invalid', argument: 'range' });
  const empty = await readTable(asText, { range: 'X1:Z9' }).catch((error) => error);
  expect(empty.message).toBe('The cells X1:Z9 are empty.');
  expect(await columnsOf('a,b\n1,2', empty.choices[0].options)).toEqual({ a: [1], b: [2] });
});

test('letters name the columns as a spreadsheet does', () => {
  expect([0, 25, 26, 701, 702, 16_383].map(columnLetters)).toEqual(['A', 'Z', 'AA', 'ZZ', 'AAA', 'XFD']);
  expect(rangeText(parseRange('$aa$7:B31'))).toBe('B7:AA31');
});

test('an ARFF file is refused by its name, with the way to its rows', async () => {
  const file = Buffer.from(
    '% A note\n@RELATION r\n@attribute a numeric\n@attribute b {x,y}\n\n@data\n1.5,x\n2.5,y\n3,x\n',
  );
  const refusal = await readTable(file).catch((error) => error);
  expect(refusal).toMatchObject({ code: 'unsupported', message: expect.stringContaining('ARFF') });
  expect(Object.values(await columnsOf(file, refusal.choices[0].options))).toEqual([
    [1.5, 2.5, 3],
    ['x', 'y', 'x'],
  ]);
});
