import { measurement, probability } from '../../ui/format.ts';
import { rankWords } from '../nextM.ts';
import type { Blocks, Engine } from '../types.ts';
import type { Line } from './line.ts';

const CELLS = 40;

/** The engine's grid, with the runs that part a tied value joined. */
async function gridOf(
  npi: Engine,
  line: Line,
  m: number,
  r: number,
  s: number,
): Promise<{ edges: number[]; masses: number[][] }> {
  const fine = await npi.jointGrid({ n: line.n, m, r, s, cells: CELLS });
  const edges = fine.edges.filter(
    (edge) => edge === 0 || edge > line.n || !(line.isPoint(edge - 1) && line.isPoint(edge)),
  );
  const runs = fine.edges.map((edge) => edges.findLastIndex((kept) => kept <= edge));
  const masses = edges.slice(1).map(() => Array<number>(edges.length - 1).fill(0));
  for (const [i, row] of fine.probabilities.entries())
    for (const [j, mass] of row.entries()) masses[runs[i]][runs[j]] += mass;
  return { edges, masses };
}

/** The joint law of two ranks: a heat map, and then its table. */
export async function* jointBlocks(npi: Engine, line: Line, m: number, [r, s]: number[], axis: string): Blocks {
  const { edges, masses } = await gridOf(npi, line, m, r, s);
  const places = [...edges.keys()];
  const ticks = places.map((at) => ({ at, label: measurement(Number(line.at(edges[at]).toPrecision(4))) }));
  const run = (i: number): string => line.words(edges[i], edges[i + 1]);
  const [first, second] = [rankWords(r, m), rankWords(s, m)];
  yield {
    kind: 'figure',
    id: 'joint',
    title: `The joint law of the ${first} and the ${second}`,
    x: `${axis} of the ${first}`,
    y: `${axis} of the ${second}`,
    z: 'Probability, with no condition',
    note: 'The axes step from observation to observation, so they are not to scale.',
    chart: {
      type: 'heatMaps',
      panels: [{ name: 'Joint law', x: places, y: places, values: masses }],
      axis: { domain: [0, edges.length - 1], ticks: ticks.filter((_, i) => i % Math.ceil(ticks.length / 12) === 0) },
      describe: (_, i, j) => `The ${first} ${run(i)}, and the ${second} ${run(j)}: ${probability(masses[i][j])}`,
    },
  };
  const cells = masses
    .flatMap((row, i) => row.map((mass, j) => ({ i, j, mass })).filter(({ j }) => j >= i))
    .sort((a, b) => b.mass - a.mass);
  yield {
    kind: 'table',
    id: 'joint',
    title: 'The joint law, likeliest first',
    rows: cells.length,
    columns: [
      { name: `The ${first}`, value: (row) => run(cells[row].i) },
      { name: `The ${second}`, value: (row) => run(cells[row].j) },
      { name: 'Probability', value: (row) => cells[row].mass },
    ],
  };
}
