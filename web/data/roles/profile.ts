import { cellAt, type TypedColumn } from '../../../wasm/src/table/storage/typed.ts';
import { looksLikeDate } from '../../../wasm/src/table/values/dates.ts';
import { fraction, isNumberLike, limitIn } from '../../../wasm/src/table/values/value.ts';
import { asGroups } from '../labels.ts';
import { memoised } from '../memo.ts';
import { isNonAnswer, type LabelSense, polarity, sensesOfLabels } from '../vocabulary/labels.ts';
import { isGeneric, type NameSense, saysNothing, sensesOfName } from '../vocabulary/names.ts';
import { plusSignsIn } from '../vocabulary/quantities.ts';
import { keyOf } from '../vocabulary/words.ts';
import { type Pattern, patternsOf } from './patterns.ts';
import { suspectCodes } from './suspectCodes.ts';

/**
 * What the cells are, whatever the column is called. `bits` and `binary` have two values, as numbers and as text;
 * `codes` and `labels` a few more, which recur; and `names` is text that hardly recurs.
 * `constant` and `oneLabel` have one value, as a number and as text.
 */
export type ColumnKind =
  | 'measurement'
  | 'codes'
  | 'bits'
  | 'binary'
  | 'labels'
  | 'names'
  | 'fractions'
  | 'dates'
  | 'constant'
  | 'oneLabel'
  | 'empty';

export type Sense = NameSense | LabelSense | Pattern;

/** What a column looks like on its own. Nothing here depends on how it relates to an outcome. */
export interface Profile {
  name: string;
  column: TypedColumn;
  kind: ColumnKind;
  senses: Set<Sense>;
  /** Mostly numbers, or nothing at all; a stray text then becomes a fault and not a category. */
  numeric: boolean;
  /** Whole numbers from 0 up. */
  whole: boolean;
  repeats: boolean;
  /** Its different values, from a sample in a long column. */
  readonly labels: string[];
  /** How many they are. A wide table has too many numbers to write them all as labels. */
  distinct: number;
  /** Its numbers in ascending order, from the same sample. */
  sorted: Float64Array;
  /** The number of rows down to its last value. */
  depth: number;
}

export const MOST_CODES = 12;
const MOST_SAMPLED = 5000;

function sampleOf(column: TypedColumn): { cells: (string | number)[]; sorted: Float64Array } {
  const step = Math.ceil(column.length / MOST_SAMPLED);
  const size = Math.floor(column.length / step) || 0;
  const cells: (string | number)[] = [];
  const all = new Float64Array(size);
  let count = 0;
  for (let i = 0; i < size; i++) {
    // An odd offset keeps the sample from falling in step with alternating groups.
    const cell = cellAt(column, step === 1 ? i : i * step + (((i * 7919) % 10007) % step));
    if (cell !== null) cells.push(cell);
    if (typeof cell === 'number') all[count++] = cell;
  }
  const numbers = all.subarray(0, count);
  const doubted = new Set<unknown>(suspectCodes([numbers]).flatMap(({ code }) => code || []));
  if (doubted.size === 0) return { cells, sorted: numbers.sort() };
  const isKept = (cell: string | number): boolean => !doubted.has(cell);
  return { cells: cells.filter(isKept), sorted: numbers.filter(isKept).sort() };
}

function labelsIn(cells: (string | number)[]): string[] {
  const labels = new Map<string | number, string>();
  for (const cell of new Set(cells)) labels.set(typeof cell === 'string' ? keyOf(cell) : cell, String(cell));
  return [...labels.values()];
}

function countDistinct(sorted: Float64Array): number {
  let count = Math.min(1, sorted.length);
  for (let i = 1; i < sorted.length; i++) if (sorted[i] !== sorted[i - 1]) count++;
  return count;
}

function isNumeric(cells: (string | number)[], numbers: number): boolean {
  if (numbers === cells.length) return true;
  const texts = cells.filter((cell) => typeof cell === 'string');
  // A group can lie wholly below a detection limit, but `<10` beside `>10` names categories.
  if (numbers === 0)
    return (
      texts.every((text) => limitIn(text)?.below) ||
      texts.every((text) => limitIn(text)?.below === false) ||
      (texts[0].endsWith(')') && texts.every(isNumberLike))
    );
  return numbers + texts.filter(isNumberLike).length >= cells.length / 2;
}

function kindOf(cells: (string | number)[], profile: Profile): ColumnKind {
  const { distinct, numeric, sorted } = profile;
  const mostly = (test: (text: string) => boolean): boolean => {
    if (sorted.length > cells.length / 2) return false;
    const passing = new Set([...new Set(cells)].filter((cell) => typeof cell === 'string' && test(cell)));
    return cells.filter((cell) => passing.has(cell)).length >= cells.length / 2;
  };
  if (cells.length === 0) return 'empty';
  if (mostly((text) => fraction.test(text))) return 'fractions';
  if (!numeric && mostly(looksLikeDate)) return 'dates';
  if (distinct === 1 && cells.length > 1) return numeric ? 'constant' : 'oneLabel';
  if (numeric) {
    if (distinct > MOST_CODES || distinct > (cells.length + 1) / 2 || cells.length === 1) return 'measurement';
    return distinct === 2 ? 'bits' : 'codes';
  }
  const { labels } = profile;
  if (labels.length === 2 && sensesOfLabels(labels).has('yesNo') && cells.length === 2) return 'binary';
  if (labels.length > cells.length * 0.9 || (labels.length > 30 && labels.length > cells.length * 0.4)) return 'names';
  return labels.filter((label) => !isNonAnswer(label)).length === 2 ? 'binary' : 'labels';
}

/** Whether the cells bear out a name that suggests an ID. */
function identifies(profile: Profile): boolean {
  const { name, sorted, numeric, distinct, repeats, column } = profile;
  // `Sample 1` heads a group, and two labels that fill a column are groups too.
  if (/\d$/.test(name) || (distinct <= 4 && column.length >= 10)) return false;
  const serial =
    !numeric || has(profile, 'counting', 'numbered', 'ascending', 'blocks', 'cycle', 'recordLike', 'longNumbers');
  const isUnique = !repeats && distinct > 8;
  const ofSubjects = (isUnique && sorted[0] >= 1000) || (repeats && distinct > column.length / 4);
  return (
    has(profile, 'identifier') ||
    (has(profile, 'subject') && (serial || ofSubjects)) ||
    (has(profile, 'numbering') && (serial || isUnique))
  );
}

/** Keeps what a name suggests only where the cells bear it out. */
function reconcile(profile: Profile): void {
  const { name, kind, senses, sorted, numeric, distinct } = profile;
  const integers = !numeric || sorted.every(Number.isInteger);
  const few = kind !== 'measurement' && kind !== 'names';
  const keep = (sense: Sense, holds: boolean): void => void (holds || senses.delete(sense));
  if (integers && identifies(profile)) senses.add('identifier');
  else senses.delete('identifier');
  if (senses.has('year') && senses.has('yearLike')) senses.add('date');
  // Time that marks the rows is part of the design. Otherwise it is a duration that was measured.
  if (senses.has('time') && kind === 'measurement' && senses.has('counting')) senses.add('date');
  keep('time', !(few && (senses.has('event') || senses.has('status'))));
  if (senses.has('time') && few) senses.add('occasions');
  const labels = distinct <= 2 ? profile.labels : [];
  if (String(labels.toSorted()) === '0,1' || (kind === 'oneLabel' && polarity(labels[0]) !== 0)) senses.add('yesNo');
  // Yes and no usually answer for an outcome, but `treated` is still a group.
  keep('yesNo', !senses.has('arm') && !senses.has('group'));
  // Whoever calls a column `x` or `value` means it as data, even if it happens to count up.
  for (const sense of ['numbered', 'ascending'] as const) keep(sense, !isGeneric(name) || saysNothing(name));
  keep('design', integers && !/\d$/.test(name));
  // Above numbers that follow no plan, `Well` is a state of health and no part of a plate.
  keep('design', !senses.has('design') || !numeric || has(profile, 'counting', 'blocks', 'cycle') || !polarity(name));
  keep('place', integers);
  // Alone, `complete` may well be a response.
  keep('flag', name.toLowerCase() !== 'complete');
  for (const sense of ['arm', 'group'] as const) keep(sense, kind !== 'measurement' || integers);
  for (const sense of ['trait', 'comorbidity', 'status'] as const) keep(sense, kind !== 'measurement');
}

export const profileOf: (column: TypedColumn) => Profile = memoised((column: TypedColumn): Profile => {
  const { cells, sorted } = sampleOf(column);
  let labels = sorted.length < cells.length ? labelsIn(cells) : undefined;
  const distinct = labels?.length ?? countDistinct(sorted);
  const plus = labels && distinct <= MOST_CODES ? plusSignsIn(labels) : undefined;
  const numeric = plus !== 'grades' && isNumeric(cells, sorted.length);
  let depth = column.length;
  while (depth > 0 && cellAt(column, depth - 1) === null) depth--;
  const profile: Profile = {
    name: column.name,
    column,
    kind: 'empty',
    senses: new Set([
      ...sensesOfName(column.name),
      ...(column.description && column.name.length < 5 ? sensesOfName(column.description) : []),
      ...(labels && !numeric ? sensesOfLabels(labels) : []),
      ...(plus && !numeric ? (['scale'] as const) : []),
      ...patternsOf(column, cells),
    ]),
    numeric,
    whole: numeric && sorted[0] >= 0 && sorted.every(Number.isInteger),
    repeats: distinct < cells.length,
    get labels() {
      labels ??= labelsIn(sampleOf(column).cells);
      return labels;
    },
    distinct,
    sorted,
    depth,
  };
  profile.kind = kindOf(cells, profile);
  // One number in two spellings can only be two labels.
  if (profile.kind === 'constant' && column.spellings) return { ...profileOf(asGroups(column)), column };
  reconcile(profile);
  return profile;
});

export const largest = ({ sorted }: Profile): number => sorted.at(-1) ?? 0;

export const has = ({ senses }: Profile, ...any: Sense[]): boolean => any.some((sense) => senses.has(sense));

/** "1.6, 4, 4, 1.4, …", or for labels the different ones. */
export function firstValues({ column, kind, labels }: Profile): string {
  if (kind === 'empty') return 'no values';
  const recurring = ['bits', 'codes', 'binary', 'labels', 'constant', 'oneLabel'].includes(kind);
  const values = recurring
    ? labels.slice(0, 6)
    : Array.from({ length: Math.min(column.length, 200) }, (_, row) => cellAt(column, row))
        .filter((cell) => cell !== null)
        .slice(0, 6);
  const shown = values
    .slice(0, 5)
    .map((value) => (String(value).length > 30 ? `${String(value).slice(0, 28)}…` : value));
  return shown.join(', ') + (values.length > 5 ? ', …' : '');
}
