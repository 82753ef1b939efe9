import { sum } from 'd3-array';
import { cellAt, type TypedColumn } from '../../../wasm/src/table/storage/typed.ts';
import { quoted } from '../../../wasm/src/wording.ts';
import type { Dataset } from '../dataset.ts';
import { DataFault } from '../question.ts';
import { sidesIn } from '../roles/crossed.ts';
import { profileOf } from '../roles/profile.ts';
import { matchOutcomes } from '../vocabulary/crossing.ts';
import { diagnosticOrder } from '../vocabulary/labels.ts';
import { sensesOfName } from '../vocabulary/names.ts';
import { keyOf } from '../vocabulary/words.ts';
import { countIn, type Pass, placeIn } from './pass.ts';
import { checkValueCount } from './samples.ts';

/** Which of its column's two labels a row has. */
function placeOf(pass: Pass, column: TypedColumn, row: number): number {
  const place = profileOf(column)
    .labels.map(keyOf)
    .indexOf(keyOf(String(cellAt(column, row))));
  if (place < 0) throw new DataFault(`${placeIn(pass, column)(row)} names no outcome.`);
  return place;
}

/** `counts[i][j]` pairs have the i-th outcome of the first side, and the j-th of the second. */
function countsOf(pass: Pass): number[][] {
  const [[first], values, [count]] = ['group', 'values', 'count'].map(pass.columns);
  const counts = [
    [0, 0],
    [0, 0],
  ];
  for (const row of pass.rows) {
    const into = counts[placeOf(pass, first, row)];
    if (count) into[placeOf(pass, values[0], row)] += countIn(pass, count)(row);
    else for (const j of [0, 1]) into[j] += countIn(pass, values[j])(row);
  }
  return counts;
}

/** Pairs with two outcomes, from the four counts of one member against the other. */
export function buildCrossed(pass: Pass): Dataset {
  if (pass.table.columns.some(({ name }) => name === pass.choices.split))
    throw new DataFault('A table of paired counts cannot be split.', [
      { label: 'Do not split', choices: { split: undefined } },
    ]);
  const [group, values, count] = ['group', 'values', 'count'].map((role) => pass.columns(role).map(profileOf));
  const sides =
    group.length > 0 && values.length === 2 - count.length ? sidesIn({ group, values, count }, pass.table) : undefined;
  const match = sides && matchOutcomes(sides, true);
  if (!sides || !match)
    throw new DataFault(
      `This layout needs the same two outcomes in the rows and in the columns, such as ${quoted('Before yes')} and ${quoted('Before no')} against ${quoted('After yes')} and ${quoted('After no')}.`,
      [{ label: 'Let the page choose the layout', choices: { roles: undefined } }],
    );
  const counts = countsOf(pass);
  const size = sum(counts.flat());
  if (size === 0) throw new DataFault('All four counts are 0, so there are no pairs.');
  checkValueCount(2 * size);

  const { outcomes } = sides[0];
  const categories = diagnosticOrder(outcomes) ?? outcomes.toReversed();
  const members = [new Float64Array(size), new Float64Array(size)];
  let end = 0;
  for (const [i, ofFirst] of outcomes.entries())
    for (const [j, ofSecond] of outcomes.entries()) {
      const start = end;
      end += counts[i][match[j]];
      members[0].fill(categories.indexOf(ofFirst), start, end);
      members[1].fill(categories.indexOf(ofSecond), start, end);
    }
  const given = sides.map(({ name }) => name);
  const named = given[0] === given[1] ? ['', ''] : given;
  const order = sensesOfName(named[0]).has('after') ? [1, 0] : [0, 1];
  const names = order.map((side) => named[side] || ['the rows', 'the columns'][side]);
  return {
    kind: 'pairs',
    names,
    labels: names,
    pairs: [members[order[0]], members[order[1]]],
    categories,
    sizes: [size, size],
    missing: 0,
    origin: {
      ...pass.origin,
      values: [],
      group: '',
      details: [...pass.origin.details, 'Each count is a number of pairs'],
    },
  };
}
