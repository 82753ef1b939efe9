import type { VNode } from 'preact';
import { type Layout, layoutNames, ROW_NUMBER } from '../../data/choices.ts';
import type { Role } from '../../data/need.ts';
import type { Understanding } from '../../data/understand.ts';
import { prepared } from '../../state/pipeline.ts';
import { rolesOf, setLayout, setRoles } from '../../state/setUp.ts';
import { choose } from '../../state/workspace.ts';
import { Checklist, type Option, optionsOf, Select } from '../../ui/controls.tsx';
import { columnsByRole, orderedBy } from '../worksheet/roles.ts';
import { MissingCodes } from './MissingCodes.tsx';

/** No column is called this, as names are trimmed. */
const UNDECIDED = ' ';
const undecided: Option = [UNDECIDED, 'Choose…'];

interface RoleControlProps {
  role: Role;
  names: string[];
  understanding: Understanding;
}

function RoleControl({ role, names, understanding: { roles, open } }: RoleControlProps): VNode {
  const { id, label, many, none } = role;
  const set = (chosen: string[]): void => setRoles(roles.layout, { [id]: chosen });
  if (many) {
    const taken = new Set(
      Object.entries(roles.columns).flatMap(([other, columns]) => (other === id || other === open ? [] : columns)),
    );
    const free = names.filter((name) => !taken.has(name));

    return <Checklist label={label} options={optionsOf(free)} value={columnsByRole()[id] ?? []} onChange={set} />;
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
  const offered = request.need.shapes.map(({ layout }): Option => [layout, layoutNames[layout]]);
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
        options={unsure ? [undecided, ...offered] : offered}
        onChange={(layout) => setLayout(layout as Layout)}
      />
      {!unsure &&
        rolesOf()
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
      {!unsure && (
        <Select
          label="In order of"
          value={orderedBy()}
          options={[
            ['', 'Nothing'],
            ...(names.includes(ROW_NUMBER) ? [] : [[ROW_NUMBER, 'The rows as they stand'] as Option]),
            ...optionsOf(names),
          ]}
          onChange={(inOrderOf) => choose({ inOrderOf })}
        />
      )}
      <MissingCodes names={names} first={understanding.roles.columns.values?.[0]} />
    </div>
  );
}
