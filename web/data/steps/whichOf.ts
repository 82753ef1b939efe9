import type { TypedColumn, TypedTable } from '../../../wasm/src/table/storage/typed.ts';
import { counted, named } from '../../../wasm/src/wording.ts';
import { DataFault } from '../question.ts';
import { polarity } from '../vocabulary/labels.ts';
import { labelsInOrder } from './order.ts';
import type { StepOf } from './schema.ts';
import { type Stage, stepOffer, unusableCell, withAdded } from './stage.ts';

type Several = NonNullable<StepOf<'whichOf'>['several']>;

const fates: Record<Several, string> = {
  missing: 'Take such rows as missing',
  first: 'Take the first of its columns',
  last: 'Take the last of its columns',
  joined: 'Make each combination a group',
};

/** For each row 1 for yes, −1 for no, and 0 where it is missing. */
function signsIn(stage: Stage, column: TypedColumn): Int32Array {
  const { labels, indexes } = labelsInOrder(column);
  const signs = labels.map(polarity);
  if (signs.includes(0))
    throw unusableCell(stage, column, indexes.indexOf(signs.indexOf(0)), 'which is none of 1, 0, yes and no');
  // Boxes that are ticked or left empty have no other way to say no.
  const isTicked = !signs.includes(-1) && indexes.includes(-1);
  if (isTicked) stage.origin.details.push(`An empty cell of ${column.name} counts as no`);
  return indexes.map((index) => signs[index] ?? (isTicked ? -1 : 0));
}

function askOfSeveral(stage: Stage, step: StepOf<'whichOf'>, rows: number[], held: string[]): DataFault {
  const where = `${counted(rows.length, 'row has', 'rows have')} more than one. Row ${stage.table.rowNumbers[rows[0]]} has ${named(held)}.`;
  return new DataFault(
    `${where} What should such a row get?`,
    Object.entries(fates).map(([several, label]) => stepOffer(stage, label, { ...step, several: several as Several })),
  );
}

/** The name of the one column that holds 1 or yes. */
export function whichOf(stage: Stage, step: StepOf<'whichOf'>): TypedTable {
  const { name, otherwise, several } = step;
  const columns = step.columns.map(stage.column);
  return withAdded(stage, name, columns, () => {
    const signs = columns.map((column) => signsIn(stage, column));
    const texts = [...new Set([...(otherwise ? [otherwise] : []), ...step.columns])];
    const places = new Map(texts.map((text, place) => [text, place]));
    const heldIn = (row: number): string[] => step.columns.filter((_, k) => signs[k][row] > 0);
    const crowded: number[] = [];
    const codes = new Int32Array(columns[0].length).map((_, row) => {
      const held = heldIn(row);
      if (signs.some((each) => each[row] === 0)) return -1;
      if (held.length > 1) crowded.push(row);
      if (held.length > 1 && (several ?? 'missing') === 'missing') return -1;
      const label = (several === 'joined' ? held.join(' and ') : held.at(several === 'last' ? -1 : 0)) || otherwise;
      if (label && !places.has(label)) places.set(label, texts.push(label) - 1);
      return label ? (places.get(label) as number) : -1;
    });
    if (crowded.length > 0 && !several) throw askOfSeveral(stage, step, crowded, heldIn(crowded[0]));
    if (crowded.length > 0 && several) {
      const fate = { missing: 'none', first: 'the first', last: 'the last', joined: 'their combination' }[several];
      stage.origin.details.push(`For ${counted(crowded.length, 'row')} with several, it has ${fate}`);
    }
    return { codes, texts, scale: texts };
  });
}
