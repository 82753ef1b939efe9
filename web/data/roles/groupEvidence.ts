import { isDenial, isReference, naturalOrder, polarity, readAsOutcomes, sensesOfLabels } from '../vocabulary/labels.ts';
import { saysNothing } from '../vocabulary/names.ts';
import { keyOf, wordsOf } from '../vocabulary/words.ts';
import { has, MOST_CODES, type Profile, type Sense } from './profile.ts';
import { namesOf } from './recogniser.ts';

// Whether columns side by side are groups of one measurement, or different things about the same rows.

export const UNLIKE = 1;
/** They differ in scale, but are ragged or too few to tell. */
const FAINT = 4;
export const ALIKE = 5;
/** They are alike, and also ragged or named alike. */
export const KINDRED = 7;
export const NUMBERED = 8;
const NAMED = 9;
/** For columns of labels: they share none, or their names say that they are groups. */
const [DISJOINT, NAMED_LABELS] = [0, 10];

/** What a name says of a column's role. Over measurements, a word such as `Sepsis` or `Drug` names a group instead. */
const ofAnyColumn: Sense[] = ['age', 'dose', 'result', 'body', 'summary', 'time'];
const ofFewValues: Sense[] = ['trait', 'place', 'status', 'event', 'arm', 'group', 'rating', 'test'];

/** Some names give their columns a role that the others lack, as in `treatment, score`. */
const differInRole = (columns: Profile[]): boolean =>
  [...ofAnyColumn, ...(columns.every(({ kind }) => kind === 'measurement') ? [] : ofFewValues)].some(
    (sense) => columns.some((column) => has(column, sense)) && !columns.every((column) => has(column, sense)),
  ) ||
  (columns.every((column) => has(column, 'body')) && !shareWord(columns));

export function shareWord(columns: Profile[]): boolean {
  const words = namesOf(columns).map(wordsOf);
  return [0, -1].some((end) => words.every((each) => each.length > 0 && each.at(end) === words[0].at(end)));
}

/** `Day 7, Day 14`, `A, B` or `10, 20`. */
function areNumbered(columns: Profile[]): boolean {
  const stems = namesOf(columns).map((name) =>
    wordsOf(name)
      .filter((word) => !/^(\d+|\p{sc=Latin})$/u.test(word))
      .join(' '),
  );
  return new Set(stems).size === 1 && !namesOf(columns).some(saysNothing);
}

/** `Control, Treated`, `Low, High`, `Male, Female`. */
function areLevels(columns: Profile[]): boolean {
  const names = namesOf(columns);
  const senses = sensesOfLabels(names);
  const worded = names.every((name) => name.length > 1 && !/^\d/.test(name));
  return (
    worded &&
    names.length <= MOST_CODES &&
    !columns.some(
      (column) => has(column, 'rating', 'result') && (wordsOf(column.name).length === 1 || has(column, 'counting')),
    ) &&
    (names.some((name) => isReference(name) && (names.length < 4 || !isDenial(name))) ||
      (['trait', 'scale', 'amount', 'occasions'] as const).some((sense) => senses.has(sense)))
  );
}

/** One holds a few codes, and another far more values. */
function differInGrain(columns: Profile[]): boolean {
  const finest = Math.max(...columns.map(({ distinct }) => distinct));
  const anyDecimals = columns.some(({ sorted }) => !sorted.every(Number.isInteger));
  return columns.some(
    ({ kind, distinct, sorted, whole }) =>
      (kind === 'bits' || kind === 'codes') &&
      sorted.length >= (kind === 'bits' ? 2 : 3) * distinct &&
      finest >= (kind === 'bits' || (whole && anyDecimals) ? 2 : 3) * distinct,
  );
}

/** One column was set and not measured, as the doses of a curve are: it alone is in order, or it moves in equal steps. */
function oneIsSet(columns: Profile[]): boolean {
  const steps = columns.map(({ column: { numbers = new Float64Array() } }) => {
    const head = numbers.subarray(0, 200);
    return head.subarray(1).map((value, i) => value - head[i]);
  });
  const some = (test: (each: Float64Array) => boolean): boolean =>
    steps[0].length >= 6 && steps.some(test) && !steps.every(test);
  return (
    some((each) => each.every((step) => step >= 0) && each.some((step) => step > 0)) ||
    some((each) => each[0] !== 0 && each.every((step) => step === each[0]))
  );
}

/** Counts beside what they are out of, or values beside how often they occur. */
const oneCountsOthers = (columns: Profile[]): boolean =>
  columns.some((column) => column.whole && column.name.length > 1 && has(column, 'trials', 'count')) &&
  !columns.every((column) => has(column, 'trials', 'count'));

function shareScale(columns: Profile[]): boolean {
  const filled = columns
    .map(({ sorted }) =>
      Number.isFinite(sorted[0] + sorted[sorted.length - 1]) ? sorted : sorted.filter(Number.isFinite),
    )
    .filter(({ length }) => length > 0);
  if (filled.length === 0) return true;
  const ratio = (values: number[]): number => Math.max(...values) / Math.min(...values);
  const sizes = filled.map((values) => Math.max(Math.abs(values[0]), Math.abs(values[values.length - 1])) || 1);
  if (filled.some(({ length }) => length < 8)) return ratio(sizes) <= 20;
  const overlap =
    Math.max(...filled.map(([least]) => least)) <= Math.min(...filled.map((values) => values[values.length - 1]));
  // The more values there are, the less a difference in size can be chance.
  return ratio(sizes) <= (overlap ? (filled[0].length < 20 ? 6 : 3.5) : 1.8);
}

/** `Before` and `After`, in that order, if exactly one column is each. */
export function beforeAndAfter(columns: Profile[]): Profile[] | undefined {
  const names = namesOf(columns).map(keyOf);
  // As in `Prewt` and `Postwt`.
  const isTwin = ({ name }: Profile, own: string, other: string): boolean =>
    keyOf(name).startsWith(own) && names.includes(keyOf(name).replace(own, other));
  const before = columns.filter((column) => has(column, 'before') || isTwin(column, 'pre', 'post'));
  const after = columns.filter((column) => has(column, 'after') || isTwin(column, 'post', 'pre'));
  if (before.length !== 1 || after.length !== 1 || before[0] === after[0]) return undefined;
  return shareScale([...before, ...after]) ? [...before, ...after] : undefined;
}

/** Are these columns groups of one measurement? `Control, Treated` is NAMED, `Day 7, Day 14` NUMBERED, and `age, weight` UNLIKE. */
export function groupEvidence(columns: Profile[]): number {
  const worded = columns.every(({ name }) => /\p{L}{3}/u.test(name));
  if (columns.length < 2 || (differInGrain(columns) && !(worded && areNumbered(columns)))) return UNLIKE;
  const alike = shareScale(columns);
  if ((areLevels(columns) && (alike || columns.length <= 4)) || beforeAndAfter(columns)?.length === columns.length)
    return NAMED;
  const overTime = columns.every((column) => has(column, 'before', 'after', 'time')) && has(columns[0], 'before');
  if (areNumbered(columns) || (overTime && alike)) return NUMBERED;
  const depths = columns.map(({ depth }) => depth);
  // A table of observations can end in a missing value too, but seldom in several, and never only there.
  const ragged =
    Math.max(...depths) - Math.min(...depths) >= (Math.max(...depths) > 15 ? 2 : 1) &&
    columns.every(({ sorted, depth }) => sorted.length >= Math.min(depth, 4000) * 0.9);
  // A few rows with no header are seldom a study.
  if (!alike) return ragged || (Math.max(...depths) < 8 && namesOf(columns).every(saysNothing)) ? FAINT : UNLIKE;
  if (differInRole(columns) || oneIsSet(columns) || oneCountsOthers(columns)) return ragged ? ALIKE : UNLIKE;
  return ragged || (shareWord(columns) && !namesOf(columns).some(saysNothing)) ? KINDRED : ALIKE;
}

/** The same for columns of labels, which are groups if they draw on the same words. */
export function labelGroupEvidence(columns: Profile[]): number {
  if (columns.length < 2) return UNLIKE;
  const sets = columns.map(({ labels }) => labels.map(keyOf));
  const all = [...new Set(sets.flat())];
  const oneScale =
    all.length === 2 ? all.every((label) => polarity(label) !== 0) : readAsOutcomes(all) && naturalOrder(all);
  if (!oneScale && !sets.slice(1).every((labels) => labels.some((label) => sets[0].includes(label)))) return DISJOINT;
  if (areLevels(columns) || areNumbered(columns) || beforeAndAfter(columns)) return NAMED_LABELS;
  if (differInRole(columns)) return UNLIKE;
  // Yes and no answer any question, while a longer scale that recurs is one question put to several groups.
  return all.length > 2 || columns.some(({ depth }) => depth !== columns[0].depth) ? NAMED : ALIKE;
}
