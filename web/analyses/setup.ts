import type { Choices, ChosenRoles, TableChoices } from '../data/choices.ts';
import type { Step } from '../data/steps/schema.ts';
import type { Settings } from './form.ts';
import type { AnalysisId } from './index.ts';

/** The part of a saved analysis that decides its results, once the table is read. */
export interface Setup {
  analysis: AnalysisId;
  steps: Step[];
  choices: TableChoices;
  roles: Partial<Record<AnalysisId, ChosenRoles>>;
  settings: Partial<Record<AnalysisId, Settings>>;
  digits: number;
  confidence?: number;
}

/** Roles that the user has chosen in another analysis are hints for this one. */
export function choicesOf({ analysis, steps, choices, roles: all }: Omit<Setup, 'settings' | 'digits'>): Choices {
  const { [analysis]: roles, ...others } = all;
  return { ...choices, steps, roles, hints: Object.values<ChosenRoles>(others).findLast((each) => !each.proposed) };
}
