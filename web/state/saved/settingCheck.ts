import type { Planned } from '../../analyses/run.ts';
import type { Workspace } from './schema.ts';

/** What the page made of the work, as far as it got. */
export type Seen = Planned & Required<Pick<Planned, 'table' | 'understanding'>>;

export const seenIn = ({ table, understanding, ...form }: Planned): Seen | undefined =>
  table && understanding && { ...form, table, understanding };

/** True if it holds, or what the user should know if it does not. Undefined where nothing has used it. */
export type Verdict = true | string | undefined;

/** One thing that saved work says, which the page would pass over in silence if it did not hold. */
export interface SettingCheck {
  /** It changes with the value. */
  id: string;
  /** An edit of the table can make it untrue. */
  ofTheData: boolean;
  /** It stays when other data come, so in an analysis that was not on show it may never have held. */
  carriedOver?: boolean;
  judge(seen: Seen): Verdict;
  /** Absent where saving writes out what is in use anyway. */
  drop?(work: Workspace): Workspace;
}

export const hasColumn = ({ table }: Seen, name: string): boolean => table.columns.some((each) => each.name === name);
