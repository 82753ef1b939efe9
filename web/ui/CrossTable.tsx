import type { VNode } from 'preact';

interface CrossTableProps {
  headings: string[];
  rows: [heading: string, cells: (string | undefined)[]][];
}

/** A small table with a heading for each column and each row. */
export function CrossTable({ headings, rows }: CrossTableProps): VNode {
  return (
    <table>
      <thead>
        <tr>
          <td />
          {headings.map((heading) => (
            <th key={heading} scope="col">
              {heading}
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {rows.map(([heading, cells]) => (
          <tr key={heading}>
            <th scope="row">{heading}</th>
            {cells.map((cell, k) => (
              <td key={headings[k]}>{cell}</td>
            ))}
          </tr>
        ))}
      </tbody>
    </table>
  );
}
