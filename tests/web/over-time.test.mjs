import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { run } from '../../web/analyses/run.ts';
import { caveatsOf } from '../../web/blocks/types.ts';
import { openTable } from '../../web/data/openTable.ts';
import { periodsOf } from '../../web/data/overTime/periods.ts';
import { fitted } from '../../web/state/carry.ts';
import { withStep } from '../../web/state/renaming.ts';
import { writtenOut } from '../../web/state/saved/writtenOut.ts';
import { analyse, blockText, cellsOf, engine, idsOf, npi, see } from '../support/analyse.mjs';
import { seeded, times } from '../support/random.mjs';

const csv = (head, size, row) => [head, ...times(size, row)].join('\n');
/** From 0 to 10, in an order with no trend. */
const noise = (i) => (i * 7) % 11;
const year = (i) => 1961 + i;
const rising = (i) => 100 + i + noise(i) / 2;
const RISING = csv('Year,Flow', 60, (i) => [year(i), rising(i)]);
const arm = (i) => ['Control', 'Treated'][i % 2];
const TWO_ARMS = csv('Year,Group,Weight', 80, (i) => [year(i), arm(i), i % 2 ? rising(i) : 90.5 + noise(i)]);

const driftIn = ({ answer }) => answer.remarks.find(({ id }) => id === 'drift');
const tabOf = (outcome) => outcome.blocks('Over time');
const later = (outcome, choices) => ({ choices: { ...choices, ...driftIn(outcome).action.choices } });

describe('the role', () => {
  const dated = (i) => `2020-01-${10 + i}`;
  test.each([
    ['Year,Flow', (i) => [year(i), rising(i)], 'Year'],
    ['Sampled,Flow', (i) => [dated(i), rising(i)], 'Sampled'],
    ['Sampled,Year,Flow', (i) => [dated(i), year(i), rising(i)], undefined],
    ['Date of birth,Flow', (i) => [dated(i), rising(i)], undefined],
    ['ID,Flow', (i) => [i + 1, rising(i)], undefined],
  ])('in %s is proposed rightly, and changes no other role or figure', async (head, row, column) => {
    const text = csv(head, 20, row);
    const [proposed, without] = [
      await analyse(text, 'future'),
      await analyse(text, 'future', { choices: { inOrderOf: '' } }),
    ];
    expect(proposed.inOrderOf).toBe(column);
    expect(proposed.tabs.includes('Over time')).toBe(column !== undefined);
    expect([proposed.roles, proposed.sentence]).toEqual([without.roles, without.sentence]);
    expect([without.tabs.includes('Over time'), driftIn(without), without.method.driftCheck]).toEqual([
      false,
      undefined,
      undefined,
    ]);
  });

  test('is not proposed for the date on which a lifetime ended', async () => {
    const lives = (name) => csv(`${name},months,status`, 20, (i) => [dated(i), 3 + noise(i), i % 3 ? 'dead' : 'alive']);
    expect((await see(lives('Date of death'), 'lifetimes')).inOrderOf).toBeUndefined();
    expect((await see(lives('Date of diagnosis'), 'lifetimes')).inOrderOf).toBe('Date of diagnosis');
  });

  const work = { analysis: 'future', steps: [], choices: { inOrderOf: 'Year' }, roles: {}, settings: {}, captions: {} };
  test('is saved, follows a new name, and carries over to data that have its column', async () => {
    expect(writtenOut({ ...work, choices: {} }, await see(RISING, 'future'), []).choices.inOrderOf).toBe('Year');
    expect(withStep(work, 0, { do: 'relabel', column: 'Year', name: 'Season' }).choices.inOrderOf).toBe('Season');
    const onto = (names) =>
      fitted(work, { names: ['Year', 'Flow'], inUse: ['Flow'] }, { names, read: names, fitting: [] });
    expect(onto(['Year', 'Flow', 'Rain']).choices.inOrderOf).toBe('Year');
    expect(onto(['Day', 'Flow'])).toMatchObject({
      choices: { inOrderOf: undefined },
      lost: ['The role In order of “Year”'],
    });
  });
});

describe('the caution', () => {
  test('gives the size and the direction, and goes with the paragraph and the tables', async () => {
    const outcome = await analyse(RISING, 'future');
    const { text, tone } = driftIn(outcome);
    const medians = [0, 30].map((from) => npi.describe({ data: times(30, (i) => rising(from + i)), points: 2 }).median);
    expect(tone).toBe('caution');
    expect(text).toContain(
      `Flow rises with Year. The median is ${medians[0]} for Year 1961 to 1990, and ${medians[1]} for 1991 to 2020`,
    );
    expect(text).toContain(`τ = ${npi.drift({ data: times(60, rising) }).tau.toFixed(2)}`);
    expect(outcome.paragraph).toContain(text);
    const tables = (await outcome.blocks('Distribution')).filter(({ kind }) => kind === 'table');
    expect(tables.map((table) => caveatsOf(table).includes(text))).toEqual(
      times(Math.max(1, tables.length), () => true),
    );
  });

  test('comes after the first answer, which has asked nothing of it', async () => {
    const table = openTable(RISING, {});
    const events = [];
    const timeline = (...args) => events.push('timeline') && table.timeline(...args);
    const showFirst = ({ answer }) => events.push(idsOf(answer.remarks).includes('drift') ? 'cautioned' : 'first');
    const setup = { analysis: 'future', steps: [], choices: {}, roles: {}, settings: {}, digits: 4 };
    const outcome = await run({ ...table, timeline }, setup, engine, { showFirst });
    expect([events, driftIn(outcome).tone, outcome.answer.checked]).toEqual([
      ['first', 'timeline'],
      'caution',
      undefined,
    ]);
  });

  const day = (i) => new Date(Date.UTC(2021, 0, 1 + i));
  test.each([
    ['years', year, 'When is at least 1991'],
    ['dates', (i) => day(i).toLocaleDateString('en-GB'), 'When is at least 2021-01-31'],
    [
      'months',
      (i) =>
        day(31 * i)
          .toISOString()
          .slice(0, 7),
      'When is at least 2023-07',
    ],
    ['moments', (i) => `2021-03-01 08:${String(i).padStart(2, '0')}:30`, 'When is at least 2021-03-01 08:30:30'],
    ['decimals', (i) => (1 + i / 8).toFixed(3), 'When is at least 4.75'],
    ['batches', (i) => `B${8 + Math.floor(i / 15)}`, 'When is B10 or B11'],
  ])('offers the later rows of %s, as a filter chosen after looking', async (_, when, words) => {
    const text = csv('When,Flow', 60, (k) => [when((k * 7) % 60), rising((k * 7) % 60)]);
    const choices = {
      inOrderOf: 'When',
      roles: { layout: 'long', columns: { values: ['Flow'], group: [], count: [] } },
    };
    const filtered = await analyse(text, 'future', later(await analyse(text, 'future', { choices }), choices));
    expect(filtered.text).toContain(
      `Only rows where ${words} (30 of 60). These rows were chosen after looking at the data.`,
    );
    expect(filtered.sentence).toBe(
      (
        await analyse(
          csv('Flow', 30, (i) => rising(30 + i)),
          'future',
        )
      ).sentence,
    );
    expect(driftIn(filtered).action.choices.filter).toHaveLength(1);
  });

  test('takes the order of the rows only if the user says so', async () => {
    const [text, choices] = [csv('Flow', 60, rising), { inOrderOf: 'Row number' }];
    expect(driftIn(await analyse(text, 'future'))).toBeUndefined();
    const filtered = await analyse(text, 'future', later(await analyse(text, 'future', { choices }), choices));
    expect(filtered.text).toContain('Only rows where Row number is at least 32 (30 of 60).');
  });

  test('makes no offer that would leave a group without rows', async () => {
    const text = csv('Year,Group,Weight', 60, (i) => [year(i), i < 10 ? 'Control' : 'Treated', rising(i)]);
    expect(driftIn(await analyse(text, 'ranks'))).toMatchObject({ tone: 'caution', action: undefined });
  });

  test('is in the manual as the page says it', async () => {
    const manual = readFileSync(new URL('../../docs/using/over-time.md', import.meta.url), 'utf8');
    expect((await analyse(/```text future\n([^`]+)/.exec(manual)[1], 'future')).text).toContain(
      /^> (.+)/m.exec(manual)[1],
    );
  });
});

describe('every analysis and kind of data', () => {
  test.each(['accuracy', 'order', 'ranks', 'reproducibility'])('%s names the group that drifts', async (id) => {
    const outcome = await analyse(TWO_ARMS, id);
    expect(driftIn(outcome).text).toMatch(/Weight in Treated rises with Year.*adjusted p/);
    const blocks = await tabOf(outcome);
    expect(blocks.filter(({ kind }) => kind === 'figure')).toHaveLength(2);
    const { columns } = blocks.find(({ id }) => id === 'drift-tests');
    const [p, adjusted] = ['p', 'p, adjusted'].map((name) => columns.find((each) => each.name === name).value(1));
    const { pValue } = npi.drift({ data: times(40, (i) => rising(2 * i + 1)) });
    expect([p, adjusted]).toEqual([pValue, 2 * pValue]);
  });

  test('an answer about one group is checked in that group alone', async () => {
    expect(driftIn(await analyse(TWO_ARMS, 'future'))).toBeUndefined();
    const treated = await analyse(TWO_ARMS, 'future', { settings: { group: 'Treated' } });
    expect(driftIn(treated).text).toContain('Weight in Treated rises');
  });

  const rating = (i) => ['high', 'medium', 'low'][Math.floor((i + 3 * noise(i)) / 40)];
  const infected = (i) => (i % (i < 40 ? 10 : 2) === 0 ? 'yes' : 'no');
  const life = (i) => [year(i), i < 40 ? 30 + noise(i) : 20 + noise(i), i % 5 ? 'dead' : 'alive'];
  const counts = (i) => [2001 + (i >> 1), arm(i), 10 + (i % 2) * i, 200];
  test.each([
    [
      'categories',
      csv('Year,Rating', 80, (i) => [year(i), rating(i)]),
      /Rating falls with Year\. The share in “\w+” or higher/,
    ],
    [
      'proportions',
      csv('Year,Infected', 80, (i) => [year(i), infected(i)]),
      /rises with Year\. The rate is 10% \(4 of 40\).* 50% \(20 of 40\).*trend z/,
    ],
    [
      'proportions',
      csv('Year,Group,Events,Total', 40, counts),
      /rate of Events in Treated rises .* \(200 of 2,000\).* \(400 of 2,000\)/,
    ],
    ['lifetimes', csv('Year,Months,Status', 80, life), /lifetimes grow shorter with Year.*log-rank/],
    [
      'ranks',
      csv('Year,Before,After', 40, (i) => [year(i), 100 - i + noise(i + 3), 100 + noise(i) + i / 100]),
      /After − Before rises with Year/,
    ],
    [
      'future',
      csv('Year,Defects', 80, (i) => [year(i), i > 40 && i % 3 === 0 ? 1 + (i % 2) : 0]),
      /The share above 0 is 0% \(0 of 40\)/,
    ],
    [
      'accuracy',
      csv('Year,Disease,Test', 160, (i) => [
        year(i >> 1),
        i % 2 ? 'yes' : 'no',
        i % 2 ? 'pos' : infected(i >> 1) === 'yes' ? 'pos' : 'neg',
      ]),
      /the rate of Test = pos in .* rises/,
    ],
  ])('%s, case %#, gets the caution and the tab', async (id, text, words) => {
    const outcome = await analyse(text, id);
    expect(outcome.text).toMatch(words);
    const blocks = await tabOf(outcome);
    expect(blocks.some(({ kind }) => kind === 'figure')).toBe(true);
    expect(blocks.map(blockText).join(' ')).not.toMatch(/NaN|undefined|Infinity/);
  });

  test('a combination of markers is checked in each of them', async () => {
    const text = csv('Year,Disease,CRP,Ferritin', 80, (i) => [
      year(i),
      i % 2 ? 'yes' : 'no',
      noise(i) + 3.5 * (i % 2),
      rising(i),
    ]);
    const choices = { roles: { layout: 'long', columns: { values: ['CRP', 'Ferritin'], group: ['Disease'] } } };
    expect(driftIn(await analyse(text, 'accuracy', { choices, settings: { marker: 'CRP' } }))).toBeUndefined();
    const combined = await analyse(text, 'accuracy', { choices, settings: { question: 'combine' } });
    expect(driftIn(combined).text).toMatch(/Ferritin in .* 1 other series drifts too/);
  });

  test('counts with a group for each year show their trend, which the answer does not rest on', async () => {
    const text = csv('Year,Events,Total', 10, (i) => [year(i), 10 + 5 * i, 200]);
    const outcome = await analyse(text, 'proportions', { choices: { inOrderOf: 'Year' } });
    expect(driftIn(outcome)).toBeUndefined();
    expect((await tabOf(outcome))[0].text).toMatch(/rises with Year.*each period as a group of its own/);
  });
});

describe('the tab', () => {
  test('says of a quiet result only that it shows no steady drift', async () => {
    const outcome = await analyse(
      csv('Year,Flow', 60, (i) => [i === 3 ? '' : year(i), noise(i) + 0.5]),
      'future',
    );
    const [verdict, note] = await tabOf(outcome);
    expect(driftIn(outcome)).toBeUndefined();
    expect(verdict.text).toMatch(/^These data show no steady drift with Year/);
    expect(note.text).toContain('1 row without a readable Year');
    expect(outcome.text).toContain('n = 60');
  });

  test('lists the values outside the band, whatever the order of the rows within a batch', async () => {
    const values = seeded(5).normals(100);
    const rows = times(100, (i) => [2001 + Math.floor(i / 10), values[i]]);
    const { missed, tried, expected } = npi.backtest({ data: values, times: rows.map(([when]) => when), level: 0.9 });
    for (const order of [rows, rows.toSorted((a, b) => a[1] - b[1])]) {
      const blocks = await tabOf(await analyse(['Year,Flow', ...order].join('\n'), 'future'));
      expect(blocks[1].keyFigures).toContain(
        `Outside the band: ${missed} of ${tried}, where ${expected.toFixed(1)} would`,
      );
      expect(cellsOf(blocks.at(-1))).toHaveLength(missed);
    }
  });

  test('does not trust a test that rests on one event', async () => {
    const text = csv('Year,Infected', 100, (i) => [i < 97 ? 2001 : 2002, i === 99 ? 'yes' : 'no']);
    const choices = { inOrderOf: 'Year', roles: { layout: 'long', columns: { values: ['Infected'], group: [] } } };
    const outcome = await analyse(text, 'proportions', { choices });
    expect(driftIn(outcome)).toBeUndefined();
    expect((await tabOf(outcome))[0].text).toMatch(/^There is a hint of drift.*too few/);
  });

  test('asks how dates are written, and the answer stands meanwhile', async () => {
    const text = csv('Date,Flow', 12, (i) => [`01/${i + 1}/2020`, 10.5 + i]);
    const outcome = await analyse(text, 'future');
    expect(driftIn(outcome).text).toContain('was not checked');
    const [question, ...offers] = await tabOf(outcome);
    expect(question.text).toContain('How are the dates written?');
    expect(driftIn(await analyse(text, 'future', { choices: offers[0].action.choices })).text).toContain('Flow rises');
  });
});

test('periods cover all entries in order, and never part one time', () => {
  const random = seeded(9);
  for (let trial = 0; trial < 300; trial++) {
    const [spread, most] = [random.whole(0, 30), random.whole(2, 8)];
    const all = Float64Array.from(times(random.whole(1, 40), () => random.whole(0, spread))).sort();
    const periods = periodsOf(all, most);
    expect(periods.flatMap(({ from, to }) => [...all].filter((time) => time >= from && time <= to))).toEqual([...all]);
    expect(periods.length).toBeLessThanOrEqual(most);
    expect(periods.length).toBeGreaterThanOrEqual(Math.min(2, new Set(all).size));
  }
});
