// How often a stated range holds the total that follows. Run `node tests/simulation/totals.mjs` after a build.
import { load } from 'npi-calculator';
import { heading, print } from '../bench/report.mjs';
import { seeded, times } from '../support/random.mjs';

const STUDIES = 2000;
const LEVEL = 0.9;
const npi = await load();
const random = seeded(1);

const cut = (value, least, most) => Math.min(most, Math.max(least, Math.round(value)));
const populations = {
  'normal, from 0 to 100': { draw: () => cut(50 + 12 * random.normal(), 0, 100), least: 0, most: 100 },
  'lognormal, from 0 to 200': { draw: () => cut(20 * Math.exp(random.normal()), 0, 200), least: 0, most: 200 },
  'one in 50 is huge, from 0 to 200': {
    draw: () => (random.uniform() < 0.02 ? 200 : random.whole(0, 10)),
    least: 0,
    most: 200,
  },
  'lognormal, no limits given': { draw: () => cut(20 * Math.exp(random.normal()), 0, Infinity) },
};
const SIZES = [
  [20, 1],
  [20, 10],
  [100, 5],
  [100, 30],
];

/** The share of studies whose range held. Nothing where the ranges are infinite, and so hold for sure. */
function coverage({ draw, ...possible }, n, m) {
  let held = 0;
  for (let study = 0; study < STUDIES; study++) {
    const [{ from, to }] = npi.futureTotal({
      data: times(n, draw),
      m,
      atMost: [],
      levels: [LEVEL],
      ...possible,
    }).ranges;
    if (!Number.isFinite(to - from)) return undefined;
    const total = times(m, draw).reduce((sum, value) => sum + value);
    if (from <= total && total <= to) held++;
  }
  return held / STUDIES;
}

console.log(`Ranges at level ${LEVEL}, ${STUDIES} studies in each cell.`);
heading('values', ...SIZES.map(([n, m]) => `n = ${n}, m = ${m}`));
for (const [name, population] of Object.entries(populations)) {
  const shares = SIZES.map(([n, m]) => coverage(population, n, m));
  print(name, ...shares.map((share) => (share === undefined ? 'no finite range' : `${(100 * share).toFixed(1)}%`)));
}
