import type { Events } from '../../data/dataset.ts';
import { count } from '../../ui/format.ts';

export const nextTrials = (m: number): string => (m === 1 ? 'the next trial' : `the next ${count(m)} trials`);

/** What is counted, as it follows "more": `Deaths`, or `“infected = yes” outcomes`. */
export function countedIn({ event, outcomes }: Events, plural = true): string {
  if (!event) return plural ? 'successes' : 'success';
  return outcomes ? `“${event}” ${plural ? 'outcomes' : 'outcome'}` : plural ? event : `counted in ${event}`;
}
