import { sum } from 'd3-array';
import { cellAt, type TypedColumn, typedColumn } from '../../../wasm/src/table/storage/typed.ts';
import { isTotal } from '../../../wasm/src/table/structure/totals.ts';
import { parseNumber } from '../../../wasm/src/table/values/numbers.ts';
import { counted, quoted } from '../../../wasm/src/wording.ts';
import { Labels, rowsByLabel } from '../labels.ts';
import { DataFault } from '../question.ts';
import { has, profileOf } from '../roles/profile.ts';
import { headingsOf } from '../roles/replicates.ts';
import { dwindling, marks } from './lifetimes/tables.ts';
import type { Group, Part } from './parts.ts';
import { countIn, leaveOut, note, outOf, type Pass, placeIn, unused } from './pass.ts';

/** The results of a table that only gives numbers of events and trials. */
export const TALLIED = { failure: 'Failure', success: 'Success' };

type Gathered = [label: string, group: Group][];

const partOf = (pass: Pass, source: TypedColumn, rows: Int32Array): Part => ({
  rows,
  source,
  place: placeIn(pass, source),
});

/** Without a column of labels, each row stands alone. */
function byLabel(pass: Pass, groupOf: (rows: Int32Array) => Group): Gathered {
  const { rows, table, notices } = pass;
  const [column] = pass.columns('group');
  const labels = new Labels('groups');
  const source = column ?? typedColumn({ name: '', values: Array.from(table.rowNumbers, (_, i) => `Row ${i + 1}`) });
  const found = rowsByLabel(source, rows, labels);
  notices.push(...labels.notices);
  const unlabelled = rows.length - sum(found.map(({ rows }) => rows.length));
  if (unlabelled > 0) leaveOut(pass, `${counted(unlabelled, 'row')} without a group in ${quoted(source.name)}`);
  return found.map(({ name, rows }) => [name, groupOf(rows)]);
}

function long(pass: Pass): Gathered {
  const [markers, [count]] = [pass.columns('values'), pass.columns('count')];
  const weightAt = count && countIn(pass, count);
  const groupOf = (rows: Int32Array): Group => markers.map((marker) => [{ ...partOf(pass, marker, rows), weightAt }]);
  return pass.columns('group').length > 0 ? byLabel(pass, groupOf) : [[markers[0].name, groupOf(pass.rows)]];
}

function tallies(
  pass: Pass,
  rows: Int32Array,
  events: TypedColumn,
  trials?: TypedColumn,
  missing?: TypedColumn,
): Group {
  const place = placeIn(pass, events);
  const tally = (row: number): number[] => {
    const [some, all] = outOf(pass, row, events, trials);
    return [all - some, some, missing && cellAt(missing, row) !== null ? countIn(pass, missing)(row) : 0];
  };
  return [
    [TALLIED.failure, TALLIED.success, null].map((constant, k) => ({
      rows,
      source: { constant },
      weightAt: (row) => tally(row)[k],
      place,
    })),
  ];
}

/** Whether the table gives numbers of events and trials, and no outcomes by name. */
export const isTallied = (pass: Pass): boolean =>
  pass.roles.layout === 'trials' ||
  (pass.roles.layout === 'wide' && pass.columns('values').every((column) => profileOf(column).kind === 'fractions'));

function wide(pass: Pass): Gathered {
  const { table } = pass;
  const [columns, tallied] = [pass.columns('values'), isTallied(pass)];
  const others = unused(pass);
  // Unless another column makes a record of each row, nothing is missing where a short column ends.
  const areLists =
    others.every(({ numeric }) => numeric) && others.some(({ depth }) => depth < table.rowNumbers.length);
  const ragged = tallied || table.format.lists || others.length === 0 || areLists;
  return columns.map((column) => {
    const end = ragged ? Math.max(profileOf(column).depth, (column.written?.lastIndexOf(1) ?? -1) + 1) : column.length;
    const rows = end < column.length ? pass.rows.filter((row) => row < end) : pass.rows;
    if (end < column.length && !table.format.lists)
      note(pass, 'shortColumn', `${quoted(column.name)} ends in ${counted(column.length - end, 'empty cell')}.`);
    if (!tallied) return [column.name, [[partOf(pass, column, rows)]]];
    const filled = rows.filter((row) => cellAt(column, row) !== null);
    return [column.name, tallies(pass, filled, column)];
  });
}

const rows = (pass: Pass): Gathered =>
  byLabel(pass, (own) => [pass.columns('values').map((column) => partOf(pass, column, own))]);

function replicates(pass: Pass): Gathered {
  const columns = pass.columns('values');
  const headings = headingsOf(columns.map(({ name }) => name));
  return [...new Set(headings)].map((heading) => [
    heading,
    [columns.filter((_, k) => headings[k] === heading).map((column) => partOf(pass, column, pass.rows))],
  ]);
}

function alive(pass: Pass): Gathered {
  const columns = pass.columns('groups');
  pass.origin.details.push('Each fall in the number alive counts as that many failures, at the time when it was seen');
  if (pass.columns('group').length === 0)
    return columns.map((column) => [column.name, dwindling(pass, column, pass.rows)]);
  return columns.flatMap((column) =>
    byLabel(pass, (own) => dwindling(pass, column, own)).map(([label, group]): Gathered[number] => [
      columns.length > 1 ? `${label}, ${column.name}` : label,
      group,
    ]),
  );
}

const countsByRow = (pass: Pass): Gathered =>
  byLabel(pass, (own) => [
    pass.columns('values').map((column) => ({
      ...partOf(pass, column, own),
      source: { constant: parseNumber(column.name, pass.table.format.decimal ?? '.') ?? column.name },
      weightAt: countIn(pass, column),
    })),
  ]);

function countsByColumn(pass: Pass): Gathered {
  const source =
    pass.columns('group')[0] ?? typedColumn({ name: '', values: Array.from(pass.table.rowNumbers, (_, i) => i + 1) });
  return pass
    .columns('values')
    .map((column) => [column.name, [[{ ...partOf(pass, source, pass.rows), weightAt: countIn(pass, column) }]]]);
}

function trials(pass: Pass): Gathered {
  const [[events], [all], [missing]] = ['successes', 'trials', 'missing'].map(pass.columns);
  if (!events) throw new DataFault('Choose the column of successes.');
  if (pass.columns('group').length === 0 && pass.table.rowNumbers.length === 1)
    return [['the group', tallies(pass, pass.rows, events, all, missing)]];
  return byLabel(pass, (own) => tallies(pass, own, events, all, missing));
}

/** The reader has left out the totals that equal the sums, so any that remain do not. */
function refuseWrongTotals(pass: Pass): void {
  const total = [...pass.columns('values').map(({ name }) => name), ...(pass.columns('group')[0]?.texts ?? [])].find(
    isTotal,
  );
  if (total)
    throw new DataFault(
      `${quoted(total)} does not equal the sums of the counts. Correct the counts, or remove the totals.`,
    );
}

function refuseShares(pass: Pass): void {
  const share = ['values', 'successes', 'groups']
    .flatMap(pass.columns)
    .find((column) => has(profileOf(column), 'share'));
  if (share && !pass.choices.unasked)
    throw new DataFault(
      `By its name, ${quoted(share.name)} holds percentages or rates. This analysis needs the counts themselves: add a column of them, or rename this one if it holds counts.`,
    );
}

const gatherers = { long, wide, rows, countsByRow, countsByColumn, trials, replicates, marks, alive };

/** Whatever the layout, the results of each group, by its label. */
export function gather(pass: Pass): Map<string, Group> {
  const { layout } = pass.roles;
  if (layout !== 'trials' && pass.columns('values').length === 0)
    throw new DataFault('Choose at least one column of data.');
  if (layout === 'trials' || layout.startsWith('counts')) {
    refuseWrongTotals(pass);
    refuseShares(pass);
  }
  if (layout === 'alive') refuseShares(pass);
  if (layout.startsWith('counts'))
    note(pass, 'counts', 'The numbers were read as counts. If they are measurements, change the layout.');
  return new Map(gatherers[layout as keyof typeof gatherers](pass));
}
