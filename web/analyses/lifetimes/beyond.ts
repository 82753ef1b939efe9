import { boundsColumns, tableBy } from '../../blocks/columns.ts';
import type { Dataset, Lives } from '../../data/dataset.ts';
import { ci, confidence, confidenceInterval, range, span } from '../../ui/format.ts';
import { firstOnly, MOST_PLOTTED } from '../figures.ts';
import type { Form } from '../form.ts';
import { NEXT_ONE } from '../nextM.ts';
import { probabilityThat, standing } from '../phrases.ts';
import type { Blocks, Engine, Solver } from '../types.ts';
import { askAxisEnd, axisEnd, curveSection, survivalFigure } from './curves.ts';
import { classicalMedian, FOLLOW_UP, KAPLAN_MEIER, MEDIAN_METHOD, medianFollowUp, reached } from './medians.ts';
import { planMean } from './restrictedMean.ts';
import { inGroup, insistOnTime, quantileIn, timeIn, timeMover, usualTime, withUnit } from './times.ts';

const classicalLabel = (): string => `${KAPLAN_MEIER} median (${ci()})`;

/** Will the next one last beyond a time, and what is its median? */
export function planBeyond(form: Form, data: Dataset<Lives>, group: number): Solver {
  const time = form.number('time', withUnit(data, 'Longer than'), usualTime(form, data), insistOnTime) ?? 0;
  const end = askAxisEnd(form, data, time) ?? axisEnd(data, time);
  const mean = planMean(form, data);
  const next = `the next lifetime${inGroup(data, group)}`;
  const when = timeIn(data, time);

  async function resultFor(npi: Engine, of: Lives, g: number) {
    const found = await npi.survival({ ...of.groups[g], at: [time], quantileIntervals: [0.5], level: confidence });
    const { at, quantiles, curve } = found;
    const last = curve.time[curve.time.length - 1];
    return {
      chance: { ...at[0], empirical: at[0].empirical ?? undefined },
      median: quantiles[0],
      classical: classicalMedian(found, quantiles[0].empirical),
      interval: found.confidence[0],
      last,
    };
  }

  async function* everyGroup(npi: Engine): Blocks {
    const names = data.names.slice(0, MOST_PLOTTED);
    const all = await Promise.all(names.map((_, g) => resultFor(npi, data, g)));
    const [lower, upper] = boundsColumns((g) => ({ ...all[g].chance, empirical: undefined }));
    yield tableBy('Group', names, {
      id: 'beyond',
      title: `The probability that the next lifetime is longer than ${when}, by group`,
      note: firstOnly(data.names),
      marked: (g) => g === group,
      columns: [
        lower,
        { name: KAPLAN_MEIER, value: (g) => all[g].chance.empirical ?? null },
        upper,
        { name: 'Median, NPI range', value: (g) => quantileIn(data, all[g].median) },
        { name: classicalLabel(), value: (g) => all[g].classical },
      ],
    });
  }

  return async (npi) => {
    const { chance, median, classical, interval, last } = await resultFor(npi, data, group);
    const isCensored = data.groups[group].censored.length > 0;
    const { sentence, ...about } = probabilityThat(`${next} is longer than ${when}`, chance);
    return {
      answer: {
        ...about,
        sentence: [
          ...sentence,
          ' The median of the next lifetime is ',
          { strong: quantileIn(data, median, true) },
          '.',
        ],
        empiricalLabel: KAPLAN_MEIER,
        cites: ['kaplanMeier', 'brookmeyer'],
        facts: [
          ...(interval ? [{ label: `Classical ${confidenceInterval()}`, value: span(interval) }] : []),
          { label: classicalLabel(), value: classical },
          ...(isCensored ? [{ label: FOLLOW_UP, value: reached(data, await medianFollowUp(npi, data, [group])) }] : []),
        ],
        remarks: {
          pastFollowUp:
            time >= last &&
            chance.lower === 0 &&
            `No unit was followed beyond ${timeIn(data, last)}, so the lower value is 0.`,
          notConfidence: standing(
            'The NPI range is about the next unit; only confidence intervals are about the population.',
          ),
          classicalMethods: standing(MEDIAN_METHOD),
        },
        async again(subgroup) {
          const own = await resultFor(npi, subgroup as Lives, group);
          return { ...own.chance, note: `NPI median ${quantileIn(data, own.median)}.` };
        },
      },
      async *summary() {
        yield await survivalFigure(npi, data, [group], {
          keyFigures: `${data.names.length > 1 ? `${data.names[group]}, beyond` : 'Beyond'} ${when}: ${range(chance)}. NPI median ${quantileIn(data, median)}.`,
          movers: timeMover(form, data, 'time', 'The time asked', time, end),
          end,
        });
        if (data.names.length > 1) yield* everyGroup(npi);
        yield await mean(npi);
      },
      sections: [curveSection(npi, data, NEXT_ONE)],
    };
  };
}
