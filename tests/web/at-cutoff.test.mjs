import { expect, test } from 'vitest';
import { caveatsOf } from '../../web/blocks/types.ts';
import { analyse, cellsOf } from '../support/analyse.mjs';
import { cycle, level, table as study } from '../support/columns.mjs';
import { seeded, times } from '../support/random.mjs';

const accuracy = (text, settings = {}, choices = {}) => analyse(text, 'accuracy', { settings, choices });
const typed = (text, cutoff, settings = {}, choices = {}) =>
  accuracy(text, { rule: 'typed', cutoff, ...settings }, choices);
const tableOf = async (result, id) =>
  (await result.blocks()).find((block) => block.kind === 'table' && block.id === id);
const rowsOf = async (result, id) => cellsOf(await tableOf(result, id)).map((cells) => cells.join(' | '));
const twoByTwo = (tp, fp, fn, tn) => `,Disease,Healthy\nPositive,${tp},${fp}\nNegative,${fn},${tn}`;

test('a yes/no test is answered by its rates, each with its confidence interval apart from its NPI range', async () => {
  const result = await accuracy(twoByTwo(53, 8, 9, 52));
  expect(result.sentence).toMatch(/for Disease is positive is between 0\.8413 and 0\.8571.*0\.8525 and 0\.8689/);
  expect(result.text).not.toContain('flatter');
  // The intervals were computed in R, those of the rates by prop.test(correct = FALSE).
  expect(await rowsOf(result, 'accuracy')).toEqual([
    'Sensitivity | 53 of 62 | 0.8548 | 0.8413 | 0.8571 | 0.7466 | 0.9217',
    'Specificity | 52 of 60 | 0.8667 | 0.8525 | 0.8689 | 0.7583 | 0.9309',
    'Positive predictive value | 53 of 61 | 0.8689 | 0.8548 | 0.8710 | 0.7620 | 0.9320',
    'Negative predictive value | 52 of 61 | 0.8525 | 0.8387 | 0.8548 | 0.7428 | 0.9204',
    'Accuracy | 105 of 122 | 0.8607 | 0.8537 | 0.8618 | 0.7881 | 0.9111',
    'Positive likelihood ratio |  | 6.4113 | 5.7019 | 6.5357 | 3.3363 | 12.3205',
    'Negative likelihood ratio |  | 0.1675 | 0.1644 | 0.1862 | 0.0908 | 0.3089',
    'Diagnostic odds ratio |  | 38.2778 | 30.6222 | 39.7500 | 13.7156 | 106.8265',
  ]);
  expect(caveatsOf(await tableOf(result, 'accuracy'))).toEqual([expect.stringMatching(/only for the mix.*50\.8%/)]);
});

test('a stated prevalence changes the predictive values, and goes wherever they go', async () => {
  const result = await accuracy(twoByTwo(90, 20, 10, 80), { prevalence: '1%' });
  // 0.009 / (0.009 + 0.198)
  expect(result.text).toMatch(/PPV at 1%: empirical 0\.0435.*for a prevalence of 1%; the data have 50%/);
  expect((await rowsOf(result, 'accuracy'))[2]).toMatch(/^Positive predictive value \| prevalence 1% \| 0\.0435/);
  for (const block of await result.blocks('Summary'))
    if (block.id !== 'two-by-two') expect(block.caveats.prevalence).toContain('prevalence of 1%');
  expect((await accuracy(twoByTwo(90, 20, 10, 80), { prevalence: '10' })).fault).toContain('% sign');
});

test('a division by 0 is infinite or undefined, and a corrected interval is marked', async () => {
  const perfect = await accuracy(twoByTwo(9, 0, 1, 10));
  expect((await rowsOf(perfect, 'accuracy'))[5]).toMatch(/^Positive likelihood ratio † \| {2}\| ∞ \| 9\.0000 \| ∞ \| /);
  expect((await tableOf(perfect, 'accuracy')).caveats.corrected).toBeTruthy();
  const silent = await typed('Healthy: 1, 2\nDisease: 3, 4, 5', '9');
  expect(silent.text).toContain('Every result is negative at 9. Check the cut-off and its unit.');
  const rows = await rowsOf(silent, 'accuracy');
  expect(rows[2]).toMatch(/0 of 0 \| undefined \(0\/0\) \| 0 \| 1\.0000 \| undefined/);
  expect(rows[5]).toMatch(/† \| {2}\| undefined \(0\/0\) \| 0 \| ∞/);
});

test('the 2×2 table counts what the rule says, for each side, sign and positive group', async () => {
  const random = seeded(3);
  const holds = { above: (x, c) => x > c, below: (x, c) => x < c };
  for (let round = 0; round < 60; round++) {
    const groups = { Healthy: times(7, () => random.whole(-3, 3)), Disease: times(6, () => random.whole(-3, 3)) };
    const [direction, positive] = [random.pick(['higher', 'lower']), random.pick(['Healthy', 'Disease'])];
    const sign = random.pick(direction === 'higher' ? ['', '>', '>= ', '≥'] : ['', '< ', '<=', '≤ ']);
    const value = random.whole(-6, 6) / 2;
    const text = Object.entries(groups).map(([name, values]) => `${name}: ${values.join(', ')}`);
    const table = await tableOf(await typed(text.join('\n'), sign + value, { direction, positive }), 'two-by-two');
    const [, atOr, side] = /positive if (at or )?(above|below)/.exec(table.title);
    expect([Boolean(atOr), side]).toEqual([/[=≥≤]/.test(sign), direction === 'higher' ? 'above' : 'below']);
    expect(table.columns[1].name).toBe(positive);
    for (const { name, value: cell } of table.columns.slice(1, 3)) {
      const called = groups[name].filter((x) => holds[side](x, value) || (atOr && x === value)).length;
      expect([cell(0), cell(1)], table.title).toEqual([called, groups[name].length - called]);
    }
  }
});

test('results that equal the cut-off are counted, with a switch for their side', async () => {
  const data = 'Healthy: 5.5, 6.1, 6.5\nDisease: 6.5, 6.5, 8.2';
  const { answer } = await typed(data, '6.5');
  const { text, action } = answer.remarks.find(({ id }) => id === 'atCutoff');
  expect(text).toBe('3 results of exactly 6.5 count as negative.');
  expect((await typed(data, action.options.cutoff)).text).toMatch(/at or above 6\.5\. Sensitivity: empirical 1\.0000/);
});

test('a cut-off that the data cannot answer gives the reason and no figures', async () => {
  const limited = 'Healthy,Disease\n<10,12\n<10,15\n11,20\n30,>50';
  for (const [cutoff, reason] of [
    ['5', 'A result of <10 could lie on either side of 5.'],
    ['60', 'A result of >50 could lie on either side of 60.'],
    ['< 12', 'calls lower results positive, but higher ones are taken to point to Disease'],
  ]) {
    const result = await typed(limited, cutoff, {}, { rankLimits: true });
    expect(result.text).toContain(reason);
    expect(await tableOf(result, 'accuracy')).toBeUndefined();
  }
  expect((await typed(limited, '≥ 10', {}, { rankLimits: true })).text).toContain('Specificity: empirical 0.5000');
});

test('a cut-off picked on a chart keeps the caveat of one chosen on the data, until another is typed', async () => {
  const data = 'Healthy: 1, 2, 4\nDisease: 3, 5, 6';
  const caveats = async (cutoff) => (await tableOf(await typed(data, cutoff, { cutoffSeen: '3' }), 'accuracy')).caveats;
  expect((await caveats('3')).chosenHere).toBeTruthy();
  expect((await caveats('3.5')).chosenHere).toBeFalsy();
});

test('a pair of proportions has its classical figures, against the control if there is one', async () => {
  const trial = 'arm,deaths,patients\nPlacebo,30,100\nDrug,15,100';
  const asked = (settings, text = trial) => analyse(text, 'proportions', { settings });
  // R's fisher.test gives 0.01715.
  for (const group of ['Drug', 'Placebo'])
    expect((await asked({ group })).text).toMatch(
      /difference: Drug against Placebo −0\.1500.*Risk ratio: Drug against Placebo 0\.5000.* 0\.4118.*two-sided: 0\.0171/,
    );
  expect((await asked({ group: 'B' }, 'arm,deaths,patients\nA,30,100\nB,15,100')).text).toContain('B against A 0.5000');
  expect((await asked({}, 'group,smokers,total\nCases,688,709\nControls,650,709')).text).toContain(
    'Only the odds ratio',
  );
  const three = `${trial}\nOther,0,50`;
  expect((await asked({}, three)).text).not.toContain('Risk');
  expect((await asked({ group: 'Drug', against: 'Other' }, three)).text).toMatch(
    /Risk ratio †: Drug against Other ∞.*not adjusted for picking this pair from 3 groups/,
  );
});

test('four whole numbers without row labels are not taken as results in silence', async () => {
  expect((await accuracy('53 8\n9 52')).text).toContain('If they are the counts of a 2×2 table');
  expect((await accuracy('A,B\n5.3,8\n9,5.2')).text).not.toContain('counts of a 2×2 table');
});

test.each([
  'TP,FP,FN,TN\n53,8,9,52',
  'Test,True negatives,True positives,False positives,False negatives\nPCR,52,53,8,9',
  'True positive,53\nFalse positive,8\nFalse negative,9\nTrue negative,52',
  'Zelle;Anzahl\nrichtig positiv;53\nfalsch negativ;9\nfalsch positiv;8\nrichtig negativ;52',
  'Study,Year,TP,FP,FN,TN\nAdams,2019,40,3,22,57\nBaker,2021,53,8,9,52',
])('the four counts of a test are known by their names: %j', async (text) => {
  expect(await rowsOf(await accuracy(text), 'two-by-two')).toEqual([
    'Test positive | 53 | 8 | 61',
    'Test negative | 9 | 52 | 61',
    'Total | 62 | 60 | 122',
  ]);
});

test('tests that come as counts are never treated as paired, and a bad count is named', async () => {
  const two = 'Test,TP,FP,FN,TN\nPCR,53,8,9,52\nAntigen,40,3,22,57';
  const result = await accuracy(two, { question: 'combine' });
  expect(result.sentence).toContain('next PCR result');
  expect((await result.blocks()).map(({ id }) => id)).not.toContain('delong');
  expect((await accuracy(two, { question: 'compare' })).text).toContain('sensitivity 40 of 62, specificity 57 of 60');
  expect((await accuracy(two.replace('22', '2.2'))).text).toContain('row 3, column “FN” has “2.2”.');
  expect((await accuracy(two.replace('3,22,57', '0,22,0'))).text).toContain('“Antigen” has nobody without the disease');
});

test('results in words stand among several markers', async () => {
  const rows = [
    'sepsis,Pos,yes,9',
    'sepsis,pos,no,7',
    'sepsis,neg,not done,8',
    'no sepsis,neg,no,2',
    'no sepsis,neg,yes,8',
  ];
  const roles = { layout: 'long', columns: { group: ['diagnosis'], values: ['PCR', 'antigen', 'crp'] } };
  const { text } = await accuracy(`diagnosis,PCR,antigen,crp\n${rows.join('\n')}`, { question: 'compare' }, { roles });
  expect(text).toMatch(
    /PCR.*: sensitivity 2 of 3, specificity 2 of 2\. antigen, positive if it is “yes”: sensitivity 1 of 2/,
  );
});

const panel = study({
  status: cycle('Control', 'Case'),
  sex: cycle('F', 'F', 'M', 'M'),
  crp: (i) => level(i) + (i % 2) * 4,
  urea: level,
});
const bothMarkers = { roles: { layout: 'long', columns: { group: ['status'], values: ['crp', 'urea'] } } };

test('a typed cut-off keeps its marker, and goes with it', async () => {
  const alongside = ({ fields }, key) => fields.find((field) => field.key === key).alongside();
  const pinned = { cutoff: '7', ...alongside(await typed(panel, '', {}, bothMarkers), 'cutoff') };
  const turned = await typed(panel, '7', { ...pinned, positive: 'Control' }, bothMarkers);
  expect(turned.sentence).toContain('next crp result');
  expect(turned.text).not.toContain('the highest lower AUC of');
  expect(alongside(turned, 'marker')).toEqual({ cutoff: '' });
  expect((await typed(panel, '7', { marker: 'crp', markerPicked: 'crp' }, bothMarkers)).text).toContain(
    'crp has the highest lower AUC of the 2 markers',
  );
});

test('subgroups have their rates at the same cut-off, and their tables say what they are about', async () => {
  const split = { ...bothMarkers, split: 'sex' };
  const result = await typed(panel, '7', { marker: 'crp' }, split);
  const called = (sex) =>
    panel.split('\n').filter((line) => line.startsWith(`Case,${sex}`) && line.split(',')[2] > 7).length;
  expect(cellsOf(await tableOf(result, 'accuracy-by-subgroup')).map((cells) => cells[1])).toEqual(
    ['F', 'M'].map((sex) => `${called(sex)} of 6`),
  );
  for (const [question, caveat] of [
    ['combine', /The score is .*fitted to these data/],
    ['compare', /crp: positive if above .*independent/],
    ['future', /chosen on these same data/],
  ]) {
    const asked = await accuracy(panel, { question }, split);
    const { note, caveats } = await tableOf(asked, 'subgroups');
    expect(note).toContain(asked.sentence);
    expect(caveatsOf({ caveats }).join(' ')).toMatch(caveat);
  }
});

test('a table keeps the warning that the test points the other way', async () => {
  const result = await accuracy(',Anaemia,No anaemia\nHb < 10,45,10\nHb >= 10,5,140');
  expect((await tableOf(result, 'accuracy')).caveats.contrary).toBeTruthy();
});

test.each([',Cancer,No cancer\nPSA >= 4,45,10\nPSA < 4,5,140', ',DVT,No DVT\nD-dimer +ve,45,10\nD-dimer -ve,5,140'])(
  'a 2×2 table is known by the words that tell its labels apart: %j',
  async (text) => {
    expect((await accuracy(text)).text).toContain('Sensitivity: empirical 0.9000');
  },
);

test('where rows and columns could both be the true status, the page asks which is', async () => {
  const { question } = await accuracy(',Biopsy malignant,Biopsy benign\nUS normal,5,140\nUS abnormal,45,10');
  expect(question.offers.map(({ choices }) => choices.roles.layout).sort()).toEqual(['countsByColumn', 'countsByRow']);
});
