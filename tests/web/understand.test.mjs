import { describe, expect, test } from 'vitest';
import { afterClick, idsOf, see as look } from '../support/analyse.mjs';

const see = (text, analysis, choices = {}) => look(text, analysis, { choices });
async function dataset(text, analysis, choices) {
  const { dataset: found, question } = await see(text, analysis, choices);
  expect(question).toBeUndefined();
  return found;
}
async function samples(text, analysis = 'accuracy', choices = {}) {
  const { names, markers, pairs } = await dataset(text, analysis, choices);
  return (pairs ?? markers[0].groups).map((group, g) => [names[g], [...group]]);
}
const arranged = (of, arrangement) => ({ arrangements: [{ of, order: [], merged: [], omitted: [], ...arrangement }] });

describe('samples', () => {
  const expected = [
    ['Healthy', [1.5, 2, 4]],
    ['Disease', [3, 5.5]],
  ];

  test.each(
    Object.entries({
      wide: 'Healthy\tDisease\n1.5\t3\n2\t5.5\n4',
      'wide, positive first': 'Disease\tHealthy\n3\t1.5\n5.5\t2\n\t4',
      'wide with an ID': 'ID,Healthy,Disease\n1,1.5,3\n2,2,5.5\n3,4,',
      'wide with remarks': 'Healthy,Disease,site,notes\n1.5,3,Oslo,late\n2,5.5,Oslo,\n4,,Oslo,late',
      long: 'x,g\n3,Disease\n1.5,Healthy\n2,Healthy\n5.5,Disease\n4,Healthy',
      'long among other columns':
        'k,sex,status,age,x\n1,f,Disease,50,3\n2,m,Healthy,61,1.5\n3,f,Healthy,47,2\n4,m,Disease,52,5.5\n5,m,Healthy,70,4',
      'a line per group': 'Healthy: 1.5, 2, 4\nDisease: 3, 5.5',
      'a row per group': 'Healthy,1.5,2,4\nDisease,3,5.5',
    }),
  )('%s', async (_, text) => expect(await samples(text)).toEqual(expected));

  test.each([
    ['0', '1'],
    ['2', '4'],
    ['no', 'yes'],
    ['FALSE', 'TRUE'],
    ['control', 'case'],
  ])('%s comes before %s', async (low, high) => {
    expect(await samples(`x,class\n5,${high}\n7,${low}\n6,${high}\n8,${low}`)).toEqual([
      [low === 'control' ? low : `class = ${low}`, [7, 8]],
      [high === 'case' ? high : `class = ${high}`, [5, 6]],
    ]);
  });

  test('case and spaces do not split a group, with a notice', async () => {
    const { listings, notices } = await see('x,g\n1,Very ill\n2,very  ILL\n3,well', 'accuracy');
    expect(listings[0].items.map(({ size }) => size).sort()).toEqual([1, 2]);
    expect(idsOf(notices)).toContain('spellings');
  });

  test.each([
    ['Case,Control\n5,1\n6,2\n7,3', 'wide', ['Control', 'Case']],
    ['Dose 0,Dose 10\n1,2\n2,3\n2,5\n1,4', 'wide', ['Dose 0', 'Dose 10']],
    ['Treatment,Standard\n1,2\n2,3\n3,1\n1,2\n2,3\n3,1', 'wide', ['Standard', 'Treatment']],
    ['Healthy 1 2 4\nDisease 3 5 6', 'rows', ['Healthy', 'Disease']],
    ['group,weight\n0,1.2\n0,1.4\n0,1.1\n50,3.1\n50,4\n50,4.4', 'long', ['group = 0', 'group = 50']],
    ['test,disease\n1,1\n0,0\n1,0\n0,0\n1,1', 'long', ['disease = 0', 'disease = 1']],
  ])('%j is %s', async (text, layout, names) => {
    expect(await see(text, 'accuracy')).toMatchObject({ roles: { layout }, dataset: { names } });
  });

  test('a column 1…n is not the marker', async () => {
    expect((await see('ID,A,B\n1,7,8\n2,9,5', 'accuracy')).notices).toEqual([
      { id: 'unusedColumns', text: expect.stringContaining('“ID”') },
    ]);
    expect((await see('k,x,g\n1,7,a\n2,9,b\n3,4,a\n4,5,b', 'accuracy')).roles.columns.values).toEqual(['x']);
  });

  test('ranks × cycles are taken as they are, either way round', async () => {
    const ranks = [
      [3, 9, 4],
      [8, 11, 12],
    ];
    expect((await samples('Rank,1,2,3\n1,3,9,4\n2,8,11,12', 'order')).map(([, values]) => values)).toEqual(ranks);
    expect((await samples('Cycle,Rank 1,Rank 2\n1,3,8\n2,9,11\n3,4,12', 'order')).map(([, values]) => values)).toEqual(
      ranks,
    );
  });

  test('missing values and rows without a group are counted', async () => {
    const { notices } = await see('x,g\n1,a\nNA,a\n3,b\n4,\n5,NA\n6,b', 'accuracy');
    expect(notices.map(({ text }) => text).join()).toMatch(
      /2 rows without a group.*1 missing or empty value of “x”: 1 in “a”/,
    );
  });

  test('groups can be reordered, merged and left out', async () => {
    const groups = { order: ['D', 'B', 'C', 'A'], merged: ['C'], omitted: ['A'] };
    expect(await samples('A,B,C,D\n1,2,3,4', 'order', arranged('groups', groups))).toEqual([
      ['D', [4]],
      ['B + C', [2, 3]],
    ]);
  });

  test('paired columns and markers keep their rows together', async () => {
    expect(await samples('who,before,after\nx,1,2\ny,,4\nz,5,6', 'ranks')).toEqual([
      ['before', [1, 5]],
      ['after', [2, 6]],
    ]);
    const { completeMarkers } = await dataset('u,w,g\n1,2,a\n3,,a\n5,6,b\n7,8,b', 'accuracy');
    expect(completeMarkers.map(({ groups }) => [...groups[0]])).toEqual([[1], [2]]);
  });

  test('a near-tie stays distinct, with a notice', async () => {
    expect(idsOf((await see('A,B\n3.4,3.4000000000000004', 'accuracy')).notices)).toEqual(['nearTie']);
    expect((await see('A,B\n3.4,3.4001', 'accuracy')).notices).toEqual([]);
  });
});

describe('faults', () => {
  test.each([
    [`x,g\n${'1,a\n2,b\n'.repeat(7)}3,a\n12.3a,b`, 'accuracy', /Row 17, column “x” has “12.3a”/],
    ['x,g\nNA,a\nNA,b\nNA,a', 'accuracy', /“x” is missing in every row/],
    ['A,B\n1,NA\n2,NA', 'accuracy', /“B” has no values/],
    ['g,low,high\nA,1,2\nB,3,4\nTotal,4,7', 'categories', /“Total” does not equal the sums/],
    ['g,low,high,Total\nA,1,2,3\nB,3,4,8', 'categories', /“Total” does not equal the sums/],
    ['g,low,high\nA,1.5,2\nB,3,4', 'categories', /whole number.*row 2, column “low” has “1.5”/],
    ['g,successes,trials\nA,5,4\nB,1,9', 'proportions', /Row 2, column “successes” has 5 successes in only 4 trials/],
    ['A,B\n<0.01,3\n0.005,4\n1,5', 'accuracy', /0.005 lies beyond the limit/],
    ['Before,After\n<0.01,3\n2,4', 'ranks', /needs the value itself/],
  ])('%j', async (text, need, message) => {
    const { question, dataset: none } = await see(text, need);
    expect(question.text).toMatch(message);
    expect(none).toBeUndefined();
  });

  test('detection limits are named, and ranked only when the user agrees', async () => {
    const text = 'A,B\n<0.01,3\n0.01,>500\n1,5';
    const asked = await see(text, 'accuracy');
    expect(asked.question.text).toMatch(/“<0.01” \(row 2, column “A”\) and “>500” \(row 3/);
    expect(
      await samples(text, 'accuracy', afterClick(asked, 'Rank them below or above all measured values').choices),
    ).toEqual([
      ['A', [-Infinity, 0.01, 1]],
      ['B', [3, Infinity, 5]],
    ]);
  });
});

describe.each(['categories', 'accuracy'])('counts for %s', (need) => {
  test.each(
    Object.entries({
      'groups in rows': 'g,low,medium,high\nA,2,1,0\nB,0,1,1',
      'groups in columns': 'g,A,B\nlow,2,0\nmedium,1,1\nhigh,0,1',
      'out of order, with totals': ',low,high,medium,Total\nA,2,0,1,3\nB,0,1,1,2\nTotal,2,1,2,5',
      'with N and percentages': 'g,N,low,medium,high\nA,3,2 (67%),1 (33%),0 (0%)\nB,2,0 (0%),1 (50%),1 (50%)',
      'with an N that is not the sum': 'g,N,low,medium,high\nA,4,2,1,0\nB,2,0,1,1',
      'with non-answers': 'rating,g\nUnknown,A\nlow,A\nhigh,B\nmedium,A\nlow,A\nmedium,B',
      'labelled rows': 'rating,g\nlow,A\nhigh,B\nmedium,A\nLow,A\nmedium,B',
      'labelled rows with a count': 'group,rating,n\nA,low,2\nB,high,1\nA,medium,1\nB,medium,1',
      'a column per group': 'A,B\nlow,high\nmedium,medium\nlow,',
    }),
  )('%s', async (_, text) => {
    expect(await dataset(text, need)).toMatchObject({
      names: ['A', 'B'],
      categories: ['low', 'medium', 'high'],
      counts: [
        [2, 1, 0],
        [0, 1, 1],
      ],
    });
  });
});

test('numbered categories are ordered as numbers, and can be reordered and merged', async () => {
  const text = 'group,10,2,1\nA,1,2,3\nB,4,5,6';
  expect(await dataset(text, 'categories')).toMatchObject({
    categories: ['1', '2', '10'],
    counts: [
      [3, 2, 1],
      [6, 5, 4],
    ],
  });
  const categories = { order: ['10', '2', '1'], merged: ['1'], omitted: [] };
  expect(await dataset(text, 'categories', arranged('categories', categories))).toMatchObject({
    categories: ['10', '2 + 1'],
    counts: [
      [1, 5],
      [4, 11],
    ],
  });
});

test.each([',Disease,Healthy\nTest positive,9,2\nTest negative,1,8', ',Positive,Negative\nDisease,9,1\nHealthy,2,8'])(
  'the 2×2 table %j',
  async (text) => {
    expect(await dataset(text, 'accuracy')).toMatchObject({
      names: ['Healthy', 'Disease'],
      counts: [
        [8, 2],
        [1, 9],
      ],
    });
  },
);

test.each(
  Object.entries({
    'successes first': 'g,cured,treated\nA,1,3\nB,2,2',
    'trials first': 'g,treated,cured\nA,3,1\nB,2,2',
    'with totals': 'g,deaths,n\nA,1,3\nB,2,2\nTotal,3,5',
    'with a column of percentages': 'g,N,Events,%\nA,3,1,33\nB,2,2,100',
    'n (%)': 'g\tn\tDeaths, n (%)\nA\t3\t1 (33.3)\nB\t2\t2 (100)',
    'fractions with percentages': 'g\tResponders\nA\t1/3 (33%)\nB\t2/2 (100%)',
    fractions: 'g\tresult\nA\t1/3\nB\t2/2',
    'a line per group': 'A: 1/3\nB: 2/2',
    'successes and failures': 'g,yes,no,Total\nA,1,2,3\nB,2,0,2',
    'raw rows': 'outcome,g\nno,A\nyes,B\nyes,A\nno,A\nyes,B',
    'raw 0/1 rows': 'g,x\nA,0\nB,1\nA,1\nA,0\nB,1',
    'raw columns': 'A,B\n1,1\n0,1\n0,',
  }),
)('trials: %s', async (_, text) => {
  expect(await dataset(text, 'proportions')).toMatchObject({
    names: ['A', 'B'],
    trials: [
      { trials: 3, successes: 1, missing: 0 },
      { trials: 2, successes: 2, missing: 0 },
    ],
  });
});

test('a 2×2 table is turned by its labels, or else asked about', async () => {
  expect((await dataset(',Cancer,No cancer\nPositive,45,10\nNegative,5,90', 'accuracy')).names).toEqual([
    'No cancer',
    'Cancer',
  ]);
  const { question } = await see(',Red,Blue\nNorth,45,10\nSouth,5,90', 'accuracy');
  expect(question.offers.map(({ label }) => label)).toEqual(
    expect.arrayContaining([
      expect.stringMatching(/^“North” and “South” are groups, with counts/),
      expect.stringMatching(/^“Red” and “Blue” are groups, with counts/),
    ]),
  );
});

test('a category that is left out is counted, and leaves the group sizes', async () => {
  const { notices, listings } = await see(
    'g,low,medium,high\nA,2,1,4\nB,0,1,1',
    'categories',
    arranged('categories', { omitted: ['high'] }),
  );
  expect(notices).toContainEqual({ id: 'leftOut', text: expect.stringContaining('5 observations in “high”') });
  expect(listings[0].items.map(({ size }) => size)).toEqual([3, 1]);
});

test('trials: missing outcomes, no successes and no trials', async () => {
  expect((await dataset('g,s,n,missing\nA,1,3,2\nB,0,0,', 'proportions')).trials).toEqual([
    { trials: 3, successes: 1, missing: 2 },
    { trials: 0, successes: 0, missing: 0 },
  ]);
  expect(
    (await dataset('g,x\nA,no\nA,NA\nA,no', 'proportions', { roles: { layout: 'long', columns: { values: ['x'] } } }))
      .trials,
  ).toEqual([{ trials: 2, successes: 0, missing: 1 }]);
  expect((await dataset('43/181', 'proportions')).trials).toEqual([{ trials: 181, successes: 43, missing: 0 }]);
});
