import type { CountBounds } from '../../../wasm/src/index.ts';
import { boundsColumns, rowOf } from '../../blocks/columns.ts';
import { LOWER_TO_UPPER } from '../../charts/BandChart.tsx';
import type { Samples } from '../../data/dataset.ts';
import { count, inUnit, isPrecise, measurement, probability } from '../../ui/format.ts';
import { bandFigure } from '../figures.ts';
import type { Form } from '../form.ts';
import { askFutureSize } from '../nextM.ts';
import { probabilityThat } from '../phrases.ts';
import type { Blocks, Solver } from '../types.ts';
import { askEnds, type Ends, moversFor } from './ends.ts';
import type { Group } from './group.ts';
import { bulkOf, Line } from './line.ts';

function* lawBlocks({ exactly, atMost, atLeast }: CountBounds, title: string, least: number): Blocks {
  const [first, end] = bulkOf(atMost.upper, atLeast.upper);
  const precise = atLeast.lower.every((lower, u) => isPrecise({ lower, upper: atLeast.upper[u] }));
  if (precise)
    yield {
      kind: 'figure',
      id: 'count',
      title,
      x: 'Number of future values',
      y: 'Probability',
      chart: {
        type: 'bars',
        axis: { domain: [first - 0.6, end - 0.4], kind: 'whole' },
        heights: exactly.lower.subarray(first, end),
        span: (i) => [first + i - 0.4, first + i + 0.4],
        marked: (i) => first + i >= least,
        names: { marked: `At least ${count(least)}`, plain: 'Fewer' },
        describe: (i) => `Exactly ${count(first + i)}: ${probability(exactly.lower[first + i])}`,
      },
    };
  yield {
    kind: 'table',
    id: 'count',
    title: 'Every number',
    rows: exactly.lower.length,
    startAt: least,
    marked: (u) => u === least,
    columns: [
      { name: 'Number', value: (u) => u, format: count },
      ...Object.entries({ Exactly: exactly, 'At most': atMost, 'At least': atLeast }).flatMap(([name, law]) =>
        precise ? [{ name, value: (u: number) => law.lower[u] }] : boundsColumns((u) => rowOf(law, u), name),
      ),
    ],
  };
}

export function planCount(form: Form, group: Group): Solver {
  const { name, data, within, limits, axis } = group;
  const m = askFutureSize(form);
  const typed = askEnds(form, group, ['Above', 'Below'], ['No lower end', 'No upper end']);
  const least = form.whole('atLeast', 'At least this many', 1, 0, m);
  return async (npi) => {
    const line = await Line.of(npi, data, limits);
    const unset = typed.from === undefined && typed.to === undefined;
    const ends: Ends = unset ? { from: line.stops.at(-1) ?? 0 } : typed;
    const side = (word: string, end?: number): string[] => (end === undefined ? [] : [`${word} ${measurement(end)}`]);
    const where = inUnit([...side('above', ends.from), ...side('below', ends.to)].join(' and '), group.unit);
    const lawIn = (values: Float64Array) =>
      npi.futureCountIn({ data: values, m, ...ends, fromOpen: true, toOpen: true });
    const law = await lawIn(data);
    const title = `How many of the next ${count(m)} will fall ${where}`;
    const howMany =
      m === 1 && least === 1 ? 'the next value' : `at least ${count(least)} of the next ${count(m)} values`;
    return {
      answer: {
        ...probabilityThat(
          `${howMany} of ${name} ${least === 1 ? 'falls' : 'fall'} ${where}`,
          rowOf(law.atLeast, least),
        ),
        remarks: {
          defaultRange: unset && 'That is the largest measured value; enter an end for another range.',
          ties: line.tiesRemark,
        },
        again: async (subgroup: Samples) => rowOf((await lawIn(within(subgroup))).atLeast, least),
      },
      *summary() {
        const [first, end] = bulkOf(law.atMost.upper, law.atLeast.upper);
        const at = Array.from({ length: end - first }, (_, i) => first + i);
        const [lower, upper] = [law.atLeast.lower, law.atLeast.upper].map((all) => all.subarray(first, end));
        yield bandFigure({
          id: 'at-least',
          title,
          x: 'Number of future values, u',
          y: 'Probability of at least u',
          axis: { domain: [first, end - 1], kind: 'whole' },
          at,
          bands: [{ name: LOWER_TO_UPPER, lower, upper }],
          name: (i) => `At least ${count(at[i])}`,
          movers: {
            label: 'The number in the answer',
            values: [{ label: 'Least number', at: least }],
            stops: at,
            name: count,
            move: (_, to) => form.set({ atLeast: String(to) }),
          },
        });
      },
      sections: [
        { name: 'Distribution', blocks: () => lawBlocks(law, title, least) },
        {
          name: 'Data',
          async *blocks() {
            const strips = [{ name, size: line.n, ...(await npi.describe({ data, points: 300 })) }];
            yield {
              kind: 'figure',
              id: 'data',
              title: 'The data and the range',
              x: axis,
              chart: { type: 'strips', strips, limits, cutoffs: moversFor(form, line, ends) },
            };
          },
        },
      ],
    };
  };
}
