import { Gunzip } from 'fflate';
import { checkSize } from '../limits.ts';
import { damaged } from '../refusals.ts';
import { refuseByStart } from '../signatures.ts';
import { Cursor } from '../storage/cursor.ts';
import { joined } from '../storage/joined.ts';
import { startsWith } from '../text/decode.ts';
import { checksumOf, PIECE_BYTES } from './inflate.ts';

const KIND = 'compressed file (.gz)';
const TRAILER_BYTES = 8;

export const isGzip = (bytes: Uint8Array): boolean => startsWith(bytes, '\x1f\x8b');

/** A .gz file is one or more members end to end, each followed by its checksum and its size. Browsers read only one. */
export function gunzip(packed: Uint8Array): Uint8Array {
  const pieces: Uint8Array[] = [];
  let [total, size, checksum] = [0, 0, 0];
  const checkMember = (end: number): void => {
    const trailer = new Cursor(packed, KIND);
    trailer.skip(end - TRAILER_BYTES);
    trailer.require(trailer.unsigned(4) === checksum && trailer.unsigned(4) === size);
    [size, checksum] = [0, 0];
  };
  const stream = new Gunzip((piece) => {
    // R compresses its own files so, and one of those is refused by its name whatever its size.
    if (total === 0) refuseByStart(piece);
    total += piece.length;
    checkSize('unpackedBytes', total);
    size += piece.length;
    checksum = checksumOf(piece, checksum);
    pieces.push(piece);
  });
  stream.onmember = checkMember;
  try {
    for (let at = 0; at < packed.length; at += PIECE_BYTES)
      stream.push(packed.subarray(at, at + PIECE_BYTES), at + PIECE_BYTES >= packed.length);
  } catch (error) {
    // The library numbers the faults that it finds in the data.
    throw typeof (error as { code?: unknown }).code === 'number' ? damaged(KIND) : error;
  }
  checkMember(packed.length);
  return joined(Uint8Array, pieces);
}
