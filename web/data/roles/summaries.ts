import { isTotal } from '../../../wasm/src/table/structure/totals.ts';
import { polarity, readAsOutcomes, sensesOfLabels } from '../vocabulary/labels.ts';
import { mentionsRank, saysNothing, sensesOfName } from '../vocabulary/names.ts';
import { wordsOf } from '../vocabulary/words.ts';
import { groupEvidence } from './groupEvidence.ts';
import { has, MOST_CODES, type Profile } from './profile.ts';
import {
  besideOpposites,
  dataColumns,
  type Evidence,
  holdsData,
  type Interpretation,
  isAside,
  namesOf,
  type Recogniser,
  roleIn,
  takesNumbers,
} from './recogniser.ts';
import { assign } from './scorer.ts';

// Layouts in which a row stands for a group or a category, and not for one observation.

interface Frame {
  label?: Profile;
  data: Profile[];
  doubt?: Interpretation['doubt'];
}

/** The column that names the rows, and the numbers beside it. */
export function frameOf(evidence: Evidence): Frame {
  const { profiles, shape, chosen, rows, need } = evidence;
  const data = dataColumns(profiles);
  const [first] = profiles.filter((profile) => !isAside(profile));
  const codesRows =
    first?.numeric &&
    data.length > 1 &&
    (has(first, 'group', 'arm', 'dose', 'place', 'rating', 'status') ||
      (has(first, 'counting') && rows <= MOST_CODES && besideOpposites(first, data))) &&
    !data.every(({ name }) => wordsOf(name)[0] === wordsOf(first.name)[0]);
  const texts = profiles.filter((profile) => !holdsData(profile) && (profile.kind !== 'oneLabel' || rows === 1));
  const telling = [...(codesRows ? [first] : []), ...texts.filter((profile) => !isAside(profile))];
  // With nothing else to go by, an identifier such as a batch or a year names the rows.
  const spare = [...texts, ...profiles.filter((profile) => isAside(profile) && profile.numeric)];
  const candidates =
    telling.length > 0
      ? telling
      : spare
          .filter(
            (profile) =>
              shape.layout === 'trials' ||
              (!takesNumbers(need) &&
                !profile.numeric &&
                (has(profile, 'design') || (!has(profile, 'subject') && rows <= MOST_CODES))),
          )
          .slice(0, 1);
  const { picks, doubt } = assign([roleIn(shape, 'group')], candidates, evidence);
  const label = chosen.group ? chosen.group[0] : (picks.group.columns[0] ?? candidates[0]);
  return {
    label,
    data: chosen.values ?? data.filter((profile) => profile !== label),
    doubt: candidates.length > 1 ? doubt : undefined,
  };
}

const interpretationOf = ({ label, data, doubt }: Frame, fit: number): Omit<Interpretation, 'layout'> => ({
  fit,
  columns: { group: label ? [label] : [], values: data },
  doubt,
});

const unnamed = (data: Profile[]): boolean => namesOf(data).every((name) => /^Column \d+$/.test(name));
const allWhole = (data: Profile[]): boolean => data.every(({ whole }) => whole);
const numbered = (data: Profile[]): boolean => namesOf(data).every((name) => /^\d+$/.test(name));

/** A row for each group, with its values along it. */
export const rows: Recogniser = (evidence) => {
  const frame = frameOf(evidence);
  const { label, data } = frame;
  const fit = (): number => {
    if (data.length < 2 || label?.repeats || data.some((profile) => has(profile, 'summary'))) return -10;
    if (!label) return unnamed(data) && data.length > 2 * evidence.rows ? 10 : -10;
    if (unnamed(data)) return evidence.rows <= 12 || data.length > 3 ? 10 : 0;
    const replicates = namesOf(data).every(
      (name) => sensesOfName(name).has('design') || sensesOfName(name).has('subject'),
    );
    if (replicates || mentionsRank(`${label.name} ${label.labels[0]}`)) return 14;
    if (allWhole(data) && readAsOutcomes(namesOf(data))) return numbered(data) ? 7 : 0;
    if (groupEvidence(data) < 5) return 0;
    return has(label, 'group', 'arm', 'dose', 'status', 'illness', 'arms') ? 9 : evidence.rows <= data.length ? 6 : 0;
  };
  return interpretationOf(frame, fit());
};

/** 1 if the rows of a count table are its groups, −1 if the columns are, and 0 if nothing tells. */
function orientation({ label, data }: Frame, diagnostic: boolean): number {
  if (!label) return 1;
  const sides = [label.labels, namesOf(data)].map((names) => names.filter((name) => !isTotal(name)));
  const sign = (isGroups: (names: string[]) => boolean): number =>
    Number(isGroups(sides[0])) - Number(isGroups(sides[1]));
  const says =
    (...any: string[]) =>
    (names: string[]) =>
      [...sensesOfLabels(names)].some((sense) => any.includes(sense));
  const isStatus = (names: string[]): boolean =>
    says('illness', 'reference')(names) ||
    (names.length <= 100 && names.some((name) => sensesOfName(name).has('status')));
  const corner = Number(has(label, 'group', 'arm', 'dose', 'place')) - Number(has(label, 'rating', 'result', 'test'));
  // The first sign that tells the sides apart decides.
  const signs = diagnostic
    ? [
        sign(({ length }) => length === 2),
        sign(isStatus),
        -sign(says('testResult')),
        corner,
        sign((names) => names.length === 2 && names.some((name) => polarity(name) < 0)),
      ]
    : [sign(says('arms', 'reference')), corner - Number(has(label, 'status', 'event') && data.length === 1)];
  const twoByTwo = diagnostic && sides.every(({ length }) => length === 2);
  return [...signs, -sign(readAsOutcomes), twoByTwo || saysNothing(label.name) ? 0 : 1].find(Boolean) ?? 0;
}

function countsFit({ label, data }: Frame, { need, rows, profiles }: Evidence): number {
  const counting = !takesNumbers(need);
  // Beside words, `n` is a number of trials and not a no.
  const scaleAbove =
    readAsOutcomes(namesOf(data).filter((name) => !isTotal(name))) &&
    !(
      data.some((profile) => has(profile, 'count')) && data.some(({ name }) => name.length > 1 || polarity(name) === 0)
    );
  if (data.length === 0 || data.some(({ kind }) => kind === 'fractions')) return -10;
  if (!label)
    return counting &&
      (rows === 1 || dataColumns(profiles).length === data.length) &&
      allWhole(data) &&
      data.length > 1 &&
      (scaleAbove || (unnamed(data) && data.length > rows)) &&
      data.some(({ kind }) => kind === 'measurement')
      ? 10
      : -10;
  const scaleBeside = readAsOutcomes(label.labels) && !has(label, 'group', 'arm', 'dose');
  if (data.length === 1)
    return counting && allWhole(data) && !label.repeats && (has(data[0], 'count') || scaleBeside) ? 8 : -10;
  // A stray fraction among counts is a fault to name, and no reason to take them for something else.
  if (!allWhole(data)) return counting && scaleAbove && !label.repeats ? 5 : -10;
  if (label.repeats)
    return counting && scaleAbove && data.some(({ sorted }) => sorted[sorted.length - 1] > 1) ? 7 : -10;
  if (unnamed(data)) return counting && data.every(({ depth }) => depth === rows) ? 7 : -10;
  // With a column of trials as well, the table reads better as events out of those.
  if (
    need.kinds.includes('events') &&
    data.length === 2 &&
    scaleAbove &&
    profiles.some((profile) => !data.includes(profile) && profile !== label && has(profile, 'trials'))
  )
    return 4;
  if (scaleAbove || scaleBeside) return 8;
  if (counting) return !need.kinds.includes('events') ? 6 : data.some((profile) => has(profile, 'trials')) ? -2 : 2;
  return need.order === 'diagnostic' && rows <= 12 ? 3 : -10;
}

/** The first or last column, if in every row it is the sum of the others and that can hardly be chance. */
function sumAmong(data: Profile[]): Profile | undefined {
  const cell = ({ column }: Profile, row: number): number => column.numbers?.[row] ?? Number.NaN;
  return (data.length > 2 ? [data[data.length - 1], data[0]] : []).find(
    (total) =>
      total.sorted.reduce((odds, value) => odds * (value + 1), 1) > 100 &&
      total.column.numbers?.every((value, row) => 2 * value === data.reduce((sum, each) => sum + cell(each, row), 0)),
  );
}

/** Without the columns that only add up, or describe, the counts. */
function countColumns(columns: Profile[], { need }: Evidence): Profile[] {
  const total = readAsOutcomes(namesOf(columns)) ? undefined : sumAmong(columns);
  // Events have a layout of their own for a column of trials.
  const data = need.kinds.includes('events') ? columns : columns.filter((profile) => profile !== total);
  const all = data.filter(
    (profile) => !has(profile, 'count', 'share') && !(has(profile, 'trials') && !isTotal(profile.name)),
  );
  // Only after the scale, since `Average` and `SD` can be steps of one.
  const end = all.findLastIndex((profile) => !has(profile, 'summary') && !isTotal(profile.name));
  const plain = all.filter((profile, k) => k <= end || !has(profile, 'summary'));
  const isScale = (some: Profile[]): boolean => readAsOutcomes(namesOf(some).filter((name) => !isTotal(name)));
  const parts = isScale(plain) && !isScale(all) ? plain : all;
  const opposites = parts.filter(({ name }) => polarity(name) !== 0);
  if (
    need.kinds.includes('events') &&
    opposites.length === 2 &&
    readAsOutcomes(namesOf(opposites)) &&
    !readAsOutcomes(namesOf(parts))
  )
    return opposites;
  // Beside a column of trials, the others may well be events and something else.
  const ofTrials = data.some((profile) => has(profile, 'trials') && !has(profile, 'count'));
  return parts.length > 1 && (readAsOutcomes(namesOf(parts)) || !ofTrials) ? parts : data;
}

const counts =
  (way: number): Recogniser =>
  (evidence) => {
    const all = frameOf(evidence);
    const frame = evidence.chosen.values ? all : { ...all, data: countColumns(all.data, evidence) };
    const lean = frame.data.length === 1 ? -1 : orientation(frame, evidence.need.order === 'diagnostic');
    return interpretationOf(frame, countsFit(frame, evidence) - (lean === -way ? 8 : 0));
  };

export const countsByRow = counts(1);
export const countsByColumn = counts(-1);
