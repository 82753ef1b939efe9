import { expect, test } from 'vitest';
import { analyse, analyses, cellsOf } from '../support/analyse.mjs';
import { seeded, times } from '../support/random.mjs';

const TABLES = 300;

const names =
  `id patient before after Control Treated group arm status outcome score n count total deaths time censored sex
  age 1 2 3 mild severe yes no Mean x Left Right dose V1`.split(/\s+/);

const pools = [
  ['yes', 'no'],
  ['yes', 'no', 'unknown', ''],
  ['mild', 'moderate', 'severe'],
  ['A', 'B', 'C', 'D'],
  ['case', 'control'],
  ['2 h', '30 min', '1 d'],
  ['3/10', '4/12', '0/5'],
  ['<1', '2.5', '7', '>50'],
  ['<1'],
  ['2024-01-05', '2024-02-11'],
  [0, 1],
  [1, 2, 3, 4, 9],
  [0],
  [''],
  ['NA', 4, -99, 6.5],
];

function tableFrom(random) {
  const pick = (list) => list[random.whole(0, list.length - 1)];
  const fresh = () => {
    const pool = pick(pools);
    return pick([
      () => pick(pool),
      () => pick(pool),
      (i) => i + 1,
      () => random.whole(0, 40),
      () => random.normal().toFixed(2),
    ]);
  };
  const columns = [fresh()];
  for (let k = random.whole(0, 4); k > 0; k--) columns.push(pick([columns.at(-1), fresh()]));
  const start = random.whole(0, names.length - 1);
  const head = columns.map((_, k) => pick([names[(start + k) % names.length], pick(names)]));
  return [head, ...times(pick([1, 2, 3, 5, 12, 30]), (i) => columns.map((cell) => cell(i)))].join('\n');
}

const figuresIn = (cell) => (typeof cell === 'object' ? [cell.lower, cell.upper].map(String) : cell);

/** Everything that is said on the way to an answer, with the questions answered at random. */
async function allSaid(text, analysis, random) {
  const said = [];
  let choices = {};
  for (let clicks = 0; clicks < 5; clicks++) {
    const result = await analyse(text, analysis, { choices });
    said.push(result.text);
    for (const block of (await result.blocks?.()) ?? [])
      said.push(
        block.title ?? '',
        block.note ?? '',
        ...(block.kind === 'table' ? cellsOf(block).flat().flatMap(figuresIn) : []),
      );
    const offers = result.question?.offers.filter((offer) => offer.choices && !offer.analysis) ?? [];
    if (offers.length === 0) break;
    choices = { ...choices, ...offers[random.whole(0, offers.length - 1)].choices };
  }
  return said.join('\n');
}

test.each(Object.keys(analyses))('%s gives any table an answer or a question, in plain words', async (analysis) => {
  const random = seeded(7);
  for (const text of times(TABLES, () => tableFrom(random))) {
    const said = await allSaid(text, analysis, random).catch((error) => `undefined: ${error.stack}`);
    expect.soft(said, text).not.toMatch(/NaN|undefined(?! \(0\/0\))|Infinity|\[object/);
  }
});

test('with no column ticked, one is asked for', async () => {
  const choices = { roles: { layout: 'wide', columns: { values: [] } } };
  expect((await analyse('A,B\n1,2\n3,4', 'order', { choices })).text).toContain('Which columns hold the data?');
});
