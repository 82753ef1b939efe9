import { sum } from 'd3-array';
import { rounded } from '../../../wasm/src/table/values/numbers.ts';
import type { Dataset, Lives } from '../../data/dataset.ts';
import { classicalOf } from '../lifetimes/classical.ts';
import { axisEndFor, curveSection, survivalFigure } from '../lifetimes/curves.ts';
import { lifetimes, type Next, nextOfEach } from '../nextM.ts';
import type { Engine, Solver } from '../types.ts';
import { asRepeat, orderCaption, orderFinding } from './answer.ts';
import { everyOrder } from './blocks.ts';
import { arranged, type Shape } from './shape.ts';

/** Above 0 if, over all the pairs of an order, the group that is to be above has fewer failures than expected. */
async function leanOf(npi: Engine, { groups }: Lives, { relations, chain }: Shape): Promise<number> {
  const pairs = chain?.flatMap((a, i) => chain.slice(i + 1).map((b) => [a, b])) ?? relations;
  const tests = await Promise.all(pairs.map(([a, b]) => npi.logRank({ groups: [groups[a], groups[b]] })));
  return rounded(sum(tests, ({ expected }) => expected[1])) - sum(tests, ({ observed }) => observed[1]);
}

/** The order of lifetimes, some of which may be censored. */
export function planLifetimes(data: Dataset<Lives>, shape: Shape, next: Next): Solver {
  const all = [...data.names.keys()];
  return async (npi) => {
    const orderIn = ({ groups }: Lives) => npi.ordering({ ...arranged(shape, groups), ...next });
    const result = await orderIn(data);
    const classical = await classicalOf(npi, data, { groups: all, chosen: [], reference: 0, upTo: '', next });
    const event = `${nextOfEach(next, lifetimes)} ${shape.words}`;
    const answer = orderFinding(event, result, await leanOf(npi, data, shape), shape.opposite);
    return {
      answer: {
        ...answer,
        cites: classical.cites,
        facts: classical.facts,
        remarks: { ...answer.remarks, ...classical.remarks },
        again: async (subgroup: Lives) => asRepeat(await orderIn(subgroup)),
      },
      async *summary() {
        const end = await axisEndFor(npi, data, all, next);
        yield await survivalFigure(npi, data, all, { end, next, ...orderCaption(result) });
        yield* classical.tables();
      },
      sections: [everyOrder(npi, data.groups, data.names, next), curveSection(npi, data, next)],
    };
  };
}
