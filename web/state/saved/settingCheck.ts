import { listed, quoted } from '../../../wasm/src/wording.ts';
import type { Field } from '../../analyses/form.ts';
import type { Understanding } from '../../data/understand.ts';
import type { Overview } from '../../worker/table.worker.ts';
import type { Workspace } from './schema.ts';

/** What the page made of the work, as far as it got. */
export interface Seen {
  table: Overview;
  understanding: Understanding;
  fields: Field[];
  /** The analysis has asked for all its options. */
  planned: boolean;
}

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

export const named = (names: string | string[]): string => listed([names].flat().map(quoted));

export const hasColumn = ({ table }: Seen, name: string): boolean => table.columns.some((each) => each.name === name);
