import { NpiError } from '../../error.ts';
import { named, quoted } from '../../wording.ts';
import type { ReadLog } from '../notices.ts';
import { Cells } from '../storage/cells.ts';
import { bytesOf } from '../storage/cursor.ts';
import type { Framed } from '../storage/rows.ts';
import { detectEncoding, startsWith } from '../text/decode.ts';
import { decodeAs, encodingNamed } from '../text/encoding.ts';
import { isOldDta, readDta } from './dta.ts';
import { readSav } from './sav.ts';
import { columnsOf, type DataFile } from './variables.ts';
import { isXpt, membersOf } from './xpt.ts';

const isSav = (bytes: Uint8Array): boolean => startsWith(bytes, '$FL2') || startsWith(bytes, '$FL3');

/** The files of SPSS, Stata and SAS, whose variables have types and labels. */
export const isLabelled = (bytes: Uint8Array): boolean =>
  isSav(bytes) || startsWith(bytes, '<stata_dta>') || isOldDta(bytes) || isXpt(bytes);

const isAscii = (raw: string): boolean => !/[\x80-\xff]/.test(raw);

function sampleOf({ variables }: DataFile): Uint8Array {
  const texts = new Set<string>();
  for (const { name, label, labels, values } of variables)
    for (const list of [[name, label], labels.values(), values])
      for (const text of list) if (texts.size < 1000 && typeof text === 'string' && !isAscii(text)) texts.add(text);
  return bytesOf([...texts].join('\n'));
}

/** A transport file can hold several data sets, which are chosen as the sheets of a workbook are. */
function readMember(bytes: Uint8Array, log: ReadLog): DataFile {
  const members = membersOf(bytes).filter(({ hasRows }) => hasRows);
  if (members.length === 0) return { file: 'xpt', variables: [] };
  const sheets = members.map(({ name }) => name);
  if (members.length === 1) return members[0].read();
  const { sheet = sheets[0] } = log.options;
  if (!sheets.includes(sheet)) {
    const choices = sheets.map((name) => ({ label: name, options: { sheet: name } }));
    throw new NpiError('invalid', 'sheet', `No data set with rows is called ${quoted(sheet)}.`, choices);
  }
  const others = sheets.filter((name) => name !== sheet);
  log.note('sheet', `The data set ${quoted(sheet)} was read. The file also has ${named(others)}.`);
  return { ...members[sheets.indexOf(sheet)].read(), choice: { sheet, sheets } };
}

export async function readLabelled(bytes: Uint8Array, log: ReadLog): Promise<Framed> {
  const data = isSav(bytes) ? await readSav(bytes) : isXpt(bytes) ? readMember(bytes, log) : readDta(bytes);
  const { file, variables, weight } = data;
  if (!variables[0]?.values.length) throw new NpiError('empty', 'data', 'There are no rows of data.');
  const { options } = log;
  const encoding = options.encoding ?? encodingNamed(data.encoding) ?? detectEncoding(sampleOf(data), log);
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
  return { columns, rowNumbers, format: { file, encoding, header: true, ...data.choice } };
}
