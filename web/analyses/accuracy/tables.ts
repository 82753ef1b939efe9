import type { CutoffTable, Maximisers, RocResult } from '../../../wasm/src/index.ts';
import { boundsColumns, type Column, rowOf, tableBy } from '../../blocks/columns.ts';
import type { TableBlock } from '../../blocks/types.ts';
import { measurement } from '../../ui/format.ts';
import type { BinaryTest, Roc } from './binaryTest.ts';

export function areasTable(
  { auc, empiricalAuc, partialAuc, standardisedPartialAuc }: RocResult<unknown>,
  maxFpf: number | undefined,
): TableBlock {
  const rows = [
    { name: 'NPI lower', whole: auc.lower, partial: partialAuc.lower },
    { name: 'Empirical lower', whole: empiricalAuc.lower },
    { name: 'Empirical', whole: auc.empirical, partial: partialAuc.empirical, standardised: standardisedPartialAuc },
    { name: 'Empirical upper', whole: empiricalAuc.upper },
    { name: 'NPI upper', whole: auc.upper, partial: partialAuc.upper },
  ];
  const partial: Column[] =
    maxFpf === undefined
      ? []
      : [
          { name: `Partial AUC, FPF 0 to ${maxFpf}`, value: (row) => rows[row].partial ?? null },
          { name: 'Standardised (McClish)', value: (row) => rows[row].standardised ?? null },
        ];
  return tableBy('Curve', rows, {
    id: 'areas',
    title: 'Areas under the curves',
    note: 'The three empirical curves differ only where the groups are tied.',
    columns: [{ name: 'AUC', value: (row) => rows[row].whole }, ...partial],
  });
}

/** The best cut-offs by each criterion, as rows that are named after it, and a note if some that tie are left out. */
export function bestRows<Best>(lists: Record<string, Maximisers<Best> | undefined>): {
  rows: (Best & { name: string })[];
  note?: string;
} {
  const cut = Object.values(lists).some((found) => found && found.best.length < found.bestCount);
  return {
    rows: Object.entries(lists).flatMap(([name, found]) => found?.best.map((each) => ({ name, ...each })) ?? []),
    note: cut ? 'Of many that tie, only the first are listed.' : undefined,
  };
}

export function byIndexTable(byIndex: Roc['byIndex']): TableBlock {
  const { rows, note } = bestRows(byIndex);
  return tableBy('Index', rows, {
    id: 'best-cutoffs',
    title: 'Best cut-offs by each Youden index',
    note,
    columns: [
      { name: 'Rule', value: (row) => rows[row].words },
      ...boundsColumns((row) => rows[row].sensitivity, 'Sensitivity'),
      ...boundsColumns((row) => rows[row].specificity, 'Specificity'),
    ],
  });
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
