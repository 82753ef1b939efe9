import { permute } from 'd3-array';
import type { Comparison, Contest, SubsetEvent } from '../../../wasm/src/index.ts';
import { listed } from '../../../wasm/src/wording.ts';
import type { Data } from '../../data/dataset.ts';
import { capitalised } from '../../ui/format.ts';
import { probabilityThat } from '../phrases.ts';
import type { Blocks, Engine, Finding, Section, Solution } from '../types.ts';

/** The groups `subset` against the rest of `groups`. */
export interface Match extends SubsetEvent {
  groups: number[];
  subset: number[];
}

/** What an analysis brings to a comparison. */
export interface Rivals<Of extends Data = Data> {
  data: Of;
  /** The contest on these data, or on a subgroup's. */
  contestOf(data: Of): Contest;
  /** The event in words, such as "A has more deaths than B in the next 10 trials". */
  beats(who: string, whom: string): string;
  /** What a group does that beats all the others: "has the most deaths". */
  leads: string;
}

/** The answer of a comparison and its parts, for an analysis to arrange with its own. */
export interface Compared {
  answer: Finding;
  /** What the answer is about, and that in words. Absent where no subset will do. */
  match?: Match & { title: string };
  /** The chart of the answer. */
  chart(): Blocks;
  /** The tables behind that chart. */
  tables: Section;
  sections: Solution['sections'];
}

const calls = {
  ordinal: 'compareOrdinal',
  proportions: 'compareProportions',
  lifetimes: 'compareLifetimes',
  orderStatistics: 'compareOrderStatistics',
} as const;

/** Every field of the contest goes to its call, which refuses any that it does not know. */
export async function play(
  npi: Engine,
  { kind, ...contest }: Contest,
  { groups, subset, event }: Match,
): Promise<Comparison> {
  const args = { ...contest, groups: permute<unknown>(contest.groups, groups), subset, event };
  const { lower, upper, empirical }: Comparison = await npi[calls[kind]](args as never);
  return { lower, upper, empirical };
}

/** The two sides of a match in words. */
function sidesOf({ data: { names } }: Rivals, { groups, subset, event }: Match): [who: string, whom: string] {
  const members = permute(names, permute(groups, subset));
  const others = groups.filter((_, i) => !subset.includes(i));
  const who =
    members.length === 1
      ? members[0]
      : `${event === 'containsBest' ? 'at least one' : 'each'} of ${listed(members, 30)}`;
  return [who, others.length === 1 ? names[others[0]] : 'every other group'];
}

/** The probability of a match, here and in any subgroup. */
export async function answerTo(
  npi: Engine,
  rivals: Rivals,
  match: Match,
  levels?: number[],
): Promise<Pick<Compared, 'match'> & { answer: Finding & { of: Comparison } }> {
  const [who, whom] = sidesOf(rivals, match);
  const again = (data: Data): Promise<Comparison> => play(npi, rivals.contestOf(data), match);
  return {
    answer: { ...probabilityThat(rivals.beats(who, whom), await again(rivals.data), levels), again },
    match: { ...match, title: `${match.subset.length > 1 ? capitalised(who) : who} against ${whom}` },
  };
}
