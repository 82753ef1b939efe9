import type { Reproducibility } from '../../../wasm/src/index.ts';
import { probability } from '../../ui/format.ts';
import { errorOf } from '../sampled.ts';

// A cautious or sampled bound says so wherever it goes.

/** What to say after the bounds of a repeat that is `significant` either way, or is not. '' if they are exact. */
export function qualifier(result: Reproducibility, significant = result.rejected): string {
  if (!result.exact) return `sampled, standard error ${errorOf(result)}`;
  return result.attained ? '' : `cautious ${significant ? 'upper' : 'lower'} bound`;
}

export const qualified = (result: Reproducibility): string => qualifier(result) && ` (${qualifier(result)})`;

/** For a row that stands without the answer's remarks. */
export const qualifiersOf = (result: Reproducibility): string[] =>
  [qualifier(result), result.canReject ? '' : 'too few to be significant'].filter(Boolean);

export const pFigure = (p: number, level: number): string => (p < 1e-300 ? '< 1e-300' : probability(p, [level]));

/** "p = 0.0366" */
export const pEquals = ({ p, exact }: Pick<Reproducibility, 'p' | 'exact'>, level: number): string =>
  `p ${p < 1e-300 ? '' : exact ? '= ' : '≈ '}${pFigure(p, level)}`;
