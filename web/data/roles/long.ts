import { sensesOfName } from '../vocabulary/names.ts';
import { frequencies, possibleCounts } from './frequencies.ts';
import { ALIKE, groupEvidence, KINDRED, UNLIKE } from './groupEvidence.ts';
import { has, type Profile } from './profile.ts';
import {
  columnsOf,
  dataColumns,
  type Evidence,
  FIT,
  isAside,
  type Recogniser,
  roleIn,
  takesNumbers,
} from './recogniser.ts';
import { type Assignment, assign, CLEAR, needsAsking } from './scorer.ts';

/** The fit of a table without groups: with a sole measurement, with other columns too, or where groups are wanted. */
const UNGROUPED = { sole: 6, amongOthers: 3, wantingGroups: 1 };
/** With groups, the fit starts at `base` and gains their score, up to `named`. */
const GROUPED = { base: 3, named: 6, frequencies: 3 };
const COST = { noColumn: 8, implausibleColumn: 4, kindredGroup: 7, alikeGroup: 4, unrepeatedGroup: 4 };

function fitOf({ picks, doubt }: Assignment, evidence: Evidence): number {
  const [group] = picks.group.columns;
  const data = dataColumns(evidence.profiles);
  const weakest = Math.min(...Object.entries(picks).flatMap(([id, { score }]) => (id === 'group' ? [] : score)));
  const lack = weakest < FIT.impossible ? COST.noColumn : weakest < 0 ? COST.implausibleColumn : 0;
  if (!group) {
    const isSole = doubt?.role.id !== 'values' && groupEvidence(data) < ALIKE;
    const fit = isSole ? UNGROUPED.sole : picks.group.score < 0 ? UNGROUPED.wantingGroups : UNGROUPED.amongOthers;
    return (picks.group.score < FIT.impossible ? FIT.none : fit) - lack;
  }
  const likeness = group.numeric ? groupEvidence(data) : UNLIKE;
  // Tied values in one of several like columns do not make it the groups of the others.
  const likeOthers =
    likeness >= KINDRED ? COST.kindredGroup : likeness >= ALIKE && group.kind !== 'bits' ? COST.alikeGroup : 0;
  const cost = lack + likeOthers + (group.repeats ? 0 : COST.unrepeatedGroup);
  return GROUPED.base + Math.max(0, Math.min(GROUPED.named, picks.group.score)) - cost;
}

/** Where no name in the table is understood, one of several markers may well be the age. */
function unreadMarkers({ picks: { values } }: Assignment, { profiles, shape, chosen }: Evidence): Assignment['doubt'] {
  const isAge = (profile: Profile): boolean => has(profile, 'ageLike');
  const unread =
    !chosen.values && values.columns.length > 1 && profiles.every(({ name }) => sensesOfName(name).size === 0);
  if (!unread || !values.columns.some(isAge)) return undefined;
  return {
    role: roleIn(shape, 'values'),
    candidates: values.columns,
    sets: [values.columns, values.columns.filter((profile) => !isAge(profile))],
  };
}

/** A row for each observation, and a column for each role. */
export const long: Recogniser = (evidence) => {
  const { shape, profiles, chosen } = evidence;
  const roles = shape.roles.filter(({ id }) => id !== 'count');
  const counts = chosen.count ?? frequencies(evidence);
  const uncounted = profiles.filter((profile) => !counts.includes(profile));
  const counted = assign(roles, uncounted, evidence);
  // A `count` that nothing else could be counted by is itself the measurement.
  const isFrequency =
    chosen.count !== undefined ||
    (counts.length > 0 && (counted.picks.values.score >= 0 || !takesNumbers(evidence.need)));
  const assignment = isFrequency || counts.length === 0 ? counted : assign(roles, profiles, evidence);
  const { group, values } = assignment.picks;
  const free = profiles.filter((profile) => !group.columns.includes(profile) && !values.columns.includes(profile));
  const doubted = isFrequency ? (counts.length > 1 ? counts : []) : possibleCounts(free, values.columns, evidence);
  const whichCount = doubted.length > 0 ? { role: roleIn(shape, 'count'), candidates: doubted } : undefined;
  // A table of frequencies was crossed by its labels on purpose, so none of them is a mere covariate.
  const factors = uncounted.filter((profile) => !isAside(profile) && !values.columns.includes(profile));
  const whichGroup =
    isFrequency && counts.length > 0 && factors.length > 1 && !chosen.group && group.score < GROUPED.named
      ? { role: roleIn(shape, 'group'), candidates: factors }
      : undefined;

  // In a table of two columns, labels have no other purpose.
  const isOnlyUse =
    profiles.length === 2 &&
    assignment.doubt?.role.none !== undefined &&
    group.columns.length > 0 &&
    group.score > 0 &&
    values.score >= CLEAR &&
    !group.columns[0].numeric &&
    values.columns[0].numeric &&
    !needsAsking(roleIn(shape, 'group'), group.columns[0]);
  return {
    fit: fitOf(assignment, evidence) + (isFrequency && counts.length === 1 ? GROUPED.frequencies : 0),
    columns: { ...columnsOf(assignment), count: isFrequency ? counts.slice(0, 1) : [] },
    doubt:
      (isOnlyUse ? undefined : assignment.doubt) ?? whichGroup ?? whichCount ?? unreadMarkers(assignment, evidence),
  };
};
