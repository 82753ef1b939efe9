import { describe, expect, test } from 'vitest';
import { difference } from '../../wasm/src/table/values/numbers.ts';
import { parseValue } from '../../wasm/src/table/values/value.ts';
import { references } from '../../web/blocks/references.ts';
import { naturalOrder } from '../../web/data/vocabulary/labels.ts';
import { afterClick, analyse, analyses, cellsOf, idsOf, npi } from '../support/analyse.mjs';
import { lifetimes } from '../support/lifetimes.mjs';
import { seeded, times } from '../support/random.mjs';

const ends = ({ answer, text }) => (answer ? [answer.of.lower, answer.of.upper].map((end) => end.toFixed(4)) : text);
const column = (name, cells) => [name, ...cells].join('\n');

describe('the grammar', () => {
  test.each([
    ['1 234,5', 1234.5],
    ['< 0,01', 0.01, { below: true, open: true }],
    ['12*', 12, { form: 'mark' }],
    ['at least 3', 3, { below: false, open: false }],
    ['1 year 6 months', 1.5 * 365.25 * 86_400, undefined, 'months'],
    ['2+ Jahre', 2 * 365.25 * 86_400, { form: 'mark' }, 'years'],
    ['>3 días', 3 * 86_400, { open: true }, 'days'],
    ['24:38:00', 88_680, undefined, 'hours'],
    ['0:01:02.5+', 62.5, { form: 'mark' }, 'hours'],
  ])('%s', (text, number, bound, unit) => {
    const value = parseValue(text);
    expect([value.number, value.bound, value.unit?.name]).toEqual([
      number,
      bound && expect.objectContaining(bound),
      unit,
    ]);
  });

  test.each(['', '<', '+', '12.3a', '3 mg', '<5+', '1:75:00', 'overall', '2024-03-01'])('%j is no value', (text) =>
    expect(parseValue(text)).toBeUndefined(),
  );

  test('a difference is that of the decimals, as whole numbers and the core have it', () => {
    const random = seeded(7);
    for (let trial = 0; trial < 500; trial++) {
      const places = random.whole(0, 9);
      const [a, b] = times(2, () => random.whole(-1e14, 1e14) % 10 ** random.whole(1, 14));
      const [x, y, exact] = [a, b, a - b].map((digits) => Number(`${digits}e-${places}`));
      expect(difference(x, y)).toBe(exact);
      expect(npi.signedRankBounds({ values: [x, 1e15], minus: [y, 0], centre: difference(x, y) }).zeros).toBe(1);
    }
  });
});

describe('lifetimes that are equal stay equal', () => {
  const roles = { layout: 'long', columns: { values: ['end'], start: ['start'], group: ['arm'], status: [] } };

  test.each([
    ['day numbers', (tenths) => (449_270 + tenths) / 10],
    ['times of day', (minutes) => `${7 + Math.floor(minutes / 60)}:${String(minutes % 60).padStart(2, '0')}:00`],
    ['dates with times', (minutes) => new Date(1.7e12 + 60_000 * minutes).toISOString()],
  ])('end minus start, in %s', async (_, write) => {
    const rows = [12, 24, 37, 3].flatMap((length, i) =>
      ['A', 'B'].map((arm, g) => [write(43 * i + 211 * g), write(43 * i + 211 * g + length), arm]),
    );
    const result = await lifetimes(['start,end,arm', ...rows].join('\n'), { choices: { roles } });
    expect(result.dataset.groups[0].failures).toEqual(result.dataset.groups[1].failures);
    expect([ends(result), result.notices]).toEqual([['0.2400', '0.7600'], []]);
  });

  test('rounding noise does not put a failure after the censorings that it ties with', async () => {
    const study = (a, b) => `years,status\n0.5,1\n${a},1\n${b},0\n${b},0\n3,1\n4,0`;
    for (const time of ['2.1', '2.5']) {
      const [noisy, clean] = await Promise.all(
        [study(2.1000000000000014, 2.0999999999999943), study(2.1, 2.1)].map((text) =>
          lifetimes(text, { settings: { time } }),
        ),
      );
      expect([noisy.text, idsOf(noisy.notices), clean.notices]).toEqual([clean.text, ['noisyTimes'], []]);
    }
    expect(ends(await lifetimes(study(1 + 1 / 3, 5 / 3 - 1 / 3 + 1e-15), { settings: { time: '2.5' } }))).toEqual([
      '0.4762',
      '0.7143',
    ]);
  });

  test('subgroups and causes have the same times as the whole', async () => {
    const text = 'years,cause,sex\n0.30000000000000004,wear,F\n0.29999999999999993,censored,F\n0.3,crack,M\n1,wear,M';
    const { dataset } = await lifetimes(text, {
      choices: { split: 'sex', roles: { layout: 'long', columns: { group: [] } } },
    });
    const { groups, byCause } = dataset.split.subgroups[0].content;
    expect([groups[0].censored, ...byCause[0]].flatMap((list) => [...list])).toEqual([0.3, 0.3]);
  });

  test('times that were written apart stay apart, and the package takes all as they are', async () => {
    const cells = [1_000_000_001, 1_000_000_002, 2.100000001, 2.1];
    const { dataset, notices } = await lifetimes(column('cycles', cells));
    expect([[...dataset.groups[0].failures], notices]).toEqual([cells, []]);
    expect(npi.survival({ failures: [2.1000000000000014], censored: [2.0999999999999943] }).curve.time).toHaveLength(3);
  });
});

describe('those censored at a time are alive after it', () => {
  const text = column('months', [1, 2, ...times(98, () => '60+')]);
  const lastRow = async ({ blocks }) =>
    cellsOf((await blocks('Life table')).find(({ id }) => id === 'curve')).findLast((row) => row.includes('60'));

  test('in the answer and the life table', async () => {
    const result = await lifetimes(text, { settings: { time: '5 years' } });
    expect(ends(result)).toEqual(['0.9703', '0.9802']);
    expect(result.said).not.toContain('pastFollowUp');
    expect((await lastRow(result)).slice(-4)).toEqual(['0.9703', '0.9800', '0.9802', '0']);
    expect((await lifetimes(text, { settings: { time: '60.1' } })).said).toContain('pastFollowUp');
  });

  test('in a study that was stopped then', async () => {
    const longer = `A: 5, 70, 80+\nB: 1, 2, ${times(98, (i) => 61 + i).join(', ')}`;
    const asked = await lifetimes(longer, { settings: { question: 'beyond', group: 'B', time: '60' } });
    const [lower, , upper] = (await lastRow(await lifetimes(longer, { settings: { stop: '60' } }))).slice(-4);
    expect([[lower, upper], ends(asked)]).toEqual(times(2, () => ['0.9703', '0.9802']));
  });
});

describe('durations', () => {
  const clock = ['0:45:00', '1:30:00', '24:38:00', '3:15:00'];

  test('are lifetimes, and can be typed', async () => {
    const { dataset, sentence } = await lifetimes(column('time', [...clock, '30:00:00+']), {
      settings: { time: '90 min' },
    });
    expect([dataset.unit, dataset.groups[0].failures[2], ...dataset.groups[0].censored]).toEqual([
      'hours',
      24.6333333333,
      30,
    ]);
    expect(sentence).toContain('longer than 1.5 hours');
  });

  test('are measurements where nothing else is', async () => {
    const result = await analyse(column('finish', clock), 'future', {
      settings: { m: '1', ranges: '0:45:00 to 3:15:00' },
    });
    expect(result.sentence).toContain('from 0.75 to 3.25 hours is 0.4000');
    const log = ['taken,glucose', ...clock.map((time, i) => `${time},${5.5 + i}`)].join('\n');
    expect((await analyse(log, 'future')).dataset.markers[0].groups[0]).toEqual(Float64Array.of(5.5, 6.5, 7.5, 8.5));
  });

  test('are passed over beside a time in numbers, and titres stay categories', async () => {
    const log = ['time,days', ...clock.map((time, i) => `${time},${5.5 + i}`)].join('\n');
    expect((await lifetimes(log)).roles.columns.values).toEqual(['days']);
    const titres = ['status,titre', ...times(24, (i) => `${i % 2 ? 'case' : 'control'},1:${10 * 2 ** (i % 3)}`)].join(
      '\n',
    );
    const roles = { layout: 'long', columns: { group: ['status'], values: ['titre'] } };
    const { question } = await analyse(titres, 'accuracy', { choices: { roles } });
    expect(question.offers.map(({ label }) => label)).toContain('1:10 < 1:20 < 1:40');
  });

  test.each([
    ['age', [34, 45, 51, '6 months'], 'does not name its unit'],
    ['time', [12, 15, 18, '12:30'], 'hours and minutes, or minutes and seconds'],
    ['time', ['1:02:03', '58:12', '1:10:00'], 'hours and minutes, or minutes and seconds'],
  ])('are not guessed in %s: %j', async (name, cells, fault) => {
    for (const analysis of ['future', 'lifetimes'])
      expect((await analyse(column(name, cells), analysis)).question.text).toContain(fault);
  });
});

describe('a 9 beside a short scale', () => {
  const ratings = (scale, nines, name = 'rating') =>
    column(name, [...times(20, (i) => scale[i % scale.length]), ...times(nines, () => 9)]);
  const isAsked = async (...args) => (await analyse(...args)).question?.offers[0]?.label === '9 means missing';

  test.each([1, 2, 7, 20, 60])('is asked about at %i of them', async (nines) => {
    const asked = await analyse(ratings([1, 2, 3, 4, 5], nines), 'categories');
    const { dataset } = await analyse(
      ratings([1, 2, 3, 4, 5], nines),
      'categories',
      afterClick(asked, '9 means missing'),
    );
    expect([dataset.categories, dataset.missing]).toEqual([['1', '2', '3', '4', '5'], nines]);
  });

  test('is asked about with a point unused, on a scale of seven, and as a measurement', async () => {
    expect(await isAsked(ratings([1, 2, 4, 5], 8), 'categories')).toBe(true);
    expect(await isAsked(column('rating', [...times(28, (i) => 1 + (i % 7)), 9, 9, 9]), 'categories')).toBe(true);
    expect(await isAsked(ratings([1, 2, 3, 4, 5], 25, 'x'), 'future')).toBe(true);
  });

  test.each([[[1, 2, 3, 4, 5, 6, 7, 8]], [[1, 3, 5, 7]], [[0, 1, 2, 3, 4, 5, 6, 7]], [[5, 6, 7, 10]]])(
    'is a rating beside %j',
    async (scale) => expect((await analyse(ratings(scale, 3), 'categories')).dataset.categories).toContain('9'),
  );
});

describe('the paragraph’s references', () => {
  const citedIn = ({ paragraph }) => paragraph.split('\n\n')[1].split('\n');

  test('do not depend on the names in the data', async () => {
    const study = (name) => analyse(`status,${name}\ncase,5.5\ncase,3.5\ncontrol,1.5\ncontrol,4.5`, 'accuracy');
    for (const name of ['Hill', 'Newcombe', 'McClish'])
      expect(citedIn(await study(name))).toEqual(citedIn(await study('crp')));
  });

  test.each(Object.keys(analyses))('of %s are the works that its examples name', async (id) => {
    const surnameOf = (reference) => reference.split(',')[0];
    for (const { text, settings } of analyses[id].examples) {
      const result = await analyse(text, id, { settings });
      const prose = result.paragraph.split('\n\n')[0];
      const named = ['hill', 'delong', 'wilson', 'newcombe', 'mcClish', 'kaplanMeier', 'mantel', 'elkhafifi'].map(
        (key) => references[key],
      );
      expect(citedIn(result).filter((each) => !prose.includes(surnameOf(each)))).toEqual([]);
      expect(named.filter((each) => prose.includes(surnameOf(each)) && !citedIn(result).includes(each))).toEqual([]);
    }
  });
});

test.each([
  [['0,125 mg', '0,25 mg', '1,5 mg', '10 mg']],
  [['.5 mg', '2.5 mg', '500 mg', '1,000 mg', '1,000.5 mg']],
  [['−2 h', '<1 h', '1-2 h', '>2 h']],
])('the numbers that lead the labels %j are read as in any cell', (rising) =>
  expect(naturalOrder(rising.toReversed())).toEqual(rising),
);
