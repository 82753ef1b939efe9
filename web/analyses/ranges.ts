import { splitBound } from '../../wasm/src/table/values/value.ts';
import { measurement } from '../ui/format.ts';
import { insist } from './form.ts';

export interface Range {
  from: number | null;
  to: number | null;
  /** Its one end does not belong to it. */
  strict?: boolean;
}

/** Reads "5 to 16; above 30". With `singles`, a bare number is a range too. */
export function parseRanges(text: string, read: (text: string) => number, example: string, singles = false): Range[] {
  return text
    .toLowerCase()
    .split(/;|, |\bor\b(?! more| less| fewer)/)
    .map((piece): Range => {
      const part = piece.trim().replace(/\s+/g, ' ');
      const [amount, bound] = splitBound(part);
      if (bound)
        return { from: bound.below ? null : read(amount), to: bound.below ? read(amount) : null, strict: bound.open };
      const single = singles ? /^(?:exactly |=)?(\d+)$/.exec(part) : null;
      if (single) return { from: read(single[1]), to: read(single[1]) };
      const both = /^(?:from |between )?(.+?(?= to | and )|.*?[\d.f∞]) ?(?: to | and |\.\.|–|-)(.+)$/.exec(part);
      insist(both !== null, `Write, for example, ${example}.`);
      insist(read(both[1]) <= read(both[2]), `“${part}” runs backward.`);
      return { from: read(both[1]), to: read(both[2]) };
    });
}

/** Whether the range holds the value, or with `until` everything between the two. */
export function holds({ from, to, strict }: Range, value: number, until = value): boolean {
  if (strict && value === until && value === (from ?? to)) return false;
  return (from ?? -Infinity) <= value && until <= (to ?? Infinity);
}

/** As the engine takes them: closed ranges, and the ends that belong to none. */
export function asClosed(ranges: Range[]): { ranges: [number | null, number | null][]; excluding: number[] } {
  const ends = ranges.filter(({ strict }) => strict).map(({ from, to }) => (from ?? to) as number);
  return {
    ranges: ranges.map(({ from, to }) => [from, to]),
    excluding: ends.filter((end) => !ranges.some((range) => holds(range, end))),
  };
}

function inWords({ from, to, strict }: Range, write: (value: number) => string): string {
  if (from === null) return `${strict ? 'below' : 'at most'} ${write(to as number)}`;
  return to === null ? `${strict ? 'above' : 'at least'} ${write(from)}` : `from ${write(from)} to ${write(to)}`;
}

/** Also a form that `parseRanges` reads. */
export const rangesInWords = (ranges: Range[], write = measurement): string =>
  ranges.map((range) => inWords(range, write)).join(' or ');
