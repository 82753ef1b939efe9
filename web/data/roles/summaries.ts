import { isTotal } from '../../../wasm/src/table/structure/totals.ts';
import { polarity, readAsOutcomes, sensesOfLabels } from '../vocabulary/labels.ts';
import { mentionsRank, saysNothing, sensesOfName } from '../vocabulary/names.ts';
import { wordsOf } from '../vocabulary/words.ts';
import { ALIKE, groupEvidence } from './groupEvidence.ts';
import { has, largest, MOST_CODES, type Profile } from './profile.ts';
import {
  besideOpposites,
  dataColumns,
  type Evidence,
  FIT,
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

const ROWS = { replicates: 14, headerless: 10, numberedScale: 7, fewRows: 6 };

function rowsFit({ label, data }: Frame, rows: number): number {
  if (data.length < 2 || label?.repeats || data.some((profile) => has(profile, 'summary'))) return FIT.impossible;
  if (!label) return unnamed(data) && data.length > 2 * rows ? ROWS.headerless : FIT.impossible;
  if (unnamed(data)) return rows <= 12 || data.length > 3 ? ROWS.headerless : FIT.none;
  const replicates = namesOf(data)
    .map(sensesOfName)
    .every((senses) => senses.has('design') || senses.has('subject'));
  if (replicates || mentionsRank(`${label.name} ${label.labels[0]}`)) return ROWS.replicates;
  if (allWhole(data) && readAsOutcomes(namesOf(data))) return numbered(data) ? ROWS.numberedScale : FIT.none;
  if (groupEvidence(data) < ALIKE) return FIT.none;
  if (has(label, 'group', 'arm', 'dose', 'status', 'illness', 'arms')) return FIT.plain;
  return rows <= data.length ? ROWS.fewRows : FIT.none;
}

/** A row for each group, with its values along it. */
export const rows: Recogniser = (evidence) => {
  const frame = frameOf(evidence);
  return interpretationOf(frame, rowsFit(frame, evidence.rows));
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

/** Where a scale of outcomes shows that the numbers are counts. */
const SCALED = { unlabelled: 10, plain: 8, repeatedLabels: 7, strayFraction: 5, besideTrials: 4 };
const UNSCALED = { headerless: 7, ratings: 6, diagnostic: 3, events: 2, besideTrials: -2 };
const WRONG_WAY_ROUND = 8;

const onlyIf = (holds: boolean, fit: number): number => (holds ? fit : FIT.impossible);

function unscaledFit(data: Profile[], { need, rows }: Evidence): number {
  if (takesNumbers(need)) return onlyIf(need.order === 'diagnostic' && rows <= 12, UNSCALED.diagnostic);
  if (!need.kinds.includes('events')) return UNSCALED.ratings;
  return data.some((profile) => has(profile, 'trials')) ? UNSCALED.besideTrials : UNSCALED.events;
}

function countsFit({ label, data }: Frame, evidence: Evidence): number {
  const { need, rows, profiles } = evidence;
  const counting = !takesNumbers(need);
  // Beside words, `n` is a number of trials and not a no.
  const hasTrials =
    data.some((each) => has(each, 'count')) && data.some(({ name }) => name.length > 1 || polarity(name) === 0);
  const scaleAbove = readAsOutcomes(namesOf(data).filter((name) => !isTotal(name))) && !hasTrials;
  if (data.length === 0 || data.some(({ kind }) => kind === 'fractions')) return FIT.impossible;
  if (!label) {
    const isAll = (rows === 1 || dataColumns(profiles).length === data.length) && allWhole(data) && data.length > 1;
    const isScale = scaleAbove || (unnamed(data) && data.length > rows);
    return onlyIf(counting && isAll && isScale && data.some(({ kind }) => kind === 'measurement'), SCALED.unlabelled);
  }
  const scaleBeside = readAsOutcomes(label.labels) && !has(label, 'group', 'arm', 'dose');
  if (data.length === 1)
    return onlyIf(counting && allWhole(data) && !label.repeats && (has(data[0], 'count') || scaleBeside), SCALED.plain);
  // A stray fraction among counts is a fault to name, and no reason to take them for something else.
  if (!allWhole(data)) return onlyIf(counting && scaleAbove && !label.repeats, SCALED.strayFraction);
  if (label.repeats)
    return onlyIf(counting && scaleAbove && data.some((each) => largest(each) > 1), SCALED.repeatedLabels);
  if (unnamed(data)) return onlyIf(counting && data.every(({ depth }) => depth === rows), UNSCALED.headerless);
  // With a column of trials as well, the table reads better as events out of those.
  const besideTrials = profiles.some((each) => !data.includes(each) && each !== label && has(each, 'trials'));
  if (need.kinds.includes('events') && data.length === 2 && scaleAbove && besideTrials) return SCALED.besideTrials;
  return scaleAbove || scaleBeside ? SCALED.plain : unscaledFit(data, evidence);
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
  const undated = plain.filter((profile) => !has(profile, 'time', 'age', 'dose', 'group', 'arm', 'place'));
  const parts = [all, plain, undated].find(isScale) ?? all;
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
    return interpretationOf(frame, countsFit(frame, evidence) - (lean === -way ? WRONG_WAY_ROUND : 0));
  };

export const countsByRow = counts(1);
export const countsByColumn = counts(-1);
