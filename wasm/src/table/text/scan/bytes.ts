const code = (char: string): number => char.charCodeAt(0);

export const LF = code('\n');
const CR = code('\r');
export const SPACE = code(' ');
const QUOTE = code('"');

const decoder = new TextDecoder('utf-8', { ignoreBOM: true });

/** With each CRLF as LF. */
export const textIn = (bytes: Uint8Array): string => decoder.decode(bytes).replaceAll('\r\n', '\n');

/** One for each length. A decoder takes several times as long to start as a short cell takes to copy. */
const charCodes = Array.from({ length: 48 }, (_, length) => Array.from({ length }, () => 0));

/** Nothing unless the text is short, in ASCII, and without a CR. */
export function asciiBetween(bytes: Uint8Array, from: number, to: number): string | undefined {
  if (to - from >= charCodes.length) return undefined;
  const codes = charCodes[to - from];
  for (let at = from; at < to; at++) {
    if (bytes[at] > 127 || bytes[at] === CR) return undefined;
    codes[at - from] = bytes[at];
  }
  return String.fromCharCode.apply(null, codes);
}

export const textBetween = (bytes: Uint8Array, from: number, to: number): string =>
  asciiBetween(bytes, from, to) ?? textIn(bytes.subarray(from, to));

/** The text of the well-formed cell that starts here. */
export function cellText(bytes: Uint8Array, start: number, delimiter: number): string {
  let end = start;
  if (bytes[start] !== QUOTE) {
    while (bytes[end] !== delimiter && bytes[end] !== LF && bytes[end] !== CR) end++;
    return textBetween(bytes, start, end);
  }
  let doubled = false;
  for (end++; bytes[end] !== QUOTE || bytes[end + 1] === QUOTE; end++) {
    if (bytes[end] !== QUOTE) continue;
    doubled = true;
    end++;
  }
  const text = textBetween(bytes, start + 1, end);
  return doubled ? text.replaceAll('""', '"') : text;
}
