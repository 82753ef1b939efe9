import type { Bounds, Reproducibility, ReproducibilityCurve } from '../../../wasm/src/index.ts';
import { count, decimals, type Estimated, probability } from '../../ui/format.ts';

// A cautious or sampled bound says so wherever it goes.

type Counted = Pick<ReproducibilityCurve, 'orderings' | 'standardError'>;

const placesOf = (error: number): number => -Math.floor(Math.log10(error));

/** Rounded up to its first digit. */
function errorOf({ standardError = 0 }: Counted): string {
  const places = placesOf(standardError);
  return (Math.ceil(standardError * 10 ** places - 1e-9) / 10 ** places).toFixed(places);
}

/** Sampled bounds lose the digits beyond their error, in exports too. */
export function asKnown({ lower, upper }: Bounds, { standardError }: Counted): Estimated {
  if (standardError === undefined) return { lower, upper };
  const places = Math.min(decimals, placesOf(standardError));
  return { lower: Number(lower.toFixed(places)), upper: Number(upper.toFixed(places)), places };
}

export const samplingCaveat = (result: Counted, what: string): string | false =>
  !!result.orderings && `${what} from ${count(result.orderings)} sampled orderings, standard error ${errorOf(result)}.`;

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
