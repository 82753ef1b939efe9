import { describe, expect, test } from 'vitest';
import { afterClick, analyse } from '../support/analyse.mjs';
import { cycle, table } from '../support/columns.mjs';

const time = (i) => ((i * 37) % 53) + 5;
const other = (i) => ((i * 11) % 47) + 2;
const id = (i) => i + 1;

/** Each group's failures and censorings, counted. */
const counts = ({ dataset, text }) =>
  dataset?.groups.map(({ failures, censored }) => [failures.length, censored.length]) ?? text;
const lifetimes = (text, work) => analyse(text, 'lifetimes', work);

/** The result after a click on each of these answers in turn. */
async function answered(text, ...labels) {
  let work = {};
  for (const label of labels) work = afterClick(await lifetimes(text, work), label, work);
  return lifetimes(text, work);
}

describe('which code is a failure', () => {
  const study = (name, failed, censored) =>
    table({ id, age: (i) => 40 + other(i), time, [name]: cycle(failed, failed, censored) }).replaceAll(',', '\t');

  test.each([
    ['status', 1, 0],
    ['status', 2, 1],
    ['Vital status', 'Dead', 'Alive'],
    ['OS_STATUS', '1:DECEASED', '0:LIVING'],
    ['x', 'failed', 'suspended'],
    ['outcome', 'Relapse', 'No relapse'],
    ['status', 'uncensored', 'censored'],
    ['status', 'D', 'A'],
    ['died', 'yes', 'no'],
    ['event', 'TRUE', 'FALSE'],
    ['event', 'T', 'F'],
    ['delta', 1, 0],
    ['censored', 0, 1],
    ['CNSR', 0, 1],
    ['is_censored', 'FALSE', 'TRUE'],
    ['cens', 'no', 'yes'],
    ['alive', 0, 1],
    ['Survived', 'N', 'Y'],
    ['event_free', 0, 1],
    ['Status (0=dead)', 0, 1],
    ['Status (1=alive)', 0, 1],
    ['Died (1=yes; 2=no)', 1, 2],
    ['verstorben', 'ja', 'nein'],
  ])('under %s, %s is and %s is not', async (name, failed, censored) => {
    expect(counts(await lifetimes(study(name, failed, censored)))).toEqual([[16, 8]]);
  });

  test.each([
    ['cens', 1, 0],
    ['censor', 0, 1],
    ['died', 1, 2],
    ['censored', 2, 1],
    ['status', 4, 2],
    ['status', 'Fail', 'Pass'],
  ])('under %s, %s against %s is asked', async (name, failed, censored) => {
    expect(counts(await answered(study(name, failed, censored), `${failed} is a failure`))).toEqual([[16, 8]]);
  });

  test('the answer states it with the counts, and its switch turns it round', async () => {
    const text = study('status', 2, 1);
    const [remark] = (await lifetimes(text)).answer.remarks;
    expect(remark).toMatchObject({
      text: 'In status, “2” (16) counts as a failure, and “1” (8) as censored.',
      tone: 'caution',
    });
    expect(counts(await lifetimes(text, { choices: remark.action.choices }))).toEqual([[8, 16]]);
  });

  test('a filter does not change what a code means', async () => {
    const filter = [{ column: 'status', is: 'oneOf', labels: ['1'] }];
    expect(counts(await lifetimes(study('status', 2, 1), { choices: { filter } }))).toEqual([[0, 8]]);
  });

  test('rare failures that hold all the longest times are doubted', async () => {
    const text = table({ time: (i) => Math.min(60, 3 * i + 1), status: (i) => Number(i >= 20) }, 30);
    expect((await lifetimes(text)).text).toContain('as if the codes were the other way round');
  });

  test('three codes may be causes, or one failure', async () => {
    const text = table({ time, status: cycle(0, 1, 2, 2) });
    expect((await answered(text, '0 is censored, the rest are causes')).dataset.causes).toEqual(['1', '2']);
    expect(counts(await answered(text, '2 is a failure'))).toEqual([[12, 12]]);
  });

  test('causes in words are read at once, and an unknown status is left out', async () => {
    const result = await lifetimes(table({ time, event: cycle('censored', 'death', 'transplant', 'unknown') }));
    expect(result.dataset.causes).toEqual(['death', 'transplant']);
    expect(result.text).toContain('Left out: 6 rows without a known event.');
  });

  test('an empty status is asked about only where nothing else marks a censoring', async () => {
    const text = table({ hours: time, cause: cycle('wear', 'crack', '') });
    expect(counts(await answered(text, 'It had not failed: censored'))).toEqual([[16, 8]]);
    expect(counts(await answered(text, 'It is not known: leave the row out'))).toEqual([[16, 0]]);
    expect(counts(await lifetimes(table({ time, status: cycle(0, 1, '') })))).toEqual([[8, 8]]);
  });
});

describe('which columns', () => {
  test.each([
    ['os_time', 'os_event', 'pfs_time', 'pfs_event'],
    ['OS.time', 'OS', 'PFI.time', 'PFI'],
    ['dtime', 'death', 'rtime', 'recur'],
    ['OS', 'Death', 'RFS', 'Recurrence'],
    ['t1', 'd1', 't2', 'd2'],
  ])('%s goes with %s, and %s with %s', async (first, itsStatus, second, otherStatus) => {
    const text = table({ [itsStatus]: cycle(1, 0, 0), [first]: time, [otherStatus]: cycle(1, 1, 0), [second]: other });
    expect(counts(await answered(text, first))).toEqual([[8, 16]]);
    expect(counts(await answered(text, second))).toEqual([[16, 8]]);
  });

  test('a status that was kept from another time gets a warning', async () => {
    const text = table({ os_time: time, os_event: cycle(1, 0, 0), pfs_time: other, pfs_event: cycle(1, 1, 0) });
    const roles = { layout: 'long', columns: { values: ['pfs_time'], status: ['os_event'] } };
    expect((await lifetimes(text, { choices: { roles } })).text).toContain('“pfs_event” seems to belong to “pfs_time”');
  });

  test('other times, other statuses and a stage are passed over', async () => {
    const columns = { trt: (i) => 1 + (i >= 12), stage: cycle(1, 2, 3), diagtime: other, 'ER status': cycle(0, 1) };
    const { roles } = await lifetimes(table({ ...columns, time, status: cycle(1, 1, 0) }));
    expect(roles.columns).toMatchObject({ values: ['time'], status: ['status'], group: ['trt'] });
  });

  test('the one column left over is the groups, unless it tells how a lifetime ended', async () => {
    const withColumn = (column) => lifetimes(table({ time, status: cycle('dead', 'dead', 'alive'), ...column }));
    expect((await withColumn({ supplier: cycle('North', 'South') })).dataset.names).toEqual(['North', 'South']);
    expect(counts(await withColumn({ 'cause of death': cycle('drug toxicity', 'cancer', '') }))).toEqual([[16, 8]]);
    expect(counts(await withColumn({ site: cycle('liver', 'lung', '') }))).toEqual([[16, 8]]);
  });

  test('two events, or a flag with no known name, are asked about', async () => {
    for (const flags of [{ death: cycle(0, 1), relapse: cycle(1, 1, 0) }, { rel: cycle(0, 1) }])
      expect((await lifetimes(table({ time, ...flags }))).open).toBe('status');
  });

  test('a count column repeats its rows', async () => {
    expect(counts(await lifetimes('time,status,count\n5,1,3\n5,0,2\n9,1,4\n12,0,10'))).toEqual([[7, 12]]);
  });
});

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

describe('other analyses', () => {
  const pointer = (offers) => offers.find(({ analysis }) => analysis === 'lifetimes');
  const trial = (flag) => table({ arm: cycle('A', 'B'), 'survival (months)': time, [flag]: cycle(0, 0, 1) });

  test.each(['order', 'future', 'ranks'])('%s points to Lifetimes before it takes censored times', async (analysis) => {
    const asked = await analyse(trial('censored'), analysis);
    const { choices } = pointer(asked.question.offers);
    expect(counts(await lifetimes(trial('censored'), { choices }))).toEqual([
      [8, 4],
      [8, 4],
    ]);
    const { answer } = await analyse(trial('censored'), analysis, afterClick(asked, 'Take every time as complete'));
    expect(answer.remarks[0]).toMatchObject({ tone: 'caution', action: { analysis: 'lifetimes' } });
    expect((await analyse(trial('smoker'), analysis)).text).toMatch(/^(?!.*(censored|Lifetimes)).*\d/);
  });

  test.each(['accuracy', 'order', 'proportions', 'categories', 'future', 'ranks'])(
    '%s does so for 12+',
    async (analysis) => {
      const lists = ['A: 6, 12+, 7, 19\nB: 1, 2, 8+, 9', 'time,arm\n6+,A\n7+,B\n8,A\n9+,B\n13+,A\n5,B'];
      for (const text of lists) expect(pointer((await analyse(text, analysis)).question.offers), text).toBeDefined();
    },
  );

  test.each([
    ['Remission (weeks)', 'event'],
    ['healing', 'censored'],
  ])('%s beside %s is a censored time too', async (name, flag) => {
    const text = table({ arm: cycle('A', 'B'), [name]: time, [flag]: cycle(0, 0, 1) });
    expect((await analyse(text, 'order')).question.text).toContain(`“${name}” are censored`);
  });

  test('a time beyond a limit is offered there too', async () => {
    expect(pointer((await analyse('A: 6, >12, 7, 19\nB: 1, 2, 9', 'order')).question.offers)).toBeDefined();
  });

  test('deaths that are counted without their follow-up get a warning', async () => {
    expect((await analyse(trial('died'), 'proportions')).text).toContain('followed for longer than others');
  });

  test.each([
    table({ group: cycle('A', 'B', 'B'), score: cycle(0, '1+', '2+', '3+') }),
    'Tumour,0,1+,2+,3+\nA,4,3,10,2\nB,4,19,9,1',
    'Town,0,1,2,3,4,5+\nA,4,3,10,2,1,1\nB,4,19,9,1,0,2',
  ])('grades and a last class are no censored times (%#)', async (text) => {
    expect((await analyse(text, 'categories')).sentence).toMatch(/^The probability/);
  });
});
