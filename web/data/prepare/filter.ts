import { cellAt, type TypedColumn, type TypedTable } from '../../../wasm/src/table/storage/typed.ts';
import type { DecimalMark } from '../../../wasm/src/table/types.ts';
import { limitOf, parseNumber } from '../../../wasm/src/table/values/numbers.ts';
import { listed, quoted } from '../../../wasm/src/wording.ts';
import type { Condition } from '../choices.ts';
import { rowsWhere } from '../datasets/parts.ts';
import { daysOf, isoDay } from '../dates.ts';
import { DataFault } from '../question.ts';
import { profileOf } from '../roles/profile.ts';
import { keyOf } from '../vocabulary/words.ts';

type RowTest = (row: number) => boolean;
type Range = Extract<Condition, { is: 'between' }>;

/** A condition that is still blank keeps every row. */
const isFilledIn = (condition: Condition): boolean =>
  condition.is === 'present' ||
  (condition.is === 'oneOf' ? condition.labels.length > 0 : (condition.from + condition.to).trim() !== '');

function inRange(column: TypedColumn, range: Range, decimal: DecimalMark): RowTest {
  const dated = profileOf(column).kind === 'dates';
  const end = (typed: string, open: number): number => {
    const text = typed.trim();
    const value =
      text === ''
        ? open
        : dated
          ? isoDay(text)
          : (parseNumber(text, decimal) ?? parseNumber(text, decimal === '.' ? ',' : '.'));
    if (value === undefined || Number.isNaN(value))
      throw new DataFault(
        `In the filter on ${quoted(column.name)}, ${quoted(text)} is not ${dated ? 'a date such as 2024-03-31' : 'a number'}.`,
      );
    return value;
  };
  const [from, to] = [end(range.from, -Infinity), end(range.to, Infinity)];
  const days = dated ? daysOf(column.texts) : [];
  if (!days)
    throw new DataFault(
      `The dates in ${quoted(column.name)} do not tell day, month and year apart. Write them as 2024-03-31 to filter by a range.`,
    );
  const textPasses = column.texts.map((text, k) => {
    // `<5` passes only if all that it can stand for does.
    const limit = limitOf(text, decimal);
    const [least, most] = limit
      ? limit.below
        ? [-Infinity, limit.value]
        : [limit.value, Infinity]
      : [days[k], days[k]];
    return from <= least && most <= to;
  });
  const { numbers, codes } = column;
  return (row) =>
    codes && codes[row] >= 0
      ? textPasses[codes[row]]
      : !dated && numbers !== undefined && from <= numbers[row] && numbers[row] <= to;
}

function testOf(column: TypedColumn, condition: Condition, decimal: DecimalMark): RowTest {
  if (condition.is === 'present') return (row) => cellAt(column, row) !== null;
  if (condition.is === 'between') return inRange(column, condition, decimal);
  const keys = new Set(condition.labels.map(keyOf));
  const wanted = new Set(condition.labels.map(Number).filter((number) => !Number.isNaN(number)));
  const textPasses = column.texts.map((text) => keys.has(keyOf(text)));
  const { numbers, codes } = column;
  return (row) =>
    codes && codes[row] >= 0 ? textPasses[codes[row]] : numbers !== undefined && wanted.has(numbers[row]);
}

function inWords(condition: Condition): string {
  const { column } = condition;
  if (condition.is === 'present') return `${column} is not missing`;
  if (condition.is === 'oneOf') return `${column} is ${listed(condition.labels, 12, undefined, 'or')}`;
  const [from, to] = [condition.from.trim(), condition.to.trim()];
  return `${column} is ${from && to ? `from ${from} to ${to}` : from ? `at least ${from}` : `at most ${to}`}`;
}

function firstRows(count: number): Int32Array {
  const rows = new Int32Array(count);
  for (let row = 0; row < count; row++) rows[row] = row;
  return rows;
}

/** The rows that meet every condition, and the filter in words if there is one. */
export function filterRows(table: TypedTable, filter: Condition[] = []): { rows: Int32Array; words?: string } {
  const all = firstRows(table.rowNumbers.length);
  const conditions = filter.filter(isFilledIn);
  if (conditions.length === 0) return { rows: all };
  const without = (gone: Condition[]) => ({
    offers: [
      {
        label: gone.length < conditions.length ? 'Remove this condition' : 'Remove the filter',
        choices: { filter: filter.filter((each) => !gone.includes(each)) },
      },
    ],
  });
  const tests = conditions.map((condition) => {
    const column = table.columns.find(({ name }) => name === condition.column);
    if (!column)
      throw new DataFault(
        `The filter uses ${quoted(condition.column)}, and the table has no such column.`,
        without([condition]),
      );
    return testOf(column, condition, table.format.decimal ?? '.');
  });
  const rows = tests.reduce<Int32Array>(rowsWhere, all);
  const words = conditions.map(inWords).join(', and ');
  if (rows.length === 0) throw new DataFault(`There is no row where ${words}.`, without(conditions));
  return {
    rows,
    words: `Only rows where ${words} (${rows.length.toLocaleString('en-US')} of ${all.length.toLocaleString('en-US')}).`,
  };
}
