import type { TypedColumn } from '../../../wasm/src/table/storage/typed.ts';
import { quoted } from '../../../wasm/src/wording.ts';
import { firstRows } from '../datasets/parts.ts';
import { Labels, labelIndexes } from '../labels.ts';
import { naturalOrder } from '../vocabulary/labels.ts';
import { orderOnScale } from './lineage.ts';

/** The order of a file's own value labels, if these labels are among them. */
export const declaredOrder = (column: TypedColumn | undefined, labels: string[]): string[] | undefined =>
  labels.every((label) => column?.levels?.includes(label))
    ? column?.levels?.filter((level) => labels.includes(level))
    : undefined;

/** The order that the user, the labels themselves or the file give to the labels of a column. */
export const orderIn = (column: TypedColumn | undefined, labels: string[]): string[] | undefined =>
  orderOnScale(column, labels) ?? naturalOrder(labels) ?? declaredOrder(column, labels);

/** A column's labels, and the index of each row's. Unless their order is `settled`, they come as in the table. */
export function labelsInOrder(column: TypedColumn): { labels: string[]; indexes: Int32Array; settled: boolean } {
  const found = new Labels(`values in ${quoted(column.name)}`);
  const indexes = labelIndexes(column, firstRows(column.length), found);
  const order = orderIn(column, found.names);
  const labels = order ?? found.names;
  const places = new Map(labels.map((label, place) => [label, place]));
  const moved = Int32Array.from([-1, ...found.names.map((label) => places.get(label) as number)]);
  const inOrder = new Int32Array(indexes.length);
  for (let row = 0; row < indexes.length; row++) inOrder[row] = moved[indexes[row] + 1];
  return { labels, indexes: inOrder, settled: order !== undefined };
}
