import { describe, expect, test } from 'vitest';
import { afterClick, analyse, see } from '../support/analyse.mjs';
import { times } from '../support/random.mjs';

const csv = (head, rows) => [head, ...rows].join('\n');
const labelsOf = ({ question }) => question.offers.map(({ label }) => label);
const value = (i) => 10.5 + ((i * 7) % 23);

/** The outcome after these answers in turn. */
async function clicked(text, analysis, ...labels) {
  let work = {};
  for (const label of labels) work = afterClick(await analyse(text, analysis, work), label, work);
  return analyse(text, analysis, work);
}

describe('groups that nobody asked for', () => {
  test.each(['accuracy', 'order', 'future', 'ranks'])(
    '%s asks before it takes numbers that only happen to be left',
    async (analysis) => {
      const rows = times(24, (i) => `${value(i)},${2 * (i % 2)}`);
      expect(labelsOf(await analyse(csv('level,k2', rows), analysis))).toContain('k2');
      expect((await analyse(csv('level,group', rows), analysis)).dataset.labels).toEqual(['0', '2']);
    },
  );

  test('0 and 1 are a true status under any name, and groups only if their name says so', async () => {
    const text = csv(
      'level,Thrombosis',
      times(24, (i) => `${value(i)},${i % 2}`),
    );
    expect((await analyse(text, 'accuracy')).text).toContain('Thrombosis = 1 is the positive group');
    expect(labelsOf(await analyse(text, 'order'))).toContain('Thrombosis');
  });

  test('Lifetimes pools them, and offers to compare by each column that could be groups', async () => {
    const text = csv(
      'id,days,status,temp,oven',
      times(30, (i) => [i + 1, value(i), i % 3 ? 1 : 0, [150, 170][i % 2], 'abc'[i % 3]]),
    );
    const { answer, dataset } = await analyse(text, 'lifetimes');
    expect(dataset.sizes).toEqual([30]);
    expect(answer.compareBy.map(({ label }) => label).sort()).toEqual(['oven', 'temp']);
    const { choices, options } = answer.compareBy.find(({ label }) => label === 'temp');
    const compared = await analyse(text, 'lifetimes', { choices, settings: options });
    expect([compared.dataset.sizes, compared.answer.compareBy]).toEqual([[15, 15], []]);
  });

  test.each(['lifetimes', 'future'])('in %s they never cost rows', async (analysis) => {
    const text = csv(
      'days,therapy',
      times(20, (i) => `${value(i)},${['old', 'new', 'old', 'new', ''][i % 5]}`),
    );
    expect(labelsOf(await analyse(text, analysis))).toEqual(['therapy', 'No groups: all rows together']);
  });

  test('every candidate is offered, however many there are', async () => {
    const names = times(30, (k) => `assay ${k}x`);
    const text = csv(
      ['arm', ...names],
      times(12, (i) => [['Placebo', 'Drug'][i % 2], ...names.map((_, k) => value(i + k) * (k + 1))]),
    );
    expect(labelsOf(await analyse(text, 'order'))).toEqual(expect.arrayContaining(names));
  });

  test('no answer leaves out the only cases', async () => {
    const empty = await analyse(
      csv(
        'status,crp',
        times(10, (i) => (i < 5 ? `control,${value(i)}` : 'case,')),
      ),
      'accuracy',
    );
    const stages = csv(
      'diagnosis,crp',
      times(40, (i) => `${['normal', 'mild', 'moderate', 'carcinoma'][i % 4]},${value(i)}`),
    );
    expect([...labelsOf(empty), ...labelsOf(await analyse(stages, 'accuracy'))].join()).not.toContain('Leave out');
    expect((await clicked(stages, 'accuracy', 'normal against all the others')).dataset.sizes).toEqual([10, 30]);
  });

  test('a role that the user has emptied is asked about, and not guessed again', async () => {
    const text = csv(
      'arm,crp',
      times(12, (i) => `${['Placebo', 'Drug'][i % 2]},${value(i)}`),
    );
    const { open, question } = await see(text, 'order', {
      choices: { roles: { layout: 'long', columns: { values: [] } } },
    });
    expect([open, question.offers[0].label]).toEqual(['values', 'crp']);
  });
});

describe('codes with no convention', () => {
  test('1 and 2 are asked about, unless the user has named the positive group', async () => {
    const text = csv(
      'crp,disease',
      times(12, (i) => `${value(i)},${1 + (i % 2)}`),
    );
    expect((await clicked(text, 'accuracy', '1')).text).toContain('disease = 1 is the positive group');
    expect((await analyse(text, 'accuracy', { settings: { positive: '1' } })).text).toContain(
      'disease = 1 is the positive group',
    );
    const outcomes = csv(
      'arm,died',
      times(12, (i) => `${['Placebo', 'Drug'][i % 2]},${i % 3 ? 1 : 2}`),
    );
    expect((await analyse(outcomes, 'proportions')).question.text).toBe('Which outcome in “died” should be counted?');
  });
});

describe('several rows for one ID', () => {
  const VISITS = ['Baseline', 'Week 4', 'Week 12'];
  const text = csv(
    'patient,arm,visit,score',
    times(36, (i) => [
      `P${Math.floor(i / 3)}`,
      i < 18 ? 'Placebo' : 'Drug',
      VISITS[i % 3],
      10.5 + i + 2 * (i % 3) ** 2,
    ]),
  );
  const firstIn = ({ dataset }) => [dataset.sizes, dataset.markers[0].groups[0][0]];

  test.each([
    ['visit = Week 4', 13.5],
    ['The first of each patient', 10.5],
    ['The last of each patient', 20.5],
    ['The mean of each patient', 44.5 / 3],
    ['The change from Baseline to Week 12', 10],
  ])('%s leaves one value for each', async (label, first) => {
    expect(firstIn(await clicked(text, 'ranks', label))).toEqual([[6, 6], first]);
  });

  test('they are found in a long table, whichever way it is sorted', async () => {
    for (const idOf of [(i) => i >> 1, (i) => i % 50_000]) {
      const rows = times(100_000, (i) => `P${100_000 + idOf(i)},${idOf(i) % 2 ? 'case' : 'control'},${value(i)}`);
      expect((await see(csv('id,status,crp', rows), 'accuracy')).question.text).toContain('several rows');
    }
  });

  test('they are pooled only on request, and then with a caution', async () => {
    const { dataset, said } = await clicked(text, 'ranks', 'All rows');
    expect(dataset.sizes).toEqual([18, 18]);
    expect(said).toContain('repeatedSubjects');
  });

  test('counts of one group in several weeks are asked about, and the week is no category', async () => {
    const counts = 'Week,arm,1,2,3\n12,Placebo,2,5,30\n12,Active,18,32,4\n52,Placebo,5,9,23\n52,Active,35,14,5';
    const work = { choices: { roles: { layout: 'countsByRow' } } };
    const { dataset } = await analyse(
      counts,
      'categories',
      afterClick(await analyse(counts, 'categories', work), 'Week = 52', work),
    );
    expect(dataset.counts).toEqual([
      [5, 9, 23],
      [35, 14, 5],
    ]);
  });
});

describe('columns side by side', () => {
  test('names that come twice are two tables', async () => {
    const text = 'control,drug,,control,drug\n1.5,2.5,,30,41\n2.5,3.5,,32,45\n3.5,,,35,47\n2,,,,48';
    const { dataset } = await clicked(text, 'order', 'Table 2');
    expect([dataset.sizes, dataset.missing]).toEqual([[3, 4], 0]);
  });

  test('of more than two on the same subjects, the pair is asked for', async () => {
    const text = csv(
      'patient,Week 0,Week 4,Week 8',
      times(10, (i) => [`P${i}`, value(i), value(i + 1), value(i + 3)]),
    );
    const { dataset } = await clicked(text, 'ranks', 'Week 0 and Week 8');
    expect([dataset.kind, dataset.names]).toEqual(['pairs', ['Week 0', 'Week 8']]);
  });
});

describe('fixed formats', () => {
  const rows = times(48, (i) => [
    `S-${i >> 2}`,
    i < 24 ? 'Placebo' : 'Drug',
    i < 24 ? 0 : 1,
    ['ALT', 'HGB'][i % 2],
    ['Baseline', 'Week 8'][(i >> 1) % 2],
    value(i),
    40 + (i >> 2),
  ]);
  const adam = csv('USUBJID,TRT01P,TRT01PN,PARAMCD,AVISIT,AVAL,AGE', rows);

  test('ADaM asks for the parameter and the visit, and a step keeps the parameters apart', async () => {
    const { dataset } = await clicked(adam, 'ranks', 'PARAMCD = HGB', 'The change from Baseline to Week 8');
    expect([dataset.origin.group, dataset.sizes]).toEqual(['TRT01P', [6, 6]]);
    expect([...dataset.markers[0].groups[0]]).toEqual(times(6, (p) => value(4 * p + 3) - value(4 * p + 1)));
  });

  test('the flag of the analysed record is the first answer to a few repeated rows', async () => {
    const records = times(21, (i) => [
      `S-${Math.min(i, 19)}`,
      i < 10 ? 'Placebo' : 'Drug',
      i % 2 ? 'WEEK 8' : 'WEEK 9',
      value(i),
      i < 20 ? 'Y' : '',
    ]);
    const { question } = await analyse(csv('USUBJID,TRTP,VISIT,AVAL,ANL01FL', records), 'ranks');
    expect(question.offers[0]).toMatchObject({ label: 'ANL01FL = Y', detail: '20 rows' });
  });

  test('under CNSR, only 0 is an event, whatever else describes it', async () => {
    const endings = ['Death', 'Completed', 'Lost to follow-up'];
    const text = csv(
      'USUBJID,TRTP,AVAL,EVNTDESC,CNSR',
      times(18, (i) => [i + 1, i < 9 ? 'Placebo' : 'Drug', value(i), endings[i % 3], i % 3]),
    );
    const { dataset, said } = await analyse(text, 'lifetimes');
    expect([dataset.status.column, dataset.tallies]).toEqual(['CNSR', times(2, () => '3 failures, 6 censored')]);
    expect(said).not.toContain('otherEndpoint');
  });

  test('in cBioPortal, each time has its own status, and nothing is grouped', async () => {
    const head = 'PATIENT_ID,RADIATION_THERAPY,OS_STATUS,OS_MONTHS,DSS_STATUS,DSS_MONTHS';
    const text = csv(
      head,
      times(12, (i) => [
        `T-${i}`,
        ['Yes', 'No'][i % 2],
        i % 2 ? '1:DECEASED' : '0:LIVING',
        value(i),
        i % 4 === 1 ? '1:DEAD WITH TUMOR' : '0:ALIVE OR DEAD TUMOR FREE',
        value(i),
      ]),
    );
    expect(labelsOf(await analyse(text, 'lifetimes'))).toEqual(['OS_MONTHS', 'DSS_MONTHS']);
    expect((await clicked(text, 'lifetimes', 'DSS_MONTHS')).dataset.tallies).toEqual(['3 deaths, 9 censored']);
  });
});

describe('a column that could be the count or the status', () => {
  test.each([
    ['lifetimes', 'km,State,Batch size\n1200,F,4\n3400,F,1\n5000,S,25', 'Batch size', 30],
    ['future', 'stay (days),Patients\n1.5,12\n2.5,30\n3.5,14\n7.5,3', 'stay (days)', 59],
  ])('%s asks about it', async (analysis, text, first, size) => {
    const labels = analysis === 'future' ? [first, 'Patients'] : [first];
    const work = { choices: { roles: { layout: 'long' } } };
    for (const label of labels) Object.assign(work, afterClick(await analyse(text, analysis, work), label, work));
    expect((await analyse(text, analysis, work)).dataset.sizes).toEqual([size]);
  });

  test('among many numbered causes, 0 is still censored', async () => {
    const text = csv(
      'days,cause',
      times(200, (i) => `${value(i)},${i % 4 === 0 ? 0 : i % 50}`),
    );
    expect((await clicked(text, 'lifetimes', 'cause')).dataset.tallies).toEqual(['148 failures, 52 censored']);
  });

  test('the two ends of an interval get a plain stop, with groups or without', async () => {
    const rows = times(12, (i) => [2 * i, 2 * i + 3 + (i % 2), 'AB'[i % 2]]);
    for (const text of [
      csv(
        'lo,hi',
        rows.map((row) => row.slice(0, 2)),
      ),
      csv('lo,hi,arm', rows),
    ])
      expect((await clicked(text, 'lifetimes', 'hi')).question.text).toContain('interval censoring');
  });
});

describe('layouts', () => {
  const endingsIn = ({ dataset }) => dataset.groups.map(({ failures, censored }) => [[...failures], [...censored]]);

  test('Prism’s survival table is read at once, but two endings are no groups', async () => {
    const rows = '\n12,1,\n19,0,\n23,1,\n25,,1\n41,,0';
    expect(endingsIn(await analyse(`Days,Sham,Treated${rows}`, 'lifetimes'))).toEqual([
      [[12, 23], [19]],
      [[25], [41]],
    ]);
    expect((await see(`Days,Died,Censored${rows}`, 'lifetimes')).roles.layout).not.toBe('marks');
  });

  test('the number alive is only offered, and gives a failure for each fall', async () => {
    const expected = [
      [[2, 4, 4], [4]],
      [
        [2, 4],
        [4, 4],
      ],
    ];
    const wide = 'Day,A,B\n0,4,4\n2,3,3\n4,1,2';
    expect(endingsIn(await clicked(wide, 'lifetimes', '“A” and “B” count those still alive at each “Day”'))).toEqual(
      expected,
    );
    const roles = { layout: 'alive' };
    const long = 'Day,strain,n\n0,A,4\n0,B,4\n2,A,3\n2,B,3\n4,A,1\n4,B,2';
    expect(endingsIn(await analyse(long, 'lifetimes', { choices: { roles } }))).toEqual(expected);
    expect((await analyse(`${wide}\n6,2,0`, 'lifetimes', { choices: { roles } })).text).toContain('cannot rise');
  });

  test.each([
    ['Vehicle,,,Drug,,\n1.5,2.5,3.5,4.5,5.5,6.5', []],
    [
      'Vehicle,Vehicle,Vehicle,Drug,Drug,Drug\n1.5,2.5,3.5,4.5,5.5,6.5',
      ['“Vehicle” and “Drug” are groups, each with several columns'],
    ],
    [
      'Vehicle 1,Vehicle 2,Vehicle 3,Drug 1,Drug 2,Drug 3\n1.5,2.5,3.5,4.5,5.5,6.5',
      ['“Vehicle” and “Drug” are groups, each with several columns'],
    ],
  ])('replicates in %j', async (text, clicks) => {
    const { dataset } = await clicked(text, 'order', ...clicks);
    expect([dataset.names, dataset.sizes]).toEqual([
      ['Vehicle', 'Drug'],
      [3, 3],
    ]);
  });

  test.each([
    'TP,diseased,TN,healthy\n45,50,90,120',
    'cases,true positives,controls,true negatives\n50,45,120,90',
    'TP,TN\n45/50,90/120',
    'result,n,of\nTrue negatives,90,120\nTrue positives,45,50',
  ])('%j are the counts of a test', async (text) => {
    const { sentence } = await analyse('TP,FN,FP,TN\n45,5,30,90', 'accuracy');
    expect((await analyse(text, 'accuracy')).sentence).toBe(sentence);
  });

  test('many studies are asked about, and the best is not the headline', async () => {
    const text = 'study,method,TP,FN,FP,TN\nA,CT,9,1,2,8\nB,CT,6,4,1,9\nC,MRI,7,3,3,7\nD,MRI,5,5,4,6';
    expect((await analyse(text, 'accuracy')).answer).toBeUndefined();
    const { markers } = (await clicked(text, 'accuracy', 'Add up the rows of each method')).dataset;
    expect(markers.map(({ name, groups }) => [name, groups[1].filter(Boolean).length])).toEqual([
      ['CT', 15],
      ['MRI', 12],
    ]);
  });
});

describe('what else can be asked', () => {
  test('one column of numbers leads to the analysis that takes it', async () => {
    const text = csv('rainfall', times(9, value));
    const { offers } = (await analyse(text, 'accuracy')).question;
    expect(offers.map(({ label, detail }) => [label, detail])).toEqual([
      ['Where will the next values of rainfall fall?', 'Future order statistics'],
    ]);
    expect((await analyse(text, offers[0].analysis, { choices: offers[0].choices })).answer).toBeDefined();
  });
});

describe('directions', () => {
  const text = 'Placebo: 9, 8, 7, 10, 12\nLow: 6, 5, 7.5, 4\nHigh: 1, 2, 3, 4.5';

  test('a rank test opens two-sided, with the one-sided bounds of the side that the data favour', async () => {
    const { sentence, answer } = await analyse(text, 'ranks');
    const { of } = (await analyse(text, 'ranks', { settings: { direction: 'smaller' } })).answer;
    expect(sentence).toContain('two-sided');
    expect(answer.facts[0].label).toContain('Low smaller');
    expect(answer.facts[0].value).toContain(of.upper.toFixed(4));
  });

  test.each(['rising', 'below', 'custom'])(
    'Order of groups says that the data run against a %s order, and does not flip',
    async (shape) => {
      const { answer } = await analyse(text, 'order', { settings: { shape } });
      const { action } = answer.remarks.find(({ id }) => id === 'againstOrder');
      const switched = await analyse(text, 'order', { settings: { shape, ...action.options } });
      expect(switched.said).not.toContain('againstOrder');
      expect(switched.answer.of.lower).toBeGreaterThan(answer.of.upper);
    },
  );
});
