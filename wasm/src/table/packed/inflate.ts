import crc from 'crc-32';
import { Inflate } from 'fflate';

/** Deflate cannot do better than about 1,032 to 1. */
export const MOST_DEFLATION = 1040;
/** So small a piece cannot overshoot a limit by much. */
const PIECE_BYTES = 1 << 15;

/** Node's own zlib is three times as fast. Browsers have theirs only as a stream, which is asynchronous. */
const nodeZlib = () => globalThis.process?.getBuiltinModule?.('node:zlib');

export const checksumOf = (bytes: Uint8Array, before = 0): number =>
  bytes.length === 0 ? before : (nodeZlib()?.crc32?.(bytes, before) ?? crc.buf(bytes, before) >>> 0);

/** False if the stream finds a fault in the bytes. */
export function feed(stream: { push(piece: Uint8Array, isLast: boolean): void }, packed: Uint8Array): boolean {
  try {
    for (let at = 0; at < packed.length; at += PIECE_BYTES)
      stream.push(packed.subarray(at, at + PIECE_BYTES), at + PIECE_BYTES >= packed.length);
    return true;
  } catch (error) {
    // The library numbers the faults that it finds in the data.
    if (typeof (error as { code?: unknown }).code === 'number') return false;
    throw error;
  }
}

function inflateAnywhere(packed: Uint8Array, size: number): Uint8Array | undefined {
  const bytes = new Uint8Array(size);
  let end = 0;
  const stream = new Inflate((piece) => {
    if (end + piece.length <= size) bytes.set(piece, end);
    end += piece.length;
  });
  const push = (piece: Uint8Array, isLast: boolean): void => void (end <= size && stream.push(piece, isLast));
  return feed({ push }, packed) && end === size ? bytes : undefined;
}

/** The bytes of a deflate stream, unless it is damaged or does not have this size. */
export function inflate(packed: Uint8Array, size: number): Uint8Array | undefined {
  const zlib = nodeZlib();
  if (!zlib) return inflateAnywhere(packed, size);
  try {
    const bytes = zlib.inflateRawSync(packed, { chunkSize: size + 64, maxOutputLength: size + 1 });
    return bytes.length === size ? new Uint8Array(bytes.buffer, bytes.byteOffset, size) : undefined;
  } catch (error) {
    if (/^Z_|TOO_LARGE$/.test(String((error as { code?: unknown }).code))) return undefined;
    throw error;
  }
}

/** The same for a zlib stream, which has two bytes before and the Adler-32 checksum after (RFC 1950). */
export function unzlib(packed: Uint8Array, size: number): Uint8Array | undefined {
  const bytes = inflate(packed.subarray(2, -4), size);
  let [sum, sumOfSums] = [1, 0];
  for (let at = 0; bytes && at < size; at++) {
    sum = (sum + bytes[at]) % 65_521;
    sumOfSums = (sumOfSums + sum) % 65_521;
  }
  const checksum = packed.subarray(-4).reduce((number, byte) => 256 * number + byte, 0);
  return checksum === sumOfSums * 2 ** 16 + sum ? bytes : undefined;
}
