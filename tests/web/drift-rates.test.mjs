// How often the caution appears on seeded data. `npx vitest run drift-rates` prints the counts.
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { Form } from '../../web/analyses/form.ts';
import { clearest, testAll } from '../../web/analyses/overTime/tests.ts';
import { openTable } from '../../web/data/openTable.ts';
import { analyses, engine } from '../support/analyse.mjs';
import { seeded, times } from '../support/random.mjs';

const STUDIES = 2000;
const SLOW = 120_000;

const year = (i) => 1901 + i;
const batch = (i) => 2001 + Math.floor(i / 10);
const yesNo = (rate) => (random) => (random.uniform() < rate ? 'yes' : 'no');

function lifetime(random) {
  const [life, followed] = [1, 2].map((mean) => -mean * Math.log(random.uniform()));
  return [Math.min(life, followed), life <= followed ? 'dead' : 'alive'];
}

/** The number of studies with a caution. All are read as the groups of one table, and each is then tested alone. */
async function cautioned(seed, { analysis = 'future', groups = 1, size = 100, when = year, head = 'value', result }) {
  const random = seeded(seed);
  const rows = times(STUDIES * groups, (g) => times(size, (i) => `s${g},${when(i)},${result(random, i)}`).join('\n'));
  const roles = { layout: 'long', columns: { values: [head.split(',')[0]], group: ['study'] } };
  const table = openTable([`study,year,${head}`, ...rows].join('\n'), {});
  const { series } = await table.timeline(analyses[analysis].need(new Form({})), { inOrderOf: 'year', roles }, [0]);
  expect(series).toHaveLength(STUDIES * groups);
  let count = 0;
  for (let first = 0; first < series.length; first += groups)
    if (clearest(await testAll(engine, series.slice(first, first + groups)))) count++;
  return count;
}

const percent = (count, studies = STUDIES) => `${((100 * count) / studies).toFixed(1)}%`;
const manual = readFileSync(new URL('../../docs/using/over-time.md', import.meta.url), 'utf8').replace(/\s+/g, ' ');

const exchangeable = {
  'normal values': { result: (random) => random.normal() },
  'rounded values in batches': { when: batch, result: (random) => Math.round(random.normal()) },
  'mostly zeros in two unequal batches': {
    when: (i) => (i < 90 ? 2001 : 2002),
    result: (random) => (random.uniform() < 0.9 ? 0 : random.whole(1, 3)),
  },
  'four small groups': { groups: 4, size: 12, result: (random) => random.normal() },
  ratings: { analysis: 'categories', head: 'rating', result: (random) => random.pick(['low', 'medium', 'high']) },
  'yes or no': { analysis: 'proportions', when: batch, head: 'infected', result: yesNo(0.15) },
  'censored lifetimes': { analysis: 'lifetimes', size: 40, head: 'time,status', result: lifetime },
};

test(
  'on exchangeable data the caution appears in at most 2% of studies, as often as the manual says',
  async () => {
    const counts = [];
    for (const [seed, [name, design]] of Object.entries(exchangeable).entries()) {
      counts.push(await cautioned(seed, design));
      console.log(`${name}: ${counts.at(-1)} of ${STUDIES}`);
      expect(counts.at(-1), name).toBeLessThanOrEqual(0.02 * STUDIES);
    }
    const all = counts.reduce((a, b) => a + b);
    expect(manual).toContain(`appeared in ${percent(all, counts.length * STUDIES)} of`);
    expect(manual).toContain(`in ${percent(Math.max(...counts))} for the worst`);
  },
  SLOW,
);

test.each([
  ['halfway', (i) => (i < 50 ? 0 : 1)],
  ['gradually', (i) => i / 99],
])(
  'a shift of one standard deviation, %s, is found as often as the manual says',
  async (how, shift) => {
    const count = await cautioned(20, { result: (random, i) => random.normal() + shift(i) });
    console.log(`a shift, ${how}: ${count} of ${STUDIES}`);
    expect(manual).toContain(`${percent(count)} of studies if it came ${how}`);
  },
  SLOW,
);
