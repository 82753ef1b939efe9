import { gzipSync, unzipSync, zipSync } from 'fflate';
import { NpiError, readTable } from 'npi-calculator/table';
import { describe, expect, test, vi } from 'vitest';
import { spoil } from '../support/damage.mjs';
import { seeded, times } from '../support/random.mjs';
import { file, notices, read, refusal } from '../support/table.mjs';
import { rawWorkbook, rowsXml, workbook, zipped } from '../support/workbook.mjs';

const workbooks = ['study.xlsx', 'study.xls', 'study.ods', 'study.xml'];
const labelled = [
  'study.sav',
  'study-plain.sav',
  'study.zsav',
  ...[113, 114, 115, 117, 118, 119].map((n) => `study-${n}.dta`),
];

describe('workbooks', () => {
  test.each(workbooks)('%s has a read-me, merged cells, a hidden row, dates and times', async (name) => {
    const { columns, format } = await readTable(file(name));
    expect(columns).toStrictEqual([
      { name: 'Arm', values: ['対照', '対照', 'Treated', 'Treated'] },
      { name: 'Day 7', description: 'Größe', values: [1.5, 2.25, -3, 7] },
      { name: 'Day 14', description: 'Größe', values: [1.5, null, 4, 9] },
      { name: 'Seen', values: ['2024-02-29', '2024-03-01', '2024-03-02', '2024-03-03'] },
      { name: 'Took', values: ['08:30:00', '36:15:00', '00:05:00', '01:00:00'] },
    ]);
    expect(format).toMatchObject({
      file: name.slice(6),
      sheet: 'Data',
      sheets: ['Sheet 1', 'Old', 'Data'],
      hiddenRows: 1,
    });
    expect(await notices(file(name))).toMatch(
      /Passed over the sheet “Sheet 1”[\s\S]*1 error cell[\s\S]*Included 1 hidden row/,
    );
    expect(await read(file(name), { sheet: 'Old' })).toEqual({ x: [900, 900, 900, 900] });
    const shown = await readTable(file(name), { hiddenRows: false });
    expect([shown.rowNumbers, shown.columns[1].values, shown.format.hiddenRows]).toEqual([[3, 5, 6], [1.5, -3, 7], 1]);
  });

  test('a flat .ods file is read like a zipped one, but for the formulas that it has not calculated', async () =>
    expect(await read(file('study.fods'))).toEqual({
      ...(await read(file('study.ods'))),
      'Day 14': [1.5, null, null, 9],
    }));

  test.each(['chart-sheet.xlsx', 'far-cells.xlsx', 'hidden-first-sheet.xlsx', 'hidden-rows.xlsx', 'stray-quotes.tsv'])(
    '%s gives its five values',
    async (name) => expect((await read(file(name))).value).toEqual([1.5, 2.5, 3.5, 5.5, 4.5]),
  );

  test.each([
    ['hidden-first-sheet.xlsx', 'also has “old” (hidden)'],
    ['hidden-rows.xlsx', 'Included 1 hidden row'],
    ['stray-quotes.tsv', 'A quotation mark in row 2'],
  ])('%s says %j', async (name, notice) => expect(await notices(file(name))).toContain(notice));

  test('a fault of the reader’s own is not called damage', async () => {
    const fault = new RangeError('Maximum call stack size exceeded');
    const spy = vi.spyOn(TextDecoder.prototype, 'decode').mockImplementation(() => {
      throw fault;
    });
    const outcome = await readTable(file('study.xlsx')).catch((error) => error);
    spy.mockRestore();
    expect(outcome).toBe(fault);
  });

  test('formulas without results are never read as 0', async () => {
    expect((await refusal(file('uncalculated.xlsx'))).message).toMatch(/spreadsheet program, save it/);
    const some = rawWorkbook(rowsXml([['x'], [1], ['<c><f>A2*2</f><v/></c>'], ['<c><f>A2-1</f><v>0</v></c>']]));
    expect(await read(some)).toEqual({ x: [1, null, 0] });
    expect(await notices(some)).toMatch(/1 formula that the workbook has not calculated/);
  });

  test('cells far away cost no more than near ones', async () => {
    const far = '<row r="2000000000"><c r="A2000000000"><v>3</v></c><c r="XFD2000000000"><v>4</v></c></row>';
    const { columns, rowNumbers } = await readTable(rawWorkbook(rowsXml([['x'], [1], [2]]) + far));
    expect([columns[0].values, rowNumbers]).toEqual([
      [1, 2, 3],
      [2, 3, 2e9],
    ]);
  });

  test('half a million rows open', async () => {
    const rows = times(500_000, (i) => [i / 8, i % 2]);
    const { x } = await read(rawWorkbook(rowsXml([['x', 'ill'], ...rows])));
    expect([x.length, x.at(-1)]).toEqual([500_000, 499_999 / 8]);
  }, 120_000);

  test('strings are joined from their runs, without phonetic guides', async () => {
    const rich =
      '<c t="inlineStr"><is><r><t>a &amp; </t></r><r><t><![CDATA[<b>]]>&#x41;_x0042_</t></r><rPh><t>x</t></rPh></is></c>';
    expect(await read(rawWorkbook(rowsXml([[rich], [1]])))).toEqual({ 'a & <b>AB': [1] });
  });

  test.each([
    [14, 45_351, '2024-02-29', '2024-02-29'],
    [20, 0.5, '12:00:00', '1899-12-30T12:00:00.000Z'],
    ['[h]:mm', 1.5, '36:00:00', '1899-12-31T12:00:00.000Z'],
    ['dd/mm/yyyy hh:mm', 45_351.0006944444, '2024-02-29T00:01:00.000Z', '2024-02-29T00:00:59.999Z'],
    ['0.0 &quot;days&quot;', 2.5, 2.5, 2.5],
  ])('the format %j shows %d as %j', async (format, value, shown, literally) => {
    const bytes = rawWorkbook(
      rowsXml([
        ['x', 'n'],
        [`<c s="0"><v>${value}</v></c>`, 1],
      ]),
      { formats: [format] },
    );
    expect([(await read(bytes)).x, (await read(bytes, { literal: true })).x]).toEqual([[shown], [literally]]);
  });

  test('dates can count from 1904', async () => {
    const rows = rowsXml([
      ['x', 'n'],
      ['<c s="0"><v>1</v></c>', 1],
    ]);
    const bytes = rawWorkbook(rows, { formats: [14], settings: '<workbookPr date1904="true"/>' });
    expect((await read(bytes)).x).toEqual(['1904-01-02']);
  });

  test('a merged label stands for its own rows only', async () => {
    const rows = rowsXml([['x', 'g'], [1, 'a'], [2], [3], [4, 'a'], [5]]);
    expect((await read(rawWorkbook(rows, { merges: ['B2:B3', 'B5:B6'] }))).g).toEqual(['a', 'a', null, 'a', 'a']);
  });

  const data = [['id', 'crp', 'ill'], ...times(9, (i) => [i + 1, i * i + 0.5, i % 2])];
  test.each([
    [
      'Two',
      [
        ['No.', 'Muuttuja', 'Tyyppi'],
        [1, 'id', 'luku'],
        [2, 'crp', 'luku'],
        [3, 'ill', 'luku'],
      ],
    ],
    ['Two', [['Collected on two wards in the spring'], ['Version', 3]]],
    [
      'One',
      [
        ['g', 'x'],
        ['a', 1],
        ['b', 2],
        ['a', 4],
      ],
    ],
    [
      'One',
      [
        ['', 'yes', 'no'],
        ['a', 1, 5],
        ['b', 2, 7],
      ],
    ],
    ['One', [['site', 'rating'], ...times(6, (i) => [i < 3 ? 'North' : 'South', i % 2 ? 'good' : 'poor'])]],
  ])('the sheet %s is read if the first is %j', async (sheet, first) => {
    expect((await readTable(await workbook({ One: first, Two: data }))).format.sheet).toBe(sheet);
  });

  test('a literal reading takes the first sheet with data, and formulas as they stand', async () => {
    expect((await read(file('hidden-first-sheet.xlsx'), { literal: true })).value).toEqual([900, 901]);
    expect((await read(file('uncalculated.xlsx'), { literal: true })).value).toEqual([0, 0, 0, 0, 0]);
    expect(await notices(file('uncalculated.xlsx'), { literal: true })).toMatch(/Taken as data: 5 formulas/);
  });
});

test.each(labelled)('%s keeps its labels, missing values and dates', async (name) => {
  const long = 'long text '.repeat(/11[3-7]/.test(name) ? 23 : 300).trim();
  expect((await readTable(file(name))).columns).toStrictEqual([
    {
      name: 'arm',
      description: 'Treatment given',
      values: ['Low dose', 'Placebo', 'Höchste', 'Placebo', 'Low dose'],
      levels: ['Placebo', 'Low dose', 'Höchste'],
    },
    { name: 'marker', values: [0.13, 12.5, null, -3, 1e6] },
    { name: 'pain', values: [0, 3, 10, 7, 5] },
    { name: 'seen', values: ['2024-02-29', '1959-12-31', null, '2000-01-01', '2024-03-01'] },
    { name: 'remark_at_the_visit', values: ['größer', null, 'b', long, 'c'] },
    { name: 'answer', values: ['Yes', null, 'No', null, 'Yes'], levels: ['Yes', 'No'] },
  ]);
  expect(await notices(file(name))).toMatch(/“pain” stays numbers[\s\S]*2 values \(2 in “answer”\)/);
});

describe('damaged files give a table or an NpiError', () => {
  /** Damage to a zip file seldom gets as far as the XML. */
  function spoilPart(bytes, random) {
    const parts = unzipSync(bytes);
    const path = random.pick(Object.keys(parts).filter((name) => /^xl\/|^content/.test(name)));
    return zipSync({ ...parts, [path]: spoil(parts[path], random) }, { level: 0 });
  }

  const packed = {
    'study.xml.gz': gzipSync(file('study.xml'), { mtime: 0 }),
    'study.zip': zipped({ 'study.sav': file('study.sav') }),
  };
  const others = [
    'study.fods',
    'study-html.xls',
    'study-5.xpt',
    'study-8.xpt',
    'old-108.dta',
    'old-110.dta',
    ...Object.keys(packed),
  ];

  test.each([...labelled, ...workbooks, ...others])(
    '%s',
    async (name) => {
      const [random, bytes] = [seeded(4), packed[name] ?? file(name)];
      let refused = 0;
      for (let trial = 0; trial < 400; trial++) {
        const inside = trial % 2 && /\.(xlsx|ods)/.test(name);
        const result = await readTable((inside ? spoilPart : spoil)(bytes, random)).catch((error) => error);
        if (result instanceof NpiError) refused++;
        else {
          expect(result, `trial ${trial}: ${result.stack}`).not.toBeInstanceOf(Error);
          for (const { values } of result.columns) {
            expect(values).toHaveLength(result.rowNumbers.length);
            expect(values.some((value) => value === undefined || Number.isNaN(value))).toBe(false);
          }
        }
      }
      expect(refused).toBeGreaterThan(40);
    },
    60_000,
  );
});
