import { cellAt, type TypedColumn, typedColumn } from '../../../wasm/src/table/storage/typed.ts';
import { membersOf } from '../arrange.ts';
import { holdsClockTimes } from '../roles/numericProfile.ts';
import { profileOf } from '../roles/profile.ts';
import { keyOf } from '../vocabulary/words.ts';
import type { Groups } from './groups.ts';
import { buildCategories } from './outcomes.ts';
import { buildPairs, type Pairing } from './pairs.ts';
import type { Group, Part } from './parts.ts';
import type { Built, Pass } from './pass.ts';

/** Times such as `2:14:05` are durations, unless the user has put them in order as categories. */
export const isTimed = ({ choices }: Pass, column: TypedColumn): boolean =>
  holdsClockTimes(column) &&
  !choices.arrangements?.some(({ of, order }) => of === 'categories' && order.includes(column.texts[0]));

export const pairsRatings = (pass: Pass): boolean =>
  pass.need.pairsRatings === true &&
  ['wide', 'long'].includes(pass.roles.layout) &&
  pass
    .columns('values')
    .every((column) => !profileOf(column).numeric && profileOf(column).kind !== 'fractions' && !isTimed(pass, column));

/** Pairs of ratings in words, such as no and yes. Each becomes its place in their order. */
export function buildRatedPairs(pass: Pass, all: Groups, pairing: Pairing | undefined): Built {
  // This settles the order, or asks for it.
  buildCategories(pass, all);
  const members = membersOf(pass.listings[pass.listings.length - 1]);
  const places = new Map(members.flatMap((names, k) => names.map((name) => [keyOf(name), k])));
  const placesIn = (column: TypedColumn): TypedColumn =>
    typedColumn({
      name: column.name,
      values: Array.from({ length: column.length }, (_, row) => {
        const cell = cellAt(column, row);
        return cell === null ? null : (places.get(keyOf(String(cell))) ?? null);
      }),
    });
  const sources = new Map<Part['source'], TypedColumn>(pass.columns('values').map((each) => [each, placesIn(each)]));
  const recoded = (groups: Group[]): Group[] =>
    groups.map((group) =>
      group.map((parts) => parts.map((part) => ({ ...part, source: sources.get(part.source) ?? part.source }))),
    );
  const { data, again } = buildPairs(pass, { ...all, groups: recoded(all.groups) }, pairing);
  const rated = { categories: members.map((names) => names.join(' + ')) };
  return { data: { ...data, ...rated }, again: (groups) => ({ ...again(recoded(groups)), ...rated }) };
}
