import type { Need, Role } from '../../data/need.ts';
import { frequency, optionalGrouping, shapes } from '../needs.ts';

// A time and its status are found together, by data/roles/lifetimes/, so only the groups are scored here.

const role = (id: string, label: string, question: string, none?: string): Role => ({
  id,
  label,
  question,
  takes: {},
  none: none ? { label: none, score: 0 } : undefined,
});

const time = role(
  'values',
  'Time or end date',
  'Which column holds the time, or the date, at which each lifetime ends?',
);

const timeOfRow = role('values', 'Time', 'Which column holds the time?');
const perGroup = (label: string, question: string): Role => ({ ...role('groups', label, question), many: true });

/** A treatment comes before a stage, which most trials also record. Rows often come sorted by group. */
const group: Role = {
  ...optionalGrouping,
  signs: { ...optionalGrouping.signs, arm: 8, arms: 7, status: 0, illness: 0, blocks: 0, cycle: 0 },
};

export const need: Need<'lifetimes'> = {
  kinds: ['lifetimes'],
  censoring: true,
  shapes: [
    {
      layout: 'long',
      recogniser: 'lifetimeRows',
      roles: [
        time,
        { ...role('otherEnd', 'Or, if earlier', '', 'None'), goesWith: 'lastSeen' },
        role('start', 'Counted from', 'Which date starts each lifetime?', 'Time 0'),
        {
          ...role('lastSeen', 'Else last seen', 'Which column says when each was last seen?', 'None'),
          goesWith: 'start',
        },
        { ...role('censoredTimes', 'Censored times', '', 'None'), goesWith: 'censoredTimes' },
        { ...role('failureCount', 'Number failed', '', 'None'), goesWith: 'censoredCount' },
        { ...role('censoredCount', 'Number censored', '', 'None'), goesWith: 'failureCount' },
        role(
          'status',
          'Status or cause',
          'Which column says whether each lifetime ended in a failure?',
          'No status column',
        ),
        group,
        frequency,
      ],
    },
    ...shapes(group, time).filter(({ layout }) => layout === 'wide' || layout === 'rows'),
    {
      layout: 'marks',
      roles: [timeOfRow, perGroup('Group, as 1 or 0', 'Which columns hold 1 for a failure and 0 for a censoring?')],
    },
    { layout: 'alive', roles: [timeOfRow, perGroup('Number alive', 'Which columns count those still alive?'), group] },
  ],
};
