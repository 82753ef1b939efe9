import type { ComponentChildren, VNode } from 'preact';
import type { Excerpt } from '../data/excerpt.ts';
import { measurement } from '../ui/format.ts';

interface SheetProps {
  label: string;
  excerpt: Excerpt;
  /** What stands over the k-th column, if more than its name. */
  headOf?(k: number): ComponentChildren;
  /** More attributes for a cell, by the number of its row and the index of its column. */
  cellProps?(number: number, k: number): object;
}

/** Some rows of a table. */
export function Sheet({ label, excerpt: { names, rows }, headOf, cellProps }: SheetProps): VNode {
  const isText = names.map((_, k) => rows.some(({ cells }) => typeof cells[k].value === 'string'));
  return (
    <table class="sheet" aria-label={label} style={{ '--columns': names.length }}>
      <thead>
        <tr>
          <th scope="col">Row</th>
          {names.map((name, k) => (
            <th key={name} scope="col" class={isText[k] ? 'text' : undefined}>
              {headOf?.(k) ?? name}
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {rows.map(({ number, cells }, i) => (
          <tr key={i}>
            <th scope="row">{number}</th>
            {cells.map(({ value, leftOut }, k) => (
              <td
                key={names[k]}
                class={[isText[k] && 'text', leftOut && 'left-out'].filter(Boolean).join(' ')}
                title={[value, leftOut].filter((part) => part !== null && part !== undefined).join(': ')}
                {...cellProps?.(number, k)}
              >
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
