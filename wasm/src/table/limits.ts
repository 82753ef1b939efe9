import { NpiError } from '../error.ts';
import { grouped } from '../wording.ts';

export const tableLimits = {
  bytes: 200_000_000,
  unpackedBytes: 400_000_000,
  rows: 5_000_000,
  columns: 10_000,
  cells: 50_000_000,
  /** In one HTML page. */
  tables: 10_000,
} as const;

export function checkSize(limit: keyof typeof tableLimits, size: number): void {
  if (size <= tableLimits[limit]) return;
  const most = `${grouped(tableLimits[limit])} ${limit === 'unpackedBytes' ? 'bytes once unpacked' : limit}`;
  throw new NpiError(
    'limit',
    'data',
    `The data have more than ${most}, which is the limit. Keep only the rows and columns that you need.`,
  );
}

export function checkShape(rows: number, columns: number): void {
  checkSize('rows', rows);
  checkSize('columns', columns);
  checkSize('cells', rows * columns);
}
