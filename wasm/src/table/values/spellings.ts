import { named, quoted } from '../../wording.ts';
import type { ReadLog } from '../notices.ts';
import { type Cells, NUMBER, TEXT, VARIED, WORD } from '../storage/cells.ts';
import type { Spellings } from '../storage/typed.ts';
import type { Cell, DecimalMark } from '../types.ts';
import { countWithShare, textOf } from './value.ts';

// Different texts that are one number, as 042 and 42. Measured, they are equal; as codes, they are two.

/** No analysis takes more groups. */
const MOST_NUMBERS = 10_000;

const mayBeNumber = /^\s*[^\p{L}\s<>]/u;

/** `numberOf` gives the number for an index in the column's texts, or NaN. */
export function spellingsIn(
  cells: Cells,
  numberOf: (entry: number) => number,
  decimal: DecimalMark,
): Spellings | undefined {
  if (!cells.mayHold(VARIED) && !cells.texts.some((text) => mayBeNumber.test(text))) return undefined;
  const { kinds, places } = cells;
  const numberAt = (i: number): number =>
    kinds[i] === TEXT ? numberOf(places[i]) : kinds[i] === NUMBER || kinds[i] > WORD ? cells.numbers[i] : Number.NaN;
  // A sign tells nothing that the number does not: −0.0 is 0.0, and +1 is 1.
  const textAt = (i: number): string => {
    const text = textOf(cells.at(i))
      .replace(countWithShare, '$1')
      .replace(/^[+−-]/, '');
    return (numberAt(i) < 0 ? '-' : '') + (kinds[i] === NUMBER ? text.replace('.', decimal) : text);
  };
  const firsts = new Map<number, { row: number; cell: Cell }>();
  const varied = new Set<number>();
  for (let i = 0; i < kinds.length && firsts.size <= MOST_NUMBERS; i++) {
    const number = numberAt(i);
    if (!Number.isFinite(number) || varied.has(number)) continue;
    const first = firsts.get(number);
    if (!first) firsts.set(number, { row: i, cell: cells.at(i) });
    else if (cells.at(i) !== first.cell && textAt(i) !== textAt(first.row)) varied.add(number);
  }
  if (varied.size === 0) return undefined;
  const indexes = new Map<string, number>();
  const codes = new Int32Array(kinds.length).fill(-1);
  for (let i = 0; i < kinds.length; i++) {
    if (!varied.has(numberAt(i))) continue;
    const text = textAt(i);
    if (!indexes.has(text)) indexes.set(text, indexes.size);
    codes[i] = indexes.get(text) as number;
  }
  return { codes, texts: [...indexes.keys()] };
}

/** Tells of the spellings, and whether groups may go by them. `numbers` has the value of each row. */
export function mayKeepApart({ codes, texts }: Spellings, numbers: Float64Array, name: string, log: ReadLog): boolean {
  const number = numbers[codes.indexOf(0)];
  const alike = new Set<number>();
  for (let i = 0; i < codes.length; i++) if (codes[i] >= 0 && numbers[i] === number) alike.add(codes[i]);
  const some = named(
    [...alike].map((code) => texts[code]),
    4,
  );
  const more = alike.size < texts.length ? ', and other numbers are written in several ways too' : '';
  const text = `In ${quoted(name)}, ${some} are the same number${more}. As groups they stay apart.`;
  return log.mayMend(`${some} in ${quoted(name)}, as one number`, 'sameNumber', text);
}
