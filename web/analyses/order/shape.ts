import { listed } from '../../../wasm/src/wording.ts';
import type { Data } from '../../data/dataset.ts';
import type { Action } from '../../data/question.ts';
import type { Form } from '../form.ts';
import { groupOptions } from '../groups.ts';

type Relation = [below: number, above: number];

export interface Shape {
  relations: Relation[];
  /** For a full order, the groups from lowest to highest. */
  chain?: number[];
  /** What follows "the next values". */
  words: string;
  /** The switch to the opposite order. */
  opposite: Action;
}

const shapes = {
  rising: 'Rising',
  falling: 'Falling',
  umbrella: 'Umbrella: up to a peak, then down',
  valley: 'Valley: down to a low, then up',
  below: 'A control below all others',
  above: 'A control above all others',
  custom: 'Custom pairs',
};

const opposites = {
  rising: 'falling',
  falling: 'rising',
  umbrella: 'valley',
  valley: 'umbrella',
  below: 'above',
  above: 'below',
};

export function askShape(form: Form, data: Data): Shape {
  const { names, labels } = data;
  const shape = form.select('shape', 'Shape', shapes);
  const all = [...names.keys()];
  const switching = (options: Action['options']): Action => ({ label: 'Ask about the opposite order', options });
  if (shape === 'custom') {
    const relations = form.pairs('relations', 'Pairs', groupOptions(data));
    form.require(!relations.some(([a, b]) => a === b), 'A group cannot be below itself.');
    const pairs = relations.map(([a, b]) => `${names[a]} < ${names[b]}`);
    return {
      relations,
      words: `satisfy ${listed(pairs, 70)}`,
      opposite: switching({ relations: relations.flatMap(([a, b]) => [labels[b], labels[a]]) }),
    };
  }
  const opposite = switching({ shape: opposites[shape] });
  if (shape === 'below' || shape === 'above') {
    const control = form.one('control', 'Control', groupOptions(data), 0);
    const relations = all
      .filter((g) => g !== control)
      .map((g): Relation => (shape === 'below' ? [control, g] : [g, control]));
    return { relations, words: `have ${names[control]} ${shape} every other group`, opposite };
  }
  const bent = shape === 'umbrella' || shape === 'valley';
  const turn = bent
    ? form.one('turn', shape === 'umbrella' ? 'Peak' : 'Low', groupOptions(data), names.length >> 1)
    : names.length;
  const rises = all.slice(1).map((g) => g <= turn === (shape === 'rising' || shape === 'umbrella'));
  const straight = rises.every((rise) => rise === rises[0]);
  return {
    relations: rises.map((rise, g): Relation => (rise ? [g, g + 1] : [g + 1, g])),
    opposite,
    chain: straight ? (rises[0] ? all : all.toReversed()) : undefined,
    words: `come in the order ${names.map((name, g) => (g === 0 ? '' : rises[g - 1] ? ' < ' : ' > ') + name).join('')}`,
  };
}

/** The groups and relations as the engine takes them. */
export const arranged = <Group>(
  { chain, relations }: Shape,
  groups: Group[],
): { groups: Group[]; relations?: Relation[] } =>
  chain ? { groups: chain.map((g) => groups[g]) } : { groups, relations };
