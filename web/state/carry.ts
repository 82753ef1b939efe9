import { named } from '../../wasm/src/wording.ts';
import { type AnalysisId, analyses, analysisIds } from '../analyses/index.ts';
import { optionOf } from '../analyses/options.ts';
import type { Example } from '../analyses/types.ts';
import { type ChosenRoles, ROW_NUMBER, type TableChoices } from '../data/choices.ts';
import type { fitSteps } from '../data/steps/index.ts';
import { inWords } from '../data/steps/words.ts';
import { saysNothing } from '../data/vocabulary/names.ts';
import type { Setup, Workspace } from './saved/schema.ts';

// What other data keep of the set-up: whatever names only columns that they have.

type Fit = ReturnType<typeof fitSteps>;
type Carried = NonNullable<Workspace['carried']>;

export const hasSetup = ({ reading, steps, choices, roles, settings, captions }: Setup): boolean =>
  [reading, steps, choices, roles, captions, ...Object.values(settings)].some((part) => Object.keys(part).length > 0);

/** No set-up but the options that the user has set, and that suit any data. */
export function afresh(
  work: Setup,
  example?: Example,
): Pick<Setup, 'steps' | 'choices' | 'roles' | 'settings' | 'captions' | 'report'> {
  const settings = (work.example ? [work.analysis] : analysisIds).flatMap((id) => {
    const own = Object.entries(work.settings[id] ?? {}).filter(
      ([key, value]) =>
        String(example?.settings?.[key]) !== String(value) && optionOf(analyses[id].options, key)?.holds === 'anywhere',
    );
    return own.length > 0 ? [[id, Object.fromEntries(own)]] : [];
  });
  return {
    steps: [],
    choices: {},
    roles: {},
    captions: {},
    settings: Object.fromEntries(settings),
    report: reportForOtherData(work),
  };
}

/** A step is in the units of the data that it was set for. */
export const reportForOtherData = ({ report }: Setup): Setup['report'] =>
  report && Object.fromEntries(Object.entries(report).map(([id, { step: _, ...plan }]) => [id, plan]));

/** A name such as `Column 2` is no sign that two tables are alike. */
export const isRelated = ({ names, sameSource }: Carried, { read }: Fit): boolean =>
  sameSource || names.some((name) => !saysNothing(name) && read.includes(name));

/** With `isSame`, the table has no new column, so what was said of the absence of one still holds. */
function keptRoles(roles: ChosenRoles, has: (name: string) => boolean, isSame: boolean): ChosenRoles | undefined {
  const all = Object.entries(roles.columns ?? {});
  const kept = all
    .map(([role, names]) => [role, names.filter(has), names.length === 0] as const)
    .filter(([, names, isNone]) => names.length > 0 || (isNone && isSame));
  if (!isSame && kept.length === 0) return undefined;
  return { ...roles, columns: Object.fromEntries(kept.map(([role, names]) => [role, names])) };
}

function keptChoices(
  choices: TableChoices,
  has: (name: string) => boolean,
  hadOrHas: (name: string) => boolean,
  lose: (what: string) => void,
): TableChoices {
  const { arrangements, codes, statuses, filter, split, inOrderOf } = choices;
  const keep = <Each>(list: Each[] | undefined, holds: (each: Each) => boolean, say: (each: Each) => string | false) =>
    list?.filter((each) => {
      const what = !holds(each) && say(each);
      if (what) lose(what);
      return holds(each);
    });
  if (split !== undefined && !has(split)) lose(`The split by ${named(split)}`);
  // That no column gives the order was said of the old columns.
  const isOrdered = !!inOrderOf && (has(inOrderOf) || inOrderOf === ROW_NUMBER);
  if (inOrderOf && !isOrdered) lose(`The role In order of ${named(inOrderOf)}`);
  return {
    ...choices,
    inOrderOf: isOrdered ? inOrderOf : undefined,
    split: split !== undefined && has(split) ? split : undefined,
    filter: keep(
      filter,
      ({ column }) => has(column),
      ({ column }) => `The filter on ${named(column)}`,
    ),
    codes: keep(
      codes,
      ({ column }) => hadOrHas(column),
      ({ column, missing }) => missing && `The missing-value codes of ${named(column)}`,
    ),
    statuses: keep(
      statuses,
      ({ column }) => has(column),
      ({ column }) => `What the values of ${named(column)} mean`,
    ),
    arrangements: keep(
      arrangements,
      ({ column, order }) => (column ? has(column) : order.some(has)),
      ({ of, column, incidental }) => !incidental && `The order of the ${of}${column ? ` in ${named(column)}` : ''}`,
    ),
  };
}

/** The work with as much of its set-up as these data have the columns for, and a list of the rest. */
export function fitted(work: Workspace, carried: Carried, fit: Fit): Workspace {
  const related = isRelated(carried, fit);
  const [names, read] = [fit.names, fit.read].map((list) => new Set(related ? list : []));
  const has = (name: string): boolean => names.has(name);
  const isSame = related && String(fit.read.toSorted()) === String(carried.names.toSorted());
  const lost = new Set<string>();
  const steps = work.steps.filter((step, k) => (related && fit.fitting[k]) || !lost.add(`The step “${inWords(step)}”`));
  const roles = Object.entries(work.roles).flatMap(([id, own]) => {
    const gone = Object.values(own.columns ?? {})
      .flat()
      .filter((name) => !has(name));
    if (gone.length > 0 && !own.proposed)
      lost.add(`The ${gone.length > 1 ? 'roles' : 'role'} of ${named(gone)} in ${analyses[id as AnalysisId].name}`);
    const kept = keptRoles(own, has, isSame);
    return kept ? [[id, kept]] : [];
  });
  const hadOrHas = (name: string): boolean => has(name) || read.has(name);
  const choices =
    isSame && lost.size === 0 ? work.choices : keptChoices(work.choices, has, hadOrHas, (what) => lost.add(what));
  const done = { ...work, carried: undefined, lost: lost.size > 0 ? [...lost] : undefined };
  if (!related) return { ...done, ...afresh(work) };
  // An option such as a cut-off, or an answer such as that rows are pairs, was given for the columns in use, and holds only if they all stay.
  const isAlike = isSame || (carried.inUse.length > 0 && carried.inUse.every(has));
  const kept = { steps, choices, roles: Object.fromEntries(roles) };
  if (isAlike) return { ...done, ...kept };
  const { arrangements, codes, statuses, filter, split, inOrderOf } = choices;
  return { ...done, ...afresh(work), ...kept, choices: { arrangements, codes, statuses, filter, split, inOrderOf } };
}
