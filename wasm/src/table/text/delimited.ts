import Papa from 'papaparse';
import { NpiError } from '../../error.ts';
import type { ReadLog } from '../notices.ts';
import { Rows } from '../storage/rows.ts';
import { swallowedRows } from './quotes.ts';

/** Cuts text at any delimiter, and mends or refuses quotation marks that are amiss. `scan` is quicker where none is. */
export function splitDelimited(text: string, lines: number, delimiter: string, log: ReadLog): Rows {
  // A quote after the padding of `a, "b"` still opens a quoted cell.
  const padded = delimiter === ',' && text.includes(', "') && /^[^"\n]*, "/m.test(text);
  const unpadded = padded ? text.replace(/("[^"]*")|, +(?=")/g, (_, cell) => cell ?? ',') : text;
  let seen = 0;
  let firstJoined: number | undefined;
  const checked = ({ data, errors }: Papa.ParseResult<string[]>): string[][] => {
    // The unfinished row at the end of a chunk comes again in the next.
    const broken = errors.find(({ row = 0 }) => row < data.length);
    if (broken) {
      const row = seen + (broken.row ?? 0) + 1;
      throw new NpiError(
        'invalid',
        'data',
        `Row ${row} has a quotation mark (") that opens a cell but does not close it. Remove or complete it.`,
      );
    }
    const joined = data.findIndex((row) => swallowedRows(row, delimiter));
    if (joined >= 0) firstJoined ??= seen + joined + 1;
    seen += data.length;
    return data;
  };
  // In chunks, the arrays of each row are short-lived. Papa Parse recurses once per chunk.
  const chunkSize = Math.max(1 << 16, Math.ceil(text.length / 500));
  const parse = (mend: (rows: string[][]) => string[][]): Rows =>
    Rows.fed(lines, (add) => {
      seen = 0;
      const chunk = (part: Papa.ParseResult<string[]>): void => add(mend(checked(part)));
      Papa.parse(unpadded, { delimiter, newline: '\n', chunkSize, chunk } as Papa.ParseConfig);
    });
  const rows = parse((batch) => batch);
  if (firstJoined === undefined) return rows;
  const notice = `A quotation mark in row ${firstJoined} is closed only in a later row. Both were ignored, and the rows kept apart.`;
  if (!log.mayMend(`the rows between quotation marks from row ${firstJoined}, as one cell`)) return rows;
  log.doubt({ id: 'strayQuote', text: notice });
  return parse((batch) => batch.flatMap((row) => swallowedRows(row, delimiter) ?? [row]));
}
