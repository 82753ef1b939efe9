import type { VNode } from 'preact';
import { type Layout, withColumns } from '../../data/choices.ts';
import type { Role } from '../../data/need.ts';
import type { Understanding } from '../../data/understand.ts';
import { prepared } from '../../state/pipeline.ts';
import { choices, choose } from '../../state/workspace.ts';
import { Checklist, type Option, optionsOf, Select } from '../../ui/controls.tsx';
import { MissingCodes } from './MissingCodes.tsx';

export const layoutNames: Record<Layout, string> = {
  wide: 'Column per group',
  long: 'Row per observation',
  rows: 'Row per group',
  countsByRow: 'Counts, row per group',
  countsByColumn: 'Counts, column per group',
  trials: 'Events out of trials',
  cells: 'TP, FN, FP and TN',
};

/** No column is called this, as names are trimmed. */
const UNDECIDED = ' ';
const undecided: Option = [UNDECIDED, 'Choose…'];

/** The roles that the analysis declares for the layout in use. */
export function rolesInUse(): Role[] {
  const { request, understanding } = prepared.value;
  return request?.need.shapes.find(({ layout }) => layout === understanding?.roles.layout)?.roles ?? [];
}

interface RoleControlProps {
  role: Role;
  names: string[];
  understanding: Understanding;
}

function RoleControl({ role, names, understanding: { roles, open } }: RoleControlProps): VNode {
  const { id, label, many, none } = role;
  const set = (chosen: string[]): void => {
    // A column leaves any other role that the user had given it.
    const own = Object.entries(choices.value.roles?.columns ?? {}).map(
      ([other, columns]) => [other, columns, columns.filter((name) => !chosen.includes(name))] as const,
    );
    const kept = Object.fromEntries(
      own
        .filter(([, before, after]) => after.length > 0 || before.length === 0)
        .map(([other, , after]) => [other, after]),
    );
    choose(withColumns({ roles: { ...choices.value.roles, columns: kept } }, roles.layout, { [id]: chosen }));
  };
  if (many) {
    const taken = new Set(
      Object.entries(roles.columns).flatMap(([other, columns]) => (other === id || other === open ? [] : columns)),
    );
    const free = names.filter((name) => !taken.has(name));
    // A tick shows at once, before the worker has answered.
    const ticked = choices.value === prepared.value.request?.choices ? undefined : choices.value.roles?.columns?.[id];
    return (
      <Checklist
        label={label}
        options={optionsOf(free)}
        value={ticked ?? (open === id ? [] : roles.columns[id])}
        onChange={set}
      />
    );
  }
  const value = open === id ? UNDECIDED : (roles.columns[id]?.[0] ?? (none ? '' : UNDECIDED));
  return (
    <Select
      label={label}
      value={value}
      options={[...(value === UNDECIDED ? [undecided] : []), ...optionsOf(names, none?.label)]}
      onChange={(name) => set(name ? [name] : [])}
    />
  );
}

/** One panel for every analysis, built from the roles that it declares. */
export function Columns(): VNode | null {
  const { table, understanding, request } = prepared.value;
  if (!table || !understanding || !request) return null;
  const names = table.columns.map(({ name }) => name);
  const numbersFirst = table.columns
    .toSorted((a, b) => Number(b.holds === 'numbers') - Number(a.holds === 'numbers'))
    .map(({ name }) => name);
  const unsure = understanding.open === 'layout';
  const layouts = request.need.shapes.map(({ layout }): Option => [layout, layoutNames[layout]]);
  const mayCount =
    table.columns.length > 2 ||
    understanding.roles.columns.count?.length > 0 ||
    understanding.roles.columns.group?.length === 0;
  return (
    <div class="panel">
      <h2>Columns</h2>
      <Select
        label="Layout"
        value={unsure ? UNDECIDED : understanding.roles.layout}
        options={unsure ? [undecided, ...layouts] : layouts}
        onChange={(layout) => choose({ roles: { layout: layout as Layout, columns: {}, success: undefined } })}
      />
      {!unsure &&
        rolesInUse()
          .filter(({ id }) => id !== 'count' || mayCount)
          .filter(
            ({ id, goesWith }) =>
              !goesWith || [id, goesWith].some((role) => understanding.roles.columns[role].length > 0),
          )
          .map((role) => (
            <RoleControl
              key={`${understanding.roles.layout} ${role.id}`}
              role={role}
              names={role.many && understanding.roles.layout === 'long' ? numbersFirst : names}
              understanding={understanding}
            />
          ))}
      <MissingCodes names={names} first={understanding.roles.columns.values?.[0]} />
    </div>
  );
}
