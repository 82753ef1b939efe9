import { cellAt, type TypedColumn, typedColumn } from '../../../../wasm/src/table/storage/typed.ts';
import type { DecimalMark } from '../../../../wasm/src/table/types.ts';
import { parseNumber } from '../../../../wasm/src/table/values/numbers.ts';
import { durationIn } from '../../vocabulary/quantities.ts';
import { folded } from '../../vocabulary/words.ts';
import { has, type Profile, profileOf } from '../profile.ts';

/** The time in `12+`, `12*` or `>12`, each of which says that the lifetime goes on. */
export function markedTime(text: string, decimal: DecimalMark = '.'): number | undefined {
  const [, after, before] = /^(?:(.+?) ?[+*]|(?:>=?|≥) ?(.+))$/.exec(text) ?? [];
  const number = after ?? before;
  return number ? (parseNumber(number, decimal) ?? parseNumber(number, decimal === '.' ? ',' : '.')) : undefined;
}

export interface Duration {
  hours: number;
  /** The last that it names. */
  unit: string;
  goesOn: boolean;
}

const amounts = /(\d[\d.,]*)\+? ?(\p{L}+)\.?,? ?/gu;

/** A time with its unit: `3 months`, `1 year 6 months`, or for one that goes on `2 years+`. */
export function durationOf(text: string, decimal: DecimalMark = '.'): Duration | undefined {
  if (!/^(>=?|≥)? ?\d/.test(text) || !/^((>=?|≥) ?|[+*])?$/.test(text.replace(amounts, ''))) return undefined;
  let [hours, unit] = [0, ''];
  for (const [, number, word] of text.matchAll(amounts)) {
    const own = durationIn(folded(word));
    hours += (parseNumber(number, decimal) ?? parseNumber(number, ',') ?? Number.NaN) * (own?.hours ?? Number.NaN);
    unit = own?.name ?? '';
  }
  return Number.isNaN(hours) ? undefined : { hours, unit, goesOn: /[+*>≥]/.test(text) };
}

const timeIn = (text: string): number | undefined => markedTime(text) ?? durationOf(text)?.hours;

/** In a long column of different words, the texts are costly to list, and its sample says as much. */
const someTexts = (column: TypedColumn): string[] =>
  (column.peek ? profileOf(column).labels : column.texts).slice(0, 200);

const cache = new WeakMap<TypedColumn, Profile>();

/** The profile that a column would have if its marked times, and those with a unit, were plain numbers. */
export function unmarkedProfile(column: TypedColumn): Profile {
  const known = cache.get(column);
  if (known) return known;
  let profile = profileOf(column);
  const some = someTexts(column);
  if (some.filter((text) => timeIn(text) !== undefined).length > some.length / 2) {
    const times = new Map(column.texts.map((text) => [text, timeIn(text) ?? text]));
    const values = Array.from({ length: column.length }, (_, row) => {
      const cell = cellAt(column, row);
      return typeof cell === 'string' ? (times.get(cell) ?? cell) : cell;
    });
    profile = { ...profileOf(typedColumn({ name: column.name, values })), column };
  }
  cache.set(column, profile);
  return profile;
}

/**
 * Whether marks say that a column holds lifetimes. They are `certain` if they lie among the values, and not only
 * above them as the last class of a count does. The grades 1+ to 4+ are no marks.
 */
export function marksIn(column: TypedColumn): { example: string; certain: boolean } | undefined {
  const marks = someTexts(column).filter((text) => markedTime(text) !== undefined);
  if (marks.length === 0) return undefined;
  const profile = unmarkedProfile(column);
  const longest = profile.sorted.at(-1) ?? 0;
  if (!profile.numeric || longest <= 4 || has(profile, 'age')) return undefined;
  const inside = marks.find((text) => (markedTime(text) as number) < longest);
  return { example: inside ?? marks[0], certain: inside !== undefined };
}
