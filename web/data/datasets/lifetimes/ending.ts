import type { Meaning } from '../../choices.ts';
import { endingIn } from '../../vocabulary/endings.ts';

/** The user's word for a failure: that of the labels that count as one, or else that of their column. */
export function endingOf(column?: { name: string }, meanings = new Map<string, Meaning>()): string {
  const labels = (wanted: Meaning): string[] => [...meanings.keys()].filter((label) => meanings.get(label) === wanted);
  const failures = labels('failure');
  // Under `died`, a 0 that the user counts as the failure is no death.
  const affirms = failures.every((label) => /^(1|y|yes|true)$/i.test(label));
  const ending = endingIn(failures) ?? (column && affirms ? endingIn([column.name]) : undefined) ?? 'failure';
  // Where some deaths are censored, the others are not all the deaths.
  return labels('censored').some((label) => endingIn([label]) === ending) ? 'event' : ending;
}
