import { beforeEach, expect, test } from 'vitest';
import { confidenceColumns } from '../../web/blocks/columns.ts';
import { toCsv, toTabs } from '../../web/blocks/export/delimited.ts';
import { toLatex } from '../../web/blocks/export/latex.ts';
import { bookOf } from '../../web/blocks/export/sheets.ts';
import { asShown } from '../../web/blocks/export/table.ts';
import { toXlsx } from '../../web/blocks/export/workbook.ts';
import { notatedTable } from '../../web/blocks/notation/table.ts';
import { notated, notatedPieces } from '../../web/blocks/notation/text.ts';
import { verbatimOf } from '../../web/state/verbatim.ts';
import { pStatement, pValue, setPrecision } from '../../web/ui/format.ts';
import { analyse, analyses } from '../support/analyse.mjs';
import { mixedTable, signal } from '../support/exhibits.mjs';
import { readXlsx } from '../support/office.mjs';

const [COMMA, APA] = [{ decimalComma: true }, { apa: true }];
const cellsIn = (table, notation) => asShown(notatedTable(table, notation)).rows.map(({ cells }) => cells);

beforeEach(() => setPrecision({ digits: 4 }));

test.each([
  ['From 1,200 of 12,345,678 (9.7%), 3.1e-7.', 'From 1\u00a0200 of 12\u00a0345\u00a0678 (9,7%), 3,1e-7.'],
  ['Down to 0.75, 0.5 and −0.25.', 'Down to 0,75; 0,5 and −0,25.'],
  ['v1.2 on 01.02.2020, typed as 0,205', 'v1.2 on 01.02.2020, typed as 0,205'],
])('with a comma: %s', (text, expected) => expect(notated(text, COMMA)).toBe(expected));

test.each([
  'The probability that the median is from 0.1234 to 0.5678 is between {0}.8472 and {0}.9234.',
  'The probability that the gap is between 0.1234 and 0.5 mg is between {0}.84 and {0}.85.',
  'The median of the next lifetime is between 0.4912 and 0.9912. Kaplan–Meier: {0}.2800.',
  'Cut-off: positive if above 0.2051. Sensitivity: empirical {0}.7778.',
  'Risk ratio: 0.5679. Risk difference: −{0}.2627. Score: 0.0215 × A + 0.0321 × B.',
  'At the level {0}.05, z = 0.8412 in 0.4% of them. Youden index, out of 3: 0.9636.',
])('APA style drops only the marked zeros: %s', (text) => {
  expect(notated(text.replaceAll('{0}', '0'), APA)).toBe(text.replaceAll('{0}', ''));
});

test.each([
  [4, 0.03646, 'p = .036'],
  [4, 0.03654, 'p = .037'],
  [2, 0.2346, 'p = .235'],
  [4, 0.00099, 'p < .001'],
  [4, 3e-17, 'p < .001'],
  [4, 0, 'p < .001'],
  [4, 0.0498, 'p = .0498'],
  [4, 0.9998, 'p > .999'],
])('at %i decimals, %d is %s', (digits, p, expected) => {
  setPrecision({ digits });
  expect(notated(`So ${pStatement(p)}.`, APA)).toBe(`So ${expected}.`);
  const table = { title: '', rows: 1, columns: [{ name: 'p, by Holm', value: () => p, format: pValue }] };
  expect(cellsIn(table, APA)).toEqual([[expected.replace(/^p (= )?/, '')]]);
});

test('a p-value whose digits are not known is never rounded twice', () => {
  expect(notated('p = 0.0365, and Exact p: 0.0371.', APA)).toBe('p = .0365, and Exact p: .037.');
});

test('APA style brackets degrees of freedom and intervals', () => {
  const text = 'χ² = 0.04, 1 df, p = 0.8363. PPV: 95% CI 0.6599 to 0.8977.';
  expect(notated(text, APA)).toBe('χ²(1) = 0.04, p = .836. PPV: 95% CI [.6599, .8977].');
  expect(notated(text, { ...APA, ...COMMA })).toBe('χ²(1) = 0,04, p = ,836. PPV: 95% CI [,6599; ,8977].');
});

test('a name is kept, even over two lines, and says nothing of the figure after it', () => {
  const notation = { ...APA, ...COMMA, verbatim: ['dose = 0.5', 'Pain score'] };
  expect(notatedPieces(['AUC in dose =', '0.5 by Pain score: 0.5000'], notation)).toEqual([
    'AUC in dose =',
    '0.5 by Pain score: ,5000',
  ]);
});

test('a name is found among thousands, at any length, and never inside a longer number', () => {
  const long = '0.5 mg, '.repeat(3000);
  const verbatim = [long, '0.5', ...Array.from({ length: 16_000 }, (_, i) => `dose ${i}.5`)];
  expect(notated(`${long}dose 77.5, dose 77.55, 0.5, 10.5`, { ...COMMA, verbatim })).toBe(
    `${long}dose 77.5, dose 77,55, 0.5, 10,5`,
  );
});

test('the user’s names and the references come through a whole paragraph and its tables', async () => {
  const source = `dose,CRP 2.5 h\n${[1, 2, 3, 4, 5, 6, 7, 8].map((i) => `${i % 2 ? 0.5 : 1.5},${i + 0.25}`).join('\n')}`;
  const roles = { layout: 'long', columns: { values: ['CRP 2.5 h'], group: ['dose'] } };
  const outcome = await analyse(source, 'accuracy', { choices: { roles, unasked: true } });
  const verbatim = verbatimOf(
    { source, choices: {} },
    { table: outcome.table, understanding: outcome },
    outcome.fields,
  );
  const [text, works] = notated(outcome.paragraph, { ...COMMA, verbatim }).split('\n\n');
  expect(new Set(text.match(/(?:dose = |CRP )?\d+\.\d+/g))).toEqual(new Set(['dose = 0.5', 'dose = 1.5', 'CRP 2.5']));
  expect(text).toMatch(/between 0,\d{4} and/);
  expect(works).toBe(outcome.paragraph.split('\n\n')[1]);
  const table = (await outcome.blocks()).find(({ id }) => id === 'two-by-two');
  expect(notatedTable(table, { ...COMMA, verbatim }).columns.map(({ name }) => name)).toContain('dose = 0.5');
});

test('in a table, rates lose their zero, and ratios and cut-offs keep it', async () => {
  const { blocks } = await analyse('A,B\n0.1111,0.3111\n0.2111,0.5111\n0.4111,0.6111\n0.1211,0.1511', 'accuracy');
  const all = await blocks();
  const [accuracy, cutoffs] = ['accuracy', 'cutoffs'].map((name) =>
    cellsIn(
      all.find(({ id }) => id === name),
      APA,
    ),
  );
  expect(accuracy[0][3]).toMatch(/^\.\d{4}$/);
  expect(accuracy.find(([name]) => name.startsWith('Negative likelihood'))[4]).toMatch(/^0\.\d{4}$/);
  expect(cutoffs[0].slice(0, 2)).toEqual(['0.1111', '.8000']);
});

test('a confidence interval is written like the estimate before it', () => {
  const interval = confidenceColumns(() => ({ from: 0.25, to: 0.75 }));
  const after = (name) => cellsIn({ title: '', rows: 1, columns: [{ name, value: () => 0.5 }, ...interval] }, APA)[0];
  expect(after('Rate')).toEqual(['.5000', '.2500', '.7500']);
  expect(after('Rate ratio')).toEqual(['0.5000', '0.2500', '0.7500']);
});

test.each(Object.entries(analyses))('%s: a comma changes every figure’s mark, and no digit', async (id, analysis) => {
  for (const { text, settings } of analysis.examples) {
    const outcome = await analyse(text, id, { settings, choices: { unasked: true } });
    const tables = (await outcome.blocks()).filter(({ kind, rows }) => kind === 'table' && rows < 500);
    const plain = [outcome.text, ...tables.flatMap((table) => cellsIn(table, {}).flat())].join('|');
    const written = [notated(outcome.text, COMMA), ...tables.flatMap((table) => cellsIn(table, COMMA).flat())].join(
      '|',
    );
    expect(written).not.toMatch(/\d\.\d/);
    expect(written.replace(/\D/g, '')).toBe(plain.replace(/\D/g, ''));
  }
});

test('a spreadsheet still gets numbers', async () => {
  const table = notatedTable(mixedTable, COMMA);
  expect((await toTabs(table, signal)).split('\r\n').slice(2, 5)).toEqual([
    'Ratio\tundefined\t1200\t\t',
    'Odds\t∞\t\t\t',
    '"\'=1+1"\t-0,3333\t3\t0,12345\t0,12346',
  ]);
  expect(await (await toCsv(table, signal)).text()).toContain('\r\nRate;3,14159e-7;4;0,25;0,5\r\n');
  expect(await (await toLatex(table, signal)).file.text()).toMatch(/1~200.*\$-\$0,3333/s);

  const columns = [
    { name: 'AUC', value: () => 0.123456 },
    { name: 'p', value: (row) => [0.03646, 1e-9][row], format: pValue },
  ];
  const { answer, method } = await analyse('A,B\n1,3\n2,5\n4,6', 'accuracy');
  const sections = [{ blocks: [{ kind: 'table', title: 'Tests', rows: 2, columns }] }];
  const report = { title: 'T', about: 'A', settings: [], answer, method, sections, notation: { ...APA, ...COMMA } };
  const { rows, formats } = readXlsx(await (await toXlsx(await bookOf(report, signal))).arrayBuffer()).sheets[1];
  expect(rows.slice(-2)).toEqual([
    [0.123456, 0.03646],
    [0.123456, 1e-9],
  ]);
  expect(formats.slice(-2)).toEqual([
    ['.0000', '.000'],
    ['.0000', '[&lt;0.001]&quot;&lt; ,001&quot;;.000'],
  ]);
});
