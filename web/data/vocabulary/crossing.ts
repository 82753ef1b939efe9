import { polarity } from './labels.ts';
import { isGeneric, saysNothing, sensesOfName } from './names.ts';
import { anyOf, keyOf, wordsOf } from './words.ts';

// The labels of a 2×2 table that crosses two results of the same subjects.

/** The rows or the columns: `After yes` and `After no` are the outcomes `yes` and `no` of `After`. */
export interface Side {
  /** '' if the table does not say. */
  name: string;
  outcomes: string[];
}

/** A closing sign is a word of its own, as in `PCR+`. */
const partsOf = (label: string): string[] =>
  label
    .replace(/([+−-](ve)?)$/, ' $1')
    .split(/[\s_:=()]+/)
    .filter(Boolean);

const denies = (word: string): boolean => /^(no|not|without)$/i.test(word);

function sideOf(labels: string[], heading: string): Side {
  const words = labels.map(partsOf);
  const isShared = (word: string): boolean => words.every((each) => each.map(keyOf).includes(keyOf(word)));
  const name = (words[0] ?? []).filter(isShared).join(' ');
  const outcomes = words.map((each) => each.filter((word) => !isShared(word)).join(' '));
  // `Pain` against `No pain`.
  if (name && outcomes.includes('') && outcomes.some(denies))
    return { name, outcomes: outcomes.map((outcome) => (outcome ? 'no' : 'yes')) };
  return name && outcomes.every(Boolean) ? { name, outcomes } : { name: heading, outcomes: labels };
}

/** The corner names the rows, or both sides as in `Before \ After`. A `heading` stands over the columns. */
export function sidesOf(corner: string, rows: string[], columns: string[], heading = ''): [Side, Side] {
  const [ofRows, ofColumns = heading] =
    saysNothing(corner) || isGeneric(corner) ? [''] : corner.split(/\s*[/\\]\s*|\s+(?:vs\.?|×)\s+/);
  return [sideOf(rows, ofRows), sideOf(columns, ofColumns)];
}

const tellsTestsApart = anyOf('[a-z]|\\d+|i+|new|old|first|second');

/** Whether these name one thing at two times, or two tests of it. `Pre-eclampsia` and `Post-partum bleeding` do not. */
export function namePairs(first: string, second: string): boolean {
  const [a, b] = [first, second].map(sensesOfName);
  const without = (name: string, isTag: (word: string) => boolean): string =>
    String(wordsOf(name).filter((word) => !isTag(word)));
  const differOnlyIn = (isTag: (word: string) => boolean): boolean => without(first, isTag) === without(second, isTag);
  const isTime = (word: string): boolean =>
    word === 'up' || sensesOfName(word).has('before') || sensesOfName(word).has('after');
  if ((a.has('before') && b.has('after')) || (a.has('after') && b.has('before'))) return differOnlyIn(isTime);
  return a.has('test') && first !== second && differOnlyIn(tellsTestsApart);
}

/** Where each outcome of the first side stands in the second, if they have the same two. `pos` is `+` only for sure pairs. */
export function matchOutcomes([first, second]: Side[], bySense: boolean): number[] | undefined {
  if (first.outcomes.length !== 2 || second.outcomes.length !== 2) return undefined;
  const by = (key: (label: string) => string | number): number[] =>
    first.outcomes.map((outcome) => second.outcomes.map(key).indexOf(key(outcome)));
  return [by(keyOf), ...(bySense ? [by(polarity)] : [])].find(([i, j]) => i + j === 1 && i * j === 0);
}
