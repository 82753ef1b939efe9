import type { Bounds } from '../../wasm/src/index.ts';
import type { Captions } from '../charts/frame.ts';
import type { Chart } from '../charts/index.ts';
import type { Choices } from '../data/choices.ts';
import type { Column } from './columns.ts';
import type { Fact } from './facts.ts';

// Results as data. The page, the report, the exports and the tests all read these.

/** Text with some parts stressed. There is no markup, so users' names stay text. */
export type Rich = string | (string | { strong: string })[];

export const plainText = (text: Rich): string =>
  typeof text === 'string' ? text : text.map((part) => (typeof part === 'string' ? part : part.strong)).join('');

/** A button that changes options, or what the user has said of the table. */
export interface Action {
  label: string;
  /** The address of another analysis, to go to with the same data. The changes then apply there. */
  analysis?: string;
  options?: Record<string, string>;
  choices?: Choices;
}

export interface Remark {
  text: Rich;
  /** `finding` is a result in words, and `caution` something to act on. */
  tone?: 'finding' | 'caution';
  action?: Action;
}

export interface Answer {
  sentence: Rich;
  /** For the bar from 0 to 1. Absent where the answer is that nothing meets the question. */
  of?: Bounds & { empirical?: number };
  /** What its figure is, if more than a probability: `AUC`. */
  measure?: string;
  bandLabel?: string;
  empiricalLabel?: string;
  /** Values to set the answer against, such as the chance level. */
  marks?: { label: string; value: number }[];
  /** A few key figures. */
  facts?: Fact[];
  remarks?: Remark[];
  /** What it was made from. */
  basis: string[];
}

interface Exhibit {
  id: string;
  title: string;
  note?: string;
  /** These go wherever its figures go. */
  caveats?: string[];
}

export interface FigureBlock extends Exhibit, Omit<Captions, 'title'> {
  kind: 'figure';
  chart: Chart;
  /** Drawn under the title. */
  keyFigures?: string;
  /** How to work it on the screen. Exports leave this out. */
  hint?: string;
}

export interface TableBlock extends Exhibit {
  kind: 'table';
  rows: number;
  columns: Column[];
  marked?(row: number): boolean;
  /** The row whose page shows first. */
  startAt?: number;
}

export interface NoteBlock extends Remark {
  kind: 'note';
  id: string;
}

export type Block = FigureBlock | TableBlock | NoteBlock;

/** A block replaces an earlier one with its key. */
export const keyOf = ({ kind, id }: Block): string => `${kind} ${id}`;
