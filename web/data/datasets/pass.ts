import type { Notice } from '../../../wasm/src/table/notices.ts';
import { cellAt, type TypedColumn, type TypedTable } from '../../../wasm/src/table/storage/typed.ts';
import { fraction } from '../../../wasm/src/table/values/value.ts';
import { counted, placeOf, quoted } from '../../../wasm/src/wording.ts';
import type { Listing } from '../arrange.ts';
import { type Choices, withColumns } from '../choices.ts';
import type { Data, Origin } from '../dataset.ts';
import { Labels, rowsByLabel } from '../labels.ts';
import { type Need, namesInUse, type Roles } from '../need.ts';
import { DataFault, type Offer } from '../question.ts';
import { type Profile, profileOf } from '../roles/profile.ts';
import { namesBehind } from '../steps/lineage.ts';
import { orderIn } from '../steps/order.ts';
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
  /** The groups of the dataset, and the way to the same data for some of their rows. */
  built?: { groups: Group[]; again: Built['again'] };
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

/** The columns that have no role, and of which no step has made one that has. */
export function unused({ table, roles }: Pass): Profile[] {
  const names = new Set(namesInUse(roles));
  const used = namesBehind(table.columns.filter(({ name }) => names.has(name)));
  return table.columns.filter(({ name }) => !used.has(name)).map(profileOf);
}

/** Work that was saved, or that the user has taken on as it is, has every role written out. */
export const isMeant = ({ choices, roles }: Pass): boolean =>
  choices.unasked === true || Object.keys(roles.columns).every((role) => choices.roles?.columns?.[role]);

/** For each label of a column, the answer that keeps only its rows. They come in their order, if they have one. */
export function filterOffers({ choices, rows }: Pass, column: TypedColumn): (Offer & { value: string })[] {
  const found = rowsByLabel(column, rows, new Labels(`values in ${quoted(column.name)}`));
  const sizes = new Map(found.map(({ name, rows: own }) => [name, own.length]));
  return (orderIn(column, [...sizes.keys()]) ?? [...sizes.keys()]).map((value) => ({
    value,
    label: `${column.name} = ${value}`,
    detail: counted(sizes.get(value) ?? 0, 'row'),
    choices: { filter: [...(choices.filter ?? []), { column: column.name, is: 'oneOf', labels: [value] }] },
  }));
}

/** An answer that gives some roles other columns. */
export const roleOffer = (
  { choices, roles }: Pass,
  label: string,
  columns: Roles['columns'],
  detail?: string,
): Offer => ({ label, detail, choices: withColumns(choices, roles.layout, columns) });

export const placeIn =
  ({ table }: Pass, column: TypedColumn) =>
  (row: number) =>
    placeOf(table, column.name, row);

/** The whole number in a row. An empty cell is `ifEmpty`, where that is given. */
export const countIn = (pass: Pass, column: TypedColumn, ifEmpty?: number) => (row: number) => {
  const cell = cellAt(column, row) ?? ifEmpty;
  if (typeof cell === 'number' && Number.isInteger(cell) && cell >= 0 && cell <= 1e12) return cell;
  const found = cell === undefined ? 'is empty; write 0 for none' : `has ${quoted(cell)}`;
  throw new DataFault(
    `A count must be a whole number from 0 to a trillion, but ${placeIn(pass, column)(row)} ${found}.`,
  );
};

/** Events and trials in a row, from two columns or written as `43/181`. */
export function outOf(pass: Pass, row: number, events: TypedColumn, trials?: TypedColumn): [some: number, all: number] {
  const [cell, place] = [cellAt(events, row), placeIn(pass, events)];
  const written = fraction.exec(String(cell))?.slice(1).map(Number);
  const [some, all] = written ?? (trials ? [events, trials].map((column) => countIn(pass, column)(row)) : []);
  if (all === undefined)
    throw new DataFault(
      `${place(row)} has ${quoted(cell)}. Write successes out of trials, as in 43/181, or choose a column of trials.`,
    );
  if (some > all) throw new DataFault(`${place(row)} has ${some} successes in only ${counted(all, 'trial')}.`);
  return [some, all];
}

export const note = ({ notices }: Pass, id: string, text: string): void => void notices.push({ id, text });

/** Says that something is left out, both in the answer and among the notices. */
export function leaveOut(pass: Pass, what: string): void {
  pass.origin.leftOut.push(what);
  note(pass, 'leftOut', `Left out ${what}.`);
}
