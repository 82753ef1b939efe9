import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { analyses, analysisIds } from '../../web/analyses/index.ts';
import { optionOf } from '../../web/analyses/options.ts';
import { accepted } from '../../web/state/saved/misfits.ts';
import { analyse } from '../support/analyse.mjs';
import { openSaved, page, savedText, settle, start } from '../support/pipeline.mjs';
import { times } from '../support/random.mjs';

const TWO = 'Healthy,Disease\n1,3\n2,5\n4,6';
const THREE = 'Low,Medium,High\n1,3,5\n2,5,8\n4,6,9';
const STUDY = [
  'sex,status,CRP,PCT,died',
  ...times(24, (i) => ['FM'[i % 2], i < 12 ? 'control' : 'case', i + 0.5, ((i * 7) % 11) + 0.25, i % 3 ? 'no' : 'yes']),
].join('\n');
const inStudy = (values) => ({ layout: 'long', columns: { group: ['status'], values } });
const both = { accuracy: inStudy(['CRP', 'PCT']) };

const file = (analysis, text, settings = {}, more = {}) => ({
  format: 'npi-calculator',
  version: 2,
  analysis,
  data: { text },
  reading: {},
  choices: {},
  roles: text === STUDY ? both : {},
  settings: { [analysis]: settings },
  captions: {},
  digits: 4,
  ...more,
});
const study = (choices, more) => file('accuracy', STUDY, {}, { choices, ...more });
const order = (column, labels) => ({
  arrangements: [{ of: 'groups', column, order: labels, omitted: [], merged: [] }],
});
const notices = () => page.workspace.value.review?.misfits.map(({ text }) => text) ?? [];

async function after(edit) {
  edit();
  await settle();
  return notices();
}

test.each([
  [/Direction: “Lower” is not.*In use: “Higher results/, file('accuracy', TWO, { direction: 'Lower' })],
  [/Direction: what was saved is not one choice/, file('accuracy', TWO, { direction: ['lower'] })],
  [/Positive group: “Ill” is not.*In use: “Disease”/, file('accuracy', TWO, { positive: 'Ill' })],
  [/Ask: “combine” is not/, file('accuracy', TWO, { question: 'combine' })],
  [/a list was saved. In use: none/, file('accuracy', TWO, { rule: 'typed', cutoff: ['3'] })],
  [/“directoin” is not an option/, file('accuracy', TWO, { directoin: 'lower' })],
  [/“shape” is not an option of Diagnostic/, file('accuracy', TWO, { shape: 'tree' })],
  [/no marker “CRP”/, file('accuracy', TWO, { marker: 'CRP' })],
  [/no group “Ill”/, file('accuracy', TWO, { question: 'future', 'm of Ill': '5' })],
  [/“IL6” is not among.*Highest lower AUC/, file('accuracy', STUDY, { marker: 'IL6' })],
  [/“CRP”: “Lower” is neither/, file('accuracy', STUDY, { 'direction of CRP': 'Lower' })],
  [/no marker “IL6”/, file('accuracy', STUDY, { 'direction of IL6': 'lower' })],
  [/does not say of which marker/, file('accuracy', STUDY, { direction: 'lower' })],
  [/“Top” is not among.*In use: “Low”\./, file('future', THREE, { question: 'subset', subset: ['Low', 'Top'] })],
  [/“Top” is not among/, file('order', THREE, { shape: 'custom', relations: ['Low', 'High', 'Low', 'Top'] })],
  [/not a list of pairs/, file('order', THREE, { shape: 'custom', relations: ['Low', 'High', 'Medium'] })],
  [/no column “IL6”. In use: “CRP”/, study({}, { roles: { accuracy: inStudy(['CRP', 'IL6']) } })],
  [
    /“CRP” cannot be used as “marker”/,
    study(
      {},
      { roles: { accuracy: { layout: 'long', columns: { group: ['status'], values: ['PCT'], marker: ['CRP'] } } } },
    ),
  ],
  [/layout “cells”/, file('order', THREE, {}, { roles: { order: { layout: 'cells' } } })],
  [
    /no outcome “Dead”. In use: “yes”/,
    study({}, { analysis: 'proportions', roles: { proportions: { ...inStudy(['died']), success: 'Dead' } } }),
  ],
  [/no column “site”, so the answer is not split/, study({ split: 'site' })],
  [/no row of “sex” has “X”/, study({ filter: [{ column: 'sex', is: 'oneOf', labels: ['f', 'X'] }] })],
  [/no column “IL6”, so its code “-99”/, study({ codes: [{ column: 'IL6', code: '-99', missing: true }] })],
  [/no column “event”/, study({ statuses: [{ column: 'event', codes: [] }] })],
  [/groups in “status” do not include “other”/, study(order('status', ['control', 'other', 'case']))],
  [/no column “stage”/, study(order('stage', ['I', 'II']))],
  [/no sheet “Two”/, study({}, { reading: { sheet: 'Two' } })],
  [/no figure “roc”/, study({}, { captions: { roc: { title: 'Figure 1' } } })],
  [/“filter” is no part of a saved analysis/, study({}, { filter: [] })],
])('a saved setting that does not fit gets a notice, and is not saved again: %s', async (notice, content) => {
  await openSaved(content);
  expect(notices()).toEqual([expect.stringMatching(notice)]);
  const { sentence } = page.results.value.answer.content;
  await openSaved(await savedText());
  expect([notices(), page.results.value.answer.content.sentence]).toEqual([[], sentence]);
});

test('a notice outlasts other edits, and goes when its option is set or it is accepted', async () => {
  await openSaved(file('accuracy', TWO, { direction: 'Lower', positive: 'Ill' }));
  expect(await after(() => page.typeData(`${TWO}\n3,7`))).toHaveLength(2);
  expect(await after(() => page.setOptions({ direction: 'lower' }))).toEqual([expect.stringContaining('Ill')]);
  page.update({ review: accepted(page.workspace.value.review) });
  expect(await after(() => page.update({ digits: 3 }))).toEqual([]);
});

test('a setting of another question or analysis gets its notice when it comes to be used', async () => {
  await openSaved(study({}, { settings: { accuracy: { signs: 'Any' }, ranks: { design: 'Paired' } } }));
  expect(notices()).toEqual([]);
  expect(await after(() => page.setOptions({ question: 'combine' }))).toEqual([expect.stringContaining('“Any”')]);
  expect(await after(() => page.showAnalysis('ranks'))).toEqual([expect.stringContaining('“Paired”')]);
});

test('answering an open question does not hide a notice', async () => {
  await openSaved(
    file('order', 'feed,weight\nsoy,1.5\noats,2.5\nsoy,3.5\noats,4.5\nrye,5.5\nrye,0.5', {
      shape: 'below',
      control: 'corn',
    }),
  );
  expect(await after(() => page.act(page.status.value.question.offers[0]))).toEqual([expect.stringContaining('corn')]);
});

test('options left over from another question, or by the user’s own edits, get none, then or on reopening', async () => {
  const leftOver = { cutoff: '3', costRatio: '2', 'm of case': '9', markerSecond: 'PCT', 'direction of PCT': 'lower' };
  await openSaved(file('accuracy', STUDY, { ...leftOver, marker: 'PCT' }, { choices: { split: 'sex' } }));
  expect(notices()).toEqual([]);
  for (const [old, fresh] of [
    ['PCT', 'IL6'],
    ['sex', 'gender'],
    [/case/g, 'ill'],
  ])
    expect(await after(() => page.typeData(page.source.value.replace(old, fresh)))).toEqual([]);
  await openSaved(await savedText());
  expect(notices()).toEqual([]);

  await start({ analysis: 'future', source: THREE, settings: { future: { question: 'two', group: 'High' } } });
  page.showAnalysis('accuracy');
  await after(() => page.replaceData('Weight\n1.5\n2.5\n4.5'));
  await openSaved(await savedText());
  expect(await after(() => page.showAnalysis('future'))).toEqual([]);
});

const fixtures = new URL('saved/', import.meta.url);

test('nothing that a release has saved gets a notice, in any analysis', async () => {
  for (const name of readdirSync(fixtures, { recursive: true }).filter((each) => each.endsWith('.npi.json'))) {
    await openSaved(readFileSync(new URL(name, fixtures), 'utf8'));
    expect(notices(), name).toEqual([]);
    for (const id of analysisIds) expect(await after(() => page.showAnalysis(id)), `${name} in ${id}`).toEqual([]);
  }
});

test.each(analysisIds)('%s: every example reopens with no notice', async (analysis) => {
  for (const { title, text, settings = {} } of analyses[analysis].examples) {
    await start({ analysis, source: text, settings: { [analysis]: settings } });
    await openSaved(await savedText());
    expect(notices(), title).toEqual([]);
  }
});

test.each(analysisIds)('%s: every option that a question asks for is declared', async (analysis) => {
  const keys = new Set();
  const tried = new Set();
  const declared = analyses[analysis].options;
  async function explore(text, settings) {
    const { fields } = await analyse(text, analysis, { settings });
    for (const { key, kind, options, write } of fields) {
      if (!write) keys.add(key);
      const values = optionOf(declared, key)?.values;
      if (values) expect(values).toEqual(expect.arrayContaining(options.map(([value]) => value)));
      for (const [value] of kind === 'select' && !(key in settings) ? options : []) {
        const step = String([fields.length, settings.question, key, value]);
        if (!tried.has(step) && tried.add(step)) await explore(text, { ...settings, [key]: value });
      }
    }
  }
  for (const { text } of analyses[analysis].examples) await explore(text, {});
  expect(keys.size).toBeGreaterThan(3);
  expect([...keys].filter((key) => !optionOf(declared, key))).toEqual([]);
});
