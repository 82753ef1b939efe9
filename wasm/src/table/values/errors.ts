import { counted, named } from '../../wording.ts';
import type { ReadLog } from '../notices.ts';
import type { Rows } from '../storage/rows.ts';
import { isNumber, textOf } from './value.ts';

/** In every language an error is `#` and capitals, with a slash or a closing mark. The few that lack both are named. */
const mark = [
  '\\?',
  '#[¡¿]?\\p{Lu}[\\p{Lu}\\d_./]*[!?]',
  '#(?!N/A)\\p{Lu}+/[\\p{Lu}0]+',
  '#(?:NV|ND|NA|YOK|HIÁNYZIK|NEDOSTUPNÝ|NENÍ_K_DISPOZICI|GETTING_DATA)',
  '#{3,}',
  '(?:Err|Errore?|Erro|Fehler|Fout|Błąd|Chyba|Ошибка) ?: ?[57]\\d\\d',
].join('|');
const wholeCell = new RegExp(`^(?:${mark})$`, 'u');
const withinLine = new RegExp(`(?<=^|[,;\\t| ])(?:${mark})(?=$|[,;\\t| ])`, 'gu');

/** So that errors do not hide a line's numbers, or make it look like a comment. */
export const maskErrors = (line: string): string =>
  /[?#:]/.test(line) && !line.startsWith('### ') ? line.replace(withinLine, 'NA') : line;

const starts = new Set([...' ?#EFBCО'].map((char) => char.charCodeAt(0)));

/** Most cells are ruled out by their first character. */
function isError(cell: string): boolean {
  if (!starts.has(cell.charCodeAt(0))) return false;
  return cell.length < 30 && /[?#:]/.test(cell) && wholeCell.test(cell.trim());
}

/** Makes `?` and the errors of spreadsheets missing. */
export function markErrors(rows: Rows, log: ReadLog): void {
  // In a header, `?` can name a category.
  const top = rows.count > 0 ? rows.at(0) : [];
  const isHeader = !top.some(isNumber) && top.some((cell) => typeof cell === 'string' && cell && !isError(cell));
  const kinds = new Set<string>();
  let count = 0;
  for (const column of rows.columns) {
    for (const i of column.rowsWith(isError)) {
      if (i === 0 && isHeader) continue;
      kinds.add(textOf(column.at(i)));
      count++;
      if (!log.options.literal) rows.set(i, column, 'NA');
    }
  }
  if (count === 0) return;
  const what = `${counted(count, 'cell')} with ${named([...kinds], 4, 'or')}`;
  log.mayMend(what, 'errorCells', `Read as missing: ${what}.`);
}
