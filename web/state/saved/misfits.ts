import { named } from '../../../wasm/src/wording.ts';
import { type AnalysisId, analysisIds } from '../../analyses/index.ts';
import { optionChecks } from './optionChecks.ts';
import type { SettingsReview, Setup, Workspace } from './schema.ts';
import type { Seen, SettingCheck } from './settingCheck.ts';
import { roleChecks, tableChecks } from './tableChecks.ts';

// Where a setting does not fit, the page falls back on a default. After an edit that is what the user expects.
// In saved work it changes the question, so each saved setting is watched until it has been seen to fit.

const ofAnalysis = (setup: Setup, analysis: AnalysisId): SettingCheck[] => [
  ...optionChecks(setup, analysis),
  ...roleChecks(setup, analysis),
];

const checksOf = (setup: Setup): SettingCheck[] => [...ofAnalysis(setup, setup.analysis), ...tableChecks(setup)];

/** For work that has just been opened. `strays` are the fields of its file that the format does not have. */
export const startReview = (setup: Setup, strays: string[]): SettingsReview => ({
  stage: 'opened',
  unproven: [
    ...checksOf(setup),
    ...analysisIds
      .flatMap((id) => (id === setup.analysis ? [] : ofAnalysis(setup, id)))
      .filter(({ carriedOver }) => !carriedOver),
  ].map(({ id }) => id),
  misfits: strays.map((key) => ({ text: `${named(key)} is no part of a saved analysis, and is ignored.` })),
});

export function reviewed(work: Workspace, review: SettingsReview, seen: Seen): SettingsReview {
  const unproven = new Set(review.unproven);
  const shown = new Set(review.misfits.map(({ id }) => id));
  const misfits = review.misfits.filter(({ id }) => id === undefined);
  for (const { id, ofTheData, judge } of checksOf(work)) {
    const verdict = unproven.has(id) ? judge(seen) : undefined;
    if (verdict === undefined) continue;
    if (verdict === true || (ofTheData && review.stage === 'edited' && !shown.has(id))) unproven.delete(id);
    else misfits.push({ id, text: verdict });
  }
  return {
    stage: review.stage === 'opened' && seen.planned ? 'answered' : review.stage,
    unproven: [...unproven],
    misfits,
  };
}

export const accepted = ({ stage, unproven, misfits }: SettingsReview): SettingsReview => ({
  stage,
  unproven: unproven.filter((each) => !misfits.some(({ id }) => id === each)),
  misfits: [],
});

/** The work without the settings that edits have left pointing at nothing, so that it reopens with no notice. */
export const withoutMisfits = (work: Workspace, seen: Seen): Workspace =>
  checksOf(work).reduce((rest, { judge, drop }) => (drop && typeof judge(seen) === 'string' ? drop(rest) : rest), work);
