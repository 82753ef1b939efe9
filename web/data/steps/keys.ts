import { cellAt, type TypedColumn } from '../../../wasm/src/table/storage/typed.ts';
import type { Cell } from '../../../wasm/src/table/types.ts';
import { memoised } from '../memo.ts';

/** A number from 0 for each row, which is the same for rows that belong together, and −1 for those that belong nowhere. */
export interface Keys {
  keys: Int32Array;
  count: number;
}

/** Case does not split an ID, as it does not split a group. */
const areSame = (a: Cell, b: Cell): boolean =>
  a === b || (typeof a === 'string' && typeof b === 'string' && a.toLowerCase() === b.toLowerCase());

/** FNV-1a, and the same in either case. */
function hashOf(text: string, isFolded = false): number {
  let hash = 0x811c9dc5;
  for (let i = 0; i < text.length; i++) {
    const code = text.charCodeAt(i);
    if (code > 127 && !isFolded) return hashOf(text.toLowerCase(), true);
    hash = Math.imul(hash ^ (code | 32), 0x01000193);
  }
  return hash ^ (hash >>> 15);
}

/** Texts have a table of their own, since a `Map` takes three times as long over a million new strings. */
export const keysIn = memoised((column: TypedColumn): Keys => {
  const keys = new Int32Array(column.length);
  const [cells, ofNumber] = [[] as Cell[], new Map<number, number>()];
  const [codes, different] = column.peek ? [undefined, column.length] : [column.codes, column.texts.length];
  const slots = new Int32Array(2 ** Math.ceil(Math.log2(1.5 * different + 2))).fill(-1);
  function keyOf(cell: Cell): number {
    if (cell === null) return -1;
    if (typeof cell === 'number')
      return ofNumber.get(cell) ?? (ofNumber.set(cell, cells.push(cell) - 1).get(cell) as number);
    let slot = hashOf(cell) & (slots.length - 1);
    while (slots[slot] >= 0 && !areSame(cells[slots[slot]], cell)) slot = (slot + 1) & (slots.length - 1);
    if (slots[slot] < 0) slots[slot] = cells.push(cell) - 1;
    return slots[slot];
  }
  const ofCode = new Int32Array(codes ? different : 0).fill(-1);
  for (let row = 0; row < keys.length; row++) {
    const code = codes ? codes[row] : -1;
    if (code >= 0 && ofCode[code] < 0) ofCode[code] = keyOf(column.texts[code]);
    keys[row] = code < 0 ? keyOf(cellAt(column, row)) : ofCode[code];
  }
  return { keys, count: cells.length };
});

function crossed(outer: Keys, inner: Keys): Keys {
  const known = new Map<number, number>();
  const keys = outer.keys.map((key, row) => {
    if (key < 0 || inner.keys[row] < 0) return -1;
    const pair = key * inner.count + inner.keys[row];
    return known.get(pair) ?? (known.set(pair, known.size).get(pair) as number);
  });
  return { keys, count: known.size };
}

/** A key for each combination, and the first row that has it. */
export function keysOf(parts: Keys[]): Keys & { firsts: Int32Array } {
  const { keys, count } = parts.reduce(crossed);
  const firsts = new Int32Array(count);
  for (let row = keys.length - 1; row >= 0; row--) if (keys[row] >= 0) firsts[keys[row]] = row;
  return { keys, count, firsts };
}
