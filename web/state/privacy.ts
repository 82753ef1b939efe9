import { signal } from '@preact/signals';
import * as v from 'valibot';
import { announcement } from '../ui/announcement.ts';
import { removeAll } from '../worker/vault.ts';
import { forgetHistory } from './history.ts';
import { blank, workspace } from './workspace.ts';

// A page cannot reach the session storage of another tab, least of all a closed one that the browser may reopen.
// So a note in local storage, which all tabs share, tells each of them what to drop. It holds no data.

const KEY = 'npi-calculator privacy';

const noteSchema = v.object({
  storesNothing: v.boolean(),
  /** What a tab stored before this time is void. */
  erased: v.number(),
  /** A tab that was open at this time drops its work, too. */
  forgotten: v.number(),
});
type Note = v.InferOutput<typeof noteSchema>;

function storedNote(): Note | undefined {
  try {
    return v.parse(noteSchema, JSON.parse(localStorage.getItem(KEY) ?? ''));
  } catch {
    return undefined;
  }
}

export const privacy = signal<Note>(storedNote() ?? { storesNothing: false, erased: 0, forgotten: 0 });

/** Tells whether the other tabs can know of it. */
function publish(change: Partial<Note>): boolean {
  privacy.value = { ...privacy.value, ...change };
  try {
    localStorage.setItem(KEY, JSON.stringify(privacy.value));
    return true;
  } catch {
    return false;
  }
}

/** Later than the last, even if the clock was put back. */
const now = (): number => Math.max(Date.now(), privacy.value.erased + 1);

async function erase(change: Partial<Note>): Promise<boolean> {
  const published = publish(change);
  return removeAll().then(
    () => published,
    () => false,
  );
}

const NOT_ALL =
  'The browser did not let the page reach all of its storage, so this may hold for this tab only, until it is reloaded. Clear the site’s data in the browser’s settings.';

export async function setStoresNothing(storesNothing: boolean): Promise<void> {
  const done = storesNothing ? await erase({ storesNothing, erased: now() }) : publish({ storesNothing });
  if (privacy.value.storesNothing !== storesNothing) return;
  const text = storesNothing
    ? 'From now on the page stores no data in this browser, and what it had stored is deleted. A reload loses your work, so use Save to keep it.'
    : 'Your work is stored in this browser again, so that it survives a reload.';
  announcement.value = done ? { text } : { text: NOT_ALL, failed: true };
}

function dropWork(): void {
  forgetHistory();
  workspace.value = blank;
}

/** Only a new page is rid of the workers' copies, and of the text box's own undo. */
function startAfresh(forgotten: boolean): void {
  history.replaceState({ forgotten }, '');
  location.reload();
}

export async function forgetEverything(): Promise<void> {
  dropWork();
  const time = now();
  startAfresh(await erase({ erased: time, forgotten: time }));
}

/** Says why a page starts empty, and does what other tabs ask from now on. */
export function followPrivacy(): void {
  const forgotten: boolean | undefined = history.state?.forgotten;
  const [{ type } = { type: 'navigate' }] = performance.getEntriesByType('navigation') as PerformanceNavigationTiming[];
  if (forgotten !== undefined)
    announcement.value = forgotten
      ? { text: 'The page has forgotten your work. Downloads, the clipboard and the browser’s history are unchanged.' }
      : { text: `This tab has forgotten your work. ${NOT_ALL}`, failed: true };
  else if (privacy.value.storesNothing && type !== 'navigate')
    announcement.value = {
      text: '“Store nothing” is on, so no work was kept. Paste your data or open your file again.',
    };

  function catchUp(): void {
    const [note, known] = [storedNote(), privacy.value];
    if (!note || note.erased < known.erased || JSON.stringify(note) === JSON.stringify(known)) return;
    const forgets = note.forgotten > known.forgotten;
    if (forgets) dropWork();
    privacy.value = note;
    if (forgets) startAfresh(true);
  }
  // A tab that was asleep has missed the storage event.
  for (const event of ['storage', 'pageshow', 'visibilitychange']) addEventListener(event, catchUp);
}
