import type { Bounds } from '../../wasm/src/index.ts';
import { bothEnds, confidenceInterval, probability } from '../ui/format.ts';
import type { TableBlock } from './types.ts';

export interface Column {
  name: string;
  /** A heading shared with neighbouring columns. */
  group?: string;
  value(row: number): string | number | Bounds | null;
  /** For numbers; the default is that of a probability. */
  format?(value: number, row: number): string;
  /** Set by an export, to rewrite the text of a number in its notation. */
  notate?(text: string, row: number): string;
}

export function shown({ format, notate }: Column, value: string | number | null, row: number): string {
  if (typeof value !== 'number') return value ?? '';
  const text = format?.(value, row) ?? probability(value);
  return notate?.(text, row) ?? text;
}

/** Lower, empirical and upper columns. Rounding does not carry an end across any of `levels`. */
export function boundsColumns(
  get: (row: number) => (Bounds & { empirical?: number }) | null | undefined,
  group?: string,
  levels?: number[],
): Column[] {
  const end = (name: string, side: keyof Bounds): Column => ({
    name,
    group,
    value: (row) => get(row)?.[side] ?? null,
    format: (value, row) => bothEnds(get(row) ?? { lower: value, upper: value }, levels)[side === 'lower' ? 0 : 1],
  });
  const empirical: Column[] =
    get(0)?.empirical === undefined ? [] : [{ name: 'Empirical', group, value: (row) => get(row)?.empirical ?? null }];
  return [end('Lower', 'lower'), ...empirical, end('Upper', 'upper')];
}

/** Gives the empirical column another heading. */
export const empiricalAs =
  (name = 'Empirical') =>
  (column: Column): Column =>
    column.name === 'Empirical' ? { ...column, name } : column;

export const confidenceColumns = (get: (row: number) => { from: number; to: number } | undefined): Column[] => [
  { name: 'From', group: confidenceInterval(), value: (row) => get(row)?.from ?? null },
  { name: 'To', group: confidenceInterval(), value: (row) => get(row)?.to ?? null },
];

/** One row of a result that comes as long columns. */
export const rowOf = (
  columns: Record<keyof Bounds, ArrayLike<number>> & { empirical?: ArrayLike<number> },
  row: number,
): Bounds & { empirical?: number } => ({
  lower: columns.lower[row],
  upper: columns.upper[row],
  empirical: columns.empirical?.[row],
});

/** A table whose first column, under `heading`, names its rows. */
export function tableBy(
  heading: string,
  rows: (string | { name: string })[],
  { columns, ...about }: Omit<TableBlock, 'kind' | 'rows'>,
): TableBlock {
  const names = rows.map((row) => (typeof row === 'string' ? row : row.name));
  return {
    kind: 'table',
    named: true,
    ...about,
    rows: names.length,
    columns: [{ name: heading, value: (row) => names[row] }, ...columns],
  };
}
