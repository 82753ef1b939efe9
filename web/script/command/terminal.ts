import { getSystemErrorMap } from 'node:util';
import { oneLine } from '../../blocks/export/table.ts';
import { capitalised } from '../../ui/format.ts';
import type { Asked } from '../questions.ts';

// All that is not a result goes to standard error. Control characters in a label would be commands to a terminal.

const ERASE_LINE = '\r\x1b[K';
const MOST_OFFERS = 50;
/** Those that come last, such as "None", are never the ones held back. */
const LAST_OFFERS = 9;

/** On a terminal, replaces the line that says what is being done. With nothing, it takes the line away. */
export function showProgress(doing?: string): void {
  const { isTTY, columns } = process.stderr;
  if (!isTTY || process.env.TERM === 'dumb') return;
  process.stderr.write(ERASE_LINE + (doing ? `${oneLine(doing)}…`.slice(0, (columns || 80) - 1) : ''));
}

export function tell(lines: string[]): void {
  showProgress();
  process.stderr.write(lines.map((line) => `${/^ */.exec(line)}${oneLine(line)}\n`).join(''));
}

/** A sentence, without the code and the call that Node puts in the message of a system's error. */
export function causeOf(error: unknown): string {
  const { errno = 0, code, message } = error as NodeJS.ErrnoException;
  const cause = code === 'EISDIR' ? 'it is a folder' : getSystemErrorMap().get(errno)?.[1];
  return cause ? `${capitalised(cause)}.` : message;
}

const forShell = (text: string): string =>
  process.platform === 'win32' ? `"${text.replaceAll('"', '""')}"` : `'${text.replaceAll("'", "'\\''")}'`;

export function questionLines({ text, context, ways, option }: Asked): string[] {
  const offers = ways.map(({ label, detail }) => `  --choose=${forShell(label)}${detail ? ` # ${detail}` : ''}`);
  const surplus = offers.length - MOST_OFFERS;
  if (surplus > 1) offers.splice(-LAST_OFFERS - surplus, surplus, `  … and ${surplus} others, which --json lists`);
  return [
    text,
    ...context,
    ...(option ? ['To settle it, run again with:', `  --set ${forShell(`${option}=VALUE`)}`] : []),
    ...(offers.length > 0 ? [`To settle it, run again and add${offers.length > 1 ? ' one of' : ''}:`, ...offers] : []),
    ...(option || offers.length > 0
      ? []
      : ['To settle it, change the data, or set the analysis up on the page and save it.']),
  ];
}
