import type { Bounds } from '../../wasm/src/index.ts';
import { count, decimals, type Estimated } from '../ui/format.ts';

// Figures that come from sampled orderings, and how much of them is known.

interface Counted {
  orderings?: number;
  standardError?: number;
}

const placesOf = (error: number): number => -Math.floor(Math.log10(error));

/** Rounded up to its first digit. */
export function errorOf({ standardError = 0 }: Counted): string {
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
