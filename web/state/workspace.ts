import { batch, computed, signal } from '@preact/signals';
import type { Settings } from '../analyses/form.ts';
import type { AnalysisId } from '../analyses/index.ts';
import { choicesOf } from '../analyses/setup.ts';
import type { Captions } from '../charts/frame.ts';
import type { Choices } from '../data/choices.ts';
import { changeOf } from './changeOf.ts';
import { remember } from './history.ts';
import type { ReportPlan, Workspace } from './saved/schema.ts';

export const blank: Workspace = {
  analysis: 'accuracy',
  source: '',
  reading: {},
  steps: [],
  choices: {},
  roles: {},
  settings: {},
  captions: {},
  digits: 4,
  opening: true,
};

export const workspace = signal(blank);

const none = {};

// Each of these changes only when its own part does.
export const analysisId = computed((): AnalysisId => workspace.value.analysis);
export const source = computed(() => workspace.value.source);
export const reading = computed(() => workspace.value.reading);
export const digits = computed(() => workspace.value.digits);
export const confidence = computed(() => workspace.value.confidence ?? 0.95);
export const captions = computed(() => workspace.value.captions);
export const steps = computed(() => workspace.value.steps);
const tableChoices = computed(() => workspace.value.choices);
const allRoles = computed(() => workspace.value.roles);
export const choices = computed(() =>
  choicesOf({ analysis: analysisId.value, steps: steps.value, choices: tableChoices.value, roles: allRoles.value }),
);
export const settings = computed((): Settings => workspace.value.settings[analysisId.value] ?? none);
export const reportPlan = computed((): ReportPlan => workspace.value.report?.[analysisId.value] ?? none);

export function update(change: Partial<Workspace>): void {
  const before = workspace.value;
  const { review } = before;
  const edits = review?.stage === 'answered' && (change.source ?? change.reading ?? change.choices) !== undefined;
  const after: Workspace = { ...before, ...(edits && { review: { ...review, stage: 'edited' } }), ...change };
  if (!together) remember(before, after);
  workspace.value = after;
}

let together = false;

/** Makes several updates one change, for the results and for Undo. */
export function asOneChange(make: () => void): void {
  const before = workspace.value;
  batch(() => {
    together = true;
    try {
      make();
    } finally {
      together = false;
    }
    remember(before, workspace.value, true);
  });
}

export const choose = (choices: Choices): void => update(changeOf(workspace.value, { choices }));

export const setOptions = (options: Settings): void => update(changeOf(workspace.value, { options }));

export function setReportPlan(change: ReportPlan): void {
  update({ report: { ...workspace.value.report, [analysisId.value]: { ...reportPlan.value, ...change } } });
}

export function setCaptions(figure: string, change: Captions): void {
  update({ captions: { ...captions.value, [figure]: { ...captions.value[figure], ...change } } });
}
