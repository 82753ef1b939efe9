import type { TypedTable } from '../../../wasm/src/table/storage/typed.ts';
import { listed, named, quoted } from '../../../wasm/src/wording.ts';
import { type Choices, type ChosenRoles, type Layout, withColumns } from '../choices.ts';
import type { Need, Roles } from '../need.ts';
import type { Offer, Question } from '../question.ts';
import { timeNamed } from '../vocabulary/lifetimes.ts';
import { cells } from './cells.ts';
import { shareWord } from './groupEvidence.ts';
import { lifetimeRows } from './lifetimes/recognise.ts';
import { long } from './long.ts';
import { holdsClockTimes, numericProfile } from './numericProfile.ts';
import { firstValues, has, type Profile, profileOf } from './profile.ts';
import { FIT, type Interpretation, isAside, namesOf, takesNumbers } from './recogniser.ts';
import { CLEAR } from './scorer.ts';
import { countsByColumn, countsByRow, rows } from './summaries.ts';
import { trials } from './trials.ts';
import { wide } from './wide.ts';

const recognisers = { wide, long, rows, countsByRow, countsByColumn, trials, cells, lifetimeRows };

const MOST_OFFERS = 12;

export interface Proposal {
  roles: Roles;
  /** Present unless the reading is clearly ahead. */
  question?: Question;
  /** The role that it asks about, or 'layout'. */
  open?: string;
}

const namesByRole = ({ columns }: Interpretation): Record<string, string[]> =>
  Object.fromEntries(Object.entries(columns).map(([role, profiles]) => [role, namesOf(profiles)]));

function describe({
  layout,
  columns: { values = [], group = [], successes = [], trials = [] },
}: Interpretation): string {
  const list = (profiles: Profile[]): string => named(profiles, 4);
  const rowLabels = listed(group[0]?.labels.map(quoted) ?? ['the rows'], 4);
  return {
    long: `${list(values)} ${group.length > 0 ? `by ${list(group)}` : 'in all rows together'}`,
    wide: values.length > 1 ? `${list(values)} are groups to compare` : `${list(values)} is one group`,
    rows: `${rowLabels} are groups, with their values along each row`,
    countsByRow: `${rowLabels} are groups, with counts of ${list(values)}`,
    countsByColumn: `${list(values)} ${values.length > 1 ? 'are groups' : 'is one group'}, with counts of ${rowLabels}`,
    trials: `${list(successes)} out of ${list(trials) || 'the trials'}`,
    cells: `${list(values)} count true and false positives and negatives`,
  }[layout];
}

const glimpse = (profiles: Profile[]): string[] =>
  profiles.map((profile) => `${profile.name}: ${firstValues(profile)}`);

function offersFor(interpretation: Interpretation, choices: Choices, asksRole: boolean): Offer[] {
  const { layout, doubt, columns } = interpretation;
  if (!doubt || !asksRole)
    return [
      {
        label: describe(interpretation),
        detail: glimpse((columns.values ?? Object.values(columns).flat()).slice(0, 2)).join('; '),
        choices: withColumns(choices, layout, {}),
      },
    ];
  const { role, candidates, sets = [] } = doubt;
  const offer = (label: string, names: string[], detail?: string): Offer => ({
    label,
    detail,
    choices: withColumns(choices, layout, { [role.id]: names }),
  });
  return [
    ...sets
      .filter(({ length }) => length > 1)
      .map((set) =>
        offer(
          set.length === candidates.length ? `All ${set.length}` : `These ${set.length}`,
          namesOf(set),
          listed(namesOf(set), 6),
        ),
      ),
    ...candidates.slice(0, MOST_OFFERS).map((profile) => offer(profile.name, [profile.name], firstValues(profile))),
    ...(role.none ? [offer(role.none.label, [])] : []),
  ];
}

function ask(
  close: Interpretation[],
  profiles: Profile[],
  need: Need,
  choices: Choices,
): Pick<Proposal, 'question' | 'open'> {
  const asked =
    close.find(({ doubt, fit }) => doubt && doubt.candidates.length > 0 && fit > close[0].fit - CLEAR) ??
    (close[0].fit < FIT.least && close[0].layout === 'long' ? close[0] : undefined);
  const others = close.filter(
    (interpretation) =>
      interpretation !== asked &&
      (interpretation.columns.values ?? interpretation.columns.successes).length > 0 &&
      interpretation.doubt?.candidates.length !== 0,
  );
  const alternatives = others.flatMap((interpretation) => offersFor(interpretation, choices, false));
  const held = glimpse(profiles.slice(0, MOST_OFFERS));
  if (!asked?.doubt) {
    const offers = [...(asked ? offersFor(asked, choices, false) : []), ...alternatives];
    const text =
      offers.length > 1
        ? 'This table can be read in more than one way. Which do you mean?'
        : 'The table does not look like the usual data for this analysis. Is this what you mean?';
    if (offers.length > 0)
      return { open: 'layout', question: { text, offers, context: offers.length > 1 ? undefined : held } };
  }
  const { doubt, layout, columns } = asked ?? close[0];
  if (!doubt)
    return { open: 'layout', question: { text: 'No column holds data for this analysis.', offers: [], context: held } };
  const { role, candidates } = doubt;
  const roles = need.shapes.find((shape) => shape.layout === layout)?.roles ?? [];
  const settled = roles.slice(0, roles.indexOf(role)).filter(({ id }) => columns[id]?.length > 0);
  const more = candidates.length > MOST_OFFERS ? ['The other columns are under Columns.'] : [];
  const suits = (asked?.fit ?? 0) >= FIT.least || close.length > 1;
  return {
    open: role.id,
    question: {
      text: doubt.weak ? `${role.question} None seems to.` : role.question,
      offers: [...offersFor(asked ?? close[0], choices, true), ...alternatives],
      context:
        suits && !doubt.weak
          ? [
              ...settled.map(({ id, label }) => `${label}: ${columns[id][0].name} (${firstValues(columns[id][0])})`),
              ...more,
            ]
          : held,
    },
  };
}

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
  const given = need.shapes.filter(({ layout }) => layout === choices.roles?.layout);
  const interpretations = (given.length > 0 ? given : need.shapes)
    .map((shape): Interpretation => {
      const { layout, prior = 0 } = shape;
      const recognise = recognisers[shape.recogniser ?? layout];
      const [chosen, hinted] = [present(choices.roles, layout), present(choices.hints, layout)];
      const evidence = { ...facts, shape, hinted };
      const interpretation = recognise({
        ...evidence,
        chosen: layout === 'wide' && !chosen.values && hinted.values ? hinted : chosen,
      });
      // Columns that were chosen with no layout say nothing of which one fits.
      const isOwn = given.length > 0 || Object.keys({ ...chosen, ...hinted }).length === 0;
      const fit = isOwn ? interpretation.fit : recognise({ ...evidence, chosen: {}, hinted: {} }).fit;
      return { ...interpretation, layout, fit: fit + prior };
    })
    .sort((a, b) => b.fit - a.fit);
  const close = interpretations.filter(({ fit }) => fit > interpretations[0].fit - CLEAR);
  const settled = given.length > 0 ? interpretations[0] : close.find(({ layout }) => layout === choices.hints?.layout);
  const best = settled ?? interpretations[0];
  const roles = { layout: best.layout, columns: namesByRole(best) };
  const clear = settled !== undefined || (close.length === 1 && best.fit >= FIT.least);
  // Where nothing else holds groups, `inlet COD` and `outlet COD` may, however far apart they lie.
  const isPlausible = (interpretation: Interpretation): boolean =>
    close.includes(interpretation) ||
    interpretation.fit >= FIT.plausible ||
    (best.doubt?.weak === true &&
      interpretation.layout === 'wide' &&
      interpretation.columns.values.length > 1 &&
      shareWord(interpretation.columns.values));
  if (clear && !best.doubt) return { roles };
  const rivals = settled ? [settled] : best.doubt ? interpretations.filter(isPlausible) : close;
  return { roles, ...ask(rivals, profiles, need, choices) };
}
