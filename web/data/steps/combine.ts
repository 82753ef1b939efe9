import type { TypedTable } from '../../../wasm/src/table/storage/typed.ts';
import { keysOf } from './keys.ts';
import { spokenIn } from './lineage.ts';
import { labelsInOrder } from './order.ts';
import type { StepOf } from './schema.ts';
import { type Stage, withAdded } from './stage.ts';

/** A label for each combination that occurs. Where every column has an order, they go by the first, then the second. */
export function combine(stage: Stage, step: StepOf<'combine'>): TypedTable {
  const columns = step.columns.map(stage.column);
  return withAdded(stage, step.name, columns, () => {
    const parts = columns.map(labelsInOrder);
    const { keys, firsts } = keysOf(parts.map(({ indexes, labels }) => ({ keys: indexes, count: labels.length })));
    const names = parts.map(({ labels }, k) => labels.map(spokenIn(columns[k], labels)));
    const texts = Array.from(firsts, (row) => parts.map(({ indexes }, k) => names[k][indexes[row]]).join(', '));
    const compare = (a: number, b: number): number =>
      parts.map(({ indexes }) => indexes[firsts[a]] - indexes[firsts[b]]).find(Boolean) ?? 0;
    const places = [...texts.keys()].sort(compare);
    return {
      codes: keys,
      texts,
      scale: parts.every(({ settled }) => settled) ? places.map((key) => texts[key]) : undefined,
    };
  });
}
