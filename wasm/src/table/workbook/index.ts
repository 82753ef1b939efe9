import { NpiError } from '../../error.ts';
import { counted } from '../../wording.ts';
import type { ReadLog } from '../notices.ts';
import type { Grid } from '../storage/rows.ts';
import { startsWith, unsupported } from '../text/decode.ts';
import { isNumber } from '../values/value.ts';
import { Archive } from './archive.ts';
import { chooseSheet } from './choose.ts';
import { openOds } from './ods.ts';
import type { Book, Sheet } from './sheet.ts';
import { openXls } from './xls.ts';
import { openXlsx } from './xlsx.ts';

const isZip = (bytes: Uint8Array): boolean => startsWith(bytes, 'PK\x03\x04');

export const isWorkbook = (bytes: Uint8Array): boolean => isZip(bytes) || startsWith(bytes, '\xd0\xcf\x11\xe0');

function open(bytes: Uint8Array, literal: boolean | undefined): Book {
  if (!isZip(bytes)) return openXls(bytes);
  const archive = new Archive(bytes);
  const folder = ['xl/', ''].find((place) => archive.sizes.has(`${place}workbook.xml`));
  if (folder !== undefined) return openXlsx(archive, folder, literal);
  if (archive.sizes.has('content.xml')) return openOds(archive);
  throw unsupported('an archive or a document, not an .xlsx workbook');
}

function tellOfFormulas({ rows, errors, uncalculated }: Sheet, log: ReadLog): void {
  if (errors > 0) log.note('errorCells', `Read as missing: ${counted(errors, 'error cell')}, such as #N/A or #DIV/0!.`);
  if (uncalculated === 0) return;
  const what = `${counted(uncalculated, 'formula')} that the workbook has not calculated`;
  const advice = 'Open it in a spreadsheet program, save it, and open it here again.';
  if (
    log.mayMend(what, 'uncalculated', `Read as missing: ${what}. ${advice}`) &&
    !rows.some(({ cells }) => cells.some(isNumber))
  )
    throw new NpiError('invalid', 'data', `In place of numbers, the sheet has ${what}. ${advice}`);
}

export function readWorkbook(bytes: Uint8Array, log: ReadLog): Grid {
  const { file, tabs } = open(bytes, log.options.literal);
  const { name, sheet, sheets } = chooseSheet(tabs, log);
  tellOfFormulas(sheet, log);
  if (sheet.times > 0) log.mayMend(`${counted(sheet.times, 'time')}, as dates cut to the millisecond`);
  const { cut, ...cells } = sheet.layOut();
  if (cut > 0 && !log.options.range)
    log.note('farCells', `Closed a gap of ${counted(cut, 'empty column')} before cells far to the right.`);
  return { ...cells, hiddenRows: sheet.hiddenRows, format: { file, sheet: name, sheets } };
}
