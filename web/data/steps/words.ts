import { looksLikeDate } from '../../../wasm/src/table/values/dates.ts';
import { listed, quoted } from '../../../wasm/src/wording.ts';
import type { Step, StepOf } from './schema.ts';

const signs = { '+': '+', '-': '−', '*': '×', '/': '÷' };

/** The names of a cut's groups, where the user gives none. */
export function cutLabels({ at, ties }: Pick<StepOf<'cut'>, 'at' | 'ties'>): string[] {
  const dated = looksLikeDate(String(at[0]));
  const below = ties === 'below';
  const [under, over] = dated ? ['before', 'after'] : ['under', 'over'];
  const [less, more] = dated ? ['earlier', 'later'] : ['less', 'more'];
  const between = at.slice(1).map((to, i) => (below ? `${over} ${at[i]} to ${to}` : `${at[i]} to ${under} ${to}`));
  const ends = below
    ? [`${at[0]} or ${less}`, `${over} ${at.at(-1)}`]
    : [`${under} ${at[0]}`, `${at.at(-1)} or ${more}`];
  return [ends[0], ...between, ends[1]];
}

export const formulaOf = ({ left, op, right }: Pick<StepOf<'compute'>, 'left' | 'op' | 'right'>): string =>
  op === 'change%' ? `% change from ${right} to ${left}` : `${left} ${signs[op]} ${right}`;

function relabelled({ column, name = column, unit, labels = [], levels }: StepOf<'relabel'>): string {
  const pairs = labels.map(([from, to]) => `${from} is ${to ?? 'missing'}`);
  const changes = [
    name !== column && `${name} is the column ${quoted(column)}`,
    unit && `${name} has the unit ${unit}`,
    pairs.length > 0 && `In ${name}, ${listed(pairs, 12)}`,
    levels && `The scale of ${name} is ${levels.join(' < ')}`,
  ];
  return changes.filter(Boolean).join('. ') || `${name} has no unit`;
}

function onePer({ columns, keep, by }: StepOf<'onePer'>): string {
  const value = keep === 'mean' || keep === 'sum' ? keep : `${keep} value`;
  const order = keep === 'first' || keep === 'last' ? (by ? `, by ${by}` : ', in the order of the rows') : '';
  return `One row for ${columns.length > 0 ? `each ${listed(columns)}` : 'all'}, with the ${value} of each column${order}`;
}

/** What a step does, as a sentence without its full stop. */
export function inWords(step: Step): string {
  switch (step.do) {
    case 'cut':
      return `${step.name} is ${step.column} cut at ${listed(step.at, 12)}, where ${step.at.length > 1 ? 'a' : 'the'} limit belongs to the ${step.ties === 'below' ? 'lower' : 'higher'} group`;
    case 'compute':
      if (step.name === formulaOf(step)) return `${step.name} is calculated for each row`;
      return `${step.name} is ${step.op === 'change%' ? 'the ' : ''}${formulaOf(step)}`;
    case 'combine':
      return `${step.name} has a label for each combination${step.name === listed(step.columns) ? '' : ` of ${listed(step.columns)}`}`;
    case 'whichOf':
      return `${step.name} is whichever of ${listed(step.columns)} holds, and otherwise ${step.otherwise || 'missing'}`;
    case 'relabel':
      return relabelled(step);
    case 'onePer':
      return onePer(step);
    case 'spread':
      return `One row for each ${listed([step.id].flat())}, with ${step.column} in a column for each ${step.by}`;
    case 'stack':
      return `${step.name} holds the values of ${listed(step.columns)}, each in a row of its own`;
  }
}
