import { cellAt, type TypedColumn } from '../../../../wasm/src/table/storage/typed.ts';
import type { Choices } from '../../choices.ts';
import type { Dataset } from '../../dataset.ts';

/** Whether an empty cell leaves its row in use, as the date of death of someone who lives does. */
export function tellingGaps(
  columns: TypedColumn[],
  { unended }: Choices,
  data?: Dataset,
): (name: string, row: number) => boolean {
  if (data?.origin.roles.columns.groups) return (name) => data.origin.roles.columns.groups.includes(name);
  if (data?.kind !== 'lifetimes' || data.origin.roles.layout !== 'long') return () => false;
  const namesIn = (...roles: string[]): string[] => roles.flatMap((role) => data.origin.roles.columns[role]);
  const ends = columns.filter(({ name }) => namesIn('values', 'otherEnd', 'lastSeen').includes(name));
  const emptyStatus = data.status?.codes.find(({ label }) => label === '')?.meaning ?? 'unknown';
  const always = [
    ...namesIn('censoredTimes', 'failureCount', 'censoredCount'),
    ...(namesIn('censoredTimes').length > 0 || unended === 'censored' ? ends.map(({ name }) => name) : []),
    ...(emptyStatus === 'unknown' ? [] : namesIn('status')),
  ];
  return (name, row) =>
    always.includes(name) || (ends.some((end) => end.name === name) && ends.some((end) => cellAt(end, row) !== null));
}
