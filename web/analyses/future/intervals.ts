import { rounded } from '../../../wasm/src/table/values/numbers.ts';
import type { FigureBlock } from '../../blocks/types.ts';
import type { Samples } from '../../data/dataset.ts';
import { count, inUnit, measurement, probability } from '../../ui/format.ts';
import type { Form } from '../form.ts';
import { rankWords } from '../nextM.ts';
import { probabilityThat } from '../phrases.ts';
import { rangesInWords } from '../ranges.ts';
import type { Finding, Solver } from '../types.ts';
import { askEnds, type Ends, moversFor } from './ends.ts';
import type { Group } from './group.ts';
import { lawFigure } from './lawFigure.ts';
import { Line, lawOf } from './line.ts';
import { askTwoRanks, futureValue, twoFutureValues } from './terms.ts';

export function planInterval(form: Form, group: Group): Solver {
  const { name, data, within, limits } = group;
  const kind = form.select('kind', 'Kind', { outer: 'Outer: it holds them', inner: 'Inner: they pass both ends' });
  const outer = kind === 'outer';
  const { m, r, s } = askTwoRanks(form, !outer);
  const searches =
    form.select('find', 'Interval', {
      search: `The ${outer ? 'shortest' : 'longest'} at a level`,
      given: 'One that I give',
    }) === 'search';
  const level = searches ? form.share('level', 'Probability of at least', 0.9) : undefined;
  const typed = searches
    ? undefined
    : askEnds(
        form,
        group,
        ['From', 'To'],
        outer ? ['No lower end', 'No upper end'] : ['The lower quartile', 'The upper quartile'],
      );

  function eventOf({ from, to }: Ends): string {
    if (!outer)
      return `${futureValue(r, m, name)} is below ${inUnit(measurement(from as number), group.unit)} and the ${rankWords(s, m)} is above ${inUnit(measurement(to as number), group.unit)}`;
    const where =
      from === undefined && to === undefined
        ? 'anywhere'
        : inUnit(rangesInWords([{ from: from ?? null, to: to ?? null }]), group.unit);
    const closed = from !== undefined && to !== undefined ? `${where}, ends included,` : where;
    if (r === s) return `${futureValue(r, m, name)} is ${closed}`;
    return `${r === 1 && s === m ? `all of the next ${count(m)} values of ${name} are` : `${twoFutureValues(r, s, m, name)} are both`} ${closed}`;
  }

  return async (npi) => {
    const line = await Line.of(npi, data, limits);
    const search = level === undefined ? undefined : await npi.bestPredictionInterval({ data, m, r, s, kind, level });
    const { lowerQuartile, upperQuartile } = await npi.describe({ data, points: 2 });
    const measured = (value: number, otherwise: number | undefined): number =>
      Number.isFinite(value) ? rounded(value) : (otherwise ?? 0);
    const quartiles = { from: measured(lowerQuartile, line.stops[0]), to: measured(upperQuartile, line.stops.at(-1)) };
    const given =
      typed &&
      (outer
        ? typed
        : {
            from: typed.from ?? Math.min(quartiles.from, typed.to ?? Infinity),
            to: typed.to ?? Math.max(quartiles.to, typed.from ?? -Infinity),
          });
    const ends: Ends | undefined = search?.interval ? { from: search.interval.from, to: search.interval.to } : given;
    const levels = level === undefined ? [] : [level];
    const probabilityIn = (values: Float64Array) => npi.predictionIntervalAt({ data: values, m, r, s, kind, ...ends });

    const answer: Finding = ends
      ? {
          ...probabilityThat(eventOf(ends), await probabilityIn(data), levels),
          marks: levels.map((value) => ({ label: 'Level', value })),
          remarks: {
            searched:
              search &&
              `This is the ${outer ? 'shortest outer' : 'longest inner'} interval between two observations that reaches ${level}.`,
            ties: line.tiesRemark,
          },
          again: (subgroup: Samples) => probabilityIn(within(subgroup)),
        }
      : {
          sentence: [
            `No ${kind} interval between two observations reaches ${level}. The highest level that these data support is `,
            { strong: probability(search?.highestLevel ?? 0, levels) },
            '.',
          ],
        };
    const figureOf = async (id: string, rank: number): Promise<FigureBlock> =>
      lawFigure(group, line, await lawOf(npi, line.n, m, rank), {
        id,
        title: `${futureValue(rank, m, name)} will fall`,
        marked: {
          label: 'Wholly in the interval',
          holds: (j) =>
            ends !== undefined && (ends.from ?? -Infinity) <= line.at(j) && line.at(j + 1) <= (ends.to ?? Infinity),
        },
        movers: ends && moversFor(form, line, ends, { find: 'given' }),
      });
    return {
      answer,
      summary: () => [figureOf('first', r)],
      sections: [r !== s && { name: 'Second rank', blocks: () => [figureOf('second', s)] }],
    };
  };
}
