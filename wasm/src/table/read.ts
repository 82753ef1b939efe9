import { boolean, oneOf, optional, record, refuse } from '../checks.ts';
import { isLabelled, readLabelled } from './labelled/index.ts';
import { checkSize } from './limits.ts';
import { ReadLog } from './notices.ts';
import { release } from './storage/release.ts';
import type { Grid } from './storage/rows.ts';
import type { TypedTable } from './storage/typed.ts';
import { frame } from './structure/frame.ts';
import { settleHiddenRows } from './structure/hidden.ts';
import { dropTotals } from './structure/totals.ts';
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
});

function tableOf(grid: Grid, log: ReadLog): TypedTable {
  const framed = settleHiddenRows(frame(grid, log), grid.hiddenRows, log);
  return dropTotals(readCells(framed, log), log);
}

async function read(input: unknown, log: ReadLog): Promise<TypedTable> {
  if (typeof input === 'string') {
    checkSize('bytes', input.length);
    return tableOf(split(toText(input, log), log), log);
  }
  const bytes = await toBytes(input);
  const table = isLabelled(bytes)
    ? readCells(readLabelled(bytes, log), log)
    : tableOf(isWorkbook(bytes) ? readWorkbook(bytes, log) : splitBytes(bytes, log), log);
  if (input instanceof Blob && !table.columns.some(({ peek }) => peek)) release(bytes);
  return table;
}

function splitBytes(bytes: Uint8Array, log: ReadLog): Grid {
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
