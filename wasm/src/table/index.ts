import { readTyped } from './read.ts';
import { plainTable } from './storage/typed.ts';
import type { Input, ReadOptions, Table } from './types.ts';

export { NpiError } from '../error.ts';
export { tableLimits } from './limits.ts';
export type { Cell, Column, DecimalMark, Format, ReadOptions, Separator, Table } from './types.ts';
export { encodings } from './types.ts';

/** Reads text, a workbook, or a file of SPSS, Stata or SAS. Throws NpiError where it would otherwise have to guess. */
export async function readTable(input: Input, options: ReadOptions = {}): Promise<Table> {
  return plainTable(await readTyped(input, options));
}
