import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { fromLinkText, fromSaved } from '../../web/state/saved/format.ts';
import { writtenOut } from '../../web/state/saved/writtenOut.ts';
import { analyse, reopen } from '../support/analyse.mjs';

const fixtures = new URL('saved/', import.meta.url);
const fixture = (name) => readFileSync(new URL(name, fixtures), 'utf8');
const version1 = (change) =>
  fromSaved(JSON.stringify({ ...JSON.parse(fixture('version-1/order.npi.json')), settings: {}, digits: 4, ...change }));

// These files were saved by releases, and are never rewritten.
const saved = readdirSync(fixtures).flatMap((folder) =>
  Object.entries(JSON.parse(fixture(`${folder}/expected.json`))).map(([analysis, figures]) => [
    `${folder}/${analysis}`,
    figures,
  ]),
);

test.each(saved)('%s opens from its file and its link, with its numbers and no question', async (name, figures) => {
  const link = fixture(`${name}.link`).trim().replace('#open=', '');
  for (const work of [fromSaved(fixture(`${name}.npi.json`)), await fromLinkText(link)]) {
    const { answer, text } = await reopen(work);
    const ends = [answer.of.lower, answer.of.upper].map((value) => value.toFixed(work.digits));
    expect(ends, text).toEqual(expect.arrayContaining(figures.filter((figure) => /^0\.\d+$/.test(figure))));
  }
});

test('version 3 keeps its confidence level, the plan of its report and its notation', () => {
  expect(fromSaved(fixture('version-3-exports/accuracy.npi.json'))).toMatchObject({
    confidence: 0.9,
    report: { accuracy: { omitted: ['Data'], rows: 10 } },
    notation: { decimalComma: true, apa: true },
  });
});

test('version 1 keeps a suspect code as a value, and says so with a way out', async () => {
  const work = fromSaved(fixture('version-1-studies/accuracy.npi.json'));
  const { action } = (await reopen(work)).answer.remarks.find(
    ({ id, text }) => id === 'code' && text.includes('−99 occurs 4 times'),
  );
  expect((await reopen({ ...work, choices: { ...work.choices, ...action.choices } })).sentence).toContain(
    '0.7857 and 0.9375',
  );
});

test.each([
  ['dose', 'dose 10'],
  ['a_long_column_name', 'Group 10'],
])('version 1 named a group of %s “%s”', async (column, spoken) => {
  const roles = {
    layout: 'long',
    group: column,
    values: ['x'],
    groups: { order: ['5', '10'], omitted: [], merged: [] },
  };
  const work = version1({
    analysis: 'future',
    data: { text: `${column},x\n5,1\n5,2\n10,7\n10,9` },
    roles,
    settings: { future: { group: spoken } },
  });
  expect((await reopen(work)).sentence).toContain(`${column} = 10`);
});

test('version 1 showed its first marker, and not the one on top', async () => {
  const roles = { layout: 'long', group: 'g', values: ['u', 'w'] };
  const work = version1({ analysis: 'accuracy', data: { text: 'g,u,w\nwell,5,1\nwell,2,2\nill,3,8\nill,4,9' }, roles });
  expect((await reopen(work)).sentence).toContain('next u result');
});

test('an order that was only written out on saving is still asked for where it matters', async () => {
  const source = 'feed,weight\nsoy,1.5\noats,2.5\nsoy,3.5\noats,4.5';
  const seen = await analyse(source, 'ranks');
  const work = writtenOut(
    { source, analysis: 'ranks', reading: {}, choices: {}, roles: {}, settings: {} },
    seen,
    seen.fields,
  );
  expect((await reopen(work)).sentence).toBe(seen.sentence);
  expect((await reopen({ ...work, analysis: 'order' })).question.text).toContain('What is the order');
});
