import { quantile } from 'd3-array';
import { boundsColumns, tableBy } from '../../blocks/columns.ts';
import type { Dataset, Lives } from '../../data/dataset.ts';
import { range } from '../../ui/format.ts';
import { firstOnly, MOST_PLOTTED } from '../figures.ts';
import type { Form } from '../form.ts';
import { askHolds, lifetimes, type Next, nextOf } from '../nextM.ts';
import { probabilityThat } from '../phrases.ts';
import type { Engine, Solver } from '../types.ts';
import { askAxisEnd, axisEndFor, curveSection, survivalFigure } from './curves.ts';
import { asTime, inGroup, insistOnTime, quantileIn, timeIn, timeMover, withUnit } from './times.ts';

/** A round time at which about the same share of the observed units had failed. */
function timeNear({ failures, censored }: Lives['groups'][number], { m, r }: Next): number | undefined {
  const share = ((r / (m + 1)) * (failures.length + censored.length)) / failures.length;
  const time = quantile(failures, Math.min(1, share));
  return time && Number(time.toPrecision(2));
}

/** When will the first, the median or the r-th of the next m end? */
export function planRank(form: Form, data: Dataset<Lives>, group: number, next: Next): Solver {
  const usual = form.write(timeNear(data.groups[group], next) ?? data.longest);
  const time = form.number('time', withUnit(data, 'Longer than'), usual, insistOnTime) ?? 0;
  const level = askHolds(form);
  const until = askAxisEnd(form, data, time);
  const [what, when] = [nextOf(next, lifetimes), timeIn(data, time)];

  async function resultFor(npi: Engine, of: Lives, g: number) {
    const tail = (1 - level) / 2;
    const { at, quantiles } = await npi.survival({
      ...of.groups[g],
      ...next,
      at: [time],
      quantiles: [tail, 1 - tail, 0.5],
    });
    const [from, to] = [quantiles[0].lower ?? 0, quantiles[1].upper];
    const span =
      to === null
        ? `${timeIn(data, from)} or longer`
        : from === to
          ? timeIn(data, to)
          : `${asTime(from)} to ${timeIn(data, to)}`;
    return {
      lower: at[0].lower,
      upper: at[0].upper,
      span,
      isOpen: to === null,
      isRange: to !== null && from < to,
      isVacuous: to === null && from === 0,
      evens: quantileIn(data, quantiles[2]),
    };
  }

  return async (npi) => {
    const { span, evens, isOpen, isRange, isVacuous, ...chance } = await resultFor(npi, data, group);
    const event = `${what}${inGroup(data, group)} is longer than ${when}`;
    const { sentence, ...about } = probabilityThat(event, chance);
    const surely = `a lower probability of at least ${level}`;
    return {
      answer: {
        ...about,
        sentence: isVacuous
          ? sentence
          : [...sentence, ` That lifetime is ${isRange ? 'from ' : ''}`, { strong: span }, ` with ${surely}.`],
        facts: [{ label: 'As likely as not to have ended by', value: evens }],
        remarks: {
          openRange: isVacuous
            ? `These data are too few to bound that lifetime with ${surely}.`
            : isOpen && `Too few ${data.ending}s were seen for the data to give that range an upper end.`,
        },
        async again(subgroup) {
          const { lower, upper, span: own } = await resultFor(npi, subgroup as Lives, group);
          return { lower, upper, note: `That lifetime is ${own}.` };
        },
        eachRow: `Each row has the probability that ${event}, and its own range of times with ${surely}.`,
      },
      async *summary() {
        const end = until ?? (await axisEndFor(npi, data, [group], next, time));
        yield await survivalFigure(npi, data, [group], {
          keyFigures: `Beyond ${when}${inGroup(data, group)}: ${range(chance)}.`,
          movers: timeMover(form, data, 'time', 'The time asked', time, end),
          end,
          next,
        });
        if (data.names.length === 1) return;
        const names = data.names.slice(0, MOST_PLOTTED);
        const all = await Promise.all(names.map((_, g) => resultFor(npi, data, g)));
        yield tableBy('Group', names, {
          id: 'beyond',
          title: `The probability that ${what} is longer than ${when}, by group`,
          note: firstOnly(data.names),
          marked: (g) => g === group,
          columns: [...boundsColumns((g) => all[g]), { name: `Range with ${surely}`, value: (g) => all[g].span }],
        });
      },
      sections: [curveSection(npi, data, next)],
    };
  };
}
