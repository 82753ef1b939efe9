import type { Bounds } from '../../../wasm/src/index.ts';
import { listed } from '../../../wasm/src/wording.ts';
import { count, isPrecise } from '../../ui/format.ts';

const gap = (a: number, b: number): number => (isPrecise({ lower: a, upper: b }) ? 0 : b - a);

/** From 0 to 1 says nothing, so its upper value is no merit. */
const isVacuous = ({ lower, upper }: Bounds): boolean => lower === 0 && gap(upper, 1) === 0;

const behind = (a: Bounds, b: Bounds): number =>
  gap(a.lower, b.lower) || Number(isVacuous(a)) - Number(isVacuous(b)) || gap(a.upper, b.upper);

/** The indexes from first to last: by the lower value, and then by the upper. */
export const rankedBy = (all: Bounds[]): number[] => [...all.keys()].sort((a, b) => behind(all[a], all[b]));

/** Why the first of `ranked` is in the answer. `among` says what they are, and `that` what they were ranked by. */
export function whyFirst(names: string[], all: Bounds[], ranked: number[], among: string, that: string): string {
  const known = ranked.filter((i) => !isVacuous(all[i]));
  const [first, second] = known;
  const answer = `${names[ranked[0]]} is in the answer`;
  if (first === undefined) return `${answer} only as the first listed: these data rank none of the ${among}.`;
  const unknown = ranked.filter((i) => isVacuous(all[i])).map((i) => names[i]);
  const aside = unknown.length > 0 ? ` For ${listed(unknown, 3)}, that probability could be anything from 0 to 1.` : '';
  const tied = known.filter((i) => behind(all[first], all[i]) === 0).map((i) => names[i]);
  if (tied.length > 1)
    return `${listed(tied, 4)} tie in the probability that each ${that}, so ${answer} only as the first listed.${aside}`;
  if (second === undefined)
    return `${answer} as the only one of the ${among} for which these data bound the probability that it ${that}.${aside}`;
  const side = gap(all[first].lower, all[second].lower) === 0 ? 'upper' : 'lower';
  return `${answer} as first of ${count(known.length)} ${among} by the ${side} probability that it ${that}.${aside}`;
}
