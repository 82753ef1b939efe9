import { counted, listed, quoted } from '../../wording.ts';
import type { ReadLog } from '../notices.ts';
import { filled, type Grid, MOST_LINES_AROUND, type Row, type Rows, range, textsIn } from '../storage/rows.ts';
import { isBlank, isNumberLike, isValue, textOf } from '../values/value.ts';
import { holdsNumbers, recurs } from './header.ts';

const firstText = (row: Row): string => textOf(row.find((cell) => !isBlank(cell)));
const isComment = (row: Row): boolean => /^(#(?!N\/A|NUM|DIV|VALUE|REF|NAME|DATE)|\/\/|> [a-z])/.test(firstText(row));

/** Whether the first of these rows stands above the table. `followsGap` takes their indexes. */
function isTitle(rows: Row[], followsGap: (i: number) => boolean): boolean {
  const [row, ...rest] = rows;
  const width = Math.max(...rest.filter((other) => !isComment(other)).map(filled));
  const couldBeHeader = (other: Row, i: number): boolean =>
    !other.some(isValue) &&
    !isComment(other) &&
    !recurs(other, rows.slice(i + 1)) &&
    filled(other) >= Math.max(width - 1, Math.min(2, width));
  const headerAt = rows
    .slice(0, Math.min(MOST_LINES_AROUND, rows.length - 1))
    .findIndex((other, i) => i > 0 && couldBeHeader(other, i));
  const header = rows[headerAt];
  const above = rows.slice(0, Math.max(0, headerAt));

  if (isComment(row) && (filled(row) !== width || header || isComment(rest[0]))) return true;
  if (row.some(isValue)) {
    // Lines such as `Exported, 2024` come before a header, and are narrower than it or set apart.
    const setApart = followsGap(headerAt) && headerAt < rows.length / 2;
    return (
      header !== undefined &&
      width > 1 &&
      above.every((other) => !isValue(firstText(other)) && (setApart || filled(other) < filled(header)))
    );
  }
  const overNumbers = row.some((cell, k) => !isBlank(cell) && holdsNumbers(rest.slice(1), k));
  if (recurs(row, rest.slice(1)) && !overNumbers) return false;
  if (filled(row) === 1 && width > 1) {
    const namesOneColumn =
      width === 2 && rest.every((other, i) => filled(other) === 2 && textOf(other[0]) === String(i + 1));
    return !namesOneColumn;
  }
  if (!header || above.some((other) => other.some(isValue))) return false;
  const likeHeader =
    filled(header) === filled(row) && rest.some((other) => other.some(isValue)) && !/^\d/.test(firstText(header));
  return filled(header) > filled(row) || followsGap(headerAt) || likeHeader;
}

export function countTitles(rows: Rows): number {
  const head = rows.slice(0, rows.sampleSize);
  let count = 0;
  while (count < head.length - 1 && isTitle(head.slice(count), (i) => rows.followsGap(count + i))) count++;
  return count;
}

function countNotes(rows: Rows): number {
  const first = Math.max(2, rows.count - MOST_LINES_AROUND);
  const body = rows.slice(1, rows.sampleSize);
  const width = Math.max(...body.map(filled));
  const rowAt = (i: number): Row => body[i - 1] ?? rows.at(i);
  const couldBeNote = (row: Row): boolean => {
    const isProse = /\p{L}/u.test(firstText(row)) && !isValue(firstText(row)) && !recurs(row, body);
    return (isProse || isComment(row)) && row.filter(isNumberLike).length < Math.max(1, width - 1);
  };
  const startsNotes = (row: Row, setApart: boolean): boolean => {
    const text = firstText(row);
    if (row.some(isValue)) return false;
    if (isComment(row) || /^([*†]|(notes?|sources?|abbreviations?)\b)/i.test(text)) return true;
    const isSentence = text.split(' ').length > 2;
    const start = row.findIndex((cell) => !isBlank(cell));
    const unlikeData = holdsNumbers(body, start) || (filled(row) === 1 && width > 1);
    return unlikeData ? (setApart || isSentence) && !/^[+−-]?[\d.,]+\S*$/.test(text) : setApart && isSentence;
  };
  let start = rows.count;
  while (start > first && couldBeNote(rowAt(start - 1))) start--;
  while (start < rows.count && !startsNotes(rowAt(start), rows.followsGap(start))) start++;
  return rows.count - start;
}

/** Takes titles, notes and comments out of the grid, each with a notice. */
export function removeSurroundings({ rows, format }: Grid, titles: number, log: ReadLog): void {
  const leaveOut = (what: string, indexes: number[]): void => {
    const texts = indexes.slice(0, 3).map((i) => quoted(textsIn(rows.at(i)).join(' ')));
    if (indexes.length > 0) log.note('linesAround', `Left out ${what}: ${listed(texts, 3, indexes.length)}.`);
    rows.remove(indexes);
  };
  leaveOut('above the table', range(0, titles));

  leaveOut('below the table', range(rows.count - countNotes(rows), rows.count));

  // The rule under a Markdown header and a tibble's line of types leave a gap that is not the user's.
  const first = format.separator === 'bar' || format.separator === 'spaces' ? 1 : 0;
  const empty = rows.numbers[rows.count - 1] - rows.numbers[first] + 1 + first - rows.count;
  if (empty > 0) log.note('emptyRows', `Left out ${counted(empty, 'empty row')}.`);

  const marked = rows.columns[0]?.rowsWith((text) => text.startsWith('# ')) ?? [];
  const comments = marked.filter((i) => i > 0 && !rows.at(i).some(isValue));
  leaveOut('as comments', comments);
}
