import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { caveatsOf, plainText } from '../../web/blocks/types.ts';
import { analyse, analyses, blockText } from '../support/analyse.mjs';
import { bounds, futures } from '../support/enumeration.mjs';
import { seeded, times } from '../support/random.mjs';

const ask = (values, settings) =>
  analyse(`A\n${values.join('\n')}`, 'future', {
    settings: { question: 'total', ...settings },
    choices: { rankLimits: true },
  });
const remark = ({ answer }, id) => plainText(answer.remarks.find((each) => each.id === id)?.text ?? '');

// As in sentences.test.mjs, each event is read back out of its words and enumerated. Values count in tenths.

const FAR = 1e6;
const tenths = (text) => Math.round(10 * Number(text.replace('−', '-')));
const sides = {
  above: (x, a) => x > a,
  below: (x, a) => x < a,
  'at least': (x, a) => x >= a,
  'at most': (x, a) => x <= a,
};

function spanOf(words) {
  const [, from, to] = /^(?:(?:from|at least) (\S+))?(?:(?: to|at most) (\S+))?$/.exec(words);
  return [from, to].map((end, i) => (end ? 10 * Number(end.replace('−', '-')) : [-FAR, FAR][i]));
}

/** That the sum `holds`, where each value lies in the span. Only the ends of an interval can matter. */
function enumerated(data, m, [least, most], holds) {
  const all = futures(data, m, (from, to) => [Math.max(from, least), Math.min(to, most)]);
  return bounds([all], (values) => holds(values.reduce((sum, value) => sum + value)));
}

function expectFigures(text, { lower, upper }) {
  const [, low, high = low] = /(?:is|be) (?:between )?([\d.]+)(?: and ([\d.]+))?\.$/.exec(text);
  expect(Math.max(Math.abs(low - lower), Math.abs(high - upper)), text).toBeLessThan(0.0000501);
}

test('the figures of a total or a mean are those of the events as they are worded', async () => {
  const random = seeded(29);
  const said = new Set();
  for (let trial = 0; trial < 80; trial++) {
    const [data, size] = [times(random.whole(2, 5), () => random.whole(1, 7)), random.whole(1, 3)];
    const result = await ask(
      data.map((value) => value / 10),
      {
        m: String(size),
        summary: random.pick(['total', 'mean']),
        side: random.pick(['atMost', 'below', 'above', 'atLeast']),
        total: String(random.whole(1, 7 * size) / 10),
        mean: String(random.whole(1, 7) / 10),
        least: random.pick(['', '0', '-0.3']),
        most: random.pick(['', '0.7', '2']),
        holds: random.pick(['0.3', '0.6']),
      },
    );
    const [, summary, m = 1, side, value] =
      /^The probability that the (?:next value|(total|mean) of the next (\d) values) of A is (\D+) (\S+) is /.exec(
        result.sentence,
      );
    const scale = summary === 'mean' ? Number(m) : 1;
    const within = (span) => enumerated(data, Number(m), span, (sum) => sides[side](sum, scale * tenths(value)));
    const span = spanOf(/taken to be (.+?)\. /.exec(remark(result, 'possible'))?.[1] ?? '');
    expectFigures(result.sentence, within(span));
    if (remark(result, 'possible')) expectFigures(remark(result, 'possible'), within([-FAR, FAR]));
    const best = span.map((end, i) => (Math.abs(end) < FAR ? end : [Math.min, Math.max][i](...data)));
    if (remark(result, 'unlimited')) expectFigures(remark(result, 'unlimited'), within(best));
    if (remark(result, 'range')) {
      const [, level, words] = /at least (\S+), the \w+ is (.+)\.$/.exec(remark(result, 'range'));
      const [from, to] = spanOf(words).map((end) => (Math.abs(end) < FAR ? scale * end : end * FAR));
      const { lower } = enumerated(data, Number(m), span, (sum) => from - 1e-9 <= sum && sum <= to + 1e-9);
      expect(lower, result.text).toBeGreaterThan(level - 1e-12);
    }
    for (const id of result.said) said.add(id);
  }
  expect([...said]).toEqual(expect.arrayContaining(['range', 'possible', 'unlimited', 'unbounded']));
});

test('a value beyond a detection limit may lie anywhere between the limit and the possible value', async () => {
  const settings = { m: '2', total: '13', least: '0', most: '30' };
  const withEnds = async (low, high) => (await ask([low, low, 6, 8, 9, high], settings)).answer.of;
  const result = await ask(['<5', '<5', 6, 8, 9, '>20'], settings);
  expect(result.said).toContain('beyondLimit');
  expect(result.answer.of.lower).toBeCloseTo((await withEnds(5, 30)).lower, 12);
  expect(result.answer.of.upper).toBeCloseTo((await withEnds(0, 20)).upper, 12);
});

test('possible values must hold the data', async () => {
  expect((await ask([2, 4, 7], { least: '3' })).fault).toMatch(/^Least possible: The data go down to 2,/);
  expect((await ask([2, 4, '>20'], { most: '10' })).fault).toMatch(/^Greatest possible: The data go up to 20,/);
});

test('zero is offered as the least value only where the data allow it', async () => {
  const offer = async (data) => (await ask(data, {})).answer.remarks.find(({ id }) => id === 'unlimited').action;
  expect((await offer([0, 4, 7])).options).toEqual({ least: '0' });
  expect(await offer([-1, 4, 7])).toBeUndefined();
});

test.each([
  ['rounded outward', 60, '5', /between 0\.\d{4} and 0\.\d{4}\.$/],
  ['sampled orderings', 900, '60', /between 0\.\d{3} and 0\.\d{3}\.$/],
])('an answer that is not exact says “%s” wherever its figures go', async (words, n, m, digits) => {
  const result = await ask(seeded(n).normals(n, 5), { m, least: '0' });
  expect(result.sentence).toMatch(digits);
  expect(result.paragraph).toContain(words);
  for (const block of await result.blocks()) expect(caveatsOf(block).join(' '), block.title).toContain(words);
});

test.each([[[3]], [[0, 0, 0]], [['<5', '<5', 7]], [['<5', '<5']], [[1e-9, 3e-9]], [[1e15 + 1, 1e15 + 3]]])(
  '%j gives every tab',
  async (data) => {
    const result = await ask(data, { summary: 'mean', least: '0' });
    const blocks = await result.blocks();
    expect(blocks).toHaveLength(5);
    expect([result.text, ...blocks.map(blockText)].join(' ')).not.toMatch(/NaN|undefined|Infinity/);
  },
);

test('the manual quotes the example of the claims', async () => {
  const { text, settings } = analyses.future.examples.find((each) => each.settings.question === 'total');
  const manual = readFileSync(new URL('../../docs/using/future.md', import.meta.url), 'utf8');
  const [, ...quotes] = manual.match(/(?<=^> ).+/gm);
  expect(quotes).toHaveLength(2);
  for (const quote of quotes) expect((await analyse(text, 'future', { settings })).text).toContain(quote);
});
