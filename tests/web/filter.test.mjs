import { describe, expect, test } from 'vitest';
import { afterClick, analyse, see } from '../support/analyse.mjs';
import { seeded, times } from '../support/random.mjs';

const range = (column, from, to, undecided) => ({ column, is: 'between', from, to, undecided });
const roles = { layout: 'long', columns: { group: [], values: ['x'] } };
const filtered = (text, filter, more) => see(text, 'future', { choices: { roles, filter, ...more } });
const keptIn = ({ dataset, question }) => question?.text ?? [...dataset.markers[0].groups[0]];

/** The cells that pass, of a column `c` that holds these. */
async function passing(cells, from, to, { undecided, head = 'c', ...more } = {}) {
  const text = [`x\t${head}`, ...cells.map((cell, i) => `${i + 0.5}\t${cell}`)].join('\n');
  const kept = keptIn(await filtered(text, [range(head, from, to, undecided)], more));
  return typeof kept === 'string' ? kept : kept.map((x) => cells[x - 0.5]);
}

const STUDY = 'x,g,age,seen,crp\n1.5,a,30,31/01/2024,<5\n2.5,a,40,01/02/2024,7\n3.5,a,,15/03/2024,\n4.5,a,50,,20';

test.each([
  [[range('age', '40', '')], [2.5, 4.5]],
  [[range('age', '30', '40,0')], [1.5, 2.5]],
  [[range('age', '', '')], [1.5, 2.5, 3.5, 4.5]],
  [[range('seen', '2024-02-01', '')], [2.5, 3.5]],
  [[range('crp', '', '10')], [1.5, 2.5]],
  [[range('crp', '1', '10', 'drop')], [2.5]],
  [[range('crp', '1', '10'), range('age', '40', '')], [2.5]],
  [[{ column: 'age', is: 'oneOf', labels: ['30', '50'] }], [1.5, 4.5]],
  [['age', 'seen'].map((column) => ({ column, is: 'present' })), [1.5, 2.5]],
  [[range('age', 'old', '')], 'The filter on “age” has “old”, which is not a number.'],
  [[range('age', '<5', '')], 'The filter on “age” has “<5”, which is not one value.'],
  [[range('age', '90', '')], 'There is no row where age is at least 90.'],
  [[range('bmi', '1', '')], 'The filter uses “bmi”, and the table has no such column.'],
])('the filter %j', async (filter, rows) => expect(keptIn(await filtered(STUDY, filter))).toEqual(rows));

test('rows that have no value for a condition are counted in its words', async () => {
  const { dataset } = await filtered(STUDY, [range('age', '40', '')]);
  expect(dataset.origin.filter).toBe('Only rows where age is at least 40 (2 of 4). Left out: 1 row without age.');
});

test('a bound passes if all that it can stand for does, fails if none does, and is otherwise asked about', async () => {
  const random = seeded(25);
  const grid = times(81, (i) => i / 2 - 10);
  const forms = [
    [(n) => `<${n}`, (x, n) => x < n],
    [(n) => `≤ ${n}`, (x, n) => x <= n],
    [(n) => `>${n}`, (x, n) => x > n],
    [(n) => `>=${n}`, (x, n) => x >= n],
    [(n) => `${n}+`, (x, n) => x >= n],
    [(n) => `${n} or less`, (x, n) => x <= n],
  ];
  const met = new Set();
  for (let trial = 0; trial < 300; trial++) {
    const [[write, standsFor], n] = [random.pick(forms), random.whole(3, 9)];
    const [from, to] = [random.pick(['', 4, 5, 6]), random.pick(['', 6, 7, 8])];
    const inside = grid.filter((x) => standsFor(x, n)).map((x) => (from === '' || x >= from) && (to === '' || x <= to));
    const verdict = inside.every(Boolean) ? 'passes' : inside.some(Boolean) ? 'asked' : 'fails';
    const kept = await passing(['6', '6', write(n)], String(from), String(to));
    expect(
      typeof kept === 'string' ? 'asked' : kept.length === 3 ? 'passes' : 'fails',
      `${write(n)} in ${from}..${to}`,
    ).toBe(verdict);
    met.add(verdict);
  }
  expect(met.size).toBe(3);
});

describe('a cell that a range cannot judge', () => {
  const text = 'x,months\n0.5,3\n1.5,4+\n2.5,12\n3.5,15+\n4.5,not done\n5.5,30';
  const work = { choices: { roles, filter: [range('months', '10', '')] } };

  test.each([
    ['Keep the row', [1.5, 2.5, 3.5, 4.5, 5.5], 'Kept, though months does not tell: 2 rows with “4+” or “not done”'],
    ['Leave the row out', [2.5, 3.5, 5.5], 'Left out, since months does not tell: 2 rows'],
    [
      'Go by the value written',
      [2.5, 3.5, 5.5],
      'counts as the value written. Left out, since months does not tell: 1 row',
    ],
    ['Remove the filter', [0.5, 1.5, 2.5, 3.5, 4.5, 5.5], 'Nothing was left out'],
  ])('%s', async (label, rows, said) => {
    const asked = await analyse(text, 'future', work);
    expect(asked.question.text).toContain('2 rows with “4+” or “not done”, the first being row 3');
    const result = await analyse(text, 'future', afterClick(asked, label, work));
    expect(keptIn(result)).toEqual(rows);
    expect(result.text).toContain(said);
  });
});

describe('dates', () => {
  test.each([
    [['15/03/2023', '21/03/24', '22/03/2024'], '2024-01-01', '', ['21/03/24', '22/03/2024']],
    [['13-Mar-2023', '13-Mar-2024', '13MAR2025'], '1 Jan 2024', '', ['13-Mar-2024', '13MAR2025']],
    [['Mar 31, 2024', 'Apr 1, 2024'], '', '2024-03-31', ['Mar 31, 2024']],
    [
      ['2024-03-31 23:59', '2024-04-01 00:00', '2024-03-31T08:00:00+02:00'],
      '',
      '2024-03',
      ['2024-03-31 23:59', '2024-03-31T08:00:00+02:00'],
    ],
    [['2024-01', '2024-02', '2024-03'], '2024-02-01', '2024-02-29', ['2024-02']],
    [['13/01/2024', '05/02/2024', '02/05/2024'], '01/03/2024', '', ['02/05/2024']],
  ])('%j from %j to %j', async (cells, from, to, kept) => expect(await passing(cells, from, to)).toEqual(kept));

  test('the order that the user gave holds, and is otherwise asked for', async () => {
    const cells = ['01/06/2024', '06/01/2024'];
    expect(await passing(cells, '2024-03-01', '')).toContain('How are the dates written?');
    expect(await passing(cells, '2024-03-01', '', { dateOrder: 'dmy' })).toEqual(['01/06/2024']);
    expect(await passing(cells, '2024-03-01', '', { dateOrder: 'mdy' })).toEqual(['06/01/2024']);
  });

  test('a typed date does not settle the order of a column, and another column does', async () => {
    expect(await passing(['01/06/2024', '06/01/2024'], '13/03/2024', '')).toContain('How are the dates written?');
    const text = 'x,born,seen\n0.5,03/25/1970,01/06/2024\n1.5,11/30/1982,06/01/2024';
    const result = await filtered(text, [range('seen', '2024-03-01', '')]);
    expect([keptIn(result), result.dataset.origin.settled]).toEqual([[1.5], { dateOrder: 'mdy' }]);
  });

  test.each(['2024-02-30', '2024-03', '45000'])('%s is asked about', async (cell) =>
    expect(await passing(['2024-01-05', '2024-04-05', '2024-05-05', cell], '2024-03-10', '')).toContain('cannot tell'),
  );
});

test.each([
  [['3 weeks', '2 months', '1 year'], '6 weeks', '0.5 years', 'c', ['2 months']],
  [['6', '18', '2 years'], '1 year', '', 'age (months)', ['18', '2 years']],
  [['0:59:59', '1:00:00', '24:38:00'], '1', '24:38:00', 'c', ['1:00:00', '24:38:00']],
])('the durations %j from %j to %j', async (cells, from, to, head, kept) =>
  expect(await passing(cells, from, to, { head })).toEqual(kept),
);

test.each([
  [range('months', '8', '', 'written'), true],
  [{ column: 'status', is: 'oneOf', labels: ['dead'] }, true],
  [range('months', '1', ''), false],
  [{ column: 'months', is: 'present' }, false],
  [range('age', '55', ''), false],
])('the filter %j biases survival: %s', async (condition, biased) => {
  const text = 'months,status,age\n4,dead,50\n7,alive,60\n11,dead,70\n13,alive,55\n,dead,66\n20,dead,58';
  const { said, blocks } = await analyse(text, 'lifetimes', { choices: { filter: [condition] } });
  expect(said.includes('filterOnOutcome')).toBe(biased);
  for (const { caveats } of await blocks()) expect('filterOnOutcome' in caveats).toBe(biased);
});

test('the hints for a range are the column’s extremes, and absent where the plain numbers do not reach them', async () => {
  const { table } = await filtered('x,months\n1.5,3\n2.5,13\n3.5,24+\n4.5,9+', [
    range('x', '', ''),
    range('months', '', ''),
  ]);
  expect(table.columns.map(({ span }) => span)).toEqual([[1.5, 4.5], undefined]);
});
