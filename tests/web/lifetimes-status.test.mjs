import { describe, expect, test } from 'vitest';
import { cycle, table } from '../support/columns.mjs';
import { answered, counts, id, lifetimes, other, time } from '../support/lifetimes.mjs';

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
    ['status', 'Failed', 'Did not fail'],
    ['status', 'Relapsed', 'Has not yet relapsed'],
    ['status', 'Recurrence', 'No evidence of recurrence'],
    ['status', 'Death without relapse', 'Alive'],
    ['status', 'Non-relapse mortality', 'Alive'],
    ['status', 'Not censored', 'Censored'],
    ['status', 'Failed', 'End of test'],
    ['State', 'F', 'S'],
    ['Type', 'F', 'C'],
    ['Runout', 0, 1],
    ['Still running', 'No', 'Yes'],
    ['death_censored_graft_failure', 1, 0],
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
    ['vital_status', 0, 1],
    ['Survival status', 1, 2],
    ['death_censored', 'yes', 'no'],
    ['status', 'Failed', 'Replaced before failure'],
    ['Reason', 'Wear', 'Project over'],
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

  test.each([
    [['Suspended', 'Preventive replacement'], 'Bearing and Seal are causes', [12, 12]],
    [['Suspended', 'Still running'], 'Bearing and Seal are causes', [12, 12]],
    [['Shaft', 'Rust'], 'All are causes of failure', [24, 0]],
  ])('beside %j, words that say nothing are no causes unasked', async (others, answer, expected) => {
    const text = table({ hours: time, 'Failure mode': cycle('Bearing', 'Seal', ...others) });
    expect(counts(await answered(text, answer))).toEqual([expected]);
  });

  test('two labels under a vague name may be the status, and are not taken as groups', async () => {
    expect((await lifetimes(table({ hours: time, State: cycle('Worn', 'Fine') }))).open).toBe('status');
  });

  test('words for one death are one cause, and deaths open on survival', async () => {
    const result = await lifetimes(table({ time, status: cycle('DOD', 'Died of disease', 'DOC', 'NED') }));
    expect(result.dataset.causes).toEqual(['DOC', 'DOD / Died of disease']);
    expect(result.dataset.byCause[0].map(({ length }) => length)).toEqual([6, 12]);
    expect(result.sentence).toContain('is longer than');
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
