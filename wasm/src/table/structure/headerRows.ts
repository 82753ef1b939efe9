import { filled, type Grid, type Row, shapeOf } from '../storage/rows.ts';
import { wordsOf } from '../text/spaces.ts';
import type { Cell, Head } from '../types.ts';
import { isUnit, withoutBrackets } from '../values/units.ts';
import { isBlank, isMissing, isNumber, isValue, textOf } from '../values/value.ts';
import { holdsNumbers } from './header.ts';
import { spannedHeads, spansOver } from './spanners.ts';

/** A header of several rows, by their indexes. */
export interface HeaderRows {
  from: number;
  to: number;
  heads: Head[];
  /** What each row was read as. */
  roles: string[];
}

const MOST_ROWS_ABOVE = 3;
const saysNothing = /^(?:(?:q|qid|v|var|x|f|item|col|column|field|question|frage)[ _]?\d[\d_.a-z]*)?$/i;
const noResult = /^(n\.?d\.?|b[lq][qld]|<? ?l?lo[dq]|missing|pending|none|unknown|not \w+|undetect\w+)$/i;
const aboutTheFile = /:$|^(study|title|project|date|author|exported|source|site|lab)$/i;

const isImportRow = (row: Row): boolean => row.some((cell) => textOf(cell).startsWith('{"ImportId"'));
const squeezed = (text: string): string => text.toLowerCase().replace(/[\s_.]/g, '');
const lengthOf = (texts: string[]): number => texts.join('').length;

/** No cell of the row could be one of its column's entries. Beside plain units, a label or two may. */
function standsApart(row: Row, body: Row[]): boolean {
  const at = [...row.keys()].filter((k) => !isMissing(row[k]));
  const isResult = (text: string): boolean => (isValue(text) && !/^(0\/1|1\/[02])$/.test(text)) || noResult.test(text);
  if (at.length === 0 || at.some((k) => isResult(textOf(row[k])))) return false;
  const entries = at.filter((k) => body.some((other) => shapeOf(other[k]) === shapeOf(row[k])));
  if (entries.length === 0) return true;
  const overNumbers = at.filter((k) => holdsNumbers(body, k));
  return (
    overNumbers.length > entries.length && overNumbers.every((k) => isUnit(textOf(row[k])) && !entries.includes(k))
  );
}

/** Dashes where units would be, in a table that has no other use for them. */
function hasNoUnits(row: Row, body: Row[]): boolean {
  const isSign = (cell: Cell): boolean => /^[-–—+]$/.test(textOf(cell));
  const isDash = (cell: Cell): boolean => isSign(cell) && textOf(cell) !== '+';
  return (
    row.length > 1 && row.every((cell) => isBlank(cell) || isDash(cell)) && !body.some((other) => other.some(isSign))
  );
}

/** What a row under the names adds to them, if it belongs to the header. */
function roleOf(heads: Head[], row: Row, body: Row[]): 'units' | 'descriptions' | undefined {
  if (body.length === 0) return undefined;
  if (isImportRow(body[0])) return 'descriptions';
  if (hasNoUnits(row, body)) return 'units';
  if (!standsApart(row, body)) return undefined;
  const at = [...row.keys()].filter((k) => !isMissing(row[k]));
  if (at.filter((k) => !heads[k]?.name).length > Math.min(1, at.length - 1)) return undefined;
  const texts = at.map((k) => textOf(row[k]));
  const names = at.map((k) => heads[k]?.name ?? '');
  const overNumbers = at.filter((k) => holdsNumbers(body, k)).map((k) => textOf(row[k]));
  const repeats = new Set(texts).size < texts.length;
  const short = texts.every((text) => text.length <= 15);
  if (overNumbers.length > 0) {
    const spelledOut = names.every((name) => name.length > 2 && !aboutTheFile.test(name));
    // Letters such as `d`, `g` and `n` are names as often as units.
    const units = overNumbers.filter(
      (text) => isUnit(text) && (/^..|[^a-z]/i.test(text) || at.length < heads.length || spelledOut),
    );
    const overLabels = at.filter((k) => !holdsNumbers(body, k) && heads[k]?.name && !isUnit(textOf(row[k])));
    if (units.length >= overNumbers.length / 2 + Math.min(overLabels.length, overNumbers.length) / 4) return 'units';
    const lacksLabel = heads.some(
      (_, k) => isMissing(row[k]) && !holdsNumbers(body, k) && body.every((other) => !isBlank(other[k])),
    );
    if (
      short &&
      (repeats || lacksLabel) &&
      overNumbers.length === texts.length &&
      !texts.some((text) => text.includes('='))
    )
      return 'units';
  }
  if (body.length < 3 && overNumbers.length <= at.length / 2) return undefined;
  if (at.length < 3 && aboutTheFile.test(heads[0].name)) return undefined;
  const wordy = lengthOf(texts) > 1.5 * lengthOf(names) && texts.some((text) => /[^\0-\u2e7f]| /.test(text));
  const coded = names.filter((name) => saysNothing.test(name)).length >= names.length / 2;
  if (overNumbers.length > 0) {
    const reversed = at.length > 2 && lengthOf(names) > 1.5 * lengthOf(texts);
    const partial = at.length > 1 && at.length < heads.filter(({ name }) => name).length;
    const echoes = texts.some((text, n) => text !== names[n] && squeezed(text) === squeezed(names[n]));
    return wordy || coded || echoes || repeats || reversed || partial ? 'descriptions' : undefined;
  }
  // Among labels alone, a question shows by standing over answers that repeat.
  const overAnswers = at.filter((k) => {
    const answers = new Set(body.map((other) => textOf(other[k])));
    const text = textOf(row[k]);
    const longest = [...answers].every((answer) => answer.length < text.length);
    return answers.size <= body.length / 2 && (/[?？]$/.test(text) || longest);
  });
  return overAnswers.length > 1 || (overAnswers.length > 0 && repeats) || (overAnswers.length > 0 && coded && wordy)
    ? 'descriptions'
    : undefined;
}

function addUnits(heads: Head[], row: Row, body: Row[]): void {
  heads.forEach((head, k) => {
    const text = isMissing(row[k]) ? '' : textOf(row[k]);
    if (!text || (/^(units?|einheit)$/i.test(text) && k === 0)) return;
    if (!head.name) head.name = text;
    else if (holdsNumbers(body, k)) head.unit = withoutBrackets(text);
    else if (!body.some((other) => textOf(other[k]) === text)) head.description ??= text;
  });
}

/** The shorter of the two rows gives the names, except for those that say nothing. */
function addDescriptions(heads: Head[], row: Row): void {
  const texts = heads.map((_, k) => (isMissing(row[k]) ? '' : textOf(row[k])));
  const couldName = new Set(texts).size === texts.length && texts.every((text) => /^[\p{L}_][\p{L}\d_.]*$/u.test(text));
  const reversed = couldName && lengthOf(heads.map(({ name }) => name)) > 1.5 * lengthOf(texts);
  heads.forEach((head, k) => {
    if (!texts[k] || texts[k] === head.name) return;
    const [short, long] = reversed ? [texts[k], head.name] : [head.name, texts[k]];
    const isOwn = reversed || texts.indexOf(long) === texts.lastIndexOf(long);
    head.name = saysNothing.test(short) && isOwn ? long : short;
    if (long) head.description = long;
  });
}

function headerRowsAt(grid: Grid, head: Row[], from: number): HeaderRows | undefined {
  const { rows, format } = grid;
  const follows = (i: number): boolean =>
    i < head.length - 1 &&
    (format.separator === 'bar' || !rows.followsGap(i) || head.slice(i, i + 2).some(isImportRow));
  // The next rows may belong to the header too.
  const bodyUnder = (i: number): Row[] => head.slice(i + 1);
  let to = from + 1;
  while (to - from < 3 && follows(to) && spansOver(grid, to - 1, head[to], bodyUnder(to))) to++;
  let heads: Head[] = to > from + 1 ? spannedHeads(grid, from, to) : head[from].map((cell) => ({ name: textOf(cell) }));
  // Between spaces, a line above the last line of words is left whole.
  if (format.separator === 'spaces' && to === from + 1 && head[from].length === 1)
    heads = wordsOf(heads[0].name).map((name) => ({ name }));
  const roles = [...Array(to - from - 1).fill('headings over several columns'), 'names'];
  const names = heads.filter(({ name }) => name);
  if (to === from + 1 && (names.length === 0 || head[from].some((cell) => !isBlank(cell) && isMissing(cell))))
    return undefined;
  for (; follows(to); to++) {
    if (isImportRow(head[to])) {
      roles.push('export codes, which were left out');
      continue;
    }
    if (format.separator === 'spaces' && filled(head[to]) !== names.length) break;
    const role = roleOf(heads, head[to], bodyUnder(to));
    if (!role || roles.includes(role)) break;
    // A lone line, or one with numbers, is more often a title than a header.
    if (role !== 'units' && roles.length === 1 && (names.length < 2 || head[from].some(isNumber))) break;
    if (role === 'units') addUnits(heads, head[to], bodyUnder(to));
    else addDescriptions(heads, head[to]);
    roles.push(role);
  }
  const width = Math.max(...head.slice(to).map(filled));
  // The rows of a cross table have a heading of their own, beside their labels.
  const corner = roles[0] !== 'names' && !heads[0].name && !heads[1]?.name ? 2 : 1;
  const covers = heads.filter(({ name }) => name).length >= Math.max(1, width - corner, Math.min(2, width));
  return to - from > 1 && covers ? { from, to, heads, roles } : undefined;
}

/** The header, if it has several rows. `titles` rows look like titles when a header is taken to have one. */
export function findHeaderRows(grid: Grid, titles: number): HeaderRows | undefined {
  const head = grid.rows.slice(0, titles + grid.rows.sampleSize);
  for (let from = Math.max(0, titles - MOST_ROWS_ABOVE); from <= titles && from < head.length; from++) {
    if (/^(# |\/\/)/.test(textOf(head[from][0]))) continue;
    const headerRows = headerRowsAt(grid, head, from);
    if (headerRows && headerRows.to > titles) return headerRows;
  }
  return undefined;
}
