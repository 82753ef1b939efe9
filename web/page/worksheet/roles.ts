import type { Role } from '../../data/need.ts';
import { prepared } from '../../state/pipeline.ts';
import { rolesOf, setRoles } from '../../state/setUp.ts';
import { asOneChange, choices, choose } from '../../state/workspace.ts';

/** Not roles of any one analysis, but chosen among them. */
export const SPLIT = ' split';
export const IN_ORDER = ' in order';

/** The column in the role In order of, or ''. A choice shows before the worker has answered. */
export const orderedBy = (): string => choices.value.inOrderOf ?? prepared.value.understanding?.inOrderOf ?? '';

/** "Group" for "Group column". */
export const roleName = ({ label }: Role): string => label.replace(/ columns?$|(?<=Marker)s$| or .*/, '');

/** The columns in each role. The one in doubt is empty, and a choice shows before the worker has answered. */
export function columnsByRole(): Record<string, string[]> {
  const { understanding, request } = prepared.value;
  if (!understanding || understanding.open === 'layout') return {};
  const { roles, open } = understanding;
  const pending = choices.value === request?.choices ? undefined : choices.value.roles;
  return { ...roles.columns, ...(open && { [open]: [] }), ...(pending?.layout === roles.layout && pending.columns) };
}

/** Gives a column a role, the split or the order, or with '' none. */
export function giveRole(name: string, id: string): void {
  const layout = prepared.value.understanding?.roles.layout;
  if (!layout) return;
  const [columns, role] = [columnsByRole(), rolesOf().find((each) => each.id === id)];
  const all = prepared.value.table?.columns.map((column) => column.name) ?? [];
  const change: Record<string, string[]> = {};
  for (const other of rolesOf())
    if (columns[other.id]?.includes(name) && (other.many || !role))
      change[other.id] = columns[other.id].filter((each) => each !== name);
  if (role) {
    const members = new Set([name, ...(role.many ? (columns[id] ?? []) : [])]);
    change[id] = all.filter((each) => members.has(each));
  }
  asOneChange(() => {
    if (Object.keys(change).length > 0) setRoles(layout, change);
    if (id === IN_ORDER || orderedBy() === name) choose({ inOrderOf: id === IN_ORDER ? name : '' });
    if (id === SPLIT || choices.value.split === name) choose({ split: id === SPLIT ? name : undefined });
  });
}
