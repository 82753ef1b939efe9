import { describe, expect, test } from 'vitest';
import { afterClick, analyse } from '../support/analyse.mjs';
import { cycle, level, table } from '../support/columns.mjs';

const other = (i) => ((i * 11) % 31) * 3.3 + 40;
const age = (i) => 31 + ((i * 17) % 47);
const sex = cycle('F', 'F', 'M');
const withCells = (cell, change) => (i) => change[i] ?? cell(i);

describe('answered at once', () => {
  test.each([
    [
      'the outcome is the status, and no covariate',
      'accuracy',
      { sex, smoker: cycle('no', 'no', 'yes', 'yes'), lactate: level, died: cycle(0, 1) },
      'From lactate by died: died = 0',
    ],
    [
      'a word of time does not hide an outcome',
      'accuracy',
      { sex, lactate: level, 'Died within 90 days': cycle('no', 'yes') },
      'by Died within 90 days',
    ],
    [
      'numbers that only label rows are not measured',
      'future',
      { Year: (i) => 1990 + i, record: (i) => 7e5 + ((i * 7919) % 9973) * 13, batch: cycle(1, 2, 3), age, flow: other },
      'From flow (n = 24)',
    ],
    [
      'follow-up time is no marker beside one',
      'accuracy',
      { survtime: (i) => 20 + i * i, albumin: level, status: cycle('alive', 'dead') },
      'From albumin by status',
    ],
    ['the higher of two codes', 'accuracy', { V1: level, class: cycle(2, 4) }, 'class = 4 is the positive group'],
    [
      'the ill one is positive',
      'accuracy',
      { nse: level, recovery: cycle('Poor', 'Good') },
      'Poor is the positive group',
    ],
    [
      'a control comes first',
      'order',
      { yield: level, plot_type: cycle('trt2', 'ctrl', 'trt1') },
      'ctrl < trt1 < trt2',
    ],
    [
      'the order of columns is the user’s',
      'order',
      { High: level, Low: (i) => level(i + 3), Medium: (i) => level(i + 5) },
      'High < Low < Medium',
    ],
    [
      '−9 among its like is a value',
      'future',
      { change: (i) => [-12, -9, -10, -9, -8, -3, 0, 4][i % 8] + (i > 7) * (i % 3) },
      'Nothing was left out',
    ],
    [
      'zero among small counts is a value',
      'future',
      { insects: cycle(0, 3, 1, 0, 7, 2, 12, 4) },
      'Nothing was left out',
    ],
    [
      'a count that recurs for a label is a measurement',
      'future',
      { spray: cycle('A', 'B', 'C'), count: age },
      'From count by spray: A (n = 8)',
    ],
    [
      'an unknown outcome is a missing one',
      'proportions',
      { arm: cycle('drug', 'placebo'), relapse: cycle('yes', 'no', 'unknown') },
      '8 missing outcomes',
    ],
    ['pairs by an ID', 'ranks', { id: (i) => 101 + (i >> 1), visit: cycle('pre', 'post'), sbp: other }, 'Paired by id'],
    [
      'replicates are no pairs',
      'ranks',
      { replicate: (i) => 1 + (i >> 1), group: cycle('A', 'B'), mass: other },
      'mass tends to be larger or smaller in B',
    ],
    [
      'pairs among other columns',
      'ranks',
      { id: (i) => i + 1, sex, age, Prewt: other, Postwt: (i) => other(i) + (i % 5) },
      'Postwt minus Prewt',
    ],
    [
      'pairs that an analysis cannot use',
      'order',
      { Before: other, After: (i) => other(i) + 2 },
      'treats the groups as independent',
    ],

    ['a column that is called data may count up', 'accuracy', { x: (i) => i, g: cycle('well', 'ill') }, 'From x by g'],
    [
      'groups named after an outcome',
      'accuracy',
      { SIRS: level, Sepsis: (i) => level(i + 2) },
      'Sepsis is the positive group',
    ],
  ])('%s', async (_, analysis, columns, said) => {
    const { answer, text } = await analyse(table(columns), analysis);
    expect(text).toContain(said);
    expect(answer).toBeDefined();
  });

  test.each([
    ['arm,outcome,count\ndrug,cured,30\ndrug,not cured,10\nplacebo,cured,15\nplacebo,not cured,25', 'drug (30 of 40)'],
    ['arm,relapse,Leute\ndrug,yes,30\ndrug,no,10\nplacebo,yes,15\nplacebo,no,26', 'placebo (15 of 41)'],
    ['Length,Made,Missed,Trials\n3,84,17,101\n4,88,31,119\n5,61,47,108', 'Length = 3 (84 of 101)'],
    ['g,s,n\nA,3,10\nB,4,9', 'A (3 of 10)'],
    ['ward,died,survived\nEast,3,40\nWest,8,31', 'East (3 of 43)'],
  ])('the counts in %j', async (text, said) => expect((await analyse(text, 'proportions')).text).toContain(said));
});

describe('asked about', () => {
  test.each([
    [
      'two outcomes',
      'accuracy',
      { lactate: level, died: cycle(0, 1), sepsis: cycle('no', 'no', 'yes') },
      'sepsis',
      'by sepsis',
    ],
    [
      'a covariate alone',
      'accuracy',
      { id: (i) => i + 1, sex, lactate: level },
      'sex',
      'the condition that the test should detect',
    ],
    [
      'two measurements',
      'order',
      { dose: cycle(1, 2, 4), stiffness: level, volume: other },
      'volume',
      'From volume by dose',
    ],
    [
      'two measurements with no groups',
      'future',
      { eruptions: level, waiting: other },
      'waiting',
      'From waiting (n = 24)',
    ],
    [
      'labels that do not say which is ill',
      'accuracy',
      { pct: level, final: cycle('Sepsis', 'SIRS') },
      'Sepsis',
      'Sepsis is the positive group',
    ],
    ['initials that are in no order', 'order', { mass: level, site: cycle('N', 'S', 'E') }, 'S < E < N', 'S < E < N'],
    [
      'a code in a measurement',
      'future',
      { sodium: withCells(other, { 3: 9999, 8: 9999 }) },
      '9999 means missing',
      'Left out: 2 missing',
    ],
    [
      'a code that is real',
      'future',
      { sodium: withCells(other, { 3: 9999, 8: 9999 }) },
      '9999 is a real value',
      '(n = 24)',
    ],
    [
      'zeros far from a measurement',
      'future',
      { glucose: withCells((i) => other(i) + 50, { 3: 0, 8: 0 }) },
      '0 means missing',
      '(n = 22)',
    ],
    [
      'a code among the groups',
      'accuracy',
      { crp: level, status: withCells(cycle(0, 1), { 4: 9, 7: 9 }) },
      '9 means missing',
      '2 rows without a group',
    ],
    [
      'a word among numbers',
      'future',
      { crp: withCells(level, { 2: 'haemolysed' }) },
      'Take “haemolysed” as missing',
      '(n = 23)',
    ],
    [
      'rows that may be pairs',
      'ranks',
      { Patient: (i) => i + 1, Left: level, Right: (i) => level(i + 4) },
      'Paired',
      'Right minus Left',
    ],
    [
      'a larger count that may be the other outcome',
      'proportions',
      { tray: (i) => `T${i}`, germinated: (i) => 5 + i, dormant: (i) => 40 + ((i * 7) % 23) },
      '“germinated” out of “dormant”',
      'T0 (5 of 40)',
    ],
    [
      'which of three outcomes',
      'proportions',
      { arm: cycle('drug', 'placebo'), outcome: cycle('home', 'ward', 'icu') },
      'icu',
      'drug (4 of 12)',
    ],
  ])('%s', async (_, analysis, columns, label, said) => {
    const asked = await analyse(table(columns), analysis);
    expect(asked.answer).toBeUndefined();
    expect((await analyse(table(columns), analysis, afterClick(asked, label))).text).toContain(said);
  });
});

test('the roles do not depend on how well a column does', async () => {
  const rolesWith = async (died) => (await analyse(table({ age, crp: level, died }), 'accuracy')).roles;
  expect(await rolesWith((i) => Number(age(i) > 55))).toEqual(await rolesWith((i) => Number(level(i) > 6)));
});

test('a choice in one analysis settles a doubt in another, but makes no outcome a group', async () => {
  const text = table({ dressing: cycle('foam', 'gauze'), died: cycle(0, 0, 1), lactate: level });
  const choices = { hints: { layout: 'long', columns: { group: ['died'] } } };
  expect((await analyse(text, 'ranks')).question).toBeDefined();
  expect((await analyse(text, 'ranks', { choices })).text).toContain('by died');
  expect((await analyse(text, 'proportions', { choices })).text).toContain('From died by dressing');
});

test.each([
  ['proportions', ['yes', 'no', 'no']],
  ['categories', ['mild', 'moderate', 'severe']],
])('%s warns that words before and after are not independent', async (analysis, words) => {
  const text = table({ id: (i) => i + 1, before: cycle(...words), after: cycle(...words, words[0]) });
  expect((await analyse(text, analysis)).said).toContain('notIndependent');
});

test.each([
  { strain: (i) => (i < 10 ? 'B6' : 'BALB'), mouse: (i) => 1 + (i % 10), weight: level },
  { Tumour: level, 'Adjacent normal': (i) => level(i + 5) },
  { date: (i) => `2024-03-${i + 10}`, inlet: level, outlet: (i) => level(i + 5) },
  { tree: (i) => i + 1, 'sun leaf': level, 'shade leaf': (i) => level(i + 5) },
])('what may or may not be pairs is asked about (%#)', async (columns) => {
  expect((await analyse(table(columns, 20), 'ranks')).question.text).toContain('Are these pairs?');
});

test('times beside a censoring flag carry a warning', async () => {
  const said = async (flag) => {
    const text = table({ arm: cycle('A', 'B'), 'survival (months)': other, [flag]: cycle(0, 0, 1) });
    return (await analyse(text, 'order')).text;
  };
  expect(await said('censored')).toContain('some values of “survival (months)” are censored');
  expect(await said('smoker')).toMatch(/^The probability(?!.*censored)/);
});

test('one subject at several times is no set of independent groups', async () => {
  const text = table({ pony: (i) => `Star${'abcdefgh'[i % 8]}`, week: (i) => 1 + (i >> 3), cortisol: level });
  const { text: said } = await analyse(text, 'order', {
    choices: { roles: { layout: 'long', columns: { group: ['week'] } } },
  });
  expect(said).toContain('each “pony” occurs once in every group');
});

test('columns of one quantity are offered as groups, however far apart', async () => {
  const text = table({ date: (i) => `2024-03-${i + 10}`, 'raw COD': (i) => 50 * level(i), 'clean COD': level }, 20);
  expect((await analyse(text, 'ranks')).text).toContain('“raw COD” and “clean COD” are groups');
});

test.each([
  ['healthy', [0, 1], 'healthy = 0'],
  ['relapse-free', ['yes', 'no'], 'relapse-free = no'],
  ['normal_scan', ['Y', 'N'], 'normal_scan = N'],
  ['stroke', ['Y', 'N'], 'stroke = Y'],
])('under %s, the ill group is positive', async (name, labels, positive) => {
  const { text } = await analyse(table({ lactate: level, [name]: cycle(...labels) }), 'accuracy');
  expect(text).toContain(`${positive} is the positive group`);
});

test('whether a test detects a pass or a failure is asked', async () => {
  const { question } = await analyse(table({ leak: level, inspection: cycle('pass', 'fail') }), 'accuracy');
  expect(question.text).toContain('has the condition');
});

test('results in different units carry a warning, until a filter leaves one', async () => {
  const text = table({ arm: cycle('A', 'B'), glucose: level, unit: cycle('mmol/L', 'mmol/L', 'mg/dL') });
  expect((await analyse(text, 'order')).text).toContain('different units, “mmol/L” and “mg/dL”');
  const choices = { filter: [{ column: 'unit', is: 'oneOf', labels: ['mg/dL'] }] };
  expect((await analyse(text, 'order', { choices })).text).toMatch(/^The probability(?!.*different units)/);
});

test.each([
  { load: (i) => 4 + i / 4, stretch: level },
  { inspected: (i) => 30 + ((i * 7) % 23), cracked: (i) => 10 + ((i * 5) % 22) },
  { population: (i) => 900 * level(i), nonurban: level, density: other, crime: (i) => 40 * other(i) },
])('different things about the same rows are not taken as groups (%#)', async (columns) => {
  expect((await analyse(table(columns), 'order')).question.text).toMatch(/groups|Is this what you mean/);
});

test('text among the ticked markers goes in one click', async () => {
  const text = table({ sex, lactate: level, crp: other, died: cycle(0, 1) });
  const work = { choices: { roles: { layout: 'long', columns: { values: ['sex', 'lactate', 'crp'] } } } };
  const asked = await analyse(text, 'accuracy', work);
  const { dataset } = await analyse(text, 'accuracy', afterClick(asked, 'Go on with the numbers', work));
  expect(dataset.markers.map(({ name }) => name)).toEqual(['lactate', 'crp']);
});

test.each([
  ['order', 'Walk,Run,Swim\n80,150,121\n92,161,133\n85,144,140', 'Walk < Run < Swim'],
  ['categories', 'group,Sit,Walk,Run\nA,12,30,41\nB,25,22,9', 'Sit < Walk < Run'],
])('%s: a column of data that is named like a design is not dropped in silence', async (analysis, text, whole) => {
  const first = await analyse(text, analysis);
  expect(first.text).toContain('Left out: the column “Run”.');
  const { action } = first.answer.remarks.find(({ id }) => id === 'passedOver');
  expect((await analyse(text, analysis, { choices: action.choices })).text).toContain(whole);
});
