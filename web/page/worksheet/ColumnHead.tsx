import type { VNode } from 'preact';
import type { Glance } from '../../data/glance.ts';
import type { Role } from '../../data/need.ts';
import type { ColumnSummary } from '../../data/summary.ts';
import { count } from '../../ui/format.ts';
import { giveRole, IN_ORDER, roleName, SPLIT } from './roles.ts';

interface ColumnHeadProps {
  column: Pick<ColumnSummary, 'name' | 'unit' | 'description'>;
  glance?: Glance;
  roles: Role[];
  /** The id of its role, or ''. */
  role: string;
  /** It is among the answers to the question that is open. */
  offered: boolean;
  onRename(): void;
}

/** On a closed menu the arrow keys would give the column every role on the way, and take each from another. */
function openOnArrow(event: KeyboardEvent): void {
  const menu = event.currentTarget as HTMLSelectElement;
  if (!/^Arrow(Up|Down)$/.test(event.key) || !menu.showPicker) return;
  event.preventDefault();
  menu.showPicker();
}

export function ColumnHead({
  column: { name, unit, description },
  glance,
  roles,
  role,
  offered,
  onRename,
}: ColumnHeadProps): VNode {
  const { text = '', bars = [], missing = 0 } = glance ?? {};
  return (
    <div class={`column-head ${role ? 'in-use' : offered ? 'offered' : ''}`}>
      <button
        type="button"
        class="name"
        aria-label={`Rename ${name}`}
        title={[name, description].filter(Boolean).join(': ')}
        onClick={onRename}
      >
        <span>
          {name}
          {unit && <small> ({unit})</small>}
          {description && <small> {description}</small>}
        </span>
      </button>
      <select
        aria-label={`Role of ${name}`}
        value={role}
        onKeyDown={openOnArrow}
        onChange={({ currentTarget }) => giveRole(name, currentTarget.value)}
      >
        <option value="">{offered && !role ? '?' : 'Not used'}</option>
        {roles.map((each) => (
          <option key={each.id} value={each.id}>
            {roleName(each)}
          </option>
        ))}
        <option value={IN_ORDER}>In order of</option>
        <option value={SPLIT}>Split by</option>
      </select>
      <div class="glance">
        <span class="bars" aria-hidden="true">
          {bars.map((height, k) => (
            <i key={k} style={{ height: `${100 * height}%` }} />
          ))}
        </span>
        {missing > 0 && <small>{count(missing)} missing</small>}
      </div>
      <small title={text}>{text}</small>
    </div>
  );
}
