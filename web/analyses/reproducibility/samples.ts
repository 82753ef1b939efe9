import { limits } from '../../../wasm/src/limits.ts';
import { counted } from '../../../wasm/src/wording.ts';
import type { Remarks } from '../../blocks/types.ts';
import { count, outOf } from '../../ui/format.ts';
import type { Form } from '../form.ts';
import { askGroup } from '../groups.ts';
import { caution } from '../phrases.ts';
import { askOtherRanks, groupsIn, quantityIn, type Ranked } from '../ranks/samples.ts';
import { askPair, type Comparison, type Design, requireAtMost, type Sourced } from './design.ts';
import { isTwoValued } from './tests.ts';

/** Below this size in either sample, the normal approximation is poor in the tails. */
const FEW = 10;

function rankSum(
  words: Comparison,
  data: Sourced<Ranked>,
  samplesIn: (data: Ranked) => Float64Array[],
  cautions: Remarks,
): Design<Ranked> {
  const [n, m] = samplesIn(data).map(({ length }) => length);
  requireAtMost(n + m, limits.repeatedRanks, 'values');
  const statistic = `Comparisons with ${words.subject} higher, U`;
  return {
    ...words,
    ofGroups: true,
    name: 'The rank-sum test',
    statistic,
    argsOf: (of) => ({ test: 'rankSum', x: samplesIn(of)[0], y: samplesIn(of)[1] }),
    sizes: () => `${count(n)} and ${counted(m, 'value')}`,
    facts: (result) => [{ label: statistic, value: outOf(result.statistic, n * m) }],
    remarks: ({ exact }) => ({
      ...cautions,
      twoValued:
        isTwoValued(samplesIn(data)) &&
        caution('These data have only two values, and such ties leave little to say. Fisher’s test suits yes or no.', {
          label: 'Use Fisher’s test',
          options: { test: 'fisher' },
          choices: { roles: data.origin.roles },
        }),
      smallSample:
        !exact &&
        Math.min(n, m) < FEW &&
        caution(
          `With only ${counted(Math.min(n, m), 'value')} in one sample, the normal approximation is poor, and the exact test may well decide otherwise.`,
        ),
    }),
  };
}

export function twoSamples(form: Form, data: Sourced<Ranked>): Design<Ranked> {
  const { pair, cautions } = askPair(form, data);
  const [other, subject] = pair.map((g) => data.names[g]);
  return rankSum({ what: quantityIn(data), subject, other }, data, (of) => pair.map((g) => groupsIn(of)[g]), cautions);
}

export function typedRanks(form: Form, data: Sourced<Ranked>): Design<Ranked> {
  const g = askGroup(form, data, 'Sample');
  const { others, name } = askOtherRanks(form, groupsIn(data)[g]);
  return rankSum({ what: '', subject: name, other: data.names[g] }, data, (of) => [groupsIn(of)[g], others], {});
}
