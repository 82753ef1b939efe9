import { describe, expect, test } from 'vitest';
import { analyse } from '../support/analyse.mjs';

describe('a row of totals', () => {
  const sites = 'ward,falls,patients,rate (%)\nAsh,12,310,3.9\nBirch,15,190,7.9\nCedar,14,505,2.8\n';

  test.each(['All wards', 'Yhteensä', '合计', 'Total'])(
    'is left out under the name %s, and the answer says so',
    async (name) => {
      const { dataset, text } = await analyse(`${sites}${name},41,1005,4.1`, 'proportions');
      expect(dataset.names).toEqual(['Ash', 'Birch', 'Cedar']);
      expect(text).toContain(`Left out: the row “${name}”, which equals the sums.`);
    },
  );

  test.each([
    'g,deaths,n\nAsh,1,3\nBirch,2,4\nCedar,3,7',
    'g,deaths,n\nSite 1,10,300\nSite 2,20,400\nSite 3,30,700',
    `${sites}Dogwood,41,900,4.6`,
  ])('is not seen in %j', async (text) => {
    expect((await analyse(text, 'proportions')).dataset.names).toHaveLength(text.split('\n').length - 1);
  });
});

test('the answer counts rows of statistics among what was left out', async () => {
  const { text } = await analyse('id,A,B\n1,2,5\n2,4,9\n3,9,7\n4,1,3\nMean,4,6\nSD,3.56,2.58', 'order');
  expect(text).toContain('Left out: 2 rows of summary statistics.');
});

test('a statistic after a scale is no category, though one within it is', async () => {
  const categories = async (head) =>
    (await analyse(`clinic,${head}\nA,3,5,12,2\nB,8,15,22,2`, 'categories')).dataset.categories;
  expect(await categories('1,2,3,Median')).toEqual(['1', '2', '3']);
  expect(await categories('lowest,low,average,high')).toEqual(['lowest', 'low', 'average', 'high']);
});

test('percentages are not taken as counts', async () => {
  const text = 'arm,N,response (%)\nA,120,35\nB,118,48';
  const { question } = await analyse(text, 'proportions');
  const after = await Promise.all(
    question.offers.filter(({ analysis }) => !analysis).map(({ choices }) => analyse(text, 'proportions', { choices })),
  );
  expect(after.length).toBeGreaterThan(0);
  for (const each of after) expect(each.text).toContain('“response (%)” holds percentages');
});

test('ratings beside two opposite groups are no third group', async () => {
  const counts = (name) => analyse(`${name},Benign,Malignant\n1,40,1\n2,55,3\n3,30,8\n4,14,25\n5,2,31`, 'accuracy');
  expect((await counts('TI-RADS')).dataset.sizes).toEqual([141, 68]);
  expect((await counts('Bosniak')).question.offers.map(({ label }) => label)).toEqual([
    expect.stringContaining('“Benign” and “Malignant” are groups, with counts'),
    '“Benign” and “Malignant” are groups to compare',
  ]);
});

test('a column of sums is no category, under any name', async () => {
  const categories = async (rows) =>
    (await analyse(`klinik,låg,medel,hög,Alla\n${rows}`, 'categories')).dataset.categories;
  expect(await categories('A,3,5,12,20\nB,8,15,2,25')).toEqual(['låg', 'medel', 'hög']);
  expect(await categories('A,3,5,12,20\nB,8,15,2,24')).toHaveLength(4);
});
