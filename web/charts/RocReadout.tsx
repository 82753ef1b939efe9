import type { VNode } from 'preact';
import type { CutoffTable } from '../../wasm/src/index.ts';
import { CrossTable } from '../ui/CrossTable.tsx';
import { count, probability } from '../ui/format.ts';

/** The table of cut-offs, in the user's terms. */
export interface Cutoffs {
  table: CutoffTable;
  /** What follows "positive if". */
  rule(row: number): string;
  negative: { name: string; size: number };
  positive: { name: string; size: number };
  /** Makes this row the cut-off in use. */
  take?(row: number): void;
}

interface RocReadoutProps {
  cutoffs: Cutoffs;
  row: number;
}

export function RocReadout({ cutoffs: { table, rule, negative, positive }, row }: RocReadoutProps): VNode {
  const rates = [
    ['Sensitivity', table.sensitivity],
    ['Specificity', table.specificity],
    ['Youden index', table.youden],
  ] as const;
  const called = [table.truePositives[row], table.falsePositives[row]];
  return (
    <>
      <b>{`Positive if ${rule(row)}`}</b>
      <CrossTable
        headings={['Lower', 'Empirical', 'Upper']}
        rows={rates.map(([name, { lower, empirical, upper }]) => [
          name,
          [lower, empirical, upper].map((column) => probability(column[row])),
        ])}
      />
      <CrossTable
        headings={[positive.name, negative.name]}
        rows={[
          ['Test positive', called.map(count)],
          ['Test negative', [positive.size - called[0], negative.size - called[1]].map(count)],
        ]}
      />
    </>
  );
}
