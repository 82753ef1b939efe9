import type { ForeignFormat } from '../refusals.ts';
import { SPACE, textIn } from './scan/bytes.ts';

// Tells markup and JSON from a plain table, whose cells may well hold a tag or a bracket.

export type Syntax = 'plain' | 'html' | 'xml2003' | 'flatOds' | ForeignFormat;

const HEAD_BYTES = 200_000;
const TAIL_BYTES = 2000;

const aside = /\s*(?:<\?[^>]*>|<!--.*?-->|<![^>]*>)/sy;

/** The name of the first element without its prefix, if only declarations and comments come before it. */
function rootOf(head: string): string | undefined {
  let start = 0;
  for (aside.lastIndex = 0; aside.test(head); ) start = aside.lastIndex;
  return /^\s*<(?:[\w.-]+:)?([a-z_][\w.-]*)[\s/>]/i.exec(head.slice(start))?.[1].toLowerCase();
}

function isJson(head: string, isWhole: boolean): boolean {
  if (/^[\s[]*\{\s*"[^"\n]*"\s*:/.test(head)) return true;
  if (!/^[[{]/.test(head)) return false;
  // R prints `[1] 2.5`, and a class may be called `[0,5]`, so a list must be JSON to its end, or as far as is seen.
  if (!isWhole) return /^\[(?:\s*\[[^\]]*\]\s*,\s*\[|[\s[]*[^\],]*,[^\]]*$)/.test(head.slice(0, TAIL_BYTES));
  try {
    JSON.parse(head);
    return true;
  } catch {
    return false;
  }
}

const pageParts = ['html', 'head', 'body', 'meta', 'style', 'link', 'title', 'script', 'thead', 'tbody', 'tr'];

/** Whether the text ends where its first element first closes. A column of labels such as `<b>low</b>` does not. */
function isEnclosed(root: string, head: string, tail: string): boolean {
  const closing = `</(?:[\\w.-]+:)?${root.replaceAll('.', '\\.')}\\s*>`;
  return new RegExp(`${closing}$`, 'i').test(tail) && (head.match(new RegExp(closing, 'gi'))?.length ?? 0) <= 1;
}

/** A title may stand before a page's first tag. Several lines with separators are a table whose cells hold markup. */
const startsWithRows = (head: string): boolean =>
  head
    .slice(0, head.indexOf('<'))
    .split('\n')
    .filter((line) => /\S[,;\t|]/.test(line)).length > 1;

function markupOf(head: string, tail: string): Syntax {
  if (/^<!doctype\s+html/i.test(head)) return 'html';
  const isDeclared = /^<(?:\?xml|!doctype)\s/i.test(head);
  const hasTable = /<table[\s>]/i.test(head) && /<t[rdh][\s>]/i.test(head);
  const root = rootOf(head);
  if (!root) return isDeclared ? 'xml' : hasTable && tail.endsWith('>') && !startsWithRows(head) ? 'html' : 'plain';
  if (/^<[^<>]*>[,;|]/.test(head)) return 'plain';
  if (root === 'workbook' && head.includes('gnumeric.org')) return 'gnumeric';
  if (root === 'workbook' && /<(?:\w+:)?Worksheet\s|office:spreadsheet/.test(head)) return 'xml2003';
  if (root === 'graphpadprismfile') return 'prism';
  if (root === 'document' && head.includes(':opendocument:')) return 'flatOds';
  if (pageParts.includes(root) || hasTable) return 'html';
  if (isDeclared || isEnclosed(root, head, tail)) return 'xml';
  return /<\/(?:table|body|html)\s*>$/i.test(tail) ? 'html' : 'plain';
}

/** Of UTF-8 text without a byte-order mark. */
export function syntaxOf(bytes: Uint8Array): Syntax {
  const start = Math.max(
    0,
    bytes.findIndex((byte) => byte > SPACE),
  );
  const head = textIn(bytes.subarray(start, start + HEAD_BYTES));
  if (/^(?:[\w-]+:.*\n){0,5}MIME-Version: *1/i.test(head)) return 'mhtml';
  if (isJson(head, start + HEAD_BYTES >= bytes.length)) return 'json';
  return markupOf(head, textIn(bytes.subarray(-TAIL_BYTES)).trimEnd());
}
