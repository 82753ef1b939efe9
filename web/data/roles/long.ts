import { cellAt } from '../../../wasm/src/table/storage/typed.ts';
import { sensesOfName } from '../vocabulary/names.ts';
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
import { type Assignment, assign, CLEAR } from './scorer.ts';

const MOST_COMBINATIONS = 20_000;

/** The fit of a table without groups: with a sole measurement, with other columns too, or where groups are wanted. */
const UNGROUPED = { sole: 6, amongOthers: 3, wantingGroups: 1 };
/** With groups, the fit starts at `base` and gains their score, up to `named`. */
const GROUPED = { base: 3, named: 6, frequencies: 3 };
const COST = { noColumn: 8, implausibleColumn: 4, kindredGroup: 7, alikeGroup: 4, unrepeatedGroup: 4 };

export function eachCombinationOnce(labels: Profile[], rows: number): boolean {
  if (labels.length === 0 || rows > MOST_COMBINATIONS) return false;
  const keys = Array.from({ length: rows }, (_, row) =>
    JSON.stringify(labels.map(({ column }) => cellAt(column, row))),
  );
  return new Set(keys).size === rows;
}

/** The columns that may say how often each row occurred. */
function frequencies({ profiles, rows, need, chosen }: Evidence): Profile[] {
  const inRoles = Object.values(chosen).flat();
  const columns = profiles.filter((profile) => !isAside(profile) && !has(profile, 'share'));
  const whole = columns.filter((profile) => profile.whole && !inRoles.includes(profile));
  const named = whole.filter((profile) => has(profile, 'count'));
  const labelsBeside = (counts: Profile[]): Profile[] => columns.filter((profile) => !counts.includes(profile));
  if (named.length > 0) {
    // Measurements differ from row to row anyway; only in order are they the values of a frequency table.
    const isLabel = ({ kind, sorted, column }: Profile): boolean =>
      kind !== 'measurement' || sorted.every((value, row) => value === cellAt(column, row));
    return labelsBeside(named).every(isLabel) && eachCombinationOnce(labelsBeside(named), rows) ? named : [];
  }
  const unnamed = whole.filter(({ kind }) => kind === 'measurement' || has(whole[0], 'trials'));
  const labels = labelsBeside(unnamed);
  const isCrossed = labels.length > 1 && rows >= 0.75 * labels.reduce((cells, { distinct }) => cells * distinct, 1);
  return !takesNumbers(need) && isCrossed && eachCombinationOnce(labels, rows) ? unnamed : [];
}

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
  const whichCount =
    isFrequency && counts.length > 1 ? { role: roleIn(shape, 'count'), candidates: counts } : undefined;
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
    values.columns[0].numeric;
  return {
    fit: fitOf(assignment, evidence) + (isFrequency && counts.length === 1 ? GROUPED.frequencies : 0),
    columns: { ...columnsOf(assignment), count: isFrequency ? counts.slice(0, 1) : [] },
    doubt:
      (isOnlyUse ? undefined : assignment.doubt) ?? whichGroup ?? whichCount ?? unreadMarkers(assignment, evidence),
  };
};
