import type { TypedColumn, TypedTable } from '../../../wasm/src/table/storage/typed.ts';
import { type Choices, type Layout, ROW_NUMBER } from '../choices.ts';
import { type Need, namesInUse, type Roles } from '../need.ts';
import { holdsDates } from '../roles/numericProfile.ts';
import { has, largest, type Profile, profileOf } from '../roles/profile.ts';
import { lineageOf, namesBehind } from '../steps/lineage.ts';
import { momentNamed } from '../vocabulary/lifetimes.ts';

/** The rows of these are tests, cells or times at which units were counted, and not observations. */
const WITHOUT_OBSERVATIONS: Layout[] = ['cells', 'correct', 'crossed', 'alive'];

export const holdsObservations = (layout: Layout): boolean => !WITHOUT_OBSERVATIONS.includes(layout);

const YEARS = { from: 1000, to: 2200 };

function isCalendar(profile: Profile): boolean {
  if (profile.distinct < 2) return false;
  if (!profile.numeric) return profile.kind === 'dates' && holdsDates(profile.column);
  const last = largest(profile);
  if (has(profile, 'date')) return last >= YEARS.from || has(profile, 'counting');
  return has(profile, 'year') && last >= YEARS.from && last <= YEARS.to;
}

/** The column with this name. Unless the table has one of its own, `ROW_NUMBER` gives the numbers of the rows. */
export const columnOrRows = ({ columns, rowNumbers }: TypedTable, name: string): TypedColumn | undefined =>
  columns.find((column) => column.name === name) ??
  (name === ROW_NUMBER ? { name, length: rowNumbers.length, numbers: rowNumbers, texts: [] } : undefined);

/** The column in the role In order of: the user's, or else the one date or year that the other roles have left. */
export function orderingColumn(table: TypedTable, need: Need, roles: Roles, choices: Choices): string | undefined {
  const { inOrderOf, split } = choices;
  if (inOrderOf !== undefined) return columnOrRows(table, inOrderOf)?.name;
  if (!holdsObservations(roles.layout)) return undefined;
  const taken = new Set([...namesInUse(roles), split]);
  const used = namesBehind(table.columns.filter(({ name }) => taken.has(name)));
  const [only, ...others] = table.columns.filter(
    (column) => !used.has(column.name) && !lineageOf(column).added && isCalendar(profileOf(column)),
  );
  if (!only || others.length > 0) return undefined;
  // A birth gives an order of age. Lifetimes put in order of their ends would seem to grow.
  const moment = momentNamed(only.name);
  return moment === 'birth' || (need.censoring && moment && moment !== 'start') ? undefined : only.name;
}
