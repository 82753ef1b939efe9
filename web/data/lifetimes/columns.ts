import { has, MOST_CODES, type Profile } from '../propose/profile.ts';
import { CLEAR } from '../propose/scorer.ts';
import { isBareCode } from '../vocabulary/labels.ts';
import { areLinked, meaningOf, statusNamed, timeNamed } from '../vocabulary/lifetimes.ts';
import { marksIn } from './marks.ts';

// Which columns are times, which are statuses, and which belong together. Scores are the scorer's points.

/** From this score on, a column's name or labels say what it is. */
export const NAMED = 5;
export const MOST_STATUSES = 40;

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

const isFlag = ({ labels }: Profile): boolean => labels.every((label) => /^[012]$/.test(label));

function statusScore(profile: Profile): number {
  const { name, labels, numeric, sorted, repeats } = profile;
  const named = statusNamed(name);
  const few = labels.length > 0 && labels.length <= (numeric ? MOST_CODES : MOST_STATUSES);
  if (!few || profile.kind === 'dates' || !sorted.every(Number.isInteger)) return -Infinity;
  const meanings = new Set(labels.map(meaningOf));
  if (meanings.has('censored') && meanings.has('failure')) return 9;
  if (named === 'status') return labels.length > 2 && !repeats ? 2 : 6;
  if (named === 'cause') return NAMED;
  if (!numeric && labels.some((label) => meaningOf(label) === 'failure' || /^cens/i.test(label))) return NAMED;
  const isCoded = labels.length <= 2 && labels.every((label) => isBareCode(label) || label.length === 1);
  if (!isCoded) return named === 'ending' || named === 'qualified' ? 0 : -Infinity;
  if (named) return { ending: NAMED, endpoint: 3, qualified: 1 }[named];
  const isCovariate = has(profile, 'trait', 'comorbidity', 'arm', 'group', 'place', 'design', 'dose', 'identifier');
  return isCovariate || labels.length < 2 || !(isFlag(profile) || has(profile, 'yesNo')) ? -Infinity : 0;
}

const mayLink = (time: Profile, status: Profile): boolean =>
  time !== status && statusScore(status) >= 3 && areLinked(time.name, status.name);

function timeScore(profile: Profile, profiles: Profile[]): number {
  if (!profile.numeric || profile.kind === 'empty') return -Infinity;
  const named = timeNamed(profile.name);
  if (isFlag(profile) && (profile.repeats || !named)) return -Infinity;
  if (has(profile, 'identifier', 'remark') || (has(profile, 'year') && has(profile, 'yearLike'))) return -Infinity;
  if (has(profile, 'age')) return -1;
  if (named === 'lifetime' || (named && marksIn(profile.column))) return 8;
  if (marksIn(profile.column)?.certain) return 6;
  if (named === 'time') return profiles.some((other) => mayLink(profile, other)) ? 8 : NAMED;
  if (profile.kind !== 'measurement' || has(profile, 'numbered', 'design', 'dose', 'place', 'body')) return -2;
  return named ? 2 : 1;
}

export const timesAmong = (profiles: Profile[]): Scored[] => ranked(profiles, (each) => timeScore(each, profiles));

/** The columns that could say how this time ended, and the one that plainly does. */
export function statusesOf(time: Profile, profiles: Profile[]): { candidates: Scored[]; clear?: Profile } {
  const times = timesAmong(profiles);
  const rivals = times.filter(({ profile, score }) => profile !== time && score >= NAMED).map(({ profile }) => profile);
  const candidates = ranked(
    profiles.filter((profile) => profile !== time && !rivals.includes(profile)),
    (status) =>
      statusScore(status) + (mayLink(time, status) ? 4 : rivals.some((other) => mayLink(other, status)) ? -3 : 0),
  );
  const best = clearOf(candidates);
  // Among several times, a status that no name ties to this one may well be another's.
  const isOurs = best && (rivals.length === 0 || clearOf(times) === time || mayLink(time, best));
  return { candidates, clear: isOurs ? best : undefined };
}
