import type { TypedColumn } from '../../../wasm/src/table/storage/typed.ts';
import { spoken } from '../labels.ts';

/** Where a column that a step made comes from. */
export interface Lineage {
  /** The indexes of the steps that it has gone through. */
  steps: number[];
  /** The columns in which a missing-value code would have to be named. Those of one list measure one thing. */
  roots: TypedColumn[][];
  /** It was put beside the table's own columns, and so has no part in any guess. */
  added?: boolean;
  /** Every label in the user's order, even those that no row has. */
  scale?: string[];
  /** Labels such as `under 65`, which a sentence puts after the name of what was cut. */
  ranges?: { of: string; labels: string[] };
  /** A text that its step could not use, which matters only once the column does. */
  unusable?: { column: TypedColumn; text: string; message: string };
}

export type MadeColumn = TypedColumn & { lineage?: Lineage };

export const lineageOf = (column: MadeColumn): Lineage => column.lineage ?? { steps: [], roots: [[column]] };

/** The names of these columns, and of those that they were made from. */
export const namesBehind = (columns: TypedColumn[]): Set<string> =>
  new Set(columns.flatMap((column) => [column, ...lineageOf(column).roots.flat()].map(({ name }) => name)));

/** How a sentence names each of these labels of a column. */
export function spokenIn(column: TypedColumn | undefined, labels: string[]): (label: string) => string {
  const ranges = column && lineageOf(column).ranges;
  const usual = spoken(column?.name ?? '', labels);
  return (label) => (ranges?.labels.includes(label.split(' + ')[0]) ? `${ranges.of} ${label}` : usual(label));
}

/** The labels in the order of the scale that the user gave to the column, if they all lie on it. */
export function orderOnScale(column: TypedColumn | undefined, labels: string[]): string[] | undefined {
  const scale = column && lineageOf(column).scale;
  return scale && labels.every((label) => scale.includes(label))
    ? scale.filter((label) => labels.includes(label))
    : undefined;
}
