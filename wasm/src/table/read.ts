import { boolean, oneOf, optional, record, refuse } from '../checks.ts';
import { NpiError } from '../error.ts';
import { isLabelled, readLabelled } from './labelled/index.ts';
import { checkSize } from './limits.ts';
import { ReadLog } from './notices.ts';
import { release } from './storage/release.ts';
import type { Grid } from './storage/rows.ts';
import type { TypedTable } from './storage/typed.ts';
import { frame } from './structure/frame.ts';
import { settleHiddenRows } from './structure/hidden.ts';
import { crop, parseRange } from './structure/range.ts';
import { dropTotals } from './structure/totals.ts';
import { refuseArff } from './text/arff.ts';
import { decode, mayBeUtf8, toBytes } from './text/decode.ts';
import { split } from './text/split.ts';
import { asText, toText } from './text/utf8.ts';
import { encodings, type Input, type ReadOptions, separators } from './types.ts';
import { readCells } from './values/columns.ts';
import { isWorkbook, readWorkbook } from './workbook/index.ts';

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

function tableOf(whole: Grid, log: ReadLog): TypedTable {
  const grid = crop(whole, log);
  const framed = settleHiddenRows(frame(grid, log), grid.hiddenRows, log);
  return dropTotals(readCells(framed, log), log);
}

function gridOf(input: string | Uint8Array, log: ReadLog): Grid {
  if (typeof input === 'string') {
    checkSize('bytes', input.length);
    return split(toText(input, log), log);
  }
  if (isLabelled(input))
    throw new NpiError('invalid', 'range', 'This file has variables, and no cells to mark or to turn.', [
      { label: 'Read it as it is', options: { range: '', transposed: false } },
    ]);
  return isWorkbook(input) ? readWorkbook(input, log) : splitBytes(input, log);
}

async function read(input: unknown, log: ReadLog): Promise<TypedTable> {
  if (typeof input === 'string') return tableOf(gridOf(input, log), log);
  const bytes = await toBytes(input);
  const table =
    isLabelled(bytes) && !log.options.range && !log.options.transposed
      ? readCells(readLabelled(bytes, log), log)
      : tableOf(gridOf(bytes, log), log);
  if (input instanceof Blob && !table.columns.some(({ peek }) => peek)) release(bytes);
  return table;
}

function splitBytes(bytes: Uint8Array, log: ReadLog): Grid {
  refuseArff(bytes, log);
  const ready = mayBeUtf8(bytes, log.options) ? asText(bytes) : undefined;
  const { text = '', encoding = 'utf-8' } = ready ? {} : decode(bytes, log);
  const grid = split(ready ?? toText(text, log), log);
  return { ...grid, format: { ...grid.format, encoding } };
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
  return gridOf(typeof input === 'string' ? input : await toBytes(input), log);
}
