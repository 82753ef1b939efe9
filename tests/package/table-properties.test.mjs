import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { NpiError } from 'npi-calculator';
import { readTable } from 'npi-calculator/table';
import { expect, test } from 'vitest';
import { seeded, times } from '../support/random.mjs';

function randomDialect(random) {
  const separator = random.pick(['\t', ',', ';', '|', '   ']);
  const decimal = random.pick(['.', ',']);
  const thousands = random.pick(['', '', "'", '\u00a0', decimal === '.' ? ',' : '.']);
  const [minus, end] = [random.pick(['-', '−']), random.pick(['\n', '\r\n', '\r'])];
  const missing = random.pick(separator === '   ' ? ['NA', '.'] : ['', 'NA', '#N/A', '-']);
  const quoteAll = separator !== '   ' && random.uniform() < 0.2;
  const trailing = separator !== '   ' && random.uniform() < 0.2 ? separator : '';
  const number = (value) =>
    value
      .toLocaleString('en-US', { minimumFractionDigits: 2 })
      .replace(/[,.-]/g, (mark) => ({ ',': thousands, '.': decimal, '-': minus })[mark]);
  const cell = (value) => {
    const text = typeof value === 'number' ? number(value) : (value ?? missing);
    return quoteAll || text.includes(separator) ? `"${text}"` : text;
  };
  const above = random.pick([[], [], ['Results of the trial', ''], ['# exported, by the lab']]);
  const below = random.pick([[], [''], ['', 'Note: one visit was missed']]);
  const encode = random.pick([
    (text) => text,
    (text) => Buffer.from(`\ufeff${text}`),
    (text) => Buffer.from(`\ufeff${text}`, 'utf16le'),
  ]);
  return (rows) =>
    encode([...above, ...rows.map((row) => row.map(cell).join(separator) + trailing), ...below].join(end));
}

test('random tables in random dialects read back as written', async () => {
  const random = seeded(1);
  for (let trial = 0; trial < 1500; trial++) {
    const length = random.whole(2, 12);
    const value = (i) =>
      i > 0 && random.uniform() < 0.1
        ? null
        : random.whole(-1, 1) * (random.whole(1, 10 ** random.whole(2, 8)) / 100) + 0;
    const columns = times(random.whole(1, 4), (k) => ({ name: `marker${k}`, values: times(length, value) }));
    columns.splice(random.whole(0, columns.length), 0, {
      name: 'group',
      values: times(length, () => random.pick(['ill', 'not ill', 'gesünder'])),
    });
    const input = randomDialect(random)([
      columns.map(({ name }) => name),
      ...times(length, (i) => columns.map(({ values }) => values[i])),
    ]);
    expect(await readTable(input).then((table) => table.columns, String), JSON.stringify(String(input))).toEqual(
      columns,
    );
  }
});

test('random bytes and random scraps give a table or an NpiError', async () => {
  const random = seeded(2);
  const scraps = [
    '1',
    '23',
    '.',
    ',',
    ';',
    '\t',
    ' ',
    '  ',
    '\n',
    '\n',
    '\r',
    '"',
    '|',
    '---',
    ':',
    'a',
    'Total',
    '#',
    '[1] ',
    '$',
    '<',
    'NA',
    'sep=',
    '%',
  ];
  let tables = 0;
  for (let trial = 0; trial < 12_000; trial++) {
    const bytes = () =>
      Buffer.from([
        ...random.pick([[], [0x50, 0x4b, 3, 4], [0xff, 0xfe]]),
        ...times(random.whole(0, 40), () => random.whole(0, 255)),
      ]);
    const input = trial % 4 === 0 ? bytes() : times(random.whole(0, 30), () => random.pick(scraps)).join('');
    const result = await readTable(input).catch((error) => error);
    if (result instanceof NpiError) continue;
    expect(result, `${JSON.stringify(input)} ${result.stack}`).not.toBeInstanceOf(Error);
    expect(result.columns.length, JSON.stringify(input)).toBeGreaterThan(0);
    expect(
      result.columns.every(({ values }) => values.length === result.rowNumbers.length && !values.some(Number.isNaN)),
    ).toBe(true);
    tables++;
  }
  expect(tables).toBeGreaterThan(1000);
});

// The caps are far above what is needed. They catch a cost that does not follow the input's size.
test.each([
  ['text', 'spoil.mjs'],
  ['files', 'spoilFiles.mjs'],
])('spoilt and outlandish %s: each gives a table or an NpiError, within caps on time and memory', (_, name) => {
  const script = fileURLToPath(new URL(`../support/${name}`, import.meta.url));
  const outcome = JSON.parse(
    execFileSync(process.execPath, ['--max-old-space-size=400', script], { timeout: 110_000 }),
  );
  expect(Math.min(outcome.tables, outcome.refusals)).toBeGreaterThan(200);
  expect(outcome.longestSeconds).toBeLessThan(10);
  expect(outcome.megabytes).toBeLessThan(600);
});
