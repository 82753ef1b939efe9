// The published types of npi-calculator/analyse. They import nothing, so that a program needs no other types.

/** Pasted text, or a file. */
export type Data =
  { text: string } | { name: string; base64: string } | { name: string; bytes: Uint8Array | ArrayBuffer };

/** A saved analysis of any version, parsed. Without a `version`, it is of the present one. */
export interface Saved {
  /** As in the page's address, such as `lifetimes`. */
  analysis: string;
  data: Data;
  [field: string]: unknown;
}

export interface Options {
  /** Other data for the same steps and question. A saved setting that does not fit them is asked about. */
  data?: Data;
  /** Options of the analysis, by their keys in saved `settings`. One that cannot be used is asked about. */
  set?: Record<string, string | string[]>;
  /** The labels of offers to take, each if a question has it. */
  choose?: string[];
  /** The tabs whose tables and figures are wanted. By default, those that are ticked for the report. */
  sections?: string[];
  /** Is told what is about to be done. */
  onProgress?(doing: string): void;
}

export interface Answer {
  /** All that the page's Answer says. */
  text: string;
  /** Unrounded. Both are null where the answer is that nothing meets the question. */
  lower: number | null;
  upper: number | null;
}

export interface Offer {
  label: string;
  detail?: string;
  /** The fields to replace in the saved analysis, for `analyse({ ...saved, ...change })`. With `data` or `set`, use `choose`. */
  change: Record<string, unknown>;
}

export interface Question {
  text: string;
  offers: Offer[];
  /** What is already settled, or what the table holds. */
  context: string[];
  /** The key of the option that needs another value, if that is what is asked. */
  option?: string;
}

export interface Exhibit {
  /** It holds nothing from the data, and is the same from run to run. */
  id: string;
  /** The tab that shows it on the page. */
  section: string;
  title: string;
  /** What the page prints with it, caveats included. */
  notes: string[];
}

export interface Table extends Exhibit {
  columns: string[];
  /** Unrounded values. An empty cell is null. */
  rows: (string | number | null)[][];
}

export interface Figure extends Exhibit {
  svg: string;
}

export type Result = ({ answer: Answer; question: null } | { answer: null; question: Question }) & {
  tables: Table[];
  figures: Figure[];
  /** Saved settings that could not be used, how the data were read, and the remarks that stand in the tabs. */
  notices: string[];
};

/** Gives what the page would show. Rejects with an `NpiError` if the analysis or its data cannot be read. */
export function analyse(saved: Saved, options?: Options): Promise<Result>;
