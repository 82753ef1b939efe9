import { areInitials, meaningOf } from '../../vocabulary/endings.ts';
import { isBareCode } from '../../vocabulary/labels.ts';
import { areLinked, isVague, statusNamed, timeNamed } from '../../vocabulary/lifetimes.ts';
import { standardEvents } from '../../vocabulary/standards.ts';
import { marksIn } from '../numericProfile.ts';
import { has, MOST_CODES, type Profile } from '../profile.ts';
import { CLEAR } from '../scorer.ts';

// Which columns are times, which are statuses, and which belong together. Scores are the scorer's points.

/** From this score on, a column's name or labels say what it is. */
export const NAMED = 5;
const MOST_STATUSES = 40;

const STATUS = {
  standard: 12,
  bothMeanings: 9,
  named: 6,
  ending: NAMED,
  endpoint: 3,
  unrepeated: 2,
  qualified: 1,
  possible: 0,
  linked: 4,
};
const TIME = { lifetime: 8, marked: 6, otherDuration: 2, measurement: 1, age: -1, unlikely: -2 };

export interface Scored {
  profile: Profile;
  score: number;
}

const ranked = (profiles: Profile[], scoreOf: (profile: Profile) => number): Scored[] =>
  profiles
    .map((profile) => ({ profile, score: scoreOf(profile) }))
    .filter(({ score }) => score > -Infinity)
    .sort((a, b) => b.score - a.score);

/** The one that is named and clearly ahead. */
export const clearOf = ([first, second]: Scored[]): Profile | undefined =>
  first?.score >= NAMED && !(second?.score > first.score - CLEAR) ? first.profile : undefined;

const isFlag = (profile: Profile): boolean =>
  profile.distinct <= 3 && profile.labels.every((label) => /^[012]$/.test(label));

/** Initials, such as those of a state, can spell it by chance. */
const hasCensoredLabel = ({ numeric, labels }: Profile): boolean =>
  !numeric && labels.some((label) => label.length > 2 && meaningOf(label) === 'censored');

/** However many causes there are, the censored rows among them must not pass for failures. */
function manyValuedScore(profile: Profile): number {
  const named = statusNamed(profile.name);
  if (!profile.repeats || has(profile, 'identifier')) return -Infinity;
  const censors = hasCensoredLabel(profile);
  const isNamed = named === 'status' || named === 'cause';
  return censors && isNamed ? STATUS.named : censors || isNamed ? STATUS.possible : -Infinity;
}

function unnamedCodesScore(profile: Profile): number {
  const isCovariate = has(profile, 'trait', 'comorbidity', 'arm', 'group', 'place', 'design', 'dose', 'identifier');
  return isCovariate || profile.distinct < 2 || !(isFlag(profile) || has(profile, 'yesNo'))
    ? -Infinity
    : STATUS.possible;
}

function statusScore(profile: Profile): number {
  const { name, distinct, numeric, sorted, repeats } = profile;
  if (distinct === 0 || profile.kind === 'dates' || !sorted.every(Number.isInteger)) return -Infinity;
  if (distinct > (numeric ? MOST_CODES : MOST_STATUSES)) return manyValuedScore(profile);
  const [named, { labels }] = [statusNamed(name), profile];
  if (standardEvents(name, labels)) return STATUS.standard;
  const meanings = new Set(labels.map(meaningOf));

  if (meanings.has('censored') && meanings.has('failure')) return STATUS.bothMeanings;
  if (named === 'status') return labels.length > 2 && !repeats ? STATUS.unrepeated : STATUS.named;
  if (named === 'cause') return NAMED;
  if (!numeric && labels.some((label) => meaningOf(label) === 'failure' || /^cens/i.test(label))) return NAMED;
  // Elsewhere, F and S may as well be two seasons, or two arms.
  if (areInitials(labels) && !has(profile, 'arm', 'group'))
    return named || isVague(name) ? STATUS.named : STATUS.possible;
  if (isVague(name) && !numeric && labels.length === 2 && !named && !has(profile, 'arms', 'trait'))
    return STATUS.possible;
  const isCoded = labels.length <= 2 && labels.every((label) => isBareCode(label) || label.length === 1);
  if (!isCoded)
    return named === 'ending' || named === 'qualified' || hasCensoredLabel(profile) ? STATUS.possible : -Infinity;
  return named ? STATUS[named] : unnamedCodesScore(profile);
}

/** A table of thousands of columns has too many to try in pairs. */
export const MOST_TRIED = 40;

export const statusesAmong = (profiles: Profile[]): Scored[] => ranked(profiles, statusScore).slice(0, MOST_TRIED);

const mayLink = (time: Profile, { profile, score }: Scored): boolean =>
  time !== profile && score >= CLEAR && areLinked(time.name, profile.name);

function timeScore(profile: Profile, statuses: Scored[]): number {
  if (!profile.numeric || profile.kind === 'empty') return -Infinity;
  const named = timeNamed(profile.name);
  if (isFlag(profile) && (profile.repeats || !named)) return -Infinity;
  if (has(profile, 'identifier', 'remark') || (has(profile, 'year') && has(profile, 'yearLike'))) return -Infinity;
  if (has(profile, 'age')) return TIME.age;
  if (named === 'lifetime' || (named && marksIn(profile.column))) return TIME.lifetime;
  if (marksIn(profile.column)?.certain) return TIME.marked;
  if (named === 'time') return statuses.some((status) => mayLink(profile, status)) ? TIME.lifetime : NAMED;
  if (profile.kind !== 'measurement' || has(profile, 'numbered', 'design', 'dose', 'place', 'body'))
    return TIME.unlikely;
  return named ? TIME.otherDuration : TIME.measurement;
}

export function timesAmong(profiles: Profile[]): Scored[] {
  const statuses = statusesAmong(profiles);
  return ranked(profiles, (each) => timeScore(each, statuses));
}

/** The columns that could say how this time ended, and the one that plainly does. */
export function statusesOf(
  time: Profile,
  profiles: Profile[],
  times = timesAmong(profiles),
  statuses = statusesAmong(profiles),
): { candidates: Scored[]; clear?: Profile } {
  const rivals = times
    .filter(({ profile, score }) => profile !== time && score >= NAMED)
    .slice(0, MOST_TRIED)
    .map(({ profile }) => profile);
  const candidates = statuses
    .filter(({ profile }) => profile !== time && !rivals.includes(profile))
    .map((status) => {
      const linked = mayLink(time, status);
      const lead = linked ? STATUS.linked : rivals.some((other) => mayLink(other, status)) ? -CLEAR : 0;
      return { profile: status.profile, score: status.score + lead, linked };
    })
    .sort((a, b) => b.score - a.score);
  // Among several times, a status that no name ties to this one may well be another's.
  const isOurs = rivals.length === 0 || clearOf(times) === time || candidates[0]?.linked;
  return { candidates, clear: isOurs ? clearOf(candidates) : undefined };
}
