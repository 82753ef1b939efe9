import { type Column, confidenceColumns, tableBy } from '../../blocks/columns.ts';
import type { FigureBlock, TableBlock } from '../../blocks/types.ts';
import { batchGap } from '../../charts/TimePlot.tsx';
import { type Dataset, endingsInWords, type Lives } from '../../data/dataset.ts';
import {
  type LifeSeries,
  type RateSeries,
  type TimeAxis,
  timeText,
  type ValueSeries,
} from '../../data/overTime/timeline.ts';
import { ci, confidence, count, outOf, percentage, probability, span, titled } from '../../ui/format.ts';
import { axisEnd, survivalFigure } from '../lifetimes/curves.ts';
import type { Engine } from '../types.ts';
import { backtestOf } from './backtest.ts';
import { valueText } from './size.ts';
import { describeHalves, unitsIn } from './tests.ts';
import { headingOf, periodText } from './words.ts';

/** What the figure of any series has. */
export interface Framing extends Pick<FigureBlock, 'id' | 'keyFigures'> {
  axis: TimeAxis;
}

export async function valuesFigure(
  npi: Engine,
  series: ValueSeries,
  { axis, id, keyFigures }: Framing,
): Promise<FigureBlock> {
  const { times, values, categories, rated, halves, limits } = series;
  const [test, both] = rated ? [] : await Promise.all([backtestOf(npi, series), describeHalves(npi, series)]);
  const isTried = test !== undefined && test.tried > 0;
  const notes = [
    isTried &&
      `The band at each ${axis.column} comes from the earlier values alone, and holds the next with a lower probability of at least ${percentage(test.level)}.`,
    test?.tried === 0 && `No value has enough earlier ones for a ${percentage(test.level)} prediction band.`,
    limits && 'Values beyond a limit are drawn at the edge.',
    (categories || batchGap(times) > 0) && 'The points are spread a little, so that equal ones show.',
  ];
  return {
    kind: 'figure',
    id,
    title: `${headingOf(series)}, in order of ${axis.column}`,
    x: axis.column,
    y: titled(series.what || 'Result', series.unit),
    keyFigures: isTried
      ? `${keyFigures} Outside the band: ${outOf(test.missed, test.tried)}, where ${count(Number(test.expected.toFixed(test.expected < 100 ? 1 : 0)))} would be expected.`
      : keyFigures,
    note: notes.filter(Boolean).join(' '),
    chart: {
      type: 'overTime',
      axis,
      times,
      values,
      categories,
      label: 'Observations',
      band: isTried ? test.band : undefined,
      levels: both && {
        label: 'Median of each half',
        lines: halves.map(({ from, to }, k) => ({ from, to, value: both[k].median })),
      },
      describe: (i) => `${axis.column} ${timeText(axis, times[i])}: ${valueText(series, values[i])}`,
    },
  };
}

const intervalsOf = (npi: Engine, { periods }: RateSeries) =>
  Promise.all(
    periods.map(async ({ trials, successes }) => {
      const group = { trials, successes };
      return (await npi.twoProportions({ groups: [group, group], level: confidence })).rates[0];
    }),
  );

export async function ratesFigure(
  npi: Engine,
  series: RateSeries,
  { axis, id, keyFigures }: Framing,
): Promise<FigureBlock> {
  const { periods, halves } = series;
  const rates = await intervalsOf(npi, series);
  const middle = ({ from, to }: (typeof periods)[number]): number => (from + to) / 2;
  return {
    kind: 'figure',
    id,
    title: `${headingOf(series)}, by period of ${axis.column}`,
    x: axis.column,
    y: 'Observed rate',
    keyFigures,
    note: 'Each point stands in the middle of its period. The intervals are Wilson’s.',
    chart: {
      type: 'overTime',
      axis,
      times: periods.map(middle),
      values: rates.map(({ estimate }) => estimate),
      label: 'Rate in a period',
      whiskers: { label: ci(), ends: rates },
      levels: {
        label: 'Rate in each half',
        lines: halves.map(({ from, to, successes, trials }) => ({ from, to, value: successes / trials })),
      },
      describe: (i) =>
        `${axis.column} ${periodText(axis, periods[i])}: ${outOf(periods[i].successes, periods[i].trials)}, ${probability(rates[i].estimate)}, ${ci()} ${span(rates[i])}`,
    },
  };
}

export async function periodTable(npi: Engine, all: RateSeries[], axis: TimeAxis): Promise<TableBlock> {
  const intervals = (await Promise.all(all.map((series) => intervalsOf(npi, series)))).flat();
  const rows = all.flatMap((series) => series.periods.map((period) => ({ ...period, name: headingOf(series) })));
  const counts = (name: string, key: 'trials' | 'successes'): Column => ({
    name,
    value: (row) => rows[row][key],
    format: count,
  });
  return tableBy('Series', rows, {
    id: 'rate-by-period',
    title: `The rate by period of ${axis.column}`,
    columns: [
      { name: 'Period', value: (row) => periodText(axis, rows[row]) },
      counts('Observed', 'successes'),
      counts('Out of', 'trials'),
      { name: 'Rate', value: (row) => intervals[row].estimate },
      ...confidenceColumns((row) => intervals[row]),
    ],
  });
}

/** The two halves, drawn as the two groups of a comparison are. */
export async function lifetimesFigure(
  npi: Engine,
  series: LifeSeries,
  { axis, id, keyFigures }: Framing,
  data: Dataset<Lives>,
): Promise<FigureBlock> {
  const groups = series.halves.map(({ units }) => units);
  const names = series.halves.map((half) => `${axis.column} ${periodText(axis, half)}`);
  const halved = { ...data, groups, names, labels: names, sizes: groups.map(unitsIn) };
  const figure = await survivalFigure(npi, halved, [], { end: axisEnd(data), keyFigures });
  return {
    ...figure,
    id,
    title: `${headingOf(series)}: the earlier half of the units against the later`,
    note: `Earlier: ${endingsInWords(groups[0], data.ending)}. Later: ${endingsInWords(groups[1], data.ending)}. The comparison is fair only if ${axis.column} says when each unit started. ${figure.note}`,
  };
}
