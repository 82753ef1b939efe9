import { permute } from 'd3-array';
import type { LogRank } from '../../../wasm/src/index.ts';
import { listed } from '../../../wasm/src/wording.ts';
import { tableBy } from '../../blocks/columns.ts';
import type { TableBlock } from '../../blocks/types.ts';
import type { Lives } from '../../data/dataset.ts';
import { capitalised, count, pStatement, pValue } from '../../ui/format.ts';
import type { Blocks, Engine } from '../types.ts';
import { FOLLOW_UP, medianFollowUp, reached } from './medians.ts';
import { asTime, withUnit } from './times.ts';

const LEAST_EXPECTED = 5;
const MOST_PAIRED = 20;

export const testIn = ({ ending }: Lives, { statistic, df, p }: LogRank): string =>
  p === null ? `no ${ending} to compare` : `χ² = ${statistic.toFixed(2)}, ${df} df, ${pStatement(p)}`;

/** The p-value comes from a large-sample law, which can be far out for a small group. */
export function fewExpected(data: Lives, groups: number[], { p, expected }: LogRank): string | false {
  const few = groups.filter((_, i) => expected[i] < LEAST_EXPECTED);
  return (
    p !== null &&
    few.length > 0 &&
    `Under ${LEAST_EXPECTED} ${data.ending}s are expected in ${listed(permute(data.names, few), 3)}, so the log-rank p-value is unreliable.`
  );
}

export async function testTable(npi: Engine, data: Lives, groups: number[], test: LogRank): Promise<TableBlock> {
  const isCensored = groups.some((g) => data.groups[g].censored.length > 0);
  const followed = isCensored ? await Promise.all(groups.map((g) => medianFollowUp(npi, data, [g]))) : undefined;
  const inAll = followed
    ? ` ${FOLLOW_UP}, by reverse Kaplan–Meier, of all together: ${reached(data, await medianFollowUp(npi, data, groups))}.`
    : '';
  return tableBy('Group', permute(data.names, groups), {
    id: 'log-rank',
    title: `Log-rank test: ${testIn(data, test)}`,
    note: `Expected ${data.ending}s are those of one survival curve common to all these groups.${inAll}`,
    columns: [
      { name: 'n', value: (row) => data.sizes[groups[row]], format: count },
      { name: capitalised(`${data.ending}s`), value: (row) => test.observed[row], format: count },
      { name: 'Censored', value: (row) => data.sizes[groups[row]] - test.observed[row], format: count },
      { name: `Expected ${data.ending}s`, value: (row) => test.expected[row], format: (value) => value.toFixed(2) },
      ...(followed
        ? [{ name: withUnit(data, FOLLOW_UP), value: (row: number) => followed[row] ?? 'not reached', format: asTime }]
        : []),
    ],
  });
}

export async function* pairedTests(npi: Engine, data: Lives): Blocks {
  const id = 'log-rank-pairs';
  if (data.names.length > MOST_PAIRED)
    return yield {
      kind: 'note',
      id,
      text: `The log-rank test of every pair is given for ${MOST_PAIRED} groups at most.`,
    };
  const { pairs: tests } = await npi.logRankPairs({ groups: data.groups });
  const pairs = tests.map(({ first, second }) => [first, second]);
  const isRough = tests.map((test, row) => fewExpected(data, pairs[row], test));
  const names = pairs.map((pair, row) => `${permute(data.names, pair).join(' and ')}${isRough[row] ? ' †' : ''}`);
  yield tableBy('Pair', names, {
    id,
    title: 'Classical, not NPI: the log-rank test of every pair',
    note: 'Each pair is tested on its own two groups. The adjustment for testing them all is that of Holm (1979).',
    caveats: {
      fewExpected:
        isRough.some(Boolean) &&
        `† A group expects under ${LEAST_EXPECTED} ${data.ending}s, so the p-value is unreliable.`,
    },
    columns: [
      {
        name: 'χ², 1 df',
        value: (row) => (tests[row].p === null ? `no ${data.ending} to compare` : tests[row].statistic),
        format: (value) => value.toFixed(2),
      },
      { name: 'p', value: (row) => tests[row].p, format: pValue },
      { name: 'p, adjusted', value: (row) => tests[row].adjustedP, format: pValue },
    ],
  });
}
