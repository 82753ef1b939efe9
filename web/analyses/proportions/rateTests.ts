import { permute } from 'd3-array';
import { listed } from '../../../wasm/src/wording.ts';
import type { Events } from '../../data/dataset.ts';
import { naturalOrder } from '../../data/vocabulary/labels.ts';
import { pStatement } from '../../ui/format.ts';
import type { Form } from '../form.ts';
import { caution, standing } from '../phrases.ts';
import type { Engine } from '../types.ts';
import type { Classical } from './classical.ts';
import { tallyOf } from './words.ts';

const LEAST_EXPECTED = 5;
const MOST_NAMED = 5;

/** Centres 1, 2, 3 and arms A, B, C may only be counted off. */
const areCountedOff = (order: string[]): boolean =>
  order.every((label, i) => {
    const [, mark = ''] = /(?:^|\W)([a-z])$/i.exec(label) ?? /^\D*(\d+)$/.exec(label) ?? [];
    return mark.toUpperCase() === String.fromCharCode(65 + i) || (mark !== '' && Number(mark) === i + 1);
  });

/** The groups from the lowest to the highest, if a trend over them is to be tested. */
export function askTrend(form: Form, { labels }: Events): number[] | undefined {
  const order = naturalOrder(labels);
  const choices = {
    none: 'None',
    ...(order && { natural: 'In the order of the labels' }),
    listed: 'In the order listed',
  };
  const fallback = order && !areCountedOff(order) ? 'natural' : 'none';
  const chosen = form.rarely(() => form.select('trend', 'Test of trend', choices as Record<string, string>, fallback));
  if (chosen === 'none') return undefined;
  const places = new Map(labels.map((label, g) => [label, g]));
  return (chosen === 'natural' && order ? order : labels).map((label) => places.get(label) as number);
}

/** Pearson's test of three or more rates, and with an `order` that of their trend. */
export async function rateTests(npi: Engine, data: Events, order?: number[]): Promise<Classical | undefined> {
  const all = order ?? [...data.names.keys()];
  const scores = [...all.keys()].filter((place) => data.trials[all[place]].trials > 0);
  const tried = permute(all, scores);
  if (tried.length < 2) return undefined;
  const { chiSquare, trend, smallestExpected } = await npi.compareRates({
    groups: tried.map((g) => tallyOf(data, g)),
    scores,
  });
  if (chiSquare.pValue === null) return undefined;
  const names = permute(data.names, tried);
  const over = names.length > MOST_NAMED ? `from ${names[0]} to ${names[names.length - 1]}` : `over ${listed(names)}`;
  const trends = order &&
    trend.z !== null &&
    trend.pValue !== null && {
      label: `Trend ${over}`,
      value: `z = ${trend.z.toFixed(2).replace('-', '−')}, ${pStatement(trend.pValue)}`,
    };
  return {
    facts: [
      {
        label: 'Pearson’s test of equal rates',
        value: `χ² = ${chiSquare.statistic.toFixed(2)}, ${chiSquare.df} df, ${pStatement(chiSquare.pValue)}`,
      },
      ...(trends ? [trends] : []),
    ],
    remarks: {
      fewExpected:
        smallestExpected < LEAST_EXPECTED &&
        caution(
          `An expected count is below ${LEAST_EXPECTED}, so ${trends ? 'these p-values are' : 'Pearson’s p-value is'} only rough.`,
        ),
      withoutMissing: data.missing > 0 && 'The classical figures leave out the missing outcomes.',
      classicalMethods: standing(
        `Pearson’s test is classical, and has no continuity correction.${trends ? ' The test of trend is two-sided, takes the groups as equally spaced, and is that of Armitage (1955).' : ''}`,
      ),
    },
    cites: trends ? ['armitage'] : [],
    tables: [],
  };
}
