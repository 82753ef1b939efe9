import * as v from 'valibot';
import type { Settings } from '../../analyses/form.ts';
import { type Arrangement, type ChosenRoles, type GroupLayout, groupLayouts } from '../../data/choices.ts';
import { type Setup, setupSchema } from './schema.ts';

// Saved format version 1, and its way to version 2 with the same numbers.

const names = v.array(v.string());
const arrangement = v.strictObject({ order: names, omitted: names, merged: names });

export const version1Schema = v.object({
  ...v.omit(setupSchema, ['choices', 'steps']).entries,
  reading: v.pick(setupSchema.entries.reading, ['separator', 'decimal', 'header', 'sheet']),
  /** One set for all analyses. Columns go by name, and '' is none. */
  roles: v.partial(
    v.strictObject({
      layout: v.picklist(groupLayouts),
      values: names,
      group: v.string(),
      count: v.string(),
      successes: v.string(),
      trials: v.string(),
      missing: v.string(),
      groups: arrangement,
      categories: arrangement,
      success: v.string(),
      rankLimits: v.boolean(),
    }),
  ),
});
type Version1 = v.InferOutput<typeof version1Schema>;
type Roles = Version1['roles'];

const singleRoles = ['group', 'count', 'successes', 'trials', 'missing'] as const;

/** Version 1 wrote out a column for every role, whether the layout had it or not. */
const rolesOf: Record<GroupLayout, string[]> = {
  wide: ['values'],
  long: ['values', 'group', 'count'],
  rows: ['values', 'group'],
  countsByRow: ['values', 'group'],
  countsByColumn: ['values', 'group'],
  trials: ['group', 'successes', 'trials', 'missing'],
};

function rolesFor(analysis: string, roles: Roles): ChosenRoles {
  const { layout, success } = roles;
  const others = layout === 'wide' ? [] : [roles.group, layout === 'long' && roles.count];
  const values = roles.values?.filter((name) => !others.includes(name));
  const columns = {
    ...(values && { values: layout === 'long' && analysis !== 'accuracy' ? values.slice(0, 1) : values }),
    ...Object.fromEntries(
      singleRoles.flatMap((role) => (roles[role] === undefined ? [] : [[role, roles[role] ? [roles[role]] : []]])),
    ),
  };
  return {
    layout,
    success,
    columns: Object.fromEntries(Object.entries(columns).filter(([role]) => !layout || rolesOf[layout].includes(role))),
  };
}

/** Options named a group with a bare code as “dose 2” or “Group 2”. They now keep its label, “2”. */
function withLabels(settings: Settings, { layout, group = '', groups }: Roles): Settings {
  const column = layout === 'wide' || layout === 'countsByColumn' ? '' : group;
  const prefix = `${column && column.length <= 9 && !/\d$/.test(column) ? column : 'Group'} `;
  const isCode = (label: string): boolean => Number.isFinite(Number(label));
  const coded = groups ? groups.order.filter((label) => !groups.omitted.includes(label)).every(isCode) : column !== '';
  const labelOf = (name: string): string =>
    coded && name.startsWith(prefix) && name.slice(prefix.length).split(' + ').every(isCode)
      ? name.slice(prefix.length)
      : name;
  return Object.fromEntries(
    Object.entries(settings).map(([key, value]) => [
      key,
      typeof value === 'string' ? labelOf(value) : value.map(labelOf),
    ]),
  );
}

export function fromVersion1({ roles, settings, reading, ...rest }: Version1): Omit<Setup, 'steps'> {
  const used = [...new Set([...Object.keys(settings), rest.analysis])] as Setup['analysis'][];
  // What version 1 took by default, where that has changed.
  const defaults: Partial<Setup['settings']> = {
    ranks: { design: 'two' },
    accuracy: roles.values && roles.values.length > 1 && roles.layout === 'long' ? { marker: roles.values[0] } : {},
  };
  const arrangements = (['groups', 'categories'] as const).flatMap((of): Arrangement[] =>
    roles[of] ? [{ of, ...roles[of] }] : [],
  );
  return {
    ...rest,
    reading: { ...reading, literal: true },
    choices: { arrangements, rankLimits: roles.rankLimits, unasked: true },
    roles: Object.fromEntries(used.map((analysis) => [analysis, rolesFor(analysis, roles)])),
    settings: Object.fromEntries(
      used.map((analysis) => [analysis, { ...defaults[analysis], ...withLabels(settings[analysis] ?? {}, roles) }]),
    ),
  };
}
