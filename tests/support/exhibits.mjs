import { count, probability } from '../../web/ui/format.ts';
import { times } from './random.mjs';

export const { signal } = new AbortController();

const column = (name, values, rest) => ({ name, value: (row) => values[row], ...rest });

/** No column of it can be judged by its first row. */
export const mixedTable = {
  kind: 'table',
  id: 'mixed',
  title: 'Accuracy',
  note: 'A note.',
  caveats: { example: 'A caveat.' },
  rows: 4,
  marked: (row) => row === 2,
  columns: [
    column('Measure', ['Ratio', 'Odds', '=1+1', 'Rate']),
    column('Value', ['undefined', Infinity, -1 / 3, 3.14159e-7], {
      group: 'Observed',
      format: (value) => (value === Infinity ? '∞' : probability(value)),
    }),
    column('Count', [1200, null, 3, 4], { group: 'Observed', format: count }),
    column('Pair', [null, null, { lower: 0.123451, upper: 0.123459 }, { lower: 0.25, upper: 0.5 }]),
  ],
};

/** The first column counts the rows from 1. */
export const numbersTable = (rows, columns) => ({
  kind: 'table',
  id: 'numbers',
  title: 'Numbers',
  rows,
  columns: times(columns, (k) =>
    k === 0
      ? { name: 'Row', value: (row) => row + 1, format: count }
      : { name: `c${k}`, value: (row) => k / (row + 3) },
  ),
});
