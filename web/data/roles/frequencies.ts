import { cellAt } from '../../../wasm/src/table/storage/typed.ts';
import { lineageOf, namesBehind } from '../steps/lineage.ts';
import { sensesOfName } from '../vocabulary/names.ts';
import { has, largest, type Profile } from './profile.ts';
import { type Evidence, isAside, takesNumbers } from './recogniser.ts';

// Columns that say how often each row occurred.

const MOST_COMBINATIONS = 20_000;
/** A table of frequencies has few columns, and lists its values in order, or in a few runs. */
const FREQUENCY_TABLE = { columns: 4, restarts: 3, rowsInAnyOrder: 12 };

export function eachCombinationOnce(labels: Profile[], rows: number): boolean {
  if (labels.length === 0 || rows > MOST_COMBINATIONS) return false;
  const keys = Array.from({ length: rows }, (_, row) =>
    JSON.stringify(labels.map(({ column }) => cellAt(column, row))),
  );
  return new Set(keys).size === rows;
}

/** Those that are taken as counts without a question, if there is just one. */
export function frequencies({ profiles, rows, need, chosen }: Evidence): Profile[] {
  const inRoles = Object.values(chosen).flat();
  const columns = profiles.filter((profile) => !isAside(profile) && !has(profile, 'share'));
  const whole = columns.filter((profile) => profile.whole && !inRoles.includes(profile));
  const named = whole.filter((profile) => has(profile, 'count'));
  const labelsBeside = (counts: Profile[]): Profile[] => columns.filter((profile) => !counts.includes(profile));
  if (named.length > 0) {
    // Measurements differ from row to row anyway; only in order are they the values of a frequency table.
    const isLabel = ({ kind, sorted, column }: Profile): boolean =>
      kind !== 'measurement' || sorted.every((value, row) => value === cellAt(column, row));
    return labelsBeside(named).every(isLabel) && eachCombinationOnce(labelsBeside(named), rows) ? named : [];
  }
  const unnamed = whole.filter(({ kind }) => kind === 'measurement' || has(whole[0], 'trials'));
  const labels = labelsBeside(unnamed);
  const isCrossed = labels.length > 1 && rows >= 0.75 * labels.reduce((cells, { distinct }) => cells * distinct, 1);
  return !takesNumbers(need) && isCrossed && eachCombinationOnce(labels, rows) ? unnamed : [];
}

function isListed({ numeric, column: { numbers = new Float64Array() } }: Profile, rows: number): boolean {
  let restarts = 0;
  for (let row = 1; row < numbers.length; row++) if (numbers[row] < numbers[row - 1]) restarts++;
  return !numeric || rows <= FREQUENCY_TABLE.rowsInAnyOrder || restarts <= FREQUENCY_TABLE.restarts;
}

/** Of the columns that would go unused, those that could be counts by their name, or by the shape of the table. */
export function possibleCounts(free: Profile[], [values]: Profile[], { profiles, rows }: Evidence): Profile[] {
  const used = namesBehind(profiles.flatMap(({ column }) => (lineageOf(column).added ? column : [])));
  const whole = free.filter(
    (each) => each.whole && largest(each) > 1 && !used.has(each.name) && !has(each, 'identifier', 'numbered'),
  );
  const named = whole.filter(({ name }) => sensesOfName(name).has('count'));
  if (named.length > 0 || !values || profiles.length > FREQUENCY_TABLE.columns) return named;
  const saysNothingElse = (each: Profile): boolean => [...sensesOfName(each.name)].every((sense) => sense === 'trials');
  return whole.filter(
    (each) =>
      largest(each) > 2 &&
      !has(each, 'ascending') &&
      each.distinct > 1 &&
      each.column.texts.length === 0 &&
      saysNothingElse(each) &&
      !has(each, 'counting', 'blocks', 'cycle', 'yearLike') &&
      !free.some((other) => other !== each && (isAside(other) || other.kind === 'measurement')) &&
      isListed(values, rows) &&
      eachCombinationOnce(
        profiles.filter((other) => other !== each),
        rows,
      ),
  );
}
