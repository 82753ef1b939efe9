// Seeded files as people's programs write them. The ill are called "case".
import { seeded, times } from '../support/random.mjs';
import { rawWorkbook } from '../support/workbook.mjs';

const statusOf = (i) => (i % 2 ? 'case' : 'control');
const markerOf = (random, i) => random.normal() + (i % 2);
const dayOf = (random) => new Date(Date.UTC(2015, 0, random.whole(1, 3650))).toISOString().slice(0, 10);
const idOf = (i) => `P${String(i + 1).padStart(7, '0')}`;

function csv(header, rows, cellsOf, { separator = ',', end = '\n' } = {}) {
  const random = seeded(2);
  const block = (first) =>
    times(Math.min(10_000, rows - first), (n) => cellsOf(random, first + n).join(separator) + end).join('');
  const blocks = times(Math.ceil(rows / 10_000), (n) => Buffer.from(block(n * 10_000)));
  return Buffer.concat([Buffer.from(header.join(separator) + end), ...blocks]);
}

export const plain = (rows) =>
  csv(['id', 'status', 'marker'], rows, (random, i) => [i + 1, statusOf(i), markerOf(random, i).toFixed(8)]);

/** Quoted row numbers, IDs and labels, 15 digits, and NA. */
export const fromR = (rows) =>
  csv(['""', '"id"', '"status"', '"marker"'], rows, (random, i) => [
    `"${i + 1}"`,
    `"${idOf(i)}"`,
    `"${statusOf(i)}"`,
    random.uniform() < 0.02 ? 'NA' : Number(markerOf(random, i).toPrecision(15)),
  ]);

/** Up to 17 digits, and empty cells. */
export const fromPython = (rows) =>
  csv(['id', 'status', 'marker'], rows, (random, i) => [
    idOf(i),
    statusOf(i),
    random.uniform() < 0.02 ? '' : markerOf(random, i),
  ]);

/** A byte-order mark, CRLF, semicolons, decimal commas, dates, and a few results under a limit. */
export const fromExcel = (rows) =>
  csv(
    ['\ufeffid', 'date', 'status', 'marker'],
    rows,
    (random, i) => {
      const value = Math.exp(markerOf(random, i));
      const day = dayOf(random).split('-').reverse().join('.');
      return [idOf(i), day, statusOf(i), value < 0.01 ? '<0,01' : value.toFixed(4).replace('.', ',')];
    },
    { separator: ';', end: '\r\n' },
  );

/** Excel's plain CSV in Western Europe is not UTF-8. */
export const inWindows1252 = (rows) => Buffer.from(String(plain(rows)).replaceAll('control', 'contrôle'), 'latin1');

const covariates = {
  date: dayOf,
  site: (random) => random.pick(['North', 'South', 'Zürich', '"Leeds, St James"']),
  sex: (random) => random.pick(['F', 'M']),
  age: (random) => random.whole(18, 90),
  smoker: (random) => random.pick(['yes', 'no', 'no', '']),
  ward: (random) => `W${random.whole(1, 40)}`,
  year: (random) => random.whole(2015, 2024),
  batch: (random) => random.whole(1, 300),
  comment: (random) => (random.uniform() < 0.05 ? random.pick(['haemolysed', 'sample taken again']) : ''),
  ...Object.fromEntries(
    ['crp', 'albumin', 'ferritin', 'lactate', 'urea', 'sodium', 'glucose', 'troponin'].map((name, k) => [
      name,
      (random) => (random.uniform() < 0.02 ? 'NA' : (50 + 5 * random.normal()).toFixed(1 + (k % 3))),
    ]),
  ),
};

/** A whole study in 20 columns. */
export const mixed = (rows) =>
  csv(['id', 'status', 'marker', ...Object.keys(covariates)], rows, (random, i) => [
    idOf(i),
    statusOf(i),
    markerOf(random, i).toFixed(8),
    ...Object.values(covariates).map((cell) => cell(random)),
  ]);

export const panel = (markers, rows) =>
  csv(['id', 'status', ...times(markers, (k) => `gene${k + 1}`)], rows, (random, i) => [
    idOf(i),
    statusOf(i),
    ...times(markers, (k) => (8 + random.normal() + ((i % 2) * k) / markers).toFixed(4)),
  ]);

export function workbook(rows) {
  const random = seeded(2);
  const text = (place, value) => `<c r="${place}" t="inlineStr"><is><t>${value}</t></is></c>`;
  const row = (i) =>
    `<row r="${i + 2}">${text(`A${i + 2}`, statusOf(i))}<c r="B${i + 2}"><v>${markerOf(random, i)}</v></c></row>`;
  return rawWorkbook(`<row r="1">${text('A1', 'status')}${text('B1', 'marker')}</row>${times(rows, row).join('')}`);
}

export function excelWorkbook(rows) {
  const random = seeded(2);
  const row = (number, label, cell) =>
    `<row r="${number}" spans="1:2" x14ac:dyDescent="0.25"><c r="A${number}" t="s"><v>${label}</v></c><c r="B${number}"${cell}</v></c></row>`;
  const body = times(rows, (i) => row(i + 2, 2 + (i % 2), ` s="0"><v>${markerOf(random, i).toPrecision(17)}`));
  const strings = ['status', 'marker', statusOf(0), statusOf(1)];
  return rawWorkbook(row(1, 0, ' t="s"><v>1') + body.join(''), { strings, formats: [0] });
}

/** Far too many outcomes for Proportions. */
export const manyOutcomes = () => csv(['group', 'outcome'], 30_000, (_, i) => [`g${i % 10_000}`, `o${(i * 7) % 9500}`]);
