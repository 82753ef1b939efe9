import { NpiError } from '../../error.ts';
import { counted } from '../../wording.ts';
import type { ReadLog } from '../notices.ts';
import { without } from '../storage/cells.ts';
import type { Framed } from '../storage/rows.ts';

/** Counts the rows of data that the sheet hides, and leaves them out unless they are wanted. */
export function settleHiddenRows(table: Framed, hidden: Set<number> | undefined, log: ReadLog): Framed {
  if (!hidden?.size) return table;
  const { rowNumbers, columns } = table;
  const indexes = [...rowNumbers.keys()].filter((i) => hidden.has(rowNumbers[i]));
  if (indexes.length === 0) return table;
  const format = { ...table.format, hiddenRows: indexes.length };
  const wanted = log.options.hiddenRows ?? true;
  const what = counted(indexes.length, 'hidden row');
  log.note('hiddenRows', `${wanted ? 'Included' : 'Left out'} ${what} of the sheet.`);
  if (wanted) return { ...table, format };
  if (indexes.length === rowNumbers.length) {
    const choices = [{ label: 'Include the hidden rows', options: { hiddenRows: true } }];
    throw new NpiError('empty', 'hiddenRows', 'Every row of data is hidden.', choices);
  }
  log.rowsLeftOut.push(what);
  const edit = without(indexes);
  for (const { cells } of columns) cells.change(edit);
  return { columns, rowNumbers: edit(rowNumbers), format };
}
