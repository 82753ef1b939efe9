import type { Manual } from './types.ts';

let pages: Manual | undefined;

/** The build writes it into the page, where it stays unread text until Help is opened; see vite.config.ts. */
export function manual(): Manual {
  pages ??= JSON.parse(document.getElementById('manual')?.textContent ?? '[]') as Manual;
  return pages;
}
