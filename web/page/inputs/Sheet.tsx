import type { VNode } from 'preact';
import type { Excerpt } from '../../data/excerpt.ts';
import { measurement } from '../../ui/format.ts';

interface SheetProps {
  label: string;
  excerpt: Excerpt;
  roleOf?(name: string): string | undefined;
}

/** Rows of the table as it was read. `roleOf` adds each column's role to its head. */
export function Sheet({ label, excerpt: { names, rows }, roleOf }: SheetProps): VNode {
  const isText = names.map((_, k) => rows.some(({ cells }) => typeof cells[k].value === 'string'));
  return (
    <table class="sheet" aria-label={label}>
      <thead>
        <tr>
          <th scope="col">Row</th>
          {names.map((name, k) => (
            <th key={name} scope="col" class={isText[k] ? 'text' : undefined}>
              {name} {roleOf && <small class={roleOf(name) && 'role'}>{roleOf(name) ?? 'not used'}</small>}
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {rows.map(({ number, cells }) => (
          <tr key={number}>
            <th scope="row">{number}</th>
            {cells.map(({ value, leftOut }, k) => (
              <td key={names[k]} class={[isText[k] && 'text', leftOut && 'left-out'].filter(Boolean).join(' ')}>
                <span>{typeof value === 'number' ? measurement(value) : value}</span>{' '}
                {leftOut && <small>{leftOut}</small>}
              </td>
            ))}
          </tr>
        ))}
      </tbody>
    </table>
  );
}
