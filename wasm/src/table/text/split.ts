import { checkSize } from '../limits.ts';
import type { ReadLog } from '../notices.ts';
import { type Grid, Rows } from '../storage/rows.ts';
import { type Separator, separators } from '../types.ts';
import { maskErrors } from '../values/errors.ts';
import { splitDelimited } from './delimited.ts';
import { splitLists } from './lists.ts';
import { LF, SPACE, textIn } from './scan/bytes.ts';
import { scan } from './scan/index.ts';
import { delimiters, detectSeparator } from './separator.ts';
import { splitOnSpaces } from './spaces.ts';
import type { Text } from './utf8.ts';

const markdownRule = /^ *\|? *:?-{2,}:? *(?:\| *:?-+:? *)*\|? *$|^ *\|(?: *:?-+:? *\|)+ *$/;

function splitMarkdown(lines: string[]): string[][] {
  const unmark = (cell: string): string =>
    cell
      .trim()
      .replaceAll('\\|', '|')
      .replace(/^(\*\*|`)(.+)\1$/, '$2');
  return lines.map((line) =>
    markdownRule.test(line)
      ? []
      : line
          .trim()
          .replace(/^\||(?<!\\)\|$/g, '')
          .split(/(?<!\\)\|/)
          .map(unmark),
  );
}

const HEAD_BYTES = 200_000;

/** The first lines, by which the dialect is told. */
function headOf(bytes: Uint8Array): string[] {
  const firstShown = bytes.findIndex((byte) => byte > SPACE);
  const start = Math.max(0, firstShown);
  let end = start;
  for (let line = 0; line < 300 && end < bytes.length; line++) end = bytes.indexOf(LF, end) + 1;
  return textIn(bytes.subarray(start, Math.min(end, start + HEAD_BYTES)))
    .trimStart()
    .split('\n', 300);
}

/** Text to rows of cells. */
export function split(input: Text, log: ReadLog): Grid {
  const { options } = log;
  const { lines } = input;
  checkSize('rows', lines - 1);

  const firstEnd = input.bytes.indexOf(LF);
  const declared = /^"?sep=(.)"?[,;\t]*\n/i.exec(textIn(input.bytes.subarray(0, Math.min(firstEnd + 1, HEAD_BYTES))));
  const bytes = declared ? input.bytes.subarray(firstEnd) : input.bytes;
  const text = (): string => textIn(bytes);
  const given = options.separator ?? separators.find((name) => declared && delimiters[name] === declared[1]);
  const head = headOf(bytes);
  const lists =
    given || declared || options.range || options.transposed ? undefined : splitLists(text, head, options.decimal);
  if (lists) return lists;
  if ((given ?? 'bar') === 'bar' && head.some((line) => line.includes('|') && markdownRule.test(line))) {
    return { rows: Rows.of(splitMarkdown(text().split('\n'))), format: { separator: 'bar' } };
  }
  if (declared && !given) return { rows: splitDelimited(text(), lines, declared[1], log), format: {} };

  const separator: Separator = given ?? detectSeparator(options.literal ? head : head.map(maskErrors), options.decimal);
  // Between spaces, errors change where a line is cut, and so may never show as cells.
  if (['spaces', 'none'].includes(separator) && head.slice(1).some((line) => maskErrors(line) !== line))
    log.mayMend('question marks or errors within the lines');
  if (separator === 'spaces') {
    // An error at the start of a line would pass for a comment.
    const indented = (line: string): string => (line[0] === '#' && maskErrors(line)[0] !== '#' ? ` ${line}` : line);
    const all = text().split('\n');
    return { rows: Rows.of(splitOnSpaces(options.literal ? all : all.map(indented))), format: { separator } };
  }

  const delimiter = delimiters[separator];
  return {
    rows: scan({ bytes, lines }, delimiter) ?? splitDelimited(text(), lines, delimiter, log),
    numberedByR: /^"1"\W[^"]/.test(head[1] ?? ''),
    format: { separator },
  };
}
