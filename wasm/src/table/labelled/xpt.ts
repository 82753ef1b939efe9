import { checkShape } from '../limits.ts';
import { Cursor } from '../storage/cursor.ts';
import { startsWith } from '../text/decode.ts';
import { showOfSas } from './sasFormats.ts';
import type { DataFile, Variable } from './variables.ts';

// SAS transport files of versions 5 and 8, after SAS's technical paper TS-140. They are made of 80-byte records.

const RECORD = 80;
const HEADER = 'HEADER RECORD*******';
const BLANK = 0x20;

export const isXpt = (bytes: Uint8Array): boolean => startsWith(bytes, `${HEADER}LIB`);

interface Field {
  name: string;
  label: string;
  format: string;
  isText: boolean;
  length: number;
}

/** One data set of the library that the file holds. */
export interface Member {
  name: string;
  hasRows: boolean;
  read(): DataFile;
}

const trimmed = (cursor: Cursor, length: number): string => {
  const text = cursor.text(length);
  let end = text.length;
  while (text.charCodeAt(end - 1) === BLANK) end--;
  return text.slice(0, end);
};

/** If a header record of one of these names comes next, passes it and gives the figures at its end. */
function header(cursor: Cursor, ...names: string[]): string | undefined {
  const isNext = names.some((name) => cursor.accept(`${HEADER}${name.padEnd(8)}HEADER RECORD!!!!!!!`));
  return isNext ? cursor.text(32) : undefined;
}

function requiredHeader(cursor: Cursor, ...names: string[]): string {
  const figures = header(cursor, ...names);
  cursor.require(figures !== undefined);
  return figures as string;
}

const endRecord = (cursor: Cursor): number => cursor.skip(cursor.left % RECORD);

function readField(cursor: Cursor, hasLongName: boolean): Field {
  const [type, , length] = cursor.list(4, 2, () => cursor.unsigned(2));
  const [name, label, format] = [8, 40, 8].map((size) => trimmed(cursor, size));
  cursor.skip(24);
  cursor.require(type === 2 ? length > 0 : type === 1 && length >= 2 && length <= 8);
  return { name: (hasLongName && trimmed(cursor, 32)) || name, label, format, isText: type === 2, length };
}

/** Version 8 lists the labels of over 40 bytes apart, and with them any formats of over 8. */
function readLongLabels(cursor: Cursor, fields: Field[]): void {
  const plain = header(cursor, 'LABELV8');
  const figures = plain ?? header(cursor, 'LABELV9');
  if (figures === undefined) return;
  // Some programs give the count five digits, and fill the record with zeros.
  const count = Number(/^\d{30}/.test(figures) ? figures.slice(0, 5) : figures);
  cursor.list(count, 6, () => {
    const [number, ...lengths] = cursor.list(plain === undefined ? 5 : 3, 2, () => cursor.unsigned(2));
    const [, label, format] = lengths.map((length) => trimmed(cursor, length));
    const field = fields[number - 1];
    cursor.require(field !== undefined);
    field.label = label || field.label;
    field.format = format || field.format;
  });
  endRecord(cursor);
}

/** An IBM number is a sign, a power of 16 and a fraction, whose last bytes may be left off. */
function numberIn(bytes: Uint8Array, at: number, length: number, variable: Variable): number | null {
  let [high, low] = [0, 0];
  for (let n = 1; n < 4; n++) high = 256 * high + (n < length ? bytes[at + n] : 0);
  for (let n = 4; n < 8; n++) low = 256 * low + (n < length ? bytes[at + n] : 0);
  const first = bytes[at];
  if (high + low > 0) return (first & 0x80 ? -1 : 1) * (high * 2 ** 32 + low) * 2 ** (4 * ((first & 0x7f) - 64) - 56);
  // Before a fraction of 0, the first byte names a missing value: `.`, or the special `.A` to `.Z` and `._`.
  const mark = String.fromCharCode(first);
  if (mark === '.') return null;
  if (!/[A-Z_]/.test(mark)) return 0;
  variable.declaredMissing++;
  return null;
}

/** Version 5 does not count its rows, and pads the last record with blanks that could pass for more. */
function countRows(data: Cursor, rowSize: number, declared: number): number {
  const bytes = data.bytes(data.left);
  const filled = bytes.findLastIndex((byte) => byte !== BLANK && byte !== 0) + 1;
  const unpadded = Math.max(bytes.findLastIndex((byte) => byte !== BLANK) + 1, bytes.length - RECORD + 1);
  const count = declared || Math.ceil(unpadded / rowSize);
  data.require(count * rowSize <= bytes.length && count * rowSize >= filled);
  return count;
}

function readRows(file: Cursor, bytes: Uint8Array, fields: Field[], declared: number): DataFile {
  const rowSize = fields.reduce((sum, { length }) => sum + length, 0);
  const count = countRows(file.over(bytes), rowSize, declared);
  checkShape(count, fields.length);
  const variables = fields.map(
    ({ name, label, format }): Variable => ({
      name,
      label,
      values: [],
      labels: new Map(),
      declaredMissing: 0,
      show: showOfSas(format),
    }),
  );
  const data = file.over(bytes);
  for (let row = 0; row < count; row++)
    fields.forEach(({ isText, length }, k) => {
      const variable = variables[k];
      variable.values.push(
        isText ? trimmed(data, length) || null : numberIn(bytes, data.skip(length), length, variable),
      );
    });
  return { file: 'xpt', variables };
}

function readMember(cursor: Cursor, file: Uint8Array, isVersion8: boolean): Member {
  // The size of a field's description is 140 bytes, or 136 from VMS.
  const fieldSize = Number(requiredHeader(cursor, 'MEMBER', 'MEMBV8').slice(26, 30));
  requiredHeader(cursor, 'DSCRPTR', 'DSCPTV8');
  const about = cursor.over(cursor.bytes(2 * RECORD));
  about.skip(8);
  const name = trimmed(about, isVersion8 ? 32 : 8);
  const width = Number(requiredHeader(cursor, 'NAMESTR', 'NAMSTV8').slice(0, 10));
  cursor.require((fieldSize === 140 || fieldSize === 136) && Number.isInteger(width));
  checkShape(0, width);
  const fields = cursor.list(width, fieldSize, () => readField(cursor.over(cursor.bytes(fieldSize)), isVersion8));
  endRecord(cursor);
  readLongLabels(cursor, fields);
  const declared = Number(/^ *([1-9]\d{0,14}) *$/.exec(requiredHeader(cursor, 'OBS', 'OBSV8'))?.[1] ?? 0);
  const start = cursor.skip(0);
  while (cursor.left > 0 && !cursor.sees(`${HEADER}MEMB`)) cursor.skip(RECORD);
  const data = file.subarray(start, cursor.skip(0));
  return { name, hasRows: width > 0 && data.length > 0, read: () => readRows(cursor, data, fields, declared) };
}

export function membersOf(bytes: Uint8Array): Member[] {
  const cursor = new Cursor(bytes, 'SAS transport file (.xpt)');
  cursor.littleEndian = false;
  cursor.require(bytes.length % RECORD === 0);
  const isVersion8 = header(cursor, 'LIBV8') !== undefined;
  if (!isVersion8) requiredHeader(cursor, 'LIBRARY');
  cursor.skip(2 * RECORD);
  const members: Member[] = [];
  while (cursor.left > 0) members.push(readMember(cursor, bytes, isVersion8));
  return members;
}
