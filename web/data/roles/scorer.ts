import { gapsIn } from '../datasets/parts.ts';
import type { Role } from '../need.ts';
import { polarity } from '../vocabulary/labels.ts';
import type { Profile } from './profile.ts';

/** The lead at which one reading is taken without a question. */
export const CLEAR = 3;

const MOST_CANDIDATES = 5;
/** Below this, a column is not even offered. */
const FAR_FETCHED = -4;
/** The score of a plain measurement, in roles that take many. */
const ORDINARY = 5;
/** A role that takes many takes those within a point of that, and none below this. */
const LEAST_OF_MANY = 2;
/** The score of leaving a role empty that needs a column. */
const UNFILLED = -20;

export function scoreOf({ takes, signs = {} }: Role, { kind, senses }: Profile): number {
  const points = [...senses].map((sense) => signs[sense] ?? 0);
  const against = Math.min(0, ...points);
  return (takes[kind] ?? -Infinity) + (against < 0 ? against : Math.max(0, ...points));
}

/** Whether a role could take the column at all. Those that have no scores take numbers, apart from a status. */
export const suits = (role: Role, profile: Profile): boolean =>
  Object.keys(role.takes).length > 0 ? scoreOf(role, profile) > -Infinity : profile.numeric || role.id === 'status';

/** Groups that nobody asked for need a reason if they are numbers, and must not cost rows where all could be pooled. */
export function needsAsking(
  { wantsName, signs = {}, none }: Role,
  { name, numeric, senses, column }: Profile,
): boolean {
  if (!wantsName || (wantsName === 'unlessYesNo' && senses.has('yesNo'))) return false;
  const isNamed = [...senses].some((sense) => (signs[sense] ?? 0) > 0) || (name.length > 1 && polarity(name) !== 0);
  return (numeric && !isNamed) || (none !== undefined && none.score >= 0 && gapsIn(column) > 0);
}

interface Pick {
  columns: Profile[];
  score: number;
}

export interface Assignment {
  /** By the id of each role. */
  picks: Record<string, Pick>;
  /** The first role that is not settled, with its candidates from the likeliest. */
  doubt?: {
    role: Role;
    candidates: Profile[];
    /** Several at once, for a role that takes many. */
    sets?: Profile[][];
    /** Even the likeliest is implausible. */
    weak?: boolean;
  };
}

/** What the user has said: the columns of some roles, and those that they chose in other analyses. */
export interface Given {
  chosen: Record<string, Profile[]>;
  hinted: Record<string, Profile[]>;
}

const rank = (role: Role, free: Profile[]): Pick[] =>
  free
    .map((profile) => ({ columns: [profile], score: scoreOf(role, profile) }))
    .filter(({ score }) => score > -Infinity)
    .sort((a, b) => b.score - a.score);

/** Every way to give each role one of its options, with no column twice. */
function combinations(options: Pick[][]): Pick[][] {
  return options.reduce<Pick[][]>(
    (partial, picks) =>
      partial.flatMap((taken) =>
        picks
          .filter(({ columns }) => !taken.some((other) => other.columns.includes(columns[0])))
          .map((pick) => [...taken, pick]),
      ),
    [[]],
  );
}

const total = (picks: Pick[]): number => picks.reduce((sum, { score }) => sum + score, 0);

/** The best columns for these roles. A role is in doubt if its column is implausible, or another comes close. */
export function assign(roles: Role[], profiles: Profile[], { chosen, hinted }: Given): Assignment {
  const taken = new Set(roles.flatMap(({ id }) => chosen[id] ?? []));
  const free = profiles.filter((profile) => !taken.has(profile));
  const ranked = roles.map((role) => rank(role, free));
  const unhinted = Object.keys(hinted).length > 0 ? assign(roles, profiles, { chosen, hinted: {} }).picks : {};
  const fixed = roles.map((role, k): Pick | undefined => {
    if (chosen[role.id]) return { columns: chosen[role.id], score: ORDINARY };
    if (role.many || hinted[role.id]?.length !== 1) return undefined;
    const [column] = hinted[role.id];
    const hint = ranked[k].find(({ columns }) => columns[0] === column);
    // The outcome of one analysis is not the groups of another that needs it as its outcome.
    const isNeeded = roles.some(({ id }) => id !== role.id && unhinted[id].columns.includes(column));
    // Groups that the user chose outweigh a likelier name; what is measured has to suit this analysis.
    const least = role.id === 'group' ? 0 : Math.max(0, (ranked[k][0]?.score ?? 0) - CLEAR);
    return hint && !isNeeded && hint.score >= least ? hint : undefined;
  });
  const options = roles.map((role, k) => {
    const given = fixed[k];
    return given
      ? [given]
      : [...ranked[k].slice(0, MOST_CANDIDATES), { columns: [], score: role.none?.score ?? UNFILLED }];
  });
  const [best, ...others] = combinations(options).sort((a, b) => total(b) - total(a));
  const rivals = others.filter((picks) => total(picks) > total(best) - CLEAR);

  const picks = roles.map((role, k): Pick => {
    const { columns, score } = best[k];
    if (!role.many || fixed[k] || !columns[0]?.numeric || score < LEAST_OF_MANY) return best[k];
    const isAsLikely = (profile: Profile): boolean =>
      profile.numeric &&
      scoreOf(role, profile) >= Math.max(LEAST_OF_MANY, Math.min(score, ORDINARY) - 1) &&
      !best.some((other, j) => j !== k && other.columns.includes(profile));
    return { columns: free.filter(isAsLikely), score };
  });
  const isOpen = (role: Role, k: number): boolean => {
    const { columns, score } = picks[k];
    const contests = ({ columns: [other] }: Pick): boolean =>
      other !== columns[0] &&
      !columns.includes(other) &&
      !(role.many && score >= CLEAR && columns[0]?.numeric && other?.numeric);
    const implausible = columns.length > 0 ? score < 0 || needsAsking(role, columns[0]) : score < 0 && !role.none;
    return !fixed[k] && (implausible || rivals.some((rival) => contests(rival[k])));
  };
  const k = roles.findIndex(isOpen);
  const settled = picks.slice(0, Math.max(0, k)).flatMap(({ columns }) => columns);
  const open = ranked[k]?.filter(({ columns }) => !settled.includes(columns[0]));
  const candidates = open?.filter(({ score }) => score >= Math.max(FAR_FETCHED, Math.min(0, open[0].score - CLEAR)));
  return {
    picks: Object.fromEntries(roles.map(({ id }, j) => [id, picks[j]])),
    doubt: candidates && {
      role: roles[k],
      candidates: candidates.map(({ columns }) => columns[0]),
      weak: !(candidates[0]?.score >= 0),
    },
  };
}
