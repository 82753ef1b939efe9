import { checkShape } from '../../../wasm/src/table/limits.ts';
import { cellAt, type TypedColumn, type TypedTable } from '../../../wasm/src/table/storage/typed.ts';
import { counted, placeOf, quoted } from '../../../wasm/src/wording.ts';
import type { Origin } from '../dataset.ts';
import { gapsIn } from '../datasets/parts.ts';
import { missingOffer } from '../prepare/codes.ts';
import type { ScaleContext } from '../prepare/scale.ts';
import { DataFault, type Offer } from '../question.ts';
import { type Lineage, lineageOf, type MadeColumn } from './lineage.ts';
import type { Step } from './schema.ts';

/** What one step works on. It puts what it has to tell in `origin.details`. */
export interface Stage extends ScaleContext {
  origin: Pick<Origin, 'details' | 'leftOut' | 'settled'>;
  index: number;
  column(name: string): TypedColumn;
}

/** The lineage of a column that this step makes from those. */
export function descent({ index }: Stage, from: TypedColumn[], own: Partial<Lineage> = {}): Lineage {
  const all = from.map(lineageOf);
  return {
    steps: [...new Set([...all.flatMap(({ steps }) => steps), index])],
    roots: all.flatMap(({ roots }) => roots),
    unusable: all.find(({ unusable }) => unusable)?.unusable,
    ...own,
  };
}

export function checkFree(columns: TypedColumn[], name: string): void {
  if (columns.some((column) => column.name === name))
    throw new DataFault(`The table already has a column ${quoted(name)}. Give the new one another name.`);
}

type Contents = Pick<TypedColumn, 'numbers' | 'codes' | 'unit'> & { texts?: string[] };

/** The table with one more column. `make` is called once there is room for it. */
export function withAdded(
  stage: Stage,
  name: string,
  from: TypedColumn[],
  make: () => Contents & Pick<Lineage, 'scale' | 'ranges'>,
): TypedTable {
  const { table, origin } = stage;
  const { length } = table.rowNumbers;
  checkFree(table.columns, name);
  checkShape(length, table.columns.length + 1);
  const { scale, ranges, ...contents } = make();
  const column: MadeColumn = {
    name,
    length,
    texts: [],
    ...contents,
    lineage: descent(stage, from, { added: true, scale, ranges }),
  };
  const gaps = gapsIn(column);
  if (gaps > 0) origin.details.push(`It is missing in ${counted(gaps, 'row')}`);
  return { ...table, columns: [...table.columns, column] };
}

/** The question about a cell that a step cannot use. */
export function unusableCell(stage: Stage, column: TypedColumn, row: number, why: string): DataFault {
  const cell = cellAt(column, row) as string | number;
  const text = `${placeOf(stage.table, column.name, row)} has ${quoted(cell)}, ${why}.`;
  return new DataFault(text, [missingOffer(stage, [column], cell)]);
}

/** An answer that puts these steps in place of the one at hand. */
export const stepOffer = ({ choices, index }: Stage, label: string, ...instead: Step[]): Offer => ({
  label,
  choices: { steps: (choices.steps ?? []).toSpliced(index, 1, ...instead) },
});
