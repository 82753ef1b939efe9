import { execFileSync } from 'node:child_process';
import { isDeepStrictEqual } from 'node:util';
import { expect, test, vi } from 'vitest';
import { NpiError, readTable } from '../../wasm/src/table/index.ts';
import { readTyped } from '../../wasm/src/table/read.ts';
import { cellAt } from '../../wasm/src/table/storage/typed.ts';
import { scan } from '../../wasm/src/table/text/scan/index.ts';
import { asText } from '../../wasm/src/table/text/utf8.ts';
import { untidyTable } from '../support/dialects.mjs';
import { seeded, times } from '../support/random.mjs';

vi.mock('../../wasm/src/table/text/scan/index.ts', { spy: true });

const outcomeOf = (input, options) =>
  readTable(input, options).catch((error) => {
    if (!(error instanceof NpiError)) throw error;
    return { message: error.message, choices: error.choices };
  });

/** Reads with the scanner and, if that took the text, with Papa Parse and the rules for numbers in its place. */
async function readBothWays(text, options) {
  scan.mockClear();
  const fast = await outcomeOf(Buffer.from(text), options);
  if (!scan.mock.results[0]?.value) return undefined;
  scan.mockReturnValueOnce(undefined);
  const general = await outcomeOf(Buffer.from(text), options);
  if (!isDeepStrictEqual(fast, general)) expect(fast, JSON.stringify(text.slice(0, 2000))).toStrictEqual(general);
  return fast;
}

const someOptions = [{}, {}, {}, { literal: true }, { decimal: ',' }, { decimal: '.' }, { header: false }];

test.each([
  [800, 1, 12],
  [12, 6500, 9000],
])('the scanner and the general path read %d untidy tables of %d to %d rows alike', async (trials, least, most) => {
  const random = seeded(trials);
  let tables = 0;
  for (let trial = 0; trial < trials; trial++) {
    const table = await readBothWays(untidyTable(random, random.whole(least, most)), random.pick(someOptions));
    if (table?.columns) tables++;
  }
  expect(tables).toBeGreaterThan(trials / 2);
});

test('rows, quoted cells and characters may lie across the edge of the scanner’s window', async () => {
  const row = '"é😀\r\n""€",-1.5,x\r\n';
  const { length } = Buffer.from(row);
  for (let shift = 0; shift < length; shift++) {
    const { columns } = await readBothWays(`a${'_'.repeat(65_300 + shift)},b,c\r\n${row.repeat(40)}`);
    expect(columns.map(({ values }) => [values.length, ...new Set(values)])).toEqual(
      ['é😀\n"€', -1.5, 'x'].map((cell) => [40, cell]),
    );
  }
});

test('a fault in the bytes is found wherever it lies about the edge of the window', () => {
  for (let at = 65_510; at < 65_560; at++) {
    const around = (fault) => Buffer.from(`${'1'.repeat(at)}${fault}${'2'.repeat(40)}`, 'latin1');
    const faults = ['\r', '\n`', '\0', '\xe2\x82', '\x82', '\xe2\x80\x8b'];
    expect(faults.filter((fault) => asText(around(fault)))).toEqual([]);
    expect(['\r\n', '\n\n', '\xe2\x82\xac'].map((sound) => asText(around(sound)).lines)).toEqual([2, 3, 1]);
  }
});

test('a row may be longer than the window, and far wider than the thousands before it', async () => {
  const long = `${'word '.repeat(20_000)}\nend`;
  const lines = [
    ...times(3000, (i) => `${i};a`),
    `7;"${long}";${times(400, String).join(';')}`,
    ...times(1500, () => '8;b'),
  ];
  const { columns } = await readBothWays([`x;y${';z'.repeat(400)}`, ...lines].join('\n'), { literal: true });
  expect([columns.length, ...columns[1].values.slice(2999, 3002)]).toEqual([402, 'a', long, 'b']);
  expect(columns[401].values.filter((cell) => cell !== null)).toEqual([399]);
});

test.each([
  ['is missing', 'delete globalThis.WebAssembly'],
  ['gets no memory', 'WebAssembly.Instance = function () { throw new RangeError(); }'],
])('where WebAssembly %s, the table is the same', async (_, hindrance) => {
  const text = '\ufeffname;dose\r\n"Zoë; 2";1,5\r\nAl;NA';
  const script = `${hindrance};
    const { readTable } = await import('npi-calculator/table');
    console.log(JSON.stringify(await readTable(Buffer.from(${JSON.stringify(text)}))));`;
  const said = execFileSync(process.execPath, ['--input-type=module', '-e', script]);
  expect(JSON.parse(said)).toEqual(await readBothWays(text));
});

const manyIds = times(7000, (i) => `P${i}`);

test('text that stays in the file is text that no rule would change', async () => {
  const random = seeded(3);
  const scraps = [
    ...'12 0eEaZ-/:.,%()+#é\u00a0',
    '502',
    'Err:',
    '1/2',
    'Inf',
    'inity',
    'NA',
    'null',
    '(30%)',
    '234',
    '""',
  ];
  const cells = times(30_000, () => times(random.whole(1, 5), () => random.pick(scraps)).join(''));
  const text = ['share %;n', ...[...manyIds, ...cells, 'P1'].map((cell) => `"${cell}";1`)].join('\n');
  for (const decimal of ['.', ',']) expect((await readBothWays(text, { decimal })).rowNumbers).toHaveLength(37_001);
});

test('a column of IDs has codes and texts like any other once they are asked for', async () => {
  const values = [...manyIds, 'P0', 'P6999', null, 12, 'é'];
  const [column] = (await readTyped(['id,n', ...values.map((cell) => `${cell ?? 'NA'},1`)].join('\n'))).columns;
  const cellsOf = (each) => values.map((_, row) => cellAt(each, row));
  expect(column.peek).toBeDefined();
  expect(cellsOf(column)).toEqual(values);
  const copy = { ...column };
  expect([copy.peek, copy.texts, cellsOf(copy)]).toEqual([undefined, [...manyIds, 'é'], values]);
  expect([cellsOf(column), column.written.indexOf(1)]).toEqual([values, 7002]);
});

/** The exact decimal halfway between a double and the next. */
function halfwayAbove(whole, places) {
  const digits = String((2n * BigInt(whole) + 1n) * 5n ** BigInt(places + 1)).padStart(places + 2, '0');
  return `${digits.slice(0, -places - 1)}.${digits.slice(-places - 1)}`;
}

test.each(['.', ','])('every number with the mark %j is Number() of its text', async (decimal) => {
  const random = seeded(4);
  const digits = (count) => times(count, () => random.whole(0, 9)).join('');
  const halfway = () => halfwayAbove(2 ** 52 + random.whole(0, 2 ** 52 - 1), random.whole(0, 60));
  const forms = [
    () => String(random.normal() * 10 ** random.whole(-30, 30)),
    () => random.normal().toPrecision(random.whole(14, 21)),
    () => (random.normal() * 10 ** random.whole(-320, 300)).toExponential(random.whole(0, 18)),
    () => `${random.pick(['', '-', '+'])}${digits(random.whole(0, 12))}.${digits(random.whole(1, 24))}`,
    () => digits(random.whole(1, 25)),
    () => halfwayAbove(2 ** 52 + random.whole(0, 2 ** 52 - 1), random.whole(0, 4)),
    () => halfway().slice(0, random.whole(19, 26)),
  ];
  const edges = [
    '9007199254740991',
    '9007199254740993',
    '9007199254740995',
    '1e22',
    '1e23',
    '-0.0',
    '5e-324',
    '0e999',
    '9999999999999999999',
    '18446744073709551617',
    '0.0009999999999999999999',
  ];
  const texts = [...edges, ...times(100_000, () => random.pick(forms)())];
  const lines = texts.map((text) => `${text.replace('.', decimal)};a`);
  const { values } = (await readTable(['x;g', ...lines].join('\n'), { decimal })).columns[0];
  expect(scan.mock.results.at(-1).value).toBeDefined();
  expect(texts.filter((text, i) => !Object.is(values[i], Number(text)))).toEqual([]);
});

test('bytes are taken as they are only if they are sound UTF-8, and their lines are counted', () => {
  const random = seeded(5);
  const some = [
    10, 32, 33, 97, 0x7f, 0x80, 0x8f, 0x90, 0x9f, 0xa0, 0xbf, 0xc0, 0xc2, 0xe0, 0xed, 0xf0, 0xf4, 0xf5, 0xff,
  ];
  const decoder = new TextDecoder();
  let sound = 0;
  for (let trial = 0; trial < 30_000; trial++) {
    const bytes = Buffer.from(`${'a\n€😀'.repeat(trial % 3)}${'\0'.repeat(random.whole(1, 4))}`).map(
      (byte) => byte || random.pick(some),
    );
    const text = decoder.decode(bytes);
    const lines = text.includes('\ufffd') ? undefined : text.replace(/\n$/, '').split('\n').length;
    if (asText(bytes)?.lines !== lines) expect.fail(String([...bytes]));
    if (lines) sound++;
  }
  expect(sound).toBeGreaterThan(1000);
});
