import { sum } from 'd3-array';
import { cellAt, type TypedColumn } from '../../../wasm/src/table/storage/typed.ts';
import { counted, quoted } from '../../../wasm/src/wording.ts';
import { withColumns } from '../choices.ts';
import type { Dataset, Marker } from '../dataset.ts';
import { namesInUse } from '../need.ts';
import { DataFault, type Offer } from '../question.ts';
import { has, profileOf } from '../roles/profile.ts';
import { placesOfCells, placesOfTrueCells } from '../vocabulary/cells.ts';
import { polarity } from '../vocabulary/labels.ts';
import { countIn, filterOffers, isMeant, outOf, type Pass, roleOffer, unused } from './pass.ts';
import { checkValueCount } from './samples.ts';

const GROUPS = ['No disease', 'Disease'];

interface Test {
  name: string;
  /** Its true positives, false negatives, false positives and true negatives. */
  counts: number[];
}

/** The label of each row, made unlike the others. */
function rowNames({ columns, rows, table }: Pass): string[] {
  const [label] = columns('group');
  const labels = Array.from(rows, (row) => String((label && cellAt(label, row)) ?? ''));
  // One study that was picked from many is not the name of its test.
  if (rows.length === 1 && table.rowNumbers.length > 2 && label && !has(profileOf(label), 'test', 'result'))
    return [''];
  return labels.map((name, i) =>
    labels.indexOf(name) === labels.lastIndexOf(name) ? name : `${name || 'Test'} in row ${table.rowNumbers[rows[i]]}`,
  );
}

function inFourCells(pass: Pass): Test[] {
  const { rows } = pass;
  const values = pass.columns('values');
  const inHeader = placesOfCells(values.map(({ name }) => name));
  if (inHeader) checkStudies(pass);
  const names = rowNames(pass);
  if (inHeader)
    return names.map((name, i) => ({ name, counts: inHeader.map((k) => countIn(pass, values[k])(rows[i])) }));
  const inRows = placesOfCells(names);
  if (!inRows || values.length === 0)
    throw new DataFault('This layout needs four columns of counts, or four rows, named TP, FN, FP and TN.');
  return values.map((column) => ({ name: column.name, counts: inRows.map((i) => countIn(pass, column)(rows[i])) }));
}

function outOfTotals(pass: Pass): Test[] {
  const { rows, origin } = pass;
  const [[tp], [cases], [tn], [controls]] = ['tp', 'cases', 'tn', 'controls'].map(pass.columns);
  const countsOf = ([found, ill]: number[], [cleared, well]: number[]): number[] => [
    found,
    ill - found,
    well - cleared,
    cleared,
  ];
  const said = (part: TypedColumn, all?: TypedColumn): string => (all ? `${part.name} out of ${all.name}` : part.name);
  if (tn) {
    checkStudies(pass);
    origin.details.push(`The true positives are ${said(tp, cases)}, and the true negatives ${said(tn, controls)}`);
    return rowNames(pass).map((name, i) => ({
      name,
      counts: countsOf(outOf(pass, rows[i], tp, cases), outOf(pass, rows[i], tn, controls)),
    }));
  }
  if (rows.length !== 2)
    throw new DataFault('Choose the column of true negatives, or give one row for the cases and one for the controls.');
  const names = rowNames(pass);
  const [ill, well] = placesOfTrueCells(names) ?? (polarity(names[0]) < polarity(names[1]) ? [1, 0] : [0, 1]);
  origin.details.push(
    `The true positives are ${said(tp, cases)} in ${names[ill]}, and the true negatives the same in ${names[well]}`,
  );
  return [{ name: '', counts: countsOf(outOf(pass, rows[ill], tp, cases), outOf(pass, rows[well], tp, cases)) }];
}

/** Many rows are more often studies of one test than different tests, and the best of those is no answer. */
function checkStudies(pass: Pass): void {
  const { rows, table, choices, roles } = pass;
  if (rows.length <= 2 || isMeant(pass)) return;
  const [label] = pass.columns('group').map(profileOf);
  const repeating = [...(label ? [label] : []), ...unused(pass)].filter(
    (each) => each.repeats && each.distinct > 1 && (!each.numeric || each.kind !== 'measurement'),
  );
  if (label && has(label, 'test', 'result') && repeating.length === 0) return;
  const addsUp = !namesInUse(roles).some((name) =>
    table.columns.some((each) => each.name === name && profileOf(each).kind === 'fractions'),
  );
  const filtered = (choices.filter ?? []).map(({ column }) => column);
  const summed = (label: string, group: string[]): Offer => ({
    label,
    detail: 'as if all the patients were in one study',
    choices: {
      steps: [...(choices.steps ?? []), { do: 'onePer', columns: [...new Set([...group, ...filtered])], keep: 'sum' }],
      ...withColumns(choices, roles.layout, { ...roles.columns, group }),
    },
  });
  const sums = [
    ...repeating.map(({ name }) => summed(`Add up the rows of each ${name}`, [name])),
    summed('Add up all rows', []),
  ];
  throw new DataFault(`There are ${counted(rows.length, 'row')} of counts. Are they studies, or different tests?`, [
    ...(addsUp ? sums : []),
    roleOffer(pass, 'Each row is another test', roles.columns, 'rank them'),
    ...(label ? filterOffers(pass, label.column) : []),
  ]);
}

function checkBothKinds({ name, counts: [tp, fn, fp, tn] }: Test): void {
  if (tp + fn === 0 || fp + tn === 0)
    throw new DataFault(
      `${name ? quoted(name) : 'The test'} has nobody ${tp + fn === 0 ? 'with' : 'without'} the disease.`,
    );
}

const results = (negatives: number, positives: number): Float64Array =>
  new Float64Array(negatives + positives).fill(1, negatives);

/** Yes/no tests from their four counts each. */
export function buildCells(pass: Pass): Dataset {
  if (pass.table.columns.some(({ name }) => name === pass.choices.split))
    throw new DataFault('Each test here has its own counts, so there are no rows to split.', [
      { label: 'Do not split', choices: { split: undefined } },
    ]);
  const tests = pass.roles.layout === 'cells' ? inFourCells(pass) : outOfTotals(pass);
  tests.forEach(checkBothKinds);
  const counts = tests.map((test) => test.counts);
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
