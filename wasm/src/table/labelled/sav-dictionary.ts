import { checkSize } from '../limits.ts';
import { type Cursor, rawText } from '../storage/cursor.ts';
import { encodingOfCodePage } from '../text/encoding.ts';
import type { Code } from './variables.ts';

/** A variable as the dictionary of an SPSS file declares it. */
export interface Field {
  name: string;
  label: string;
  /** The length of a string, or 0 for a number. */
  width: number;
  /** The type of its print format. */
  format: number;
  labels: Map<Code, string>;
  missing: Code[];
  missingRange?: [low: number, high: number];
  /** How many of the next fields continue this string, if it is longer than 255 bytes. */
  continuations: number;
}

export interface Dictionary {
  /** What starts in each 8 bytes of a case. */
  slots: (Field | undefined)[];
  encoding?: string;
}

const codeIn = (cursor: Cursor, isText: boolean): Code => (isText ? cursor.text(8).trim() : cursor.double());
const countedText = (cursor: Cursor): string => cursor.text(cursor.signed(4));

function readField(cursor: Cursor): Field | undefined {
  const [width, hasLabel, missingCount, format] = cursor.list(5, 4, () => cursor.signed(4));
  cursor.require(width >= -1 && width < 256 && Math.abs(missingCount) <= 3 && missingCount !== -1);
  const name = cursor.text(8).replace(/ +$/, '');
  const label = hasLabel ? cursor.text(Math.ceil(cursor.signed(4) / 4) * 4) : '';
  const missing = cursor.list(Math.abs(missingCount), 8, () => codeIn(cursor, width > 0));
  const missingRange = missingCount < 0 ? (missing.splice(0, 2) as [number, number]) : undefined;
  if (width < 0) return undefined;
  return {
    name,
    label,
    width,
    format: (format >> 16) & 0xff,
    labels: new Map(),
    missing,
    missingRange,
    continuations: 0,
  };
}

function readLabels(cursor: Cursor, slots: Dictionary['slots']): void {
  const entries = cursor.list(cursor.signed(4), 16, () => {
    const code = cursor.bytes(8);
    const length = cursor.unsigned(1);
    const label = cursor.text(length);
    cursor.skip(7 - (length % 8));
    return { code, label };
  });
  cursor.require(cursor.signed(4) === 4);
  const fields = cursor.list(cursor.signed(4), 4, () => slots[cursor.signed(4) - 1]).filter((field) => !!field);
  const isText = fields[0]?.width > 0;
  const labels = new Map(entries.map(({ code, label }) => [codeIn(cursor.over(code), isText), label]));
  for (const field of fields) if (field.width > 0 === isText) field.labels = labels;
}

/** Later versions of the format put what they added in numbered records. */
function extend(dictionary: Dictionary, records: Map<number, Cursor>): void {
  const fields = dictionary.slots.filter((field) => field !== undefined);
  const byName = (): Map<string, Field> => new Map(fields.map((field) => [field.name, field]));
  const textOf = (record: number): string => {
    const cursor = records.get(record);
    return cursor ? rawText(cursor.bytes(cursor.left)) : '';
  };
  const pairsIn = (record: number): string[][] =>
    textOf(record)
      .replaceAll('\0', '')
      .split('\t')
      .map((pair) => pair.split('='));

  let named = byName();
  for (const [name, width] of pairsIn(14)) {
    const field = named.get(name);
    if (field?.width && Number(width) > 255) field.continuations = Math.ceil(Number(width) / 252) - 1;
  }
  for (const [name, long] of pairsIn(13)) {
    const field = named.get(name);
    if (field && long) field.name = long;
  }
  named = byName();
  for (const labels = records.get(21); labels?.left; ) {
    const field = named.get(countedText(labels));
    labels.skip(4);
    const pairs = labels.list(labels.signed(4), 8, () => [countedText(labels).trim(), countedText(labels)] as const);
    if (field?.width) field.labels = new Map(pairs);
  }
  for (const missing = records.get(22); missing?.left; ) {
    const field = named.get(countedText(missing));
    const [count, length] = [missing.unsigned(1), missing.signed(4)];
    const codes = missing.list(count, length, (n) => {
      // Older versions of PSPP repeat the length before each value. No text starts with those bytes.
      if (n > 0) missing.accept(missing.littleEndian ? '\x08\0\0\0' : '\0\0\0\x08');
      return missing.text(length).trim();
    });
    if (field?.width) field.missing = codes;
  }
  const machine = records.get(3);
  const page = machine?.left === 32 ? machine.list(8, 4, () => machine.signed(4))[7] : 0;
  dictionary.encoding = textOf(20) || encodingOfCodePage(page);
}

export function readDictionary(cursor: Cursor): Dictionary {
  const dictionary: Dictionary = { slots: [] };
  const records = new Map<number, Cursor>();
  let fields = 0;
  for (let type = cursor.signed(4); type !== 999; type = cursor.signed(4)) {
    if (type === 2) {
      const field = readField(cursor);
      if (field) checkSize('columns', ++fields);
      dictionary.slots.push(field);
    } else if (type === 3) readLabels(cursor, dictionary.slots);
    else if (type === 6) cursor.skip(80 * cursor.signed(4));
    else {
      cursor.require(type === 7);
      const [record, size, count] = cursor.list(3, 4, () => cursor.unsigned(4));
      records.set(record, cursor.over(cursor.bytes(size * count)));
    }
  }
  cursor.skip(4);
  extend(dictionary, records);
  return dictionary;
}
