import { describe, expect, test } from 'vitest';
import { afterClick, analyse } from '../support/analyse.mjs';
import { cycle, table } from '../support/columns.mjs';
import { counts, lifetimes, time } from '../support/lifetimes.mjs';

describe('other analyses', () => {
  const pointer = (offers) => offers.find(({ analysis }) => analysis === 'lifetimes');
  const trial = (flag) => table({ arm: cycle('A', 'B'), 'survival (months)': time, [flag]: cycle(0, 0, 1) });

  test.each(['order', 'future', 'ranks'])('%s points to Lifetimes before it takes censored times', async (analysis) => {
    const asked = await analyse(trial('censored'), analysis);
    const { choices } = pointer(asked.question.offers);
    expect(counts(await lifetimes(trial('censored'), { choices }))).toEqual([
      [8, 4],
      [8, 4],
    ]);
    const { answer } = await analyse(trial('censored'), analysis, afterClick(asked, 'Take every time as complete'));
    expect(answer.remarks[0]).toMatchObject({ tone: 'caution', action: asked.question.offers[0] });
    expect((await analyse(trial('smoker'), analysis)).text).toMatch(/^(?!.*(censored|Lifetimes)).*\d/);
  });

  test.each(['accuracy', 'order', 'proportions', 'categories', 'future', 'ranks', 'reproducibility'])(
    '%s does so for 12+',
    async (analysis) => {
      const lists = ['A: 6, 12+, 7, 19\nB: 1, 2, 8+, 9', 'time,arm\n6+,A\n7+,B\n8,A\n9+,B\n13+,A\n5,B'];
      for (const text of lists) expect(pointer((await analyse(text, analysis)).question.offers), text).toBeDefined();
    },
  );

  test.each([
    ['Remission (weeks)', 'event'],
    ['healing', 'censored'],
  ])('%s beside %s is a censored time too', async (name, flag) => {
    const text = table({ arm: cycle('A', 'B'), [name]: time, [flag]: cycle(0, 0, 1) });
    expect((await analyse(text, 'order')).question.text).toContain(`“${name}” are censored`);
  });

  test.each([
    ['State', 'F', 'S'],
    ['Runout', 0, 1],
    ['Still running', 'No', 'Yes'],
  ])('hours beside %s are censored times', async (name, failed, censored) => {
    const text = table({ Design: cycle('A', 'B'), Hours: time, [name]: cycle(failed, failed, censored) });
    const choices = { roles: { layout: 'long', columns: { values: ['Hours'], group: ['Design'] } } };
    for (const analysis of ['reproducibility', 'future'])
      expect((await analyse(text, analysis, { choices })).text).toContain('“Hours” are censored');
  });

  test.each([
    ['Season', 'F', 'S'],
    ['Working', 'No', 'Yes'],
    ['Running', 0, 1],
    ['State', 'NY', 'CA'],
  ])('hours beside %s are not', async (name, ...labels) => {
    const { text } = await analyse(table({ Hours: time, [name]: cycle(...labels) }), 'ranks');
    expect(text).not.toMatch(/censored|Lifetimes/);
  });

  test('a column of suspensions is no group to compare', async () => {
    const { question } = await analyse('Failure times,Suspension times\n100,150\n220,400\n310,500', 'ranks');
    expect(pointer(question.offers)).toBeDefined();
  });

  test.each([
    [
      [0, '1+', '2+', '3+', '1+'],
      [0, 1, 2, 3, 1],
    ],
    [
      [0, 0, 0, '1+', '2+'],
      [0, 0, 0, 1, 2],
    ],
    [
      [0, 1, 2, 3, '4+'],
      [0, 1, 2, 3, 4],
    ],
  ])('%j is ranked like %j', async (...both) => {
    const [marked, plain] = await Promise.all(
      both.map((values) =>
        analyse(table({ group: cycle('A', 'B'), protein: cycle(...values) }), 'reproducibility', {
          choices: { rankLimits: true, roles: { layout: 'long', columns: { values: ['protein'] } } },
        }),
      ),
    );
    expect(marked.sentence).toMatch(/^The rank-sum test/);
    expect(marked.sentence).toBe(plain.sentence);
  });

  test('a question about the columns has the way to Lifetimes among its answers', async () => {
    expect(pointer((await analyse(trial('censored'), 'reproducibility')).question.offers)).toBeDefined();
  });

  test('a time beyond a limit is offered there too', async () => {
    expect(pointer((await analyse('A: 6, >12, 7, 19\nB: 1, 2, 9', 'order')).question.offers)).toBeDefined();
  });

  test('deaths that are counted without their follow-up get a warning', async () => {
    expect((await analyse(trial('died'), 'proportions')).said).toContain('censoring');
  });

  test.each([
    table({ group: cycle('A', 'B', 'B'), score: cycle(0, '1+', '2+', '3+') }),
    'Tumour,0,1+,2+,3+\nA,4,3,10,2\nB,4,19,9,1',
    'Town,0,1,2,3,4,5+\nA,4,3,10,2,1,1\nB,4,19,9,1,0,2',
  ])('grades and a last class are no censored times (%#)', async (text) => {
    expect((await analyse(text, 'categories')).sentence).toMatch(/^The probability/);
  });
});
