import type { Meaning } from '../../choices.ts';
import { keysIn } from '../../prepare/asMeant.ts';
import { areInitials, mayBeCensoring, meaningOf, meansAnyCensoring } from '../../vocabulary/endings.ts';
import { isBareCode, polarity } from '../../vocabulary/labels.ts';
import { namesCensoring, statusNamed, yesMeans } from '../../vocabulary/lifetimes.ts';
import { standardEvents } from '../../vocabulary/standards.ts';
import { folded } from '../../vocabulary/words.ts';

// Which labels of a status column are failures, by its name and by theirs.

export type Coding = (label: string) => Meaning;

const MOST_OF_A_KIND = 5;

export const only =
  (...failures: string[]): Coding =>
  (label) =>
    failures.includes(label) ? 'failure' : 'censored';
const allBut =
  (censored: string): Coding =>
  (label) =>
    label === censored ? 'censored' : 'failure';

const keysOf = (labels: string[]): string => labels.map(folded).toSorted().join();
const isYes = (label: string): boolean => polarity(label) > 0 || folded(label) === 't';

function byCodes(name: string, labels: string[]): Coding | undefined {
  const keys = keysOf(labels);
  const said = yesMeans(name);
  const numbered = labels.every((label) => /^\d+$/.test(label));
  const yesOrNo = keys === 'f,t' || (labels.length <= 2 && labels.every((label) => polarity(label) !== 0));
  if (yesOrNo) {
    // Whoever writes yes under `cens` means that it is censored.
    const yes = said === 'either' ? (namesCensoring(name) && !numbered ? 'censored' : undefined) : (said ?? 'failure');
    return yes && ((label) => (isYes(label) === (yes === 'failure') ? 'failure' : 'censored'));
  }
  // Under `died`, 1 and 2 may as well be yes and no.
  if (keys === '1,2') return !said && statusNamed(name) === 'status' ? only('2') : undefined;
  return numbered && statusNamed(name) === 'cause' && labels.includes('0') ? allBut('0') : undefined;
}

/** A word that does not say what it means is a failure only if the rest of the column leaves it nothing else to be. */
function byWords(name: string, labels: string[]): Coding | undefined {
  if (areInitials(labels)) return only(...labels.filter((label) => /[df]/i.test(label)));
  const open = labels.filter((label) => !meaningOf(label));
  const censored = labels.filter((label) => meaningOf(label) === 'censored');
  // Where censorings have several labels, or none, the table gives reasons, and any other word may be one more.
  const [sole] = censored.length === 1 ? censored : [];
  const gathers = sole !== undefined && meansAnyCensoring(sole);
  const areEndings =
    (gathers && labels.length === 2) ||
    (sole !== undefined &&
      !open.some(mayBeCensoring) &&
      (gathers || labels.length === 2 || statusNamed(name) === 'cause'));
  const areCauses = censored.length === 0 && statusNamed(name) === 'cause' && !open.some(mayBeCensoring);
  return open.length === 0 || areEndings || areCauses ? (label) => meaningOf(label) ?? 'failure' : undefined;
}

/** A key in the heading, such as `(0 = dead)`, overrides any convention. */
function byKey(name: string, labels: string[], key: Map<number, string>): Coding | undefined {
  const words = labels.map((label) => key.get(Number(label)));
  if (words.every((word) => word !== undefined)) {
    const coding = proposed(name.replace(/\s*[([].*/, ''), words);
    return coding && ((label) => coding(words[labels.indexOf(label)]));
  }
  const k = words.findIndex((word) => word !== undefined);
  const said = labels.length === 2 ? proposed(name.replace(/\s*[([].*/, ''), [words[k] as string]) : undefined;
  return said && (said(words[k] as string) === 'failure' ? only(labels[k]) : allBut(labels[k]));
}

/** What a standard, names, words or a firm convention say. */
export function proposed(name: string, labels: string[], description = ''): Coding | undefined {
  const events = standardEvents(name, labels);
  if (events) return only(...events);
  const key = keysIn(`${name} ${description}`).find((each) => labels.some((label) => each.has(Number(label))));
  if (key) return byKey(name, labels, key);
  const coded = labels.every((label) => isBareCode(label) || /^[ynt]$/i.test(label)) || keysOf(labels) === 'f,t';
  return coded ? byCodes(name, labels) : byWords(name, labels);
}

/** The ways to read these labels, from the likeliest. */
export function possibleCodings(labels: string[]): Coding[] {
  if (labels.length === 1) return [only(...labels), only()];
  const bare = labels.every(isBareCode);
  const ends = labels.filter((label) => label !== '0' && meaningOf(label) !== 'censored');
  const failures = labels.filter((label) => meaningOf(label) === 'failure');
  const likely = bare ? ends.toReversed() : ends.filter((label) => !mayBeCensoring(label));
  if (labels.length === 2)
    return [...failures, ...likely, ...labels.toReversed()]
      .map((label) => only(label))
      .concat(bare ? [] : [only(...labels)]);
  return [
    ...(likely.length > 0 && likely.length < ends.length ? [only(...likely)] : []),
    ...(bare && ends.length === labels.length ? [] : [only(...ends)]),
    ...(failures.length > 0 ? [only(...failures)] : []),
    ...(ends.length === labels.length ? labels.slice(0, MOST_OF_A_KIND).map(allBut) : []),
    ...ends.slice(0, MOST_OF_A_KIND).map((label) => only(label)),
    only(...ends),
  ];
}
