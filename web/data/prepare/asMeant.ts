import type { TypedColumn, TypedTable } from '../../../wasm/src/table/storage/typed.ts';
import type { Choices } from '../choices.ts';
import { memoised } from '../memo.ts';
import { isNonAnswer } from '../vocabulary/labels.ts';
import { withoutCodes } from './codes.ts';
import { reread } from './doubts.ts';

/** One entry of the key in a name such as `Relapse (1=yes, 2=no)`, written either way round. */
const entries = [
  /(?<![\d.])(?<code>-?\d+)\s*[=:]\s*(?<label>\p{L}[^=:,;/|()[\]]*?)\s*(?=[,;/|)\]]|-?\d+\s*[=:]|$)/gu,
  /(?<label>\p{L}[^=:,;/|()[\]\d]*?)\s*=\s*(?<code>-?\d+)/gu,
];

/** The words that a name gives to codes, for each way of writing a key. */
export const keysIn = (name: string): Map<number, string>[] =>
  entries.map(
    (entry) => new Map([...name.matchAll(entry)].map(({ groups = {} }) => [Number(groups.code), groups.label])),
  );

/** A scale of more than two values stays in numbers, so that it can still be measured. */
function keyIn(name: string): Map<number, string> | undefined {
  return keysIn(name).find((key) => new Set([...key.values()].filter((label) => !isNonAnswer(label))).size === 2);
}

const labelled = memoised((column: TypedColumn): TypedColumn => {
  const { numbers } = column;
  const key = numbers && !column.peek && !column.codes ? keyIn(column.name) : undefined;
  if (!key || !numbers?.every((value) => Number.isNaN(value) || key.has(value))) return column;
  const texts = [...new Set([...key].sort(([a], [b]) => a - b).map(([, label]) => label))];
  const codes = Int32Array.from(numbers, (value) => texts.indexOf(key.get(value) ?? ''));
  return { ...column, numbers: undefined, codes, texts, levels: texts };
});

/** The table as its owner means it: without their missing-value codes, and with the words that a header gives to codes. */
export const asMeant = memoised(
  (read: TypedTable, { codes, unasked }: Pick<Choices, 'codes' | 'unasked'>): TypedTable => {
    const table = withoutCodes(reread(read, codes), codes);
    // Work in saved format 1 names its groups and outcomes by their codes.
    return unasked ? table : { ...table, columns: table.columns.map(labelled) };
  },
);
