import { greatest } from 'd3-array';
import type { FutureTotal } from '../../../../wasm/src/index.ts';
import { boundsColumns, tableBy } from '../../../blocks/columns.ts';
import { plainText, type Remarks } from '../../../blocks/types.ts';
import { intervalFigure } from '../../figures.ts';
import { between } from '../../phrases.ts';
import type { Blocks, Engine } from '../../types.ts';
import { compute, NO_LIMITS, type Possible, probabilityIn, sideOf, subjectOf, type Total } from './question.ts';
import { inexactness, spanInWords, statedRange } from './words.ts';

// What the user gains by giving the least and the greatest possible value.

/** The ends that were given, and the extremes of the data for the others. */
const atBest = ({ possible, tightest }: Total): Possible => ({
  least: possible.least ?? tightest.least,
  most: possible.most ?? tightest.most,
});

export async function gainRemarks(npi: Engine, total: Total): Promise<Remarks> {
  const { possible, tightest, group } = total;
  async function figuresWith(ends: Possible): Promise<string> {
    const result = await compute(npi, total, ends);
    return `${result.orderings ? 'roughly ' : ''}${plainText(between(probabilityIn(result, total)))}`;
  }
  const given = spanInWords(possible, group.unit);
  const missing = [possible.least === undefined && 'least', possible.most === undefined && 'greatest'].filter(Boolean);
  const mayStartAtZero = possible.least === undefined && tightest.least >= 0;
  return {
    possible:
      given &&
      `Every value is taken to be ${given}. Without that, the probability would be ${await figuresWith(NO_LIMITS)}.`,
    unlimited: missing.length > 0 && {
      text: `With no ${missing.join(' or ')} possible value, one new value could outweigh all the others. Enter what you know: at best, the probability would then be ${await figuresWith(atBest(total))}.`,
      action: mayStartAtZero ? { label: 'No value can be below 0', options: { least: '0' } } : undefined,
    },
  };
}

export async function* gainBlocks(npi: Engine, total: Total): Blocks {
  const { possible, tightest, group, level, summary } = total;
  const tried = [NO_LIMITS, { ...possible, most: undefined }, { ...possible, least: undefined }, possible, tightest];
  const nameOf = (ends: Possible): string => spanInWords(ends, group.unit) || 'any';
  const rows: { name: string; result: FutureTotal }[] = [];
  for (const [name, ends] of new Map(tried.map((each) => [nameOf(each), each])))
    rows.push({ name, result: await compute(npi, total, ends) });
  const roughest = greatest(rows, ({ result }) => (result.orderings ? 1 : (result.widening ?? -1))) ?? rows[0];
  const about = {
    id: 'possible',
    title: `The probability that ${subjectOf(total)} is ${sideOf(total)}, by the values that are possible`,
    note: `The data run ${nameOf(tightest)}. That row shows the most that limits could gain, and is no reason to choose them.`,
    caveats: { inexact: inexactness(roughest.result) },
  };
  yield intervalFigure({
    ...about,
    rows: rows.map(({ name, result }) => ({ name: `Values: ${name}`, ...probabilityIn(result, total) })),
  });
  yield tableBy('Possible values', rows, {
    ...about,
    marked: (row) => rows[row].name === nameOf(possible),
    columns: [
      ...boundsColumns((row) => probabilityIn(rows[row].result, total), 'Probability'),
      {
        name: `The ${summary}, at level ${level}`,
        value: (row) => spanInWords(statedRange(rows[row].result, total), group.unit) || 'unbounded',
      },
    ],
  });
}
