import type { Layout } from '../choices.ts';
import type { Need, Role, Shape } from '../need.ts';
import { polarity } from '../vocabulary/labels.ts';
import { has, type Profile, type Sense } from './profile.ts';
import type { Assignment, Given } from './scorer.ts';

/** What a layout is judged on. */
export interface Evidence extends Given {
  profiles: Profile[];
  rows: number;
  /** Each column came from a line of its own. */
  lists: boolean;
  need: Need;
  shape: Shape;
}

/** Fits that every layout shares, in the scorer's points. Below `least`, a table is asked about even if nothing else fits. */
export const FIT = { plain: 9, plausible: 5, least: 2, none: 0, impossible: -10 };

/** One way to take the table. */
export interface Interpretation {
  layout: Layout;
  fit: number;
  columns: Record<string, Profile[]>;
  doubt?: Assignment['doubt'];
  /** The cells allow it, but only their owner can say that it is meant. */
  tentative?: boolean;
}

export type Recogniser = (evidence: Evidence) => Omit<Interpretation, 'layout'>;

export const roleIn = ({ roles }: Shape, id: string): Role => roles.find((role) => role.id === id) as Role;

export const namesOf = (profiles: Profile[]): string[] => profiles.map(({ name }) => name);

export const columnsOf = ({ picks }: Assignment): Record<string, Profile[]> =>
  Object.fromEntries(Object.entries(picks).map(([id, { columns }]) => [id, columns]));

export const takesNumbers = ({ kinds }: Need): boolean => kinds.includes('numbers') || kinds.includes('pairs');

/** It numbers, dates or comments on the rows, and so is never data. */
export const isAside = (profile: Profile): boolean =>
  has(profile, 'identifier', 'date', 'remark', 'design') || profile.kind === 'dates' || profile.kind === 'oneLabel';

export const holdsData = ({ numeric, kind }: Profile): boolean => numeric || kind === 'fractions';

/** Beside `Benign` and `Malignant`, a short sequence under some other name is no third group. */
export const besideOpposites = (first: Profile, rest: Profile[]): boolean =>
  first.depth > 3 &&
  !has(first, 'rating') &&
  polarity(first.name) === 0 &&
  rest.length === 2 &&
  polarity(rest[0].name) * polarity(rest[1].name) < 0;

/** The columns of numbers that could be data side by side: without the one that numbers the rows. */
export function dataColumns(profiles: Profile[]): Profile[] {
  const data = profiles.filter((profile) => holdsData(profile) && !isAside(profile));
  const [first, ...rest] = data;
  const alone = (pattern: Sense): boolean => has(first, pattern) && !rest.some((other) => has(other, pattern));
  if (first !== profiles[0] || rest.length === 0) return data;
  const numbersRows = (['numbered', 'ascending', 'recordLike'] as const).some(alone);
  // Beside one other column, a short sequence could as well be a sample.
  return (
    rest.length > 1
      ? numbersRows || (alone('counting') && (first.depth >= 8 || besideOpposites(first, rest)))
      : numbersRows && first.depth > 12
  )
    ? rest
    : data;
}
