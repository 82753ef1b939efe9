import { type AnalysisId, analysisIds } from '../../analyses/index.ts';
import { optionClaims } from './optionChecks.ts';
import type { Setup, Vetting, Workspace } from './schema.ts';
import { type Claim, named, type Seen } from './settingCheck.ts';
import { roleClaims, tableClaims } from './tableChecks.ts';

// Where a setting does not fit, the page falls back on a default. After an edit that is what the user expects.
// In saved work it changes the question, so each saved setting is watched until it has been seen to fit.

const ofAnalysis = (setup: Setup, analysis: AnalysisId): Claim[] => [
  ...optionClaims(setup, analysis),
  ...roleClaims(setup, analysis),
];

const claimsOf = (setup: Setup): Claim[] => [...ofAnalysis(setup, setup.analysis), ...tableClaims(setup)];

/** For work that has just been opened. `strays` are the fields of its file that the format does not have. */
export const startVetting = (setup: Setup, strays: string[]): Vetting => ({
  stage: 'opened',
  unproven: [
    ...claimsOf(setup),
    ...analysisIds
      .flatMap((id) => (id === setup.analysis ? [] : ofAnalysis(setup, id)))
      .filter(({ carriedOver }) => !carriedOver),
  ].map(({ id }) => id),
  misfits: strays.map((key) => ({ text: `${named(key)} is no part of a saved analysis, and is ignored.` })),
});

export function vetted(work: Workspace, vetting: Vetting, seen: Seen): Vetting {
  const unproven = new Set(vetting.unproven);
  const shown = new Set(vetting.misfits.map(({ id }) => id));
  const misfits = vetting.misfits.filter(({ id }) => id === undefined);
  for (const { id, ofTheData, judge } of claimsOf(work)) {
    const verdict = unproven.has(id) ? judge(seen) : undefined;
    if (verdict === undefined) continue;
    if (verdict === true || (ofTheData && vetting.stage === 'edited' && !shown.has(id))) unproven.delete(id);
    else misfits.push({ id, text: verdict });
  }
  return {
    stage: vetting.stage === 'opened' && seen.planned ? 'answered' : vetting.stage,
    unproven: [...unproven],
    misfits,
  };
}

export const accepted = ({ stage, unproven, misfits }: Vetting): Vetting => ({
  stage,
  unproven: unproven.filter((each) => !misfits.some(({ id }) => id === each)),
  misfits: [],
});

/** The work without the settings that edits have left pointing at nothing, so that it reopens with no notice. */
export const withoutMisfits = (work: Workspace, seen: Seen): Workspace =>
  claimsOf(work).reduce((rest, { judge, drop }) => (drop && typeof judge(seen) === 'string' ? drop(rest) : rest), work);
