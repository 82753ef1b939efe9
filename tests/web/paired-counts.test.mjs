import { describe, expect, test } from 'vitest';
import { writtenOut } from '../../web/state/saved/writtenOut.ts';
import { afterClick, analyse, cellsOf, reopen } from '../support/analyse.mjs';
import { times } from '../support/random.mjs';

const table = (text) => text.replaceAll('|', '\n');
const repeat = (text, work) => analyse(table(text), 'reproducibility', work);

const SQUARE = ',After yes,After no|Before yes,30,12|Before no,2,26';
// Twice (1 + 14 + 91) / 2^14.
const P = 'p = 0.0129';

describe('a 2×2 table of pairs', () => {
  test.each([
    SQUARE,
    ',After yes,After no,Total|Before yes,30,12,42|Before no,2,26,28|Total,32,38,70',
    'Before,After no,After yes|yes,12,30|no,26,2',
    'After/Before,yes,no|yes,30,2|no,12,26',
    ',After,|Before,yes,no|yes,30,12|no,2,26',
    'Before,After,n|yes,yes,30|yes,no,12|no,yes,2|no,no,26',
  ])('gives what its pairs give row by row: %s', async (text) => {
    const pairs = Object.entries({ 'yes,yes': 30, 'yes,no': 12, 'no,yes': 2, 'no,no': 26 });
    const rows = await repeat(['Before,After', ...pairs.flatMap(([row, n]) => times(n, () => row))].join('|'));
    const result = await repeat(text);
    expect(result.sentence).toContain(
      `McNemar’s exact test finds the rate of “yes” lower in After than in Before (two-sided ${P}`,
    );
    expect([result.sentence, result.answer.facts]).toEqual([rows.sentence, rows.answer.facts]);
  });

  test.each([
    [',Test B+,Test B-|Test A+,40,5|Test A-,5,50', 'between Test A and Test B (two-sided p = 1.0000'],
    [',Pain after,No pain after|Pain before,30,12|No pain before,2,26', 'lower in Pain after than in Pain before'],
  ])('is known by its labels: %s', async (text, said) => {
    expect((await repeat(text)).sentence).toContain(said);
  });

  test.each([
    ',Culture pos,Culture neg|PCR pos,30,12|PCR neg,2,26',
    ',Yes,No|Yes,30,12|No,2,26',
    ',,Spouse,|,,Yes,No|Patient,Yes,30,12|,No,2,26',
    ',Post-partum bleeding yes,Post-partum bleeding no|Pre-eclampsia yes,30,12|Pre-eclampsia no,2,26',
    'smokes,coughs,n|yes,yes,30|yes,no,12|no,yes,2|no,no,26',
  ])('is asked about where it could be two groups: %s', async (text) => {
    const asked = await repeat(text);
    const [paired, apart] = await Promise.all(
      asked.question.offers.map(({ label }) => repeat(text, afterClick(asked, label))),
    );
    expect(paired.sentence).toMatch(new RegExp(`^McNemar.*${P}`));
    expect(apart.sentence).toMatch(/^Fisher/);
    expect(apart.said).not.toContain('crossesOccasions');
  });

  test.each([',Yes,No|Drug,30,12|Placebo,2,26', 'treatment,yes,no|yes,30,12|no,2,26'])(
    'is not seen in two groups: %s',
    async (text) => expect((await repeat(text)).sentence).toMatch(/^Fisher/),
  );

  test('in Proportions has a warning that leads to it, and two groups have none', async () => {
    const [, { choices }] = (await analyse(table(SQUARE), 'proportions')).question.offers;
    const { answer } = await analyse(table(SQUARE), 'proportions', { choices });
    const { tone, action } = answer.remarks.find(({ id }) => id === 'crossesOccasions');
    expect(tone).toBe('caution');
    expect((await analyse(table(SQUARE), action.analysis, { settings: action.options })).sentence).toContain(P);
    expect((await analyse(table('arm,died,survived|A,30,12|B,2,26'), 'proportions')).said).not.toContain(
      'crossesOccasions',
    );
  });

  test('under Fisher’s test has a warning that leads back', async () => {
    const work = { settings: { test: 'fisher' }, choices: { roles: { layout: 'countsByRow' } } };
    const { options, choices } = (await repeat(SQUARE, work)).answer.remarks.find(
      ({ id }) => id === 'crossesOccasions',
    ).action;
    for (const own of [choices, work.choices])
      expect((await repeat(SQUARE, { settings: options, choices: own })).sentence).toContain(P);
  });

  test('cannot be had from its totals, which get a warning', async () => {
    expect((await repeat(',Yes,No|Before,42,28|After,32,38')).said).toContain('totalsOfPairs');
    for (const text of [',Yes,No|Drug,42,28|Placebo,32,38', ',Yes,No|Before,42,28|After,32,90'])
      expect((await repeat(text)).said).not.toContain('totalsOfPairs');
  });

  test('says what it lacks', async () => {
    expect((await repeat(',After yes,After no|Before yes,30,0|Before no,0,26')).text).toContain('McNemar’s p is 1');
    const chosen = { choices: { roles: { layout: 'crossed' } } };
    for (const text of [',Yes,No|Drug,30,12|Placebo,2,26', 'x|1|2|3'])
      expect((await repeat(text, chosen)).text).toContain('needs the same two outcomes');
  });

  test('is saved with the same answer', async () => {
    const result = await repeat(SQUARE);
    const work = { source: table(SQUARE), analysis: 'reproducibility', choices: {}, roles: {}, settings: {} };
    const saved = writtenOut(work, result, result.fields);
    expect(saved.roles.reproducibility.layout).toBe('crossed');
    expect((await reopen(saved)).sentence).toBe(result.sentence);
  });
});

describe('two tests on the same patients', () => {
  const rows = (status, counts) =>
    ['9,1', '9,9', '1,1', '1,9'].flatMap((results, i) => times(counts[i], () => `${status},${results}`));
  // B points the other way, so the four kinds of row are: both positive, only A, only B, neither.
  const study = ['status,A,B', ...rows('Disease', [30, 12, 2, 26]), ...rows('Healthy', [1, 6, 0, 20])];
  const settings = { question: 'compare', cutoff: '≥ 9', cutoffSecond: '9', 'direction of B': 'lower' };
  const roles = { layout: 'long', columns: { group: ['status'], values: ['A', 'B'] } };

  test.each([
    [study, 'the same 97 patients'],
    [study.toSpliced(1, 0, 'Disease,,1', 'Healthy,9,'), 'the 97 rows that have every marker'],
  ])('get McNemar’s test of each rate (%#)', async (lines, among) => {
    const result = await analyse(lines.join('\n'), 'accuracy', { settings, choices: { roles } });
    expect(result.text).toContain(`on ${among}: sensitivity ${P}, specificity p = 0.0313`);
    expect(cellsOf((await result.blocks()).find(({ id }) => id === 'mcnemar'))).toEqual([
      ['Sensitivity (Disease)', '30', '12', '2', '26', '0.0129'],
      ['Specificity (Healthy)', '20', '0', '6', '1', '0.0313'],
    ]);
  });

  test('tests that are given by their counts get none', async () => {
    const counts = table('Test,TP,FN,FP,TN|A,42,28,7,20|B,32,38,1,26');
    const { sentence, paragraph } = await analyse(counts, 'accuracy', { settings: { question: 'compare' } });
    expect(sentence).toContain('each on its own patients');
    expect(paragraph).not.toContain('McNemar');
  });
});

describe('a cross table with a heading over its columns', () => {
  const crossed = [
    ',,After,|,,Yes,No|Before,Yes,30,12|,No,2,26',
    ',After,|,Yes,No|Before yes,30,12|Before no,2,26',
    ',,After,,|,,Yes,No,Total|Before,Yes,30,12,42|,No,2,26,28|,Total,32,38,70',
    ',After,|Before,Yes,No|Yes,30,12|No,2,26',
  ];

  test.each(crossed)('%s is read as pairs', async (text) => {
    expect((await repeat(text)).sentence).toMatch(new RegExp(`lower in After than in Before.*${P}`));
  });

  test.each([SQUARE, ...crossed])('%s is asked about in Proportions, before any figure', async (text) => {
    const asked = await analyse(table(text), 'proportions');
    expect(asked.question.offers[0]).toMatchObject({ analysis: 'reproducibility', options: { test: 'pairedSign' } });
    const groups = await analyse(table(text), 'proportions', afterClick(asked, 'Two groups: do the two go together?'));
    expect(groups.text).toContain('30 of 42');
  });
});

test('the method speaks of the test that was used, and of no other', async () => {
  const { notation, ties } = (await repeat(SQUARE)).method;
  expect(notation + ties).not.toMatch(/rank|Fisher/);
  expect((await repeat('A: 1, 2, 4|B: 3, 5, 6')).method.ties).toContain('mid-ranks');
});
