import { extent } from 'd3-array';
import type { TypedColumn } from '../../wasm/src/table/storage/typed.ts';
import { MOST_SUBGROUPS } from './datasets/index.ts';
import { firstRows } from './datasets/parts.ts';
import { Labels, rowsByLabel } from './labels.ts';
import { memoised } from './memo.ts';
import { DataFault } from './question.ts';
import { numericProfile } from './roles/numericProfile.ts';
import { profileOf } from './roles/profile.ts';
import { orderIn } from './steps/order.ts';

/** What the controls for filters and subgroups need to know of a column. */
export interface ColumnSummary {
  name: string;
  unit?: string;
  description?: string;
  holds: 'numbers' | 'dates' | 'text';

  splits: boolean;
  /** For a column that is filtered on: every value with its count, unless they are too many. */
  labels?: { name: string; size: number }[];
  /** Likewise, its smallest and largest number. */
  span?: [number, number];
}

export function labelsOf(column: TypedColumn): ColumnSummary['labels'] {
  try {
    const found = rowsByLabel(column, firstRows(column.length), new Labels('values'));
    const sizes = new Map(found.map(({ name, rows }) => [name, rows.length]));
    const names = [...sizes.keys()];
    return (orderIn(column, names) ?? names.sort()).map((name) => ({ name, size: sizes.get(name) ?? 0 }));
  } catch (error) {
    if (error instanceof DataFault) return undefined;
    throw error;
  }
}

export function spanOf(column: TypedColumn): ColumnSummary['span'] {
  // The plain numbers beside `24+` or `3 weeks` do not span the column.
  const [least, most] = extent((numericProfile(column) === profileOf(column) && column.numbers) || []);
  return least === undefined ? undefined : [least, most];
}

/** These take a pass over all rows, and are wanted again at each keystroke in the filter. */
const contentsOf = memoised((column: TypedColumn) => ({ labels: labelsOf(column), span: spanOf(column) }));

/** Whether a column has a few values that recur, and so could form groups. */
export function splits(column: TypedColumn): boolean {
  const { kind, distinct, repeats, whole } = numericProfile(column);
  const isCoarse = kind !== 'measurement' || (whole && distinct <= column.length / 5);
  return repeats && distinct > 1 && distinct <= MOST_SUBGROUPS && isCoarse;
}

export function summarise(column: TypedColumn, filtered: boolean): ColumnSummary {
  const { name, kind, numeric } = numericProfile(column);
  return {
    name,
    unit: column.unit,
    description: column.description,
    holds: kind === 'dates' ? 'dates' : numeric ? 'numbers' : 'text',
    splits: splits(column),
    ...(filtered && contentsOf(column)),
  };
}
