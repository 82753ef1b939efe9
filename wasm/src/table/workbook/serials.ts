import type { Cell } from '../types.ts';
import { DAY, dateText, timeText } from '../values/dates.ts';
import type { Sheet } from './sheet.ts';

/** Excel keeps dates and times as numbers of days, which only a cell's format tells from other numbers. */
export type Shows = 'number' | 'date' | 'time' | 'duration';

const within = (id: number, ...ranges: [number, number][]): boolean =>
  ranges.some(([first, last]) => first <= id && id <= last);

export function builtInShows(id: number): Shows {
  if (id === 46 || id === 79) return 'duration';
  if (within(id, [18, 21], [32, 33], [45, 47], [75, 76], [78, 80])) return 'time';
  return within(id, [14, 22], [27, 36], [50, 58], [71, 81]) ? 'date' : 'number';
}

const datePart = /^(s{1,2}|h{1,2}|m{1,5}|d{1,4}|y|yy|yyyy|e|ee|eeee|a{3,5}|[ap]m?)$/;

/** For a code such as `dd.mm.yyyy` or `[h]:mm`. */
export function codeShows(code: string): Shows {
  for (const section of code.slice(0, 255).toLowerCase().replace(/\\./g, ' ').split(';')) {
    const plain = section.replace(/"[^"]*"/g, ' ').replace(/([smhd]\]?)[.,]0{1,3}/g, '$1');
    const parts = plain.replace(/\[(?![smhd]{1,2}\])[^\]]*\]|[[\]]/g, '').match(/[a-z0#?%]+/g);
    if (!parts?.every((part) => datePart.test(part))) continue;
    if (/\[[smh]{1,2}\]/.test(plain)) return 'duration';
    return parts.some((part) => /^[hs]/.test(part)) && !parts.some((part) => /^[dye]/.test(part)) ? 'time' : 'date';
  }
  return 'number';
}

export interface Calendar {
  from1904: boolean;
  /** Times come out as dates in 1899, and are cut to the millisecond and not rounded. */
  literal?: boolean;
}

export function shownAs(shows: Shows, serial: number, { from1904, literal }: Calendar, sheet: Sheet): Cell {
  if (shows === 'number') return serial;
  // A format may show only the time of a full date.
  const isTime = shows === 'duration' || (shows === 'time' ? serial < 366 : serial > 0 && serial < 1 && !from1904);
  if (isTime && !literal) return timeText(serial * DAY);
  const milliseconds = ((from1904 ? serial + 1462 : serial) - 25_569) * DAY;
  if (isTime || Math.floor(milliseconds) < Math.round(milliseconds)) sheet.times++;
  return dateText(literal ? Math.floor(milliseconds) : Math.round(milliseconds));
}
