import type { TypedTable } from '../../../wasm/src/table/storage/typed.ts';
import { type Choices, withColumns } from '../choices.ts';
import type { Need, Roles } from '../need.ts';
import { matchOutcomes, namePairs, type Side, sidesOf } from '../vocabulary/crossing.ts';
import { sensesOfName } from '../vocabulary/names.ts';
import type { Proposal } from './index.ts';
import { has, type Profile, profileOf } from './profile.ts';
import { namesOf, type Recogniser } from './recogniser.ts';

type Columns = Record<'group' | 'values' | 'count', Profile[]>;

/** It is never weighed against other layouts, since its cells are those of any table of counts. */
const UNWEIGHED = -30;

/** A square of counts with its row labels, or a row for each of its cells. */
function columnsIn(profiles: Profile[], rows: number): Columns {
  const count = rows > 2 ? profiles.filter((each) => each.whole && has(each, 'count', 'trials')).slice(-1) : [];
  // A heading may span both rows, in a column of its own.
  const headed = rows === 2 && !profiles[0]?.numeric && profiles[0]?.distinct === 1;
  const [first, ...rest] = profiles.slice(Number(headed)).filter((each) => !count.includes(each));
  return { group: first ? [first] : [], values: rest.slice(0, count.length > 0 ? 1 : 2), count };
}

/** The two sides of the table that these columns hold. */
export function sidesIn({ group: [first], values, count }: Columns, { columns }: TypedTable): Side[] {
  const before = columns
    .slice(0, 1)
    .filter((column) => column !== first.column)
    .map(profileOf);
  const heading = before.find(({ numeric, distinct }) => !numeric && distinct === 1)?.labels[0];
  return count.length > 0
    ? [first, values[0]].map(({ name, labels }) => ({ name, outcomes: labels }))
    : sidesOf(heading ?? first.name, first.labels, namesOf(values), values[0].column.description);
}

export const crossed: Recogniser = ({ profiles, rows, chosen }) => ({
  fit: UNWEIGHED,
  columns: { ...columnsIn(profiles, rows), ...chosen },
});

type Crossed = Proposal & { need: Need };

function askIfPaired({ need, roles }: Crossed, choices: Choices, [first, second]: string[]): Crossed {
  const [a, b] = [first || 'the rows', second || 'the columns'];
  const { pairsIn } = need;
  const names = roles.columns;
  const asGroups: Roles =
    names.count.length === 0
      ? { layout: 'countsByRow', columns: { group: names.group, values: names.values } }
      : { layout: 'long', columns: names };
  const offers = [
    {
      label: 'Paired: do the two rates differ?',
      detail: `McNemar’s test of ${a} against ${b}, on the same or matched subjects`,
      ...(pairsIn ?? { choices: withColumns(choices, 'crossed', {}) }),
    },
    {
      label: 'Two groups: do the two go together?',
      detail: `Fisher’s test of whether the outcome in ${b} depends on ${a}`,
      choices: withColumns(choices, asGroups.layout, asGroups.columns),
    },
  ];
  return {
    need,
    roles: pairsIn ? asGroups : roles,
    open: 'layout',
    question: { text: 'The rows and the columns have the same two outcomes. Are these pairs?', offers },
  };
}

/** Nothing unless the table counts the same two outcomes both ways. It then asks, if the names leave room for two groups. */
export function proposeCrossed(table: TypedTable, need: Need, choices: Choices): Crossed | undefined {
  const { pairsIn } = need;
  if (!pairsIn && !need.shapes.some(({ layout }) => layout === 'crossed')) return undefined;
  if (pairsIn && choices.roles?.layout) return undefined;
  const rows = table.rowNumbers.length;
  const given = choices.roles?.layout;
  if (given !== 'crossed' && (table.columns.length > 4 || rows > 4)) return undefined;
  const columns = columnsIn(table.columns.map(profileOf), rows);
  const names = Object.fromEntries(Object.entries(columns).map(([role, profiles]) => [role, namesOf(profiles)]));
  const isPresent = (name: string): boolean => table.columns.some((column) => column.name === name);
  const own = Object.entries((given === 'crossed' && choices.roles?.columns) || {}).filter(([, each]) =>
    each.every(isPresent),
  );
  const proposal = { need, roles: { layout: 'crossed' as const, columns: { ...names, ...Object.fromEntries(own) } } };
  if (given === 'crossed') return proposal;

  const used = Object.values(columns).flat();
  const spare = table.columns.map(profileOf).filter((each) => !used.includes(each));
  if (used.length < 3 || spare.some(({ distinct }) => distinct > 1)) return undefined;
  const isSquare = columns.count.length === 0;
  if (isSquare && !(rows === 2 && columns.values.every(({ whole }) => whole))) return undefined;
  const sides = sidesIn(columns, table);
  const [first, second] = sides.map(({ name }) => name);
  const wantsPairs = !pairsIn && need.kinds.length === 1;
  const sure = wantsPairs || namePairs(first, second);
  if (!matchOutcomes(sides, sure)) return undefined;
  // A test of pairs cannot use the counts of groups, so to choose one is to take that layout back.
  if (wantsPairs && given !== 'wide') return proposal;
  if (given || choices.unasked) return undefined;
  if (sure && !pairsIn) return proposal;
  if (pairsIn && !sure) return undefined;
  const namesGroups = (name: string): boolean =>
    (['arm', 'group', 'trait'] as const).some((sense) => sensesOfName(name).has(sense));
  if (namesGroups(first) || namesGroups(second)) return undefined;
  return askIfPaired(proposal, choices, [first, second]);
}
