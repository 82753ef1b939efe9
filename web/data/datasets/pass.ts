import type { Notice } from '../../../wasm/src/table/notices.ts';
import type { TypedColumn, TypedTable } from '../../../wasm/src/table/storage/typed.ts';
import type { Listing } from '../arrange.ts';
import type { Choices } from '../choices.ts';
import type { Data, Origin } from '../dataset.ts';
import type { Need, Roles } from '../need.ts';
import type { Group } from './parts.ts';

/** The state of one pass from a table to a dataset. It fills as it goes, so a question leaves the controls standing. */
export interface Pass {
  table: TypedTable;
  need: Need;
  choices: Choices;
  roles: Roles;
  /** The rows that pass the filter. */
  rows: Int32Array;
  /** For each condition, how many rows fail it, and how many have no value for it. */
  dropped: { column: string; failed: number; missing: number }[];
  /** The rows that belong to a complete pair, ascending. */
  pairedRows?: Int32Array;
  /** The columns in a role. */
  columns(role: string): TypedColumn[];
  origin: Origin;
  notices: Notice[];
  listings: Listing[];
}

type Unnamed<Each> = Each extends Data ? Omit<Each, 'names' | 'labels'> : never;

/** The data of all rows, and the way to the same data for some of them. */
export interface Built {
  data: Unnamed<Data>;
  again(groups: Group[]): Unnamed<Data>;
}

export const sum = (numbers: number[]): number => numbers.reduce((total, each) => total + each, 0);

export const note = ({ notices }: Pass, id: string, text: string): void => void notices.push({ id, text });

/** Says that something is left out, both in the answer and among the notices. */
export function leaveOut(pass: Pass, what: string): void {
  pass.origin.leftOut.push(what);
  note(pass, 'leftOut', `Left out ${what}.`);
}
