import { describe, expect, test } from 'vitest';
import { readTyped } from '../../wasm/src/table/read.ts';
import { cellsIn, typedColumn } from '../../wasm/src/table/storage/typed.ts';
import { takeSteps } from '../../web/data/steps/index.ts';
import { afterClick, analyse, see } from '../support/analyse.mjs';
import { seeded, times } from '../support/random.mjs';

const tableOf = (columns) => ({
  columns: Object.entries(columns).map(([name, values]) => typedColumn({ name, values })),
  rowNumbers: Float64Array.from(Object.values(columns)[0], (_, i) => i + 2),
  format: { decimal: '.' },
  notices: [],
  doubts: [],
  rowsLeftOut: [],
});

/** The columns after the steps, or the question that stopped them. */
function after(columns, ...steps) {
  const { table, question } = takeSteps(tableOf(columns), { steps });
  return question ?? Object.fromEntries(table.columns.map((column) => [column.name, cellsIn(column)]));
}

const long = (columns) => ({ layout: 'long', columns });
const orGap = (random, value) => (random.uniform() < 0.15 ? null : value);

describe('cut', () => {
  const cut = (x, more) => after({ x }, { do: 'cut', name: 'g', column: 'x', ...more });

  test('each value is in the group of the limits that it has passed', () => {
    const random = seeded(1);
    for (const ties of times(40, (i) => ['above', 'below'][i % 2])) {
      const at = [...new Set(times(3, () => random.whole(0, 9)))].sort();
      const x = times(30, () => orGap(random, random.whole(0, 18) / 2));
      const labels = times(at.length + 1, (k) => `g${k}`);
      const passed = (value) => at.filter((limit) => (ties === 'above' ? value >= limit : value > limit)).length;
      expect(cut(x, { at, ties, labels }).g).toEqual(x.map((value) => (value === null ? null : `g${passed(value)}`)));
    }
  });

  test('its own labels say which side a limit is on', () => {
    expect(cut([49, 50, 65], { at: [50, 65] }).g).toEqual(['under 50', '50 to under 65', '65 or more']);
    expect(cut([50, 65, 66], { at: [50, 65], ties: 'below' }).g).toEqual(['50 or less', 'over 50 to 65', 'over 65']);
  });

  test('a day that is a limit counts whole', () => {
    const x = ['2024-02-29T23:00:00', '2024-03-01T09:00:00', '2024-03-02'];
    expect(cut(x, { at: ['2024-03-01'], labels: ['a', 'b'] }).g).toEqual(['a', 'b', 'b']);
    expect(cut(x, { at: ['2024-03-01'], labels: ['a', 'b'], ties: 'below' }).g).toEqual(['a', 'a', 'b']);
  });

  test('a bound has a group only if all that it can stand for lies in one', () => {
    expect(cut([4, 9, '<5', '>5', '≥ 5'], { at: [5], labels: ['a', 'b'] }).g).toEqual(['a', 'b', 'a', 'b', 'b']);
    for (const cell of ['≤ 5', '<6', '3+'])
      expect(cut([4, 9, cell], { at: [5] }).text).toContain('either side of a limit');
  });

  test.each([
    [{ at: [5, 5] }, 'must rise'],
    [{ at: ['soon'] }, '“soon”, which is not a number'],
    [{ at: [5], labels: ['one'] }, 'needs a label for each'],
    [{ at: [5], name: 'x' }, 'already has a column “x”'],
    [{ at: [5], column: 'y' }, 'no column “y”'],
  ])('%j is refused, and can be removed', (change, message) => {
    const { text, offers } = cut([1, 7], change);
    expect(text).toContain(message);
    expect(offers.at(-1).choices.steps).toEqual([]);
  });
});

describe('compute', () => {
  const compute = (a, op, b) => after({ a, b }, { do: 'compute', name: 'c', left: 'a', op, right: 'b' }).c;

  test('gives the double nearest to the exact result of the decimals', () => {
    const random = seeded(2);
    const [as, bs] = times(2, () => times(2000, () => BigInt(random.whole(-9999, 9999) || 1)));
    const nearest = (top, bottom) => Number(`${(top * 10n ** 40n) / bottom}e-40`);
    const exact = {
      '+': (a, b) => nearest(a + b, 100n),
      '-': (a, b) => nearest(a - b, 100n),
      '*': (a, b) => nearest(a * b, 10_000n),
      '/': (a, b) => nearest(a, b),
      'change%': (a, b) => nearest(100n * (a - b), b),
    };
    const [a, b] = [as, bs].map((all) => all.map((each) => Number(each) / 100));
    for (const [op, result] of Object.entries(exact))
      expect(compute(a, op, b), op).toEqual(as.map((each, i) => result(each, bs[i])));
  });

  test('a visit’s name is no unit', async () => {
    const steps = [{ do: 'compute', name: 'gain', left: 'Week 8', op: '-', right: 'Week 4' }];
    const choices = { steps, roles: long({ values: ['gain'], group: [] }) };
    expect((await analyse('Week 4,Week 8\n1.5,2\n2.5,4\n3,7.5', 'future', { choices })).text).not.toContain('weeks');
  });

  test('a missing input or a division by 0 gives a missing result, and is counted', () => {
    const step = { do: 'compute', name: 'c', left: 'a', op: '/', right: 'b' };
    const { table, taken } = takeSteps(tableOf({ a: [1, null, 3], b: [2, 2, 0] }), { steps: [step] });
    expect(cellsIn(table.columns[2])).toEqual([0.5, null, null]);
    expect(taken[0].details).toEqual(['1 row would divide by 0', 'It is missing in 2 rows']);
  });

  test('two dates give days, and durations their unit', () => {
    expect(compute(['2024-03-01', '2025-01-01'], '-', ['2024-02-01', '2024-01-01'])).toEqual([29, 366]);
    expect(compute(['3 weeks', '2 weeks'], '-', ['7 days', '1 week'])).toEqual([2, 1]);
    expect(after({ a: ['2024-03-01'] }, { do: 'compute', name: 'c', left: 'a', op: '+', right: 1 }).text).toContain(
      'only be subtracted',
    );
  });
});

describe('combine and whichOf', () => {
  test('a combination names its codes, and is missing if a part is', () => {
    const step = { do: 'combine', name: 'both', columns: ['sex', 'dose'] };
    expect(after({ sex: ['F', 'f', 'M', null], dose: [1, 1, 2, 2] }, step).both).toEqual([
      'F, dose = 1',
      'F, dose = 1',
      'M, dose = 2',
      null,
    ]);
  });

  const whichOf = { do: 'whichOf', name: 'w', columns: ['a', 'b'], otherwise: 'none' };

  test('an empty cell is missing, unless the column has no other way to say no', () => {
    expect(after({ a: [1, 0, 0, null], b: ['no', 'Yes', 'no', 'no'] }, whichOf).w).toEqual(['a', 'b', 'none', null]);
    expect(after({ a: [1, null, null], b: [null, 1, null] }, whichOf).w).toEqual(['a', 'b', 'none']);
  });

  test('two in a row are asked about', () => {
    const columns = { a: [1, 1, 0], b: [0, 1, 1] };
    const { text, offers } = after(columns, whichOf);
    expect(text).toContain('Row 3 has “a” and “b”');
    expect(offers.slice(0, 4).map(({ choices }) => after(columns, ...choices.steps).w[1])).toEqual([
      null,
      'a',
      'b',
      'a and b',
    ]);
  });
});

describe('onePer', () => {
  const mean = (values) => values.reduce((sum, value) => sum + value) / values.length;
  const slow = {
    first: (values) => values[0],
    last: (values) => values.at(-1),
    lowest: (values) => Math.min(...values),
    highest: (values) => Math.max(...values),
    sum: (values) => values.reduce((sum, value) => sum + value),
    mean,
  };

  test.each(Object.keys(slow))('%s agrees with a plain loop over each ID', (keep) => {
    const random = seeded(3);
    for (let trial = 0; trial < 30; trial++) {
      const rows = times(40, () => ({
        id: orGap(random, `p${random.whole(1, 6)}`),
        site: random.whole(1, 2),
        day: random.whole(1, 9),
        x: orGap(random, random.whole(-20, 20) / 4),
        label: orGap(random, random.uniform() < 0.85 ? 'a' : 'b'),
      }));
      const columns = Object.fromEntries(Object.keys(rows[0]).map((name) => [name, rows.map((row) => row[name])]));
      const found = after(columns, { do: 'onePer', columns: ['id', 'site'], keep, by: 'day' });
      const keys = [...new Set(rows.filter(({ id }) => id).map(({ id, site }) => `${id} ${site}`))];
      const valuesOf = (key, name) =>
        rows
          .filter((row) => `${row.id} ${row.site}` === key && row[name] !== null)
          .sort((a, b) => a.day - b.day)
          .map((row) => row[name]);
      const labelOf = (labels) =>
        keep === 'first' || keep === 'last' ? slow[keep](labels) : new Set(labels).size === 1 ? labels[0] : null;
      expect(found.id.map((id, i) => `${id} ${found.site[i]}`)).toEqual(keys);
      expect(found.x).toEqual(
        keys.map((key) => valuesOf(key, 'x')).map((values) => (values.length > 0 ? slow[keep](values) : null)),
      );
      expect(found.label).toEqual(keys.map((key) => labelOf(valuesOf(key, 'label')) ?? null));
    }
  });

  test('case does not split an ID, in any script', () => {
    const id = ['P1', 'p1', 'Ωx', 'ωX', 7, 'p@', 'p`'];
    expect(after({ id, x: id.map(() => 1) }, { do: 'onePer', columns: ['id'], keep: 'sum' }).x).toEqual([
      2, 2, 1, 1, 1,
    ]);
  });

  test('equal means and sums are ties', () => {
    const columns = { id: [1, 1, 1, 2, 2, 3], x: [0.1, 0.1, 0.1, 0.05, 0.15, 0.3] };
    expect(after(columns, { do: 'onePer', columns: ['id'], keep: 'mean' }).x).toEqual([0.1, 0.1, 0.3]);
    expect(after(columns, { do: 'onePer', columns: ['id'], keep: 'sum' }).x).toEqual([0.3, 0.2, 0.3]);
  });

  test('visits go by their own order, which is asked for if they have none', () => {
    const step = { do: 'onePer', columns: ['id'], keep: 'last', by: 'visit' };
    expect(after({ id: [1, 1, 1], visit: ['Week 12', 'Baseline', 'Week 4'], x: [3, 1, 2] }, step).x).toEqual([3]);
    expect(after({ id: [1, 1], visit: ['Home', 'Clinic'], x: [3, 1] }, step).text).toContain('In which order');
  });

  test('a text among the numbers is asked about only if its column is used', async () => {
    const text = 'id,x,y\na,1.5,2\na,2.5,4\nb,3.5,lost\nb,4.5,6\nc,7.5,3';
    const work = (name) => ({
      choices: { steps: [{ do: 'onePer', columns: ['id'], keep: 'mean' }], roles: long({ values: [name], group: [] }) },
    });
    expect([...(await see(text, 'future', work('x'))).dataset.markers[0].groups[0]]).toEqual([2, 4, 7.5]);
    const asked = await see(text, 'future', work('y'));
    expect(asked.question.text).toBe('Row 4, column “y” has “lost”, which is not a number.');
    const { dataset } = await see(text, 'future', afterClick(asked, 'Take “lost” as missing', work('y')));
    expect([...dataset.markers[0].groups[0]]).toEqual([3, 6, 3]);
  });
});

describe('spread and stack', () => {
  const spread = { do: 'spread', id: 'id', by: 'visit', column: 'x' };

  test('each undoes the other', () => {
    const random = seeded(4);
    for (let trial = 0; trial < 20; trial++) {
      const wide = {
        id: times(12, (i) => `p${i}`),
        arm: times(12, () => random.pick(['A', 'B'])),
        'Day 1': times(12, () => random.whole(1, 99)),
        'Day 2': times(12, (i) => (i === 0 ? 5 : orGap(random, random.pick([1.5, '<2'])))),
      };
      expect(after(wide, { do: 'stack', columns: ['Day 1', 'Day 2'], name: 'x', by: 'visit' }, spread)).toEqual(wide);
    }
  });

  test('two values for one cell are asked about, and columns that vary are dropped', () => {
    const columns = { id: [1, 1, 1], visit: ['a', 'b', 'b'], day: [1, 2, 3], x: [1, 2, 4] };
    const { text, offers } = after(columns, spread);
    expect(text).toContain('Rows 3 and 4 both have a “x” for “1” and “b”');
    expect(after(columns, ...offers[2].choices.steps)).toEqual({ id: [1], a: [1], b: [3] });
  });

  test('a result past a table limit is refused', () => {
    const columns = { id: times(9000, (i) => i), visit: times(9000, (i) => `v${i}`), x: times(9000, () => 1) };
    expect(after(columns, spread).text).toContain('more than 50,000,000 cells');
    const many = Object.fromEntries(times(1000, (k) => [`c${k}`, times(150, () => 1)]));
    const stack = { do: 'stack', columns: Object.keys(many).slice(500), name: 'x', by: 'from' };
    expect(
      after(many, stack, { ...stack, columns: Object.keys(many).slice(0, 70), name: 'y', by: 'also' }).text,
    ).toContain('more than 5,000,000 rows');
  });
});

describe('relabel', () => {
  test('renames, merges and blanks labels, whatever their case', () => {
    const step = {
      do: 'relabel',
      column: 'g',
      name: 'Stage',
      labels: [
        ['1', 'Early'],
        ['ii', 'Late'],
        ['III', 'Late'],
        ['9', null],
      ],
    };
    expect(after({ g: [1, 'II', 'iii', 9, 'other'], x: [1, 2, 3, 4, 5] }, step)).toEqual({
      Stage: ['Early', 'Late', 'Late', null, 'other'],
      x: [1, 2, 3, 4, 5],
    });
  });

  test('names and units reach the sentence, the axis and the source', async () => {
    const steps = [
      {
        do: 'relabel',
        column: 'sex',
        labels: [
          ['1', 'Male'],
          ['2', 'Female'],
        ],
      },
      { do: 'relabel', column: 'hb', name: 'Haemoglobin', unit: 'g/dL' },
    ];
    const text = ['sex,hb', ...times(12, (i) => `${1 + (i % 2)},${11.5 + i / 4}`)].join('\n');
    const result = await analyse(text, 'future', {
      choices: { steps, roles: long({ values: ['Haemoglobin'], group: ['sex'] }) },
    });
    expect(result.sentence).toMatch(/values of Haemoglobin in Male is from [\d.]+ to [\d.]+ g\/dL/);
    expect(result.text).toContain('In sex, 1 is Male and 2 is Female');
    expect((await result.blocks('Summary'))[0].x).toBe('Haemoglobin (g/dL)');
  });

  test.each([
    [
      ['Agree', 'Neutral', 'Disagree'],
      ['Strongly disagree', 'Disagree', 'Neutral', 'Agree', 'Strongly agree'],
    ],
    [
      ['1', '2', '4', '5'],
      ['1', '2', '3', '4', '5'],
    ],
  ])('the scale of %j is offered whole', async (labels, whole) => {
    const text = ['answer', ...labels, ...labels].join('\n');
    const { action } = (await analyse(text, 'categories')).answer.remarks.find(({ id }) => id === 'unchosenPoints');
    const { dataset, said } = await analyse(text, 'categories', { choices: action.choices });
    expect(dataset.categories).toEqual(whole);
    expect(dataset.counts[0]).toEqual(whole.map((point) => (labels.includes(point) ? 2 : 0)));
    expect(said).not.toContain('unchosenPoints');
  });
});

describe('among the rest of the set-up', () => {
  const text = [
    'id,age,arm,crp',
    ...times(30, (i) => [i + 1, i % 10 === 3 ? -99 : 40 + i, ['Placebo', 'Drug'][i % 2], 1.5 + ((i * 7) % 13)]),
  ].join('\n');
  const cut = { do: 'cut', name: 'Age group', column: 'age', at: [55] };

  test('a new column changes no guess, and is not spoken of, until it is chosen', async () => {
    const steps = [cut, { do: 'compute', name: 'result', left: 'crp', op: '*', right: 2 }];
    for (const analysis of ['order', 'future', 'ranks'])
      expect((await analyse(text, analysis, { choices: { steps } })).text).toBe((await analyse(text, analysis)).text);
  });

  test('a missing-value code is asked about before a step can hide it', async () => {
    const work = { choices: { steps: [cut], roles: long({ group: ['Age group'] }) } };
    const { text: said } = await analyse(
      text,
      'ranks',
      afterClick(await analyse(text, 'ranks', work), '−99 means missing', work),
    );
    expect(said).toContain('age under 55 (n = 13) and age 55 or more (n = 14)');
    expect(said).toContain(
      'Age group is age cut at 55, where the limit belongs to the higher group. It is missing in 3 rows.',
    );
  });

  test('the opened table is never changed, and a step is not taken twice', async () => {
    const read = await readTyped(text);
    const before = read.columns.map(cellsIn);
    const steps = [
      cut,
      { do: 'relabel', column: 'arm', labels: [['Drug', null]] },
      { do: 'onePer', columns: ['arm'], keep: 'sum' },
    ];
    const { table } = takeSteps(read, { steps });
    expect(takeSteps(read, { steps: structuredClone(steps), split: 'arm' }).table).toBe(table);
    expect(read.columns.map(cellsIn)).toEqual(before);
  });
});
