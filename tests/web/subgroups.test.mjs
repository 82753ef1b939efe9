import { describe, expect, test } from 'vitest';
import { analyse, cellsOf, see } from '../support/analyse.mjs';
import { seeded, times } from '../support/random.mjs';

const random = seeded(4);
const STUDY = [
  'id,sex,arm,level,infected,recovery,seen',
  ...times(60, (i) => [
    i + 1,
    random.pick(['F', 'M']),
    ['control', 'drug A', 'drug B'][i % 3],
    random.whole(0, 80) / 2 + (i % 3),
    random.pick(['yes', 'no']),
    random.pick(['poor', 'fair', 'good']),
    `2024-0${1 + (i % 6)}-15`,
  ]),
].join('\n');
const rolesOf = (group, value) => ({ layout: 'long', columns: { group: [group], values: [value] } });
const only = (label) => [{ column: 'sex', is: 'oneOf', labels: [label] }];
const tableOf = async ({ blocks }) =>
  (await blocks('Summary')).find(({ kind, id }) => kind === 'table' && id === 'subgroups');
const cellsIn = ({ rows, columns }, name) =>
  times(rows, (row) => columns.find((column) => column.name === name).value(row));

describe('a subgroup has the answer that a filter would give', () => {
  const numbers = rolesOf('arm', 'level');
  test.each([
    ['accuracy', rolesOf('infected', 'level'), { direction: 'lower' }],
    ['accuracy', rolesOf('infected', 'recovery'), {}],
    ['accuracy', numbers, {}],
    ['order', numbers, { shape: 'umbrella' }],
    ['order', rolesOf('arm', 'recovery'), {}],
    ['proportions', rolesOf('arm', 'infected'), { group: 'drug A' }],
    ['proportions', rolesOf('arm', 'infected'), { question: 'subset' }],
    ['proportions', rolesOf('arm', 'infected'), { question: 'one' }],
    ['categories', rolesOf('arm', 'recovery'), { group: 'control', against: 'drug B' }],
    ['categories', rolesOf('arm', 'recovery'), { question: 'one' }],
    ['future', numbers, { ranges: '10 to 25' }],
    ['future', numbers, { question: 'count', from: '20.2', atLeast: '12' }],
    ['future', numbers, { question: 'interval', find: 'given', from: '10', to: '30' }],
    ['future', numbers, { question: 'joint', events: 'median at 20.2' }],
    ['future', numbers, { question: 'spacing', below: '35' }],
    ['future', numbers, { question: 'total', m: '5', total: '100', least: '0' }],
    ['future', numbers, { question: 'two' }],
    ['future', numbers, { question: 'spread' }],
    ['future', numbers, { question: 'each', group: 'drug B' }],
    ['ranks', numbers, {}],
    ['ranks', numbers, { design: 'one', centre: '20', direction: 'either' }],
  ])('%s, %j, %j', async (analysis, roles, settings) => {
    const split = await analyse(STUDY, analysis, { settings, choices: { roles, split: 'sex' } });
    const filtered = await Promise.all(
      ['F', 'M'].map((label) => analyse(STUDY, analysis, { settings, choices: { roles, filter: only(label) } })),
    );
    const table = await tableOf(split);
    expect(cellsIn(table, 'Subgroup')).toEqual(['All', 'sex = F', 'sex = M']);
    expect(cellsIn(table, 'Lower')).toEqual([split, ...filtered].map(({ answer }) => answer.of.lower));
    expect(cellsIn(table, 'Upper')).toEqual([split, ...filtered].map(({ answer }) => answer.of.upper));
    for (const { kind, caveats } of await filtered[0].blocks())
      if (kind !== 'note') expect(caveats.filter).toContain('Only rows where sex is F');
  });
});

test('every subgroup is asked about the group that leads among all', async () => {
  const text = 'centre,sex,deaths,n\nA,F,9,10\nB,F,0,10\nA,M,3,10\nB,M,6,10';
  const result = await analyse(text, 'proportions', {
    settings: { m: '1' },
    choices: { roles: { layout: 'trials', columns: { group: ['centre'] } }, split: 'sex' },
  });
  expect(result.sentence).toMatch(/that A has more/);
  // (3/11)(4/11) to (4/11)(5/11)
  expect(cellsOf(await tableOf(result))[2]).toEqual(['sex = M', '3 of 10', '6 of 10', '0.0992', '0.1653']);
});

test('pairs stay pairs in a subgroup', async () => {
  const text = 'id,sex,Before,After\n1,F,1,2\n2,M,5,3\n3,F,2,4\n4,M,9,4\n5,F,3,6';
  expect(
    cellsOf(
      await tableOf(await analyse(text, 'ranks', { choices: { split: 'sex' }, settings: { direction: 'larger' } })),
    )[1],
  ).toEqual(['sex = F', '3', '0.1250', '0.1250']);
});

test('a subgroup that lacks a group says so, and rows in none count among all', async () => {
  const text = 'status,site,crp\ncase,A,5.5\ncontrol,A,1.5\ncase,B,4.5\ncase,B,2.5\ncontrol,,3.5\ncontrol,A,0.5';
  const result = await analyse(text, 'accuracy', { choices: { split: 'site' } });
  expect(cellsOf(await tableOf(result))[2]).toEqual(['site = B', '0', '2', '', '', '', '', '', 'No data for control.']);
  expect((await result.blocks('Summary'))[0].note).toContain('1 row without site counts only in All');
});

test('a filter does not change the roles', async () => {
  const filter = [{ column: 'arm', is: 'oneOf', labels: ['control'] }];
  expect((await see(STUDY, 'proportions', { choices: { filter } })).roles).toEqual(
    (await see(STUDY, 'proportions')).roles,
  );
});
