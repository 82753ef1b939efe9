import { sum } from 'd3-array';
import type { RankTests } from '../../../wasm/src/index.ts';
import { rounded } from '../../../wasm/src/table/values/numbers.ts';
import type { Fact } from '../../blocks/types.ts';
import type { Counts, Samples } from '../../data/dataset.ts';
import { markersOf } from '../../data/ranked.ts';
import { isGeneric } from '../../data/vocabulary/names.ts';
import { count, measurement, pStatement } from '../../ui/format.ts';
import { stripFigure } from '../dataFigure.ts';
import { type Next, nextOfEach } from '../nextM.ts';
import { standing } from '../phrases.ts';
import type { Engine, Solver } from '../types.ts';
import { asRepeat, orderCaption, orderFinding } from './answer.ts';
import { boundsBlocks, everyOrder, profileBlocks, rankingBlocks } from './blocks.ts';
import { arranged, type Shape } from './shape.ts';

const LONGEST_FRACTION = 20;

function classical({ kruskalWallis: any, jonckheereTerpstra: trend }: RankTests, isChain: boolean): Fact[] {
  if (!any || !trend) return [];
  const z = measurement(Number(trend.z.toFixed(2)));
  const ofAny = `H = ${any.statistic.toFixed(2)} on ${any.degreesOfFreedom} df, ${pStatement(any.pValue)}`;
  const ofTrend = `J = ${count(trend.statistic)}, z = ${z}, ${pStatement(trend.pValue)}`;
  return [
    { label: 'Kruskal–Wallis', value: ofAny },
    ...(isChain ? [{ label: 'Jonckheere–Terpstra, one-sided', value: ofTrend }] : []),
  ];
}

/** Above 0 if, over all the pairs of an order, values more often follow it than go against it. */
async function leanOf(npi: Engine, groups: Float64Array[], relations: [number, number][]): Promise<number> {
  const areas = await Promise.all(relations.map(([a, b]) => npi.auc({ negative: groups[a], positive: groups[b] })));
  return rounded(sum(areas, ({ empirical }) => empirical)) - areas.length / 2;
}

/** The order of measurements or ratings. The published bounds are for the next single values alone. */
export function planValues(data: Samples | Counts, shape: Shape, next: Next): Solver {
  const { names } = data;
  const { relations, chain, words, opposite } = shape;
  const [{ name, groups: listed }] = markersOf(data);
  const { groups } = arranged(shape, listed);
  return async (npi) => {
    const orderIn = (of: Samples | Counts) => npi.ordering({ ...arranged(shape, markersOf(of)[0].groups), ...next });
    const result = await orderIn(data);
    const bounds = next.m === 1 && chain && (await npi.orderingBounds({ groups }));
    const perfect = bounds ? [{ label: 'Lower value if perfectly ordered', value: bounds.perfect.outer.lower }] : [];
    const ranked = await npi.rankTests({ groups });
    const tests = classical(ranked, chain !== undefined);
    const lean = chain ? (ranked.jonckheereTerpstra?.z ?? 0) : await leanOf(npi, listed, relations);
    const { counts, exact } = result;
    const fractions =
      exact && counts && `These values are exact: ${counts.lower}/${counts.total} and ${counts.upper}/${counts.total}.`;
    const isLong = (counts?.total.length ?? 0) > LONGEST_FRACTION;
    const event = `${nextOfEach(next)} ${isGeneric(name) ? '' : `of ${name} `}${words}`;
    const answer = orderFinding(event, { ...result, tied: result.tied || data.kind === 'categories' }, lean, opposite);
    return {
      answer: {
        ...answer,
        marks: [...(answer.marks ?? []), ...perfect],
        facts: tests,
        remarks: {
          ...answer.remarks,
          fractions: !isLong && fractions && standing(fractions),
          classicalTests:
            tests.length > 0 &&
            standing(
              'The tests are classical, not NPI: large-sample p-values about the populations, corrected for ties.',
            ),
        },
        again: async (subgroup: Samples | Counts) => asRepeat(await orderIn(subgroup)),
      },
      async *summary() {
        yield { ...(await stripFigure(npi, data, 0)), ...orderCaption(result) };
        if (fractions && isLong) yield { kind: 'note', id: 'fractions', text: fractions };
      },
      sections: [
        next.m === 1
          ? { name: 'All orders', blocks: () => rankingBlocks(npi, listed, names) }
          : everyOrder(npi, listed, names, next),
        bounds && { name: 'Bounds', blocks: () => boundsBlocks(result, bounds) },
        bounds &&
          chain.length === 3 &&
          data.kind === 'numbers' && { name: 'Placement', blocks: () => profileBlocks(npi, groups, names[chain[1]]) },
      ],
    };
  };
}
