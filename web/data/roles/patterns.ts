import { cellAt, type TypedColumn } from '../../../wasm/src/table/storage/typed.ts';

/**
 * Signs that a column of whole numbers labels its rows and was not measured, in any language.
 *
 * - `counting`: 1, 2, 3 down the table; `numbered` if the table is too long for that to be chance, or they are shuffled
 * - `ascending`: different numbers that rise in small steps, as where some rows were removed
 * - `recordLike`: different numbers of like length, six digits or more; `longNumbers` with five
 * - `blocks`: 1, 1, 2, 2, 3, 3; `cycle`: 1, 2, 3, 1, 2, 3
 * - `yearLike`: all between 1800 and 2100; `ageLike`: spread between 15 and 105
 */
export type Pattern =
  'counting' | 'numbered' | 'ascending' | 'recordLike' | 'longNumbers' | 'blocks' | 'cycle' | 'yearLike' | 'ageLike';

const LONG_ENOUGH = 8;

export function patternsOf(column: TypedColumn, sample: (string | number)[]): Pattern[] {
  if (sample.length < 2 || !sample.every((cell) => Number.isInteger(cell) && Number(cell) >= 0)) return [];
  const numbers = sample as number[];
  const head = Array.from({ length: Math.min(column.length, 5000) }, (_, row) => cellAt(column, row) as number);
  const steps = head.slice(1).map((value, i) => value - head[i]);
  const [least, most, distinct] = [Math.min(...numbers), Math.max(...numbers), new Set(numbers).size];
  const long = numbers.length >= LONG_ENOUGH;
  const unique = distinct === numbers.length;
  const full = !head.includes(null as never);
  const counting = full && steps.every((step) => step === 1) && (head[0] <= 1 || numbers.length > 4);
  // Counts such as platelets are long too, but round.
  const unround =
    long && distinct > numbers.length * 0.95 && numbers.filter((value) => value % 10 === 0).length < numbers.length / 2;
  const restarts = steps.filter((step) => step !== 1).length;
  const found: Record<Pattern, boolean> = {
    counting,
    numbered: long && (counting || (unique && least <= 1 && most - least + 1 === column.length)),
    ascending: long && full && steps.every((step) => step > 0) && most - least < 6 * column.length,
    recordLike: unround && least >= 1e5 && most < 20 * least,
    longNumbers: unround && least >= 1e4 && most < 1e5,
    blocks:
      long &&
      full &&
      !unique &&
      distinct > 1 &&
      head[0] <= 1 &&
      steps.every((step) => step === 0 || step === 1) &&
      steps.filter((step) => step === 0).length >= steps.length / 2,
    cycle:
      long &&
      full &&
      restarts > 0 &&
      restarts < steps.length / 3 &&
      steps.every((step, i) => step === 1 || head[i + 1] === head[0]),
    yearLike: least >= 1800 && most <= 2100,
    ageLike: long && least >= 15 && most <= 105 && most - least >= 20,
  };
  return (Object.keys(found) as Pattern[]).filter((pattern) => found[pattern]);
}
