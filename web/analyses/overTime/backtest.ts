import { range } from 'd3-array';
import type { Column } from '../../blocks/columns.ts';
import type { TimePlotProps } from '../../charts/TimePlot.tsx';
import { type TimeAxis, timeText, type ValueSeries } from '../../data/overTime/timeline.ts';
import { limitAt, measurement, percentage } from '../../ui/format.ts';
import type { Blocks, Engine } from '../types.ts';
import { headingOf } from './words.ts';

/** A band at 90% needs 19 earlier values, which would leave a short series with little to try. */
const levelFor = (size: number): number => (size < 40 ? 0.8 : 0.9);

export async function backtestOf(npi: Engine, { values, times }: ValueSeries) {
  const level = levelFor(values.length);
  const { from, to, ...counts } = await npi.backtest({ data: values, times, level, typed: true });
  const band: NonNullable<TimePlotProps['band']> = {
    label: `${percentage(level)} prediction band`,
    from: from as Float64Array,
    to: to as Float64Array,
    start: values.length - counts.tried,
  };
  return { ...counts, level, band };
}

async function missesIn(npi: Engine, series: ValueSeries) {
  const { from, to, start } = (await backtestOf(npi, series)).band;
  const { times, values } = series;
  return range(start, values.length)
    .filter((i) => values[i] < from[i] || values[i] > to[i])
    .map((i) => ({ series, time: times[i], value: values[i], from: from[i], to: to[i] }));
}

/** The values that fell outside their band, if any did. */
export async function* missesTable(npi: Engine, all: ValueSeries[], axis: TimeAxis): Blocks {
  const rows = (await Promise.all(all.map((series) => missesIn(npi, series)))).flat();
  if (rows.length === 0) return;
  const measured = (name: string, key: 'value' | 'from' | 'to', group?: string): Column => ({
    name,
    group,
    value: (row) => limitAt(rows[row][key], rows[row].series.limits) ?? rows[row][key],
    format: measurement,
  });
  yield {
    kind: 'table',
    id: 'outside-the-band',
    title: 'The values that fell outside their prediction band',
    note: 'Some fall outside even where nothing drifts. A value on the edge is inside, so ties make them fewer.',
    rows: rows.length,
    columns: [
      { name: 'Series', value: (row) => headingOf(rows[row].series) },
      { name: axis.column, value: (row) => timeText(axis, rows[row].time) },
      measured('Value', 'value'),
      measured('From', 'from', 'Band'),
      measured('To', 'to', 'Band'),
    ],
  };
}
