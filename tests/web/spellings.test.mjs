import { expect, test } from 'vitest';
import { analyse, analyses, cellsOf } from '../support/analyse.mjs';
import { seeded, times } from '../support/random.mjs';

// Properties of all the analyses, on seeded studies that are written out in many ways.

const TRIALS = 12;
const ARMS = ['Control', 'Treated'];
const MONTHS = 'Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec'.split(' ');

const patientsOf = (random) =>
  times(random.whole(16, 24), (i) => ({
    arm: ARMS[i < 2 ? i : random.whole(0, 1)],
    level: random.whole(10, 40) / 4,
    days: random.whole(10, 30),
    died: i < 2 ? i : random.whole(0, 1),
    recovery: ['poor', 'fair', 'good'][i < 3 ? i : random.whole(0, 2)],
    crp: random.pick(['<5', 7.5, 12, 30.25, '>200']),
    // The first day settles the order of day and month, and the first year that it comes last.
    seen: new Date(i === 0 ? Date.UTC(1999, 0, 25) : Date.UTC(2023, random.whole(0, 23), random.whole(1, 28))),
  }));

const two = (number) => String(number).padStart(2, '0');
const dateForms = [
  (y, m, d) => `${y}-${two(m)}-${two(d)}`,
  (y, m, d) => `${two(d)}/${two(m)}/${y}`,
  (y, m, d) => `${m}/${d}/${two(y % 100)}`,
  (y, m, d) => `${d}.${m}.${y}`,
  (y, m, d) => `${two(d)}-${MONTHS[m - 1]}-${y}`,
  (y, m, d) => `${MONTHS[m - 1]} ${d}, ${y}`,
];

const PLAIN = { comma: false, date: dateForms[0], lifetime: 'status' };

const resultOf = (analysis) =>
  ({ proportions: 'died', categories: 'recovery', lifetimes: 'days' })[analysis] ?? 'level';

function cellsFor(patient, { comma, date, lifetime }) {
  const { days, died, seen } = patient;
  const dayOf = (at) => date(at.getUTCFullYear(), at.getUTCMonth() + 1, at.getUTCDate());
  const number = (cell) => (comma ? String(cell).replace('.', ',') : cell);
  const mark = died ? '' : '+';
  const time = {
    status: days,
    marks: days + mark,
    clock: `${24 * days}:00:00${mark}`,
    dates: dayOf(new Date(+seen + days * 864e5)),
  }[lifetime];
  return {
    ...patient,
    level: number(patient.level),
    crp: number(patient.crp),
    died: died ? 'yes' : 'no',
    seen: dayOf(seen),
    days: time,
  };
}

function long(patients, analysis, form, filter, inOrderOf = 'seen') {
  const rows = patients.map((patient) => cellsFor(patient, form));
  const dated = form.lifetime === 'dates';
  const name = dated && analysis === 'lifetimes' ? 'end' : resultOf(analysis);
  const head = Object.keys(rows[0]).map((key) => (key === 'days' && dated ? 'end' : key));
  const ofLifetimes = { status: dated || form.lifetime === 'status' ? ['died'] : [], start: dated ? ['seen'] : [] };
  const columns = { group: ['arm'], values: [name], ...(analysis === 'lifetimes' && ofLifetimes) };
  const text = [head, ...rows.map(Object.values)].map((row) => row.join(form.comma ? ';' : '\t')).join('\n');
  return analyse(text, analysis, { choices: { roles: { layout: 'long', columns }, filter, inOrderOf, paired: false } });
}

function wide(patients, analysis, form) {
  const lists = ARMS.map((arm) =>
    patients.filter((each) => each.arm === arm).map((each) => cellsFor(each, form)[resultOf(analysis)]),
  );
  const rows = times(Math.max(...lists.map(({ length }) => length)), (i) => lists.map((list) => list[i] ?? ''));
  const roles = { layout: 'wide', columns: { values: ARMS } };
  return analyse([ARMS, ...rows].map((row) => row.join('\t')).join('\n'), analysis, {
    choices: { roles, paired: false },
  });
}

/** The answer, and every number in the tables. */
async function figuresOf(pending) {
  const { answer, text, blocks } = await pending;
  expect(answer, text).toBeDefined();
  const tables = (await blocks()).filter(({ kind }) => kind === 'table');
  return [
    answer.of,
    ...tables.map((table) => cellsOf(table).map((row) => row.filter((cell) => /^[−\d.,e-]+$/.test(cell)))),
  ];
}

const between = (column, from, to) => ({ column, is: 'between', from, to });
const formOf = (random) => ({
  comma: random.pick([false, true]),
  date: random.pick(dateForms),
  lifetime: random.pick(['status', 'marks', 'clock', 'dates']),
});

test.each(Object.keys(analyses))('%s: a filter that every row meets changes nothing', async (analysis) => {
  const random = seeded(analysis.length);
  for (let trial = 0; trial < TRIALS; trial++) {
    const [patients, form] = [patientsOf(random), formOf(random)];
    const filter = [
      between('level', '2,5', '10'),
      between('seen', '1999-01-25', '31 Dec 2024'),
      between('crp', '', 'Inf'),
      form.lifetime === 'dates' ? between('end', '1999-01', '') : between('days', '10', ''),
      { column: 'arm', is: 'oneOf', labels: ['control', 'TREATED'] },
      { column: 'recovery', is: 'present' },
    ];
    const [all, filtered] = [long(patients, analysis, form), long(patients, analysis, form, filter)];
    expect(await figuresOf(filtered), `trial ${trial}`).toEqual(await figuresOf(all));
    expect((await filtered).said).toEqual((await all).said);
  }
});

test.each(Object.keys(analyses))('%s: two spellings of the same data give the same answer', async (analysis) => {
  const random = seeded(100 + analysis.length);
  for (let trial = 0; trial < TRIALS; trial++) {
    const patients = patientsOf(random);
    const form = { ...formOf(random), date: dateForms[trial % dateForms.length] };
    const some = [between('seen', '2023-03-10', '')];
    const [plain, kept] = await Promise.all(
      [[], some].map((filter) => figuresOf(long(patients, analysis, PLAIN, filter))),
    );
    expect(await figuresOf(long(patients, analysis, form)), `trial ${trial}`).toEqual(plain);
    expect(await figuresOf(long(patients, analysis, form, some)), `trial ${trial}, filtered`).toEqual(kept);
    expect(await figuresOf(wide(patients, analysis, { ...form, lifetime: 'marks' })), `trial ${trial}, wide`).toEqual(
      // Columns side by side have no dates to be checked for drift.
      await figuresOf(long(patients, analysis, PLAIN, [], '')),
    );
  }
});
