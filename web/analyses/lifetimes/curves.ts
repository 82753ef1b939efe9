import { bisectRight, range } from 'd3-array';
import type { Survival } from '../../../wasm/src/index.ts';
import { boundsColumns, type Column, empiricalAs, rowOf } from '../../blocks/columns.ts';
import type { Caveats, FigureBlock } from '../../blocks/types.ts';
import { MOST_SERIES } from '../../charts/marks.tsx';
import type { Movers } from '../../charts/movers.tsx';
import type { Dataset, Lives } from '../../data/dataset.ts';
import { capitalised, ci, confidence, count } from '../../ui/format.ts';
import type { Form } from '../form.ts';
import { lifetimes, NEXT_ONE, type Next, nextOf } from '../nextM.ts';
import type { Blocks, Engine, Section } from '../types.ts';
import { classicalQuantile, KAPLAN_MEIER } from './medians.ts';
import { atRoundTimes, type Reading } from './roundTimes.ts';
import { askTime, asTime, timeAxis, timeIn, withUnit } from './times.ts';

const QUARTILES = [0.25, 0.5, 0.75];
const MOST_TABULATED = 200;
const MOST_DRAWN = 800;

/** A group's curve, with its lower quartile, median and upper quartile. */
export const survivalOf = (npi: Engine, data: Lives, group: number, next = NEXT_ONE): Promise<Survival> =>
  npi.survival({
    ...data.groups[group],
    ...next,
    quantiles: QUARTILES,
    quantileIntervals: [0.5],
    lowerAtRows: true,
    level: confidence,
  });

/** A little past the last time, where the band opens. */
export const axisEnd = (data: Lives, marked = 0): number => Math.max(data.longest, marked) * 1.04 || 1;

const drawnGroups = ({ names }: Lives, first: number[]): number[] =>
  [...new Set([...first, ...names.keys()])].slice(0, MOST_SERIES).sort((a, b) => a - b);

/** An early rank of many lifetimes is over long before the data are, and its chart ends soon after. */
export async function axisEndFor(npi: Engine, data: Lives, first: number[], next: Next, marked = 0): Promise<number> {
  const end = axisEnd(data, marked);
  if (next.m === 1) return end;
  const all = await Promise.all(
    drawnGroups(data, first).map((g) => npi.survival({ ...data.groups[g], ...next, quantiles: [0.999] })),
  );
  return Math.min(end, 1.25 * Math.max(marked, ...all.map(({ quantiles }) => quantiles[0].upper ?? end))) || end;
}

/** Where the user has the main chart end. It always reaches the time that the question marks on it. */
export function askAxisEnd(form: Form, data: Lives, marked = 0): number | undefined {
  const until = form.rarely(() => askTime(form, data, 'until', 'Chart up to', 'the last time'));
  return until ? Math.max(until, marked) : undefined;
}

/** Where a curve over these times is to be read: at each of them, or at as many as a chart can show. */
export function timesOf(times: Float64Array, end: number): number[] {
  if (times.length > MOST_DRAWN) return range(MOST_DRAWN + 1).map((i) => (i * end) / MOST_DRAWN);
  return [...new Set([0, ...times])].filter((time) => time <= end).sort((a, b) => a - b);
}

const curveTitle = (next: Next): string => `The probability that ${nextOf(next, lifetimes)} exceeds each time`;

/** The main chart. Where the groups are too many, those in `first` are sure to be on it. */
export async function survivalFigure(
  npi: Engine,
  data: Dataset<Lives>,
  first: number[],
  {
    end,
    next = NEXT_ONE,
    keyFigures,
    movers,
    caveats,
  }: { end: number; next?: Next; keyFigures?: string; movers?: Movers; caveats?: Caveats },
): Promise<FigureBlock> {
  const { names, origin } = data;
  const shown = drawnGroups(data, first);
  const several = names.length > 1;
  const groups = await Promise.all(
    shown.map(async (g) => {
      const at = timesOf(data.groups[g].failures, end);
      const { curve, lowerAtRows, ...found } = await npi.survival({
        ...data.groups[g],
        ...next,
        at,
        lowerAtRows: true,
        level: confidence,
      });
      const [name, label] = several ? [names[g], names[g]] : ['All', 'Lower to upper probability'];
      return { name, label, curve, lowerAtRows, confidence: { at, intervals: found.confidence } };
    }),
  );
  return {
    kind: 'figure',
    id: 'survival',
    title: curveTitle(next),
    x: timeAxis(data, origin.values[0]),
    y: next.m === 1 ? 'Survival probability' : 'Probability',
    keyFigures,
    note: 'Shaded bands run from lower to upper, and are no confidence bands.',
    caveats: {
      someGroups: shown.length < names.length && `${shown.length} of the ${count(names.length)} groups are drawn.`,
      ...caveats,
    },
    chart: { type: 'survival', groups, end, movers, confidenceLabel: ci() },
  };
}

async function* curveTables(npi: Engine, data: Dataset<Lives>, next: Next): Blocks {
  const names = data.names.slice(0, MOST_TABULATED);
  const all = await Promise.all(names.map((_, g) => survivalOf(npi, data, g, next)));
  const groupColumn = (of: (row: number) => number): Column[] =>
    names.length > 1 ? [{ name: 'Group', value: (row) => names[of(row)] }] : [];
  const cut = names.length < data.names.length ? ` These are the first ${MOST_TABULATED} groups.` : '';
  const quartile = (name: string, side: 'lower' | 'empirical' | 'upper'): Column => ({
    name,
    value(row) {
      const { curve, quantiles } = all[Math.floor(row / 3)];
      const first = quantiles[row % 3][side];
      return (side === 'empirical' ? classicalQuantile(curve, QUARTILES[row % 3], first) : first) ?? 'not reached';
    },
    format: asTime,
  });
  const quartiles = [
    ...groupColumn((row) => Math.floor(row / 3)),
    { name: 'Quartile', value: (row: number) => ['First', 'Median', 'Third'][row % 3] },
    quartile('Lower', 'lower'),
    ...(next.m === 1 ? [quartile(KAPLAN_MEIER, 'empirical')] : []),
    quartile('Upper', 'upper'),
  ];
  yield {
    kind: 'table',
    id: 'quartiles',
    title: `Quartiles of ${nextOf(next, lifetimes)}${data.unit && `, in ${data.unit}`}`,
    note: `The first time at which each curve is down to 0.75, 0.5 and 0.25.${next.m === 1 ? ` Where ${KAPLAN_MEIER} rests exactly there, it is the middle of that step.` : ''}${cut}`,
    rows: 3 * names.length,
    columns: quartiles,
    digest: {
      of: () => ({
        rows: names.length,
        columns: quartiles.map((column) => ({ ...column, value: (group) => column.value(3 * group + 1) })),
        note: `Only the median of each group is shown: the first time at which each curve is down to 0.5.${cut}`,
      }),
    },
  };
  const starts = [0];
  for (const { curve } of all) starts.push(starts[starts.length - 1] + curve.time.length);
  const groupOf = (row: number): number => bisectRight(starts, row) - 1;
  const cell = (name: string, key: keyof Survival['curve'], format: Column['format']): Column => ({
    name,
    value: (row) => all[groupOf(row)].curve[key][row - starts[groupOf(row)]],
    format,
  });
  yield {
    kind: 'table',
    id: 'curve',
    title: curveTitle(next),
    note: `Units censored at a time are known to outlast it, so the lower value falls just after it. The values then hold until the next row.${cut}`,
    rows: starts[all.length],
    columns: [
      ...groupColumn(groupOf),
      cell(timeAxis(data), 'time', asTime),
      cell('At risk', 'atRisk', count),
      cell(capitalised(`${data.ending}s`), 'failures', count),
      cell('Censored', 'censored', count),
      ...boundsColumns((row) => {
        const [{ curve, lowerAtRows }, own] = [all[groupOf(row)], row - starts[groupOf(row)]];
        return { ...rowOf(curve, own), lower: lowerAtRows[own] };
      }).map(empiricalAs(KAPLAN_MEIER)),
      cell('Lower, just after', 'lower', undefined),
    ],
    digest: {
      stepLabel: withUnit(data, 'Step of the life table'),
      of(size) {
        const { step, readings } = atRoundTimes(all, size);
        const read = (name: string, key: keyof Reading, format = count): Column => ({
          name,
          value: (row) => readings[row][key],
          format,
        });
        return {
          rows: readings.length,
          columns: [
            ...groupColumn((row) => readings[row].group),
            read(timeAxis(data), 'time', asTime),
            read('At risk', 'atRisk'),
            ...[read(capitalised(`${data.ending}s`), 'failures'), read('Censored', 'censored')].map((column) => ({
              ...column,
              group: 'Since the row before',
            })),
            ...boundsColumns((row) => readings[row], 'Probability').map(empiricalAs(KAPLAN_MEIER)),
          ],
          note: `The rows are at steps of ${timeIn(data, step)}, and at the last time${names.length > 1 ? ' of each group' : ''}. Those at risk at a time include any that end at it.${size.step && size.step !== step ? ' The step that was set would give too many rows.' : ''}${cut}`,
        };
      },
    },
  };
}

export const curveSection = (npi: Engine, data: Dataset<Lives>, next: Next): Section => ({
  name: 'Life table',
  blocks: () => curveTables(npi, data, next),
});
