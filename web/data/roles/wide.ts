import { beforeAndAfter, groupEvidence, labelGroupEvidence } from './groupEvidence.ts';
import { has, MOST_CODES, type Profile } from './profile.ts';
import { dataColumns, type Evidence, holdsData, isAside, type Recogniser, takesNumbers } from './recogniser.ts';

/** How much speaks against this layout in the labels that it would leave unused. */
function unexplained(labels: Profile[], rows: number): number {
  const costs = labels.map((profile) => {
    if (has(profile, 'trait', 'place', 'comorbidity')) return 1;
    if (profile.kind !== 'names') return 5;
    return rows <= 8 || has(profile, 'group', 'arm') ? 4 : 0;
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
    if (groupEvidence(data) < 5) return { values: pair, fit: 8 - unexplained([...labels, ...grouped], Infinity) };
  }
  if (data.length === 0) return { values: [], fit: -10 };
  const rated =
    (data.every(({ distinct }) => distinct <= MOST_CODES) &&
      new Set(data.flatMap(({ labels }) => labels)).size <= MOST_CODES) ||
    data.every(({ kind }) => kind === 'fractions');
  const binary = data.every(({ distinct }) => distinct <= 2);
  const evidenceOfGroups = data.length === 1 ? 2 : groupEvidence(data);
  // Several columns on one rating scale are the usual way to hold ratings.
  const fit = takesNumbers(need)
    ? evidenceOfGroups
    : rated
      ? evidenceOfGroups + (evidenceOfGroups === 5 && !binary ? 2 : 0)
      : Math.min(evidenceOfGroups, 3);
  return { values: data, fit: fit - unexplained(labels, beforeAndAfter(data) ? Infinity : rows) };
}

/** A column for each group. */
export const wide: Recogniser = (evidence) => {
  const { profiles, chosen, lists, need, rows } = evidence;
  if (chosen.values) return { fit: 9, columns: { values: chosen.values } };
  if (lists || profiles.length === 1) return { fit: 20, columns: { values: profiles } };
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
      ? labelGroupEvidence(worded) - (numbers.values.length > 0 && takesNumbers(need) ? 6 : 0)
      : -20;
  return fit > numbers.fit
    ? { fit, columns: { values: worded } }
    : { fit: numbers.fit, columns: { values: numbers.values } };
};
