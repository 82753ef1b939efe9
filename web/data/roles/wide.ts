import { ALIKE, beforeAndAfter, groupEvidence, labelGroupEvidence } from './groupEvidence.ts';
import { has, MOST_CODES, type Profile } from './profile.ts';
import { dataColumns, type Evidence, FIT, holdsData, isAside, type Recogniser, takesNumbers } from './recogniser.ts';

const WIDE = { lists: 20, beforeAndAfter: 8, oneColumn: 2, oneScale: 2, mostIfUnrated: 3, noLabels: -20 };
/** The cost of an unused column of each kind, and of taking labels where there are numbers too. */
const COST = { covariate: 1, labels: 5, rowNames: 4, besideNumbers: 6 };

/** How much speaks against this layout in the labels that it would leave unused. */
function unexplained(labels: Profile[], rows: number): number {
  const costs = labels.map((profile) => {
    if (has(profile, 'trait', 'place', 'comorbidity')) return COST.covariate;
    if (profile.kind !== 'names') return COST.labels;
    return rows <= 8 || has(profile, 'group', 'arm') ? COST.rowNames : 0;
  });
  return Math.max(0, ...costs);
}

function ofNumbers({ profiles, rows, need }: Evidence, labels: Profile[]): { values: Profile[]; fit: number } {
  const all = dataColumns(profiles);
  const plain = all.filter((profile) => !has(profile, 'age', 'trait'));
  const data = plain.length > 0 ? plain : all;
  const pair = data.length > 2 && !data.some((profile) => has(profile, 'time')) ? beforeAndAfter(data) : undefined;
  if (pair) {
    const others = data.filter((profile) => !pair.includes(profile));
    const grouped = others.filter((profile) => has(profile, 'group', 'arm', 'status'));
    if (groupEvidence(data) < ALIKE)
      return { values: pair, fit: WIDE.beforeAndAfter - unexplained([...labels, ...grouped], Infinity) };
  }
  if (data.length === 0) return { values: [], fit: FIT.impossible };
  const rated =
    (data.every(({ distinct }) => distinct <= MOST_CODES) &&
      new Set(data.flatMap(({ labels }) => labels)).size <= MOST_CODES) ||
    data.every(({ kind }) => kind === 'fractions');
  const binary = data.every(({ distinct }) => distinct <= 2);
  const likeness = data.length === 1 ? WIDE.oneColumn : groupEvidence(data);
  // Several columns on one rating scale are the usual way to hold ratings.
  const ofRatings = rated
    ? likeness + (likeness === ALIKE && !binary ? WIDE.oneScale : 0)
    : Math.min(likeness, WIDE.mostIfUnrated);
  const fit = takesNumbers(need) ? likeness : ofRatings;
  return { values: data, fit: fit - unexplained(labels, beforeAndAfter(data) ? Infinity : rows) };
}

/** A column for each group. */
export const wide: Recogniser = (evidence) => {
  const { profiles, chosen, lists, need, rows } = evidence;
  if (chosen.values) return { fit: FIT.plain, columns: { values: chosen.values } };
  if (lists || profiles.length === 1) return { fit: WIDE.lists, columns: { values: profiles } };
  const labels = profiles.filter((profile) => !holdsData(profile) && !isAside(profile));
  const numbers = ofNumbers(evidence, labels);
  const takesLabels = need.kinds.includes('categories') || need.kinds.includes('events');
  // In a short column, a label need not recur.
  const worded = profiles.filter(
    (profile) =>
      !holdsData(profile) &&
      !has(profile, 'identifier', 'date', 'remark', 'trait') &&
      (profile.kind !== 'names' || rows <= 8) &&
      profile.kind !== 'dates',
  );
  const fit =
    takesLabels && worded.length > 1
      ? labelGroupEvidence(worded) - (numbers.values.length > 0 && takesNumbers(need) ? COST.besideNumbers : 0)
      : WIDE.noLabels;
  return fit > numbers.fit
    ? { fit, columns: { values: worded } }
    : { fit: numbers.fit, columns: { values: numbers.values } };
};
