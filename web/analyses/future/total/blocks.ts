import { ticks } from 'd3-array';
import type { FutureTotal, TotalRange } from '../../../../wasm/src/index.ts';
import { boundsColumns, type Column } from '../../../blocks/columns.ts';
import type { FigureBlock, TableBlock } from '../../../blocks/types.ts';
import { finiteDomain } from '../../../charts/axes.tsx';
import { bandOf } from '../../../charts/BandChart.tsx';
import { capitalised, inUnit, measurement, range, titled } from '../../../ui/format.ts';
import { bandFigure } from '../../figures.ts';
import type { Engine } from '../../types.ts';
import { compute, probabilityIn, subjectOf, type Total } from './question.ts';
import { caveatsFor, shortened, statedRange } from './words.ts';

const POINTS = 300;
const LEVELS = [0.5, 0.8, 0.9, 0.95, 0.99];
const [AT_MOST, ABOVE] = [{ side: 'atMost' }, { side: 'above' }] as const;

/** Round values over the likely totals, and out to the answer's own unless those would dwarf them. */
function pointsFor(total: Total, answer: FutureTotal): number[] {
  const [from, to] = finiteDomain([total.likely.from, total.likely.to]);
  const isNear = (at = Number.NaN): boolean => from - 2 * (to - from) <= at && at <= to + 2 * (to - from);
  const marked = [total.value, ...Object.values(statedRange(answer, total))].filter(isNear);
  const [low, high] = finiteDomain([from, to, ...marked]);
  const margin = (high - low) / 25;
  const points = [...ticks(low - margin, high + margin, POINTS), ...(isNear(total.value) ? [total.value] : [])];
  return [...new Set(points)].sort((a, b) => a - b);
}

export async function distributionFigure(
  npi: Engine,
  total: Total,
  answer: FutureTotal,
  move: (to: number) => void,
): Promise<FigureBlock> {
  const { group, summary, value } = total;
  const at = pointsFor(total, answer);
  const result = await compute(npi, total, { atMost: at });
  const values = at.map((_, i) => probabilityIn(result, AT_MOST, i));
  const [atMost, above] = [AT_MOST, ABOVE].map((side) => range(probabilityIn(answer, side)));
  const figure = bandFigure({
    id: 'total',
    title: `Distribution functions of ${subjectOf(total)}`,
    x: `${titled(capitalised(summary), group.unit)}, t`,
    y: 'Probability of at most t',
    caveats: caveatsFor(answer, total),
    axis: { domain: [at[0], at[at.length - 1]] },
    at,
    bands: [{ ...bandOf(values), places: values[0].places }],
    // Few possible totals make a staircase, and many a curve.
    steps: new Set(values.map(({ lower }) => lower)).size < at.length / 4,
    name: (i) => inUnit(`At most ${measurement(at[i])}`, group.unit),
    movers: at.includes(value)
      ? {
          label: 'In the answer',
          values: [{ label: `The ${summary} on the chart`, at: value }],
          stops: at,
          name: measurement,
          move: (_, to) => move(to),
        }
      : undefined,
  });
  return { ...figure, keyFigures: `Probability of at most ${measurement(value)}: ${atMost}; of more: ${above}` };
}

export async function distributionTable(npi: Engine, total: Total, answer: FutureTotal): Promise<TableBlock> {
  const at = pointsFor(total, answer);
  const result = await compute(npi, total, { atMost: at });
  return {
    kind: 'table',
    id: 'total',
    title: `The probability that ${subjectOf(total)} is at most t, or above it`,
    caveats: caveatsFor(result, total),
    rows: at.length,
    startAt: Math.max(0, at.indexOf(total.value)),
    marked: (row) => at[row] === total.value,
    columns: [
      { name: titled('t', total.group.unit), value: (row) => at[row], format: measurement },
      ...boundsColumns((row) => probabilityIn(result, AT_MOST, row), 'At most t'),
      ...boundsColumns((row) => probabilityIn(result, ABOVE, row), 'Above t'),
    ],
  };
}

export async function rangesTable(npi: Engine, total: Total): Promise<TableBlock> {
  const levels = [...new Set([...LEVELS, total.level])].sort((a, b) => a - b);
  const result = await compute(npi, total, { levels });
  const ranges = result.ranges.map((each) => shortened(each, total));
  const end = (name: string, group: string, key: keyof TotalRange): Column => ({
    name,
    group: titled(group, total.group.unit),
    value: (row) => ranges[row][key],
    format: measurement,
  });
  return {
    kind: 'table',
    id: 'total-ranges',
    title: `Ranges that hold ${subjectOf(total)}`,
    note: 'Each range, and each single end, holds with a lower probability of at least the level. An end is infinite where no finite one reaches the level.',
    caveats: caveatsFor(result, total),
    rows: levels.length,
    marked: (row) => levels[row] === total.level,
    columns: [
      { name: 'Level', value: (row) => levels[row], format: String },
      end('From', 'Both ends', 'from'),
      end('To', 'Both ends', 'to'),
      end('At least', 'One end', 'atLeast'),
      end('At most', 'One end', 'atMost'),
    ],
  };
}
