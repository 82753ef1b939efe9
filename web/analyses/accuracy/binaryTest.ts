import type { Estimate, Maximisers, RocOptions, RocResult, TestTable } from '../../../wasm/src/index.ts';
import type { Counts, Marker, Samples } from '../../data/dataset.ts';
import { confidence } from '../../ui/format.ts';
import type { Form } from '../form.ts';
import type { Engine } from '../types.ts';
import { oriented, turned, valueName } from './direction.ts';

export interface Edge {
  /** In the data's units, or the index of the last category that is negative. */
  value: number;
  /** The value itself is positive. */
  included?: boolean;
}

/** The engine calls what is above a cut-off positive, so to include a value it needs the number just below it. */
export function engineCutoff({ value, included }: Edge, falling: boolean): number {
  const cutoff = new Float64Array([turned(value, falling)]);
  if (!included || cutoff[0] === -Infinity) return cutoff[0];
  if (cutoff[0] === 0) return -Number.MIN_VALUE;
  new BigInt64Array(cutoff.buffer)[0] += cutoff[0] > 0 ? -1n : 1n;
  return cutoff[0];
}

/** A rule that calls some results positive. */
export interface Cut extends Edge {
  /** Such as "positive if above 2". */
  words: string;
  /** It calls everybody positive, or nobody, whatever the result. */
  extreme?: boolean;
  sensitivity: Estimate;
  specificity: Estimate;
  counts: TestTable;
}

export interface Roc extends RocResult<unknown> {
  /** With `everyIndex`, the best by each kind of Youden index. */
  byIndex: Record<string, Maximisers<Cut> | undefined>;
  /** The best by the rule that was given, or else by the Youden index. */
  cuts: Cut[];
  cutCount: number;
}

/** One marker in two groups, whether it has numbers or categories, and whichever way it points. */
export interface BinaryTest {
  /** Where it has two results, and so no cut-off to choose: the negative one, then the positive. */
  yesNo?: string[];
  roc(npi: Engine, options?: RocOptions): Promise<Roc>;
  cutAt(npi: Engine, edge: Edge): Promise<Cut>;
  /** The cut-off in a row of the engine's table. */
  valueOfRow(cutoff: Float64Array, row: number): number;
  /** What follows "positive if". */
  side(edge: Edge): string;
  /** As the option `cutoff` keeps it. */
  typed(value: number, form: Form): string;
}

/** A result's best cut-offs as rules. */
function withCuts<Entry>(result: RocResult<Entry>, cutOf: (entry: Entry) => Cut): Roc {
  const asCuts = (found?: Maximisers<Entry>) => found && { best: found.best.map(cutOf), bestCount: found.bestCount };
  return {
    ...result,
    byIndex: { Lower: asCuts(result), Empirical: asCuts(result.byEmpirical), Upper: asCuts(result.byUpper) },
    cuts: (result.chosen ?? result.best).map(cutOf),
    cutCount: result.chosenCount ?? result.bestCount,
  };
}

/** The indexes of the negative group and then the positive. */
type Sides = number[];

export const samplesOf = ({ groups }: Marker, [negative, positive]: Sides, falling: boolean) => ({
  negative: oriented(groups[negative], falling),
  positive: oriented(groups[positive], falling),
});

/** The rates of a rule, with the counts that they come from. */
function rated(sensitivity: Estimate, specificity: Estimate, [well, ill]: number[]): Omit<Cut, 'value' | 'words'> {
  const truePositives = Math.round(sensitivity.empirical * ill);
  const trueNegatives = Math.round(specificity.empirical * well);
  return {
    sensitivity,
    specificity,
    counts: { truePositives, falseNegatives: ill - truePositives, falsePositives: well - trueNegatives, trueNegatives },
  };
}

const along = <Item>(items: Item[], falling: boolean): Item[] => (falling ? items.toReversed() : items);

const isBinary = ({ groups }: Marker): boolean =>
  groups.every((values) => values.every((value) => value === 0 || value === 1));

function ofNumbers(marker: Marker, sides: Sides, falling: boolean): BinaryTest {
  const samples = samplesOf(marker, sides, falling);
  const sizes = [samples.negative.length, samples.positive.length];
  const turn = (value: number): number => turned(value, falling);
  const yesNo = isBinary(marker) ? along(marker.results ?? ['0', '1'], falling) : undefined;
  const side = ({ value, included }: Edge): string =>
    yesNo && !included && value === Number(falling)
      ? `it is “${yesNo[1]}”`
      : `${included ? 'at or ' : ''}${falling ? 'below' : 'above'} ${valueName(marker, value)}`;
  const cut = (edge: Edge, sensitivity: Estimate, specificity: Estimate): Cut => ({
    value: edge.value,
    included: edge.included,
    words: `positive if ${side(edge)}`,
    ...rated(sensitivity, specificity, sizes),
  });
  return {
    yesNo,
    side,
    valueOfRow: (cutoff, row) => turn(cutoff[row]),
    typed: (value, form) => form.write(value),
    async roc(npi, options) {
      const result = await npi.roc({ ...samples, ...options, level: confidence });
      const alike = result.aboveLargest
        ? `, which in these data is the same as ${side({ value: turn(result.aboveLargest.cutoff) })}`
        : '';
      const extremes = { everybody: 'everybody positive', nobody: `nobody positive${alike}` };
      return withCuts(result, ({ cutoff, tpf, specificity, extreme }) => ({
        ...cut({ value: turn(cutoff) }, tpf, specificity),
        ...(extreme && { extreme: true, words: extremes[extreme] }),
      }));
    },
    async cutAt(npi, edge) {
      const cutoffs = [engineCutoff(edge, falling)];
      const { correct } = await npi.classify({ groups: [samples.negative, samples.positive], cutoffs });
      return cut(edge, correct[1], correct[0]);
    },
  };
}

function ofCategories(
  { counts, categories, sizes }: Counts,
  [negative, positive]: Sides,
  falling: boolean,
): BinaryTest {
  const groups = { negative: along(counts[negative], falling), positive: along(counts[positive], falling) };
  // The engine names a cut-off by its first positive category, counted along the direction, and an `Edge` by its last
  // negative one. `turn` goes from the first to the second, and `unturn` goes back.
  const turn = (k: number): number => (falling ? categories.length - k : k - 1);
  const unturn = (value: number): number => (falling ? categories.length - value : value + 1);
  const yesNo = categories.length === 2 ? along(categories, falling) : undefined;
  function side({ value }: Edge): string {
    const first = value + (falling ? -1 : 1);
    const isEnd = first === (falling ? 0 : categories.length - 1);
    if (yesNo) return `it is “${categories[first]}”`;
    return `in category ${categories[first]}${isEnd ? '' : ` or ${falling ? 'lower' : 'higher'}`}`;
  }
  function cut({ cutoffs, extremes }: Awaited<ReturnType<Engine['rocOrdinal']>>, k: number): Cut {
    const extreme = k === 0 ? 'everybody' : k === categories.length ? 'nobody' : undefined;
    const { tpf, specificity } = (extreme && extremes?.[extreme]) || cutoffs[k];
    return {
      value: turn(k),
      words: extreme ? `${extreme} positive` : `positive if ${side({ value: turn(k) })}`,
      extreme: extreme !== undefined,
      ...rated(tpf, specificity, [sizes[negative], sizes[positive]]),
    };
  }
  return {
    yesNo,
    side,
    valueOfRow: (_, row) => turn(row + 1),
    typed: (value) => categories[value],
    async roc(npi, options) {
      const result = await npi.rocOrdinal({ ...groups, ...options, level: confidence });
      return withCuts(result, (k) => cut(result, k));
    },
    cutAt: async (npi, { value }) => cut(await npi.rocOrdinal(groups), unturn(value)),
  };
}

export const binaryTest = (data: Samples | Counts, marker: number, sides: Sides, falling: boolean): BinaryTest =>
  data.kind === 'numbers' ? ofNumbers(data.markers[marker], sides, falling) : ofCategories(data, sides, falling);
