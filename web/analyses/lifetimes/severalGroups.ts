import { bisectRight, permute, sum } from 'd3-array';
import type { Contest, LogRank } from '../../../wasm/src/index.ts';
import { limits } from '../../../wasm/src/limits.ts';
import { counted } from '../../../wasm/src/wording.ts';
import { boundsColumns, rowOf, tableBy } from '../../blocks/columns.ts';
import type { Caveats, TableBlock } from '../../blocks/types.ts';
import { LOWER_TO_UPPER } from '../../charts/BandChart.tsx';
import type { Dataset, Lives } from '../../data/dataset.ts';
import { count, pStatement } from '../../ui/format.ts';
import { type ComparisonQuestion, chartAndTables, planComparison } from '../comparison/index.ts';
import type { Compared } from '../comparison/match.ts';
import { bandFigure, withCaveats } from '../figures.ts';
import type { Form } from '../form.ts';
import { caution } from '../phrases.ts';
import type { Blocks, Engine, Section, Solver } from '../types.ts';
import { askAxisEnd, axisEnd, curveSection, medianFact, survivalFigure } from './curves.ts';
import { stoppedAt } from './stop.ts';
import { asTime, timeAxis, timeIn, timeMover, withUnit } from './times.ts';

type Lifetimes = Contest & { kind: 'lifetimes' };

const MOST_MEDIANS = 4;
const STOPPED = 'Study stopped';

const testIn = ({ statistic, df, p }: LogRank): string =>
  p === null ? 'no failure to compare' : `χ² = ${statistic.toFixed(2)}, ${df} df, ${pStatement(p)}`;

function testTable(test: LogRank, data: Lives, groups: number[], caveats: Caveats): TableBlock {
  return tableBy('Group', permute(data.names, groups), {
    id: 'log-rank',
    title: `Log-rank test: ${testIn(test)}`,
    note: 'Expected failures are those of one survival curve common to all these groups.',
    caveats,
    columns: [
      { name: 'n', value: (row) => data.sizes[groups[row]], format: count },
      { name: 'Failures', value: (row) => test.observed[row], format: count },
      { name: 'Censored', value: (row) => data.sizes[groups[row]] - test.observed[row], format: count },
      { name: 'Expected failures', value: (row) => test.expected[row], format: (value) => value.toFixed(2) },
    ],
  });
}

async function* stoppingBlocks(
  npi: Engine,
  form: Form,
  data: Dataset<Lives>,
  { groups, best, stop }: Lifetimes,
  { subset, event, ...match }: NonNullable<Compared['match']>,
): Blocks {
  const { curve } = await npi.compareLifetimes({ groups: match.groups.map((g) => groups[g]), best, subset, event });
  const [title, end] = [`${match.title}, had the study stopped earlier`, axisEnd(data, stop)];
  yield bandFigure({
    id: 'by-stop',
    title,
    x: withUnit(data, 'Stopping time'),
    note: 'With a later stop, the lower value can only rise, and the upper only fall.',
    axis: { domain: [0, end] },
    at: curve.time,
    bands: [{ name: LOWER_TO_UPPER, lower: curve.lower, upper: curve.upper }],
    steps: true,
    name: (row) => `Stopped at ${timeIn(data, curve.time[row])}`,
    movers: timeMover(form, data, 'stop', STOPPED, stop ?? end, end),
  });
  const asked = bisectRight(curve.time, stop ?? Infinity) - 1;
  yield {
    kind: 'table',
    id: 'by-stop',
    title,
    note: 'Each row has its own stop, from the data of the whole study. The marked one is that of the answer.',
    rows: curve.time.length,
    marked: (row) => row === asked,
    columns: [
      { name: timeAxis(data), value: (row) => curve.time[row], format: asTime },
      ...boundsColumns((row) => rowOf(curve, row)),
    ],
  };
}

/** Which group lasts longest, and what if the study had stopped earlier? */
export function planSeveralGroups(
  form: Form,
  question: ComparisonQuestion,
  data: Dataset<Lives>,
  stop?: number,
): Solver {
  const { names } = data;
  const end = askAxisEnd(form, data, stop);
  const best = form.rarely(() => form.select('best', 'Look for', { largest: 'The longest', smallest: 'The shortest' }));
  const contestOf = ({ groups }: Lives): Lifetimes => ({ kind: 'lifetimes', groups, best, stop });
  const stopped = stop !== undefined && `As if the study had stopped at ${timeIn(data, stop)}.`;
  const compare = planComparison(form, question, {
    data,
    contestOf,
    beats: (who, whom) =>
      `the next lifetime in ${who} is ${best === 'largest' ? 'longer' : 'shorter'} than the next in ${whom}`,
    leads: `lasts ${best === 'largest' ? 'longest' : 'shortest'}`,
  });

  async function overlaps(npi: Engine): Promise<boolean> {
    const { groups } = await npi.compareEach(contestOf(data));
    const leader = groups.reduce((most, each) => (each.lower > most.lower ? each : most));
    return groups.some((other) => other !== leader && other.upper >= leader.lower);
  }
  const asStopped = (section: Section | false | undefined): Section | false | undefined =>
    section && {
      name: section.name,
      async *blocks() {
        for await (const block of section.blocks()) yield withCaveats(block, { stopped });
      },
    };

  return async (npi) => {
    const compared = await compare(npi);
    const { answer, match } = compared;
    const groups = match?.groups ?? [...names.keys()];
    const test =
      groups.length <= limits.testedGroups
        ? await npi.logRank({ groups: groups.map((g) => data.groups[g]), stop })
        : undefined;
    const chosen = match?.subset.map((i) => groups[i]) ?? [];
    const named = groups.length <= MOST_MEDIANS ? groups : chosen.slice(0, MOST_MEDIANS);
    const observed = stop === undefined ? data : stoppedAt(data, stop);
    const medians = await Promise.all(named.map((g) => medianFact(npi, observed, g)));
    const tested = `Log-rank test${groups.length < names.length ? ' of these two' : groups.length > 2 ? ' of all groups' : ''}`;
    const seen = test && sum(test.observed);
    const failed = sum(groups, (g) => data.groups[g].failures.length);
    const censored = sum(groups, (g) => data.groups[g].censored.length);
    const isBlurred =
      answer.of && answer.of.upper - answer.of.lower > 0.3 && censored > sum(groups, (g) => data.sizes[g]) / 2;
    return {
      answer: {
        ...answer,
        caveats: { stopped },
        cites: medians.length > 0 ? ['kaplanMeier'] : [],
        facts: [...(test ? [{ label: tested, value: testIn(test) }] : []), ...medians],
        remarks: {
          stopped:
            stopped &&
            caution(
              `${stopped} Later times count as censored there${seen === undefined ? '' : `, which leaves ${count(seen)} of the ${counted(failed, 'failure')}`}.`,
            ),
          ...answer.remarks,
          overlap:
            question === 'each' && (await overlaps(npi)) && 'The groups’ ranges overlap, so none is clearly ahead.',
          mostlyCensored: isBlurred && {
            text: 'The range is wide since most times are censored, and nothing says which of those would end first.',
            action: { label: 'Ask about a fixed time', options: { question: 'beyond' } },
          },
          logRank: test && 'The log-rank test is a classical test of equal curves, and can miss curves that cross.',
        },
      },
      async *summary() {
        const pair = groups.length < names.length ? ` of ${names[groups[0]]} and ${names[groups[1]]}` : '';
        yield await survivalFigure(npi, data, groups.length === 2 ? groups : chosen, {
          keyFigures:
            test && `Log-rank test${pair}${stop === undefined ? '' : ` up to ${timeIn(data, stop)}`}: ${testIn(test)}`,
          movers: stop === undefined ? undefined : timeMover(form, data, 'stop', STOPPED, stop, end),
          end,
          caveats: {
            pastStop: stopped && 'The curves and the numbers at risk go on past the stop; the answer does not.',
          },
        });
        if (test) yield testTable(test, data, groups, { stopped });
      },
      sections: [
        ...[chartAndTables(compared), ...compared.sections].map(asStopped),
        match && { name: 'By stopping time', blocks: () => stoppingBlocks(npi, form, data, contestOf(data), match) },
        asStopped(curveSection(npi, observed)),
      ],
    };
  };
}
