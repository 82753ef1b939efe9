import { kindsApart } from '../../datasets/lifetimes/kinds.ts';
import { gapsIn } from '../../datasets/parts.ts';
import { momentNamed, statusNamed, timeNamed } from '../../vocabulary/lifetimes.ts';
import { isGeneric } from '../../vocabulary/names.ts';
import { portalStatusOf } from '../../vocabulary/standards.ts';
import { eachCombinationOnce, possibleCounts } from '../frequencies.ts';
import { ALIKE, groupEvidence } from '../groupEvidence.ts';
import { marksIn } from '../numericProfile.ts';
import { has, MOST_CODES, type Profile } from '../profile.ts';
import {
  dataColumns,
  type Evidence,
  FIT,
  type Interpretation,
  isAside,
  type Recogniser,
  roleIn,
} from '../recogniser.ts';
import { CLEAR, needsAsking, scoreOf } from '../scorer.ts';
import { clearOf, NAMED, type Scored, statusesOf, timesAmong } from './timeAndStatus.ts';

const LIFETIMES = { kindsApart: 24, datesOrStatus: 14, likeGroups: 3 };

/** The columns of one role, or the candidates to ask about. */
interface Finding {
  columns: Profile[];
  among?: Profile[];
}

const none: Finding = { columns: [] };
const found = (profile: Profile | undefined): Finding => ({ columns: profile ? [profile] : [] });
const oneOf = (among: Profile[]): Finding =>
  among.length === 1 ? found(among[0]) : { columns: among.slice(0, 1), among };
const profilesOf = (scored: Scored[]): Profile[] => scored.map(({ profile }) => profile);
const closeTo = (scored: Scored[]): Profile[] =>
  profilesOf(scored.filter(({ score }) => score > scored[0].score - CLEAR));

function inNumbers(times: Scored[], { hinted }: Evidence): Finding {
  const close = closeTo(times);
  const named = times[0]?.score >= NAMED;
  const hint = named ? close.find((profile) => hinted.values?.includes(profile)) : undefined;
  const measured = times.filter(({ score }) => score > 0);
  const sole = measured.length === 1 && isGeneric(measured[0].profile.name) ? measured[0].profile : undefined;
  const time = clearOf(times) ?? hint ?? sole;
  return time ? found(time) : { columns: close.slice(0, 1), among: named ? close : profilesOf(times) };
}

function inDates(dates: Profile[], { chosen }: Evidence): Record<'values' | 'start', Finding> {
  const are = (...kinds: ReturnType<typeof momentNamed>[]): Profile[] =>
    dates.filter((date) => kinds.includes(momentNamed(date.name)) && !Object.values(chosen).flat().includes(date));
  const starts =
    [are('start'), are(undefined), are('birth'), are('lastSeen', 'event')].find(({ length }) => length > 0) ?? [];
  const inOrder = dates.length === 2 && are(undefined).length === 2;
  const start = chosen.start ? { columns: chosen.start } : oneOf(inOrder ? [dates[0]] : starts);
  const later = (list: Profile[]): Profile[] => list.filter((date) => start.among || !start.columns.includes(date));
  const ends = [are('event', undefined), are('lastSeen'), dates].map(later).find(({ length }) => length > 0) ?? [];
  const seen = are('lastSeen');
  const isOpen = ends.length > 1 || (momentNamed(ends[0]?.name ?? '') !== 'event' && seen.length > 0);
  const values = chosen.values ? { columns: chosen.values } : oneOf(isOpen ? [...new Set([...ends, ...seen])] : ends);
  return { start, values };
}

const hasGaps = ({ column }: Profile): boolean => gapsIn(column) > 0;

/** Where only those with the event have its time, the others end when they were last seen. */
function lastSeenFor(end: Profile, free: Profile[]): Finding {
  const dated = end.kind === 'dates';
  const named = momentNamed(end.name);
  const seen = free.filter(
    ({ name, kind, numeric }) =>
      momentNamed(name) === 'lastSeen' && (dated ? kind === 'dates' : numeric && timeNamed(name) === 'lifetime'),
  );
  return seen.length > 0 && (dated ? named !== 'lastSeen' : named === 'event') && hasGaps(end) ? oneOf(seen) : none;
}

function statusFor(time: Profile, free: Profile[], lastSeen: Finding): Finding {
  if (lastSeen.columns.length > 0 && momentNamed(time.name) === 'event') return none;
  const { candidates, clear } = statusesOf(time, [time, ...free]);
  if (clear) return found(clear);
  const named = candidates.filter(({ score }) => score >= NAMED);
  if (candidates.length === 0 || (named.length === 0 && marksIn(time.column))) return none;
  return { columns: [], among: profilesOf(named.length > 0 ? named : candidates) };
}

/** One curve for all rows is an answer too, so only a name makes a column the groups, or words that have no other use. */
function groupAmong(unused: Profile[], { shape, hinted }: Evidence, isStandard: boolean): Finding {
  // Groups are formed at time 0, and not by what happened later.
  const free = unused.filter(({ name }) => (statusNamed(name) ?? 'qualified') === 'qualified');
  const role = roleIn(shape, 'group');
  const scored = free.map((profile) => ({ profile, score: scoreOf(role, profile) })).sort((a, b) => b.score - a.score);
  const hint = free.find((profile) => hinted.group?.includes(profile));
  if (hint || isStandard) return found(hint);
  if (scored[0]?.score >= NAMED) {
    const close = closeTo(scored);
    return needsAsking(role, close[0]) ? { columns: [], among: close } : oneOf(close);
  }
  const rest = unused.filter((profile) => !isAside(profile) && !has(profile, 'numbered', 'counting'));
  const [only] = rest;
  const divides = only?.repeats && only.distinct > 1 && only.distinct <= MOST_CODES && !has(only, 'age');
  return rest.length === 1 && free.includes(only) && divides && !only.numeric && !hasGaps(only) ? found(only) : none;
}

function countAmong(free: Profile[], times: Profile[], evidence: Evidence): Finding {
  const { profiles, rows } = evidence;
  const among = possibleCounts(free, times, evidence);
  const labels = profiles.filter((profile) => profile !== among[0]);
  const isClear =
    among.length === 1 &&
    has(among[0], 'count') &&
    profiles.length <= 4 &&
    !free.some(isAside) &&
    eachCombinationOnce(labels, rows);
  return isClear || among.length === 0 ? found(among[0]) : { columns: [], among };
}

/** The times of a cBioPortal file, each with its status. */
function portalEndpoints(profiles: Profile[]): Map<Profile, Profile> {
  const filled = new Map(profiles.flatMap((profile) => (profile.kind === 'empty' ? [] : [[profile.name, profile]])));
  return new Map(
    [...filled.values()].flatMap((time) => {
      const status = filled.get(portalStatusOf(time.name) ?? '');
      return status ? [[time, status]] : [];
    }),
  );
}

/** A row for each unit: its time or its dates, how it ended, and its group. */
export const lifetimeRows: Recogniser = (evidence) => {
  const { profiles, chosen, shape } = evidence;
  const findings: Record<string, Finding> = Object.fromEntries(
    Object.entries(chosen).map(([role, columns]) => [role, { columns }]),
  );
  const free = (): Profile[] =>
    profiles.filter((profile) => !Object.values(findings).some(({ columns }) => columns.includes(profile)));
  const apart = kindsApart(profiles);
  const isApart = apart && !chosen.status?.length && (chosen.values ?? apart.values)[0] === apart.values[0];
  if (isApart)
    for (const [role, columns] of Object.entries({ ...apart, lastSeen: [], status: [], count: [] }))
      findings[role] ??= { columns };
  for (const role of ['otherEnd', 'censoredTimes', 'failureCount', 'censoredCount']) findings[role] ??= none;
  const endpoints = portalEndpoints(profiles);
  if (endpoints.size > 0) findings.values ??= oneOf([...endpoints.keys()]);
  const times = timesAmong(free());
  const dates = profiles.filter(({ kind }) => kind === 'dates');
  const [settled] = findings.values?.columns ?? [];
  const dated = settled ? dates.includes(settled) : dates.length > 1 && !(times[0]?.score >= NAMED);
  const clock = dated ? inDates(dates, evidence) : { values: inNumbers(times, evidence), start: none };
  for (const [role, finding] of Object.entries(clock)) findings[role] ??= finding;
  const [time] = findings.values.columns;
  findings.lastSeen ??= time ? lastSeenFor(time, free()) : none;
  if (endpoints.has(time)) findings.status ??= found(endpoints.get(time));
  findings.status ??= time ? statusFor(time, free(), findings.lastSeen) : none;
  findings.count ??= countAmong(free(), findings.values.columns, evidence);
  findings.group ??= groupAmong(free(), evidence, endpoints.size > 0);

  const open = ['start', 'values', 'lastSeen', 'status', 'count', 'group'].find((role) => findings[role].among);
  const candidates = open ? (findings[open].among as Profile[]) : [];
  const doubt: Interpretation['doubt'] = open
    ? { role: roleIn(shape, open), candidates, weak: candidates.length === 0 }
    : undefined;
  const hasStatus = time && statusesOf(time, profiles).candidates[0]?.score >= NAMED;
  const plainFit =
    groupEvidence(dataColumns(profiles)) >= ALIKE
      ? LIFETIMES.likeGroups
      : times[0]?.score >= NAMED
        ? FIT.plain
        : FIT.plausible;
  return {
    fit: isApart ? LIFETIMES.kindsApart : dated || hasStatus ? LIFETIMES.datesOrStatus : time ? plainFit : FIT.none,
    columns: Object.fromEntries(shape.roles.map(({ id }) => [id, findings[id].columns])),
    doubt,
  };
};
