import type { VNode } from 'preact';
import { CrossTable } from '../ui/CrossTable.tsx';
import type { Fact } from './types.ts';

export function FactList({ facts }: { facts: Fact[] }): VNode {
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
    <CrossTable
      headings={headings}
      rows={facts.map(({ label, parts }) => [label, headings.map((heading) => parts?.[heading])])}
    />
  );
}

export function KeyFigures({ facts }: { facts: Fact[] }): VNode | null {
  if (facts.length === 0) return null;
  const starts = [...facts.keys()].filter((i) => i === 0 || !facts[i].parts !== !facts[i - 1].parts);
  return (
    <div class="facts">
      {starts.map((start, i) => {
        const Run = facts[start].parts ? Grid : FactList;
        return <Run key={start} facts={facts.slice(start, starts[i + 1])} />;
      })}
    </div>
  );
}
