import type { Comparison, Contest } from '../../../wasm/src/index.ts';
import type { FigureBlock, TableBlock } from '../../blocks/types.ts';
import { bandOf } from '../../charts/BandChart.tsx';
import { count } from '../../ui/format.ts';
import { bandFigure } from '../figures.ts';
import type { Form } from '../form.ts';
import type { Engine } from '../types.ts';
import { columnsByDraws } from './each.ts';
import { type Match, play } from './match.ts';

const ROUND_SIZES = [1, 2, 3, 5, 10, 20, 30, 50, 100, 250, 500, 1e3, 3e3, 1e4, 3e4, 1e5, 3e5, 1e6, 3e6];

/** A match as the number of future observations varies. */
interface Sweep {
  /** In the plural: "trials". */
  of: string;
  m: number;
  /** The contest at another size. */
  at(m: number): Contest;
  /** Only odd sizes have a median. */
  odd?: boolean;
  note?: string;
  /** The options that ask about another size, if more than m changes. */
  move?(m: number): Record<string, string>;
}

export const BY_SIZE = 'By future size';

export async function playEach(npi: Engine, contests: Contest[], match: Match): Promise<Comparison[]> {
  const results: Comparison[] = [];
  for (const contest of contests) {
    const { lower, upper } = await play(npi, contest, match);
    results.push({ lower, upper });
  }
  return results;
}

export function bySize(
  npi: Engine,
  form: Form,
  match: Match & { title: string },
  { of, m, at, odd, note, move }: Sweep,
): { figure(): Promise<FigureBlock>; table(): Promise<TableBlock> } {
  const title = `${match.title}, by number of future ${of}`;
  const round = ROUND_SIZES.filter((size) => size <= Math.max(1000, m)).map((size) => (odd ? size | 1 : size));
  const sizes = [...new Set([...round, m])].sort((a, b) => a - b);
  return {
    figure: async () =>
      bandFigure({
        id: 'by-m',
        title,
        note,
        x: `Future ${of}, m (log scale)`,
        axis: { domain: [1, sizes[sizes.length - 1]], kind: 'log' },
        at: sizes,
        bands: [bandOf(await playEach(npi, sizes.map(at), match))],
        name: (i) => `m = ${count(sizes[i])}`,
        movers: {
          label: 'The m in the answer',
          values: [{ label: `Future ${of}`, at: m }],
          stops: sizes,
          name: count,
          move: (_, to) => form.set({ m: String(to), ...move?.(to) }),
        },
      }),
    table: async () => ({
      kind: 'table',
      id: 'by-m',
      title,
      note,
      rows: sizes.length,
      marked: (row) => sizes[row] === m,
      columns: [
        { name: 'm', value: (row) => sizes[row], format: count },
        ...(await columnsByDraws(at(m), (draws) =>
          playEach(
            npi,
            sizes.map((size) => ({ ...at(size), ...draws })),
            match,
          ),
        )),
      ],
    }),
  };
}
