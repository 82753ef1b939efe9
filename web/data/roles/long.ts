import { cellAt } from '../../../wasm/src/table/storage/typed.ts';
import { sensesOfName } from '../vocabulary/names.ts';
import { groupEvidence } from './groupEvidence.ts';
import { has, type Profile } from './profile.ts';
import { columnsOf, dataColumns, type Evidence, isAside, type Recogniser, roleIn, takesNumbers } from './recogniser.ts';
import { type Assignment, assign, CLEAR } from './scorer.ts';

const MOST_COMBINATIONS = 20_000;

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
  const lack = weakest < -10 ? 8 : weakest < 0 ? 4 : 0;
  if (!group) {
    const isSole = doubt?.role.id !== 'values' && groupEvidence(data) < 5;
    return (picks.group.score < -10 ? 0 : isSole ? 6 : picks.group.score < 0 ? 1 : 3) - lack;
  }
  const evidenceOfGroups = group.numeric ? groupEvidence(data) : 0;
  // Tied values in one of several like columns do not make it the groups of the others.
  const likeOthers = evidenceOfGroups >= 7 ? 7 : evidenceOfGroups >= 5 && group.kind !== 'bits' ? 4 : 0;
  return 3 + Math.max(0, Math.min(6, picks.group.score)) - lack - likeOthers - (group.repeats ? 0 : 4);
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
  const counted = assign(
    roles,
    profiles.filter((profile) => !counts.includes(profile)),
    evidence,
  );
  // A `count` that nothing else could be counted by is itself the measurement.
  const isFrequency =
    chosen.count !== undefined ||
    (counts.length > 0 && (counted.picks.values.score >= 0 || !takesNumbers(evidence.need)));
  const assignment = isFrequency || counts.length === 0 ? counted : assign(roles, profiles, evidence);
  const whichCount =
    isFrequency && counts.length > 1 ? { role: roleIn(shape, 'count'), candidates: counts } : undefined;
  // A table of frequencies was crossed by its labels on purpose, so none of them is a mere covariate.
  const factors = profiles.filter(
    (profile) => !isAside(profile) && !counts.includes(profile) && !assignment.picks.values.columns.includes(profile),
  );
  const whichGroup =
    isFrequency && counts.length > 0 && factors.length > 1 && !chosen.group && assignment.picks.group.score < 6
      ? { role: roleIn(shape, 'group'), candidates: factors }
      : undefined;
  const { group } = assignment.picks;
  // In a table of two columns, labels have no other purpose.
  const isOnlyUse =
    profiles.length === 2 &&
    assignment.doubt?.role.none !== undefined &&
    group.columns.length > 0 &&
    group.score > 0 &&
    assignment.picks.values.score >= CLEAR &&
    !group.columns[0].numeric &&
    assignment.picks.values.columns[0].numeric;
  return {
    fit: fitOf(assignment, evidence) + (isFrequency && counts.length === 1 ? 3 : 0),
    columns: { ...columnsOf(assignment), count: isFrequency ? counts.slice(0, 1) : [] },
    doubt:
      (isOnlyUse ? undefined : assignment.doubt) ?? whichGroup ?? whichCount ?? unreadMarkers(assignment, evidence),
  };
};
