import type { Bounds, Npi, OrderingResult } from '../../wasm/src/index.ts';
import type { Answer, Block, Caveats, Method, Remarks } from '../blocks/types.ts';
import type { Data, Dataset } from '../data/dataset.ts';
import type { Need } from '../data/need.ts';
import type { Sketch } from '../data/sketch.ts';
import type { Form, Settings } from './form.ts';
import type { Options } from './options.ts';

/** The package's calls, which a worker may answer. */
export type Engine = {
  // A mapped type keeps only the last form of a call that has two.
  ordering(args: { groups: Float64Array[]; m?: never }): Promise<OrderingResult>;
} & { [Name in keyof Npi]: (args: Parameters<Npi[Name]>[0]) => Promise<ReturnType<Npi[Name]>> };

export interface Example {
  title: string;
  source: string;
  text: string;
  settings?: Settings;
}

/** Results from top to bottom, each as soon as it is known. A list may hold a block that is still being computed. */
export type Blocks = AsyncIterable<Block> | Iterable<Block | Promise<Block>>;

/** A named part of the results, which is computed only when it is wanted. */
export interface Section {
  name: string;
  blocks(): Blocks;
}

/** `note` goes in the table of subgroups, and the shorter `tag` in their chart. */
export type Repeat = Bounds & {
  empirical?: number;
  confidence?: { from: number; to: number };
  note?: string;
  tag?: string;
};

/** The answer as an analysis gives it. What it was made from is added for all alike. */
export interface Finding extends Omit<Answer, 'basis' | 'remarks' | 'compareBy' | 'checked'> {
  remarks?: Remarks;
  /** The marker that it is about, if not the first. */
  marker?: number;
  /** All that it is made from, if those are several. */
  markers?: number[];
  /** For the subgroups' chart and table: what their figure is about, and what qualifies it. */
  subject?: string;
  caveats?: Caveats;
  /** What a subgroup's row holds, where that is not the event of the sentence. */
  eachRow?: string;
  /** The same event in a subgroup, with nothing chosen afresh. */
  again?(subgroup: Data): Promise<Repeat>;
}

export interface Solution {
  answer: Finding;
  /** What stands beside the answer. Its first figure is the main chart. */
  summary(): Blocks;
  /** A false entry is a section that does not apply. */
  sections: (Section | false | undefined)[];
}

export type Solver = (npi: Engine) => Promise<Solution>;

export interface Plan {
  method: Method;
  solve: Solver;
  /** How the data were taken. These come before the answer's own remarks. */
  remarks?: Remarks;
  /** What the answer is made from, where the question uses only some of the rows. */
  data?: Dataset;
}

/** `Of` is the data that it asks for, and so the data that it gets. */
export interface Analysis<Of extends Data = Data> {
  name: string;
  question: string;
  /** The first is shown until the user brings data. */
  examples: Example[];
  /** Every option of every question, by its key in saved work. */
  options: Options;
  need(form: Form): Need<Of['kind']>;
  /** Its question in a table's own names, unless that table does not suit it. */
  pose(sketch: Sketch): string | false;
  /** If it also answers for all rows together: the options under which it compares groups. */
  comparing?: Settings;
  /** Asks for the options that apply. Throws DataFault if the groups do not suit the analysis. */
  plan(form: Form, data: Dataset<Of>): Plan;
}
