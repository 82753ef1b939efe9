import type { Bounds } from '../../wasm/src/index.ts';
import type { Captions } from '../charts/frame.ts';
import type { Chart } from '../charts/index.ts';
import type { Action } from '../data/question.ts';
import type { Column } from './columns.ts';
import type { ReferenceId } from './references.ts';

// Results as data. The page, the report, the exports and the tests all read these.

/** Text with some parts stressed. There is no markup, so users' names stay text. */
export type Rich = string | (string | { strong: string })[];

export const plainText = (text: Rich): string =>
  typeof text === 'string' ? text : text.map((part) => (typeof part === 'string' ? part : part.strong)).join('');

export interface Remark {
  text: Rich;
  /** `finding` is a result in words, `caution` something to act on, and `standing` true of every such answer. */
  tone?: 'finding' | 'caution' | 'standing';
  action?: Action;
}

type Absent = false | 0 | '' | null | undefined;

/** By id, in the order in which they are said. Code goes by the id, and never by the wording. */
export type Remarks = Record<string, Remark | string | Absent>;
export type Caveats = Record<string, string | Absent>;

export const caveatsOf = ({ caveats = {} }: { caveats?: Caveats }): string[] =>
  Object.values(caveats).flatMap((text) => text || []);

/** A key figure of an answer. */
export interface Fact {
  label: string;
  value: string;
  /** The same in parts, by heading. Neighbouring facts with parts are drawn as one table. */
  parts?: Record<string, string>;
}

export const factOf = (label: string, parts: Record<string, string>): Fact => ({
  label,
  parts,
  value: Object.entries(parts)
    .map(([heading, text]) => `${heading.replace(/^[A-Z](?=[a-z-]+$)/, (first) => first.toLowerCase())} ${text}`)
    .join(', '),
});

export interface Answer {
  sentence: Rich;
  /** For the bar from 0 to 1. Absent where the answer is that nothing meets the question. */
  of?: Bounds & { empirical?: number };
  /** What its figure is, if more than a probability: `AUC`. */
  measure?: string;
  /** What the band is called, here and in any subgroup. A `barLabel` also has this answer's own figures. */
  bandLabel?: string;
  barLabel?: string;
  empiricalLabel?: string;
  /** Values to set the answer against, such as the chance level. */
  marks?: { label: string; value: number }[];
  /** A few key figures. */
  facts?: Fact[];
  remarks: (Remark & { id: string })[];
  /** The works that its own words name, beside those of its method. */
  cites?: ReferenceId[];
  /** What it was made from. */
  basis: string[];
  /** Where all rows are pooled, a way to each column that could be the groups. */
  compareBy?: Action[];
  /** Only while the check for drift is still to come: the same answer, with what that has to add. */
  checked?(): Promise<Answer>;
}

export interface Method {
  /** One sentence for a paper. */
  summary: string;
  event: string;
  /** MathML. */
  formulas: string[];
  notation: string;
  ties: string;
  /** This replaces the usual statement of the assumptions of NPI. */
  assumptions?: string;
  /** How drift is checked, where a column gives the order of the rows. */
  driftCheck?: string;
  /** The works that the summary names. */
  cites: ReferenceId[];
  furtherReading: ReferenceId[];
}

interface Exhibit {
  id: string;
  title: string;
  note?: string;
  /** These go wherever its figures go. */
  caveats?: Caveats;
}

export interface FigureBlock extends Exhibit, Omit<Captions, 'title'> {
  kind: 'figure';
  chart: Chart;
  /** Drawn under the title. */
  keyFigures?: string;
  /** How to work it on the screen. Exports leave this out. */
  hint?: string;
}

/** How much of a long table a report keeps: about so many rows, or a row at each `step` where the table takes one. */
export interface ExcerptSize {
  rows: number;
  step?: number;
}

/** A table in brief. Its `note` replaces that of the whole, and says how the rows were chosen. */
export type Digest = Pick<TableBlock, 'rows' | 'columns' | 'marked' | 'note'>;

export interface TableBlock extends Exhibit {
  kind: 'table';
  rows: number;
  columns: Column[];
  marked?(row: number): boolean;
  /** Each row is a thing with a name, such as a group, so that no other row stands for it. */
  named?: boolean;
  /** The row whose page shows first. */
  startAt?: number;
  /** What a report prints of it when it is long, where evenly spaced rows would miss groups or mislead. */
  digest?: { of(size: ExcerptSize): Digest; stepLabel?: string };
}

export interface NoteBlock extends Remark {
  kind: 'note';
  id: string;
}

export type Block = FigureBlock | TableBlock | NoteBlock;

/** A block replaces an earlier one with its key. */
export const keyOf = ({ kind, id }: Block): string => `${kind} ${id}`;
