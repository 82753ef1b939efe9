import { Cursor } from '../storage/cursor.ts';
import { joined } from '../storage/joined.ts';

/** Sector numbers from here up mark the end of a chain, or a sector that is in none. */
const NO_SECTOR = 0xfffffffa;

const wordsIn = (cursor: Cursor): number[] => cursor.list(cursor.left >> 2, 4, () => cursor.unsigned(4));

function readEntry(entry: Cursor) {
  const name = new TextDecoder('utf-16le').decode(entry.bytes(64)).split('\0')[0].toLowerCase();
  entry.skip(4);
  const [left, right, child] = wordsIn(entry.over(entry.bytes(48)));
  const [start, size] = wordsIn(entry.over(entry.bytes(12)));
  return { name, left, right, child, start, size };
}

/** The top streams of a compound file, the container of old Office files, by their names in lower case. */
export function streamsOf(bytes: Uint8Array, kind: string): Map<string, () => Cursor> {
  const file = new Cursor(bytes, kind);
  file.skip(30);
  const sectorSize = 2 ** file.unsigned(2);
  file.require(sectorSize === 512 || sectorSize === 4096);
  file.skip(12);
  const [tableLength, directory, , smallBelow, smallTable, , moreTable, , ...tableSectors] = wordsIn(
    file.over(file.bytes(468)),
  );
  const sectors = bytes.subarray(sectorSize);
  const sectorIn = (store: Uint8Array, size: number, n: number): Uint8Array => {
    file.require(n * size < store.length);
    return store.subarray(n * size, (n + 1) * size);
  };
  const wordsAt = (n: number): number[] => wordsIn(file.over(sectorIn(sectors, sectorSize, n)));
  const chain = (store: Uint8Array, size: number, next: number[], start: number): Uint8Array => {
    const parts: Uint8Array[] = [];
    for (let n = start; n < NO_SECTOR; n = next[n]) {
      // A chain longer than the file runs in a circle.
      file.require(parts.length * size < store.length);
      parts.push(sectorIn(store, size, n));
    }
    return joined(Uint8Array, parts);
  };

  // The table gives the next sector for each. The list of its own sectors may go on beyond the header.
  const needed = Math.min(tableLength, Math.ceil((4 * sectors.length) / sectorSize ** 2));
  for (let n = moreTable; tableSectors.length < needed; n = tableSectors.pop() as number) {
    const words = wordsAt(n);
    file.require(words.length > 1);
    tableSectors.push(...words);
  }
  const table = tableSectors.slice(0, needed).flatMap(wordsAt);
  const large = (start: number): Uint8Array => chain(sectors, sectorSize, table, start);
  const listing = file.over(large(directory));
  const entries = listing.list(listing.left >> 7, 128, () => readEntry(listing));
  file.require(entries.length > 0);
  const small = (start: number): Uint8Array =>
    chain(large(entries[0].start), 64, wordsIn(file.over(large(smallTable))), start);

  const streams = new Map<string, () => Cursor>();
  const reached = new Set([entries[0].child]);
  for (const n of reached) {
    if (!entries[n]) continue;
    const { name, left, right, start, size } = entries[n];
    reached.add(left).add(right);
    streams.set(name, () => file.over(file.over((size < smallBelow ? small : large)(start)).bytes(size)));
  }
  return streams;
}
