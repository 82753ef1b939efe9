import { FIT, isAside, type Recogniser } from './recogniser.ts';

const REPLICATES = 14;

const isUnnamed = (name: string): boolean => /^Column \d+$/.test(name);

/** The group of each column: its name without the number of a copy, or the name before it if it has none. */
export function headingsOf(names: string[]): string[] {
  const copy = / \(\d+\)$/;
  const number = names.some((name) => isUnnamed(name) || copy.test(name)) ? copy : /(?<=\p{L})[ _.#-]*\d+$/u;
  let heading = '';
  return names.map((name) => {
    if (!isUnnamed(name) || heading === '') heading = name.replace(number, '');
    return heading;
  });
}

/** Each group has several columns side by side, as in Prism's grouped tables and in journals' source data. */
export const replicates: Recogniser = ({ profiles, chosen, need }) => {
  const values =
    chosen.values ??
    profiles.filter((each) => each.numeric && !isAside(each) && (each.depth > 0 || isUnnamed(each.name)));
  const names = values.map(({ name }) => name);
  const headings = headingsOf(names);
  const starts = [...headings.keys()].filter((k) => headings[k] !== headings[k - 1]);
  const fits =
    starts.length > (need.order ? 1 : 0) &&
    starts.length === new Set(headings).size &&
    !isUnnamed(names[0]) &&
    starts.every((k) => headings[k + 1] === headings[k]);
  // Numbers in the names may be visits, and labels beside the rows may say that they are different things.
  const tentative = values.length < profiles.length || !names.every((name, k) => isUnnamed(name) || starts.includes(k));
  return {
    fit: fits ? (starts.length > 1 ? REPLICATES : FIT.plausible) : FIT.impossible,
    columns: { values },
    tentative,
  };
};
