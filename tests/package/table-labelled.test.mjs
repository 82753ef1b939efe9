import { readTable } from 'npi-calculator/table';
import { describe, expect, test } from 'vitest';
import { file, notices, read, refusal } from '../support/table.mjs';

describe('SAS transport files', () => {
  test.each(['study-5.xpt', 'study-8.xpt'])('%s keeps its labels, dates and special missing values', async (name) => {
    const { columns, format } = await readTable(file(name));
    const dosed = ['02-29', '03-01', '03-02', '03-03', '03-04'].map((day) => `2024-${day}T08:30:15.000Z`);
    expect(columns.slice(0, 6)).toStrictEqual([
      { name: 'ARM', description: 'Treatment given', values: ['Low dose', 'Placebo', 'Höchste', null, 'Low dose'] },
      { name: 'MARKER', values: [0.13, -12.5, null, 0, 1e60] },
      { name: 'SEEN', values: ['2024-02-29', '1959-12-31', null, '2000-01-01', '2024-03-01'] },
      { name: 'DOSED', values: dosed },
      { name: 'TOOK', values: ['08:30:00', '36:15:00', '00:05:00', null, '00:00:00'] },
      { name: 'ANSWER', values: [1, null, 2, null, null] },
    ]);
    expect(format.file).toBe('xpt');
    expect(await notices(file(name))).toContain('3 values (3 in “ANSWER”)');
  });

  test('version 8 has long names, labels and texts', async () => {
    expect((await readTable(file('study-8.xpt'))).columns[6]).toEqual({
      name: 'remark_at_the_visit',
      description: 'A long label. '.repeat(5).trim(),
      values: ['a', null, 'b', 'long text '.repeat(30).trim(), 'c'],
    });
  });

  /** A data set of version 5 with one numeric variable, from the bytes of its values in hexadecimal. */
  function member(name, format, values) {
    const sound = file('study-5.xpt');
    const head = Buffer.from(sound.subarray(240, 640));
    head.write(name.padEnd(8), 168);
    head.write('0001', 374);
    const field = Buffer.alloc(160, ' ');
    field.write(`00010000000${values[0].length / 2}0001`, 'hex');
    field.write('X', 8);
    field.write(format, 56);
    const data = Buffer.alloc(80, ' ');
    data.write(values.join(''), 'hex');
    const start = sound.indexOf('HEADER RECORD*******OBS');
    return Buffer.concat([head, field, sound.subarray(start, start + 80), data]);
  }
  const library = (...members) => Buffer.concat([file('study-5.xpt').subarray(0, 240), ...members]);

  test('numbers may be short, and the padding after them is no row', async () =>
    expect(await read(library(member('A', '', ['411000', 'c276a0', '000000', '2e0000', '410000', '408000'])))).toEqual({
      X: [1, -118.625, 0, null, null, 0.5],
    }));

  test.each([
    ...['DATE9.', 'YYMMDD', 'MMDDYYS', 'E8601DA', 'IS8601DA', 'monyy'].map((format) => [format, '1960-01-17']),
    ...['DATETIME', 'E8601DT', 'DTDATE'].map((format) => [format, '1960-01-01T00:00:16.000Z']),
    ...['TIME', 'HHMM', 'E8601TM'].map((format) => [format, '00:00:16']),
    ...['BEST', 'DOLLAR', 'DAYSFMT', 'TIMEPT'].map((format) => [format, 16]),
  ])('the format %s shows 16 as %j', async (format, shown) =>
    expect(await read(library(member('A', format, ['4210000000000000'])))).toEqual({ X: [shown] }),
  );

  test('several data sets are chosen as sheets are', async () => {
    const bytes = library(member('DM', '', ['411000']), member('LB', '', ['412000', '413000']));
    expect((await readTable(bytes)).format).toMatchObject({ sheet: 'DM', sheets: ['DM', 'LB'] });
    expect([await read(bytes), await read(bytes, { sheet: 'LB' })]).toEqual([{ X: [1] }, { X: [2, 3] }]);
    expect((await refusal(bytes, { sheet: 'AE' })).choices).toHaveLength(2);
  });

  test.each([1, 80])('one that lacks its last %d bytes is damaged', async (lost) =>
    expect((await refusal(file('study-8.xpt').subarray(0, -lost))).message).toContain('damaged SAS'),
  );
});

describe('old Stata files', () => {
  test.each(['old-108.dta', 'old-110.dta'])('%s, as R writes it, keeps its labels and missing values', async (name) =>
    expect((await readTable(file(name))).columns.map(({ description: _, ...column }) => column)).toEqual([
      { name: 'arm', values: ['Low', 'Placebo', null, 'High'], levels: ['Placebo', 'Low', 'High'] },
      { name: 'marker', values: [0.13, 12.5, null, -3] },
      { name: 'count', values: [2_147_483_640, null, -1, 0] },
      { name: 'site', values: ['North', 'b', 'South', 'c'] },
    ]),
  );

  test.each([
    [110, 'b'.charCodeAt(0), [100, 101, 126, null]],
    [111, 251, [100, 101, 126, null]],
    [112, 251, [100, 101, 126, null]],
    [113, 251, [100, null, null, null]],
  ])('format %d has its own code for a byte, and its own missing values', async (release, type, values) => {
    const header = Buffer.concat([Buffer.of(release, 1, 1, 0, 0, 1, 0, 0, 0, 4), Buffer.alloc(81 + 18)]);
    const variable = Buffer.concat([Buffer.of(type), Buffer.from('x'), Buffer.alloc(32 + 4 + 12 + 33 + 81 + 5)]);
    expect(await read(Buffer.concat([header, variable, Buffer.of(100, 101, 126, 127)]))).toEqual({ x: values });
  });
});

test.each([
  ['once', ''],
  ['before each', '\x08\0\0\0'],
])('a long string of SPSS may have several missing values, with their length %s', async (_, between) => {
  const int = (number) => Buffer.from(Int32Array.of(number).buffer);
  const name = 'remark_at_the_visit';
  const content = Buffer.concat([
    int(name.length),
    Buffer.from(`${name}\x02`),
    int(8),
    Buffer.from(`b       ${between}c       `),
  ]);
  const sound = file('study-plain.sav');
  const end = sound.indexOf(Buffer.concat([int(999), int(0)]));
  const bytes = Buffer.concat([
    sound.subarray(0, end),
    ...[7, 22, 1, content.length].map(int),
    content,
    sound.subarray(end),
  ]);
  expect((await read(bytes))[name].map((text) => text?.slice(0, 4) ?? null)).toEqual([
    'größ',
    null,
    null,
    'long',
    null,
  ]);
});
