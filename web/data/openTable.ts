import { type Refusal, refusalOf } from '../../wasm/src/error.ts';
import type { Notice } from '../../wasm/src/table/notices.ts';
import { readTyped } from '../../wasm/src/table/read.ts';
import type { Format, Input, ReadOptions } from '../../wasm/src/table/types.ts';
import type { Choices } from './choices.ts';
import { type Excerpt, excerptOf, type Window } from './excerpt.ts';
import type { Need } from './need.ts';
import { asMeant } from './prepare/asMeant.ts';
import { type ColumnSummary, summarise } from './summary.ts';
import { type Understanding, understand } from './understand.ts';

const FIRST_ROWS: Window = { row: 0, rows: 6, column: 0, columns: 30 };

export interface Overview {
  columns: ColumnSummary[];
  rows: number;
  firstRows: Excerpt;
  format: Format;
  notices: Notice[];
}

/** Either the reader's refusal, or an overview of the table and what was understood of it. */
export interface Prepared {
  refusal?: Refusal;
  table?: Overview;
  understanding?: Understanding;
}

/** A table that is read once, and then answers any number of questions. It may be held by a worker. */
export interface OpenTable {
  prepare(need: Need, choices: Choices): Promise<Prepared>;
  excerpt(need: Need, choices: Choices, window: Window): Promise<Excerpt>;
}

export function openTable(input: Input, options: ReadOptions): OpenTable {
  const read = readTyped(input, options);
  let last: { key: string; understanding: Understanding } | undefined;
  return {
    prepare: (need, choices) =>
      read.then(
        (table) => {
          last = { key: JSON.stringify([need, choices]), understanding: understand(table, need, choices) };
          const { kept: _, ...understanding } = last.understanding;
          const filtered = new Set(choices.filter?.map(({ column }) => column));
          const { columns, notices, rowNumbers, format } = asMeant(table, choices);
          const overview = {
            columns: columns.map((column) => summarise(column, filtered.has(column.name))),
            rows: rowNumbers.length,
            firstRows: excerptOf(table, FIRST_ROWS),
            format,
            notices: notices.map(({ id, text }) => ({ id, text })),
          };
          return { table: overview, understanding };
        },
        (error) => ({ refusal: refusalOf(error) }),
      ),
    async excerpt(need, choices, window) {
      const key = JSON.stringify([need, choices]);
      if (last?.key !== key) last = { key, understanding: understand(await read, need, choices) };
      return excerptOf(await read, window, choices, last.understanding);
    },
  };
}
