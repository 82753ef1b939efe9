import type { Layout } from './choices.ts';
import type { DatasetKind } from './dataset.ts';
import type { Action } from './question.ts';
import type { ColumnKind, Sense } from './roles/profile.ts';

// What an analysis declares. It is plain data, since it goes to the worker.
// Scores are in points: below 0 is implausible, and a lead of 3 is clear.

export interface Role {
  /** The key of its columns in saved work. */
  id: string;
  label: string;
  /** Asks for its column. */
  question: string;
  /** The kinds of column that it takes, each with its score. */
  takes: Partial<Record<ColumnKind, number>>;
  /** What a column's name, labels or pattern add. Any sign against it outweighs those for it. */
  signs?: Partial<Record<Sense, number>>;
  /** It takes every column that suits it. */
  many?: boolean;
  /** It can stay empty, which scores like a column. */
  none?: { label: string; score: number };
  /** A column of numbers takes it unasked only if its name says so, or in some roles if it holds just 0 and 1. */
  wantsName?: 'always' | 'unlessYesNo';
  /** While it is empty, its control shows only if this other role has a column. */
  goesWith?: string;
}

export interface Shape {
  layout: Layout;
  roles: Role[];
  /** What finds the columns, where the roles are not the layout's usual ones. */
  recogniser?: 'lifetimeRows';
  /** How much more likely this layout is here than in other analyses. */
  prior?: number;
}

export interface Need<Kind extends DatasetKind = DatasetKind> {
  /** The datasets that it can work with. The table decides among them. */
  kinds: Kind[];
  shapes: Shape[];
  /** The order of the groups is part of the question. A `diagnostic` order ends with the condition to detect. */
  order?: 'rising' | 'diagnostic';
  /** The group that the user has said to be the one to detect. */
  positive?: string;
  /** It subtracts values, so a detection limit cannot stand in for one. */
  subtracts?: boolean;
  /** It allows for censoring, so that `12+` is a number to it. The others point to such an analysis. */
  censoring?: boolean;
  /** It does not, but would under these options. */
  censoringUnder?: Record<string, string>;
  /** Its pairs may be ratings in words. */
  pairsRatings?: boolean;
  /** It takes no table of pairs, which this leads to the analysis that does. */
  pairsIn?: Omit<Action, 'label'>;
  /** Results with just two outcomes are read in these shapes instead. */
  orEvents?: Shape[];
}

/** The layout in use, and the columns in each of its roles. */
export interface Roles {
  layout: Layout;
  columns: Record<string, string[]>;
}

export const namesInUse = ({ columns }: Roles): string[] => Object.values(columns).flat();

/** The one column in a role, or '' for none. */
export const columnIn = ({ columns }: Roles, role: string): string => columns[role]?.[0] ?? '';
