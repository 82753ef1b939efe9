import { effect } from '@preact/signals';
import * as v from 'valibot';
import { announcement } from '../ui/announcement.ts';
import { countTab, type Receipt, removeExpired, retrieve, store } from '../worker/vault.ts';
import { busy, LARGE_BYTES } from './pipeline.ts';
import { privacy } from './privacy.ts';
import { FORMAT_VERSION, setupFrom, sourceOf } from './saved/format.ts';
import { carriedSchema, type DataFile, reviewSchema, type Workspace } from './saved/schema.ts';
import { blank, workspace } from './workspace.ts';

// What is stored is at every moment the work on show, or a note that it is missing. It is never earlier work.

const KEY = `npi-calculator ${location.pathname}`;
/** Set while the tab is away from the page. A duplicate gets the session storage of a tab that has not left. */
const LEFT = `${KEY} left`;

const sessionSchema = v.object({
  version: v.optional(v.number(), 1),
  erased: v.optional(v.number(), 0),
  opening: v.optional(v.boolean()),
  review: v.optional(reviewSchema),
  carried: v.optional(carriedSchema),
  lost: v.optional(v.array(v.string())),
  source: v.union([
    v.string(),
    v.object({
      name: v.string(),
      size: v.optional(v.number()),
      receipt: v.optional(v.object({ id: v.string(), secret: v.array(v.number()) })),
    }),
  ]),
});

/** The file that this tab has stored, or is storing. */
let kept: { file: DataFile; erased: number; control: AbortController; receipt?: Receipt } | undefined;
let warned = false;

const ignore = (): void => {};

/** Session storage throws where it is blocked or full. */
function attempt<Result>(use: (storage: Storage) => Result): Result | undefined {
  try {
    return use(sessionStorage);
  } catch {
    return undefined;
  }
}

function put(key: string, text: string): boolean {
  const done = attempt((storage) => {
    storage.setItem(key, text);
    return true;
  });
  return done ?? false;
}

async function restore(content: unknown, isDuplicate: boolean): Promise<void> {
  const { source, opening, review, carried, lost, version, erased } = v.parse(sessionSchema, content);
  if (erased < privacy.value.erased) return;
  const setup = { ...setupFrom(content, version), opening, review, carried, lost };
  if (typeof source === 'string') {
    workspace.value = { ...setup, ...sourceOf(source, setup.reading) };
    return;
  }
  const { name, size, receipt } = source;
  if (receipt && isDuplicate) await countTab(receipt, 1).catch(ignore);
  const blob = receipt && (await retrieve(receipt).catch(ignore));
  if (blob) kept = { file: { name, blob }, erased, control: new AbortController(), receipt };
  else
    announcement.value = {
      text: `“${name}” could not be kept over the reload. Open your file again; your settings for it are kept.`,
      failed: true,
    };
  workspace.value = kept ? { ...setup, source: kept.file } : { ...setup, source: '', awaited: { name, size } };
}

export async function restoreSession(): Promise<void> {
  const json = attempt((storage) => storage.getItem(KEY));
  if (!json || privacy.value.storesNothing) return;
  try {
    await restore(JSON.parse(json), !sessionStorage.getItem(LEFT));
  } catch {
    workspace.value = { ...blank, opening: false };
    announcement.value = { text: 'The work of this tab could not be restored. Open your file again.', failed: true };
  }
}

function warn(): void {
  if (!warned)
    announcement.value = {
      text: 'This browser has no room, or does not let the page keep your work over a reload. Use Save to keep it.',
    };
  warned = true;
}

function write({ source: data, awaited, ...work }: Workspace): void {
  const source =
    typeof data === 'string' ? (awaited ?? data) : { name: data.name, size: data.blob.size, receipt: kept?.receipt };
  if (put(KEY, JSON.stringify({ ...work, source, version: FORMAT_VERSION, erased: privacy.peek().erased }))) {
    if (typeof data === 'string' || kept?.receipt) warned = false;
    return;
  }
  attempt((storage) => storage.removeItem(KEY));
  if (work.opening) return;
  put(KEY, 'lost');
  warn();
}

async function storeFile(file: DataFile, erased: number): Promise<void> {
  const own: typeof kept = { file, erased, control: new AbortController() };
  kept = own;
  try {
    own.receipt = await store(file.blob, own.control.signal);
    if (kept === own) write(workspace.peek());
  } catch {
    if (kept === own) warn();
  }
}

function keep(): void {
  const { storesNothing, erased } = privacy.value;
  const { source } = workspace.value;
  if (kept && (kept.file !== source || kept.erased !== erased || storesNothing)) {
    kept.control.abort();
    if (kept.receipt) countTab(kept.receipt, -1).catch(ignore);
    kept = undefined;
  }
  if (storesNothing) {
    attempt((storage) => storage.removeItem(KEY));
    return;
  }
  write(workspace.value);
  // Storing a large file waits for the results, with which it would compete.
  if (typeof source !== 'string' && !kept && !(source.blob.size > LARGE_BYTES && busy.value))
    void storeFile(source, erased);
}

/** Keeps the work over a reload, for this tab alone. */
export function keepSession(): void {
  const arrive = (): void => attempt((storage) => storage.removeItem(LEFT));
  arrive();
  addEventListener('pageshow', arrive);
  addEventListener('pagehide', () => kept && put(LEFT, 'yes'));
  effect(keep);
  if (!privacy.value.storesNothing) removeExpired().catch(ignore);
}
