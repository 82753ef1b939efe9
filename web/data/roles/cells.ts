import { placesOfCells, placesOfTrueCells } from '../vocabulary/cells.ts';
import { largest, type Profile } from './profile.ts';
import { isAside, namesOf, type Recogniser, roleIn } from './recogniser.ts';

/** These names leave no doubt, and nothing else is a sign of the layout. */
const [NAMED, UNNAMED] = [30, -30];

/** The four counts of a yes/no test, named in the header or in a column. There may be several tests. */
export const cells: Recogniser = ({ profiles, chosen }) => {
  const inHeader = placesOfCells(namesOf(profiles))?.map((k) => profiles[k]);
  const words = profiles.filter(({ numeric }) => !numeric);
  const inRows = words.find(({ labels }) => placesOfCells(labels));
  const group = inHeader ? words.slice(0, 1) : inRows ? [inRows] : [];
  const values = inHeader ?? profiles.filter((profile) => profile.whole && !isAside(profile));
  return {
    fit: inHeader || inRows ? NAMED : UNNAMED,
    columns: { group: chosen.group ?? group, values: chosen.values ?? values },
  };
};

const isAtLeast = (all: Profile | undefined, part: Profile): all is Profile =>
  all?.whole === true && !part.column.numbers?.some((count, row) => count > (all.column.numbers?.[row] ?? 0));

/** True positives out of the cases, and true negatives out of the controls: in columns, or in two rows. */
export const correct: Recogniser = ({ profiles, chosen, shape }) => {
  const words = profiles.filter(({ numeric, kind }) => !numeric && kind !== 'fractions');
  const counts = profiles.filter((each) => (each.whole && !isAside(each)) || each.kind === 'fractions');
  const inHeader = placesOfTrueCells(namesOf(profiles))?.map((k) => profiles[k]);
  const inRows = words.find(({ labels }) => labels.length === 2 && placesOfTrueCells(labels));
  const smallest = counts.toSorted((a, b) => largest(a) - largest(b)).slice(0, 1);
  const [tp, tn] = [chosen.tp ?? inHeader?.slice(0, 1) ?? smallest, chosen.tn ?? inHeader?.slice(1) ?? []];
  const parts = [...tp, ...tn];
  const totalsOf = (part: Profile): Profile[] => counts.filter((all) => !parts.includes(all) && isAtLeast(all, part));
  // Each total stands beside its count, and on the same side for both.
  const sides = [1, -1]
    .map((side) => parts.map((part) => profiles[profiles.indexOf(part) + side]))
    .filter((totals) => totals.every((total, k) => totalsOf(parts[k]).includes(total)));
  const beside = sides.length === 1 ? sides[0] : [];
  const totals = (['cases', 'controls'] as const).map((role, k) => {
    const [part] = [tp, tn][k];
    const isNeeded = !chosen[role] && part !== undefined && part.kind !== 'fractions';
    const doubt = isNeeded && !beside[k] ? { role: roleIn(shape, role), candidates: totalsOf(part) } : undefined;
    return { columns: chosen[role] ?? (isNeeded ? beside.slice(k, k + 1) : []), doubt };
  });
  return {
    fit: (inHeader || inRows) && !placesOfCells(namesOf(profiles)) ? NAMED : UNNAMED,
    columns: {
      group: chosen.group ?? (inRows ? [inRows] : words.slice(0, 1)),
      tp,
      cases: totals[0].columns,
      tn,
      controls: totals[1].columns,
    },
    doubt: totals[0].doubt ?? totals[1].doubt,
  };
};
