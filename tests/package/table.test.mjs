import { strToU8, zipSync } from 'fflate';
import { readTable, tableLimits } from 'npi-calculator/table';
import { describe, expect, test } from 'vitest';
import { times } from '../support/random.mjs';
import { notices, read, refusal } from '../support/table.mjs';
import { columnName, rawWorkbook, workbook } from '../support/workbook.mjs';

const clean = { marker: [1.5, -2.25, 10], group: ['a', 'b', 'a'] };
const csv = 'marker,group\n1.5,a\n-2.25,b\n10,a\n';
const utf16 = (text) => Buffer.from(text, 'utf16le');

describe('forms of one table', () => {
  test.each(
    Object.entries({
      comma: csv,
      spreadsheet: csv.replaceAll(',', '\t').replaceAll('\n', '\r\n'),
      'CR line ends': csv.replaceAll('\n', '\r'),
      semicolon: 'marker;group\n1,5;a\n-2,25;b\n10;a',
      bar: csv.replaceAll(',', '|'),
      'comma and space': 'marker, group\n1.5, "a"\n-2.25, "b"\n10, "a"',
      PDF: 'Table 2. Results of the study\nmarker group\n1.5 a\n−2.25 b\n10 a\nValues are in mg per litre of serum.',
      'spaces with a decimal comma': 'marker group\n1,5 a\n-2,25 b\n10 a',
      Markdown: '| **marker** | group |\n|---:|:--|\n| 1.5 | a |\n| -2.25 | b |\n| 10 | a |',
      'R console': '> d\n  marker group\n1   1.50     a\n2  -2.25     b\n3  10.00     a',
      'R console, a subset': '   marker group\n4    1.50     a\n9   -2.25     b\n12  10.00     a',
      tibble: '# A tibble: 3 × 2\n  marker group\n   <dbl> <chr>\n1   1.5  a    \n2  -2.25 b    \n3  10    a    ',
      'write.csv': '"","marker","group"\n"1",1.5,"a"\n"2",-2.25,"b"\n"3",10,"a"',
      'write.table': '"marker" "group"\n"1" 1.5 "a"\n"2" -2.25 "b"\n"3" 10 "a"',
      'quoted decimal commas': 'marker,group\n"1,5",a\n"-2,25",b\n10,a',
      'a code fence': `\`\`\`csv\n${csv}\`\`\``,
      'sep= line': `sep=;\n${csv.replaceAll(',', ';')}`,
      'trailing separators': csv.replaceAll('\n', ',\n'),
      'trailing separators below the header': 'marker,group\n1.5,a,\n-2.25,b,\n10,a,',
      'title and notes': `Study 7, wave 2\n\n${csv}\nNote: units are mg/l, as measured\nSource: the lab`,
      'padded title': `Study 7,\n,\n${csv},\nEnd of report,`,
      'lines of metadata': `Study,7\nExported,2024\n\n${csv}`,
      comments: `# made on Monday; by the lab\n# checked; twice\n${csv}# end`,
      'empty rows and columns': '\n,marker,,group\n,1.5,,a\n,,,\n\n,-2.25,,b\n,10,,a\n\n',
      'UTF-8': Buffer.from(csv),
      'UTF-8 with a BOM': Buffer.from(`\ufeff${csv}`),
      'UTF-16': utf16(`\ufeff${csv}`),
      'UTF-16, big-endian': utf16(`\ufeff${csv}`).swap16(),
      'UTF-16 without a BOM': utf16(csv),
      Blob: new Blob([csv]),
    }),
  )('%s', async (_, input) => expect(await read(input)).toEqual(clean));
});

test.each([
  ['1,234.5', 1234.5],
  ['1.234,5', 1234.5],
  ['1 234,5', 1234.5],
  ["1'234.5", 1234.5],
  ['1\u00a0234,5', 1234.5],
  ['1\u202f234', 1234],
  ['1,234,567', 1234567],
  ['0,123', 0.123],
  ['1e-3', 0.001],
  ['1,5E+2', 150],
  ['−4', -4],
  ['+4', 4],
  ['－１．５', -1.5],
  ['\u00a04\u00a0', 4],
  ['12%', 0.12],
  ['0.7 %', 0.007],
  ['Inf', Infinity],
  ['-Inf', -Infinity],
  ['1e999', '1e999'],
  ['0x10', '0x10'],
  ...['', 'NA', 'N/A', 'NaN', '.', '-', '#N/A'].map((word) => [word, null]),
])('the cell %j is %j', async (text, value) => {
  expect((await read(`x\tg\n${text}\ta\n7\tb\n8\tb`)).x).toEqual([value, 7, 8]);
});

test.each([
  ['no header', '1.5\t3\n2\t5', { 'Column 1': [1.5, 2], 'Column 2': [3, 5] }],
  ['no header, with labels', '1.5,a\n2,b', { 'Column 1': [1.5, 2], 'Column 2': ['a', 'b'] }],
  ['no header, labels alone', 'A,yes\nB,no\nB,yes', { 'Column 1': ['A', 'B', 'B'], 'Column 2': ['yes', 'no', 'yes'] }],
  ['doses as names', '10\t20\n1.5\t2.5\n3.1\t4.2', { 10: [1.5, 3.1], 20: [2.5, 4.2] }],
  ['years as names', '2019\t2020\n15\t25\n31\t42', { 2019: [15, 31], 2020: [25, 42] }],
  ['ratings as names', 'group,1,2\nA,5,3\nB,2,9', { group: ['A', 'B'], 1: [5, 2], 2: [3, 9] }],
  ['a name and a number as names', 'Control,10\n1,2\n3,4', { Control: [1, 3], 10: [2, 4] }],
  ['duplicate names', 'x,x\n1,2\n3,4', { x: [1, 3], 'x (2)': [2, 4] }],
  ['a header that starts with #', '#,x\n7,2\n9,4', { '#': [7, 9], x: [2, 4] }],
  [
    'ragged columns',
    'A\tB\n1,5\t3\n2,5\n4,5\n5,5\n6,5',
    { A: [1.5, 2.5, 4.5, 5.5, 6.5], B: [3, null, null, null, null] },
  ],
  ['ragged and aligned', 'A     B\n1.2   3.4\n      3.5', { A: [1.2, null], B: [3.4, 3.5] }],
  [
    'names with spaces',
    'Low dose   High dose\n1.2   3.4\n1.3   3.5',
    { 'Low dose': [1.2, 1.3], 'High dose': [3.4, 3.5] },
  ],
  ['labels with spaces', 'group x\nvery ill 1.5\nwell 2', { group: ['very ill', 'well'], x: [1.5, 2] }],
  ['one column of labels', 'rating\nvery good\ngood\nvery poor', { rating: ['very good', 'good', 'very poor'] }],
  ['one column under a name', 'Serum level\n1,5\n2,7', { 'Serum level': [1.5, 2.7] }],
  ['one column with a title', 'Results of the study\nx\n1\n2', { x: [1, 2] }],
  ['whole numbers under two names', 'A,B\n1,234\n2,345', { A: [1, 2], B: [234, 345] }],
  ['a quoted name with a comma', 'A,"B (1=no, 2=yes)"\n3,2\n5,1', { A: [3, 5], 'B (1=no, 2=yes)': [2, 1] }],
  ['one quoted name with a comma', '"Weight, kg"\n3,2\n5,1', { 'Weight, kg': [3.2, 5.1] }],
  ['a line per group', 'A: 1, 2, 3\nB 2: 4.5, 6', { A: [1, 2, 3], 'B 2': [4.5, 6, null] }],
  ['a line per group, decimal commas', 'A: 1,5; 2\nB: 4,5', { A: [1.5, 2], B: [4.5, null] }],
  ['an R list', '$a\n[1] 1 2\n[3] 3\n\n$b\n[1] 4.5', { a: [1, 2, 3], b: [4.5, null, null] }],
  ['plus and minus as labels', 'x,test\n1,+\n2,-', { x: [1, 2], test: ['+', '-'] }],
  ['words in any script', 'x,群\n1,Больной\n2,健康', { x: [1, 2], 群: ['Больной', '健康'] }],
  ['quoted cells', 'x,g\n1,"a, ""b"""\n2,"c\nd"', { x: [1, 2], g: ['a, "b"', 'c\nd'] }],
  ['a first row without its value', 'x,g\n,a\n2,b\n3,a', { x: [null, 2, 3], g: ['a', 'b', 'a'] }],
  [
    'a last row without its value',
    'g,x\nvery ill indeed,1\nwell,2\nvery ill indeed,',
    { g: ['very ill indeed', 'well', 'very ill indeed'], x: [1, 2, null] },
  ],
  ['a fault in the last row', 'x\n1\n2\n12.3a', { x: [1, 2, '12.3a'] }],
  ['a fault in the first row', '12.3a\tb\n1\ta\n2\tb', { 'Column 1': ['12.3a', 1, 2], 'Column 2': ['b', 'a', 'b'] }],
  ['a marker that is all missing', 'x,g\nNA,a\n,b', { x: [null, null], g: ['a', 'b'] }],
  [
    'UTF-8 with a stray byte',
    Buffer.concat([Buffer.from('x,g\n1,Größe\n2,é'), Buffer.of(0xff)]),
    { x: [1, 2], g: ['Größe', 'é\ufffd'] },
  ],
  ['Windows-1252', Buffer.from('x;g\n1;Gr\xf6\xdfe \x80\n2;b', 'latin1'), { x: [1, 2], g: ['Größe €', 'b'] }],
])('%s', async (_, input, columns) => expect(await read(input)).toEqual(columns));

test('quoted cells and row numbers hold across a long file', async () => {
  const lines = Array.from({ length: 30_000 }, (_, i) => `"${i}","a, ""b""\nc"`);
  const { x, g } = await read(`x,g\n${lines.join('\n')}`);
  expect(x).toEqual([...lines.keys()]);
  expect(new Set(g)).toEqual(new Set(['a, "b"\nc']));
  expect((await refusal(`x,g\n${lines.with(20_000, '1,"a"b').join('\n')}`)).message).toMatch(/^Row 20002 /);
});

describe('doubt', () => {
  test('1,234 in one column offers its three readings, and each one reads', async () => {
    const text = '1,234\n2,345\n3,456';
    const { code, choices } = await refusal(text);
    expect(code).toBe('ambiguous');
    const firstRows = await Promise.all(
      choices.map(async ({ options }) => Object.values(await read(text, options)).map(([value]) => value)),
    );
    expect(firstRows).toEqual([[1.234], [1234], [1, 234]]);
  });

  test.each([
    'x\n1,234\n2,345',
    'x\tg\n1,234\ta\n999\tb',
    'x;g\n1.234;a\n999;b',
    '1,5\n2,7',
    'A: 1,5\nB: 2,7',
    'Weight, kg\n1,5\n2,7',
  ])('%j is not guessed', async (text) => {
    const { code, choices } = await refusal(text);
    expect(code).toBe('ambiguous');
    for (const { options } of choices) await readTable(text, options);
  });

  test('another column settles the decimal mark', async () => {
    expect((await read('x\ty\n1,234\t0.5\n2,345\t1')).x).toEqual([1234, 2345]);
    expect((await read('x\ty\n1,234\t0,5\n2,345\t1')).x).toEqual([1.234, 2.345]);
  });

  test('unquoted decimal commas in a comma-separated file are refused', async () => {
    expect((await refusal('x,g\n1,5,a\n2,7,b')).message).toMatch(/Row 2 has 3 cells/);
    expect((await refusal('x,g\n1,a\n2,"b\n3,c')).message).toMatch(/Row 3 has a quotation mark/);
  });

  test('whatever is left out or retyped has a notice', async () => {
    expect(await notices(`My study\n${csv}\nSource: the lab`)).toMatch(/“My study”[\s\S]*“Source: the lab”/);
    expect(await notices('x,g\n1,a\n\n12.3a,b\n3,b')).toMatch(/1 empty row[\s\S]*“12.3a” \(row 4, column “x”\)/);
    expect(await notices('x,g\n1,a\n<0.01,b\n3,b')).toMatch(/“<0.01” \(row 3/);
    expect(await notices('x,g\n12%,a\n2%,a ')).toMatch(/12% is 0.12[\s\S]*Stray spaces/);
    expect(await notices(csv)).toBe('');
  });
});

describe('totals', () => {
  const counts = { g: ['A', 'B'], low: [1, 3], high: [2, 4] };

  test('are left out when they equal the sums', async () => {
    const text = 'g,low,high,Total\nA,1,2,3\nB,3,4,7\nTotal,4,6,10';
    expect(await read(text)).toEqual(counts);
    expect(await notices(text)).toMatch(/row “Total”[\s\S]*column “Total”/);
    expect(await notices('grade,A,B\n1,1,2\n2,3,4\nTotal,4,6')).toBe(
      'Left out the row “Total”, which equals the sums.',
    );
  });

  test('stay when they do not', async () => {
    expect((await read('g,low,high\nA,1,2\nB,3,4\nTotal,4,7')).g).toContain('Total');
    expect((await read('g,cured,total\nA,5,5\nB,3,3')).total).toEqual([5, 3]);
  });
});

describe('files', () => {
  test('a workbook offers its sheets', async () => {
    const bytes = await workbook({
      First: [['Title'], [], ['x', 'ill'], [1.234, true], ['2,5', false]],
      Second: [['y'], [3]],
    });
    expect(await read(bytes)).toEqual({ x: [1.234, 2.5], ill: ['TRUE', 'FALSE'] });
    expect((await readTable(bytes)).format.sheets).toEqual(['First', 'Second']);
    expect(await read(bytes, { sheet: 'Second' })).toEqual({ y: [3] });
    expect((await refusal(bytes, { sheet: 'Third' })).choices).toHaveLength(2);
    expect((await refusal(bytes.subarray(0, 900))).message).toMatch(/damaged workbook/);
  });

  test.each([
    ['.xls', Buffer.from('d0cf11e0a1b11ae1', 'hex')],
    ['.sav', Buffer.from('$FL2@(#) IBM SPSS')],
    ['document', zipSync({ 'content.xml': strToU8('<a/>') })],
    ['image', Buffer.from('89504e470d0a1a0a', 'hex')],
  ])('%s gets advice on what to save as', async (kind, bytes) => {
    const { message } = await refusal(bytes);
    expect(message).toContain(kind);
    expect(message).toContain('.xlsx or .csv');
  });

  test('each limit is refused by name', async () => {
    const diagonal = times(8000, (i) => `<row><c r="${columnName(i)}${i + 1}"><v>1</v></c></row>`);
    const inflated = Buffer.from(zipSync({ 'xl/workbook.xml': [new Uint8Array(9), { level: 0 }] }));
    inflated.writeUInt32LE(tableLimits.unpackedBytes + 1, inflated.indexOf('PK\x01\x02') + 24);
    for (const [input, unit] of [
      [new Uint8Array(tableLimits.bytes + 1), 'bytes'],
      [inflated, 'bytes once unpacked'],
      ['1\n'.repeat(tableLimits.rows + 2), 'rows'],
      ['1\t'.repeat(tableLimits.columns + 2), 'columns'],
      [rawWorkbook(diagonal.join('')), 'cells'],
    ]) {
      expect(await refusal(input)).toMatchObject({ code: 'limit', message: expect.stringContaining(unit) });
    }
  });

  test.each([[''], [' \n\n'], [7], [null], [csv, { separator: 'x' }], [csv, { sheets: 1 }]])(
    '%j is refused',
    async (input, options) => {
      expect((await refusal(input, options)).message).toMatch(/no rows|must be|not known/);
    },
  );
});
