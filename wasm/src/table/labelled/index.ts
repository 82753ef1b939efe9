import { NpiError } from '../../error.ts';
import { quoted } from '../../wording.ts';
import type { ReadLog } from '../notices.ts';
import { Cells } from '../storage/cells.ts';
import { bytesOf } from '../storage/cursor.ts';
import type { Framed } from '../storage/rows.ts';
import { detectEncoding, startsWith } from '../text/decode.ts';
import { decodeAs } from '../text/encoding.ts';
import { isOldDta, readDta } from './dta.ts';
import { readSav } from './sav.ts';
import { columnsOf, type DataFile } from './variables.ts';

const isSav = (bytes: Uint8Array): boolean => startsWith(bytes, '$FL2') || startsWith(bytes, '$FL3');

/** The files of SPSS and Stata, whose variables have types and labels. */
export const isLabelled = (bytes: Uint8Array): boolean =>
  isSav(bytes) || startsWith(bytes, '<stata_dta>') || isOldDta(bytes);

const isAscii = (raw: string): boolean => !/[\x80-\xff]/.test(raw);

function declaredEncoding({ encoding }: DataFile): string | undefined {
  try {
    return encoding && new TextDecoder(encoding).encoding;
  } catch {
    return undefined;
  }
}

function sampleOf({ variables }: DataFile): Uint8Array {
  const texts = new Set<string>();
  for (const { name, label, labels, values } of variables)
    for (const list of [[name, label], labels.values(), values])
      for (const text of list) if (texts.size < 1000 && typeof text === 'string' && !isAscii(text)) texts.add(text);
  return bytesOf([...texts].join('\n'));
}

export function readLabelled(bytes: Uint8Array, log: ReadLog): Framed {
  const data = isSav(bytes) ? readSav(bytes) : readDta(bytes);
  const { file, variables, weight } = data;
  if (!variables[0]?.values.length) throw new NpiError('empty', 'data', 'There are no rows of data.');
  const { options } = log;
  const encoding = options.encoding ?? declaredEncoding(data) ?? detectEncoding(sampleOf(data), log);
  const known = new Map<string, string>();
  const decode = (raw: string): string => {
    if (isAscii(raw)) return raw;
    const text = known.get(raw) ?? decodeAs(encoding, bytesOf(raw));
    if (known.size < 100_000) known.set(raw, text);
    return text;
  };
  const columns = columnsOf(variables, decode, log).map(({ values, ...head }) => ({
    head,
    cells: Cells.of(values),
  }));
  if (weight)
    log.note('weights', `The file weights its cases by ${quoted(decode(weight.name))}. The weights were not applied.`);
  const rowNumbers = new Float64Array(variables[0].values.length).map((_, i) => i + 1);
  return { columns, rowNumbers, format: { file, encoding, header: true } };
}
