import { bisectRight, sum } from 'd3-array';
import type { Bounds, Contest } from '../../../wasm/src/index.ts';
import { counted } from '../../../wasm/src/wording.ts';
import { boundsColumns, rowOf } from '../../blocks/columns.ts';
import { LOWER_TO_UPPER } from '../../charts/BandChart.tsx';
import type { Dataset, Lives } from '../../data/dataset.ts';
import { count } from '../../ui/format.ts';
import { type ComparisonQuestion, chartAndTables, planComparison } from '../comparison/index.ts';
import type { Compared } from '../comparison/match.ts';
import { bandFigure, withCaveats } from '../figures.ts';
import type { Form } from '../form.ts';
import { groupOptions, isControl } from '../groups.ts';
import { lifetimes, type Next, nextOf } from '../nextM.ts';
import { caution, standing } from '../phrases.ts';
import type { Blocks, Engine, Section, Solver } from '../types.ts';
import { classicalOf } from './classical.ts';
import { askAxisEnd, axisEnd, axisEndFor, curveSection, survivalFigure } from './curves.ts';
import { pairedTests } from './logRank.ts';
import { planMean } from './restrictedMean.ts';
import { stoppedAt } from './stop.ts';
import { asTime, timeAxis, timeIn, timeMover, withUnit } from './times.ts';

type Lifetimes = Contest & { kind: 'lifetimes' };

const STOPPED = 'Study stopped';

async function* stoppingBlocks(
  npi: Engine,
  form: Form,
  data: Dataset<Lives>,
  { kind: _, groups, stop, ...contest }: Lifetimes,
  { subset, event, ...match }: NonNullable<Compared['match']>,
): Blocks {
  const { curve } = await npi.compareLifetimes({
    ...contest,
    groups: match.groups.map((g) => groups[g]),
    subset,
    event,
  });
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
  next: Next,
  stop?: number,
): Solver {
  const { names } = data;
  const until = askAxisEnd(form, data, stop);
  const best = form.rarely(() => form.select('best', 'Look for', { largest: 'The longest', smallest: 'The shortest' }));
  const contestOf = ({ groups }: Lives): Lifetimes => ({ kind: 'lifetimes', groups, best, stop, ...next });
  const stopped = stop !== undefined && `As if the study had stopped at ${timeIn(data, stop)}.`;
  const compare = planComparison(form, question, {
    data,
    contestOf,
    beats: (who, whom) =>
      `${nextOf(next, lifetimes)} in ${who} is ${best === 'largest' ? 'longer' : 'shorter'} than ${next.m === 1 ? 'the next' : 'that'} in ${whom}`,
    leads: `lasts ${best === 'largest' ? 'longest' : 'shortest'}${next.m === 1 ? '' : ` by ${nextOf(next, lifetimes)}`}`,
  });

  const observed = stop === undefined ? data : stoppedAt(data, stop);
  const control = Math.max(0, data.labels.findIndex(isControl));
  const reference = form.rarely(() => form.one('reference', 'Hazard ratios against', groupOptions(data), control));
  const mean = next.m === 1 && planMean(form, observed);

  /** Of the groups in the answer, and of no others. */
  async function overlapIn(npi: Engine, groups: number[], of: Bounds): Promise<string | false> {
    if (groups.length === 2)
      return of.lower <= 0.5 && of.upper >= 0.5 && 'The range includes 0.5, so neither is clearly ahead.';
    const { groups: all } = await npi.compareEach(contestOf(data));
    const leader = all.reduce((most, each) => (each.lower > most.lower ? each : most));
    return (
      all.some((other) => other !== leader && other.upper >= leader.lower) &&
      `The range of the first of the ${count(all.length)} groups overlaps another’s, so none is clearly ahead.`
    );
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
    const chosen = match?.subset.map((i) => groups[i]) ?? [];
    const upTo = stop === undefined ? '' : ` up to ${timeIn(data, stop)}`;
    const classical = await classicalOf(npi, observed, { groups, chosen, reference, upTo, next });
    const overlap = question === 'each' && answer.of && (await overlapIn(npi, groups, answer.of));
    const { ranksHighest } = answer.remarks ?? {};
    const seen = sum(groups, (g) => observed.groups[g].failures.length);
    const withTests = (section: Section | false | undefined): Section | false | undefined =>
      section && {
        name: section.name,
        async *blocks() {
          yield* section.blocks();
          yield* pairedTests(npi, observed);
        },
      };
    const failed = sum(groups, (g) => data.groups[g].failures.length);
    const censored = sum(groups, (g) => data.groups[g].censored.length);
    const isBlurred =
      answer.of && answer.of.upper - answer.of.lower > 0.3 && censored > sum(groups, (g) => data.sizes[g]) / 2;
    return {
      answer: {
        ...answer,
        caveats: { stopped },
        cites: classical.cites,
        facts: classical.facts,
        remarks: {
          stopped:
            stopped &&
            caution(
              `${stopped} Later times count as censored there, which leaves ${count(seen)} of the ${counted(failed, data.ending)}.`,
            ),
          ...classical.remarks,
          ...answer.remarks,
          // An overlap already says that the pick is no evidence.
          ...(overlap && typeof ranksHighest === 'string' && { ranksHighest: standing(ranksHighest) }),
          overlap,
          mostlyCensored: isBlurred && {
            text: 'The range is wide since most times are censored, and nothing says which of those would end first.',
            action: { label: 'Ask about a fixed time', options: { question: 'beyond' } },
          },
        },
      },
      async *summary() {
        const first = groups.length === 2 ? groups : chosen;
        const end = until ?? (await axisEndFor(npi, data, first, next, stop));
        yield await survivalFigure(npi, data, first, {
          next,
          keyFigures: classical.keyFigures,
          movers: stop === undefined ? undefined : timeMover(form, data, 'stop', STOPPED, stop, end),
          end,
          caveats: {
            pastStop: stopped && 'The curves and the numbers at risk go on past the stop; the answer does not.',
            ...classical.caveats,
          },
        });
        for await (const table of classical.tables()) yield withCaveats(table, { stopped });
        if (mean) yield withCaveats(await mean(npi), { stopped });
      },
      sections: [
        ...[chartAndTables(compared), ...compared.sections.map(withTests)].map(asStopped),
        match && { name: 'By stopping time', blocks: () => stoppingBlocks(npi, form, data, contestOf(data), match) },
        asStopped(curveSection(npi, observed, next)),
      ],
    };
  };
}
