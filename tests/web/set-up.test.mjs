import { describe, expect, test, vi } from 'vitest';
import { answerText } from '../../web/blocks/export/paragraph.ts';
import { openSaved, page, savedText, settle, start } from '../support/pipeline.mjs';
import { times } from '../support/random.mjs';

const { setRoles, setStep } = await import('../../web/state/setUp.ts');

const study = (head = 'id,sex,age,status,crp', fix = 0) =>
  [
    head,
    ...times(24, (i) => [
      i + 1,
      1 + (i % 2),
      40 + i,
      i % 3 ? 'control' : 'case',
      1.5 + ((i * 7) % 13) + (i === 0 ? fix : 0),
    ]),
  ].join('\n');
const cut = { do: 'cut', name: 'Age group', column: 'age', at: [52] };
const filter = [{ column: 'sex', is: 'oneOf', labels: ['1'] }];
const said = () => answerText(page.results.value.answer.content).replaceAll('\u00a0', ' ');
const figures = () => page.results.value.answer.content.of;

async function change(make) {
  await make();
  await settle();
}
const openFile = (name, text) => change(() => page.openFile(new File([text], name)));

describe('undo and redo', () => {
  test('go through every change to the data and the set-up, one at a time', async () => {
    const clock = vi.spyOn(performance, 'now');
    await start({ source: study() });
    const states = [page.workspace.value];
    const changes = [
      () => page.typeData(`${study()}\n25,1,70,case,9`),
      () => page.typeData(`${study()}\n25,1,70,case,9\n26,2,71,case,8`),
      () => setStep(0, cut, { layout: 'long', role: 'group' }),
      () => page.act({ choices: { filter }, options: { prevalence: '0.1' } }),
      () => page.update({ reading: { range: 'A1:E20' } }),
      () => page.replaceData('A,B\n1,2'),
    ];
    for (const [k, make] of changes.entries()) {
      clock.mockReturnValue(1e6 + 5000 * k);
      await change(make);
      states.push(page.workspace.value);
    }
    clock.mockRestore();
    for (const [move, expected] of [
      [page.undo, states.toReversed()],
      [page.redo, states],
    ])
      for (const state of expected.slice(1)) {
        await change(move);
        expect(page.workspace.value).toEqual(state);
      }
  });

  test('take keystrokes without a pause as one, and a new change ends the redoing', async () => {
    const clock = vi.spyOn(performance, 'now').mockReturnValue(2e6);
    await start({ source: 'A,B\n1,2' });
    for (const typed of ['\n', '\n3', '\n3,', '\n3,4']) page.typeData(`A,B\n1,2${typed}`);
    await change(page.undo);
    expect(page.source.value).toBe('A,B\n1,2');
    page.typeData('A,B\n1,25');
    await change(page.redo);
    expect(page.source.value).toBe('A,B\n1,25');
    clock.mockRestore();
  });
});

describe('other data', () => {
  const setup = {
    analysis: 'ranks',
    steps: [cut],
    choices: { filter },
    roles: { ranks: { layout: 'long', columns: { group: ['Age group'], values: ['crp'] } } },
    settings: { ranks: { direction: 'smaller' } },
  };

  test('a corrected file keeps all of the set-up, and the way that it was read', async () => {
    const framed = (text) => text.replaceAll(/^/gm, 'x,');
    await start({
      ...setup,
      reading: { range: 'B1:F99' },
      source: { name: 'a.csv', blob: new Blob([framed(study())]) },
    });
    await openFile('b.csv', framed(study(undefined, 20)));
    expect(page.workspace.value).toMatchObject({ ...setup, reading: { range: 'B1:F99' }, lost: undefined });
    expect(said()).toContain('Only rows where sex is 1 (12 of 24)');
  });

  test('a file that lacks a column keeps the rest, and says what it could not', async () => {
    await start({ ...setup, source: study() });
    await openFile('b.csv', study('id,sex,years,status,crp'));
    const { steps, choices, roles, lost } = page.workspace.value;
    expect([steps, choices.filter, roles.ranks.columns]).toEqual([[], filter, { values: ['crp'] }]);
    expect(lost).toEqual([
      expect.stringContaining('The step “Age group is age cut at 52'),
      'The role of “Age group” in Rank test bounds',
    ]);
  });

  test('an unrelated table starts afresh', async () => {
    await start({ ...setup, reading: { header: true }, source: study() });
    await openFile('b.csv', '1.5,2.5\n3.5,4.5\n2.5,6.5');
    expect(page.workspace.value).toMatchObject({ steps: [], lost: expect.arrayContaining(['The filter on “sex”']) });
    expect([page.workspace.value.roles, page.reading.value]).toEqual([{}, {}]);
    expect(said()).toContain('(n = 3)');
  });

  test('that there was no status column does not hold once there is one', async () => {
    await start({
      analysis: 'lifetimes',
      source: 'days\n3\n5\n8',
      roles: { lifetimes: { layout: 'long', columns: { values: ['days'], status: [] } } },
    });
    await openFile('b.csv', 'days,status\n3,dead\n5,censored\n8,dead');
    expect(said()).toContain('2 deaths, 1 censored');
  });
});

describe('new names', () => {
  const names = {
    do: 'relabel',
    column: 'sex',
    name: 'Sex',
    labels: [
      ['1', 'Male'],
      ['2', 'Female'],
    ],
  };

  test('leave the figures as they were, when they are given, changed and taken back', async () => {
    const roles = { accuracy: { layout: 'long', columns: { group: ['sex'], values: ['crp'] } } };
    await start({ source: study(), roles, settings: { accuracy: { positive: '1', rule: 'typed', cutoff: '2' } } });
    const before = figures();
    const steps = [
      [names, 'Male'],
      [
        {
          ...names,
          labels: [
            ['1', 'Men'],
            ['2', 'Women'],
          ],
        },
        'Men',
      ],
      [undefined, 'sex = 1'],
    ];
    for (const [step, positive] of steps) {
      await change(() => setStep(0, step));
      expect(figures()).toEqual(before);
      expect(said()).toContain(`${positive} is the positive group`);
      expect(page.settings.value.cutoff).toBe('2');
    }
  });

  test('are followed by a filter, a later step and a guess', async () => {
    await start({ source: study(), choices: { filter } });
    const before = figures();
    await change(() => setStep(0, names));
    await change(() => setStep(1, { do: 'relabel', column: 'status', name: 'V1' }));
    await change(() => setStep(2, { do: 'combine', name: 'both', columns: ['Sex', 'V1'] }));
    await change(() => setStep(0, { ...names, name: 'Gender' }));
    expect(figures()).toEqual(before);
    expect(said()).toContain('Only rows where Gender is Male');
    expect(page.steps.value[2].columns).toEqual(['Gender', 'V1']);
  });
});

test('a column that takes another role leaves its old one empty, and not guessed', async () => {
  await start({
    analysis: 'order',
    source: study(),
    roles: { order: { layout: 'long', columns: { group: ['status'], values: ['age'] } } },
  });
  await change(() => setRoles('long', { group: ['age'] }));
  expect(page.asked.value.text).toBe('Which column holds the measurement?');
});

describe('work of version 2', () => {
  const saved = (analysis, text, more) => ({
    format: 'npi-calculator',
    version: 2,
    analysis,
    data: { text },
    reading: {},
    choices: {},
    roles: {},
    settings: {},
    captions: {},
    digits: 4,
    ...more,
  });
  const visits = ['id,arm,score', ...times(24, (i) => [`P${i >> 1}`, i < 12 ? 'Placebo' : 'Drug', 1.5 + i])].join('\n');

  test('that pooled the rows of an ID, one-sided, still does, and goes on to once it is saved again', async () => {
    const roles = {
      ranks: { layout: 'long', columns: { group: ['arm'], values: ['score'], count: [] }, proposed: true },
    };
    await openSaved(saved('ranks', visits, { roles }));
    const opened = said();
    expect(opened).toMatch(/one-sided.*the same “id” stands on several.*Placebo \(n = 12\)/);
    await openSaved(await savedText());
    expect(said()).toBe(opened);
  });

  test('that had no answer is asked', async () => {
    await openSaved(saved('ranks', visits));
    expect(page.asked.value.text).toContain('several rows');
  });
});
