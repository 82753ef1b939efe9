import type { TypedTable } from '../../../wasm/src/table/storage/typed.ts';
import { decimalScale, difference } from '../../../wasm/src/table/values/numbers.ts';
import { counted } from '../../../wasm/src/wording.ts';
import { sharedUnit, writtenUnit } from '../prepare/scale.ts';
import { DataFault } from '../question.ts';
import { holdsDates } from '../roles/numericProfile.ts';
import type { StepOf } from './schema.ts';
import { type Stage, withAdded } from './stage.ts';
import { scaleOf, valuesOf } from './values.ts';

type Operation = (a: number, b: number) => number;

/** Works on the whole numbers that the decimals stand for, so that equal results are equal doubles. */
const inWholes =
  (operation: (a: number, b: number, scale: number) => number): Operation =>
  (a, b) => {
    const scale = decimalScale(a, b);
    return scale ? operation(Math.round(a * scale), Math.round(b * scale), scale) : operation(a, b, 1);
  };

const operations: Record<StepOf<'compute'>['op'], Operation> = {
  '+': (a, b) => difference(a, -b),
  '-': difference,
  '*': inWholes((a, b, scale) => (a * b) / (scale * scale)),
  '/': inWholes((a, b) => a / b),
  'change%': inWholes((a, b) => (100 * (a - b)) / b),
};

function combined(operation: Operation, lefts: Float64Array, right: Float64Array | number, divides: boolean) {
  const numbers = new Float64Array(lefts.length).fill(Number.NaN);
  let byZero = 0;
  for (let row = 0; row < lefts.length; row++) {
    const a = lefts[row];
    const b = typeof right === 'number' ? right : right[row];
    if (Number.isNaN(a) || Number.isNaN(b)) continue;
    if (divides && b === 0) byZero++;
    else numbers[row] = operation(a, b) + 0;
  }
  return { numbers, byZero };
}

/** Arithmetic on two columns, or on a column and a number. */
export function compute(stage: Stage, { name, left, op, right }: StepOf<'compute'>): TypedTable {
  const columns = [left, right].flatMap((each) => (typeof each === 'string' ? stage.column(each) : []));
  const dates = columns.filter(holdsDates).length;
  if (dates > 0 && (dates < 2 || op !== '-')) throw new DataFault('A date can only be subtracted from another date.');
  return withAdded(stage, name, columns, () => {
    const scale = scaleOf(stage, columns);
    const adds = op === '+' || op === '-';
    // Dates and durations are subtracted in their seconds, which are exact, and only then put in their unit.
    const convertsLast = adds && columns.length === 2;
    const inUnit = (values: Float64Array): Float64Array => (scale.inUnit(1) === 1 ? values : values.map(scale.inUnit));
    const [lefts, rights] = columns
      .map((column) => valuesOf(stage, column, scale))
      .map((values) => (convertsLast ? values : inUnit(values)));
    const { numbers, byZero } = combined(operations[op], lefts, rights ?? right, op === '/' || op === 'change%');
    if (byZero > 0) stage.origin.details.push(`${counted(byZero, 'row')} would divide by 0`);
    const unit = op === 'change%' ? '%' : (adds && (writtenUnit(scale) || sharedUnit(columns))) || undefined;
    return { numbers: convertsLast ? inUnit(numbers) : numbers, unit };
  });
}
