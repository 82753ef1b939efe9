import type { TypedColumn, TypedTable } from '../../../wasm/src/table/storage/typed.ts';
import { decimalScale } from '../../../wasm/src/table/values/numbers.ts';
import { listed, placeOf, quoted } from '../../../wasm/src/wording.ts';
import { gapsIn, isFilledIn } from '../datasets/parts.ts';
import { DataFault } from '../question.ts';
import { holdsDates, numericProfile } from '../roles/numericProfile.ts';
import { profileOf } from '../roles/profile.ts';
import type { Keys } from './keys.ts';
import type { Lineage } from './lineage.ts';
import { labelsInOrder } from './order.ts';
import { carried, cellsAt, idsOf, leaveOutRows, reshaped, soleRows } from './rows.ts';
import type { StepOf } from './schema.ts';
import { type Stage, stepOffer } from './stage.ts';
import { scaleOf, valuesOf } from './values.ts';

type OnePer = StepOf<'onePer'>;

/** Where each row comes in the order of a column, with NaN where it has no value. */
function placesBy(stage: Stage, step: OnePer, column: TypedColumn): Float64Array {
  if (holdsDates(column) || numericProfile(column).numeric) return valuesOf(stage, column, scaleOf(stage, [column]));
  const { labels, indexes, settled } = labelsInOrder(column);
  if (settled) return Float64Array.from(indexes, (index) => (index < 0 ? Number.NaN : index));
  const inOrder = stepOffer(
    stage,
    'As they first appear',
    { do: 'relabel', column: column.name, levels: labels },
    step,
  );
  throw new DataFault(`In which order do the values of ${quoted(column.name)} come?`, [
    { ...inOrder, detail: listed(labels, 12) },
    stepOffer(stage, 'Go by the order of the rows', { ...step, by: undefined }),
  ]);
}

/** For each ID, its row with a value that has the least or, with `sign` 1, the greatest place. Ties go by the rows. */
function extremeRows(column: TypedColumn, { keys, count }: Keys, sign: number, places?: Float64Array): Int32Array {
  const rows = new Int32Array(count).fill(-1);
  const isFilled = isFilledIn(column);
  for (let row = 0; row < keys.length; row++) {
    const key = keys[row];
    if (key < 0 || !isFilled(row) || (places && Number.isNaN(places[row]))) continue;
    const lead = rows[key] < 0 ? sign : (places && places[row] - places[rows[key]]) || 1;
    if (lead * sign > 0) rows[key] = row;
  }
  return rows;
}

/** Added as the decimals that were written, so that equal sums and means are ties. */
function totals(numbers: Float64Array, { keys, count }: Keys, asMeans: boolean): Float64Array {
  const [sums, sizes, scales] = [new Float64Array(count), new Int32Array(count), new Float64Array(count).fill(1)];
  for (let row = 0; row < keys.length; row++) {
    const key = keys[row];
    const value = numbers[row];
    if (key < 0 || Number.isNaN(value)) continue;
    const scale = scales[key] && decimalScale(sums[key], value, scales[key]);
    sums[key] = scale ? (Math.round(sums[key] * scale) + Math.round(value * scale)) / scale : sums[key] + value;
    scales[key] = scale;
    sizes[key]++;
  }
  return sums.map((sum, key) => {
    const [scale, size] = [scales[key], sizes[key]];
    if (size === 0 || !asMeans) return size === 0 ? Number.NaN : sum;
    return scale ? Math.round(sum * scale) / (scale * size) : sum / size;
  });
}

/** The numbers of a column that has some, or the first text that stands in their way. */
function numbersIn(stage: Stage, column: TypedColumn): { numbers: Float64Array; unit?: string } | Lineage['unusable'] {
  if (column.texts.length === 0) return { numbers: column.numbers as Float64Array, unit: column.unit };
  const scale = scaleOf({ ...stage, origin: { details: [], leftOut: [] } }, [column]);
  const code = column.texts.findIndex((text, k) => {
    const point = scale.read(text);
    return (typeof point === 'string' || point.bound) && column.codes?.includes(k);
  });
  if (code < 0) return { numbers: valuesOf(stage, column, scale).map(scale.inUnit), unit: scale.unit || column.unit };
  const [text, place] = [column.texts[code], placeOf(stage.table, column.name, column.codes?.indexOf(code) ?? 0)];
  return { column, text, message: `${place} has ${quoted(text)}, which is not a number.` };
}

/** A row for each ID. */
export function onePer(stage: Stage, step: OnePer): TypedTable {
  const { keep } = step;
  const columns = step.columns.map(stage.column);
  const ids = idsOf(stage, columns);
  const order = step.by !== undefined && (keep === 'first' || keep === 'last') ? stage.column(step.by) : undefined;
  const places = order && placesBy(stage, step, order);
  const unplaced =
    places?.includes(Number.NaN) && places.filter((place, row) => Number.isNaN(place) && ids.keys[row] >= 0);
  if (order && unplaced) leaveOutRows(stage, unplaced.length, order.name);
  const by = order ? [...columns, order] : columns;
  const differing: string[] = [];
  let ofGapless: Int32Array | undefined;
  function firstOrLast(column: TypedColumn): Int32Array {
    const find = (): Int32Array => extremeRows(column, ids, keep === 'last' ? 1 : -1, places);
    if (gapsIn(column) > 0) return find();
    ofGapless ??= find();
    return ofGapless;
  }

  function reduce(column: TypedColumn): TypedColumn {
    const at = (rows: Int32Array, own?: Partial<Lineage>) => carried(stage, column, cellsAt(column, rows), by, own);
    if (columns.includes(column)) return at(ids.firsts);
    if (keep === 'first' || keep === 'last') return at(firstOrLast(column));
    const isMeasured = profileOf(column).kind !== 'empty' && numericProfile(column).numeric;
    const found = isMeasured ? numbersIn(stage, column) : undefined;
    if (!found || 'text' in found) {
      const sole = soleRows(column, ids);
      if (!found && sole.differing > 0) differing.push(column.name);
      return at(sole.rows, found && { unusable: found });
    }
    const plain = { name: column.name, length: column.length, texts: [], ...found };
    const cells =
      keep === 'lowest' || keep === 'highest'
        ? cellsAt(plain, extremeRows(plain, ids, keep === 'highest' ? 1 : -1, found.numbers))
        : { ...plain, length: ids.count, numbers: totals(found.numbers, ids, keep === 'mean') };
    return carried(stage, column, cells, by, keep === 'mean' || keep === 'sum' ? { scale: undefined } : {});
  }
  const table = reshaped(stage, stage.table.columns.map(reduce), ids.firsts);
  if (differing.length > 0)
    stage.origin.details.push(`Labels that differ between those rows are missing, in ${listed(differing, 4)}`);
  return table;
}
