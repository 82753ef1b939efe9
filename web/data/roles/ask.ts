import { listed, named, quoted } from '../../../wasm/src/wording.ts';
import { type Choices, type Layout, withColumns } from '../choices.ts';
import type { Need, Role } from '../need.ts';
import type { Offer, Question } from '../question.ts';
import { firstValues, type Profile } from './profile.ts';
import { FIT, type Interpretation, namesOf } from './recogniser.ts';
import { headingsOf } from './replicates.ts';
import { CLEAR } from './scorer.ts';

const MOST_GLIMPSED = 6;

export interface Asking {
  question: Question;
  /** The role that it asks about, or 'layout'. */
  open: string;
}

function describe({ layout, columns }: Interpretation): string {
  const { values = [], group = [], groups = [], successes = [], trials = [], tp = [], tn = [] } = columns;
  const list = (profiles: Profile[]): string => named(profiles, 4);
  const headings = [...new Set(headingsOf(namesOf(values)))];
  const rowLabels = listed(group[0]?.labels.map(quoted) ?? ['the rows'], 4);
  return {
    long: `${list(values)} ${group.length > 0 ? `by ${list(group)}` : 'in all rows together'}`,
    wide: values.length > 1 ? `${list(values)} are groups to compare` : `${list(values)} is one group`,
    rows: `${rowLabels} are groups, with their values along each row`,
    countsByRow: `${rowLabels} are groups, with counts of ${list(values)}`,
    countsByColumn: `${list(values)} ${values.length > 1 ? 'are groups' : 'is one group'}, with counts of ${rowLabels}`,
    trials: `${list(successes)} out of ${list(trials) || 'the trials'}`,
    cells: `${list(values)} count true and false positives and negatives`,
    correct: `${list([...tp, ...tn])} count the correct results`,
    crossed: `${list(values)} against ${rowLabels} count pairs`,
    replicates:
      headings.length > 1
        ? `${named(headings, 4)} are groups, each with several columns`
        : `${list(values)} together are one group`,
    marks: `${list(groups)} are groups, with 1 for a failure and 0 for a censoring at ${list(values)}`,
    alive: `${list(groups)} ${groups.length > 1 ? 'count' : 'counts'} those still alive at each ${list(values)}`,
  }[layout];
}

const glimpse = (profiles: Profile[]): string[] =>
  profiles.map((profile) => `${profile.name}: ${firstValues(profile)}`);

export const columnOffer = (choices: Choices, layout: Layout, role: Role, profile: Profile): Offer => ({
  label: profile.name,
  detail: [profile.column.description, firstValues(profile)].filter(Boolean).join(': '),
  choices: withColumns(choices, layout, { [role.id]: [profile.name] }),
});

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
    ...candidates
      .filter(({ kind }, k) => kind !== 'empty' || k === 0)
      .map((profile) => columnOffer(choices, layout, role, profile)),
    ...(role.none ? [offer(role.none.label, [])] : []),
  ];
}

/** The question that decides among the closest readings. */
export function ask(close: Interpretation[], profiles: Profile[], need: Need, choices: Choices): Asking {
  const asked =
    close.find(({ doubt, fit }) => doubt && doubt.candidates.length > 0 && fit > close[0].fit - CLEAR) ??
    (close[0].fit < FIT.least && close[0].layout === 'long' ? close[0] : undefined);
  const others = close.filter(
    (interpretation) =>
      interpretation !== asked &&
      (interpretation.columns.values ?? interpretation.columns.successes ?? interpretation.columns.tp).length > 0 &&
      interpretation.doubt?.candidates.length !== 0,
  );
  const unfit = { unfit: true, context: glimpse(profiles.slice(0, MOST_GLIMPSED)) };
  const alternatives = others.flatMap((interpretation) => offersFor(interpretation, choices, false));

  if (!asked?.doubt) {
    const offers = [...(asked ? offersFor(asked, choices, false) : []), ...alternatives];
    const text =
      offers.length > 1
        ? 'This table can be read in more than one way. Which do you mean?'
        : 'The table does not look like the usual data for this analysis. Is this what you mean?';
    if (offers.length > 0)
      return { open: 'layout', question: { text, offers, ...(close[0].fit < FIT.least && unfit) } };
  }
  const { doubt, layout, columns } = asked ?? close[0];
  if (!doubt)
    return { open: 'layout', question: { text: 'No column holds data for this analysis.', offers: [], ...unfit } };
  const { role } = doubt;
  const roles = need.shapes.find((shape) => shape.layout === layout)?.roles ?? [];
  const settled = roles.slice(0, roles.indexOf(role)).filter(({ id }) => columns[id]?.length > 0);

  const suits = (asked?.fit ?? 0) >= FIT.least || close.length > 1;
  return {
    open: role.id,
    question: {
      text: doubt.weak ? `${role.question} None seems to.` : role.question,
      offers: [...offersFor(asked ?? close[0], choices, true), ...alternatives],
      context: settled.map(({ id, label }) => `${label}: ${columns[id][0].name} (${firstValues(columns[id][0])})`),
      ...((!suits || doubt.weak) && unfit),
    },
  };
}
