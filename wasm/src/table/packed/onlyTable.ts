import { NpiError } from '../../error.ts';
import { counted, named, quoted } from '../../wording.ts';
import type { ReadLog } from '../notices.ts';
import { unsupported } from '../refusals.ts';
import type { Archive } from './archive.ts';

/** What an operating system adds to a folder. */
const litter = /(^|\/)(__macosx\/|\.[^/]*$|~\$[^/]*$|thumbs\.db$|desktop\.ini$)/;
const tableName = /\.(csv|tsv|tab|txt|data?|xls[xm]?|f?ods|z?sav|dta|xpt)$/;
const aboutName = /(^|\/)(read.?me|licen[cs]e|copying|citation|manifest|code.?book)[^/]*$/;

/** The bytes of the one table in a zip file. Names choose it among other files, and its content then tells its type. */
export function onlyTableIn(archive: Archive, log: ReadLog): Promise<Uint8Array> {
  const files = [...archive.entries.keys()].filter((path) => !litter.test(path));
  if (files.length === 0) throw new NpiError('empty', 'data', 'The zip file is empty.');
  const namesOf = (paths: string[]): string[] => paths.map((path) => archive.entries.get(path)?.name ?? path);
  const data = files.length === 1 ? files : files.filter((path) => !aboutName.test(path));
  const tables = data.length === 1 ? data : data.filter((path) => tableName.test(path));
  if (tables.length !== 1) {
    const what = tables.length > 1 ? counted(tables.length, 'table') : 'no file that is named as a table';
    const shown = named(namesOf(tables.length > 1 ? tables : files), 4);
    throw unsupported(`a zip file with ${what}: ${shown}`, 'Unpack it, and open the table that you need.');
  }
  const others = namesOf(files.filter((path) => path !== tables[0]));
  if (others.length > 0)
    log.note('zipFile', `The file ${quoted(namesOf(tables)[0])} was read. The zip file also has ${named(others, 4)}.`);
  return archive.bytes(tables[0]);
}
