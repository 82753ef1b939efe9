import { sum } from 'd3-array';
import { checkShape } from '../../../wasm/src/table/limits.ts';
import { cellAt, type TypedTable, typedColumn } from '../../../wasm/src/table/storage/typed.ts';
import type { Cell } from '../../../wasm/src/table/types.ts';
import { counted } from '../../../wasm/src/wording.ts';
import { gapsIn } from '../datasets/parts.ts';
import { DataFault } from '../question.ts';
import { lineageOf, type MadeColumn } from './lineage.ts';
import { carried, cellsAt, reshaped } from './rows.ts';
import type { StepOf } from './schema.ts';
import { checkFree, descent, type Stage } from './stage.ts';

/** A row for each filled cell of some columns. */
export function stack(stage: Stage, step: StepOf<'stack'>): TypedTable {
  const columns = [...new Set(step.columns)].map(stage.column);
  const others = stage.table.columns.filter((column) => !columns.includes(column));
  const length = sum(columns, (column) => column.length - gapsIn(column));
  checkShape(length, others.length + 2);
  if (length === 0) throw new DataFault('Its columns are empty.');

  const [rows, codes, values] = [new Int32Array(length), new Int32Array(length), [] as Cell[]];
  for (let row = 0; row < columns[0].length; row++)
    for (let k = 0; k < columns.length; k++) {
      const cell = cellAt(columns[k], row);
      if (cell === null) continue;
      [rows[values.length], codes[values.length]] = [row, k];
      values.push(cell);
    }
  const texts = columns.map(({ name }) => name);
  const by: MadeColumn = { name: step.by, length, codes, texts, lineage: descent(stage, [], { scale: texts }) };
  const shared = <Part>(partOf: (column: MadeColumn) => Part): Part | undefined =>
    columns.every((column) => String(partOf(column)) === String(partOf(columns[0]))) ? partOf(columns[0]) : undefined;
  const stacked: MadeColumn = {
    ...typedColumn({
      name: step.name,
      values,
      unit: shared(({ unit }) => unit),
      levels: shared(({ levels }) => levels),
    }),
    lineage: descent(stage, columns, {
      roots: [columns.flatMap((column) => lineageOf(column).roots.flat())],
      scale: shared((column) => lineageOf(column).scale),
    }),
  };
  checkFree(others, step.by);
  checkFree([...others, by], step.name);
  const kept = others.map((column) => carried(stage, column, cellsAt(column, rows), []));
  const table = reshaped(stage, [...kept, by, stacked], rows);
  const empty = columns.length * columns[0].length - length;
  if (empty > 0) stage.origin.details.push(`${counted(empty, 'empty cell')} gave no row`);
  return table;
}
