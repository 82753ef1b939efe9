import type { PairedTable } from '../../../../wasm/src/index.ts';
import { tableBy } from '../../../blocks/columns.ts';
import { type Fact, factOf, type TableBlock } from '../../../blocks/types.ts';
import { count, pStatement, pValue } from '../../../ui/format.ts';
import type { Engine } from '../../types.ts';
import { type Edge, engineCutoff } from '../binaryTest.ts';
import type { Study } from '../study.ts';

interface Applied {
  name: string;
  k: number;
  edge: Edge;
}

/** How many patients both tests, one or neither class correctly. */
function crossed([first, second]: Float64Array[], cutoffs: number[], ill: boolean): PairedTable {
  const table = { both: 0, firstOnly: 0, secondOnly: 0, neither: 0 };
  for (let i = 0; i < first.length; i++) {
    const [a, b] = [first[i] > cutoffs[0] === ill, second[i] > cutoffs[1] === ill];
    table[a ? (b ? 'both' : 'firstOnly') : b ? 'secondOnly' : 'neither']++;
  }
  return table;
}

/** McNemar's test of the sensitivities and of the specificities, where two markers were measured on the same patients. */
export async function onSamePatients(
  npi: Engine,
  { data, names, directions, groupsOf }: Study,
  tests: Applied[],
): Promise<{ fact: Fact; table: TableBlock } | undefined> {
  if (data.kind !== 'numbers' || data.unmatched || tests.length < 2) return undefined;
  // A marker's gaps are closed up, so its values line up with another's only on the complete rows.
  const complete = tests.some(({ k }) => data.markers[k].missing > 0) ? data.completeMarkers : undefined;
  const samples = tests.map(({ k }) => groupsOf(k, complete ? { ...data, markers: complete } : data));
  if (samples[0].some(({ length }) => length === 0)) return undefined;
  const cutoffs = tests.map(({ k, edge }) => engineCutoff(edge, directions.falling[k]));
  const rows = await Promise.all(
    [1, 0].map(async (g) => {
      const pairs = crossed(
        samples.map((groups) => groups[g]),
        cutoffs,
        g === 1,
      );
      return {
        name: `${g ? 'Sensitivity' : 'Specificity'} (${names[g]})`,
        ...pairs,
        ...(await npi.pairedRates(pairs)),
      };
    }),
  );
  const size = count(samples[0][0].length + samples[0][1].length);
  const among = complete ? `the ${size} rows that have every marker` : `the same ${size} patients`;
  const cells = {
    both: 'Both',
    firstOnly: `Only ${tests[0].name}`,
    secondOnly: `Only ${tests[1].name}`,
    neither: 'Neither',
  };
  return {
    fact: factOf(`McNemar’s (1947) exact test, on ${among}`, {
      Sensitivity: pStatement(rows[0].pValue),
      Specificity: pStatement(rows[1].pValue),
    }),
    table: tableBy('Rate', rows, {
      id: 'mcnemar',
      title: 'Classical, not NPI: McNemar’s exact tests',
      note: `On ${among}. Two-sided, and not adjusted for testing two rates.`,
      columns: [
        ...Object.entries(cells).map(([key, name]) => ({
          name,
          group: 'Classed correctly by',
          value: (row: number) => rows[row][key as keyof PairedTable],
          format: count,
        })),
        { name: 'p', value: (row) => rows[row].pValue, format: pValue },
      ],
    }),
  };
}
