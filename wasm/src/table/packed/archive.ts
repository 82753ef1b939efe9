import { checkSize } from '../limits.ts';
import { damaged, foreign } from '../refusals.ts';
import { Cursor } from '../storage/cursor.ts';
import { startsWith } from '../text/decode.ts';
import { checksumOf, inflate, MOST_DEFLATION } from './inflate.ts';

// The zip format, as PKWARE's APPNOTE has it. fflate can list a zip file too, but does not give the checksums.

const KIND = 'workbook or zip file';
const [STORED, DEFLATED] = [0, 8];
/** Stands for a size or a place that is given elsewhere in 64 bits. */
const WIDE = 0xffffffff;
const END_BYTES = 22;

export interface Entry {
  /** As the file writes it. */
  name: string;
  /** Unpacked. */
  size: number;
  packed: Uint8Array;
  method: number;
  checksum: number;
  locked: boolean;
}

export const isZip = (bytes: Uint8Array): boolean => startsWith(bytes, 'PK\x03\x04') || startsWith(bytes, 'PK\x05\x06');

/** Paths that differ only in case, in their slashes or in their percent escapes name the same part. */
function keyOf(path: string): string {
  const steps: string[] = [];
  const plain = path.replace(/%([2-7][\da-f])/gi, (_, code) => String.fromCharCode(Number.parseInt(code, 16)));
  for (const step of plain.toLowerCase().split(/[/\\]/)) {
    if (step === '..') steps.pop();
    else if (step !== '' && step !== '.') steps.push(step);
  }
  return steps.join('/');
}

function cursorAt(bytes: Uint8Array, place: number): Cursor {
  const cursor = new Cursor(bytes, KIND);
  cursor.skip(place);
  return cursor;
}

/** The list of entries, which a record at the file's end points to. */
function directoryOf(bytes: Uint8Array): Cursor {
  let end = bytes.length - END_BYTES;
  while (end >= 0 && !(bytes[end] === 0x50 && cursorAt(bytes, end).accept('PK\x05\x06'))) end--;
  let record = cursorAt(bytes, end);
  const locator = cursorAt(bytes, Math.max(0, end - 20));
  const isWide = locator.accept('PK\x06\x07');
  if (isWide) {
    locator.skip(4);
    record = cursorAt(bytes, locator.unsigned(8));
    record.expect('PK\x06\x06');
  }
  record.skip(isWide ? 36 : 12);
  const [size, start] = record.list(2, 4, () => record.unsigned(isWide ? 8 : 4));
  const directory = cursorAt(bytes, start);
  return directory.over(directory.bytes(size));
}

function widened(numbers: number[], extras: Cursor): number[] {
  if (!numbers.includes(WIDE)) return numbers;
  while (extras.unsigned(2) !== 1) extras.skip(extras.unsigned(2));
  extras.skip(2);
  return numbers.map((number) => (number === WIDE ? extras.unsigned(8) : number));
}

const names = new TextDecoder();

function readEntry(directory: Cursor, bytes: Uint8Array): Entry {
  directory.expect('PK\x01\x02');
  const [, flags, method, , checksum, narrowPacked, narrowSize, nameLength, extraLength, commentLength, , narrowPlace] =
    [4, 2, 2, 4, 4, 4, 4, 2, 2, 2, 8, 4].map((length) => directory.unsigned(length));
  const name = names.decode(directory.bytes(nameLength));
  const extras = directory.over(directory.bytes(extraLength));
  directory.skip(commentLength);
  const [size, packedSize, place] = widened([narrowSize, narrowPacked, narrowPlace], extras);

  const local = cursorAt(bytes, place);
  local.expect('PK\x03\x04');
  local.skip(22);
  const [ownLength, ownExtra] = [local.unsigned(2), local.unsigned(2)];
  // No checksum covers a name, and a part that went missing could change how the others are read.
  const ascii = (path: string): string => keyOf(path).replace(/[^ -~]/g, '');
  local.require(ascii(names.decode(local.bytes(ownLength))) === ascii(name));
  local.skip(ownExtra);
  return { name, size, packed: local.bytes(packedSize), method, checksum, locked: (flags & 1) === 1 };
}

/** A zip file whose parts are unpacked one at a time. */
export class Archive {
  /** Its files, by their paths in lower case and with forward slashes. */
  readonly entries = new Map<string, Entry>();

  constructor(bytes: Uint8Array) {
    for (const directory = directoryOf(bytes); directory.left > 0; ) {
      const entry = readEntry(directory, bytes);
      if (!/[/\\]$/.test(entry.name)) this.entries.set(keyOf(entry.name), entry);
    }
    const unpacked = [...this.entries.values()].reduce((sum, { size }) => sum + size, 0);
    checkSize('unpackedBytes', unpacked);
  }

  /** 0 if there is no such part. */
  sizeOf(path: string): number {
    return this.entries.get(keyOf(path))?.size ?? 0;
  }

  async bytes(path: string): Promise<Uint8Array> {
    const entry = this.entries.get(keyOf(path));
    if (!entry) throw damaged(KIND);
    const { size, packed, method, checksum, locked } = entry;
    if (locked) throw foreign('lockedArchive');
    if (method !== STORED && method !== DEFLATED) throw foreign('zipMethod');
    if (size > packed.length * MOST_DEFLATION) throw damaged(KIND);
    const bytes =
      method === STORED || size === 0 ? packed.subarray(0, size) : await inflate(packed, size, 'deflate-raw');
    if (!bytes || checksumOf(bytes) !== checksum) throw damaged(KIND);
    return bytes;
  }
}
