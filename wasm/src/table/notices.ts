import type { Doubt } from './storage/typed.ts';
import type { ReadOptions } from './types.ts';

/** One call of the reader: its options, and what it has to tell. */
export class ReadLog {
  readonly options: ReadOptions;
  readonly notices: string[];
  readonly rowsLeftOut: string[] = [];
  readonly doubts: Doubt[] = [];
  readonly #takenAsData: string[] = [];

  constructor(options: ReadOptions, notices: string[] = []) {
    this.options = options;
    this.notices = notices;
  }

  /** Whether a rule that has found `what` may act on it. If so, its notice is given. */
  mayMend(what: string, notice?: string): boolean {
    if (this.options.literal) this.#takenAsData.push(what);
    else if (notice) this.notices.push(notice);
    return !this.options.literal;
  }

  doubt(doubt: Doubt): void {
    this.doubts.push(doubt);
    this.notices.push(doubt.text);
  }

  /** The one notice of a literal reading, if a rule was held back. */
  heldBack(): string[] {
    const what = [...new Set(this.#takenAsData)].join('; ');
    return what ? [`The table was read as it stands. Taken as data: ${what}.`] : [];
  }
}
