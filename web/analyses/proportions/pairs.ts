import type { Remark } from '../../blocks/types.ts';
import type { Dataset, Events } from '../../data/dataset.ts';
import { matchOutcomes, namePairs, sidesOf } from '../../data/vocabulary/crossing.ts';
import { caution } from '../phrases.ts';

export const TO_MCNEMAR = {
  analysis: 'reproducibility',
  options: { test: 'pairedSign' },
  choices: { roles: undefined },
};

/** One occasion or test tabulated against another is a table of pairs. `what` takes it for two groups. */
export function crossesOccasions({ origin, labels, outcomes }: Dataset<Events>, what: string): Remark | false {
  const sides = sidesOf(origin.group, labels, outcomes?.all ?? []);
  return (
    matchOutcomes(sides, true) !== undefined &&
    namePairs(sides[0].name, sides[1].name || (origin.values[0] ?? '')) &&
    caution(
      `These seem to be two results of the same subjects. ${what} asks whether the two go together, and not whether their rates differ.`,
      { label: 'Use McNemar’s test', ...TO_MCNEMAR },
    )
  );
}
