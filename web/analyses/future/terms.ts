import type { Form } from '../form.ts';
import { askFutureSize, askRank, nextOf, rankWords } from '../nextM.ts';

/** "the median of the next 25 values of A" */
export const futureValue = (r: number, m: number, name: string): string => `${nextOf({ m, r })} of ${name}`;

/** "the smallest and the largest of the next 25 values of A" */
export const twoFutureValues = (r: number, s: number, m: number, name: string): string =>
  `the ${rankWords(r, m)} and ${futureValue(s, m, name)}`;

export function askTwoRanks(form: Form, distinct: boolean): { m: number; r: number; s: number } {
  const m = askFutureSize(form, { least: distinct ? 2 : 1 });
  const r = askRank(form, m, 'First rank', distinct ? 'smallest' : 'median');
  const s = askRank(form, m, 'Second rank', distinct ? 'largest' : 'median', { letter: 's' });
  form.require(distinct ? r < s : r <= s, `The second rank must be ${distinct ? 'above' : 'at least'} the first.`);
  return { m, r, s };
}
