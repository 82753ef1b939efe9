import type { VNode } from 'preact';
import type { Fact } from './facts.ts';

function List({ facts }: { facts: Fact[] }): VNode {
  return (
    <dl>
      {facts.map(({ label, value }) => (
        <div key={label}>
          <dt>{label}</dt>
          <dd>{value}</dd>
        </div>
      ))}
    </dl>
  );
}

function Grid({ facts }: { facts: Fact[] }): VNode {
  const headings = [...new Set(facts.flatMap(({ parts = {} }) => Object.keys(parts)))];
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
        {facts.map(({ label, parts }) => (
          <tr key={label}>
            <th scope="row">{label}</th>
            {headings.map((heading) => (
              <td key={heading}>{parts?.[heading]}</td>
            ))}
          </tr>
        ))}
      </tbody>
    </table>
  );
}

export function KeyFigures({ facts }: { facts: Fact[] }): VNode | null {
  if (facts.length === 0) return null;
  const starts = [...facts.keys()].filter((i) => i === 0 || !facts[i].parts !== !facts[i - 1].parts);
  return (
    <div class="facts">
      {starts.map((start, i) => {
        const Run = facts[start].parts ? Grid : List;
        return <Run key={start} facts={facts.slice(start, starts[i + 1])} />;
      })}
    </div>
  );
}
