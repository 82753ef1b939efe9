import { computed } from '@preact/signals';
import { type Layout, withColumns } from '../data/choices.ts';
import type { Role } from '../data/need.ts';
import { reshapes, type Step } from '../data/steps/schema.ts';
import { asked, prepared, seen } from './pipeline.ts';
import { withStep } from './renaming.ts';
import { settingUp } from './results.ts';
import { writtenOut } from './saved/writtenOut.ts';
import { asOneChange, choices, choose, source, update, workspace } from './workspace.ts';

// What the worksheet and the controls on the left do to the work.

export const showsWorksheet = computed(() => source.value !== '' && (settingUp.value || asked.value !== undefined));

/** The roles that the analysis declares for a layout, or else for the one in use. */
export function rolesOf(layout = prepared.value.understanding?.roles.layout): Role[] {
  return prepared.value.request?.need.shapes.find((shape) => shape.layout === layout)?.roles ?? [];
}

export const setLayout = (layout: Layout): void => choose({ roles: { layout, columns: {}, success: undefined } });

/** Gives some roles these columns, which leave any other that the user had given them. That one is then empty, and not guessed. */
export function setRoles(layout: Layout, change: Record<string, string[]>): void {
  const { roles } = choices.value;
  const moved = new Set(Object.values(change).flat());
  const left = Object.entries(roles?.columns ?? {}).map(([role, names]) => [
    role,
    names.filter((name) => !moved.has(name)),
  ]);
  choose(withColumns({ roles: { ...roles, columns: Object.fromEntries(left) } }, layout, change));
}

/** Changes, adds or removes a step. `use` gives its column a role in the same change. */
export function setStep(index: number, step?: Step, use?: { layout: Layout; role: string }): void {
  const work = workspace.value;
  const old = work.steps.at(index);
  // New names must not set off new guesses, so what is in use is written out first.
  const renames = [old, step].some((each) => each?.do === 'relabel');
  const next = withStep(
    renames ? writtenOut(work, seen.value?.understanding, []) : work,
    index,
    ...((step ? [step] : []) as [Step] | []),
  );
  asOneChange(() => {
    update({ ...next, opening: false });
    if ([old, step].some((each) => each && each.do !== 'onePer' && reshapes(each)) && !(old && step))
      choose({ roles: { layout: undefined, columns: {} } });
    if (use && step && 'name' in step && step.name) setRoles(use.layout, { [use.role]: [step.name] });
  });
}
