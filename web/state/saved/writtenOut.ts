import type { Field } from '../../analyses/form.ts';
import { arrangementOf } from '../../data/arrange.ts';
import { withArrangement } from '../../data/choices.ts';
import type { Understanding } from '../../data/understand.ts';
import type { Workspace } from './schema.ts';

/**
 * The work with its proposals and defaults written out, so that a release with other ones gives the same numbers.
 * While a question is open nothing is, since that would answer it.
 */
export function writtenOut(work: Workspace, understanding: Understanding | undefined, fields: Field[]): Workspace {
  if (!understanding?.dataset) return work;
  const { roles, listings, dataset, inOrderOf } = understanding;
  const own = work.roles[work.analysis];
  const success = dataset.kind === 'events' ? dataset.outcomes?.success : undefined;
  const shown = Object.fromEntries(fields.filter(({ write }) => !write).map(({ key, value }) => [key, value]));
  const choices = { ...work.choices, ...dataset.origin.settled, ...(inOrderOf && { inOrderOf }) };
  for (const listing of listings)
    Object.assign(choices, withArrangement(choices, arrangementOf(listing, listing.items, true)));
  return {
    ...work,
    choices,
    roles: { ...work.roles, [work.analysis]: { ...roles, success, proposed: own ? own.proposed : true } },
    settings: { ...work.settings, [work.analysis]: { ...work.settings[work.analysis], ...shown } },
  };
}
