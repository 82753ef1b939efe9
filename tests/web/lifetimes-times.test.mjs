import { describe, expect, test } from 'vitest';
import { cycle, table } from '../support/columns.mjs';
import { answered, counts, lifetimes, other, time } from '../support/lifetimes.mjs';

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
  const days = ({ dataset, text }) =>
    dataset?.groups.flatMap((group) => [[...group.failures], [...group.censored]]) ?? text;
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
    expect(days(await lifetimes(between(...dates)))).toEqual([[30], [376]]);
  });

  test('an order that the dates leave open is asked, and a day that does not exist is named', async () => {
    const text = between('03/02/2020', '04/03/2020', '05/03/2020');
    expect(days(await answered(text, 'day, month, year'))).toEqual([[30], [31]]);
    expect(days(await answered(text, 'month, day, year'))).toEqual([[32], [62]]);
    expect((await lifetimes(between('2021-01-05', '2021-02-29', '2021-03-01'))).text).toContain('“2021-02-29”');
  });

  test('without the date of the event, a row ends when it was last seen', async () => {
    const text =
      'dob,diagnosis date,last contact,date of death\n1950-01-01,2020-01-01,2020-01-05,2020-01-11\n1960-01-01,2020-01-01,2020-01-21,';
    expect(days(await lifetimes(text))).toEqual([[10], [20]]);
  });

  test('an end that every row has still needs its status', async () => {
    const text = 'start,end,last visit,died\n2020-01-01,2020-01-11,2020-01-05,1\n2020-01-01,2020-01-21,2020-01-21,0';
    expect(days(await answered(text, 'end'))).toEqual([[10], [20]]);
  });

  test('rows with no end at all are never dropped unasked', async () => {
    const text = 'installed,failed\n2020-01-01,2020-01-31\n2020-01-11,\n2020-01-21,2020-01-26';
    expect(days(await answered(text, 'Not ended: censored'))).toEqual([[30, 5], [20]]);
    expect(days(await answered(text, 'Not known: leave them out'))).toEqual([[30, 5], []]);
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
    expect(result.text).not.toContain('independent');
  });
});
