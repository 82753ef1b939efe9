import { signal } from '@preact/signals';
import type { Workspace } from './saved/schema.ts';

const MOST_UNDOS = 200;
/** Keystrokes in one field, or the moves of one drag, that come closer together than this are undone as one. */
const PAUSE_MS = 700;

export const past = signal<Workspace[]>([]);
export const future = signal<Workspace[]>([]);

let last = { typedIn: '', at: 0 };

/** The paths to the texts that differ. Any other difference is a null among them. */
function differences(a: unknown, b: unknown, path: string): (string | null)[] {
  if (a === b) return [];
  if (typeof b === 'string' && typeof (a ?? '') === 'string') return [path];
  if (typeof a !== 'object' || typeof b !== 'object' || !a || !b || a instanceof Blob) return [null];
  const keys = new Set([...Object.keys(a), ...Object.keys(b)]);
  return [...keys].flatMap((key) => differences(a[key as never], b[key as never], `${path}.${key}`));
}

const undoneParts = [
  'source',
  'reading',
  'steps',
  'choices',
  'roles',
  'settings',
  'captions',
  'digits',
  'confidence',
  'report',
  'notation',
] as const;

/** Notes a change for Undo. One that is `whole`, such as a paste, never joins its neighbours. */
export function remember(before: Workspace, after: Workspace, whole = false): void {
  const changed = undoneParts.flatMap((part) => differences(before[part], after[part], part));
  if (changed.length === 0) return;
  const isTyped = !whole && changed.every((path) => path !== null && !/^(roles|steps|reading)/.test(path));
  const now = { typedIn: isTyped ? changed.join() : '', at: performance.now() };
  if (!isTyped || now.typedIn !== last.typedIn || now.at - last.at > PAUSE_MS)
    past.value = [...past.value, before].slice(-MOST_UNDOS);
  future.value = [];
  last = now;
}

/** The work one change away in `from`, if there is any. The `current` one can be had back from `to`. */
export function travel(from: typeof past, to: typeof past, current: Workspace): Workspace {
  const next = from.value.at(-1);
  if (!next) return current;
  from.value = from.value.slice(0, -1);
  to.value = [...to.value, current];
  last = { typedIn: '', at: 0 };
  return next;
}

export function forgetHistory(): void {
  past.value = [];
  future.value = [];
}
