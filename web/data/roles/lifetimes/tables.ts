import { cellAt } from '../../../../wasm/src/table/storage/typed.ts';
import { isFilledIn } from '../../datasets/parts.ts';
import { statusNamed, unitsNamed } from '../../vocabulary/lifetimes.ts';
import { has, largest, type Profile } from '../profile.ts';
import { FIT, type Recogniser } from '../recogniser.ts';

// Tables of lifetimes with a time down the side and a column for each group.

const TABLES = { marks: 30, alive: 20 };
const MOST_LOOKED_AT = 5000;

const firstTime = (profiles: Profile[], taken: Profile[]): Profile[] =>
  profiles
    .filter((each) => each.numeric && largest(each) > 1 && !has(each, 'identifier') && !taken.includes(each))
    .slice(0, 1);

/** Prism's survival table: each subject has a time, and 1 or 0 in the column of its group. */
export const marks: Recogniser = ({ profiles, chosen, rows }) => {
  const isMarks = (each: Profile): boolean =>
    each.whole && largest(each) <= 1 && each.sorted.length < rows && !chosen.values?.includes(each);
  const groups = chosen.groups ?? profiles.filter(isMarks);
  const values = chosen.values ?? firstTime(profiles, groups);
  const tests = groups.map(({ column }) => isFilledIn(column));
  const looked = groups.length > 1 ? Math.min(rows, MOST_LOOKED_AT) : 0;
  const single = Array.from({ length: looked }, (_, row) => tests.filter((test) => test(row)).length === 1);
  // `Died` beside `Censored` are two endings, and no groups.
  const areEndings = groups.some(
    ({ name }) => unitsNamed(name) || ['status', 'cause'].includes(statusNamed(name) ?? ''),
  );
  const fits = values.length > 0 && !areEndings && single.filter(Boolean).length > 0.8 * looked;
  return { fit: fits ? TABLES.marks : FIT.impossible, columns: { values, groups } };
};

/** Whether the numbers fall, and never rise while the time does within a group. */
function dwindles({ column }: Profile, time: Profile, group: Profile | undefined): boolean {
  const last = new Map<unknown, [time: number, count: number]>();
  let falls = 0;
  for (let row = 0; row < Math.min(column.length, MOST_LOOKED_AT); row++) {
    const [key, at, count] = [group && cellAt(group.column, row), cellAt(time.column, row), cellAt(column, row)];
    if (typeof at !== 'number' || typeof count !== 'number') continue;
    const [before, had] = last.get(key) ?? [-Infinity, Infinity];
    if (at <= before || count > had) return false;
    if (count < had && had < Infinity) falls++;
    last.set(key, [at, count]);
  }
  return falls > 1;
}

/** The number still alive at each time. Other falling counts look the same, so this is only ever offered. */
export const alive: Recogniser = ({ profiles, chosen }) => {
  const values = chosen.values ?? firstTime(profiles, chosen.groups ?? []);
  const group = chosen.group ?? profiles.filter(({ kind }) => kind === 'binary' || kind === 'labels').slice(0, 1);
  const whole = profiles.filter((each) => each.whole && largest(each) > 1 && ![...values, ...group].includes(each));
  const falling = values.length > 0 ? whole.filter((each) => dwindles(each, values[0], group[0])) : [];
  // A group in which few die, or whose counts have a slip, still starts at its largest.
  const startsFull = (each: Profile): boolean => group.length === 0 && cellAt(each.column, 0) === largest(each);
  const groups =
    chosen.groups ?? whole.filter((each) => falling.length === 0 || falling.includes(each) || startsFull(each));
  return {
    fit: falling.length > 0 ? TABLES.alive : FIT.impossible,
    columns: { values, groups, group },
    tentative: true,
  };
};
