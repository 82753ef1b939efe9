import type { Settings } from '../analyses/form.ts';
import { type AnalysisId, analyses } from '../analyses/index.ts';
import { keyFor, optionOf } from '../analyses/options.ts';
import type { ChosenRoles, TableChoices } from '../data/choices.ts';
import { type Step, type StepOf, withInputs } from '../data/steps/schema.ts';
import { cutLabels } from '../data/steps/words.ts';
import type { Setup } from './saved/schema.ts';

// Roles, filters and options go by name, so they have to follow when a step gives a column or its labels other names.

interface Renaming {
  from: string;
  to: string;
  /** Every label that each becomes: none if it is now missing, and several if a merge is undone. */
  labels: Map<string, string[]>;
}

function ofRelabel(old: StepOf<'relabel'>, next: StepOf<'relabel'>): Renaming {
  const [was, is] = [old, next].map(({ labels = [] }) => new Map(labels.map(([from, to]) => [String(from), to])));
  const labels = new Map<string, string[]>();
  for (const label of new Set([...was.keys(), ...is.keys()])) {
    const [before, after] = [was, is].map((names) => (names.has(label) ? names.get(label) : label));
    if (before) labels.set(before, [...(labels.get(before) ?? []), ...(after ? [after] : [])]);
  }
  return { from: old.name ?? old.column, to: next.name ?? next.column, labels };
}

/** What changes its name when one step takes the place of another. Either may be absent. */
function renamingOf(old: Step | undefined, next: Step | undefined): Renaming | undefined {
  const [some] = [old, next].filter((step) => step?.do === 'relabel');
  if (some) {
    const [was, is] = [old, next].map((step) => (step?.do === 'relabel' ? step : { do: some.do, column: some.column }));
    return was.column === is.column ? ofRelabel(was, is) : undefined;
  }
  if (!old || !next || !('name' in old && 'name' in next) || !old.name || !next.name) return undefined;
  const [was, is] = [old, next].map((step) => (step.do === 'cut' ? (step.labels ?? cutLabels(step)) : []));
  return {
    from: old.name,
    to: next.name,
    labels: new Map(was.length === is.length ? was.map((label, k) => [label, [is[k]]]) : []),
  };
}

function renamedChoices(choices: TableChoices, { from, to, labels }: Renaming, isMade: boolean): TableChoices {
  const column = (name: string): string => (name === from ? to : name);
  const labelsOf = (label: string): string[] => labels.get(label) ?? [label];
  const inColumn = (names: string[]): string[] => [...new Set(names.flatMap(labelsOf))];
  return {
    ...choices,
    split: choices.split && column(choices.split),
    inOrderOf: choices.inOrderOf && column(choices.inOrderOf),
    // The codes of the table's own columns are taken out before any step.
    codes: isMade ? choices.codes?.map((code) => ({ ...code, column: column(code.column) })) : choices.codes,
    filter: choices.filter?.map((each) =>
      each.column === from
        ? { ...each, column: to, ...(each.is === 'oneOf' && { labels: inColumn(each.labels) }) }
        : each,
    ),
    statuses: choices.statuses?.map((each) =>
      each.column === from
        ? {
            column: to,
            codes: each.codes.flatMap(({ label, meaning }) => labelsOf(label).map((now) => ({ label: now, meaning }))),
          }
        : each,
    ),
    arrangements: choices.arrangements?.map((each) => {
      if (each.column && each.column !== from) return each;
      const rename = each.column ? inColumn : (names: string[]): string[] => names.map(column);
      const [order, omitted, merged] = [each.order, each.omitted, each.merged].map(rename);
      return { ...each, column: each.column && to, order, omitted, merged };
    }),
  };
}

function renamedSettings(
  id: AnalysisId,
  settings: Settings,
  roles: ChosenRoles | undefined,
  { from, to, labels }: Renaming,
): Settings {
  const rename = (text: string, role = 'group'): string => {
    const hasRole = roles?.columns?.[role]?.includes(from);
    const parts = text.split(' + ').map((part) => (part === from ? to : (hasRole && labels.get(part)?.[0]) || part));
    return [...new Set(parts)].join(' + ');
  };
  return Object.fromEntries(
    Object.entries(settings).map(([key, value]) => {
      const { name = key, subject, holds, labelsOf } = optionOf(analyses[id].options, key) ?? {};
      if (subject !== undefined) return [keyFor(name, rename(subject)), value];
      if (holds !== 'byName') return [key, value];
      return [key, typeof value === 'string' ? rename(value, labelsOf) : value.map((each) => rename(each, labelsOf))];
    }),
  );
}

/** The work with `next` in place of the step at `index`, or with that step gone. An index past the last adds it. */
export function withStep<Work extends Setup>(work: Work, index: number, ...next: [Step] | []): Work {
  const old = work.steps.at(index);
  const steps = work.steps.toSpliced(index, 1, ...next);
  const renaming = renamingOf(old, next[0]);
  if (!renaming) return { ...work, steps };
  const { from, to, labels } = renaming;
  const column = (name: string): string => (name === from ? to : name);
  const roles = Object.entries(work.roles).map(([id, own]) => {
    const columns = Object.entries(own.columns ?? {}).map(([role, names]) => [role, names.map(column)]);
    const success =
      own.success && ((own.columns?.values?.includes(from) && labels.get(own.success)?.[0]) || column(own.success));
    return [id, { ...own, columns: Object.fromEntries(columns), success }];
  });
  const settings = (Object.entries(work.settings) as [AnalysisId, Settings][]).map(([id, own]) => [
    id,
    renamedSettings(id, own, work.roles[id], renaming),
  ]);
  return {
    ...work,
    steps: steps.map((step, k) => (k >= index + next.length ? withInputs(step, column) : step)),
    choices: renamedChoices(work.choices, renaming, old !== undefined && 'name' in old && old.name !== undefined),
    roles: Object.fromEntries(roles),
    settings: Object.fromEntries(settings),
  };
}
