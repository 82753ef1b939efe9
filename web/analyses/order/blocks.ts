import type { GeneralOrderingResult, Lifetimes, OrderingBoundsResult } from '../../../wasm/src/index.ts';
import { boundsColumns, tableBy } from '../../blocks/columns.ts';
import { finiteDomain } from '../../charts/axes.tsx';
import type { Interval } from '../../charts/IntervalPlot.tsx';
import { count, measurement } from '../../ui/format.ts';
import { rankedBy } from '../comparison/ranking.ts';
import { intervalFigure } from '../figures.ts';
import type { Next } from '../nextM.ts';
import type { Blocks, Engine, Section } from '../types.ts';

const MOST_SOLVED = 8;
/** Without a cheap figure to rank them by, every order has to be solved. */
const MOST_PERMUTED = 4;

const NOT_EXACT = 'Safe limits (not exact)';

const chanceOf = ({ chance }: GeneralOrderingResult) =>
  chance === null ? undefined : { label: 'Chance', value: chance };

export function* boundsBlocks(result: GeneralOrderingResult, bounds: OrderingBoundsResult): Blocks {
  const rows: Interval[] = [
    { name: 'Outer bounds', ...bounds.outer, muted: true },
    { name: result.exact ? 'Exact' : NOT_EXACT, ...result.probability },
    { name: bounds.algorithmBComplete ? 'Algorithm B' : 'Algorithm B (cut short)', ...bounds.algorithmB, muted: true },
    { name: 'Algorithm A', ...bounds.algorithmA, muted: true },
    { name: 'Inner bounds', ...bounds.inner, muted: true },
  ];
  yield intervalFigure({
    id: 'bounds',
    title: 'The probability of the order, among the published bounds',
    rows,
    mutedLabel: 'Bound or heuristic',
    reference: chanceOf(result),
  });
  const all = [
    ...rows,
    { name: 'Perfectly ordered data, outer', ...bounds.perfect.outer },
    { name: 'Perfectly ordered data, inner', ...bounds.perfect.inner },
  ];
  yield tableBy('Method', all, {
    id: 'bounds',
    title: 'Bounds and heuristics',
    note: 'The last two rows are what samples of these sizes would give with no overlap at all.',
    marked: (row) => row === 1,
    columns: boundsColumns((row) => all[row]),
  });
}

export async function* profileBlocks(npi: Engine, groups: Float64Array[], middle: string): Blocks {
  const profile = await npi.orderingProfile({ groups });
  for (const side of ['lower', 'upper'] as const) {
    const gaps = profile[side];
    const rules = gaps.filter(({ interval }, i) => i > 0 && interval !== gaps[i - 1].interval).map(({ from }) => from);
    yield {
      kind: 'figure',
      id: `profile-${side}`,
      title: `Where ${middle} is placed for the ${side} probability`,
      x: 'Value',
      y: 'K',
      note: `K counts the ordered triples that a mass of ${middle} makes in each sub-interval. For the ${side} probability, each mass goes where K is ${side === 'lower' ? 'least' : 'greatest'} in its own interval.`,
      chart: {
        type: 'bars',
        axis: { domain: finiteDomain(gaps.map(({ to }) => to)), unbounded: true },
        heights: gaps.map(({ tuples }) => tuples),
        wholeHeights: true,
        span: (i) => [gaps[i].from, gaps[i].to],
        marked: (i) => gaps[i].optimal,
        names: { marked: 'Chosen sub-interval', plain: 'Other sub-interval' },
        rules: rules.length <= 40 ? { label: `Observation of ${middle}`, at: [...new Set(rules)] } : undefined,
        describe: (i) =>
          `${measurement(gaps[i].from)} to ${measurement(gaps[i].to)}: K = ${count(gaps[i].tuples)}${gaps[i].optimal ? ' (chosen)' : ''}`,
      },
    };
  }
}

export async function* rankingBlocks(npi: Engine, groups: Float64Array[], names: string[]): Blocks {
  const { orderings } = await npi.rankOrderings({ groups });
  const named = (order: number[]): string => order.map((g) => names[g]).join(' < ');
  const solved: GeneralOrderingResult[] = [];
  for (const { order } of orderings.slice(0, MOST_SOLVED))
    solved.push(await npi.ordering({ groups: order.map((g) => groups[g]) }));
  const rows = solved.map(
    ({ probability, exact }, i): Interval => ({ name: named(orderings[i].order), ...probability, muted: !exact }),
  );
  const some = solved.length < orderings.length;
  yield intervalFigure({
    id: 'orders',
    title: some
      ? `The ${solved.length} of ${count(orderings.length)} orders that rank highest`
      : 'Every order of the groups',
    note: 'Ranked by empirical value on these data.',
    rows,
    mutedLabel: rows.some(({ muted }) => muted) ? NOT_EXACT : undefined,
    reference: chanceOf(solved[0]),
  });
  const exactly = (end: 'lower' | 'upper') => (row: number) =>
    solved[row]?.exact ? solved[row].probability[end] : null;
  yield {
    kind: 'table',
    id: 'orders',
    title: 'Every order',
    note: some
      ? `Only the first ${solved.length} are solved exactly here. Any other is, once the question asks about it.`
      : undefined,
    rows: orderings.length,
    columns: [
      { name: 'Order', value: (row) => named(orderings[row].order) },
      { name: 'Empirical', value: (row) => orderings[row].outer.empirical },
      { name: 'Lower', group: 'Exact', value: exactly('lower') },
      { name: 'Upper', group: 'Exact', value: exactly('upper') },
      { name: 'Lower', group: 'Outer bounds', value: (row) => orderings[row].outer.lower },
      { name: 'Upper', group: 'Outer bounds', value: (row) => orderings[row].outer.upper },
    ],
  };
}

const permutations = (items: number[]): number[][] =>
  items.length === 0
    ? [[]]
    : items.flatMap((first, i) => permutations(items.toSpliced(i, 1)).map((rest) => [first, ...rest]));

/** The same for ranks of the next m, and for lifetimes. */
export function everyOrder(
  npi: Engine,
  groups: (Float64Array | Lifetimes)[],
  names: string[],
  next: Next,
): Section | false {
  async function* blocks(): Blocks {
    const all: Interval[] = [];
    let reference: ReturnType<typeof chanceOf>;
    for (const order of permutations([...names.keys()])) {
      const result = await npi.ordering({ groups: order.map((g) => groups[g]), ...next });
      all.push({ name: order.map((g) => names[g]).join(' < '), ...result.probability, muted: !result.exact });
      reference = chanceOf(result);
    }
    const rows = rankedBy(all).map((i) => all[i]);
    const isInexact = rows.some(({ muted }) => muted);
    const about = { id: 'orders', note: 'Ranked by lower probability on these data.' };
    yield intervalFigure({
      ...about,
      title:
        rows.length > MOST_SOLVED
          ? `The ${MOST_SOLVED} of ${rows.length} orders that rank highest`
          : 'Every order of the groups',
      rows: rows.slice(0, MOST_SOLVED),
      mutedLabel: isInexact ? NOT_EXACT : undefined,
      reference,
    });
    yield tableBy('Order', rows, {
      ...about,
      title: 'Every order',
      columns: [
        ...boundsColumns((row) => rows[row]),
        ...(isInexact ? [{ name: 'Note', value: (row: number) => (rows[row].muted ? NOT_EXACT : '') }] : []),
      ],
    });
  }
  return groups.length <= MOST_PERMUTED && { name: 'All orders', blocks };
}
