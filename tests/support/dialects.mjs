// Untidy tables, with whatever some rule of the reader looks for.
import { times } from './random.mjs';

const digits = (random, count) => times(count, () => random.whole(0, 9)).join('');

const oddCells = [
  ...[
    '',
    ' ',
    '\u00a0',
    'NA',
    ' NA',
    'n/a',
    'NULL',
    '.',
    '-',
    '+',
    '++',
    '?',
    '#DIV/0!',
    '#N/A',
    'Err:502',
    'Fehler: 502',
  ],
  ...[
    '<0.01',
    '>500',
    '12.3a',
    '12%',
    '12 (30%)',
    '12/40 (30%)',
    '43/181',
    'Inf',
    '-inf',
    'Infinity',
    '−4',
    '+4',
    '１２',
  ],
  ...['1,234', '1.234', '1,234.5', '1.234,5', "1'234", '1 234', '0,123', '5.', '.5', ',5', '007', '-0', ' 1.5', '2 '],
  ...['1e5', '1E-05', '1.5e+300', '1.234e306', '1e999', '1e-999', '1e', 'e5', '1e1000', '1-2', '--1', '1.2.3', '0x10'],
  ...[
    'Mean',
    'SD',
    'Standard deviation',
    'n',
    'Total',
    '# note',
    'a ',
    'say "no"',
    '"',
    'two\nlines',
    'a;b',
    'a,b',
    'é',
  ],
];

/** Each makes the cells of one column. */
const columnKinds = [
  () => (i) => String(i + 1),
  () => (i) => `P${String(i).padStart(7, '0')}`,
  (random) => () => `20${digits(random, 2)}-0${random.whole(1, 9)}-1${digits(random, 1)} 0${digits(random, 1)}:30`,
  (random) => () => random.pick(['case', 'control', 'Zürich', 'not ill']),
  (random) => (i) => (i % 4 === 0 ? `${random.pick(['arm', 'Größe'])} ${i}` : ''),
  (random) => () => String(random.whole(0, 3)),
  (random) => () => random.pick(oddCells),
  (random, mark) => () => String(random.normal() * 10 ** random.whole(-8, 8)).replace('.', mark),
  (random, mark) => () => (random.normal() * 100).toPrecision(15).replace('.', mark),
  (random, mark) => {
    const places = random.whole(1, 4);
    return () => (50 * random.uniform()).toFixed(places).replace('.', mark);
  },
];

/** The text of a table of `length` rows. Some have quotation marks that are amiss. */
export function untidyTable(random, length) {
  const separator = random.pick([',', ',', ';', '\t', '|']);
  const [mark, end] = [random.pick(['.', '.', ',']), random.pick(['\n', '\n', '\r\n', '\r\n', '\r'])];
  const [oddShare, quoteShare] = [random.pick([0, 0.02, 0.2]), random.pick([0, 0, 0.5, 1])];
  const slipShare = random.pick([0, 0, 0, 0.5 / length]);
  const columns = times(random.whole(1, 6), () => random.pick(columnKinds)(random, mark));
  const names = columns.map((_, k) => random.pick([`v${k}`, `marker ${k}`, 'id', '', 'rownames', 'Total', 'share %']));
  const rows = times(length, (i) =>
    columns.map((cell) => (random.uniform() < oddShare ? random.pick(oddCells) : cell(i))),
  );
  const sometimes = (...some) => (random.uniform() < 0.15 ? some : []);
  for (const row of sometimes([], ['# paused'], ['x'])) rows.splice(random.whole(0, length), 0, row);
  for (const [i, key] of sometimes('Key', '1 = ill').entries()) rows[i] = [...(rows[i] ?? []), '', key];
  const written = (cell) => {
    if (random.uniform() < slipShare) return random.pick([`"${cell}`, `${cell}"`, ` "${cell}"`, `"${cell}" `]);
    const needsQuotes = cell.includes(separator) || /["\n]/.test(cell);
    return needsQuotes || random.uniform() < quoteShare ? `"${cell.replaceAll('"', '""').replace('\n', end)}"` : cell;
  };
  const lines = [
    ...sometimes(['Results of the trial'], []),
    ...(random.uniform() < 0.9 ? [names] : []),
    ...sometimes(names.map(() => 'mg/l')),
    ...rows,
    ...sometimes(...['Mean', 'Standard deviation'].map((name) => [name, ...columns.slice(1).map(() => `1${mark}5`)])),
    ...sometimes([], ['Note: one visit was missed']),
  ].map((row) => row.map(written).join(separator));
  return random.pick(['', '', '\ufeff', `sep=${separator}${end}`]) + lines.join(end) + random.pick(['', end]);
}
