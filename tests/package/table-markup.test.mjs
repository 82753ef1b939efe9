import { readTable } from 'npi-calculator/table';
import { describe, expect, test } from 'vitest';
import { readGrid } from '../../wasm/src/table/read.ts';
import { file, noticeIds, read } from '../support/table.mjs';

const rows = '<tr><th>group</th><th>x</th></tr><tr><td>a</td><td>1.5</td></tr><tr><td>b</td><td>2</td></tr>';
const table = `<table>${rows}</table>`;
const clean = { group: ['a', 'b'], x: [1.5, 2] };
const cellIn = async (cell) => (await read(`<table><tr><th>x<th>n<tr>${cell}<td>1</table>`, { header: true })).x[0];

describe('an HTML table', () => {
  test.each([
    ['alone', table],
    ['after a byte-order mark and blank lines', `\ufeff\r\n\r\n ${table}`],
    ['in capitals', `<HTML><BODY>${table.replace(/<[^>]*>/g, (tag) => tag.toUpperCase())}</BODY></HTML>`],
    ['in a page', `<!doctype html><!-- <table> --><title>a</title><script>'<table><td>9'</script><h1>Lab</h1>${table}`],
    ['in XHTML', `<?xml version="1.0"?>\n<html xmlns="http://www.w3.org/1999/xhtml"><script/>${table}</html>`],
    ['after a long style sheet', `<style>${'td { color: red }\n'.repeat(20_000)}</style>${table}<p>End`],
    ['after plain words', `Results, 4 March<br>\n< div >${table}</div>`],
    ['from its rows alone', rows],
    ['in a grid of ASP.NET', `<div>\n\t${table}\n</div>`],
    ['without closing tags', table.replace(/<\/t[rdh]>/g, '')],
    ['within a table for layout', `<table><tr><td>Home</td><td>${table}</td></tr></table>`],
    ['after a smaller one', `<table><tr><td>Run<td>7<tr><td>Lot<td>12</table>${table}`],
  ])('is read %s', async (_, html) => {
    for (const input of [html, Buffer.from(html), Buffer.from(html, 'utf16le')])
      expect(await read(input)).toEqual(clean);
  });

  test('is read as LibreOffice writes it, with its merged cells', async () => {
    const { columns, format } = await readTable(file('study-html.xls'));
    expect(format).toMatchObject({ file: 'html', sheet: 'Table 2', sheets: ['Table 1', 'Table 2'] });
    expect(columns.slice(0, 4)).toEqual([
      { name: 'Arm', values: ['対照', '対照', 'Treated', 'Treated'] },
      { name: 'Day 7', description: 'Größe', values: [1.5, 2.25, -3, 7] },
      { name: 'Day 14', description: 'Größe', values: [1.5, null, 4, 9] },
      { name: 'Seen', values: ['29.2.2024', '1.3.2024', '2.3.2024', '3.3.2024'] },
    ]);
  });

  test.each([
    ['<td>&lt;0.01', '<0.01'],
    ['<td><0.01', '<0.01'],
    ['<td>&nbsp;', null],
    ['<td> <b>&micro;g</b>\n  &#47; l', 'µg / l'],
    ['<td>a<br>b', 'a\nb'],
    ['<td>10<sup>3</sup>', '10^3'],
    ['<td>m<sup>2</sup>', 'm2'],
    ['<td title="a>b"><img src=x onerror=alert(1)><style>b{}</style>c', 'c'],
    ['<td x:num="1234.5678">1,235', 1234.5678],
    ['<td x:num="0.12345">12%', 0.12345],
    ['<td x:num>7', 7],
    ['<td x:num="44259">20210304', 20_210_304],
  ])('has %j for %j', async (cell, value) => expect(await cellIn(cell)).toBe(value));

  test('has no cell that spans rows beyond its group', async () => {
    const html =
      '<table><thead><tr><th rowspan=5>g<th>x<tbody><tr><td rowspan=0>a<td>1<tr><td>2<tbody><tr><td>b<td>3</table>';
    expect(await read(html)).toEqual({ g: ['a', 'a', 'b'], x: [1, 2, 3] });
  });

  test('tells of hidden rows, of other text and of a missing end', async () => {
    const html = `<p>Lab<table>${rows}<tr style="display: none"><td>c<td>3`;
    expect(await noticeIds(html)).toEqual(['unclosedTable', 'outsideTable', 'hiddenRows']);
    expect(await read(html, { hiddenRows: false })).toEqual(clean);
    expect(await noticeIds(table)).toEqual([]);
  });

  test('has the encoding that it declares, unless it is sound UTF-8', async () => {
    const html = (letter) => `<meta charset="iso-8859-2"><table><tr><td>${letter}<tr><td>1</table>`;
    for (const bytes of [Buffer.from(html('\xb1'), 'latin1'), Buffer.from(html('ą'))])
      expect(await read(bytes)).toEqual({ ą: [1] });
  });
});

test.each([
  '<img src=x onerror=alert(1)>,x\n<b>a</b>,1\n',
  '<b>low</b>\n<b>low</b>\n<b>high</b>',
  '<table>,x\na,1\n',
  '<title>,<body>\n1,2\n',
  'id,"<table><tr><td>Rate it</td></tr></table>"\n1,2\n',
  'id\tform\n1\t<table><tr><td>Rate it</td></tr></table>',
  '<0.01\n2\n3',
  '[0,5];[5,10]\n1;2',
  '{a};{b}\n1;2',
])('%j is plain text', async (text) => expect((await readTable(Buffer.from(text))).format.file).toBeUndefined());

test('a long table under intervals is not taken for JSON', async () =>
  expect(Object.keys(await read(`[0 to 5],[5 to 9]\n${'1.5,2.5\n'.repeat(30_000)}`))).toEqual([
    '[0 to 5]',
    '[5 to 9]',
  ]));

test.each(['study-html.xls', 'study.xml', 'study.fods'])('%s has cells to mark and to turn', async (name) => {
  const { rows: cells, format } = await readGrid(file(name));
  expect(cells.at(1).slice(1, 3)).toEqual(['Day 7', 'Day 14']);
  const options = { sheet: format.sheet, range: 'B2:C3' };
  expect(await read(file(name), options)).toEqual({ 'Day 7': [1.5], 'Day 14': [1.5] });
  expect(Object.values(await read(file(name), { ...options, transposed: true, header: false }))).toEqual([
    ['Day 7', 'Day 14'],
    [1.5, 1.5],
  ]);
});
