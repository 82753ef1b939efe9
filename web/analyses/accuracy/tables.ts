import type { CutoffTable, RocResult } from '../../../wasm/src/index.ts';
import { boundsColumns, rowOf } from '../../blocks/columns.ts';
import type { TableBlock } from '../../blocks/types.ts';
import { measurement } from '../../ui/format.ts';
import type { BinaryTest, Roc } from './binaryTest.ts';

export function areasTable(
  { auc, empiricalAuc, partialAuc, standardisedPartialAuc }: RocResult<unknown>,
  maxFpf: number | undefined,
): TableBlock {
  const rows: [string, number, number | null][] = [
    ['NPI lower', auc.lower, partialAuc.lower],
    ['Empirical lower', empiricalAuc.lower, null],
    ['Empirical', auc.empirical, partialAuc.empirical],
    ['Empirical upper', empiricalAuc.upper, null],
    ['NPI upper', auc.upper, partialAuc.upper],
  ];
  const partial =
    maxFpf === undefined
      ? []
      : [
          { name: `Partial AUC, FPF 0 to ${maxFpf}`, value: (row: number) => rows[row][2] },
          {
            name: 'Standardised (McClish)',
            value: (row: number) => (rows[row][0] === 'Empirical' ? standardisedPartialAuc : null),
          },
        ];
  return {
    kind: 'table',
    id: 'areas',
    title: 'Areas under the curves',
    note: 'The three empirical curves differ only where the groups are tied.',
    rows: rows.length,
    columns: [
      { name: 'Curve', value: (row) => rows[row][0] },
      { name: 'AUC', value: (row) => rows[row][1] },
      ...partial,
    ],
  };
}

export function byIndexTable(byIndex: Roc['byIndex']): TableBlock {
  const rows = byIndex.flatMap(({ index, cuts }) => cuts.map((cut) => ({ index, ...cut })));
  return {
    kind: 'table',
    id: 'best-cutoffs',
    title: 'Best cut-offs by each Youden index',
    note: byIndex.some(({ cuts, total }) => cuts.length < total)
      ? 'Of many that tie, only the first are listed.'
      : undefined,
    rows: rows.length,
    columns: [
      { name: 'Index', value: (row) => rows[row].index },
      { name: 'Rule', value: (row) => rows[row].words },
      ...boundsColumns((row) => rows[row].sensitivity, 'Sensitivity'),
      ...boundsColumns((row) => rows[row].specificity, 'Specificity'),
    ],
  };
}

/** `side` is given where the cut-offs are plain numbers. */
export function cutoffTable(
  table: CutoffTable,
  test: BinaryTest,
  side: string | undefined,
  levels: number[],
): TableBlock {
  const value = (row: number): number => test.valueOfRow(table.cutoff, row);
  return {
    kind: 'table',
    id: 'cutoffs',
    title: 'Every cut-off',
    rows: table.cutoff.length,
    marked: (row) => table.chosen[row] === 1,
    startAt: Math.max(0, table.chosen.indexOf(1)),
    columns: [
      side
        ? { name: `Positive if ${side}`, value, format: measurement }
        : { name: 'Positive if', value: (row) => test.side({ value: value(row) }) },
      ...boundsColumns((row) => rowOf(table.sensitivity, row), 'Sensitivity', levels),
      ...boundsColumns((row) => rowOf(table.specificity, row), 'Specificity', levels),
      ...boundsColumns((row) => rowOf(table.youden, row), 'Youden index'),
      { name: 'Best', value: (row) => table.chosen[row], format: (chosen) => (chosen ? 'yes' : '') },
    ],
  };
}
