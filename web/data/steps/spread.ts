import { checkShape } from '../../../wasm/src/table/limits.ts';
import { cellAt, type TypedTable } from '../../../wasm/src/table/storage/typed.ts';
import { listed, named, quoted } from '../../../wasm/src/wording.ts';
import { isFilledIn } from '../datasets/parts.ts';
import { DataFault } from '../question.ts';
import { labelsInOrder } from './order.ts';
import { carried, cellsAt, idsOf, leaveOutRows, reshaped, soleRows } from './rows.ts';
import { freeName, type StepOf } from './schema.ts';
import { type Stage, stepOffer } from './stage.ts';

function askOfDouble(stage: Stage, step: StepOf<'spread'>, rows: number[]): DataFault {
  const columns = [step.id, step.by].flat();
  const cells = named(columns.map((name) => cellAt(stage.column(name), rows[0])));
  return new DataFault(
    `Rows ${listed(rows.map((row) => stage.table.rowNumbers[row]))} both have a ${quoted(step.column)} for ${cells}. Which counts?`,
    (['first', 'last', 'mean'] as const).map((keep) =>
      stepOffer(stage, `The ${keep}`, { do: 'onePer', columns, keep }, step),
    ),
  );
}

/** A row for each ID, and a column for each label of `by`. */
export function spread(stage: Stage, step: StepOf<'spread'>): TypedTable {
  const [idColumns, by, values] = [
    [step.id].flat().map(stage.column),
    stage.column(step.by),
    stage.column(step.column),
  ];
  const deciding = [...idColumns, by];
  if (new Set([...deciding, values]).size < deciding.length + 1) throw new DataFault('Its columns must all differ.');
  const ids = idsOf(stage, idColumns);
  const { labels, indexes } = labelsInOrder(by);
  const others = stage.table.columns.filter((column) => column !== by && column !== values);
  const soles = others.map((column) => ({ column, ...soleRows(column, ids) }));
  const staying = soles.filter(({ differing }) => differing === 0);
  checkShape(ids.count, staying.length + labels.length);

  const places = labels.map(() => new Int32Array(ids.count).fill(-1));
  const isFilled = isFilledIn(values);
  let unlabelled = 0;
  for (let row = 0; row < indexes.length; row++) {
    const [key, rows] = [ids.keys[row], places[indexes[row]]];
    if (key < 0 || !isFilled(row)) continue;
    if (!rows) unlabelled++;
    else if (rows[key] >= 0) throw askOfDouble(stage, step, [rows[key], row]);
    else rows[key] = row;
  }
  if (unlabelled > 0) leaveOutRows(stage, unlabelled, by.name);

  const kept = staying.map(({ column, rows }) => carried(stage, column, cellsAt(column, rows), deciding));
  const names = kept.map(({ name }) => name);
  const made = labels.map((label, k) => {
    const cells = Object.assign(cellsAt(values, places[k]), { name: freeName(label, names) });
    return carried(stage, values, cells, deciding, { added: false });
  });
  const table = reshaped(stage, [...kept, ...made], ids.firsts);
  const gone = soles.filter(({ differing }) => differing > 0).map(({ column }) => column.name);
  if (gone.length > 0)
    stage.origin.details.push(`Columns that differ between those rows are dropped: ${listed(gone, 4)}`);
  return table;
}
