import { NpiError } from '../../error.ts';
import { quoted } from '../../wording.ts';
import { checkShape } from '../limits.ts';
import { type Grid, Rows } from '../storage/rows.ts';
import type { DecimalMark } from '../types.ts';
import { isNumber, isValue } from '../values/value.ts';
import { wordsOf } from './spaces.ts';

type Lists = [name: string, values: string[]][];

const namedLine = /^([^:\t]{1,200}?) *:(?:(?<=[^\d]:)|(?=\s))\s*(\S.*)$/;
const consoleLine = /^ *\[\d+\] /;

/** R prints a vector as `[1] 2.5 3.1`, and each vector of a list under `$name`. */
function consoleLists(lines: string[]): Lists {
  const lists: Lists = [];
  for (const line of lines) {
    const name = /^\$`?([^`]+)|^> (.+)/.exec(line);
    if (name && lists.at(-1)?.[1].length === 0) lists.pop();
    if (name) lists.push([name[1] ?? name[2], []]);
    if (!consoleLine.test(line)) continue;
    if (lists.length === 0 || (/^ *\[1\]/.test(line) && lists[lists.length - 1][1].length > 0)) lists.push(['', []]);
    for (const word of wordsOf(line).slice(1)) lists[lists.length - 1][1].push(word);
  }
  return lists.filter(([, values]) => values.length > 0);
}

function itemSeparator(tails: string[], decimal: DecimalMark | undefined): RegExp {
  if (tails.some((tail) => /[;\t]/.test(tail))) return /[;\t]/;
  if (tails.some((tail) => /, /.test(tail))) {
    // In `1,5, 2,7` the bare commas are decimal marks, but in `1, 2,3` one is a slip.
    const bare = tails.join(' ').match(/\d,\d/g)?.length ?? 0;
    if (bare > 0 && !decimal && bare < (tails.join(' ').match(/, /g)?.length ?? 0) / 2) askAboutComma(tails);
    return decimal === '.' ? /,/ : /, /;
  }
  if (tails.some((tail) => / /.test(tail)) || decimal === ',') return / +/;
  if (!decimal && tails.every(isNumber) && tails.some((tail) => tail.includes(','))) askAboutComma(tails);
  return /,/;
}

function askAboutComma(tails: string[]): never {
  const example = /\d+,\d+/.exec(tails.join(' '))?.[0] ?? '';
  throw new NpiError(
    'ambiguous',
    'decimal',
    `${quoted(example)} can be one number with a decimal comma, or two numbers. Choose one.`,
    [
      { label: 'One number with a decimal comma', options: { decimal: ',' } },
      { label: 'Two numbers', options: { decimal: '.' } },
    ],
  );
}

function namedList(line: string): [name: string, tail: string] | undefined {
  const [, name, tail] = namedLine.exec(line.trim()) ?? [];
  return tail && !/[,;]\s*[\d.]|^[\d.]+[,;]/.test(name) ? [name, tail] : undefined;
}

function listsIn(text: () => string, head: string[], decimal: DecimalMark | undefined): Lists | undefined {
  if (head.some((line) => consoleLine.test(line))) return consoleLists(text().split('\n'));
  const isList = (line: string): boolean => namedList(line) !== undefined;
  const body = head.filter((line) => line.trim() && !line.startsWith('#'));
  if (body.length === 0 || !body.every(isList)) return undefined;
  const lines = text()
    .split('\n')
    .filter((line) => line.trim() && !line.startsWith('#'));
  const named = lines.map(namedList).filter((list) => list !== undefined);
  if (named.length < lines.length) return undefined;
  const tails = named.map(([, tail]) => tail);
  const separator = itemSeparator(tails, decimal);
  const lists: Lists = named.map(([name, tail]) => [name, tail.replace(/[,;]$/, '').split(separator)]);
  return lists.some(([, values]) => values.length > 1 || isValue(values[0])) ? lists : undefined;
}

/** A line for each group, as in `A: 1, 2, 3`, becomes a column for each. */
export function splitLists(text: () => string, head: string[], decimal: DecimalMark | undefined): Grid | undefined {
  const lists = listsIn(text, head, decimal);
  if (!lists) return undefined;
  const length = lists.reduce((most, [, values]) => Math.max(most, values.length), 0);
  checkShape(length, lists.length);
  const rows = Array.from({ length }, (_, i) => lists.map(([, values]) => values[i] ?? ''));
  return { rows: Rows.of([lists.map(([name], k) => name || `Column ${k + 1}`), ...rows]), format: { lists: true } };
}
