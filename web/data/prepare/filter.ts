import { cellAt, type TypedColumn } from '../../../wasm/src/table/storage/typed.ts';
import { leavesOrderOpen } from '../../../wasm/src/table/values/dates.ts';
import { counted, grouped, listed, quoted } from '../../../wasm/src/wording.ts';
import { type Condition, type Fate, undecidedFates } from '../choices.ts';
import { rowsWhere } from '../datasets/parts.ts';
import type { Pass } from '../datasets/pass.ts';
import { columnOrRows } from '../overTime/role.ts';
import { DataFault, type Offer } from '../question.ts';
import { holdsDates } from '../roles/numericProfile.ts';
import { keyOf } from '../vocabulary/words.ts';
import { dateOrderOf } from './dateOrder.ts';
import { dateScale, numberScale, type Point } from './scale.ts';

type Range = Extract<Condition, { is: 'between' }>;

/** Whether a cell meets a condition, or undefined where that cannot be told. */
type Test = (cell: string | number) => boolean | undefined;

/** A condition that is still blank keeps every row. */
const isFilledIn = (condition: Condition): boolean =>
  condition.is === 'present' ||
  (condition.is === 'oneOf' ? condition.labels.length > 0 : (condition.from + condition.to).trim() !== '');

/** Whether all that the value can stand for lies from `from` to `to`, or none of it. */
function isWithin({ number, bound, until }: Point, from: number, to: Point): boolean | undefined {
  const isPast = to.until === undefined ? number > to.number : number >= to.until;
  if (bound?.below)
    return number < from || (number === from && bound.open) ? false : (from === -Infinity && !isPast) || undefined;
  if (isPast || (bound?.open && number === to.number)) return false;
  if (bound) return (number >= from && to.number === Infinity) || undefined;
  if (until === undefined || until <= from) return number >= from;
  return (number >= from && until <= (to.until ?? to.number)) || undefined;
}

function rangeTest(pass: Pass, column: TypedColumn, range: Range, asWritten = false): Test {
  const typed = [range.from.trim(), range.to.trim()];
  const scale = holdsDates(column)
    ? dateScale(dateOrderOf(pass, column.texts.some(leavesOrderOpen) ? column.texts : typed))
    : numberScale(pass, [column]);
  const [from, to] = typed.map((text, k): Point => {
    const end = text === '' ? { number: k === 0 ? -Infinity : Infinity } : scale.read(text, true);
    if (typeof end !== 'string' && !end.bound) return end;
    throw new DataFault(
      `The filter on ${quoted(column.name)} has ${quoted(text)}, ${typeof end === 'string' ? end : 'which is not one value'}.`,
    );
  });
  return (cell) => {
    const value = scale.read(cell);
    return typeof value === 'string'
      ? undefined
      : isWithin(asWritten ? { number: value.number } : value, from.number, to);
  };
}

function testOf(pass: Pass, column: TypedColumn, condition: Condition): Test {
  if (condition.is === 'present') return () => true;
  if (condition.is === 'between') return rangeTest(pass, column, condition, condition.undecided === 'written');
  const keys = new Set(condition.labels.map(keyOf));
  const texts = column.texts.filter((text) => keys.has(keyOf(text)));
  const wanted = new Set<unknown>([...condition.labels.map(Number), ...texts]);
  return (cell) => wanted.has(cell);
}

function inWords(condition: Condition): string {
  const { column } = condition;
  if (condition.is === 'present') return `${column} is not missing`;
  if (condition.is === 'oneOf') return `${column} is ${listed(condition.labels, 12, undefined, 'or')}`;
  const [from, to] = [condition.from.trim(), condition.to.trim()];
  return `${column} is ${from && to ? `from ${from} to ${to}` : from ? `at least ${from}` : `at most ${to}`}`;
}

/** The rows that one condition does not rule out. Of those, it cannot judge the `undecided`. */
function judge(pass: Pass, condition: Condition) {
  const column = columnOrRows(pass.table, condition.column);
  if (!column)
    throw new DataFault(`The filter uses ${quoted(condition.column)}, and the table has no such column.`, [
      removal(pass, [condition]),
    ]);
  const test = testOf(pass, column, condition);
  const found = { condition, column, missing: 0, failed: 0, undecided: new Set<number>() };
  pass.rows = rowsWhere(pass.rows, (row) => {
    const cell = cellAt(column, row);
    const verdict = cell !== null && test(cell);
    if (verdict === undefined) found.undecided.add(row);
    else if (!verdict) found[cell === null ? 'missing' : 'failed']++;
    return verdict !== false;
  });
  return found;
}

const removal = ({ choices: { filter = [] } }: Pass, gone: Condition[]): Offer => ({
  label: filter.some((each) => isFilledIn(each) && !gone.includes(each))
    ? 'Remove this condition'
    : 'Remove the filter',
  choices: { filter: filter.filter((each) => !gone.includes(each)) },
});

/** Asks what becomes of the rows that a range cannot judge, or does what the user has said, and tells it. */
function settle(pass: Pass, judged: ReturnType<typeof judge>): string {
  const { condition, column, undecided } = judged;
  const rows = undecided.size > 0 ? rowsWhere(pass.rows, (row) => undecided.has(row)) : [];
  if (rows.length === 0 || condition.is !== 'between') return '';
  const cells = [...new Set(Array.from(rows, (row) => quoted(cellAt(column, row))))];
  const which = `${counted(rows.length, 'row')} with ${listed(cells, 3, undefined, 'or')}`;
  if (condition.undecided === 'keep') return ` Kept, though ${column.name} does not tell: ${which}.`;
  pass.rows = rowsWhere(pass.rows, (row) => !undecided.has(row));
  judged.failed += rows.length;
  if (condition.undecided) return ` Left out, since ${column.name} does not tell: ${which}.`;
  const { filter = [] } = pass.choices;
  const offer = (fate: Fate): Offer => ({
    label: undecidedFates[fate],
    choices: { filter: filter.with(filter.indexOf(condition), { ...condition, undecided: fate }) },
  });
  const asWritten = rangeTest(pass, column, condition, true);
  const hasBounds = rows.some((row) => asWritten(cellAt(column, row) as string) !== undefined);
  throw new DataFault(
    `The filter cannot tell whether ${inWords(condition)} in ${which}, ${rows.length > 1 ? 'the first being' : 'which is'} row ${pass.table.rowNumbers[rows[0]]}.`,
    [offer('keep'), offer('drop'), ...(hasBounds ? [offer('written')] : []), removal(pass, [condition])],
  );
}

/** Narrows the rows to those that meet every condition, and puts the filter into words. */
export function filterRows(pass: Pass): void {
  const conditions = pass.choices.filter?.filter(isFilledIn) ?? [];
  if (conditions.length === 0) return;
  const all = pass.rows.length;
  const judged = conditions.map((condition) => judge(pass, condition));
  const more = judged.map((each) => {
    const { condition, column, missing } = each;
    const written =
      condition.is === 'between' && condition.undecided === 'written'
        ? ` A bound in ${column.name} counts as the value written.`
        : '';
    const lacking =
      missing > 0 && condition.is !== 'present' ? ` Left out: ${counted(missing, 'row')} without ${column.name}.` : '';
    return written + settle(pass, each) + lacking;
  });
  pass.dropped = judged.map(({ column, failed, missing }) => ({ column: column.name, failed, missing }));
  const words = conditions.map(inWords).join(', and ');
  if (pass.rows.length === 0) throw new DataFault(`There is no row where ${words}.`, [removal(pass, conditions)]);
  const isPicked = conditions.some((each) => each.is !== 'present' && each.afterLooking);
  if (isPicked) more.unshift(' These rows were chosen after looking at the data.');
  pass.origin.filter = `Only rows where ${words} (${grouped(pass.rows.length)} of ${grouped(all)}).${more.join('')}`;
}
