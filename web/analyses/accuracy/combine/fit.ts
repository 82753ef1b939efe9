import type { Combination, Estimate } from '../../../../wasm/src/index.ts';
import type { Caveats } from '../../../blocks/types.ts';
import type { Dataset, Samples } from '../../../data/dataset.ts';
import type { Engine } from '../../types.ts';
import { turned } from '../direction.ts';
import type { Study } from '../study.ts';
import { shortestFormula, written } from './formula.ts';

export const FITTED = 'The weights were fitted to these data, so even the lower value is optimistic.';
export const SEARCHED = 'The search is not exhaustive here, and may have missed a better combination.';

/** The best sum of the markers. Its weights and coefficients apply to the results as they are, whichever way they point. */
export interface Fit extends Omit<Combination, 'scores'> {
  names: string[];
  /** The indexes of the markers, by their own lower value. */
  ranked: number[];
  /** The formula as it is printed. */
  sum: string;
  /** The data with the score as their one marker. */
  scored: Dataset<Samples>;
  measure: 'AUC' | 'VUS';
  chance: number;
  caveats: Caveats;
  /** The probability for the same formula on other rows. */
  again(data: Samples): Promise<Estimate>;
}

export async function fitOf(npi: Engine, study: Study, data: Dataset<Samples>, anySign: boolean): Promise<Fit> {
  const two = data.names.length === 2;
  const names = data.markers.map(({ name }) => name);
  const valuesIn = (of: Samples): Float64Array[][] => names.map((_, k) => study.groupsOf(k, of));
  const probabilityOf = async (groups: Float64Array[]): Promise<Estimate> =>
    two ? npi.auc({ negative: groups[0], positive: groups[1] }) : (await npi.rocSurface({ groups })).vus;
  const markers = valuesIn(data);
  const found = await npi.combineMarkers({ markers, anySign });
  const { formula, scores, probability } = await shortestFormula(found, markers, probabilityOf);
  const signed = (values: number[]): number[] => values.map((value, k) => turned(value, study.directions.falling[k]));
  const coefficients = signed(formula.coefficients);
  const groups = data.names.map((_, g) => scores[study.order.indexOf(g)]);
  return {
    ...found,
    names,
    probability,
    coefficients,
    weights: signed(found.weights),
    ranked: [...names.keys()].sort((a, b) => found.alone[b].lower - found.alone[a].lower),
    sum: written(
      coefficients,
      data.markers.map(({ name, results }) => (results ? `(1 if ${name} is “${results[1]}”)` : name)),
    ),
    scored: { ...data, markers: [{ name: 'Score', groups, missing: 0 }] },
    measure: two ? 'AUC' : 'VUS',
    chance: two ? 1 / 2 : 1 / 6,
    caveats: { fitted: FITTED, searched: !found.exact && SEARCHED },
    again: (subgroup) => probabilityOf(formula.scoresOf(valuesIn(subgroup))),
  };
}
