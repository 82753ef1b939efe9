import { limits } from '../../../wasm/src/limits.ts';
import type { Counts, Dataset, Pairs, Samples } from '../../data/dataset.ts';
import { DataFault } from '../../data/question.ts';
import { markersOf } from '../../data/ranked.ts';
import { isGeneric } from '../../data/vocabulary/names.ts';
import { count } from '../../ui/format.ts';
import { type Form, insist } from '../form.ts';
import { aGroup, anywhere, byName, here, type Options } from '../options.ts';

// What every rank test asks of its data, here and in Reproducibility.

export type Ranked = Samples | Counts | Pairs;

export const rankOptions: Options = {
  group: aGroup,
  ...byName('first', 'second'),
  ...here('direction', 'centre', 'total'),
  ...anywhere('level'),
};

export const groupsIn = (data: Ranked): Float64Array[] =>
  data.kind === 'pairs' ? data.pairs : markersOf(data)[0].groups;

/** The name of what was measured in each group, or '' if the table gives none. */
export const quantityIn = ({ origin }: Pick<Dataset, 'origin'>): string =>
  origin.group && !isGeneric(origin.values[0] ?? '') ? origin.values[0] : '';

/** "weight in A", or "A" where the table does not name what was measured. */
export const sampleName = (data: Pick<Dataset, 'origin' | 'names'>, g: number): string =>
  quantityIn(data) ? `${quantityIn(data)} in ${data.names[g]}` : data.names[g];

/** "weight in After minus that in Before" */
export const differenceName = (data: Pick<Dataset, 'origin' | 'names'>): string =>
  `${sampleName(data, 1)} minus ${quantityIn(data) && 'that in '}${data.names[0]}`;

export const askCentre = (form: Form): number =>
  form.number('centre', 'Centre', '0', (value) => insist(Number.isFinite(value), 'Enter a finite number.')) ?? 0;

/** The ranks that are left for the other sample, given those of one. */
export function askOtherRanks(form: Form, ranks: Float64Array): { total: number; others: Float64Array; name: string } {
  const taken = new Set(ranks);
  if (
    taken.size < ranks.length ||
    !ranks.every((rank) => Number.isInteger(rank) && rank >= 1 && rank <= limits.rankedValues)
  ) {
    throw new DataFault(
      `Ranks must be different whole numbers from 1 to ${count(limits.rankedValues)}. For tied ranks, enter those of both samples as two independent samples.`,
    );
  }
  const least = ranks.reduce((most, rank) => Math.max(most, rank), ranks.length + 1);
  const total = form.whole('total', 'Number of values in both samples', undefined, least, limits.rankedValues);
  const others = Float64Array.from({ length: total }, (_, i) => i + 1).filter((rank) => !taken.has(rank));
  return { total, others, name: `the other sample of ${count(others.length)}` };
}
