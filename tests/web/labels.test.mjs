import { describe, expect, test } from 'vitest';
import { afterClick, analyse } from '../support/analyse.mjs';
import { cycle, level, table } from '../support/columns.mjs';

const groupsIn = async (...labels) =>
  (await analyse(table({ group: cycle(...labels), lactate: level }), 'order')).dataset?.labels;

describe('labels with units', () => {
  test.each([
    [['45 min', '2 h', '3 days', '1 wk']],
    [['vehicle', '250 µg', '1 mg', '1.5 g']],
    [['0', '50 nM', '2 µM', '1 mM']],
    [['10 Tage', '2 Wochen', '1 Monat']],
    [['<18 years', '18-64 years', '65 and over']],
    [['1 calm', '2 restless', '3 agitated']],
  ])('%j come in that order', async (labels) => {
    expect(await groupsIn(...labels.toReversed())).toEqual(labels);
  });

  test.each([[['5 mg', '2 ml', '10 mg']], [['12 viikkoa', '1 vuosi', '6 kuukautta']]])(
    '%j are asked about',
    async (labels) => {
      const { question } = await analyse(table({ group: cycle(...labels), lactate: level }), 'order');
      expect(question.text).toContain('What is the order');
    },
  );
});

describe('a key in the header', () => {
  test.each([
    'Stroke (1=yes, 2=no)',
    'Stroke [1: yes; 2: no; 9: unknown]',
    'Stroke (yes=1, no=2)',
    'Stroke 1=yes 2=no',
  ])('%s names the codes', async (name) => {
    const text = table({ [`"${name}"`]: cycle(1, 2, 2), lactate: level });
    const { dataset } = await analyse(text, 'accuracy');
    expect([dataset.labels, dataset.sizes]).toEqual([
      ['no', 'yes'],
      [16, 8],
    ]);
    const trial = table({ arm: cycle('drug', 'placebo'), [`"${name}"`]: cycle(1, 2, 2) });
    expect((await analyse(trial, 'proportions')).text).toContain('drug (4 of 12)');
  });

  test('the ends of a scale leave it in numbers', async () => {
    const text = table({ '"Pain (0=none, 10=worst)"': (i) => i % 11 });
    expect((await analyse(text, 'future')).dataset.sizes).toEqual([24]);
  });
});

test('a label that is off the scale can be left out in one click', async () => {
  const text = table({ arm: cycle('A', 'B'), response: cycle('PR', 'NE', 'CR', 'PD', 'SD') }, 30);
  const asked = await analyse(text, 'categories');
  const { dataset } = await analyse(text, 'categories', afterClick(asked, 'Leave out “NE”'));
  expect(dataset.categories).toEqual(['PD', 'SD', 'PR', 'CR']);
});

test('a falling scale with a stray column is not taken as rising', async () => {
  const text = 'clinic,excellent,good,fair,poor,other\nA,9,7,4,1,2\nB,3,6,8,5,1';
  const { question } = await analyse(text, 'categories', { choices: { roles: { layout: 'countsByRow' } } });
  expect(question.offers[0]).toMatchObject({ label: 'Leave out “other”', detail: 'poor < fair < good < excellent' });
});

test('each code beyond a short scale is asked about, however common', async () => {
  const text = table({ satisfaction: cycle(1, 2, 3, 4, 5, 9, 9, 8) }, 48);
  const first = await analyse(text, 'categories');
  expect(first.text).toContain('run from 1 to 5, apart from 8');
  const work = afterClick(first, '9 means missing');
  const second = await analyse(text, 'categories', work);
  const { dataset } = await analyse(text, 'categories', afterClick(second, '8 means missing', work));
  expect(dataset.categories).toEqual(['1', '2', '3', '4', '5']);
});

test('wide letters and a final full stop do not split a group', async () => {
  const { dataset, notices } = await analyse(
    table({ outcome: cycle('Good', 'Poor', 'Good.', 'Ｐｏｏｒ'), lactate: level }),
    'accuracy',
  );
  expect(dataset.sizes).toEqual([12, 12]);
  expect(notices).toContainEqual({ id: 'spellings', text: expect.stringContaining('“Good.” as “Good”') });
});
