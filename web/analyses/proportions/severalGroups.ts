import type { Contest, Trials } from '../../../wasm/src/index.ts';
import type { Dataset, Events } from '../../data/dataset.ts';
import { count, range } from '../../ui/format.ts';
import { tallies } from '../basis.ts';
import { BY_SIZE, bySize, playEach } from '../comparison/bySize.ts';
import { askStrict, type ComparisonQuestion, chartAndTables, planComparison } from '../comparison/index.ts';
import { firstOnly, intervalFigure, MOST_PLOTTED } from '../figures.ts';
import type { Form } from '../form.ts';
import { linkToFisher } from '../reproducibility/link.ts';
import type { Blocks, Engine, Solver } from '../types.ts';
import { classicalPair, rateInterval } from './classical.ts';
import { askTrend, rateTests } from './rateTests.ts';
import { countedIn, nextTrials, observedFact, tallyOf } from './words.ts';

type Proportions = Contest & { kind: 'proportions' };

const SIZES_IN_ANSWER = [1, 10, 100, 1000];

/** Each group's observed rate, inside the range for its next trial. */
async function* rateBlocks(npi: Engine, data: Events, groups: Trials[]): Blocks {
  const rows = await Promise.all(
    groups.slice(0, MOST_PLOTTED).map(async (group, g) => ({
      name: `${data.names[g]} (${tallies(data)[g].replaceAll(' ', '\u00a0')})`,
      ...(await npi.bernoulli({ ...group, m: 1, outcomes: [1] })),
      empirical: group.trials > 0 ? group.successes / group.trials : undefined,
      confidence: await rateInterval(npi, tallyOf(data, g)),
    })),
  );
  yield intervalFigure({
    id: 'rates',
    title: `Observed rates of ${countedIn(data)}`,
    x: 'Rate',
    note: firstOnly(groups),
    rows,
    label: 'Lower to upper probability for the next trial',
    empiricalLabel: 'Observed',
  });
}

export function planSeveralGroups(
  form: Form,
  question: ComparisonQuestion,
  data: Dataset<Events>,
  m: number,
  trialsOf: (data: Events) => Trials[],
): Solver {
  const what = countedIn(data);
  const best = form.select('best', 'Look for', { largest: 'The most', smallest: 'The fewest' });
  const strict = askStrict(form);
  const contestOf = (of: Events): Proportions => ({ kind: 'proportions', groups: trialsOf(of), m, best, strict });
  const comparative = {
    largest: strict ? `more ${what} than` : `at least as many ${what} as`,
    smallest: strict ? `fewer ${what} than` : `at most as many ${what} as`,
  }[best];
  const compare = planComparison(form, question, {
    data,
    contestOf,
    beats: (who, whom) => `${who} has ${comparative} ${whom} in ${nextTrials(m)}`,
    leads: `has the ${best === 'largest' ? 'most' : 'fewest'} ${what}`,
  });
  const trend = data.names.length > 2 ? askTrend(form, data) : undefined;
  return async (npi) => {
    const compared = await compare(npi);
    const { answer, match } = compared;
    const contest = contestOf(data);
    const named = (match?.groups.length === 2 ? match.groups : (match?.subset ?? [])).slice(0, 3);
    const observed = named.filter((g) => data.sizes[g] > 0).map((g) => observedFact(data, g));
    // The group in the answer comes first.
    const pair = match?.groups.length === 2 && (match.subset[0] === 0 ? match.groups : match.groups.toReversed());
    const classical = pair ? await classicalPair(npi, data, pair) : await rateTests(npi, data, trend);
    const at = (size: number): Proportions => ({ ...contest, m: size });
    const sweep = match && bySize(npi, form, match, { of: 'trials', m, at });
    const sizes = SIZES_IN_ANSWER.filter((size) => size !== m);
    const others = match ? await playEach(npi, sizes.map(at), match) : [];
    return {
      answer: {
        ...answer,
        facts: [
          ...others.map((result, i) => ({ label: `With m = ${count(sizes[i])} instead`, value: range(result) })),
          ...observed,
          ...(classical?.facts ?? []),
        ],
        cites: classical?.cites,
        remarks: { ...answer.remarks, ...classical?.remarks, reproducibility: linkToFisher(data, pair || []) },
      },
      async *summary() {
        yield* rateBlocks(npi, data, contest.groups as Trials[]);
        yield* classical?.tables ?? [];
      },
      sections: [
        chartAndTables(compared),
        sweep && {
          name: BY_SIZE,
          async *blocks() {
            yield await sweep.figure();
            yield await sweep.table();
          },
        },
        ...compared.sections,
      ],
    };
  };
}
