import { describe, expect, test } from 'vitest';
import { excerpt } from '../../web/blocks/export/excerpt.ts';
import { asShown } from '../../web/blocks/export/table.ts';
import { analyse, npi } from '../support/analyse.mjs';
import { numbersTable } from '../support/exhibits.mjs';
import { seeded, times } from '../support/random.mjs';

const firstCells = (table) => asShown(table).rows.map(({ cells, marked }) => (marked ? `*${cells[0]}` : cells[0]));

test('an excerpt runs from the first row to the last, in the order shown, and keeps the marked one', () => {
  const table = { ...numbersTable(401, 1), marked: (row) => row === 149, note: 'A note.' };
  expect(firstCells(excerpt(table, { rows: 5 }))).toEqual(['1', '101', '*150', '201', '301', '401']);
  expect(firstCells(excerpt({ ...table, rowAt: (place) => 400 - place }, { rows: 2 }))).toEqual(['401', '*150', '1']);
  expect(excerpt(table, { rows: 5 }).note).toMatch(/^6 of the 401 rows .* marked one in bold\. A note\.$/);
  expect(excerpt({ ...table, marked: () => true }).rows).toBe(20);
});

test.each([
  [45, 5, 45],
  [46, 5, 5],
  [46, undefined, 20],
  [100, 100, 100],
])('of %i rows, with %s wanted, %i are kept', (rows, wanted, kept) => {
  const brief = excerpt(numbersTable(rows, 1), { rows: wanted, step: 3 });
  expect([brief.rows, brief.lacksRows ?? false]).toEqual([kept, kept < rows]);
});

test('a table of 120 groups keeps every one', async () => {
  const text = ['centre,deaths,operations', ...times(120, (g) => `C${g},${g % 9},40`)].join('\n');
  const tables = (await (await analyse(text, 'proportions')).blocks('Each group')).filter(
    ({ kind }) => kind === 'table',
  );
  expect(tables.map((table) => excerpt(table).rows)).toEqual([120]);
});

describe('the life table', () => {
  async function study(groups, size, scale) {
    const random = seeded(groups);
    // Whole multiples put failures and censorings on the round times themselves, and at 0.
    const units = times(groups * size, (i) => ({
      group: `G${i % groups}`,
      time: Math.floor(random.uniform() * (101 - 20 * ((i % groups) % 3))) / scale,
      died: random.uniform() < 0.6,
    }));
    const text = ['arm,time,died', ...units.map(({ group, time, died }) => [group, time, Number(died)])].join('\n');
    const [quartiles, curve] = await (await analyse(text, 'lifetimes')).blocks('Life table');
    return { units, quartiles, curve };
  }
  const valuesOf = ({ rows, columns }) => times(rows, (row) => columns.map(({ value }) => value(row)));

  test.each([
    [1, undefined, 20],
    [1, 7.5, 7.5],
    [100, 0.1, 0.1],
    [1, 1e-9, 20],
  ])('in units of 1/%i, with the step %s, has the figures of each time', async (scale, step, used) => {
    const { units, curve } = await study(3, 150, scale);
    const brief = excerpt(curve, { step });
    expect(brief.note).toContain(`steps of ${used},`);
    expect(brief.note.includes('too many rows')).toBe(step === 1e-9);
    for (const name of ['G0', 'G1', 'G2']) {
      const own = units.filter(({ group }) => group === name);
      const last = Math.max(...own.map(({ time }) => time));
      const at = [...times(20, (i) => Number((i * used).toFixed(6))).filter((time) => time < last), last];
      const [failures, censored] = [true, false].map((died) => own.filter((u) => u.died === died).map((u) => u.time));
      const since = (all, i) => all.filter((time) => time <= at[i] && (i === 0 || time > at[i - 1])).length;
      expect(valuesOf(brief).filter(([group]) => group === name)).toEqual(
        npi
          .survival({ failures, censored, at })
          .at.map(({ lower, empirical, upper }, i) => [
            name,
            at[i],
            own.filter(({ time }) => time >= at[i]).length,
            since(failures, i),
            since(censored, i),
            lower,
            empirical,
            upper,
          ]),
      );
    }
  });

  test('keeps every group, however few rows are wanted', async () => {
    const { quartiles, curve } = await study(18, 12, 1);
    expect(new Set(firstCells(excerpt(curve, { rows: 2 }))).size).toBe(18);
    expect(valuesOf(excerpt(quartiles))).toEqual(valuesOf(quartiles).filter(([, which]) => which === 'Median'));
  });
});
