import { max, sum } from 'd3-array';
import { counted, listed, quoted } from '../../../wasm/src/wording.ts';
import type { Pairs } from '../../data/dataset.ts';
import { DataFault } from '../../data/question.ts';
import { measurement, outOf } from '../../ui/format.ts';
import { standing } from '../phrases.ts';
import type { Ranked } from '../ranks/samples.ts';
import type { Design } from './design.ts';

/** The sign test on pairs with two outcomes, in the words of rates. */
export function asMcNemar(sign: Design<Ranked>, { names, pairs, sizes: [size], categories }: Pairs): Design<Ranked> {
  if (pairs[0].every((value, i) => value === pairs[1][i]))
    throw new DataFault(
      `${listed(names)} agree in every pair, so McNemar’s p is 1. Its repeat is made of the pairs that differ, and there are none.`,
    );
  const high = max(pairs, (values) => max(values)) as number;
  const outcome = quoted(categories?.[high] ?? measurement(high));
  const statistic = `Pairs with ${outcome} only in ${sign.subject}`;
  return {
    ...sign,
    name: 'McNemar’s exact test',
    what: `the rate of ${outcome}${sign.what && ` for ${sign.what}`}`,
    statistic,
    cites: ['mcNemar'],
    sizes: ({ zeros = 0 }) => counted(size - zeros, 'pair that differs', 'pairs that differ'),
    facts: ({ statistic: value, zeros = 0 }) => [
      ...names.map((name, g) => ({
        label: `${outcome} in ${name}`,
        value: outOf(
          sum(pairs[g], (each) => Number(each === high)),
          size,
        ),
      })),
      { label: statistic, value: outOf(value, size - zeros) },
    ],
    remarks: (result) => ({
      ...sign.remarks(result),
      // The sentence names the outcome that is counted.
      scale: false,
      mcNemar: standing('McNemar’s (1947) exact test is the sign test on the pairs that differ.'),
    }),
  };
}
