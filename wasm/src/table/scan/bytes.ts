const code = (char: string): number => char.charCodeAt(0);

export const LF = code('\n');
export const CR = code('\r');
export const SPACE = code(' ');
export const QUOTE = code('"');

const decoder = new TextDecoder('utf-8', { ignoreBOM: true });

/** With each CRLF as LF. */
export const textIn = (bytes: Uint8Array): string => decoder.decode(bytes).replaceAll('\r\n', '\n');

/** One for each length. A decoder takes several times as long to start as a short cell takes to copy. */
const charCodes = Array.from({ length: 48 }, (_, length) => Array.from({ length }, () => 0));

export function textBetween(bytes: Uint8Array, from: number, to: number): string {
  if (to - from >= charCodes.length) return textIn(bytes.subarray(from, to));
  const codes = charCodes[to - from];
  for (let at = from; at < to; at++) {
    if (bytes[at] > 127 || bytes[at] === CR) return textIn(bytes.subarray(from, to));
    codes[at - from] = bytes[at];
  }
  return String.fromCharCode.apply(null, codes);
}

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

const [DIGIT, LETTER, NOT_E, JOINER, COLON, BREAK] = [1, 2, 4, 8, 16, 32];
const classes = Uint8Array.from({ length: 256 }, (_, byte) =>
  [/\d/, /[a-z]/i, /[a-df-z]/i, /[-/:]/, /:/, /[\n\r]/].reduce(
    (bits, pattern, n) => bits | (Number(pattern.test(String.fromCharCode(byte))) << n),
    0,
  ),
);
const LONGEST_KEYWORD = 'infinity'.length;

/**
 * Whether the text is plainly an ID, a date or a phrase: no number in any dress, no missing value, error or comment,
 * and with nothing to trim. It may say no to any text, which is then left to the rules.
 */
export function isWord(bytes: Uint8Array, from: number, to: number): boolean {
  const first = classes[bytes[from]];
  const last = bytes[to - 1];
  if (to === from || !(first & (DIGIT | LETTER)) || last <= SPACE || last > 126 || last === 41 /* ) */) return false;
  let all = 0;
  let afterDigit = 0;
  for (let at = from, before = 0; at < to; at++) {
    const own = classes[bytes[at]];
    all |= own;
    afterDigit |= own & -(before & DIGIT);
    before = own;
  }
  // `Err:502` is an error.
  if (all & BREAK || (first & LETTER && all & COLON)) return false;
  return (afterDigit & JOINER) > 0 || ((all & NOT_E) > 0 && ((all & DIGIT) > 0 || to - from > LONGEST_KEYWORD));
}
