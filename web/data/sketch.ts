import type { TypedTable } from '../../wasm/src/table/storage/typed.ts';
import type { Choices, Layout } from './choices.ts';
import type { Need, Roles } from './need.ts';
import { type Profile, profileOf } from './roles/profile.ts';
import { isAside } from './roles/recogniser.ts';
import { headingsOf } from './roles/replicates.ts';
import { proposalFor } from './understand.ts';

/** How an analysis would take the table, in enough detail to put its question into words. */
export interface Sketch extends Roles {
  /** The column of results, or '' where no single one holds them. */
  what: string;
  /** The column of groups, or ''. */
  by: string;
  groups: string[];
  /** How many different results there are, as far as a sample shows. */
  results: number;
  /** Some role is only the likeliest of several. */
  inDoubt: boolean;
}

const MOST_GROUPS = 40;

/** Nothing where the table does not suit the analysis, or its layout is in doubt. */
export function sketchOf(table: TypedTable, need: Need, choices: Choices): Sketch | undefined {
  const { roles, open, question } = proposalFor(table, need, choices);
  if (question?.unfit || open === 'layout') return undefined;
  const { layout, columns } = roles;
  const profilesIn = (role: string): Profile[] =>
    table.columns.filter(({ name }) => columns[role]?.includes(name)).map(profileOf);
  const [[group], values] = [profilesIn('group'), profilesIn('values')];
  const names = columns.values ?? [];
  const sideBySide: Partial<Record<Layout, string[]>> = {
    wide: names,
    countsByColumn: names,
    replicates: [...new Set(headingsOf(names))],
    marks: columns.groups,
  };
  const counted: Partial<Record<Layout, number>> = {
    trials: 2,
    countsByRow: names.length,
    countsByColumn: group?.distinct,
  };
  const isNamed = layout === 'long' || layout === 'marks';
  const groups = sideBySide[layout] ?? group?.labels ?? [];
  if (groups.length > MOST_GROUPS || (layout === 'long' && values.some(isAside) && !need.censoring)) return undefined;
  return {
    ...roles,
    what: isNamed ? (names[0] ?? '') : (columns.successes?.[0] ?? ''),
    by: sideBySide[layout] ? '' : (group?.name ?? ''),
    groups,
    results:
      counted[layout] ??
      Math.max(
        0,
        ...values
          .slice(0, MOST_GROUPS)
          .map(({ kind, distinct }) => (kind === 'measurement' ? Infinity : kind === 'fractions' ? 2 : distinct)),
      ),
    inDoubt: open !== undefined,
  };
}
