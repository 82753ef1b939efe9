import { bisectRight } from 'd3-array';
import type { Quantile, Survival } from '../../../wasm/src/index.ts';
import { boundsColumns, type Column, empiricalAs, rowOf } from '../../blocks/columns.ts';
import { type Caveats, type Fact, type FigureBlock, factOf } from '../../blocks/types.ts';
import { MOST_SERIES } from '../../charts/marks.tsx';
import type { Movers } from '../../charts/movers.tsx';
import type { Dataset, Lives } from '../../data/dataset.ts';
import { count } from '../../ui/format.ts';
import type { Form } from '../form.ts';
import type { Blocks, Engine, Section } from '../types.ts';
import { atRoundTimes, type Reading } from './roundTimes.ts';
import { askTime, asTime, quantileIn, timeAxis, timeIn, withUnit } from './times.ts';

export const KAPLAN_MEIER = 'Kaplan–Meier';
const QUARTILES = [0.25, 0.5, 0.75];
const MOST_TABULATED = 200;

/** A group's curve, with its lower quartile, median and upper quartile. */
const survivalOf = (npi: Engine, data: Lives, group: number): Promise<Survival> =>
  npi.survival({ ...data.groups[group], quantiles: QUARTILES, quantileIntervals: [0.5], lowerAtRows: true });

/** "103 (54 to 126)" */
export function classicalMedian({ empirical }: Quantile, { quantileIntervals: [{ from, to }] }: Survival): string {
  const written = (time: number | null): string => (time === null ? 'not reached' : asTime(time));
  return from === null ? written(empirical) : `${written(empirical)} (${written(from)} to ${written(to)})`;
}

/** Side by side, so that the narrow range for the next lifetime is not taken for a confidence interval. */
export async function medianFact(npi: Engine, data: Lives, group: number): Promise<Fact> {
  const found = await survivalOf(npi, data, group);
  return factOf(`Median in ${data.names[group]}`, {
    'NPI range': quantileIn(data, found.quantiles[1]),
    [`${KAPLAN_MEIER} (95% CI)`]: classicalMedian(found.quantiles[1], found),
  });
}

/** A little past the last time, where the band opens. */
export const axisEnd = (data: Lives, marked = 0): number => Math.max(data.longest, marked) * 1.04 || 1;

/** Where the main chart ends. It always reaches the time that the question marks on it. */
export function askAxisEnd(form: Form, data: Lives, marked = 0): number {
  const until = form.rarely(() => askTime(form, data, 'until', 'Chart up to', 'the last time'));
  return until ? Math.max(until, marked) : axisEnd(data, marked);
}

/** The main chart. Where the groups are too many, those in `first` are sure to be on it. */
export async function survivalFigure(
  npi: Engine,
  data: Dataset<Lives>,
  first: number[],
  { end, keyFigures, movers, caveats }: { end: number; keyFigures?: string; movers?: Movers; caveats?: Caveats },
): Promise<FigureBlock> {
  const { names, origin } = data;
  const shown = [...new Set([...first, ...names.keys()])].slice(0, MOST_SERIES).sort((a, b) => a - b);
  const several = names.length > 1;
  const groups = await Promise.all(
    shown.map(async (g) => ({
      name: several ? names[g] : 'All',
      label: several ? names[g] : 'Lower to upper probability',
      ...(await survivalOf(npi, data, g)),
    })),
  );
  return {
    kind: 'figure',
    id: 'survival',
    title: 'The probability that the next lifetime exceeds each time',
    x: timeAxis(data, origin.values[0]),
    y: 'Survival probability',
    keyFigures,
    note: 'Bands run from lower to upper, and are no confidence bands.',
    caveats: {
      someGroups: shown.length < names.length && `${shown.length} of the ${count(names.length)} groups are drawn.`,
      ...caveats,
    },
    chart: { type: 'survival', groups, end, movers },
  };
}

async function* curveTables(npi: Engine, data: Dataset<Lives>): Blocks {
  const names = data.names.slice(0, MOST_TABULATED);
  const all = await Promise.all(names.map((_, g) => survivalOf(npi, data, g)));
  const groupColumn = (of: (row: number) => number): Column[] =>
    names.length > 1 ? [{ name: 'Group', value: (row) => names[of(row)] }] : [];
  const cut = names.length < data.names.length ? ` These are the first ${MOST_TABULATED} groups.` : '';
  const quartile = (name: string, side: 'lower' | 'empirical' | 'upper'): Column => ({
    name,
    value: (row) => all[Math.floor(row / 3)].quantiles[row % 3][side] ?? 'not reached',
    format: asTime,
  });
  const quartiles = [
    ...groupColumn((row) => Math.floor(row / 3)),
    { name: 'Quartile', value: (row: number) => ['First', 'Median', 'Third'][row % 3] },
    quartile('Lower', 'lower'),
    quartile(KAPLAN_MEIER, 'empirical'),
    quartile('Upper', 'upper'),
  ];
  yield {
    kind: 'table',
    id: 'quartiles',
    title: `Quartiles of the next lifetime${data.unit && `, in ${data.unit}`}`,
    note: `The first time at which each curve is down to 0.75, 0.5 and 0.25.${cut}`,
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
    title: 'The probability that the next lifetime exceeds each time',
    note: `Units censored at a time are known to outlast it, so the lower value falls just after it. The values then hold until the next row.${cut}`,
    rows: starts[all.length],
    columns: [
      ...groupColumn(groupOf),
      cell(timeAxis(data), 'time', asTime),
      cell('At risk', 'atRisk', count),
      cell('Failures', 'failures', count),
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
            ...[read('Failures', 'failures'), read('Censored', 'censored')].map((column) => ({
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

export const curveSection = (npi: Engine, data: Dataset<Lives>): Section => ({
  name: 'Life table',
  blocks: () => curveTables(npi, data),
});
