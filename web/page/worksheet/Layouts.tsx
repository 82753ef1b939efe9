import type { VNode } from 'preact';
import { type Layout, layoutNames } from '../../data/choices.ts';
import { prepared } from '../../state/pipeline.ts';
import { setLayout } from '../../state/setUp.ts';
import { choices } from '../../state/workspace.ts';

/** By rows: `a` and `b` are the names of two groups, `h` a heading, and `.` no cell. */
const pictures: Record<Layout, string[]> = {
  wide: ['ab', '--', '--', '-.'],
  long: ['hh', 'a-', 'b-', 'a-'],
  rows: ['a---', 'b--.'],
  countsByRow: ['.hhh', 'annn', 'bnnn'],
  countsByColumn: ['.ab', 'hnn', 'hnn', 'hnn'],
  trials: ['.hh', 'anN', 'bnN'],
  replicates: ['aabb', '----', '----'],
  cells: ['aabb', 'nnnn'],
  correct: ['aabb', 'nNnN'],
  crossed: ['.bb', 'ann', 'ann'],
  marks: ['hab', '-n.', '-n.', '-.n'],
  alive: ['hab', '-NN', '-nN', '-nn'],
};

const [CELL_WIDTH, CELL_HEIGHT, PLACES] = [8, 6, 4];

function Cell({ sign, x, y }: { sign: string; x: number; y: number }): VNode | null {
  if (sign === 'n' || sign === 'N') return <circle cx={x + 3.5} cy={y + 2.5} r={sign === 'n' ? 1.3 : 2.4} />;
  if (sign === '-') return <rect x={x + 1} y={y + 2} width={5} height={1.5} />;
  return sign === '.' ? null : <rect class={`cell-${sign}`} x={x} y={y} width={7} height={5} rx={1} />;
}

function Picture({ rows }: { rows: string[] }): VNode {
  const [left, top] = [(PLACES - rows[0].length) / 2, (PLACES - rows.length) / 2];
  return (
    <svg width={PLACES * CELL_WIDTH} height={PLACES * CELL_HEIGHT} aria-hidden="true">
      {rows.flatMap((row, i) =>
        [...row].map((sign, k) => (
          <Cell key={`${i} ${k}`} sign={sign} x={(left + k) * CELL_WIDTH} y={(top + i) * CELL_HEIGHT} />
        )),
      )}
    </svg>
  );
}

export function Layouts(): VNode {
  const { request, understanding } = prepared.value;
  const offered = request?.need.shapes.map(({ layout }) => layout) ?? [];
  const inUse =
    offered.find((layout) => layout === choices.value.roles?.layout) ??
    (understanding?.open !== 'layout' && understanding?.roles.layout);
  return (
    <div class="layouts" role="radiogroup" aria-label="How the table is laid out">
      {offered.map((layout) => (
        <label key={layout}>
          <input type="radio" name="layout" checked={layout === inUse} onChange={() => setLayout(layout)} />
          <Picture rows={pictures[layout]} />
          {layoutNames[layout]}
        </label>
      ))}
    </div>
  );
}
