import type { Tally } from '../../../wasm/src/index.ts';
import type { Fact, Remark } from '../../blocks/types.ts';
import type { Events } from '../../data/dataset.ts';
import { count, outOf, percentage } from '../../ui/format.ts';
import { caution } from '../phrases.ts';

// How trials and their outcomes are put, here and in Reproducibility.

export const nextTrials = (m: number): string => (m === 1 ? 'the next trial' : `the next ${count(m)} trials`);

/** What is counted, as it follows "more": `Deaths`, or `“infected = yes” outcomes`. */
export function countedIn({ event, outcomes }: Events, plural = true): string {
  if (!event) return plural ? 'successes' : 'success';
  return outcomes ? `“${event}” ${plural ? 'outcomes' : 'outcome'}` : plural ? event : `counted in ${event}`;
}

/** A group's known outcomes. */
export const tallyOf = ({ trials }: Events, g: number): Tally => ({
  trials: trials[g].trials,
  successes: trials[g].successes,
});

export function observedFact(data: Events, g: number): Fact {
  const { trials, successes } = data.trials[g];
  const share = trials > 0 ? ` (${percentage(successes / trials)})` : '';
  return { label: `Observed in ${data.names[g]}`, value: outOf(successes, trials) + share };
}

export const noneCounted = ({ outcomes }: Events): Remark | false =>
  outcomes?.success === '' && caution('No outcome in the data is counted.');
