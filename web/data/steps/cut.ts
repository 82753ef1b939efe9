import { bisectLeft, bisectRight } from 'd3-array';
import { cellAt, type TypedColumn, type TypedTable } from '../../../wasm/src/table/storage/typed.ts';
import { counted, quoted } from '../../../wasm/src/wording.ts';
import type { Point, Scale } from '../prepare/scale.ts';
import { DataFault } from '../question.ts';
import { holdsDates } from '../roles/numericProfile.ts';
import type { StepOf } from './schema.ts';
import { type Stage, unusableCell, withAdded } from './stage.ts';
import { scaleOf } from './values.ts';
import { cutLabels } from './words.ts';

/** The last millisecond of a day or a month, or else the value itself. */
const endOf = ({ number, until }: Point): number => (until === undefined ? number : until - 1);

function limitsOf({ at, ties }: StepOf<'cut'>, scale: Scale, dated: boolean): number[] {
  const limits = at.map((limit) => {
    if (typeof limit === 'number' && !dated) return limit;
    const point = scale.read(String(limit), true);
    if (typeof point !== 'string' && !point.bound) return scale.inUnit(ties === 'below' ? endOf(point) : point.number);
    throw new DataFault(
      `It has the limit ${quoted(limit)}, ${typeof point === 'string' ? point : 'which is not one value'}.`,
    );
  });
  if (limits.some((limit, i) => limit <= limits[i - 1])) throw new DataFault('Its limits must rise.');
  return limits;
}

function groupsOfNumbers(numbers: Float64Array, limits: number[], tiesBelow: boolean): Int32Array {
  const codes = new Int32Array(numbers.length);
  for (let row = 0; row < numbers.length; row++) {
    const value = numbers[row];
    let group = 0;
    while (group < limits.length && (tiesBelow ? value > limits[group] : value >= limits[group])) group++;
    codes[row] = Number.isNaN(value) ? -1 : group;
  }
  return codes;
}

function groupsOf(stage: Stage, step: StepOf<'cut'>, column: TypedColumn): Int32Array {
  const scale = scaleOf(stage, [column]);
  const limits = limitsOf(step, scale, holdsDates(column));
  if (column.numbers && column.texts.length === 0)
    return groupsOfNumbers(column.numbers, limits, step.ties === 'below');
  const groupAt = step.ties === 'below' ? bisectLeft : bisectRight;
  const codes = new Int32Array(column.length).fill(-1);
  for (let row = 0; row < codes.length; row++) {
    const cell = cellAt(column, row);
    if (cell === null) continue;
    const point = scale.read(cell);
    if (typeof point === 'string') throw unusableCell(stage, column, row, point);
    const { bound } = point;
    // A bound such as `<5` has a group if all that it can stand for lies in one.
    codes[row] = (bound?.open ? (bound.below ? bisectLeft : bisectRight) : groupAt)(limits, scale.inUnit(point.number));
    const farEnd = bound ? (bound.below ? 0 : limits.length) : groupAt(limits, scale.inUnit(endOf(point)));
    if (codes[row] !== farEnd) throw unusableCell(stage, column, row, 'which could lie on either side of a limit');
  }
  return codes;
}

/** Ordered groups from numbers or dates. */
export function cut(stage: Stage, step: StepOf<'cut'>): TypedTable {
  const column = stage.column(step.column);
  const labels = step.labels ?? cutLabels(step);
  if (labels.length !== step.at.length + 1 || labels.some((label) => label.trim() === ''))
    throw new DataFault(`It makes ${counted(step.at.length + 1, 'group')}, and needs a label for each.`);
  return withAdded(stage, step.name, [column], () => {
    const [codes, texts] = [groupsOf(stage, step, column), [...new Set(labels)]];
    const merged = texts.length < labels.length ? codes.map((group) => texts.indexOf(labels[group])) : codes;
    return { codes: merged, texts, scale: texts, ranges: { of: column.name, labels: cutLabels(step) } };
  });
}
