import type { ReadOptions } from '../../wasm/src/table/types.ts';
import type { Arrangement, Choices } from './choices.ts';

/** A button that changes options, or what the user has said of the table. */
export interface Action {
  label: string;
  /** The address of another analysis, to go to with the same data. The changes then apply there. */
  analysis?: string;
  reading?: ReadOptions;
  options?: Record<string, string | string[]>;
  choices?: Choices;
}

/** An answer that takes one click. */
export interface Offer extends Action {
  /** Such as the first values of a column. */
  detail?: string;
}

/** What stands between a table and an answer. */
export interface Question {
  text: string;
  offers: Offer[];
  /** What is already settled, or what the table holds. */
  context?: string[];
  /** The user may also put these labels in any order. */
  ordering?: Arrangement;
  /** The table hardly suits the analysis, so what the others can answer is offered too. */
  unfit?: boolean;
}

/** Something that bears on the meaning of the answer, and so stands in it. */
export interface Caution {
  text: string;
  offer?: Offer;
}

/** Ends the way from table to answer with a question, or with a fault to mend. */
export class DataFault extends Error {
  readonly question: Question;

  constructor(text: string, offers: Offer[] = [], more: Pick<Question, 'context' | 'ordering' | 'unfit'> = {}) {
    super(text[0].toUpperCase() + text.slice(1));
    this.question = { text: this.message, offers, ...more };
  }
}
