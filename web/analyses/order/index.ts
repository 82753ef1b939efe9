import { listed } from '../../../wasm/src/wording.ts';
import type { Counts, Dataset, Lives, Samples } from '../../data/dataset.ts';
import type { Need } from '../../data/need.ts';
import { canBeOrdered, ofWhat, requireOrderable } from '../groups.ts';
import { need as timesAndStatus } from '../lifetimes/need.ts';
import { readingRemark } from '../lifetimes/statusRemark.ts';
import { grouping, rankable, shapes } from '../needs.ts';
import { askNext, lifetimes, nextOptions, values } from '../nextM.ts';
import { anywhere, byName, here } from '../options.ts';
import type { Analysis } from '../types.ts';
import { examples } from './examples.ts';
import { planLifetimes } from './lifetimes.ts';
import { lifetimesMethod, method, rankMethod } from './method.ts';
import { askShape } from './shape.ts';
import { planValues } from './values.ts';

const needs = {
  complete: {
    kinds: ['numbers', 'categories'],
    shapes: shapes(grouping, rankable),
    order: 'rising',
    censoringUnder: { data: 'lifetimes' },
  },
  lifetimes: { ...timesAndStatus, order: 'rising' },
} satisfies Record<string, Need>;

export const order: Analysis<Samples | Counts | Lives> = {
  name: 'Order of groups',
  question: 'Will the next values come in this order?',
  examples,
  options: { ...anywhere('shape'), ...nextOptions, ...here('data'), ...byName('relations', 'control', 'turn') },
  need(form) {
    const ask = () => form.select('data', 'The data are', { complete: 'Values or ratings', lifetimes: 'Lifetimes' });
    return needs[form.peek('data') === 'lifetimes' ? ask() : form.rarely(ask)];
  },
  pose: (sketch) =>
    canBeOrdered(sketch) &&
    sketch.results > 2 &&
    `Will the next values${ofWhat(sketch)} come in the order of ${sketch.by || listed(sketch.groups, 3)}?`,
  plan(form, data) {
    requireOrderable(data);
    const shape = askShape(form, data);
    const next = askNext(form, 'Order them by', data.kind === 'lifetimes' ? lifetimes : values);
    if (data.kind !== 'lifetimes')
      return { method: next.m === 1 ? method : rankMethod, solve: planValues(data, shape, next) };
    const lives = data as Dataset<Lives>;
    return {
      method: lifetimesMethod,
      solve: planLifetimes(lives, shape, next),
      remarks: { status: readingRemark(lives, false) },
    };
  },
};
