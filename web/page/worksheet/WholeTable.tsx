import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { counted, listed } from '../../../wasm/src/wording.ts';
import type { Overview } from '../../data/openTable.ts';
import { asked, prepared } from '../../state/pipeline.ts';
import { rolesOf } from '../../state/setUp.ts';
import { choices, steps } from '../../state/workspace.ts';
import { Sheet } from '../Sheet.tsx';
import { ColumnHead } from './ColumnHead.tsx';
import { columnsByRole, IN_ORDER, orderedBy, roleName, SPLIT } from './roles.ts';
import { useFromTable } from './useFromTable.ts';
import { NO_WINDOW, Viewport } from './Viewport.tsx';

const COLUMN_WIDTH = 144;
const HEAD_HEIGHT = 118;
/** With more columns than this, one may have to be searched for. */
const FEW = 7;

/** The table after its steps, with each column's role over it. */
export function WholeTable({ table, onRename }: { table: Overview; onRename(name: string): void }): VNode {
  const [view, setView] = useState(NO_WINDOW);
  const [found, setFound] = useState<{ column: number } | undefined>(undefined);
  const drawn = useFromTable(
    async (api, request) => ({ from: view.column, excerpt: await api.excerpt(request, view) }),
    ...Object.values(view),
  );
  const names = table.columns.map(({ name }) => name);
  const [roles, columns, open] = [rolesOf(), columnsByRole(), prepared.value.understanding?.open];
  const roleIds = new Map(roles.flatMap(({ id }) => (columns[id] ?? []).map((name) => [name, id])));
  const offered = new Set(open && asked.value?.offers.flatMap((offer) => offer.choices?.roles?.columns?.[open] ?? []));
  const seek = (name?: string): void => void (name !== undefined && setFound({ column: names.indexOf(name) }));
  // A column that was just made is at the far right.
  const [made, setMade] = useState(table.steps.length);
  if (made !== table.steps.length) {
    const last = steps.value[table.steps.length - 1];
    setMade(table.steps.length);
    if (table.steps.length > made && last && 'name' in last) seek(last.name);
  }
  const headOf = (k: number): VNode => {
    const name = drawn?.excerpt.names[k] as string;
    return (
      <ColumnHead
        column={table.columns.find((column) => column.name === name) ?? { name }}
        glance={drawn?.excerpt.glances?.[k]}
        roles={roles}
        role={roleIds.get(name) ?? (choices.value.split === name ? SPLIT : orderedBy() === name ? IN_ORDER : '')}
        offered={offered.has(name)}
        onRename={() => onRename(name)}
      />
    );
  };
  return (
    <div class="stack tight">
      <div class="line">
        <span class="hint">{`${counted(table.rows, 'row')}, ${counted(names.length, 'column')}`}</span>
        {roles
          .filter(({ id }) => id === open || columns[id]?.length > 0)
          .map((role) => (
            <button
              key={role.id}
              type="button"
              class="link"
              onClick={() => seek(columns[role.id][0] ?? [...offered][0])}
            >
              {`${roleName(role)}: ${listed(columns[role.id], 2) || '?'}`}
            </button>
          ))}
        {names.length > FEW && (
          <input
            type="search"
            aria-label="Find a column"
            placeholder="Find a column"
            onInput={({ currentTarget }) => {
              const wanted = currentTarget.value.trim().toLowerCase();
              seek(
                names.find((name) => name.toLowerCase() === wanted) ??
                  names.find((name) => name.toLowerCase().includes(wanted)),
              );
            }}
          />
        )}
      </div>
      <Viewport
        label="All rows"
        rows={table.rows}
        columns={names.length}
        columnWidth={COLUMN_WIDTH}
        headHeight={HEAD_HEIGHT}
        drawnFrom={drawn?.from ?? 0}
        sought={found}
        onView={setView}
      >
        {drawn && <Sheet label="Whole table" excerpt={drawn.excerpt} headOf={headOf} />}
      </Viewport>
    </div>
  );
}
