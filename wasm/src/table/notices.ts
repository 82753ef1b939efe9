import type { ReadOptions } from './types.ts';

/** Code goes by the id, which names the kind of notice, and never by the wording. */
export interface Notice {
  id: string;
  text: string;
  column?: string;
}

/** Something that was read one way, and could mean another. */
export interface Doubt extends Notice {
  /** Where it is about some cells of one column: the first of them, what it became, and what else it could be. */
  cell?: { column: string; text: string; number: number; otherwise: number };
  /** What else each of those cells could be, by the number of its row. */
  otherwise?: Map<number, number>;
}

/** One call of the reader: its options, and what it has to tell. */
export class ReadLog {
  readonly options: ReadOptions;
  readonly notices: Notice[] = [];
  readonly rowsLeftOut: string[] = [];
  readonly doubts: Doubt[] = [];
  readonly #takenAsData = new Set<string>();

  constructor(options: ReadOptions) {
    this.options = options;
  }

  note(id: string, text: string, column?: string): void {
    this.notices.push({ id, text, column });
  }

  /** Whether a rule that has found `what` may act on it. If so, its notice is given. */
  mayMend(what: string, id?: string, text = ''): boolean {
    if (this.options.literal) this.#takenAsData.add(what);
    else if (id) this.note(id, text);
    return !this.options.literal;
  }

  doubt(doubt: Doubt): void {
    this.doubts.push(doubt);
    this.notices.push(doubt);
  }

  /** Gives the one notice of a literal reading, if a rule was held back. */
  close(): void {
    const what = [...this.#takenAsData].join('; ');
    if (what) this.note('takenAsData', `The table was read as it stands. Taken as data: ${what}.`);
  }
}
