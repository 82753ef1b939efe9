import type { Events } from '../../data/dataset.ts';
import type { Need, Role } from '../../data/need.ts';
import type { Form } from '../form.ts';
import { crossedShape, grouping, optionalGrouping, rankable, shapes } from '../needs.ts';
import { need as rates } from '../proportions/index.ts';
import { groupsIn, type Ranked } from '../ranks/samples.ts';

export type Tested = Ranked | Events;
type Needed = Need<Tested['kind']>;

const tests = {
  rankSum: 'Rank-sum: two samples',
  pairedSignedRank: 'Signed-rank: pairs',
  pairedSign: 'Sign or McNemar: pairs',
  signedRank: 'Signed-rank: one sample',
  sign: 'Sign: one sample',
  fisher: 'Fisher’s exact: two rates',
  binomial: 'Binomial: one rate',
  ranks: 'Rank-sum: ranks of one sample',
};
export type Test = keyof typeof tests;

const together = { ...grouping, none: { label: 'No groups: all rows together', score: -3 } };
const pairedResult: Role = { ...rankable, takes: { ...rankable.takes, binary: 2, bits: 2 } };

const independent: Needed = {
  kinds: ['numbers', 'categories'],
  shapes: shapes(together, rankable),
  orEvents: rates.shapes,
};
const pairs: Needed = {
  kinds: ['pairs'],
  shapes: [...shapes(grouping, pairedResult, { wide: 3 }), crossedShape],
  subtracts: true,
  pairsRatings: true,
};
const oneSample: Needed = {
  kinds: ['numbers', 'categories'],
  shapes: shapes(optionalGrouping, rankable),
  subtracts: true,
};

const needs: Record<Test | 'proposed', Needed> = {
  proposed: {
    ...independent,
    shapes: [...independent.shapes, crossedShape],
    kinds: ['numbers', 'categories', 'pairs', 'events'],
    pairsRatings: true,
  },
  rankSum: independent,
  pairedSignedRank: pairs,
  pairedSign: pairs,
  signedRank: oneSample,
  sign: oneSample,
  fisher: rates,
  binomial: rates,
  ranks: oneSample,
};

/** Until the user names a test, the table decides. While it raises a question, no test shows as chosen. */
export const askNeed = (form: Form): Needed =>
  needs[form.lead('test', 'Test', { proposed: 'As the table suggests', ...tests })];

/** Whether the groups hold just two different values, as yes or no does. */
export function isTwoValued(groups: Float64Array[]): boolean {
  const seen = new Set<number>();
  return groups.every((group) => group.every((value) => seen.add(value).size <= 2)) && seen.size === 2;
}

/** Ratings in words have an order but no differences, so only their signs count. */
function proposed(data: Tested): Test {
  if (data.kind === 'events') return data.names.length > 1 ? 'fisher' : 'binomial';
  if (data.kind === 'pairs') return data.categories || isTwoValued(groupsIn(data)) ? 'pairedSign' : 'pairedSignedRank';
  if (data.names.length > 1) return 'rankSum';
  return data.kind === 'categories' ? 'sign' : 'signedRank';
}

export const askTest = (form: Form, data: Tested): Test => form.lead('test', 'Test', tests, proposed(data));
