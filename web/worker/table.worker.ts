import { expose } from 'comlink';
import { readTyped } from '../../wasm/src/table/read.ts';
import type { TypedColumn, TypedTable } from '../../wasm/src/table/storage/typed.ts';
import type { Format, ReadOptions } from '../../wasm/src/table/types.ts';
import type { Choices } from '../data/choices.ts';
import { type Excerpt, excerptOf, type Window } from '../data/excerpt.ts';
import type { Need } from '../data/need.ts';
import { asMeant } from '../data/prepare/asMeant.ts';
import { type ColumnSummary, summarise } from '../data/summary.ts';
import { type Understanding, understand } from '../data/understand.ts';
import { mendBlobs } from './blobs.ts';
import { handOver, holdLock, type Refusal, refusalOf } from './replies.ts';

const FIRST_ROWS: Window = { row: 0, rows: 6, column: 0, columns: 30 };

export interface Overview {
  columns: ColumnSummary[];
  rows: number;
  firstRows: Excerpt;
  format: Format;
  notices: string[];
}

/** Either the reader's refusal, or an overview of the table and what was understood of it. */
export interface Prepared {
  refusal?: Refusal;
  table?: Overview;
  understanding?: Understanding;
}

export interface Request {
  /** Names the content, so that a change of roles or filter does not read it again. */
  id: number;
  content: string | Blob;
  reading: ReadOptions;
  need: Need;
  choices: Choices;
}

let read: { key: string; table: Promise<TypedTable> } | undefined;
let understood: { key: string; understanding: Understanding } | undefined;

function tableFor({ id, content, reading }: Request): Promise<TypedTable> {
  const key = JSON.stringify([id, reading]);
  if (read?.key !== key) read = { key, table: readTyped(content, reading) };
  return read.table;
}

const fullSummaries = new WeakMap<TypedColumn, ColumnSummary>();

/** That of a column in the filter takes a pass over all rows, and is wanted again at each keystroke there. */
function summaryOf(column: TypedColumn, filtered: boolean): ColumnSummary {
  if (!filtered) return summarise(column, false);
  if (!fullSummaries.has(column)) fullSummaries.set(column, summarise(column, true));
  return fullSummaries.get(column) as ColumnSummary;
}

const keyOf = ({ content: _, ...rest }: Request): string => JSON.stringify(rest);

const api = {
  holdLock,

  async prepare(request: Request): Promise<Prepared> {
    const { need, choices } = request;
    try {
      const table = await tableFor(request);
      understood = { key: keyOf(request), understanding: understand(table, need, choices) };
      const { kept: _, ...understanding } = understood.understanding;
      const filtered = new Set(choices.filter?.map(({ column }) => column));
      const meant = asMeant(table, choices);
      const overview = {
        columns: meant.columns.map((column) => summaryOf(column, filtered.has(column.name))),
        rows: table.rowNumbers.length,
        firstRows: excerptOf(table, FIRST_ROWS),
        format: table.format,
        notices: meant.notices,
      };
      return handOver({ table: overview, understanding });
    } catch (error) {
      return { refusal: refusalOf(error) };
    }
  },

  /** Goes through a made-up table, so that the browser has optimised the scanner before a large one comes. */
  async warmUp(need: Need): Promise<void> {
    const rowOf = (i: number): string => `${i + 1},${i % 3 ? 'control' : 'case'},${Math.sin(i).toFixed(5)}\n`;
    const rows = Array.from({ length: 500 }, (_, i) => rowOf(i)).join('');
    understand(await readTyped(`id,status,value\n${rows.repeat(80)}`), need, {});
  },

  /** It takes the whole request, since a worker that was ended has forgotten the table. */
  async excerpt(request: Request, window: Window): Promise<Excerpt> {
    const table = await tableFor(request);
    if (understood?.key !== keyOf(request))
      understood = { key: keyOf(request), understanding: understand(table, request.need, request.choices) };
    return excerptOf(table, window, request.choices, understood.understanding);
  },

  /** Row indexes by ascending key; NaN, which stands for an empty cell, comes first. */
  sortedOrder(keys: Float64Array): Uint32Array {
    const known = keys.map((key) => (Number.isNaN(key) ? -Infinity : key));
    return handOver(Uint32Array.from(known.keys()).sort((a, b) => known[a] - known[b] || a - b));
  },
};

export type TableApi = typeof api;
mendBlobs();
expose(api);
