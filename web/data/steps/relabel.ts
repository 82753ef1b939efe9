import { cellsIn, type TypedColumn, type TypedTable, typedColumn } from '../../../wasm/src/table/storage/typed.ts';
import type { Cell } from '../../../wasm/src/table/types.ts';
import { parseEither } from '../../../wasm/src/table/values/numbers.ts';
import { counted } from '../../../wasm/src/wording.ts';
import { gapsIn } from '../datasets/parts.ts';
import { keyOf } from '../vocabulary/words.ts';
import { lineageOf, type MadeColumn } from './lineage.ts';
import type { StepOf } from './schema.ts';
import { checkFree, descent, type Stage } from './stage.ts';

const cellOf = (label: string | null): Cell =>
  label === null || label.trim() === '' ? null : String(Number(label)) === label ? Number(label) : label;

/** What each cell becomes. A point of the scale also gives its spelling to the cells that differ from it only in case. */
function translation({ labels = [], levels = [] }: StepOf<'relabel'>): (cell: Cell) => Cell {
  const spellings = new Map(levels.map((level) => [keyOf(level), level]));
  const byKey = new Map<string | number, string | null>();
  for (const [from, to] of labels) byKey.set(keyOf(String(from)), to).set(parseEither(String(from)) ?? Number.NaN, to);
  const known = new Map<Cell, Cell>([[null, null]]);
  return (cell) => {
    if (typeof cell === 'number' && !byKey.has(cell)) return cell;
    if (!known.has(cell)) {
      const key = typeof cell === 'string' ? keyOf(cell) : (cell as number);
      const label = byKey.has(key) ? (byKey.get(key) ?? null) : String(cell);
      known.set(cell, cellOf(label && (spellings.get(keyOf(label)) ?? label)));
    }
    return known.get(cell) as Cell;
  };
}

function translated(column: TypedColumn, translate: (cell: Cell) => Cell): TypedColumn {
  const cells = cellsIn(column);
  const values = cells.map(translate);
  // A label that was made missing is no padding at the end of a short column.
  const written = Uint8Array.from(
    values,
    (cell, row) => column.written?.[row] || Number(cell === null && cells[row] !== null),
  );
  return { ...column, ...typedColumn({ name: column.name, values }), written };
}

/** New names for a column and its labels, its unit, and the whole of its scale. */
export function relabel(stage: Stage, step: StepOf<'relabel'>): TypedTable {
  const { table } = stage;
  const old = stage.column(step.column);
  const { name = old.name, unit = old.unit, labels = [], levels } = step;
  if (name !== old.name) checkFree(table.columns, name);
  const translate = translation(step);
  const cells = labels.length > 0 || (levels && old.texts.length > 0) ? translated(old, translate) : undefined;
  const lost = cells ? gapsIn(cells) - gapsIn(old) : 0;
  if (lost > 0) stage.origin.details.push(`That leaves ${counted(lost, 'row')} without it`);
  const renamed = (order: string[] | undefined): string[] | undefined =>
    order && [
      ...new Set(order.map((label) => translate(cellOf(label))).flatMap((cell) => (cell === null ? [] : String(cell)))),
    ];
  const { added, scale, ranges, roots } = lineageOf(old);
  const column: MadeColumn = {
    ...(cells ?? { ...old, codes: old.codes, texts: old.texts }),
    name,
    unit: unit || undefined,
    // Codes that were given names keep their order.
    levels: renamed(old.levels ?? (old.texts.length === 0 && labels.length > 0 ? codesOf(labels) : undefined)),
  };
  const own = { added, ranges, scale: levels ? [...new Set(levels)] : renamed(scale) };
  // The user has said what its values mean, so any code that is left is looked for among the new ones.
  column.lineage = descent(stage, [old], { ...own, roots: labels.length > 0 && !added ? [[column]] : roots });
  return { ...table, columns: table.columns.map((each) => (each === old ? column : each)) };
}

const codesOf = (labels: NonNullable<StepOf<'relabel'>['labels']>): string[] =>
  labels
    .map(([from]) => Number(from))
    .sort((a, b) => a - b)
    .map(String);
