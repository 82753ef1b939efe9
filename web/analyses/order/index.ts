import { sum } from 'd3-array';
import type { RankTests } from '../../../wasm/src/index.ts';
import { rounded } from '../../../wasm/src/table/values/numbers.ts';
import { listed } from '../../../wasm/src/wording.ts';
import type { Fact } from '../../blocks/types.ts';
import type { Counts, Samples } from '../../data/dataset.ts';
import type { Need } from '../../data/need.ts';
import { markersOf } from '../../data/ranked.ts';
import { isGeneric } from '../../data/vocabulary/names.ts';
import { count, measurement, pStatement, range } from '../../ui/format.ts';
import { stripFigure } from '../dataFigure.ts';
import { canBeOrdered, ofWhat, requireOrderable } from '../groups.ts';
import { grouping, rankable, shapes } from '../needs.ts';
import { anywhere, byName } from '../options.ts';
import { caution, standing, tiesRemark } from '../phrases.ts';
import type { Analysis, Engine, Solution } from '../types.ts';
import { boundsBlocks, profileBlocks, rankingBlocks } from './blocks.ts';
import { asRepeat, budgetRemark, NOT_EXACT, orderSentence } from './exactness.ts';
import { examples } from './examples.ts';
import { method } from './method.ts';
import { askShape } from './shape.ts';

const need: Need<'numbers' | 'categories'> = {
  kinds: ['numbers', 'categories'],
  shapes: shapes(grouping, rankable),
  order: 'rising',
};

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

export const order: Analysis<Samples | Counts> = {
  name: 'Order of groups',
  question: 'Will the next values come in this order?',
  examples,
  options: { ...anywhere('shape'), ...byName('relations', 'control', 'turn') },
  need: () => need,
  pose: (sketch) =>
    canBeOrdered(sketch) &&
    sketch.results > 2 &&
    `Will the next values${ofWhat(sketch)} come in the order of ${sketch.by || listed(sketch.groups, 3)}?`,
  plan(form, data) {
    requireOrderable(data);
    const { names } = data;
    const { relations, chain, words, opposite } = askShape(form, data);
    const [{ name, groups: listedGroups }] = markersOf(data);
    function eventIn(of: Samples | Counts): Parameters<Engine['ordering']>[0] & { groups: Float64Array[] } {
      const [{ groups }] = markersOf(of);
      return chain ? { groups: chain.map((g) => groups[g]) } : { groups, relations };
    }
    const { groups } = eventIn(data);

    async function solve(npi: Engine): Promise<Solution> {
      const result = await npi.ordering(eventIn(data));
      const bounds = chain && (await npi.orderingBounds({ groups }));
      const perfect = bounds ? [{ label: 'Lower value if perfectly ordered', value: bounds.perfect.outer.lower }] : [];
      const ranked = await npi.rankTests({ groups });
      const tests = classical(ranked, chain !== undefined);
      const lean = chain ? (ranked.jonckheereTerpstra?.z ?? 0) : await leanOf(npi, listedGroups, relations);
      const { lower, upper, total } = result.counts;
      const fractions = result.exact && `These values are exact: ${lower}/${total} and ${upper}/${total}.`;
      return {
        answer: {
          ...orderSentence(`the next values ${isGeneric(name) ? '' : `of ${name} `}${words}`, result),
          marks: [{ label: 'Chance', value: result.chance }, ...perfect],
          facts: tests,
          remarks: {
            notExact: budgetRemark(result),
            againstOrder:
              lean < 0 &&
              caution(
                'These data run against this order. One that is chosen after seeing them flatters its probability.',
                opposite,
              ),
            ties: (result.tied || data.kind === 'categories') && tiesRemark('a strict order', '“at least as high”'),
            fractions: total.length <= LONGEST_FRACTION && fractions && standing(fractions),
            classicalTests:
              tests.length > 0 &&
              standing(
                'The tests are classical, not NPI: large-sample p-values about the populations, corrected for ties.',
              ),
          },
          again: async (subgroup: Samples | Counts) => asRepeat(await npi.ordering(eventIn(subgroup))),
        },
        async *summary() {
          const keyFigures = `Probability of the order ${range(result.probability, [result.chance])}`;
          yield { ...(await stripFigure(npi, data, 0)), keyFigures, caveats: { notExact: !result.exact && NOT_EXACT } };
          if (fractions && total.length > LONGEST_FRACTION) yield { kind: 'note', id: 'fractions', text: fractions };
        },
        sections: [
          { name: 'All orders', blocks: () => rankingBlocks(npi, listedGroups, names) },
          bounds && { name: 'Bounds', blocks: () => boundsBlocks(result, bounds) },
          chain?.length === 3 &&
            data.kind === 'numbers' && { name: 'Placement', blocks: () => profileBlocks(npi, groups, names[chain[1]]) },
        ],
      };
    }
    return { method, solve };
  },
};
