import { sum } from 'd3-array';
import { runsOf, type ShownTable } from './table.ts';

// Fits a table to a page: by wrapping, then by smaller type, and then by splitting its columns. Lengths are in ems.

export interface Page {
  /** The width of the text in each size of type, from the largest down. The last is only to avoid a split. */
  rooms: number[];
  leastGap: number;
  measure(text: string, bold: boolean): number;
}

/** As many of a table's columns as fit across the page. */
export interface Panel extends ShownTable {
  /** Where each of its columns stands in the whole table. */
  sources: number[];
  widths: number[];
  /** What each column has beside its width. */
  gap: number;
}

/** A column's width with all the wrapping that it can bear, with little, with none in its cells, and with none at all. */
type Need = Record<'least' | 'easy' | 'cells' | 'full', number>;

const EASY_GAP = 1.1;
const WIDEST_GAP = 1.8;
const LONGEST_UNBROKEN = 14;
const NARROWEST_TEXT = 8;
const WIDEST_EASY_TEXT = 22;
const SHORT_HEADING = 5.5;
const LINES_OF_A_HEADING = 3;

function needsOf({ columns, rows }: ShownTable, { measure, leastGap }: Page): Need[] {
  const widest = (text: string, parts: string | RegExp, bold: boolean): number =>
    text.split(parts).reduce((most, part) => Math.max(most, measure(part, bold)), 0);
  const forHeading = (text: string): number =>
    Math.min(Math.max(widest(text, ' ', true), measure(text, true) / LINES_OF_A_HEADING), LONGEST_UNBROKEN);
  const needs = columns.map(({ name, isText }, k) => {
    const ofCells = (parts: string | RegExp): number =>
      rows.reduce((most, { cells, marked }) => Math.max(most, widest(cells[k], parts, marked)), 0);
    const cell = ofCells('\n');
    const unwrapped = isText ? Math.max(ofCells(' '), NARROWEST_TEXT) : cell;
    const least = Math.max(Math.min(cell, unwrapped, LONGEST_UNBROKEN), forHeading(name), 1);
    const heading = measure(name, true);
    const easy = Math.max(least, Math.min(cell, WIDEST_EASY_TEXT), heading < SHORT_HEADING ? heading : 0);
    const cells = Math.max(easy, cell);
    return { least, easy, cells, full: Math.max(cells, Math.min(heading, LONGEST_UNBROKEN)) };
  });
  for (const { group = '', start, span } of runsOf(columns)) {
    const under = needs.slice(start, start + span);
    for (const kind of ['least', 'easy', 'cells', 'full'] as const) {
      const wanted = kind === 'full' ? measure(group, true) : forHeading(group);
      const short = wanted - sum(under, (need) => need[kind]) - (span - 1) * leastGap;
      for (const need of under) need[kind] += Math.max(0, short) / span;
    }
  }
  return needs;
}

/** The columns of each panel. Every panel starts with the first column, and groups stay together where they can. */
function split({ columns }: ShownTable, widthOf: (columns: number[]) => number, room: number): number[][] {
  const units = runsOf(columns).flatMap(({ group, start, span }) => {
    const all = [...columns.keys()].slice(start, start + span);
    const fits = start === 0 ? widthOf(all) <= 0.4 * room : widthOf([0, ...all]) <= room;
    return group && fits ? [all] : all.map((k) => [k]);
  });
  const [stub, ...others] = units;
  const pack = (limit: number): number[][] => {
    const panels = [[...stub]];
    for (const unit of others.flatMap((all) => (widthOf([...stub, ...all]) <= room ? [all] : all.map((k) => [k])))) {
      const last = panels[panels.length - 1];
      if (last.length === stub.length || widthOf([...last, ...unit]) <= limit) last.push(...unit);
      else panels.push([...stub, ...unit]);
    }
    return panels;
  };
  // The narrowest limit that needs no more panels evens them out.
  let limit = room;
  const fewest = pack(room).length;
  while (limit > room / 2 && pack(limit - 1).length === fewest) limit--;
  return pack(limit);
}

function share(needs: Need[], room: number, leastGap: number): Pick<Panel, 'widths' | 'gap'> {
  let widths = needs.map(({ least }) => least);
  const spare = (gap: number): number => Math.max(0, room - sum(widths) - gap * needs.length);
  for (const aim of ['easy', 'cells', 'full'] as const) {
    const wanted = needs.map((need, k) => Math.max(0, need[aim] - widths[k]));
    const part = Math.min(1, spare(aim === 'easy' ? leastGap : EASY_GAP) / (sum(wanted) || 1));
    // A heading that must wrap anyway has no use for more room.
    if (aim !== 'full' || part === 1) widths = widths.map((width, k) => width + part * wanted[k]);
  }
  return { widths, gap: Math.min(WIDEST_GAP, leastGap + spare(leastGap) / needs.length) };
}

/** `size` is a place in the page's `rooms`. */
export function layOut(table: ShownTable, page: Page): { size: number; panels: Panel[] } {
  const { rooms, leastGap } = page;
  const needs = needsOf(table, page);
  const all = [...needs.keys()];
  const widthOf = (columns: number[], kind: keyof Need = 'least'): number =>
    sum(columns, (k) => needs[k][kind] + (kind === 'least' ? leastGap : EASY_GAP));
  const smallest = rooms.length - 2;
  const fitting = rooms.findIndex((room, size) => widthOf(all, size < smallest ? 'easy' : 'least') <= room);
  const size = fitting < 0 ? smallest : fitting;
  const panels = (fitting < 0 ? split(table, widthOf, rooms[size]) : [all]).map((sources) => {
    const pick = <Item>(items: Item[]): Item[] => sources.map((k) => items[k]);
    return {
      ...table,
      ...share(pick(needs), rooms[size], leastGap),
      sources,
      columns: pick(table.columns),
      rows: table.rows.map(({ cells, marked }) => ({ cells: pick(cells), marked })),
    };
  });
  return { size, panels };
}

/** The width of a character in a typeface, from a list of characters for each width. */
export function widthsBy(characters: Record<number, string>): Map<string, number> {
  return new Map(Object.entries(characters).flatMap(([width, all]) => [...all].map((one) => [one, Number(width)])));
}
