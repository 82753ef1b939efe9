import { counted } from '../../wording.ts';
import type { ReadLog } from '../notices.ts';
import { unsupported } from '../refusals.ts';
import { startsWith } from './decode.ts';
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

// biome-ignore lint/suspicious/noControlCharactersInRegex: these are what marks a file as binary
const controls = /[\0-\x08\x0e-\x19]/g;

/** A database leaves a few in its texts, where a binary file has them throughout. None is dropped, lest digits join. */
function withoutControls(text: string, log: ReadLog): string {
  const first = text.search(controls);
  if (first < 0) return text;
  const count = text.length - text.replace(controls, '').length;
  if (count > text.length / 100) throw unsupported('not a text file or a workbook');
  const line = text.slice(0, first).split('\n').length;
  log.note('controlCharacters', `Marked ${counted(count, 'control character')} with \ufffd, starting on line ${line}.`);
  return text.replace(controls, '\ufffd');
}

function tidied(input: string, log: ReadLog): string {
  return withoutControls(input.replace(/\r\r?\n|\r/g, '\n'), log)
    .replace(/[\u200b\u200e\u200f\ufeff]/g, '')
    .replace('\x1a', '')
    .replace(/^```\w*$/gm, '');
}

export function toText(input: string, log: ReadLog): Text {
  const encoder = new TextEncoder();
  const text = asText(encoder.encode(input));
  if (text) return text;
  const tidy = tidied(input, log);
  let lines = 0;
  for (let at = tidy.indexOf('\n'); at >= 0; at = tidy.indexOf('\n', at + 1)) lines++;
  return ended(encoder.encode(tidy), lines);
}
