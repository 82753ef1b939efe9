import { cellsIn, type TypedColumn, typedColumn } from '../../../wasm/src/table/storage/typed.ts';
import type { Cell } from '../../../wasm/src/table/types.ts';
import { parseValue } from '../../../wasm/src/table/values/value.ts';
import { memoised } from '../memo.ts';
import { has, type Profile, profileOf } from './profile.ts';

const HOUR = 3600;

/** The time in `12+`, `12*` or `>12`, each of which says that the lifetime goes on. */
function markedTime(text: string): number | undefined {
  const { number, bound, unit } = parseValue(text) ?? {};
  return bound && !bound.below && bound.form !== 'words' && !unit ? number : undefined;
}

function timeIn(text: string): number | undefined {
  const { number = 0, bound, unit, isClock } = parseValue(text) ?? {};
  return (unit || isClock) && !bound?.below ? number / HOUR : markedTime(text);
}

/** In a long column of different words, the texts are costly to list, and its sample says as much. */
const someTexts = (column: TypedColumn): string[] =>
  (column.peek ? profileOf(column).labels : column.texts).slice(0, 200);

/** The profile that a column would have if its marked times, and those with a unit, were plain numbers. */
export const numericProfile = memoised((column: TypedColumn): Profile => {
  const some = someTexts(column);
  if (some.filter((text) => timeIn(text) !== undefined).length <= some.length / 2) return profileOf(column);
  const times = new Map<Cell, Cell>(column.texts.map((text) => [text, timeIn(text) ?? text]));
  const values = cellsIn(column).map((cell) => times.get(cell) ?? cell);
  return { ...profileOf(typedColumn({ name: column.name, values })), column };
});

export const holdsDates = (column: TypedColumn): boolean => numericProfile(column).kind === 'dates';

/** Times of day or durations, such as `2:14:05`. A few that recur are labels, such as the titre `1:32`. */
export const holdsClockTimes = (column: TypedColumn): boolean =>
  profileOf(column).kind === 'dates' && numericProfile(column).kind === 'measurement';

/**
 * Whether marks say that a column holds lifetimes. They are `certain` if they lie among the values, and not only
 * above them as the last class of a count does. The grades 1+ to 4+ are no marks.
 */
export function marksIn(column: TypedColumn): { example: string; certain: boolean } | undefined {
  const marks = someTexts(column).filter((text) => markedTime(text) !== undefined);
  if (marks.length === 0) return undefined;
  const profile = numericProfile(column);
  const longest = profile.sorted.at(-1) ?? 0;
  if (!profile.numeric || longest <= 4 || has(profile, 'age')) return undefined;
  const inside = marks.find((text) => (markedTime(text) as number) < longest);
  return { example: inside ?? marks[0], certain: inside !== undefined };
}
