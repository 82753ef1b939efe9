import { boolean, oneOf, optional, record, refuse } from '../checks.ts';
import { NpiError } from '../error.ts';
import { ReadLog } from './notices.ts';
import { type Content, open } from './open.ts';
import { release } from './storage/release.ts';
import type { Grid } from './storage/rows.ts';
import type { TypedTable } from './storage/typed.ts';
import { frame } from './structure/frame.ts';
import { settleHiddenRows } from './structure/hidden.ts';
import { crop, parseRange } from './structure/range.ts';
import { dropTotals } from './structure/totals.ts';
import { toBytes } from './text/decode.ts';
import { encodings, type Input, type ReadOptions, separators } from './types.ts';
import { readCells } from './values/columns.ts';

const checkOptions = record({
  separator: optional(oneOf(...separators)),
  decimal: optional(oneOf('.', ',')),
  header: optional(boolean),
  sheet: optional((value, path) => (typeof value === 'string' ? value : refuse(path, 'must be the name of a sheet'))),
  encoding: optional(oneOf(...Object.keys(encodings))),
  hiddenRows: optional(boolean),
  literal: optional(boolean),
  range: optional((value, path) =>
    value === '' || (typeof value === 'string' && parseRange(value)) ? value : refuse(path, 'must be like B2:G31'),
  ),
  transposed: optional(boolean),
});

const sourceOf = async (input: unknown): Promise<string | Uint8Array> =>
  typeof input === 'string' ? input : toBytes(input);

function tableOf(whole: Grid, log: ReadLog): TypedTable {
  const grid = crop(whole, log);
  const framed = settleHiddenRows(frame(grid, log), grid.hiddenRows, log);
  return dropTotals(readCells(framed, log), log);
}

function cellsOf(content: Content): Grid {
  if ('rows' in content) return content;
  throw new NpiError('invalid', 'range', 'This file has variables, and no cells to mark or to turn.', [
    { label: 'Read it as it is', options: { range: '', transposed: false } },
  ]);
}

async function read(input: unknown, log: ReadLog): Promise<TypedTable> {
  const source = await sourceOf(input);
  const content = await open(source, log);
  const { range, transposed } = log.options;
  const table =
    'columns' in content && !range && !transposed ? readCells(content, log) : tableOf(cellsOf(content), log);
  if (input instanceof Blob && !table.columns.some(({ peek }) => peek)) release(source as Uint8Array);
  return table;
}

/** `readTable` for the page, with no object for each cell. The table may go on reading bytes that it was given. */
export async function readTyped(input: Input, options: ReadOptions = {}): Promise<TypedTable> {
  checkOptions(options, '');
  const log = new ReadLog(options);
  const table = await read(input, log);
  log.close();
  return table;
}

/** Every cell as it stands, for a range to be marked on. */
export async function readGrid(input: Input, options: ReadOptions = {}): Promise<Grid> {
  // Given a range, lines are cut at their separator and never taken for lists.
  const log = new ReadLog({ ...options, range: 'A1:A1' });
  return cellsOf(await open(await sourceOf(input), log));
}
