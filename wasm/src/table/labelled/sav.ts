import { checkShape, checkSize } from '../limits.ts';
import { inflate, MOST_DEFLATION } from '../packed/inflate.ts';
import { damaged } from '../refusals.ts';
import { Cursor, rawText } from '../storage/cursor.ts';
import { dateText, timeText } from '../values/dates.ts';
import { type Field, readDictionary } from './sav-dictionary.ts';
import type { Code, DataFile, Variable } from './variables.ts';

const KIND = 'SPSS file (.sav)';
const GREGORIAN_START = Date.UTC(1582, 9, 14);
const dateFormats = [20, 22, 23, 24, 28, 29, 30, 38, 39, 41];
const timeFormats = [21, 25, 40];

/** The data, 8 bytes at a time. */
interface Slots {
  atEnd(): boolean;
  number(): number;
  text(): string;
}

const plainSlots = (cursor: Cursor): Slots => ({
  atEnd: () => cursor.left === 0,
  number: () => cursor.double(),
  text: () => rawText(cursor.bytes(8)),
});

/** Each byte of a group of 8 stands for a slot, or says that the slot follows in full. */
function packedSlots(cursor: Cursor, bias: number): Slots {
  const [END, IN_FULL, SPACES] = [252, 253, 254];
  let [codes, at]: [Uint8Array, number] = [new Uint8Array(), 0];
  const peek = (): number => {
    for (; !codes[at]; at++) {
      if (at < codes.length) continue;
      if (cursor.left === 0) return END;
      [codes, at] = [cursor.bytes(8), -1];
    }
    return codes[at];
  };
  const next = (): number => {
    cursor.require(peek() !== END);
    return codes[at++];
  };
  return {
    atEnd: () => peek() === END,
    number() {
      const code = next();
      return code === IN_FULL ? cursor.double() : code >= SPACES ? Number.NaN : code - bias;
    },
    text: () => (next() === IN_FULL ? rawText(cursor.bytes(8)) : ' '.repeat(8)),
  };
}

/** In a .zsav file the packed data come in zlib blocks, which a trailer lists. */
async function inflated(cursor: Cursor): Promise<Cursor> {
  const [start, trailer] = cursor.list(3, 8, () => cursor.unsigned(8));
  const blocks = cursor.over(cursor.bytes(trailer - start - 24));
  cursor.skip(20);
  const sizes = cursor.list(cursor.signed(4), 24, () => {
    cursor.skip(16);
    return { full: cursor.unsigned(4), packed: blocks.bytes(cursor.unsigned(4)) };
  });
  cursor.require(sizes.every(({ full, packed }) => full <= packed.length * MOST_DEFLATION));
  const total = sizes.reduce((sum, { full }) => sum + full, 0);
  checkSize('unpackedBytes', total);
  const bytes = new Uint8Array(total);
  let at = 0;
  for (const { full, packed } of sizes) {
    const block = await inflate(packed, full, 'deflate');
    if (!block) throw damaged(KIND);
    bytes.set(block, at);
    at += full;
  }
  return cursor.over(bytes);
}

const isDeclaredMissing = ({ missing, missingRange }: Field, code: Code): boolean =>
  missing.includes(code) ||
  (missingRange !== undefined && typeof code === 'number' && missingRange[0] <= code && code <= missingRange[1]);

function variableOf(field: Field): Variable {
  const { name, label, format } = field;
  const labels = new Map([...field.labels].filter(([code]) => !isDeclaredMissing(field, code)));
  const variable: Variable = { name, label, labels, values: [], declaredMissing: 0 };
  if (dateFormats.includes(format)) variable.show = (seconds) => dateText(Math.round(seconds * 1000) + GREGORIAN_START);
  if (timeFormats.includes(format)) variable.show = (seconds) => timeText(seconds * 1000);
  return variable;
}

function readValue(slots: Slots, parts: Field[]): Code | null {
  if (parts[0].width === 0) {
    const value = slots.number();
    return value > -Number.MAX_VALUE ? value : null;
  }
  let text = '';
  for (const { width } of parts) {
    let part = '';
    while (part.length < width) part += slots.text();
    text += part.slice(0, width);
  }
  let end = text.length;
  while (end > 0 && text.charCodeAt(end - 1) <= 32) end--;
  return text.slice(0, end) || null;
}

export async function readSav(bytes: Uint8Array): Promise<DataFile> {
  const cursor = new Cursor(bytes, KIND);
  cursor.skip(64);
  cursor.littleEndian = cursor.bytes(4)[0] !== 0;
  const [, compression, weightSlot, cases] = cursor.list(4, 4, () => cursor.signed(4));
  const bias = cursor.double();
  cursor.skip(84);
  const dictionary = readDictionary(cursor);
  const fields = dictionary.slots.filter((field) => field !== undefined);
  const slotsNeeded = fields.reduce((sum, { width }) => sum + Math.max(1, Math.ceil(width / 8)), 0);
  cursor.require(fields.length > 0 && slotsNeeded === dictionary.slots.length && [0, 1, 2].includes(compression));

  const columns: { parts: Field[]; variable: Variable }[] = [];
  for (let n = 0; n < fields.length; n += 1 + fields[n].continuations)
    columns.push({ parts: fields.slice(n, n + 1 + fields[n].continuations), variable: variableOf(fields[n]) });
  const slots =
    compression === 0 ? plainSlots(cursor) : packedSlots(compression === 2 ? await inflated(cursor) : cursor, bias);
  // The number of cases is −1 where the writer did not know it.
  for (let row = 0; cases < 0 ? !slots.atEnd() : row < cases; row++) {
    checkShape(row + 1, columns.length);
    for (const { parts, variable } of columns) {
      const value = readValue(slots, parts);
      const declared = value !== null && isDeclaredMissing(parts[0], value);
      if (declared) variable.declaredMissing++;
      variable.values.push(declared ? null : value);
    }
  }
  return {
    file: 'sav',
    variables: columns.map(({ variable }) => variable),
    encoding: dictionary.encoding,
    weight: columns.find(({ parts }) => parts[0] === dictionary.slots[weightSlot - 1])?.variable,
  };
}
