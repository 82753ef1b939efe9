import { expose } from 'comlink';
import type { ReadOptions } from '../../wasm/src/table/types.ts';
import type { Choices } from '../data/choices.ts';
import type { Excerpt, Window } from '../data/excerpt.ts';
import type { Need } from '../data/need.ts';
import { type OpenTable, openTable, type Prepared } from '../data/openTable.ts';
import { mendBlobs } from './blobs.ts';
import { handOver, holdLock } from './replies.ts';

export interface Request {
  /** Names the content, so that a change of roles or filter does not read it again. */
  id: number;
  content: string | Blob;
  reading: ReadOptions;
  need: Need;
  choices: Choices;
}

let open: { key: string; table: OpenTable } | undefined;

function tableFor({ id, content, reading }: Request): OpenTable {
  const key = JSON.stringify([id, reading]);
  if (open?.key !== key) open = { key, table: openTable(content, reading) };
  return open.table;
}

const api = {
  holdLock,

  prepare: (request: Request): Promise<Prepared> =>
    tableFor(request).prepare(request.need, request.choices).then(handOver),

  /** Goes through a made-up table, so that the browser has optimised the scanner before a large one comes. */
  async warmUp(need: Need): Promise<void> {
    const rowOf = (i: number): string => `${i + 1},${i % 3 ? 'control' : 'case'},${Math.sin(i).toFixed(5)}\n`;
    const rows = Array.from({ length: 500 }, (_, i) => rowOf(i)).join('');
    await openTable(`id,status,value\n${rows.repeat(80)}`, {}).prepare(need, {});
  },

  /** These take the whole request, since a worker that was ended has forgotten the table. */
  excerpt: (request: Request, window: Window): Promise<Excerpt> =>
    tableFor(request).excerpt(request.need, request.choices, window),

  timeline: (request: Request, markers: number[]) =>
    tableFor(request).timeline(request.need, request.choices, markers).then(handOver),

  cells: (request: Request, window: Window) => tableFor(request).cells(window),

  inspect: (request: Request, step: number, column?: string) =>
    tableFor(request).inspect(request.choices, step, column),

  sketch: (request: Request, asked: [Need, Choices][]) => tableFor(request).sketch(asked),

  fit: (request: Request) => tableFor(request).fit(request.choices),

  /** Row indexes by ascending key; NaN, which stands for an empty cell, comes first. */
  sortedOrder(keys: Float64Array): Uint32Array {
    const known = keys.map((key) => (Number.isNaN(key) ? -Infinity : key));
    return handOver(Uint32Array.from(known.keys()).sort((a, b) => known[a] - known[b] || a - b));
  },
};

export type TableApi = typeof api;
mendBlobs();
expose(api);
