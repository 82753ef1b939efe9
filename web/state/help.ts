import { signal } from '@preact/signals';

export const HELP_PREFIX = '#/help/';

/** A page of the manual, and a heading in it. Without a page it is the list of all pages. */
export interface HelpPlace {
  page: string;
  anchor: string;
  /** How far the reader had scrolled on leaving it. */
  scrolled?: number;
  /** Help went there by itself, so the focus stays with the work. */
  unasked?: boolean;
}

/** The places that were visited, with the one on show last. It is empty while Help is closed. */
export const helpTrail = signal<HelpPlace[]>([]);

export const helpAddress = (page = '', anchor = ''): string => `${HELP_PREFIX}${page}/${anchor}`;

export function showHelp(address: string): void {
  const [page, anchor = ''] = address.slice(HELP_PREFIX.length).split('/');
  helpTrail.value = [...helpTrail.value, { page, anchor }];
}
