import type { CumulativeLaw } from '../../../wasm/src/index.ts';
import { rounded } from '../../../wasm/src/table/values/numbers.ts';
import { LOWER_TO_UPPER } from '../../charts/BandChart.tsx';
import type { Samples } from '../../data/dataset.ts';
import { inUnit, measurement, range } from '../../ui/format.ts';
import { bandFigure } from '../figures.ts';
import type { Form } from '../form.ts';
import { askFutureSize, askRank } from '../nextM.ts';
import { probabilityThat } from '../phrases.ts';
import { asClosed, holds, parseRanges, type Range, rangesInWords } from '../ranges.ts';
import type { Blocks, Solver } from '../types.ts';
import { type Group, requireMeasured } from './group.ts';
import { axisOf, endMovers, lawFigure } from './lawFigure.ts';
import { bulkOf, Line, lawOf } from './line.ts';
import { futureValue } from './terms.ts';

const RANGES_EXAMPLE = '“5 to 16; above 30”';

function* distributionBlocks(group: Group, line: Line, law: CumulativeLaw, subject: string): Blocks {
  const [from, end] = bulkOf(law.atMost, law.atLeast);
  const upper = law.atMost.subarray(from, end);
  const lower = upper.map((_, i) => (line.isPoint(from + i) ? upper[i] : (law.atMost[from + i - 1] ?? 0)));
  yield bandFigure({
    id: 'distribution',
    title: `Distribution functions of ${subject}`,
    x: `${group.axis}, t`,
    y: 'Probability of at most t',
    axis: axisOf(line, group, [from, end]),
    at: upper.map((_, i) => line.at(from + i)),
    bands: [{ name: LOWER_TO_UPPER, lower, upper }],
    steps: true,
    name: (i) => `For t ${line.words(from + i)}`,
  });
  const { starts, masses } = line.masses(law);
  yield {
    kind: 'table',
    id: 'law',
    title: 'Every interval',
    note: 'A row whose ends are equal is a tied value. The other rows leave out their ends.',
    rows: masses.length,
    startAt: starts.indexOf(line.likeliest(law)[0]),
    columns: [
      { name: 'From', value: (i) => line.at(starts[i]), format: measurement },
      { name: 'To', value: (i) => line.at(starts[i + 1]), format: measurement },
      { name: 'Probability', value: (i) => masses[i] },
      { name: 'Here or below', value: (i) => law.atMost[starts[i + 1] - 1] },
      { name: 'Here or above', value: (i) => law.atLeast[starts[i]] },
    ],
  };
}

export function planLaw(form: Form, group: Group): Solver {
  const { name, data, within, limits } = group;
  const m = askFutureSize(form);
  const r = askRank(form, m, 'Which of them', 'median');
  const parse = (text: string) => (text === '' ? undefined : parseRanges(text, form.read, RANGES_EXAMPLE));
  const typed = form.text('ranges', 'Range', '', parse, {
    placeholder: 'Between the quartiles',
    hint: `For example ${RANGES_EXAMPLE}.`,
  });
  requireMeasured(form, group, typed?.flatMap(({ from, to }) => [from, to]) ?? []);
  return async (npi) => {
    const line = await Line.of(npi, data, limits);
    const { lowerQuartile, upperQuartile } = await npi.describe({ data, points: 2 });
    const finite = (value: number): number | null => (Number.isFinite(value) ? rounded(value) : null);
    const quartiles = { from: finite(lowerQuartile), to: finite(upperQuartile) };
    const ranges: Range[] = typed ?? [
      quartiles.from === null && quartiles.to === null ? { from: line.stops[0] ?? 0, to: null } : quartiles,
    ];
    const subject = futureValue(r, m, name);
    const probabilityIn = (values: Float64Array) => npi.orderStatisticIn({ data: values, m, r, ...asClosed(ranges) });
    const of = await probabilityIn(data);

    const ends = ranges.flatMap((each, i) =>
      (['from', 'to'] as const).flatMap((side) => (Number.isFinite(each[side]) ? [{ i, side }] : [])),
    );
    const endValues = ends.map(({ i, side }) => ranges[i][side] as number);
    const move = (k: number, to: number): void =>
      form.set({
        ranges: rangesInWords(ranges.with(ends[k].i, { ...ranges[ends[k].i], [ends[k].side]: to }), form.write),
      });
    return {
      answer: {
        ...probabilityThat(`${subject} is ${inUnit(rangesInWords(ranges), group.unit)}`, of),
        remarks: {
          defaultRange: !typed && 'The range is that of the quartiles of the data, since no other was given.',
          ties: line.tiesRemark,
        },
        again: (subgroup: Samples) => probabilityIn(within(subgroup)),
      },
      async *summary() {
        const figure = lawFigure(group, line, await lawOf(npi, line.n, m, r), {
          id: 'law',
          title: `${subject} will fall`,
          marked: {
            label: 'Wholly in the range',
            holds: (j) => ranges.some((each) => holds(each, line.at(j), line.at(j + 1))),
          },
          movers: endMovers(line, endValues, move),
        });
        yield { ...figure, keyFigures: `Probability of the range: ${range(of)}` };
      },
      sections: [
        {
          name: 'Distribution',
          async *blocks() {
            yield* distributionBlocks(group, line, await lawOf(npi, line.n, m, r), subject);
          },
        },
      ],
    };
  };
}
