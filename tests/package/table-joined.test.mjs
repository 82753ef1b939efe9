import { readTable } from 'npi-calculator/table';
import { describe, expect, test } from 'vitest';
import { times } from '../support/random.mjs';

const columnsOf = async (text, options) => (await readTable(text, options)).columns.map(({ values }) => values);
const said = async (text, options) => (await readTable(text, options)).notices.join(' ');

describe('a later header', () => {
  const first = 'status,kappa,lambda\nalive,1,20\ndead,2,27\nalive,3,21\n';

  test('goes if it is a copy', async () => {
    const text = `${first}Status,kappa,lambda\ndead,4,30`;
    expect((await columnsOf(text))[1]).toEqual([1, 2, 3, 4]);
    expect(await said(text)).toBe('Left out 1 copy of the header, in row 5.');
    expect((await columnsOf(text, { literal: true }))[1]).toEqual([1, 2, 3, 'kappa', 4]);
  });

  test.each(['status,lambda,kappa', 'status,kappa,ratio'])('is refused as %s', async (header) => {
    await expect(readTable(`${first}${header}\ndead,30,4`)).rejects.toThrow('Row 5 is a second header');
  });

  test('is not a row of labels that equal the names', async () => {
    expect(await columnsOf('left,right\nup,down\nright,left\nleft,right', { header: true })).toEqual([
      ['up', 'right', 'left'],
      ['down', 'left', 'right'],
    ]);
  });
});

test('short rows are named, unless every row is as short', async () => {
  expect(await said('id,age,crp\n1,50,8\n2,9\n3,51,7\n4,6')).toContain(
    'Row 3 has 2 cells where the header has 3, and is the first of 2 short rows.',
  );
  for (const text of ['id,age,crp\n1,50,8\n2,9,', 'id,age,crp\n1,50\n2,9']) expect(await said(text)).toBe('');
});

test.each([
  ['g;x\na;0,912\na;1,105\nb;1.204\nb;2.310\nb;0,75', '“1.204” (row 4, column “x”) was read as 1204, and 1 more cell'],
  ['g\tx\na\t0.912\nb\t1,204', '“1,204” (row 3, column “x”) was read as 1204, but'],
  ['g,x\na,60\nb,65%', '“65%” (row 3, column “x”) was read as 0.65, but'],
])('numbers in two forms are pointed out: %j', async (text, notice) => {
  expect(await said(text)).toContain(notice);
});

test.each(['g;x\na;850,5\na;12,25\nb;1.204', 'g,x\na,0\na,0.4\nb,65%'])('these forms agree: %j', async (text) => {
  expect(await said(text)).not.toContain(', but');
});

test('long IDs stay text where rounding would make two of them equal', async () => {
  const ids = times(4, (i) => `90000000000000000${i}`);
  const text = `id,x\n${[...ids, 'NA'].map((id) => `${id},1`).join('\n')}`;
  expect((await columnsOf(text))[0]).toEqual([...ids, null]);
  expect(await said(text)).toContain('“id” is kept as text');
  expect((await columnsOf(text, { literal: true }))[0]).toEqual([9e17, 9e17, 9e17, 9e17, null]);
  expect((await columnsOf('n,x\n900000000000000001,1\n800000000000000001,1'))[0]).toEqual([9e17, 8e17]);
});
