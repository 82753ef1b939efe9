import * as v from 'valibot';
import { type Setup, setupSchema } from './schema.ts';

// Saved format version 2, and its way to the present one with the same numbers.

export const version2Schema = v.omit(setupSchema, ['steps']);

export function fromVersion2(old: Omit<Setup, 'steps'>): Setup {
  const { analysis, choices, roles, settings } = old;
  // It took rows with one ID as different subjects. Only work that had an answer has the role of its count written out.
  const pooled = !choices.unasked && roles[analysis]?.columns?.count !== undefined;
  // Its rank tests were one-sided unless it said otherwise.
  const ranks = (analysis === 'ranks' || settings.ranks || roles.ranks) && { direction: 'larger', ...settings.ranks };
  return {
    ...old,
    steps: [],
    choices: pooled ? { ...choices, pooled } : choices,
    settings: ranks ? { ...settings, ranks } : settings,
  };
}
