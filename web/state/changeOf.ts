import { analysisIds } from '../analyses/index.ts';
import type { Action } from '../data/question.ts';
import type { Setup } from './saved/schema.ts';

/** The parts of the set-up that an action replaces. */
export function changeOf(work: Setup, { reading, options, choices, ...action }: Omit<Action, 'label'>): Partial<Setup> {
  const other = analysisIds.find((id) => id === action.analysis);
  const analysis = other ?? work.analysis;
  const { roles, hints: _, steps = work.steps, ...ofTable } = choices ?? {};
  const { [analysis]: own, ...others } = work.roles;
  return {
    ...(other && { analysis }),
    ...(reading && { reading: { ...work.reading, ...reading } }),
    ...(options && { settings: { ...work.settings, [analysis]: { ...work.settings[analysis], ...options } } }),
    ...(choices && { steps, choices: { ...work.choices, ...ofTable } }),
    ...(roles && { roles: { ...others, [analysis]: { ...own, proposed: undefined, ...roles } } }),
  };
}
