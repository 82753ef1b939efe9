import { describe, expect, test } from 'vitest';
import { citedIn, forPaper } from '../../web/blocks/export/paragraph.ts';
import { analyse, analyses, blockText, cellsOf, npi, reopen } from '../support/analyse.mjs';
import { times } from '../support/random.mjs';

// Each remark of Diagnostic accuracy and Reproducibility, on data where it holds and on data where it does not.

const table = (text) => text.replaceAll('|', '\n');
const accuracy = (text, settings, choices) => analyse(table(text), 'accuracy', { settings, choices });
const repeat = (text, settings, choices) => analyse(table(text), 'reproducibility', { settings, choices });
const blockOf = async (result, id, kind = 'table') =>
  (await result.blocks()).find((block) => block.id === id && block.kind === kind);

const examples = ['accuracy', 'reproducibility'].flatMap((analysis) =>
  analyses[analysis].examples.map(({ title, text, settings }) => [title, analysis, text, settings]),
);
const exampleOf = (start) => examples.find(([title]) => title.startsWith(start))[2];
const [BLOOD, MARKERS, YES_NO] = ['A blood', 'Two markers', 'A yes/no'].map(exampleOf);

test.each(examples)('%s shows two lines of small print at most', async (_, analysis, text, settings) => {
  const { answer } = await analyse(text, analysis, { settings });
  expect(answer.remarks.filter(({ tone }) => tone !== 'standing').length).toBeLessThanOrEqual(2);
});

test.each([
  ...examples,
  ['a prevalence and a partial AUC', 'accuracy', BLOOD, { prevalence: '10%', maxFpf: '0.2' }],
  ...['future', 'compare', 'combine'].map((question) => [question, 'accuracy', MARKERS, { question }]),
  ['pairs', 'reproducibility', table(',After yes,After no|Before yes,30,12|Before no,2,26')],
])('%s: the paragraph lists exactly the works that it cites', async (_, analysis, text, settings) => {
  const { answer, method } = await analyse(text, analysis, { settings });
  const citations = forPaper(answer, method).matchAll(
    /([A-Z][A-Za-z-]+)(?:’s| et al\.| and Bin Himd)?(?:, | \()(\d{4})\b/g,
  );
  const listed = citedIn(answer, method).map((work) => `${work.split(',')[0]} ${/\((\d{4})\)/.exec(work)[1]}`);
  expect(new Set([...citations].map(([, author, year]) => `${author} ${year}`))).toEqual(new Set(listed));
});

test('the direction has a switch in the answer only where the data go against it', async () => {
  const switches = async (settings) =>
    (await accuracy(BLOOD, settings)).answer.remarks.flatMap(({ action }) => action?.label ?? []);
  expect(await switches()).toEqual([]);
  expect(await switches({ positive: 'Healthy' })).toEqual(['Switch to lower']);
});

describe('the highest marker', () => {
  const roles = { layout: 'long', columns: { group: ['status'], values: ['A', 'B', 'C'] } };
  const panel = (b) =>
    ['status,A,B,C', ...times(12, (i) => `${i < 6 ? 'Healthy' : 'Disease'},${i},${b(i)},${(i * 5) % 12}`)].join('|');
  const [TIED, APART] = [panel((i) => 2 * i), panel((i) => (i + 3) % 12)];

  test('is said to tie where it does', async () => {
    const result = await accuracy(TIED, {}, { roles });
    for (const text of [result.text, blockText(await blockOf(result, 'ranking', 'note'))])
      expect(text).toContain('A ties with B for the highest lower AUC of the 3 markers');
    expect(cellsOf(await blockOf(result, 'markers')).map(([rank]) => rank)).toEqual(['1', '1', '3']);
    expect((await accuracy(APART, {}, { roles })).text).toContain('A has the highest lower AUC of the 3 markers');
  });

  test('is never a runner-up', async () => {
    const { text, said } = await accuracy(APART, { marker: 'C', markerPicked: 'C' }, { roles });
    expect(text).not.toContain('highest lower');
    expect(said).toContain('chosenHere');
  });
});

describe('a count of 0', () => {
  const counts = (cells) => `TP,FN,FP,TN|${cells}`;

  test('gets a warning where DeLong’s interval is a point', async () => {
    const perfect = await accuracy(counts('10,0,0,10'));
    expect(perfect.said).toContain('zeroStandardError');
    expect(blockText(await blockOf(perfect, 'roc', 'figure'))).toContain('standard error is 0');
    expect((await accuracy(counts('10,1,0,10'))).said).not.toContain('zeroStandardError');
  });

  test('marks every interval that ½ went into, and the footnote gives the one printed', async () => {
    const marked = async (result) => cellsOf(await blockOf(result, 'accuracy')).filter(([name]) => name.endsWith('†'));
    const [plain, stated] = await Promise.all(
      [{}, { prevalence: '10%' }].map((settings) => accuracy(counts('8,2,0,10'), settings)),
    );
    const [ratio] = await marked(plain);
    const error = Math.sqrt(1 / 8.5 - 1 / 11 + 1 / 0.5 - 1 / 11);
    expect([ratio[0], ...ratio.slice(-2)]).toEqual([
      'Positive likelihood ratio †',
      (17 / Math.exp(1.959964 * error)).toFixed(4),
      '∞',
    ]);
    expect(blockText(await blockOf(plain, 'accuracy'))).toContain('to ∞ if its denominator is');
    expect(plain.text).not.toContain('†');
    expect((await marked(stated)).map(([name]) => name)).toEqual([
      'Positive predictive value †',
      'Positive likelihood ratio †',
      'Diagnostic odds ratio †',
    ]);
    expect(stated.text).toMatch(/PPV at 10% †.*NPV at 10%:.*† A count is 0/);
    expect((await accuracy(counts('8,2,1,10'), { prevalence: '10%' })).text).not.toContain('†');
  });
});

describe('a split', () => {
  // Site B reads 100 higher, and each site alone separates the groups.
  const sites = (groups) =>
    [
      'site,status,level',
      ...['A', 'B'].flatMap((site, s) =>
        groups.flatMap((group, g) => times(4, (i) => `${site},${group},${100 * s + 10 * g + i + 0.5}`)),
      ),
    ].join('|');
  const split = { split: 'site', roles: { layout: 'long', columns: { group: ['status'], values: ['level'] } } };
  const TWO = sites(['Healthy', 'Disease']);

  test('has each subgroup’s own cut-off beside the common one, marked as chosen', async () => {
    const own = await blockOf(await accuracy(TWO, { rule: 'typed', cutoff: '50' }, split), 'cutoff-by-subgroup');
    expect(cellsOf(own)).toEqual([
      ['site = A', '0 of 4', '4 of 4', 'positive if above 3.5', '4 of 4', '4 of 4'],
      ['site = B', '4 of 4', '0 of 4', 'positive if above 103.5', '4 of 4', '4 of 4'],
    ]);
    expect(blockText(own)).toContain('chosen on that subgroup’s data');
    const three = await accuracy(sites(['mild', 'moderate', 'severe']), {}, split);
    expect(cellsOf(await blockOf(three, 'cutoff-by-subgroup'))[1].join()).toMatch(/103\.5.*113\.5/);
  });

  test('in Reproducibility says that each row has its own conclusion', async () => {
    const { note } = await blockOf(await repeat(TWO, { test: 'rankSum' }, split), 'subgroups');
    expect(note).toContain('that row’s conclusion');
  });
});

test('a repeat that cannot be significant says what was held fixed', async () => {
  const pairs = (differing) => `,After yes,After no|Before yes,100,0|Before no,${differing},95`;
  expect((await repeat(pairs(5))).text).toMatch(
    /held to 5 pairs that differ, too few.*A real repeat of the whole study can have more/,
  );
  expect((await repeat(pairs(6))).said).not.toContain('cannotReject');
  expect((await repeat('A: 1, 2, 3|B: 4, 5, 6')).text).not.toContain('can have more');
});

test('the curve is said to dip only where the conclusion changes', async () => {
  const noteOf = async (counts) =>
    (await blockOf(await repeat(`Successes,Trials|${counts}`), 'by-count', 'figure')).note;
  expect(await noteOf('15,20')).toBe('It is lowest where the conclusion changes.');
  expect(await noteOf('3,4')).toBe('The conclusion is the same at every count.');
});

describe('the confidence level', () => {
  const at = (source, confidence, more) =>
    reopen({ source, analysis: 'accuracy', reading: {}, choices: {}, roles: {}, settings: {}, confidence, ...more });
  const bySex = MARKERS.split('\n')
    .map((line, i) => `${line}\t${i ? 'FM'[i % 2] : 'sex'}`)
    .join('\n');

  test.each([
    ['numbers in subgroups', bySex, { choices: { split: 'sex' } }],
    ['categories', exampleOf('Gallium')],
    ['yes or no', YES_NO],
  ])('moves every interval and label: %s', async (_, source, more) => {
    async function read(level) {
      const result = await at(source, level, more);
      const blocks = await result.blocks();
      const columns = blocks.flatMap((block) => block.columns ?? []);
      const words = [
        result.paragraph,
        ...blocks.flatMap(({ chart }) => chart?.keyFigures ?? []),
        ...columns.flatMap(({ name, group }) => [name, group]),
      ];
      return {
        words: words.join(' '),
        starts: columns.filter(({ name }) => /from$/i.test(name)).map(({ value }) => value(0)),
      };
    }
    const [usual, lower] = [await read(0.95), await read(0.8)];
    expect(usual.words).toContain('95% CI');
    expect(lower.words).not.toContain('95%');
    expect(lower.starts.length).toBeGreaterThan(0);
    for (const [i, start] of lower.starts.entries()) expect(start).toBeGreaterThan(usual.starts[i]);
  });

  test('gives DeLong’s intervals their normal quantile', () => {
    const [a, b] = [
      { negative: [1, 4, 6, 3], positive: [2, 5, 7, 3.5] },
      { negative: [2, 1, 7, 5], positive: [6, 3, 4, 8] },
    ];
    for (const [level, z] of [
      [undefined, 1.959963984540054],
      [0.8, 1.2815515655446004],
    ])
      for (const { estimate, standardError, from } of [
        npi.roc({ ...a, level }).delong,
        npi.rocOrdinal({ negative: [5, 3, 2], positive: [2, 3, 5], level }).delong,
        npi.pairedDelong({ markers: [a, b], level }).pairs[0].difference,
      ])
        expect(from).toBeCloseTo(estimate - z * standardError, 13);
    expect(() => npi.roc({ ...a, level: 95 })).toThrow('confidence level');
  });
});
