import { filled, type Row } from '../storage/rows.ts';
import type { Cell } from '../types.ts';
import { isBlank, isMarked, isNumber, isValue, textOf } from '../values/value.ts';

const isLabel = (cell: Cell | undefined): boolean => !isBlank(cell) && !isValue(cell);

/** Whether a label of this row turns up again in its column. */
export const recurs = (row: Row, others: Row[]): boolean =>
  row.some(
    (cell, k) =>
      isLabel(cell) &&
      others.some((other) => other !== row && textOf(other[k]).toLowerCase() === textOf(cell).toLowerCase()),
  );

export function holdsNumbers(rows: Row[], k: number): boolean {
  const cells = rows.map((row) => row[k]).filter((cell) => !isBlank(cell));
  return cells.length > 0 && cells.filter(isValue).length >= cells.length / 2;
}

const cornerWord =
  /^(group|class|categor|rating|score|grade|level|rank|cycle|status|treatment|arm|name|dose|stage|outcome|result|test)[a-z]*( ?[\\/].*)?$/i;
const answerWord = /^(yes|no|true|false|pos(itive)?|neg(ative)?|low|medium|high|poor|fair|good|success|failure)$/i;

/** Names such as doses, years or ratings, above data that look unlike them. */
function isNumericHeader(first: Row, body: Row[]): boolean {
  const at = [...first.keys()].filter((k) => !isBlank(first[k]) && isValue(first[k]));
  const names = at.map((k) => Number(textOf(first[k])));
  const start = first.findIndex((cell, k) => !isBlank(cell) || body.some((row) => !isBlank(row[k])));
  if (at.length < 2 || new Set(at.map((k) => textOf(first[k]))).size < at.length) return false;
  const counting = names.every((name, i) => name === names[0] + i);
  if (!holdsNumbers(body, start)) {
    const corner = textOf(first[start]);
    if (recurs(first, body)) return false;
    return (
      corner === '' ||
      cornerWord.test(corner) ||
      (counting &&
        names[0] <= 1 &&
        corner.length > 2 &&
        body.length > 1 &&
        body.every((row) => textOf(row[start]).slice(0, 3) !== corner.slice(0, 3)))
    );
  }
  if (isBlank(first[start]) && counting && body.every((row) => filled(row) > at.length)) return true;
  if (body.length < 2 || !at.every((k) => /^\d+$/.test(textOf(first[k])))) return false;
  const cells = body.flatMap((row) => at.map((k) => textOf(row[k]))).filter(isNumber);
  const isYear = (value: number): boolean => value >= 1900 && value <= 2100;
  if (counting && names.every(isYear)) return !cells.some((cell) => isYear(Number(cell)));
  return names.every((name, i) => i === 0 || name > names[i - 1]) && cells.every((cell) => /[.,]\d/.test(cell));
}

/** `doubt` is set where the reader should say what it decided. */
export function detectHeader(first: Row, body: Row[]): { header: boolean; doubt: boolean } {
  if (first.some((cell, k) => isLabel(cell) && holdsNumbers(body, k))) return { header: true, doubt: false };
  // `0, 1+, 2+` above plain counts are their categories.
  if (first.findIndex(isMarked) > 0 && body.length > 0 && !body.some((row) => row.some(isMarked)))
    return { header: true, doubt: false };
  if (first.some(isValue)) return { header: body.length > 0 && isNumericHeader(first, body), doubt: true };
  const header = !recurs(first, body) && !first.every((cell) => answerWord.test(textOf(cell)));
  return { header, doubt: !header || filled(first) === 1 };
}
