import Papa from 'papaparse';
import { type Choice, NpiError } from '../../error.ts';
import { quoted } from '../../wording.ts';
import type { DecimalMark, Separator } from '../types.ts';
import { parseNumber } from '../values/numbers.ts';
import { isBlank, isNumber, isValue, parseValue } from '../values/value.ts';
import { wordsOf } from './spaces.ts';

/** `none` splits on a character that no text holds, so that quoted cells are still read. */
export const delimiters: Record<Separator, string> = {
  tab: '\t',
  semicolon: ';',
  bar: '|',
  comma: ',',
  spaces: ' ',
  none: '\0',
};

const share = <Item>(items: Item[], test: (item: Item) => boolean): number =>
  items.filter(test).length / (items.length || 1);
const allValues = (cells: string[]): boolean =>
  cells.length > 1 && cells.every((cell) => isBlank(cell) || isValue(cell));

/** How well a separator explains the lines: the rows that it accounts for, and the digits that end up in numbers. */
function fitOf(lines: string[], separator: Separator): { separator: Separator; rows: number; digits: number } {
  const rows = Papa.parse<string[]>(lines.join('\n'), { delimiter: delimiters[separator], newline: '\n' }).data;
  const parted = rows.filter((row) => row.length > 1);
  const occurs = parted.length >= Math.min(2, rows.length) || parted.some((row) => share(row, isValue) >= 0.5);
  return {
    separator,
    rows: occurs ? rows.filter((row) => row.length > 1 || isValue(row[0])).length : 0,
    digits: rows.flat().filter(isNumber).join('').replace(/\D/g, '').length,
  };
}

function bestDelimiter(lines: string[]): Separator | undefined {
  const fits = (['tab', 'semicolon', 'bar', 'comma'] as const)
    .filter((separator) => lines.some((line) => line.includes(delimiters[separator])))
    .map((separator) => fitOf(lines, separator))
    .filter(({ rows }) => rows > 0);
  const rows = Math.max(...fits.map((fit) => fit.rows));
  const likely = fits.filter((fit) => fit.rows >= rows / 2);
  const digits = Math.max(...likely.map((fit) => fit.digits));
  return likely.find((fit) => fit.digits >= digits * 0.8 || (fit.separator === 'tab' && fit.rows === rows))?.separator;
}

function ask(line: string, choices: Choice[]): never {
  const readings = choices.map(({ label }) => label[0].toLowerCase() + label.slice(1)).join('; or ');
  throw new NpiError(
    'ambiguous',
    'separator',
    `${quoted(line)} can be read in more than one way: ${readings}. Choose one.`,
    choices,
  );
}

/** Every line of data reads as one number, but a comma or a space in it may part two. */
function oneColumnOrMore(lines: string[], decimal: DecimalMark | undefined): Separator {
  const first = lines.findIndex(isNumber);
  const header = lines[first - 1];
  const body = lines
    .slice(first)
    .filter(isNumber)
    .map((line) => line.trim());
  const separator = body.some((line) => line.includes(' ')) ? 'spaces' : 'comma';
  const widths = body.map((line) => line.split(delimiters[separator]).length);
  // What stands in quotation marks or brackets parts no names.
  const names = header?.replace(/"[^"]*"|\([^()]*\)/g, '_');
  const namesFit = names?.split(delimiters[separator]).length === widths[0];
  // In a ragged table, later rows are never wider than earlier ones.
  if (widths[0] === 1 || (header !== undefined && !namesFit)) return 'none';
  if (separator === 'comma' && namesFit && !names.includes(', ')) return 'comma';
  if (widths.some((width, i) => width > widths[i - 1]) || (decimal === ',' && separator === 'comma')) return 'none';

  const choices: Choice[] = [];
  for (const mark of decimal ? [decimal] : ([',', '.'] as const)) {
    const value = parseNumber(body[0], mark);
    if (
      body.some((line) => parseNumber(line, mark) === undefined) ||
      (choices.length > 0 && value === parseNumber(body[0], ','))
    )
      continue;
    const how = mark === ',' && body[0].includes(',') ? 'a decimal comma' : 'a thousands mark';
    choices.push({ label: `One number with ${how} (${value})`, options: { separator: 'none', decimal: mark } });
  }
  if (choices.length === 0) return separator;
  return ask(body[0], [
    ...choices,
    { label: `${widths[0] === 2 ? 'Two' : widths[0]} columns`, options: { separator } },
  ]);
}

/** Commas stand only inside words that read as numbers, as in `a 1,5`. */
function commaOrSpaces(lines: string[]): Separator {
  const hasCommaNumber = (line: string): boolean =>
    wordsOf(line).length > 1 && wordsOf(line).some((word) => word.includes(',') && isNumber(word));
  const withComma = lines.filter((line) => line.includes(','));
  if (share(withComma, hasCommaNumber) <= 0.5) return 'comma';
  const first = lines.findIndex(hasCommaNumber);
  if (first > 0) return lines[first - 1].includes(',') ? 'comma' : 'spaces';
  if (/ {2}|\d [+−-]?\d/.test(lines[0])) return 'spaces';
  return ask(lines[0], [
    { label: 'Columns parted by commas', options: { separator: 'comma' } },
    { label: 'Columns parted by spaces', options: { separator: 'spaces' } },
  ]);
}

const isDuration = (line: string): boolean => /\d\+? \p{L}{3}/u.test(line) && parseValue(line)?.unit !== undefined;

/** One column of labels such as `very good` or `Stage 2`, or of times such as `3 months`, is not split. */
function spacesOrNone(lines: string[]): Separator {
  const rows = lines.map(wordsOf);
  if (rows.some(allValues)) return 'spaces';
  if (share(lines, isDuration) > 0.5) return 'none';
  const parted = rows.filter((words) => words.length > 1);
  if (parted.length <= rows.length / 2 || (parted.length > 2 && new Set(parted.map(([word]) => word)).size === 1))
    return 'none';
  const regular =
    rows.every((words) => words.length === rows[0].length) || share(lines, (line) => /\S {2,}\S/.test(line)) > 0.5;
  return regular || share(parted, (words) => words.some(isNumber)) >= 0.5 ? 'spaces' : 'none';
}

export function detectSeparator(head: string[], decimal: DecimalMark | undefined): Separator {
  const lines = head.filter((line) => line.trim() && !/^(#(?!N\/A|[,;\t|])|\/\/|> [a-z])/.test(line));
  const delimiter = bestDelimiter(lines);
  if (delimiter && delimiter !== 'comma') return delimiter;
  const holdsSeveral = (line: string): boolean =>
    !isNumber(line) && (allValues(line.split(',')) || allValues(wordsOf(line)));
  const fromFirstNumber = lines.slice(Math.max(0, lines.findIndex(isNumber)));
  const pairsAbove =
    lines.filter((line) => !isNumber(line) && line.split(',').length > 1 && line.split(',').some(isNumber)).length > 1;
  if (share(fromFirstNumber, isValue) >= 0.5 && lines.some(isNumber) && !pairsAbove && !lines.some(holdsSeveral)) {
    return oneColumnOrMore(lines, decimal);
  }
  const commaRows = delimiter ? fitOf(lines, 'comma').rows : 0;
  const spacedRows = lines.filter(
    (line) => !line.includes(',') && wordsOf(line).length > 1 && wordsOf(line).some(isNumber),
  ).length;
  return commaRows > spacedRows ? commaOrSpaces(lines) : spacesOrNone(lines);
}
