import { NpiError } from '../../error.ts';
import { counted } from '../../wording.ts';
import type { ReadLog } from '../notices.ts';
import type { Grid } from '../storage/rows.ts';
import { chooseSheet } from './choose.ts';
import type { Book, Sheet } from './sheet.ts';

function tellOfFormulas(sheet: Sheet, log: ReadLog): void {
  const { errors, uncalculated } = sheet;
  if (errors > 0) log.note('errorCells', `Read as missing: ${counted(errors, 'error cell')}, such as #N/A or #DIV/0!.`);
  if (uncalculated === 0) return;
  const what = `${counted(uncalculated, 'formula')} that the workbook has not calculated`;
  const advice = 'Open it in a spreadsheet program, save it, and open it here again.';
  if (log.mayMend(what, 'uncalculated', `Read as missing: ${what}. ${advice}`) && !sheet.hasNumbers)
    throw new NpiError('invalid', 'data', `In place of numbers, the sheet has ${what}. ${advice}`);
}

/** The cells of the sheet that is chosen. */
export async function readWorkbook(book: Book, log: ReadLog): Promise<Grid> {
  const { name, sheet, sheets } = await chooseSheet(book, log);
  tellOfFormulas(sheet, log);
  if (sheet.times > 0) log.mayMend(`${counted(sheet.times, 'time')}, as dates cut to the millisecond`);
  if (sheet.serials > 0) log.mayMend(`${counted(sheet.serials, 'date or time', 'dates or times')}, as numbers of days`);
  const { cut, ...cells } = sheet.layOut();
  if (cut > 0 && !log.options.range)
    log.note('farCells', `Closed a gap of ${counted(cut, 'empty column')} before cells far to the right.`);
  return { ...cells, hiddenRows: sheet.hiddenRows, format: { file: book.file, sheet: name, sheets } };
}
