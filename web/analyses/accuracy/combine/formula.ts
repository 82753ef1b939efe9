import type { Combination, Estimate } from '../../../../wasm/src/index.ts';
import { measurement } from '../../../ui/format.ts';

/** A weighted sum of markers, as it is printed. */
interface Formula {
  coefficients: number[];
  /** `markers[k][g]` is marker k in group g. */
  scoresOf(markers: Float64Array[][]): Float64Array[];
}

const LEAST_DIGITS = 3;
const MOST_DIGITS = 12;
/** Keeps the error of a sum from lifting it off a point of the grid. */
const SLACK = 1e-14;

function withDigits(exact: number[], digits: number): Formula {
  const coefficients = exact.map((value) => Number(value.toPrecision(digits)));
  const grid = 10 ** digits;
  return {
    coefficients,
    scoresOf: (markers) =>
      markers[0].map((group, g) => {
        const scores = new Float64Array(group.length);
        for (const [k, coefficient] of coefficients.entries())
          for (let i = 0; i < scores.length; i++) scores[i] += coefficient * markers[k][g][i];
        // Rounded up, a score is above a cut-off on the grid just when the sum is. So cut-offs are short, and right.
        return scores.map((score) => Math.ceil((score - SLACK * Math.abs(score)) * grid) / grid + 0);
      }),
  };
}

/** The formula with the fewest digits that leaves the probability as it is, so that readers can reproduce every figure. */
export async function shortestFormula(
  { coefficients, probability: fitted }: Combination,
  markers: Float64Array[][],
  probabilityOf: (scores: Float64Array[]) => Promise<Estimate>,
): Promise<{ formula: Formula; scores: Float64Array[]; probability: Estimate }> {
  for (let digits = LEAST_DIGITS; ; digits++) {
    const formula = withDigits(coefficients, digits);
    const scores = formula.scoresOf(markers);
    const probability = await probabilityOf(scores);
    const same = (['lower', 'upper', 'empirical'] as const).every(
      (key) => Math.abs(probability[key] - fitted[key]) < 1e-6,
    );
    if (same || digits === MOST_DIGITS) return { formula, scores, probability };
  }
}

/** "0.45 × A − 0.0012 × B" */
export const written = (coefficients: number[], names: string[]): string =>
  coefficients
    .flatMap((value, k) =>
      value === 0 ? [] : `${value < 0 ? '−' : '+'} ${measurement(Math.abs(value))} × ${names[k]}`,
    )
    .join(' ')
    .replace(/^\+ /, '')
    .replace(/^− /, '−');
