import type { FutureTotal } from '../../../../wasm/src/index.ts';
import type { Samples } from '../../../data/dataset.ts';
import type { Form } from '../../form.ts';
import { caution, probabilityThat, standing } from '../../phrases.ts';
import type { Repeat, Solver } from '../../types.ts';
import type { Group } from '../group.ts';
import { distributionFigure, distributionTable, rangesTable } from './blocks.ts';
import { gainBlocks, gainRemarks } from './possible.ts';
import { askTotal, compute, probabilityIn, sideOf, subjectOf, type Total } from './question.ts';
import { caveatsFor, inexactness, spanInWords, statedRange } from './words.ts';

function subgroupRow(result: FutureTotal, total: Total): Repeat {
  const note = inexactness(result);
  return { ...probabilityIn(result, total), ...(note && { note, tag: ', not exact' }) };
}

export function planTotal(form: Form, group: Group): Solver {
  const total = askTotal(form, group);
  const { summary, level } = total;
  return async (npi) => {
    const result = await compute(npi, total);
    const inexact = inexactness(result);
    const held = spanInWords(statedRange(result, total), group.unit);
    return {
      answer: {
        ...probabilityThat(`${subjectOf(total)} is ${sideOf(total)}`, probabilityIn(result, total)),
        caveats: { possible: caveatsFor(result, total).possible },
        remarks: {
          inexact: inexact && caution(inexact),
          range: held && {
            tone: 'finding',
            text: [`With a lower probability of at least ${level}, the ${summary} is `, { strong: held }, '.'],
          },
          ...(await gainRemarks(npi, total)),
          unbounded: !held && `As it is, no finite range holds the ${summary} with a lower probability of ${level}.`,
          beyondLimit:
            group.measured &&
            'Here a value beyond a detection limit may have any size between that limit and the least or greatest possible value.',
          defaultValue:
            !total.typed && `No value was entered, so this one is near the ${summary} that the data suggest.`,
          exchangeable: standing(
            'The next values must come about as the data did. A trend, or a cause that moves many of them at once, makes a total less certain than this.',
          ),
        },
        again: async (subgroup: Samples) =>
          subgroupRow(await compute(npi, total, { data: group.within(subgroup) }), total),
      },
      summary: () => [distributionFigure(npi, total, result, (to) => form.set({ [summary]: form.write(to) }))],
      sections: [
        { name: 'Ranges', blocks: () => [rangesTable(npi, total)] },
        { name: 'Possible values', blocks: () => gainBlocks(npi, total) },
        { name: 'Distribution', blocks: () => [distributionTable(npi, total, result)] },
      ],
    };
  };
}
