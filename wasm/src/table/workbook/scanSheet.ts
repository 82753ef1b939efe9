import { withModule } from '../text/scan/module.ts';

export const cellTypes = ['n', 's', 'inlineStr', 'str', 'b', 'e', 'd'] as const;
export type CellType = (typeof cellTypes)[number];

/** Of a cell that names none. */
export const NO_STYLE = -1;

/** Takes what wasm/scanner/sheet.cpp finds. */
export interface SheetListener {
  /** A cell of type `n` or `s` that holds a plain number, and no formula. */
  takeNumber(column: number, type: CellType, style: number, number: number): void;
  takeText(column: number, type: CellType, style: number, text: string, isFormula: boolean): void;
  /** The text of a cell of this type, from the bytes between its tags. */
  textOf(type: CellType, from: number, to: number): string;
  endRow(number: number, hidden: boolean): void;
}

// An entry is a double and these words. Its flag marks a formula, or at the end of a row a hidden one.
const [TYPE, COLUMN, STYLE, FLAG, CODE, FROM, TO] = [2, 3, 4, 5, 6, 7, 8];
const ENTRY_WORDS = 10;
const ROW_END = -1;
/** In place of a code. Texts with the same code are the same, except for the code 0. */
const IS_NUMBER = -1;

/** Reads the ordinary rows from `start` on, several times as fast as `Xml` would, and gives the place where they end. */
export function scanSheet(bytes: Uint8Array, start: number, listener: SheetListener): number {
  const texts: string[] = [];
  const take = (words: Int32Array, numbers: Float64Array): void => {
    for (let at = 0; at < words.length; at += ENTRY_WORDS) {
      if (words[at + TYPE] === ROW_END) {
        listener.endRow(numbers[at >> 1], words[at + FLAG] === 1);
        continue;
      }
      const type = cellTypes[words[at + TYPE]];
      const code = words[at + CODE];
      if (code === IS_NUMBER) listener.takeNumber(words[at + COLUMN], type, words[at + STYLE], numbers[at >> 1]);
      else {
        if (code === 0 || texts[code] === undefined)
          texts[code] = listener.textOf(type, words[at + FROM], words[at + TO]);
        listener.takeText(words[at + COLUMN], type, words[at + STYLE], texts[code], words[at + FLAG] === 1);
      }
    }
  };
  let end = start;
  withModule((module) => {
    const { memory, beginSheet, scanSheet: step } = module.exports;
    module.host = {
      takeEntries(address, count) {
        const length = count * ENTRY_WORDS;
        take(new Int32Array(memory.buffer, address, length), new Float64Array(memory.buffer, address, length / 2));
      },
    };
    beginSheet();
    module.feed(bytes.subarray(start), (offset, length) => {
      const done = step(start + offset, length);
      end += Math.max(0, done);
      return done;
    });
  });
  return end;
}
