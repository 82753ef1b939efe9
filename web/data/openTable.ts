import { type Refusal, refusalOf } from '../../wasm/src/error.ts';
import type { Notice } from '../../wasm/src/table/notices.ts';
import { readGrid, readTyped } from '../../wasm/src/table/read.ts';
import type { Grid } from '../../wasm/src/table/storage/rows.ts';
import type { TypedTable } from '../../wasm/src/table/storage/typed.ts';
import type { Format, Input, ReadOptions } from '../../wasm/src/table/types.ts';
import type { Choices } from './choices.ts';
import { type Excerpt, excerptOf, rawExcerpt, type Window } from './excerpt.ts';
import { type Inspection, inspect } from './inspect.ts';
import type { Need } from './need.ts';
import type { Timeline, Unordered } from './overTime/timeline.ts';
import { type Sketch, sketchOf } from './sketch.ts';
import { accountOf, fitSteps, takeSteps } from './steps/index.ts';
import { type ColumnSummary, summarise } from './summary.ts';
import { type Understanding, understand } from './understand.ts';

const FIRST_ROWS: Window = { row: 0, rows: 6, column: 0, columns: 30 };

export interface Overview {
  columns: ColumnSummary[];
  rows: number;
  /** The names of the columns and the first rows, before any step. */
  namesRead: string[];
  firstRows: Excerpt;
  /** What each step that could be taken did. */
  steps: string[];
  format: Format;
  notices: Notice[];
}

/** Either the reader's refusal, or an overview of the table and what was understood of it. */
export interface Prepared {
  refusal?: Refusal;
  table?: Overview;
  understanding?: Understanding;
}

export const noticesOf = ({ table, understanding }: Prepared): string[] => [
  ...new Set([...(table?.notices ?? []), ...(understanding?.notices ?? [])].map(({ text }) => text)),
];

/** A table that is read once, and then answers any number of questions. It may be held by a worker. */
export interface OpenTable {
  prepare(need: Need, choices: Choices): Promise<Prepared>;
  /** The dataset that `prepare` gave, in order of time. There must be a column in that role. */
  timeline(need: Need, choices: Choices, markers: number[]): Promise<Timeline | Unordered>;
  excerpt(need: Need, choices: Choices, window: Window): Promise<Excerpt>;
  /** The cells from which the table is read, unless the file has none or cannot be opened. */
  cells(window: Window): Promise<ReturnType<typeof rawExcerpt> | undefined>;
  /** The table before the step with this index. */
  inspect(choices: Choices, step: number, column?: string): Promise<Inspection | undefined>;
  /** How other analyses would take it. */
  sketch(asked: [Need, Choices][]): Promise<(Sketch | undefined)[]>;
  fit(choices: Choices): Promise<ReturnType<typeof fitSteps> | undefined>;
}

export function openTable(input: Input, options: ReadOptions): OpenTable {
  const reading = readTyped(input, options);
  // `prepare` tells why a table cannot be read, so the other calls need not.
  const readable = reading.catch(() => undefined);
  let grid: Promise<Grid | undefined> | undefined;
  let last: { key: string; understanding: Understanding } | undefined;

  function prepare(read: TypedTable, need: Need, choices: Choices): Prepared {
    const stepped = takeSteps(read, choices);
    const { timeline: _, kept, ...understanding } = understand(stepped, need, choices);
    last = { key: JSON.stringify([need, choices]), understanding: { ...understanding, kept } };
    const filtered = new Set(choices.filter?.map(({ column }) => column));
    const { columns, notices, rowNumbers, format } = stepped.table;
    const overview = {
      columns: columns.map((column) => summarise(column, filtered.has(column.name))),
      rows: rowNumbers.length,
      namesRead: read.columns.map(({ name }) => name),
      firstRows: excerptOf(read, FIRST_ROWS),
      steps: stepped.taken.map(accountOf),
      format,
      notices: notices.map(({ id, text }) => ({ id, text })),
    };
    return { table: overview, understanding };
  }
  return {
    prepare: (need, choices) =>
      reading.then(
        (read) => prepare(read, need, choices),
        (error) => ({ refusal: refusalOf(error) }),
      ),
    async timeline(need, choices, markers) {
      // The values are gathered again, since a worker has handed the first ones over.
      const { timeline } = understand(takeSteps(await reading, choices), need, choices);
      if (!timeline) throw new Error('there is no dataset to put in order');
      return timeline(markers);
    },
    async excerpt(need, choices, window) {
      const read = await readable;
      if (!read) return { names: [], rows: [] };
      if (last?.key !== JSON.stringify([need, choices])) prepare(read, need, choices);
      const { table } = takeSteps(read, choices);
      const sameRows = table.rowNumbers === read.rowNumbers;
      return excerptOf(table, window, {
        read: sameRows ? read : undefined,
        choices,
        understanding: last?.understanding,
      });
    },
    async cells(window) {
      grid ??= readGrid(input, options).catch((error) => void refusalOf(error));
      return grid.then((cells) => cells && rawExcerpt(cells, window));
    },
    inspect: (choices, step, column) =>
      readable.then((read) => read && inspect(takeSteps(read, choices, step).table, column)),
    sketch: (asked) =>
      readable.then((read) =>
        asked.map(([need, choices]) => read && sketchOf(takeSteps(read, choices).table, need, choices)),
      ),
    fit: (choices) => readable.then((read) => read && fitSteps(read, choices)),
  };
}
