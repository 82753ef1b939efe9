import type { RocSurfaceResult } from '../../../wasm/src/index.ts';
import { boundsColumns, tableBy } from '../../blocks/columns.ts';
import type { Panel } from '../../charts/HeatMaps.tsx';
import { probability } from '../../ui/format.ts';
import type { Blocks, Engine } from '../types.ts';

const GRID = 24;
const MEANING = 'Each axis is the probability of classing that group correctly.';

export async function* surfaceBlocks(npi: Engine, groups: Float64Array[], names: string[]): Blocks {
  const { vus, envelopeVus, surfaces } = (await npi.rocSurface({ groups, grid: GRID })) as Required<RocSurfaceResult>;
  const panels = Object.entries({ Lower: surfaces.lower, Empirical: surfaces.empirical, Upper: surfaces.upper }).map(
    ([name, { p1, p3, heights }]): Panel => ({ name, x: p1, y: p3, values: heights }),
  );
  yield {
    kind: 'figure',
    id: 'surfaces',
    title: 'ROC surfaces: the probability of each correct class',
    x: names[0],
    y: names[2],
    z: names[1],
    note: MEANING,
    hint: 'Drag, or use the arrow keys, to turn all three.',
    chart: { type: 'surfaces', panels },
  };
  const span = (edges: number[], i: number): string => `${edges[i].toFixed(2)} to ${edges[i + 1].toFixed(2)}`;
  const describe = (p: number, i: number, j: number): string =>
    `${panels[p].name} surface: with ${names[0]} at ${span(panels[p].x, i)} and ${names[2]} at ${span(panels[p].y, j)}, ${names[1]} is at ${probability(panels[p].values[i][j])}`;
  yield {
    kind: 'figure',
    id: 'flat',
    title: 'ROC surfaces from above',
    x: `${names[0]} correct`,
    y: `${names[2]} correct`,
    z: `${names[1]} correct`,
    note: `${MEANING} Larger samples are drawn on a grid of ${GRID} by ${GRID}, the lower surface rounded down and the upper up.`,
    chart: { type: 'heatMaps', panels, axis: { domain: [0, 1] }, most: 1, describe },
  };
  const volumes = [
    { name: 'The next three results are in order (exact)', ...vus },
    { name: 'Volume under the surfaces', ...envelopeVus, empirical: vus.empirical },
  ];
  yield tableBy('Volume', volumes, {
    id: 'volumes',
    title: 'Two kinds of volume',
    note: 'Each point of a surface takes its own worst or best case, so the volumes under them can lie further apart. The exact values use one case throughout: report those.',
    columns: boundsColumns((row) => volumes[row]),
  });
}
