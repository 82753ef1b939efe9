import { max, ticks } from 'd3-array';
import { tableBy } from '../../blocks/columns.ts';
import type { Dataset, Lives } from '../../data/dataset.ts';
import { capitalised, count } from '../../ui/format.ts';
import { askCount, countsIn } from '../counts.ts';
import { bandFigure, firstOnly, MOST_PLOTTED } from '../figures.ts';
import type { Form } from '../form.ts';
import { askHowMany, lifetimes } from '../nextM.ts';
import type { Blocks, Engine, Solver } from '../types.ts';
import { askAxisEnd, axisEnd, timesOf } from './curves.ts';
import { asTime, inGroup, insistOnTime, timeAxis, timeIn, timeMover, usualTime, withUnit } from './times.ts';

/** The fan has a range with this lower probability too, whatever the one that is asked for. */
const INNER_LEVEL = 0.5;

/** A step of the chart holds from just after its time, when the units censored then are no longer known to last. */
const justAfter = (time: number): number => time * (1 + Number.EPSILON) || Number.MIN_VALUE;

/** How many of the next m will have ended by a time? */
export function planCount(form: Form, data: Dataset<Lives>, group: number): Solver {
  const m = askHowMany(form, lifetimes, 25);
  const by = form.number('time', withUnit(data, 'By the time'), usualTime(form, data), insistOnTime) ?? 0;
  const asked = askCount(form, m, 'atMost');
  const { level } = asked;
  const end = askAxisEnd(form, data, by) ?? axisEnd(data, by);
  const own = data.groups[group];
  const [endings, when] = [`${data.ending}s`, `${data.unit ? '' : 'time '}${timeIn(data, by)}`];
  const next = `among the next ${m === 1 ? 'one' : count(m)}`;
  const title = `${capitalised(endings)} ${next}${inGroup(data, group)}`;
  const rangeName = (reached: number): string => `Range with a lower probability of at least ${reached}`;

  async function* overTime(npi: Engine, keyFigures: string): Blocks {
    const all = new Float64Array(own.failures.length + own.censored.length);
    all.set(own.failures);
    all.set(own.censored, own.failures.length);
    const at = timesOf(all, end);
    const levels = [...new Set([level, INNER_LEVEL])].sort((a, b) => b - a);
    const { ranges } = await npi.failureCountRanges({ ...own, m, at: at.map(justAfter), levels });
    yield {
      ...bandFigure({
        id: 'fan',
        title: `${title}, by each time`,
        x: timeAxis(data, data.origin.values[0]),
        y: `Number of ${endings}`,
        axis: { domain: [0, end] },
        at,
        bands: ranges.map(({ from, to }, k) => ({ name: rangeName(levels[k]), lower: from, upper: to })),
        steps: true,
        fan: true,
        name: (i) => `Just after ${timeIn(data, at[i])}`,
        note: 'Each range holds at its own time, and not at all times together.',
        movers: timeMover(form, data, 'time', 'The time asked', by, end),
      }),
      keyFigures,
    };
    const round = [...new Set([...ticks(0, end, 10).slice(1), by])].sort((a, b) => a - b);
    const [{ from, to, lower }] = (await npi.failureCountRanges({ ...own, m, at: round, levels: [level] })).ranges;
    yield {
      kind: 'table',
      id: 'fan',
      title: `${title}, by round times`,
      rows: round.length,
      marked: (row) => round[row] === by,
      columns: [
        { name: timeAxis(data), value: (row) => round[row], format: asTime },
        { name: 'From', group: `Number of ${endings}`, value: (row) => from[row], format: count },
        { name: 'To', group: `Number of ${endings}`, value: (row) => to[row], format: count },
        { name: 'Lower probability, at least', value: (row) => lower[row] },
      ],
    };
  }

  return async (npi) => {
    const countsOf = (of: Lives, g = group) => npi.failureCount({ ...of.groups[g], m, by, level });
    const found = await countsOf(data);
    const event = (howMany: string, isOne: boolean): string =>
      `there ${isOne ? `is ${howMany} ${data.ending}` : `are ${howMany} ${endings}`} ${next}${inGroup(data, group)} by ${when}`;
    const answer = asked.answer(found, event, countsOf);
    const last = Math.max(max(own.failures) ?? 0, max(own.censored) ?? 0);
    return {
      answer: {
        ...answer,
        remarks: {
          pastFollowUp:
            by > last && `No unit was followed beyond ${timeIn(data, last)}, so all could have ended by then.`,
          ...answer.remarks,
        },
      },
      summary: () => overTime(npi, `By ${when}: ${countsIn(found.range)}.`),
      sections: [
        {
          name: 'Distribution',
          blocks: () => [
            asked.figure(found, `${title}, by ${when}`, endings),
            asked.table(found, `${title}, by ${when}`),
          ],
        },
        data.names.length > 1 && {
          name: 'Each group',
          async *blocks() {
            const names = data.names.slice(0, MOST_PLOTTED);
            const all = await Promise.all(names.map((_, g) => countsOf(data, g)));
            yield tableBy('Group', names, {
              id: 'count-by-group',
              title: `${capitalised(endings)} by ${when} ${next}, by group`,
              note: firstOnly(data.names),
              marked: (g) => g === group,
              columns: [
                { name: rangeName(level), value: (g) => countsIn(all[g].range) },
                ...asked.columns(found, (g) => all[g]),
              ],
            });
          },
        },
      ],
    };
  };
}
