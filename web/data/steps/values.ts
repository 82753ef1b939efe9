import { cellAt, type TypedColumn } from '../../../wasm/src/table/storage/typed.ts';
import { dateOrderOf } from '../prepare/dateOrder.ts';
import { dateScale, numberScale, type Scale } from '../prepare/scale.ts';
import { holdsDates } from '../roles/numericProfile.ts';
import { type Stage, unusableCell } from './stage.ts';

/** One scale for these columns, which are all dates or all numbers. */
export const scaleOf = (stage: Stage, [first, ...others]: TypedColumn[]): Scale =>
  holdsDates(first)
    ? dateScale(
        dateOrderOf(
          stage,
          [first, ...others].flatMap(({ texts }) => texts),
        ),
      )
    : numberScale(stage, [first], others);

/** The values of a column as its scale counts them, with NaN where one is missing. */
export function valuesOf(stage: Stage, column: TypedColumn, scale: Scale): Float64Array {
  if (column.texts.length === 0 && scale.inUnit(1) === 1)
    return column.numbers ?? new Float64Array(column.length).fill(Number.NaN);
  const values = new Float64Array(column.length);
  for (let row = 0; row < values.length; row++) {
    const cell = cellAt(column, row);
    const point = cell === null ? { number: Number.NaN } : scale.read(cell);
    if (typeof point === 'string') throw unusableCell(stage, column, row, point);
    if (point.bound) throw unusableCell(stage, column, row, 'which is a limit and not a value');
    values[row] = point.number;
  }
  return values;
}
