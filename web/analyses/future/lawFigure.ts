import type { CumulativeLaw } from '../../../wasm/src/index.ts';
import type { FigureBlock } from '../../blocks/types.ts';
import { type Axis, finiteDomain } from '../../charts/axes.tsx';
import type { Movers } from '../../charts/movers.tsx';
import { measurement, probability } from '../../ui/format.ts';
import type { Group } from './group.ts';
import { bulkOf, type Line } from './line.ts';

export function axisOf(line: Line, { limits }: Group, [from, end]: [number, number], movers?: Movers): Axis {
  const shown = line.values.subarray(Math.max(0, from - 1), end);
  const finite = [shown.find(Number.isFinite) ?? 0, shown.findLast(Number.isFinite) ?? 0];
  return {
    domain: finiteDomain([...finite, ...(movers?.values.map(({ at }) => at) ?? [])]),
    unbounded: !Number.isFinite(line.at(from)) || !Number.isFinite(line.at(end)),
    ends: limits,
  };
}

/** The ends of a range, to be dragged from observation to observation. */
export const endMovers = (line: Line, ends: number[], move: Movers['move']): Movers | undefined =>
  ends.length === 0
    ? undefined
    : {
        label: 'Ends of the range',
        values: ends.map((at, k) => ({ label: `End ${k + 1} of the range`, at })),
        stops: line.stops,
        name: measurement,
        move,
      };

interface LawView {
  id: string;
  /** What follows "Where". */
  title: string;
  marked: { label: string; holds(j: number): boolean };
  movers?: Movers;
}

/** The law of one future rank on the data's own axis. */
export function lawFigure(
  group: Group,
  line: Line,
  law: CumulativeLaw,
  { id, title, marked, movers }: LawView,
): FigureBlock {
  const [from, end] = bulkOf(law.atMost, law.atLeast);
  const { starts, masses } = line.masses(law, from, end);
  const cut = from > 0 || end <= line.n ? ' Tails that hold less than a millionth are cut off.' : '';
  return {
    kind: 'figure',
    id,
    title: `Where ${title}`,
    x: group.axis,
    y: 'Probability of the interval',
    note: `Each bar spans two neighbouring observations, and a spike stands at tied ones. Its height, not its area, is the probability.${cut}`,
    chart: {
      type: 'bars',
      axis: axisOf(line, group, [from, end], movers),
      heights: masses,
      span: (i) => [line.at(starts[i]), line.at(starts[i] + 1)],
      marked: (i) => marked.holds(starts[i]),
      names: { marked: marked.label, plain: 'Other intervals' },
      describe: (i) => `Probability ${line.words(starts[i])}: ${probability(masses[i])}`,
      movers,
    },
  };
}
