import { expect, test, vi } from 'vitest';
import { readTable } from '../../wasm/src/table/index.ts';
import { manuscriptOf } from '../../web/blocks/export/manuscript.ts';
import { TEXT_WIDTH } from '../../web/blocks/export/officePage.ts';
import { bookOf, numberFormat } from '../../web/blocks/export/sheets.ts';
import { toDocx } from '../../web/blocks/export/word.ts';
import { toXlsx } from '../../web/blocks/export/workbook.ts';
import { references } from '../../web/blocks/references.ts';
import { analyse, analyses } from '../support/analyse.mjs';
import { mixedTable, numbersTable, signal } from '../support/exhibits.mjs';
import { readDocx, readXlsx } from '../support/office.mjs';

// Word is given the source of each formula.
vi.hoisted(() => Object.assign(globalThis, { tex: String.raw }));

const reportOf = (blocks, rest) => ({
  title: 'An analysis',
  about: 'A question.',
  settings: [['Source', 'study.csv']],
  answer: {
    sentence: ['It is ', { strong: '0.5' }, '.'],
    remarks: [
      { id: 'care', text: 'Take care.', tone: 'caution' },
      { id: 'ties', text: 'Ties count.' },
    ],
    basis: ['From A.'],
  },
  method: {
    summary: 'By NPI.',
    event: 'E.',
    formulas: [],
    notation: 'N.',
    ties: 'T.',
    cites: ['hill'],
    furtherReading: [],
  },
  sections: [{ name: 'Summary', blocks }],
  ...rest,
});

const pictureOf = async ({ title }) => ({ png: new Blob([title]), aspect: 0.5, title, alt: `Of ${title}` });
const word = async (report) => readDocx(await (await toDocx(await manuscriptOf(report, pictureOf))).arrayBuffer());
const excelFile = async (report, rowsOfASheet) => toXlsx(await bookOf(report, signal, rowsOfASheet));
const excel = async (...args) => readXlsx(await (await excelFile(...args)).arrayBuffer());

test('the document has the answer, numbered exhibits, methods, settings and references', async () => {
  const figure = (title) => ({ kind: 'figure', chart: {}, title, note: 'It rises.', hint: 'Drag a cut-off.' });
  const { styled, tables, alts } = await word(reportOf([figure('Curve'), mixedTable, figure('Fig. 7: mine')]));
  expect(styled('Heading1')).toEqual(['Answer', 'Summary', 'Methods', 'Data and settings', 'References']);
  expect(styled('BodyText').slice(1, 3)).toEqual(['It is 0.5.', 'Ties count. From A.']);
  expect(styled('BodyText')[3]).toMatch(/^By NPI\. E\. .*exchangeable.* T\. Computed with NPI Calculator/);
  expect(styled('Caution')).toEqual(['Take care.']);
  expect(styled('Caption')).toEqual(['Figure 1. Curve. It rises.', 'Table 1. Accuracy.', 'Fig. 7: mine. It rises.']);
  expect(styled('TableNote')).toEqual(['A note. A caveat.']);
  expect(styled('Bibliography')).toEqual([references.hill]);
  expect(alts).toEqual(['Of Curve', 'Of Fig. 7: mine']);
  expect(tables.map(({ headerRows }) => headerRows)).toEqual([2, 0]);
  expect(tables.flatMap(({ rows }) => rows)).toEqual([
    ['', 'Observed', ''],
    ['Measure', 'Value', 'Count', 'Pair'],
    ['Ratio', 'undefined', '1,200', ''],
    ['Odds', '∞', '', ''],
    ['=1+1', '−0.3333', '3', '0.12345\n0.12346'],
    ['Rate', '3.1e-7', '4', '0.2500\n0.5000'],
    ['Source', 'study.csv'],
  ]);
});

test('the document says which rows and columns it leaves to the workbook', async () => {
  const { styled, tables } = await word(reportOf([numbersTable(5000, 100)]));
  const columns = new Set(tables.slice(0, -1).flatMap(({ rows }) => rows[0])).size;
  expect(styled('TableNote')).toEqual([
    `Only the first ${columns} of 100 columns are shown. 20 of the 5,000 rows are shown, at even steps from the first to the last.`,
  ]);
  expect(styled('Caption')[0]).toBe('Table 1. Numbers (excerpt; the whole table is in the workbook “Excel tables”).');
});

test('a sheet has numbers with every digit, in the format shown, under its title and notes', async () => {
  const { sheets } = await excel(reportOf([mixedTable]));
  expect(sheets[0].rows.flat().join('|')).toMatch(/It is 0\.5\. Take care\..*study\.csv.*Sheet “Accuracy”/);
  const { rows, formats } = sheets[1];
  expect(rows.map((row) => row.filter((cell) => cell !== null))).toEqual([
    ['Accuracy'],
    ['A note.'],
    ['A caveat.'],
    [],
    ['Observed', 'Pair'],
    ['Measure', 'Value', 'Count', 'Lower', 'Upper'],
    ['Ratio', 'undefined', 1200],
    ['Odds', '∞'],
    ['=1+1', -1 / 3, 3, 0.123451, 0.123459],
    ['Rate', 3.14159e-7, 4, 0.25, 0.5],
  ]);
  expect(formats.slice(-2)).toEqual([
    ['@', '0.0000', '0', '0.00000', '0.00000'],
    ['@', '0.0E+00', '0', '0.0000', '0.0000'],
  ]);
});

test.each([
  [1200, '1,200', '#,##0'],
  [0.8548, '85.5%', '0.0%'],
  [0, '0', '0'],
  [1e21, '1e+21', '0E+00'],
  [1, 'yes', undefined],
  [0, '< 1e-300', undefined],
  [0, '1.2e-400', undefined],
  [2, '10', undefined],
])('%d shown as %s has the format %s', (value, text, format) => expect(numberFormat(value, text)).toBe(format));

test('a table longer than a sheet goes on in the next, and loses no row', async () => {
  const table = { ...numbersTable(9000, 3), marked: (row) => row === 4000 };
  table.columns.splice(1, 0, { name: 'Label', value: (row) => (row % 2 ? null : '=A1 & <b> _x0041_') });
  const [, ...sheets] = (await excel(reportOf([table]), 6000)).sheets;
  expect(sheets.map(({ name, rows }) => [name, rows[1][0].split('.')[0]])).toEqual([
    ['Numbers', 'Rows 1 to 6,000 of 9,000'],
    ['Numbers (2)', 'Rows 6,001 to 9,000 of 9,000'],
  ]);
  expect(sheets.flatMap(({ rows }) => rows.slice(4))).toEqual(
    Array.from({ length: 9000 }, (_, row) => table.columns.map(({ value }) => value(row))),
  );
  expect(sheets[0].formats[4 + 4000]).toEqual(['#,##0', '@', '0.0000', '0.0000']);
  const read = await readTable(await excelFile(reportOf([table]), 6000), { sheet: 'Numbers (2)' });
  expect(read.columns[0].values.at(-1)).toBe(9000);
});

test('users’ text stays text, and names of sheets are valid and unique', async () => {
  const labels = [
    '=SUM(A1)',
    '</w:t><x>&amp;',
    'constructor',
    '__proto__',
    '_x0041_',
    'a\0\x1b\ud800\uffffb',
    '007',
    ' ',
  ];
  const titles = [
    'a/b:[c]?*\\&"<',
    "'quoted'",
    'history',
    'REPORT',
    '',
    `${'x'.repeat(29)}😀 1`,
    `${'X'.repeat(29)}😀 2`,
  ];
  const columns = [{ name: labels[1], group: labels[2], value: (row) => labels[row] }];
  const report = reportOf(
    titles.map((title) => ({ kind: 'table', title, rows: labels.length, columns, caveats: { odd: labels[5] } })),
    { settings: [[labels[0], labels[5]]] },
  );
  const [document, book] = [await word(report), await excel(report)];
  const expected = labels.with(5, 'a b').slice(0, -1);
  expect(document.tables[0].rows.slice(2, -1).flat()).toEqual(expected);
  expect(book.sheets[1].rows.slice(5).flat()).toEqual(expected);
  expect(book.sheets.map(({ name }) => name)).toEqual([
    'Report',
    'a b c &"<',
    'quoted',
    'history (2)',
    'REPORT (2)',
    'Table',
    `${'x'.repeat(29)}…`,
    `${'X'.repeat(26)}… (2)`,
  ]);
  for (const xml of [document, book].flatMap((file) => Object.values(file.xml)))
    expect(xml).not.toMatch(/<f>|<x>|&"|(?![\r\n\t])[\p{Cc}\ufffd\uffff]/u);
});

test.each(Object.entries(analyses))('%s: every example has all its tables and formulas', async (id, analysis) => {
  for (const { text, settings } of analysis.examples) {
    const { answer, blocks, method } = await analyse(text, id, { settings, choices: { unasked: true } });

    const all = await blocks();
    const tables = all.filter(({ kind }) => kind === 'table');
    const report = reportOf(all, { answer, method });
    const [document, book] = [await word(report), await excel(report)];
    expect(document.equations).toBe(method.formulas.join('\\qquad ').split(/\\qquad (?!\()/).length);
    expect(document.styled('Caption').filter((caption) => /^Table \d+\./.test(caption))).toHaveLength(tables.length);
    expect(Math.max(...document.tables.map(({ width }) => width))).toBeLessThan(TEXT_WIDTH + 1e-6);
    expect(document.styled('KeyFigure')).toEqual(
      expect.arrayContaining((answer.facts ?? []).map(({ label, value }) => `${label}: ${value}.`)),
    );
    expect(document.text).not.toMatch(/NaN|\[object|\bDrag\b/);
    for (const [i, table] of tables.entries()) {
      const numbers = book.sheets[i + 1].rows.at(-1).filter((cell) => typeof cell === 'number');
      const last = table.columns.flatMap(({ value }) => value(table.rows - 1) ?? []);
      expect(book.sheets[i + 1].rows[0][0]).toBe(table.title);
      expect(last.flatMap((value) => (value.lower === undefined ? value : [value.lower, value.upper]))).toEqual(
        expect.arrayContaining(numbers),
      );
    }
  }
});
