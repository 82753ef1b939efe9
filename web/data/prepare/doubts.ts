import type { Doubt } from '../../../wasm/src/table/notices.ts';
import type { TypedColumn, TypedTable } from '../../../wasm/src/table/storage/typed.ts';
import { quoted } from '../../../wasm/src/wording.ts';
import { type Code, withCodes } from '../choices.ts';
import type { Pass } from '../datasets/pass.ts';
import { namesInUse, type Roles } from '../need.ts';
import { DataFault, type Offer } from '../question.ts';
import { has, profileOf } from '../roles/profile.ts';
import { namesBehind } from '../steps/lineage.ts';

// What the reader took one way, though it could mean another.

const saidOf = ({ cell }: Doubt, codes: Code[] = []): Code | undefined =>
  codes.find(({ column, code }) => column === cell?.column && code === cell.text);

const isReread = (doubt: Doubt, codes?: Code[]): boolean =>
  doubt.cell !== undefined && saidOf(doubt, codes)?.value === doubt.cell.otherwise;

const lastReread = new WeakMap<Doubt, { from: TypedColumn; to: TypedColumn }>();

/** The table with the other reading of doubted numbers, where the user has chosen that. */
export function reread(table: TypedTable, codes?: Code[]): TypedTable {
  const change = (column: TypedColumn, doubt: Doubt): TypedColumn => {
    if (column.name !== doubt.cell?.column) return column;
    if (lastReread.get(doubt)?.from !== column) {
      const numbers = column.numbers?.map((number, row) => doubt.otherwise?.get(table.rowNumbers[row]) ?? number);
      lastReread.set(doubt, { from: column, to: { ...column, numbers } });
    }
    return lastReread.get(doubt)?.to ?? column;
  };
  const chosen = table.doubts.filter((doubt) => isReread(doubt, codes));
  const notices = table.notices.filter((notice) => !chosen.includes(notice));
  return { ...table, notices, columns: table.columns.map((column) => chosen.reduce(change, column)) };
}

/** Those about rows. Lists may be of any length, and people leave off an empty remark together with its separator. */
export function doubtedRows({ doubts, columns }: TypedTable, { layout }: Roles): Doubt[] {
  const mayBeRagged = (): boolean =>
    layout === 'wide' || layout === 'rows' || has(profileOf(columns[columns.length - 1]), 'remark');
  return doubts.filter(({ id, cell }) => !cell && !(id === 'shortRows' && mayBeRagged()));
}

/** Doubted rows get a caution, and doubted numbers a question if their column is in use. */
export function checkDoubts({ table, roles, choices, origin }: Pass): void {
  for (const { id, text } of doubtedRows(table, roles)) origin.cautions[id] = text;
  const names = new Set([...namesInUse(roles), ...(choices.filter ?? []).map(({ column }) => column)]);
  const used = namesBehind(table.columns.filter(({ name }) => names.has(name)));
  for (const doubt of table.doubts) {
    if (!doubt.cell || !used.has(doubt.cell.column)) continue;
    const { column, text, number, otherwise } = doubt.cell;
    const offer = (value: number): Offer => ({
      label: `${text} is ${value}`,
      choices: withCodes(choices, [{ column, code: text, missing: false, value }]),
    });
    if (isReread(doubt, choices.codes))
      origin.details.push(`In ${column}, ${quoted(text)} is ${otherwise}, and so for all of its form`);
    else if (saidOf(doubt, choices.codes)?.value === number) continue;
    else if (choices.unasked)
      origin.cautions[`${doubt.id} ${column} ${text}`] = { text: doubt.text, offer: offer(otherwise) };
    else throw new DataFault(`${doubt.text} Which is meant?`, [offer(otherwise), offer(number)]);
  }
}
