import { startsWith, unsupported } from './decode.ts';
import { LF } from './scan/bytes.ts';
import { withModule } from './scan/module.ts';

/** Sound UTF-8 with nothing to clear away. Every line, the last too, ends in LF or CRLF. */
export interface Text {
  bytes: Uint8Array;
  lines: number;
}

const BACKTICK = 0x60;

/** Nothing if the bytes are unsound UTF-8, or hold what `tidied` would change. */
function linesIfTidy(bytes: Uint8Array): number | undefined {
  if (bytes[0] === BACKTICK) return undefined;
  return withModule((module) => {
    let lines = 0;
    module.host = {
      countLines(more) {
        lines += more;
      },
    };
    const survey = (offset: number, length: number): number =>
      module.exports.survey(length, offset + length === bytes.length);
    return module.feed(bytes, survey) ? lines : undefined;
  });
}

function ended(bytes: Uint8Array, lines: number): Text {
  if (bytes.at(-1) === LF) return { bytes, lines };
  const longer = new Uint8Array(bytes.length + 1);
  longer.set(bytes);
  longer[bytes.length] = LF;
  return { bytes: longer, lines: lines + 1 };
}

/** The bytes themselves, if they are such text already. */
export function asText(input: Uint8Array): Text | undefined {
  const bytes = startsWith(input, '\xef\xbb\xbf') ? input.subarray(3) : input;
  const lines = linesIfTidy(bytes);
  return lines === undefined ? undefined : ended(bytes, lines);
}

function tidied(input: string): string {
  const text = input.replace(/\r\r?\n|\r/g, '\n');
  // biome-ignore lint/suspicious/noControlCharactersInRegex: these are what marks a file as binary
  if (/[\0-\x08\x0e-\x19]/.test(text)) throw unsupported('not a text file or a workbook');
  return text
    .replace(/[\u200b\u200e\u200f\ufeff]/g, '')
    .replace('\x1a', '')
    .replace(/^```\w*$/gm, '');
}

export function toText(input: string): Text {
  const encoder = new TextEncoder();
  const text = asText(encoder.encode(input));
  if (text) return text;
  const tidy = tidied(input);
  let lines = 0;
  for (let at = tidy.indexOf('\n'); at >= 0; at = tidy.indexOf('\n', at + 1)) lines++;
  return ended(encoder.encode(tidy), lines);
}
