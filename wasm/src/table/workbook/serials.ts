import type { Cell } from '../types.ts';
import { DAY, dateText, timeText } from '../values/dates.ts';
import type { Sheet } from './sheet.ts';

/**
 * Excel keeps dates and times as numbers of days, which only a cell's format tells from other numbers.
 * A `serial` is one that a literal reading leaves as a number.
 */
export type Shows = 'number' | 'date' | 'time' | 'duration' | 'serial';

const within = (id: number, ...ranges: [number, number][]): boolean =>
  ranges.some(([first, last]) => first <= id && id <= last);

export function builtInShows(id: number): Shows {
  if (id === 46 || id === 79) return 'duration';
  if (within(id, [18, 21], [32, 33], [45, 47], [75, 76], [78, 80])) return 'time';
  return within(id, [14, 22], [27, 36], [50, 58], [71, 81]) ? 'date' : 'number';
}

/** Quoted and escaped text, padding, and what stands in brackets other than an elapsed time such as `[h]`. */
const literals = /"[^"]*"|[\\_*].|\[(?!(?:h+|m+|s+)\])[^\]]*\]/g;

/** The parts of a format code for positive numbers, negative ones and so on, with only what stands for the value. */
const sectionsOf = (code: string): string[] =>
  code
    .slice(0, 255)
    .toLowerCase()
    .replace(literals, ' ')
    .replace(/am\/pm|a\/p/g, ' h ')
    .replace(/([smhd]\]?)[.,]0+/g, '$1')
    .split(';');

/** For a code such as `dd.mm.yyyy`, `ddmmmyyyy` or `[h]:mm`. Eras are `g`, their years `e` or `bb`, and weekdays `aaa`. */
export function codeShows(code: string): Shows {
  for (const section of sectionsOf(code)) {
    // A digit's place or any other letter makes it a number. Programs leave the T and Z of ISO dates unquoted.
    if (/[^dmyhsegbtz]/.test(section.replace(/a{3,}|[^a-z0#?%]/g, ''))) continue;
    if (/\[[hms]+\]/.test(section)) return 'duration';
    if (/[dye]|bb|aaa/.test(section)) return 'date';
    if (/[hs]/.test(section)) return 'time';
    if (section.includes('m')) return 'date';
  }
  return 'number';
}

const onePart = /^(s{1,2}|h{1,2}|m{1,5}|d{1,4}|y|yy|yyyy|e|ee|eeee|a{3,5})$/;

/** A literal reading knows a date only by a built-in id, or by a code from id 100 on whose parts are separated. */
export function literallyShows(id: number, code: string): Shows {
  const shows = codeShows(code);
  if (shows === 'number') return shows;
  const isSeparated = sectionsOf(code).some((section) => section.match(/[a-z]+/g)?.every((part) => onePart.test(part)));
  return (id < 100 ? builtInShows(id) !== 'number' : isSeparated) ? shows : 'serial';
}

export interface Calendar {
  from1904: boolean;
  /** Times come out as dates in 1899, and are cut to the millisecond and not rounded. */
  literal?: boolean;
}

/** The serial number of 1 January 1970. */
export const EPOCH_SERIAL = 25_569;
/** Excel counts a 29 February 1900, which never was. */
export const FALSE_LEAP_DAY = 60;

export function shownAs(shows: Shows, serial: number, { from1904, literal }: Calendar, sheet: Sheet): Cell {
  if (shows === 'serial') sheet.serials++;
  if (shows === 'number' || shows === 'serial') return serial;
  // A format may show only the time of a full date.
  const isTime = shows === 'duration' || (shows === 'time' ? serial < 366 : serial > 0 && serial < 1 && !from1904);
  if (isTime && !literal) return timeText(serial * DAY);
  const milliseconds = ((from1904 ? serial + 1462 : serial) - EPOCH_SERIAL) * DAY;
  if (isTime || Math.floor(milliseconds) < Math.round(milliseconds)) sheet.times++;
  if (literal) return dateText(Math.floor(milliseconds));
  const isEarly = !from1904 && serial >= 1 && serial < FALSE_LEAP_DAY + 1;
  const text = dateText(Math.round(milliseconds) + (isEarly ? DAY : 0));
  return isEarly && serial >= FALSE_LEAP_DAY ? text.replace('03-01', '02-29') : text;
}

/** The number that XML stores as text. `NaN` is missing, and whatever else is no number stays text. */
export function storedNumber(text: string, shows: Shows, calendar: Calendar, sheet: Sheet): Cell {
  const number = Number(text);
  // `Number` takes blank text for 0.
  if (Number.isNaN(number) || (number === 0 && !text.includes('0'))) return text.trim() || null;
  return shownAs(shows, number, calendar, sheet);
}
