import { cellAt, type TypedColumn } from '../../../../wasm/src/table/storage/typed.ts';
import { placeOf, quoted } from '../../../../wasm/src/wording.ts';
import { codeOffer } from '../../prepare/codes.ts';
import { DataFault } from '../../question.ts';
import type { Part } from '../parts.ts';
import type { Pass } from '../pass.ts';

/** How long a unit was followed, and whether the way that this is written says that it had not failed by then. */
export interface Span {
  time: number;
  goesOn: boolean;
}

export interface Clock {
  /** Nothing where the time is missing. */
  spanAt(part: Part, row: number): Span | undefined;
  unit: string;
  /** What says that a time is censored, other than a status: "they have no death_date". */
  goesOn: string;
}

export function unreadable({ choices, table }: Pass, column: TypedColumn, row: number, fault: string): DataFault {
  const text = String(cellAt(column, row));
  return new DataFault(`${placeOf(table, column.name, row)} has ${quoted(text)}, ${fault}.`, {
    offers: [codeOffer(`Take ${quoted(text)} as missing`, choices, [column.name], text, true)],
  });
}

/** "death", or with a second event "the first of progression and death". */
export const endIn = (ends: TypedColumn[]): string =>
  ends.length > 1 ? `the first of ${ends[0].name} and ${ends[1].name}` : ends[0].name;
export const neither = (ends: TypedColumn[]): string => ends.map(({ name }) => name).join(' or ');
