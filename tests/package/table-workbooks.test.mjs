import { isDeepStrictEqual } from 'node:util';
import { strFromU8, unzipSync } from 'fflate';
import { describe, expect, test, vi } from 'vitest';
import { readTable as readSource } from '../../wasm/src/table/index.ts';
import { scanSheet } from '../../wasm/src/table/workbook/scanSheet.ts';
import { seeded, times } from '../support/random.mjs';
import { file, notices, read, refusal } from '../support/table.mjs';
import { bareXls, columnName, odsWorkbook, rawWorkbook, rowsXml, zipped } from '../support/workbook.mjs';

vi.mock('../../wasm/src/table/workbook/scanSheet.ts', { spy: true });

const oneCell = (cell, settings) =>
  rawWorkbook(
    rowsXml([
      ['x', 'n'],
      [cell, 1],
    ]),
    settings,
  );
const formatted = (value, code, firstId) =>
  oneCell(`<c s="0"><v>${value}</v></c>`, {
    formats: [typeof code === 'string' ? code.replaceAll('"', '&quot;') : code],
    firstId,
  });
const shown = async (bytes, options) => (await read(bytes, options)).x[0];

describe('number formats', () => {
  test.each([5, 14, 20, 50, 59, 72, 99, 164])('the file’s own definition of id %d holds', async (id) => {
    expect(await shown(formatted(44_259, 'yyyy-mm-dd', id))).toBe('2021-03-04');
    expect(await shown(formatted(135.2, '0.000', id))).toBe(135.2);
    const xls = (code) =>
      bareXls([
        [0x41e, id, [code.length], code],
        [0xe0, 0, id],
        [0x204, 0, 0, 9, 1, 'x'],
        [0x203, 1, 0, 0, Float64Array.of(44_259).buffer],
      ]);
    expect([await shown(xls('yyyy-mm-dd')), await shown(xls('0.000'))]).toEqual(['2021-03-04', 44_259]);
  });

  test('a conditional format does not redefine an id', async () => {
    const parts = unzipSync(formatted(44_259, 14));
    const conditional = '<dxfs><dxf><numFmt numFmtId="14" formatCode="0.0"/></dxf></dxfs></styleSheet>';
    const styles = strFromU8(parts['xl/styles.xml']).replace('</styleSheet>', conditional);
    expect(await shown(zipped({ ...parts, 'xl/styles.xml': styles }))).toBe('2021-03-04');
  });

  test.each([
    ...['ddmmmyyyy', 'DDMMMYY', 'yyyymmdd', 'mmmyy', 'yyyymmddhhmm', 'yyyy-mm-ddThh:mm:ssZ', '[$-409]mmmm;@', 'yyy'],
    ...['[$-411]ggge"年"m"月"d"日"', '[$-411]ge.m.d', '[$-404]e/m/d', 'd/m/bbbb', 'B2dd/mm/yyyy', 'd"; "mmm_)', 'aaa'],
  ])('%s is a date', async (code) => expect(await shown(formatted(44_259, code))).toBe('2021-03-04'));

  test.each(['hhmm', 'hhmmss', 'hmm AM/PM', 'mmss.00', '[h]mm', '[mm]'])('%s is a time', async (code) =>
    expect(await shown(formatted(0.375, code))).toBe('09:00:00'),
  );

  test.each([
    ...[
      'General',
      'GENERAL" days"',
      'Standard',
      'G/標準',
      'BOOLEAN',
      '0.00E+00',
      '##0.0e-0',
      '0 mg',
      '0\\d',
      '# ?/?',
      '@',
    ],
    ...['[Red]0;[Blue]-0', '"yes; dd";"no"', '_-* #,##0\\ [$DM-407]', '0_m', '[DBNum1][$-804]General', ';;;', ''],
  ])('%j is a number', async (code) => expect(await shown(formatted(135.2, code))).toBe(135.2));

  test('a literal reading leaves as numbers the dates that it always has, and says so', async () => {
    for (const bytes of [formatted(44_259, 'yyyymmdd'), formatted(44_259, 'yyyy-mm-dd', 59)]) {
      expect(await shown(bytes, { literal: true })).toBe(44_259);
      expect(await notices(bytes, { literal: true })).toContain('1 date or time, as numbers of days');
    }
  });

  test.each([
    [1, '1900-01-01'],
    [59.5, '1900-02-28T12:00:00.000Z'],
    [60, '1900-02-29'],
    [61, '1900-03-01'],
  ])('day %d is %s, as Excel shows it', async (serial, date) => expect(await shown(formatted(serial, 22))).toBe(date));
});

test.each([
  ['NaN', null],
  ['nan', null],
  [' ', null],
  ['-INF', -Infinity],
  ['1.5E-3', 0.0015],
  [' 2 ', 2],
  ['2,5', 2.5],
  ['pending', 'pending'],
])('a number cell that holds %j is %j', async (text, value) =>
  expect(await shown(oneCell(`<c><v>${text}</v></c>`))).toBe(value),
);

describe('the parts of an .xlsx file', () => {
  const parts = unzipSync(file('study.xlsx'));
  const rewritten = (rename, edit = (text) => text) =>
    zipped(Object.fromEntries(Object.entries(parts).map(([path, part]) => [rename(path), edit(strFromU8(part))])));
  const replacing = (from, to) => (text) => text.replaceAll(from, to);
  const same = (text) => text;
  const elsewhere = (text) => text.replace(/^xl\/|(?<=")xl\//g, 'book/main/').replace(/workbook\.xml/g, 'the book.xml');

  test.each([
    ['backslashes', replacing('/', '\\')],
    ['leading slashes', (path) => `/${path}`],
    ['capitals', (path) => path.toUpperCase()],
    ['another place', elsewhere, (text) => elsewhere(text).replace('the book', 'the%20book')],
    ['links that go up', same, replacing('Target="worksheets/', 'Target="../xl/./worksheets/')],
    ['links from the root', same, replacing('Target="worksheets/', 'Target="/xl/worksheets/')],
    ['UTF-16', same, (text) => Buffer.from(text, 'utf16le')],
    ['big-endian UTF-16', same, (text) => Buffer.from(`\ufeff${text}`, 'utf16le').swap16()],
  ])('may have %s', async (_, rename, edit) =>
    expect(await read(rewritten(rename, edit))).toEqual(await read(file('study.xlsx'))),
  );

  test('may have none changed, in its content or in its name', async () => {
    const sound = Buffer.from(zipped(unzipSync(formatted(44_259, 14)), 0));
    for (const text of ['44259', 'numFmtId', 'styles.xml']) {
      const bytes = Buffer.from(sound);
      bytes[bytes.lastIndexOf(text)] ^= 1;
      expect((await refusal(bytes)).message).toContain('damaged');
    }
  });
});

test('an .ods cell keeps its stored text, its spaces and its early date', async () => {
  const cell = (attributes, content = '') => `<table:table-cell ${attributes}>${content}</table:table-cell>`;
  const text = (value, content) => cell(`office:value-type="string" office:string-value="${value}"`, content);
  const bytes = odsWorkbook([
    [text('label'), text('day')],
    [text('a &amp; b', '<text:p>a &amp; b (shown)</text:p>'), cell('office:date-value="1900-02-28"')],
    [cell('', '<text:p>c <text:s text:c="3"/>d<text:s/>e</text:p>'), cell('office:date-value="1899-12-31"')],
  ]);
  expect(await read(bytes)).toEqual({ label: ['a & b', 'c    d e'], day: ['1900-02-28', '1899-12-31'] });
});

test('the scanner and the general path read untidy sheets alike', async () => {
  const random = seeded(27);
  const number = () =>
    random.pick([random.normal(), random.whole(-9, 50_000), random.normal() * 1e-9, '-0', '1.', '007']);
  const usual = [
    () => ['', `<v>${number()}</v>`],
    () => [` s="${random.whole(0, 2)}" t="n"`, `\n <v>${number()}</v>\n`],
    () => [' t="s"', `<v>${random.whole(0, 2)}</v>`],
    () => [
      ' t="inlineStr"',
      `<is><t xml:space="preserve">${random.pick(['a', ' é', '&lt;1', 'b_x0041_', random.uniform()])}</t></is>`,
    ],
    () => [' t="str"', '<f t="shared" si="0"/><v>x &amp; y</v>'],
    () => [random.pick([' t="b"', ' t="e"', '']), random.pick(['<f>A1&gt;2</f><v>0</v>', '<v>1</v>', '<v/>', ''])],
  ];
  const unusual = [
    () => [" t='s'", '<v>1</v>'],
    () => [' t = "inlineStr"', '<is><r><t>a</t></r><r><t>b</t></r></is>'],
    () => ['', '<v>1<!-- c -->2</v>'],
    () => [' t="inlineStr"', '<is><t><![CDATA[</row>]]></t></is>'],
  ];
  const cellAt = (i, k, odds) => {
    const [attributes, content] = random.pick(random.uniform() < odds ? unusual : usual)();
    const open = `<c${random.uniform() < 0.8 ? ` r="${columnName(k)}${i + 1}"` : ''}${attributes}`;
    return content ? `${open}>${content}</c>` : `${open}/>`;
  };
  let scanned = 0;
  for (let trial = 0; trial < 150; trial++) {
    const [length, width] =
      trial % 15
        ? [random.whole(2, 12), 3]
        : random.pick([
            [3000, 3],
            [3, 3000],
          ]);
    const odds = random.pick([0, 0.5 / length / width]);
    const rowAt = (i) =>
      `<row${random.pick(['', ` r="${i + 1}"`])}${random.pick(['', '', ' hidden="1"'])}>${times(width, (k) => cellAt(i, k, odds)).join('')}</row>`;
    const rows = times(length, rowAt).join(random.pick(['', '\r\n']));
    const prefixed = trial % 4 ? rows : rows.replace(/<(\/?)(?=\w)/g, '<$1x:');
    const bytes = rawWorkbook(prefixed, { formats: [0, 14, 'hhmm'], strings: ['low', '', '42'] });
    const options = { header: false, literal: trial % 3 === 0 };
    const outcome = () => readSource(bytes, options).catch(({ code, message }) => ({ code, message }));
    scanSheet.mockClear();
    const fast = await outcome();
    if (fast.columns && scanSheet.mock.results[0].value > Buffer.byteLength(prefixed)) scanned++;
    scanSheet.mockImplementationOnce((_, start) => start);
    const general = await outcome();
    if (!isDeepStrictEqual(fast, general)) expect(fast, `trial ${trial}`).toStrictEqual(general);
  }
  expect(scanned).toBeGreaterThan(75);
});
