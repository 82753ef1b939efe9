import { describe, expect, test } from 'vitest';
import { readTyped } from '../../wasm/src/table/read.ts';
import { excerptOf } from '../../web/data/excerpt.ts';
import { analyse, see } from '../support/analyse.mjs';
import { cycle, table } from '../support/columns.mjs';
import { answered, counts, lifetimes, other, time } from '../support/lifetimes.mjs';

const spans = ({ dataset, text }) =>
  dataset?.groups.flatMap((group) => [[...group.failures], [...group.censored]]) ?? text;

describe('times', () => {
  test.each([
    ['6+\n6\n7\n9+\n10', [[3, 2]]],
    ['6, 6+, 7, 9+, 10', [[3, 2]]],
    ['time\n>12\n>15\n≥ 20\n8', [[1, 3]]],
    ['Wochen;Gruppe\n1,5+;a\n2,5;a\n3,25*;a\n4;a\n7;a', [[3, 2]]],
    [
      'A: 6+, 7+, 9\nB: 1, 2, 3+',
      [
        [1, 2],
        [2, 1],
      ],
    ],
    [
      'Placebo,Drug\n1,6+\n2,7+\n3+,9+\n,10',
      [
        [2, 1],
        [1, 3],
      ],
    ],
    [
      'time group\n6+ a\n7+ b\n8+ a\n9 b',
      [
        [0, 2],
        [1, 1],
      ],
    ],
  ])('%j is read', async (text, expected) => {
    expect(counts(await lifetimes(text))).toEqual(expected);
  });

  test('a negative time, a failure before a limit and a contradiction are named', async () => {
    const negative = 'time,status\n5,1\n-2,1\n9,0\n12,1';
    expect((await lifetimes(negative)).text).toContain('1 negative time, the first at row 3');
    expect((await answered(negative, 'Leave it out')).text).toContain('Left out: 1 negative time.');
    expect((await lifetimes('time,status\n5,1\n<2,1\n9,0\n12,1')).text).toMatch(/^Row 3, column “time” has “<2”, but/);
    expect((await lifetimes('time,status\n5,1\n7+,1\n9,0\n12,1')).text).toContain('says failure in 1 row');
  });

  test('a time to the event is filled in with the last follow-up, which alone gets a warning', async () => {
    const text = table({
      vital_status: cycle('Alive', 'Dead', 'Dead'),
      days_to_death: (i) => (i % 3 ? time(i) : ''),
      days_to_last_follow_up: (i) => (i % 3 ? '' : time(i)),
    });
    expect(counts(await answered(text, 'days_to_death'))).toEqual([[16, 8]]);
    expect((await answered(text, 'days_to_last_follow_up')).text).toContain('the lifetimes come out too long');
  });

  test('a year is not taken as the time unasked', async () => {
    expect((await lifetimes(table({ year: (i) => 58 + (i % 13), status: cycle(1, 2) }))).open).toBe('values');
  });

  test('censored rows that lack their time get a warning', async () => {
    const text = table({ days_to_death: (i) => (i % 2 ? time(i) : ''), status: cycle('alive', 'dead') });
    expect((await lifetimes(text)).text).toContain('the lifetimes come out too short');
  });
});

describe('dates', () => {
  const between = (...dates) => `start;end;died\n${dates[0]};${dates[1]};1\n${dates[0]};${dates[2]};0`;

  test.each([
    ['2020-02-03', '2020-03-04', '2021-02-13'],
    ['03/02/2020', '04/03/2020', '13/02/2021'],
    ['2/3/20', '3/4/20', '2/13/21'],
    ['03.02.2020', '04.03.2020', '13.02.2021'],
    ['3-Feb-20', '4-Mar-20', '13-Feb-21'],
    ['03FEB2020', '04MAR2020', '13FEB2021'],
    ['February 3 2020', 'March 4 2020', 'February 13 2021'],
  ])('%s is read', async (...dates) => {
    expect(spans(await lifetimes(between(...dates)))).toEqual([[30], [376]]);
  });

  test('an order that the dates leave open is asked, and a day that does not exist is named', async () => {
    const text = between('03/02/2020', '04/03/2020', '05/03/2020');
    expect(spans(await answered(text, 'day, month, year'))).toEqual([[30], [31]]);
    expect(spans(await answered(text, 'month, day, year'))).toEqual([[32], [62]]);
    expect((await lifetimes(between('2021-01-05', '2021-02-29', '2021-03-01'))).text).toContain('“2021-02-29”');
  });

  test('without the date of the event, a row ends when it was last seen', async () => {
    const text =
      'dob,diagnosis date,last contact,date of death\n1950-01-01,2020-01-01,2020-01-05,2020-01-11\n1960-01-01,2020-01-01,2020-01-21,';
    expect(spans(await lifetimes(text))).toEqual([[10], [20]]);
  });

  test('an end that every row has still needs its status', async () => {
    const text = 'start,end,last visit,died\n2020-01-01,2020-01-11,2020-01-05,1\n2020-01-01,2020-01-21,2020-01-21,0';
    expect(spans(await answered(text, 'end'))).toEqual([[10], [20]]);
  });

  test('rows with no end at all are never dropped unasked', async () => {
    const text = 'installed,failed\n2020-01-01,2020-01-31\n2020-01-11,\n2020-01-21,2020-01-26';
    expect(spans(await answered(text, 'Not ended: censored'))).toEqual([[30, 5], [20]]);
    expect(spans(await answered(text, 'Not known: leave them out'))).toEqual([[30, 5], []]);
  });
});

describe('rows that are not one lifetime each', () => {
  const subject = (i) => 1 + (i >> 1);

  test('start and stop rows are refused, whatever their names', async () => {
    const text = table({
      id: subject,
      a: (i) => (i % 2) * time(i - 1),
      time: (i) => (i % 2 ? time(i - 1) + 9 : time(i)),
      event: cycle(0, 1, 0, 0),
    });
    expect((await lifetimes(text)).question).toMatchObject({ text: expect.stringContaining('in pieces'), offers: [] });
  });

  test('late entry is refused, unless the lifetime begins there', async () => {
    const text = table({ entry: other, time: (i) => other(i) + 7, death: cycle(1, 0) });
    expect((await lifetimes(text)).text).toContain('left truncation');
    expect(new Set((await answered(text, 'Each lifetime is time − entry')).dataset.groups[0].failures)).toEqual(
      new Set([7]),
    );
  });

  test('late entry under any name gets a caution, and other numbers below the times do not', async () => {
    const months = (i) => 20 + ((i * 37) % 100);
    const textFor = async (cell) => (await answered(table({ months, death: cycle(1, 1, 0), aufnahme: cell }, 40))).text;
    expect(await textFor((i) => months(i) - 3 - (i % 11))).toContain('If “aufnahme” is when it came under observation');
    const others = [(i) => 1 + (i % 17), (i) => (i % 2 ? months(i) - 5 : ''), (i) => months(i) - (i % 2) * 5];
    for (const cell of others) expect(await textFor(cell)).not.toContain('under observation');
  });

  test('with a row for each endpoint, one is asked for', async () => {
    const text = table({
      id: subject,
      PARAMCD: cycle('OS', 'PFS'),
      AVAL: time,
      CNSR: cycle(1, 0, 0, 0),
      arm: cycle('A', 'A', 'A', 'A', 'B', 'B', 'B', 'B'),
    });
    const result = await answered(text, 'PARAMCD = OS');
    expect(counts(result)).toEqual([
      [3, 3],
      [3, 3],
    ]);
    expect(result.said.filter((id) => id === 'notIndependent' || id === 'repeatedSubjects')).toEqual([]);
  });
});

describe('failures and censorings in columns of their own', () => {
  test.each([
    'Failure times,Suspension times\n100,150\n220,400\n,400',
    'Failures: 100, 220\nCensored: 150, 400, 400',
    'Hours,Failures,Suspensions\n100,1,0\n150,,1\n220,1,\n400,0,2',
    'time,n.risk,n.event,n.censor\n100,5,1,0\n150,4,0,1\n220,3,1,0\n400,2,0,2',
  ])('%j is read', async (text) => {
    expect(spans(await lifetimes(text))).toEqual([
      [100, 220],
      [150, 400, 400],
    ]);
  });

  test('a life table can have groups, and warns of units that it does not count', async () => {
    expect(counts(await lifetimes('arm,months,deaths,withdrawn\nA,6,2,3\nA,12,1,4\nB,6,5,0\nB,12,2,2'))).toEqual([
      [3, 7],
      [7, 2],
    ]);
    expect((await lifetimes('months,at risk,deaths,withdrawn\n6,50,2,3\n12,45,1,4')).text).toContain('only 10 are');
  });

  test('such lists for several groups are refused, with the way to write them', async () => {
    const text = 'A failures: 1, 5\nA suspensions: 7, 9\nB failures: 2, 3\nB suspensions: 8, 8';
    expect((await lifetimes(text)).question.text).toContain('written like 12+');
  });
});

describe('the end of a lifetime', () => {
  const trial = [
    'diagnosis date,progression date,death date,last follow-up',
    '2020-01-01,2020-01-11,2020-01-21,2020-01-21',
    '2020-01-01,,,2020-01-31',
    '2020-01-01,,2020-01-06,2020-01-06',
    '2020-01-01,2020-01-08,,2020-01-26',
  ].join('\n');

  test('a last follow-up is no failure where the dates of events have gaps', async () => {
    expect(spans(await answered(trial, 'last follow-up', 'End at death date'))).toEqual([
      [20, 5],
      [30, 25],
    ]);
  });

  test('a death without progression is named, and can end the lifetime', async () => {
    const { answer, roles } = await answered(trial, 'progression date');
    expect(answer.remarks[0].text).toContain('1 row has a “death date” but no “progression date”');
    const { choices } = answer.remarks[0].action;
    expect(spans(await lifetimes(trial, { choices }))).toEqual([[10, 5, 7], [30]]);
    expect(roles.columns.lastSeen).toEqual(['last follow-up']);
  });

  test('the empty date of a row that is used is not shown as missing', async () => {
    const result = await answered(trial, 'death date');
    const { rows } = excerptOf(await readTyped(trial), { row: 0, rows: 4, column: 0, columns: 4 }, {}, result);
    expect(rows.flatMap(({ cells }) => cells.flatMap(({ leftOut }) => leftOut ?? []))).toEqual([]);
  });

  test.each([
    ['diag', 'death', 9000],
    ['age at diagnosis', 'age at death', 20],
  ])('%s is offered as the start of %s', async (start, end, origin) => {
    const text = table({
      [start]: (i) => origin + time(i),
      [end]: (i) => origin + time(i) + 7,
      status: cycle('D', 'A'),
    });
    const result = await answered(text, end, `Each lifetime is ${end} − ${start}`);
    expect(new Set(spans(result).flat())).toEqual(new Set([7]));
  });

  test('times with units are converted to the commonest', async () => {
    const text = 'Follow-up\n3 months\n2 years+\n1 year 6 months\n9 months';
    const result = await lifetimes(text);
    expect(spans(result)).toEqual([[3, 18, 9], [24]]);
    expect(result.text).toContain('converted to months');
    expect((await lifetimes(`${text}\n7`)).question.text).toContain('with no unit');
    expect((await lifetimes('time,unit\n3,months\n2,years\n9,months')).question.text).toContain('different units');
  });
});

test('counts of millions of lifetimes are asked about before they take memory', async () => {
  const text = 'months,status,count\n1,dead,1500000\n2,alive,500000\n3,dead,100000';
  const { question } = await analyse(text, 'lifetimes');
  expect(question.text).toContain('more than 2,000,000 lifetimes');
  const { dataset } = await see(text, 'lifetimes', { choices: question.offers[0].choices });
  expect(dataset.sizes).toEqual([2_100_000]);
});
