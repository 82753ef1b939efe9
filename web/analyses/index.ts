import { accuracy } from './accuracy/index.ts';
import { categories } from './categories/index.ts';
import { future } from './future/index.ts';
import { lifetimes } from './lifetimes/index.ts';
import { order } from './order/index.ts';
import { proportions } from './proportions/index.ts';
import { ranks } from './ranks/index.ts';
import { reproducibility } from './reproducibility/index.ts';
import type { Analysis, Example } from './types.ts';

/** By address, in the order of the navigation. */
export const analyses = {
  accuracy,
  order,
  proportions,
  categories,
  future,
  lifetimes,
  ranks,
  reproducibility,
} satisfies Record<string, Analysis>;

export type AnalysisId = keyof typeof analyses;
export const analysisIds = Object.keys(analyses) as AnalysisId[];

export const exampleOf = ({ example }: { example?: string }): Example | undefined =>
  Object.values(analyses)
    .flatMap(({ examples }) => examples)
    .find(({ title }) => title === example);
