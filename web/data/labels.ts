import type { Notice } from '../../wasm/src/table/notices.ts';
import { asLabels, cellAt, type TypedColumn } from '../../wasm/src/table/storage/typed.ts';
import { listed, quoted } from '../../wasm/src/wording.ts';
import { memoised } from './memo.ts';
import { DataFault } from './question.ts';
import { isBareCode } from './vocabulary/labels.ts';
import { keyOf } from './vocabulary/words.ts';

const MOST_LABELS = 10_000;

/** Numbers each label in the order of its first use. Case and spacing do not make a new one. */
export class Labels {
  readonly names: string[] = [];
  readonly #byCell = new Map<string | number, number>();
  readonly #byKey = new Map<string, number>();
  readonly #variants: string[] = [];
  readonly #what: string;

  /** `what` is their plural: "groups". */
  constructor(what: string) {
    this.#what = what;
  }

  indexOf(cell: string | number): number {
    let index = this.#byCell.get(cell);
    if (index !== undefined) return index;
    const name = String(cell);
    index = this.#byKey.get(keyOf(name));
    if (index === undefined) {
      index = this.names.push(name) - 1;
      if (index >= MOST_LABELS)
        throw new DataFault(
          `There are more than 10,000 different ${this.#what}. Check the layout and the columns chosen.`,
        );
      this.#byKey.set(keyOf(name), index);
    } else if (name !== this.names[index]) {
      this.#variants.push(`${quoted(name)} as ${quoted(this.names[index])}`);
    }
    this.#byCell.set(cell, index);
    return index;
  }

  get notices(): Notice[] {
    const text = `Case and spacing do not split ${this.#what}: counted ${listed(this.#variants, 4)}.`;
    return this.#variants.length > 0 ? [{ id: 'spellings', text }] : [];
  }
}

/** The column as it gives groups, with 042 apart from 42. */
export const asGroups = memoised(asLabels);

const SMALL = 64;

/** Fills in the rows from `from` on while their texts are known, and gives the first other. A loop this small is quick. */
function copyKnown(codes: Int32Array, rows: Int32Array, known: Int16Array, indexes: Int16Array, from: number): number {
  let i = from;
  for (; i < rows.length; i++) {
    const code = codes[rows[i]];
    if (code < 0 || known[SMALL + code] < 0) break;
    indexes[i] = known[SMALL + code];
  }
  return i;
}

/** The index of each row's label, or −1. Each text and each small whole number is looked up once. */
export function labelIndexes(column: TypedColumn, rows: Int32Array, labels: Labels): Int16Array {
  const { numbers } = column;
  // A list of all texts would cost more than it saves for a few rows.
  const codes = column.peek || column.texts.length > rows.length ? undefined : column.codes;
  const known = new Int16Array(SMALL + (codes ? column.texts.length : 0)).fill(-1);
  const indexes = new Int16Array(rows.length);
  for (let i = 0; i < rows.length; i++) {
    if (codes) i = copyKnown(codes, rows, known, indexes, i);
    if (i === rows.length) break;
    const row = rows[i];
    let slot = -1;
    if (codes && codes[row] >= 0) slot = SMALL + codes[row];
    else if (numbers && numbers[row] === (numbers[row] & (SMALL - 1))) slot = numbers[row] | 0;
    if (slot >= 0 && known[slot] >= 0) indexes[i] = known[slot];
    else {
      const cell = cellAt(column, row);
      indexes[i] = cell === null ? -1 : labels.indexOf(cell);
      if (slot >= 0) known[slot] = indexes[i];
    }
  }
  return indexes;
}

/** Where each label's rows start once they are sorted by label. Those with none come first. */
function startsOf(indexes: Int16Array, count: number): Int32Array {
  const starts = new Int32Array(count + 2);
  for (let i = 0; i < indexes.length; i++) starts[indexes[i] + 2]++;
  for (let k = 1; k < starts.length; k++) starts[k] += starts[k - 1];
  return starts;
}

function sortedByLabel(rows: Int32Array, indexes: Int16Array, starts: Int32Array): Int32Array {
  const next = starts.slice();
  const sorted = new Int32Array(rows.length);
  for (let i = 0; i < rows.length; i++) sorted[next[indexes[i] + 1]++] = rows[i];
  return sorted;
}

/** Of these rows, those that have each label. Rows where the column is missing are in none. */
export function rowsByLabel(
  column: TypedColumn,
  rows: Int32Array,
  labels: Labels,
): { name: string; rows: Int32Array }[] {
  const indexes = labelIndexes(column, rows, labels);
  const starts = startsOf(indexes, labels.names.length);
  const sorted = sortedByLabel(rows, indexes, starts);
  return labels.names.map((name, index) => ({ name, rows: sorted.subarray(starts[index + 1], starts[index + 2]) }));
}

/** A bare code would read as a value in a sentence or on an axis, so it gets the name of its column. */
export function spoken(column: string, labels: string[]): (label: string) => string {
  const initials = labels.map(keyOf).toSorted().join() === 'n,y';
  if (column) return initials || labels.every(isBareCode) ? (label) => `${column} = ${label}` : (label) => label;
  return labels.every((label) => Number.isFinite(Number(label))) ? (label) => `column ${label}` : (label) => label;
}
