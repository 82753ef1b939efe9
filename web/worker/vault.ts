import { createStore, del, get, keys, set, type UseStore } from 'idb-keyval';
import { release } from '../../wasm/src/table/release.ts';

// Session storage is too small for a file, and IndexedDB outlives the tab. So a file is stored encrypted,
// and its key, which only the tab's session storage holds, is gone when the tab is.

interface Receipt {
  id: string;
  secret: number[];
}

const KEPT_MS = 7 * 24 * 3600 * 1000;

let opened: UseStore | undefined;

function shelf(): UseStore {
  opened ??= createStore('npi-calculator', 'files');
  return opened;
}

/** A large file goes piece by piece, so that it is never in memory whole. */
const PIECE_BYTES = 2_000_000;

async function cipher(action: 'encrypt' | 'decrypt', { secret }: Receipt, pieces: Blob[]): Promise<Blob[]> {
  const key = await crypto.subtle.importKey('raw', Uint8Array.from(secret.slice(0, 32)), 'AES-GCM', false, [action]);
  const results: Blob[] = [];
  for (const [n, piece] of pieces.entries()) {
    // No two pieces share a nonce.
    const iv = Uint8Array.from(secret.slice(32), (byte, i) => (i < 4 ? byte ^ (n >> (8 * i)) : byte));
    const before = new Uint8Array(await piece.arrayBuffer());
    const after = new Uint8Array(await crypto.subtle[action]({ name: 'AES-GCM', iv }, key, before));
    results.push(new Blob([after]));
    for (const bytes of [before, after]) release(bytes);
  }
  return results;
}

export async function store(blob: Blob): Promise<Receipt> {
  const receipt = {
    id: `${Date.now()} ${crypto.randomUUID()}`,
    secret: [...crypto.getRandomValues(new Uint8Array(44))],
  };
  for (const id of await keys<string>(shelf()))
    if (Date.now() - Number.parseInt(id, 10) > KEPT_MS) await del(id, shelf());
  const pieces = Array.from({ length: Math.ceil(blob.size / PIECE_BYTES) }, (_, n) =>
    blob.slice(n * PIECE_BYTES, (n + 1) * PIECE_BYTES),
  );
  await set(receipt.id, await cipher('encrypt', receipt, pieces), shelf());
  return receipt;
}

export async function retrieve(receipt: Receipt): Promise<Blob> {
  // A tab that was opened under an earlier release has one piece, and no list.
  const sealed = (await get(receipt.id, shelf())) as Blob | Blob[];
  return new Blob(await cipher('decrypt', receipt, [sealed].flat()));
}

export const discard = ({ id }: Receipt): Promise<void> => del(id, shelf());
