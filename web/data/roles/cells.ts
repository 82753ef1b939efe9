import { placesOfCells } from '../vocabulary/cells.ts';
import { isAside, namesOf, type Recogniser } from './recogniser.ts';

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
