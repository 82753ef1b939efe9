import { boundsColumns, tableBy } from '../../blocks/columns.ts';
import type { Dataset, Lives } from '../../data/dataset.ts';
import { range, span } from '../../ui/format.ts';
import { firstOnly, MOST_PLOTTED } from '../figures.ts';
import type { Form } from '../form.ts';
import { askGroup } from '../groups.ts';
import { probabilityThat } from '../phrases.ts';
import type { Blocks, Engine, Solver } from '../types.ts';
import { askAxisEnd, classicalMedian, curveSection, KAPLAN_MEIER, survivalFigure } from './curves.ts';
import { insistOnTime, quantileIn, timeIn, timeMover, withUnit } from './times.ts';

const CLASSICAL_MEDIAN = `${KAPLAN_MEIER} median (95% CI)`;

/** Will the next one last beyond a time, and what is its median? */
export function planBeyond(form: Form, data: Dataset<Lives>): Solver {
  const group = askGroup(form, data);
  const nearMean = form.write(Number(data.mean.toPrecision(1)));
  const time = form.number('time', withUnit(data, 'Longer than'), nearMean, insistOnTime) ?? 0;
  const end = askAxisEnd(form, data, time);
  const next = `the next lifetime${data.names.length > 1 ? ` in ${data.names[group]}` : ''}`;
  const when = timeIn(data, time);

  async function resultFor(npi: Engine, of: Lives, g: number) {
    const found = await npi.survival({ ...of.groups[g], at: [time], quantileIntervals: [0.5] });
    const { at, quantiles, confidence, curve } = found;
    const last = curve.time[curve.time.length - 1];
    return {
      chance: { ...at[0], empirical: at[0].empirical ?? undefined },
      median: quantiles[0],
      classical: classicalMedian(quantiles[0], found),
      confidence,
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
        { name: CLASSICAL_MEDIAN, value: (g) => all[g].classical },
      ],
    });
  }

  return async (npi) => {
    const { chance, median, classical, confidence, last } = await resultFor(npi, data, group);
    const [interval] = confidence;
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
        cites: ['kaplanMeier'],
        facts: [
          ...(interval ? [{ label: 'Classical 95% confidence interval', value: span(interval) }] : []),
          { label: CLASSICAL_MEDIAN, value: classical },
        ],
        remarks: {
          pastFollowUp:
            time >= last &&
            chance.lower === 0 &&
            `No unit was followed beyond ${timeIn(data, last)}, so the lower value is 0.`,
          notConfidence:
            interval &&
            'The NPI range is about the next unit. The confidence intervals are Kaplan–Meier’s, for the population.',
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
      },
      sections: [curveSection(npi, data)],
    };
  };
}
