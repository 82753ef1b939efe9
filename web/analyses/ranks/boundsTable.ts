import type { RankBounds } from '../../../wasm/src/index.ts';
import { tableBy } from '../../blocks/columns.ts';
import type { TableBlock } from '../../blocks/types.ts';
import { tinyProbability } from '../../ui/format.ts';

const LONGEST_FRACTION = 40;

/** `test` names the Wilcoxon p-value. */
export function boundsTable(
  { lower, upper, pValueAtMost, log10, counts, wilcoxon }: RankBounds,
  test: string,
): TableBlock {
  const fraction = (numerator: string | undefined): string =>
    counts && counts.total.length <= LONGEST_FRACTION ? `${numerator}/${counts.total}` : '';
  const rows = [
    { name: 'Lower bound, L', value: lower, log: log10.lower, exact: fraction(counts?.lower) },
    ...(wilcoxon === null ? [] : [{ name: test, value: wilcoxon, log: 0, exact: '' }]),
    { name: 'Switzer’s U', value: upper, log: log10.upper, exact: fraction(counts?.upper) },
    {
      name: 'Largest p-value, U + 1/T',
      value: pValueAtMost,
      log: log10.pValueAtMost,
      exact: fraction(counts && String(BigInt(counts.upper) + 1n)),
    },
  ];
  return tableBy('Quantity', rows, {
    id: 'bounds',
    title: 'The one-sided bounds',
    note: counts ? 'From exact counts of orderings.' : 'Counted in floating point, since the values are so many.',
    columns: [
      { name: 'Value', value: (row) => rows[row].value, format: (value, row) => tinyProbability(value, rows[row].log) },
      rows[0].exact
        ? { name: 'Fraction', value: (row) => rows[row].exact }
        : { name: 'log10', value: (row) => (rows[row].name === test ? null : rows[row].log) },
    ],
  });
}
