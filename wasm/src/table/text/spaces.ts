import { isValue } from '../values/value.ts';

const unquoted = (text: string): string => text.replace(/^"(.*)"$/, '$1');

/** A no-break space stays inside its word, where it is a thousands mark. */
export const wordsOf = (line: string): string[] => (line.match(/"[^"]*"|[^ \t]+/g) ?? []).map(unquoted);

const isConsoleLine = (line: string): boolean => /^> [a-z]|^#/i.test(line) && !line.startsWith('#N/A');
const isDecoration = (line: string): boolean =>
  /^ *(<\w+> *)+$|^[ =─-]{4,}$/.test(line) && !/<NA>|^ *(- +)*- *$/.test(line);

function isDataLine(line: string): boolean {
  const words = wordsOf(line);
  if (isConsoleLine(line) || /^(table|figure|notes?|source)\b/i.test(line)) return false;
  return words.some(isValue) && words.filter((word) => !isValue(word)).length <= 3 + words.filter(isValue).length;
}

/** Cuts where every line has a space, if that leaves no two numbers in one cell. */
function byAlignment(lines: string[]): string[][] | undefined {
  const used: boolean[] = [];
  for (const line of lines) for (let i = 0; i < line.length; i++) if (line[i] !== ' ') used[i] = true;
  const starts = [...used.keys()].filter((i) => used[i] && !used[i - 1]);
  const rows = lines.map((line) => starts.map((start, k) => unquoted(line.slice(start, starts[k + 1]).trim())));
  const crowded = rows.some((row) => row.some((cell) => wordsOf(cell).filter(isValue).length > 1));
  return starts.length < 2 || crowded ? undefined : rows;
}

/** Text copied from a PDF has single spaces throughout, so neighbouring words make one label. */
function joinWords(words: string[]): string[] {
  const cells: string[] = [];
  words.forEach((word, i) => {
    if (i > 0 && !isValue(word) && !isValue(words[i - 1])) cells.push(`${cells.pop()} ${word}`);
    else cells.push(word);
  });
  return cells;
}

function splitBlock(block: string[]): string[][] {
  const even = (rows: string[][]): boolean => {
    const [header, ...body] = rows.filter((row) => row.length > 0);
    const width = body[0]?.length ?? header.length;
    return width > 1 && body.every((row) => row.length === width) && [width, width - 1].includes(header.length);
  };
  const wide = (line: string): string[] =>
    line
      .trim()
      .split(/ {2,}|\t/)
      .filter(Boolean)
      .map(unquoted);
  const byWideGaps = block.slice(0, 100).map(wide);
  const hidesColumns = byWideGaps.some(
    (row) => row.length > 0 && row.some((cell) => wordsOf(cell).length > 1 && wordsOf(cell).some(isValue)),
  );
  const words = block.map(wordsOf);
  if (even(byWideGaps) && !(hidesColumns && even(words)) && even(block.map(wide))) return block.map(wide);
  if (even(words)) return words;
  const aligned = block.some((line) => /^ | {2}/.test(line)) ? byAlignment(block) : undefined;
  if (aligned) return aligned;
  const rows = words.map((row) => (row.some(isValue) ? joinWords(row) : row));
  const width = rows.slice(1).reduce((most, row) => Math.max(most, row.length), 0);
  // Names of several words cannot be matched to columns, so such a header counts as a title.
  return rows[0].length > width && !rows[0].some(isValue) ? rows.with(0, [block[0]]) : rows;
}

/** Lines above and below the table stay whole. */
export function splitOnSpaces(input: string[]): string[][] {
  const lines = input.map((line) => (isDecoration(line) ? '' : line));
  const inTable = lines.some(isDataLine) ? isDataLine : (line: string) => line.trim() !== '' && !isConsoleLine(line);
  let start = lines.findIndex(inTable);
  if (start < 0) return lines.map((line) => [line]);
  const above = lines.slice(0, start).findLastIndex((line) => line.trim());
  if (above >= 0 && !isConsoleLine(lines[above]) && !/^(table|figure)\b/i.test(lines[above])) start = above;
  const end = lines.findLastIndex(inTable) + 1;
  const whole = (part: string[]): string[][] => part.map((line) => [line]);
  return [...whole(lines.slice(0, start)), ...splitBlock(lines.slice(start, end)), ...whole(lines.slice(end))];
}
