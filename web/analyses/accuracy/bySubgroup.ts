import type { TestAccuracy } from '../../../wasm/src/index.ts';
import { type Column, tableBy } from '../../blocks/columns.ts';
import type { TableBlock } from '../../blocks/types.ts';
import { sizesOf } from '../basis.ts';
import type { Engine } from '../types.ts';
import type { Cut } from './binaryTest.ts';
import { inCounts } from './measures.ts';
import type { Study } from './study.ts';

/** Sensitivity and specificity at one cut-off in each subgroup that has both groups. */
export async function accuracyBySubgroup(
  npi: Engine,
  study: Study,
  k: number,
  cut: Cut,
  subject: string,
): Promise<TableBlock[]> {
  const { split } = study.data;
  const rows: (TestAccuracy & { name: string })[] = [];
  for (const { name, content } of split?.subgroups ?? []) {
    if (sizesOf(content, k).includes(0)) continue;
    rows.push({ name, ...(await npi.testAccuracy((await study.testOf(k, content).cutAt(npi, cut)).counts)) });
  }
  const columns = (group: string, key: 'sensitivity' | 'specificity'): Column[] => [
    { name: 'Based on', group, value: (row) => inCounts(rows[row].counts)[key] },
    { name: 'Empirical', group, value: (row) => rows[row][key].empirical },
    { name: '95% CI from', group, value: (row) => rows[row].classical[key].from },
    { name: 'To', group, value: (row) => rows[row].classical[key].to },
  ];
  if (!split || rows.length === 0) return [];
  return [
    tableBy('Subgroup', rows, {
      id: 'accuracy-by-subgroup',
      title: `Accuracy of ${subject}, by ${split.column}`,
      columns: [...columns('Sensitivity', 'sensitivity'), ...columns('Specificity', 'specificity')],
    }),
  ];
}
