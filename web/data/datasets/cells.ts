import { sum } from 'd3-array';
import { cellAt, type TypedColumn } from '../../../wasm/src/table/storage/typed.ts';
import { quoted } from '../../../wasm/src/wording.ts';
import type { Dataset, Marker } from '../dataset.ts';
import { DataFault } from '../question.ts';
import { placesOfCells } from '../vocabulary/cells.ts';
import { countIn, type Pass } from './pass.ts';
import { checkValueCount } from './samples.ts';

const GROUPS = ['No disease', 'Disease'];

interface Test {
  name: string;
  /** Where its true positives, false negatives, false positives and true negatives stand. */
  cells: [TypedColumn, number][];
}

function testsIn({ columns, rows, table }: Pass): Test[] {
  const [[label], values] = [columns('group'), columns('values')];
  const labels = Array.from(rows, (row) => String((label && cellAt(label, row)) ?? ''));
  const inHeader = placesOfCells(values.map(({ name }) => name));
  if (inHeader)
    return labels.map((name, i) => {
      const row = `row ${table.rowNumbers[rows[i]]}`;
      const alike = labels.indexOf(name) !== labels.lastIndexOf(name);
      return { name: alike ? `${name || 'Test'} in ${row}` : name, cells: inHeader.map((k) => [values[k], rows[i]]) };
    });
  const inRows = placesOfCells(labels);
  if (!inRows || values.length === 0)
    throw new DataFault('This layout needs four columns of counts, or four rows, named TP, FN, FP and TN.');
  return values.map((column) => ({ name: column.name, cells: inRows.map((i) => [column, rows[i]]) }));
}

function countsOf(pass: Pass, { name, cells }: Test): number[] {
  const counts = cells.map(([column, row]) => countIn(pass, column)(row));
  const [tp, fn, fp, tn] = counts;
  if (tp + fn === 0 || fp + tn === 0)
    throw new DataFault(
      `${name ? quoted(name) : 'The test'} has nobody ${tp + fn === 0 ? 'with' : 'without'} the disease.`,
    );
  return counts;
}

const results = (negatives: number, positives: number): Float64Array =>
  new Float64Array(negatives + positives).fill(1, negatives);

/** Yes/no tests from their four counts each. */
export function buildCells(pass: Pass): Dataset {
  if (pass.table.columns.some(({ name }) => name === pass.choices.split))
    throw new DataFault('Each test here has its own counts, so there are no rows to split.', [
      { label: 'Do not split', choices: { split: undefined } },
    ]);
  const tests = testsIn(pass);
  const counts = tests.map((test) => countsOf(pass, test));
  checkValueCount(sum(counts.flat()));
  const markers = counts.map(
    ([tp, fn, fp, tn], k): Marker => ({
      name: tests[k].name,
      groups: [results(tn, fp), results(fn, tp)],
      missing: 0,
      results: ['Negative', 'Positive'],
    }),
  );
  return {
    kind: 'numbers',
    names: GROUPS,
    labels: GROUPS,
    sizes: markers[0].groups.map(({ length }) => length),
    missing: 0,
    markers,
    unmatched: true,
    origin: { ...pass.origin, values: tests.map(({ name }) => name), group: '' },
  };
}
