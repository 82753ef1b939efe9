import { clear, createStore, delMany, get, keys, set, type UseStore, update } from 'idb-keyval';
import { release } from '../../wasm/src/table/storage/release.ts';

// Session storage is too small for a file, and IndexedDB outlives the tab. So a file is stored encrypted,
// with a key that is kept in the tab's session storage alone.

export interface Receipt {
  id: string;
  secret: number[];
}

/** Stored under a file's id, and its pieces under `id n`. The first release stored the encrypted blobs there. */
type Entry = { pieces: number; tabs: number } | Blob | Blob[];

const KEPT_MS = 7 * 24 * 3600 * 1000;

/** A large file goes piece by piece, so that it is never in memory whole and never holds up the page. */
const PIECE_BYTES = 1_000_000;

let opened: UseStore | undefined;

function shelf(): UseStore {
  opened ??= createStore('npi-calculator', 'files');
  return opened;
}

async function cipher(action: 'encrypt' | 'decrypt', { secret }: Receipt, n: number, piece: ArrayBuffer) {
  const key = await crypto.subtle.importKey('raw', Uint8Array.from(secret.slice(0, 32)), 'AES-GCM', false, [action]);
  // No two pieces share a nonce.
  const iv = Uint8Array.from(secret.slice(32), (byte, i) => (i < 4 ? byte ^ (n >> (8 * i)) : byte));
  const result = await crypto.subtle[action]({ name: 'AES-GCM', iv }, key, piece);
  release(new Uint8Array(piece));
  return result;
}

async function remove(unwanted: (key: string) => boolean): Promise<void> {
  await delMany((await keys<string>(shelf())).filter(unwanted), shelf());
}

export const removeExpired = (): Promise<void> => remove((key) => Date.now() - Number.parseInt(key, 10) > KEPT_MS);
export const removeAll = async (): Promise<void> => clear(shelf());

/** Leaves nothing behind if it fails or is aborted. */
export async function store(blob: Blob, signal: AbortSignal): Promise<Receipt> {
  const receipt = {
    id: `${Date.now()} ${crypto.randomUUID()}`,
    secret: [...crypto.getRandomValues(new Uint8Array(44))],
  };
  const pieces = Math.ceil(blob.size / PIECE_BYTES);
  try {
    for (let n = 0; n < pieces; n++) {
      const piece = await blob.slice(n * PIECE_BYTES, (n + 1) * PIECE_BYTES).arrayBuffer();
      // Not as a Blob, which WebKit refuses in a private window.
      const sealed = await cipher('encrypt', receipt, n, piece);
      signal.throwIfAborted();
      await set(`${receipt.id} ${n}`, sealed, shelf());
      release(new Uint8Array(sealed));
    }
    await set(receipt.id, { pieces, tabs: 1 }, shelf());
    signal.throwIfAborted();
    return receipt;
  } catch (error) {
    await remove((key) => key.startsWith(receipt.id));
    throw error;
  }
}

/** Rejects unless every piece is there and unaltered. */
export async function retrieve(receipt: Receipt): Promise<Blob> {
  const entry = (await get(receipt.id, shelf())) as Entry;
  const readers =
    'pieces' in entry
      ? Array.from({ length: entry.pieces }, (_, n) => () => get(`${receipt.id} ${n}`, shelf()))
      : [entry].flat().map((piece) => () => piece.arrayBuffer());
  const pieces: Blob[] = [];
  for (const [n, read] of readers.entries()) {
    const bytes = new Uint8Array(await cipher('decrypt', receipt, n, await read()));
    pieces.push(new Blob([bytes]));
    release(bytes);
  }
  return new Blob(pieces);
}

/** Counts a tab that takes up the file or lets it go. The file goes with the last. */
export async function countTab({ id }: Receipt, change: 1 | -1): Promise<void> {
  let tabs = change as number;
  const counted = (entry?: Entry): Entry | undefined => {
    if (!entry || !('tabs' in entry)) return entry;
    tabs += entry.tabs;
    return { ...entry, tabs };
  };
  await update<Entry | undefined>(id, counted, shelf());
  if (tabs <= 0) await remove((key) => key.startsWith(id));
}
