import type { TypedTable } from '../../../wasm/src/table/storage/typed.ts';
import type { Choices, ChosenRoles, Layout } from '../choices.ts';
import { gapsIn } from '../datasets/parts.ts';
import type { Need, Roles, Shape } from '../need.ts';
import { timeNamed } from '../vocabulary/lifetimes.ts';
import { sensesOfName } from '../vocabulary/names.ts';
import { adamColumns } from '../vocabulary/standards.ts';
import { type Asking, ask } from './ask.ts';
import { cells, correct } from './cells.ts';
import { crossed } from './crossed.ts';
import { shareWord } from './groupEvidence.ts';
import { lifetimeRows } from './lifetimes/recognise.ts';
import { alive, marks } from './lifetimes/tables.ts';
import { long } from './long.ts';
import { holdsClockTimes, numericProfile } from './numericProfile.ts';
import { has, type Profile, profileOf } from './profile.ts';
import { type Evidence, FIT, type Interpretation, isAside, namesOf, takesNumbers } from './recogniser.ts';
import { replicates } from './replicates.ts';
import { CLEAR, needsAsking, scoreOf, suits } from './scorer.ts';
import { countsByColumn, countsByRow, rows } from './summaries.ts';
import { trials } from './trials.ts';
import { wide } from './wide.ts';

const recognisers = {
  wide,
  long,
  rows,
  countsByRow,
  countsByColumn,
  trials,
  replicates,
  cells,
  correct,
  crossed,
  lifetimeRows,
  marks,
  alive,
};

/** It asks unless one reading is clearly ahead. */
export interface Proposal extends Partial<Asking> {
  roles: Roles;
}

const namesByRole = ({ columns }: Interpretation): Record<string, string[]> =>
  Object.fromEntries(Object.entries(columns).map(([role, profiles]) => [role, namesOf(profiles)]));

/** Times such as `2:14:05` are durations if the user has chosen them, or if nothing else could be the result. */
function profilesFor({ columns }: TypedTable, need: Need, { roles }: Choices): Profile[] {
  const isResult = (each: Profile): boolean =>
    need.censoring
      ? each.numeric && ['lifetime', 'time'].includes(timeNamed(each.name) ?? '')
      : each.kind === 'measurement' && !isAside(each) && !has(each, 'counting', 'age');
  const wantsClock = (need.censoring || takesNumbers(need)) && !columns.map(profileOf).some(isResult);
  return columns.map((column) => {
    const isNumeric = holdsClockTimes(column)
      ? wantsClock || roles?.columns?.values?.includes(column.name)
      : need.censoring;
    return isNumeric ? numericProfile(column) : profileOf(column);
  });
}

/** The roles that the ADaM standard gives, where the table follows it. */
function standardRoles(profiles: Profile[], need: Need): Record<string, string[]> | undefined {
  const adam = adamColumns(namesOf(profiles.filter(({ kind }) => kind !== 'empty')));
  const values = need.censoring || takesNumbers(need) ? adam?.value : (adam?.label ?? adam?.value);
  if (!adam || !values) return undefined;
  const arm = profiles.find(({ name }) => name === adam.arm);
  const hasArm = arm && arm.distinct > 1 && need.order !== 'diagnostic' && gapsIn(arm.column) === 0;
  return {
    values: [values],
    count: [],
    ...(hasArm && { group: [arm.name] }),
    ...(need.censoring && adam.censoring && { status: [adam.censoring], start: [], lastSeen: [] }),
  };
}

/** A role that cannot do without a column is asked about again once the user has emptied it, and not guessed. */
function emptiedRole(shape: Shape, chosen: Evidence['chosen'], profiles: Profile[]): Interpretation['doubt'] {
  const role = shape.roles.find(({ id, none }) => !none && chosen[id]?.length === 0);
  if (!role) return undefined;
  const taken = new Set(Object.values(chosen).flat());
  const free = profiles.filter((each) => !taken.has(each) && suits(role, each));
  return { role, candidates: free.sort((a, b) => scoreOf(role, b) - scoreOf(role, a) || 0) };
}

/** The user's choices where they still fit the table, and a proposal for the rest. */
export function propose(table: TypedTable, need: Need, choices: Choices): Proposal {
  const profiles = profilesFor(table, need, choices);
  const byName = new Map(profiles.map((profile) => [profile.name, profile]));
  const present = (roles: ChosenRoles | undefined, layout: Layout): Record<string, Profile[]> =>
    Object.fromEntries(
      Object.entries((roles?.layout ?? layout) === layout ? (roles?.columns ?? {}) : {}).flatMap(([role, names]) => {
        const found = names.flatMap((name) => byName.get(name) ?? []);
        return found.length > 0 || names.length === 0 ? [[role, found]] : [];
      }),
    );
  const facts = { profiles, need, rows: table.rowNumbers.length, lists: table.format.lists === true };
  const isLong = (choices.roles?.layout ?? 'long') === 'long';
  const standard = isLong ? standardRoles(profiles, need) : undefined;
  const own = choices.roles?.columns ?? {};
  const isFree = ([, names]: [string, string[]]): boolean => !Object.values(own).flat().includes(names[0]);
  const fixed: ChosenRoles | undefined = standard
    ? { layout: 'long', columns: { ...Object.fromEntries(Object.entries(standard).filter(isFree)), ...own } }
    : choices.roles;
  const given = need.shapes.filter(({ layout }) => layout === fixed?.layout);
  const interpretations = (given.length > 0 ? given : need.shapes)
    .map((shape): Interpretation => {
      const { layout, prior = 0 } = shape;
      const recognise = recognisers[shape.recogniser ?? layout];
      const [chosen, hinted] = [present(fixed, layout), present(choices.hints, layout)];
      const evidence = { ...facts, shape, hinted };
      const interpretation = recognise({
        ...evidence,
        chosen: layout === 'wide' && !chosen.values && hinted.values ? hinted : chosen,
      });
      // Columns that were chosen with no layout say nothing of which one fits.
      const isOwn = given.length > 0 || Object.keys({ ...chosen, ...hinted }).length === 0;
      const fit = isOwn ? interpretation.fit : recognise({ ...evidence, chosen: {}, hinted: {} }).fit;
      const doubt = emptiedRole(shape, chosen, profiles) ?? interpretation.doubt;
      return { ...interpretation, doubt, layout, fit: fit + prior };
    })
    .sort((a, b) => b.fit - a.fit);
  const close = interpretations.filter(({ fit }) => fit > interpretations[0].fit - CLEAR);
  const settled = given.length > 0 ? interpretations[0] : close.find(({ layout }) => layout === choices.hints?.layout);
  const best = settled ?? interpretations[0];
  const roles = { layout: best.layout, columns: namesByRole(best) };
  const clear = settled !== undefined || (close.length === 1 && best.fit >= FIT.least && !best.tentative);
  // Where nothing else holds groups, `inlet COD` and `outlet COD` may, however far apart they lie.
  const { doubt } = best;
  const areNumbers =
    doubt?.role.id === 'group' && doubt.candidates.every((each) => each.numeric && needsAsking(doubt.role, each));
  const sayNothing = (columns: Profile[]): boolean =>
    columns.length > 2 &&
    columns.every(({ name, whole }) => sensesOfName(name).size === 0 && whole === columns[0].whole);
  const isPlausible = ({ layout, fit, columns }: Interpretation): boolean =>
    fit > interpretations[0].fit - CLEAR ||
    fit >= FIT.plausible ||
    (layout === 'wide' &&
      columns.values.length > 1 &&
      ((areNumbers && sayNothing(columns.values)) ||
        best.tentative ||
        (best.doubt?.weak === true && shareWord(columns.values))));
  if (clear && !best.doubt) return { roles };
  const rivals = settled ? [settled] : best.doubt || best.tentative ? interpretations.filter(isPlausible) : close;
  return { roles, ...ask(rivals, profiles, need, choices) };
}
