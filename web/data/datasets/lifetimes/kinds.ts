import { cellAt, type TypedColumn } from '../../../../wasm/src/table/storage/typed.ts';
import { quoted } from '../../../../wasm/src/wording.ts';
import { holdsValuesSideBySide } from '../../choices.ts';
import { DataFault } from '../../question.ts';
import { clearOf, timesAmong } from '../../roles/lifetimes/timeAndStatus.ts';
import { has, largest, type Profile } from '../../roles/profile.ts';
import { timeNamed, unitsNamed } from '../../vocabulary/lifetimes.ts';
import { wordsOf } from '../../vocabulary/words.ts';
import { firstRows, type Group, type Part, rowsWhere } from '../parts.ts';
import { countIn, type Pass, placeIn } from '../pass.ts';

// Tables that keep failures and censorings in columns of their own: as two lists of times, or as counts at each time.

type Apart = { values: Profile[] } & Partial<Record<'censoredTimes' | 'failureCount' | 'censoredCount', Profile[]>>;

/** One unit cannot be censored twice, but 1 and 2 may be codes. Names such as `Failures` and `n.event` say that they count. */
function areCounts(failed: Profile, censored: Profile): boolean {
  const both = [failed, censored];
  if (!both.every(({ whole, name }) => whole && !timeNamed(name))) return false;
  if (both.every(({ name }) => wordsOf(name).some((word) => /^(n|no|number|count|\w+[^us]s)$/.test(word)))) return true;
  return largest(censored) > (censored.sorted[0] === 1 ? 2 : 1);
}

/** The columns of such a table, by role. */
export function kindsApart(profiles: Profile[]): Apart | undefined {
  const [censored, failed] = (['censored', 'failure'] as const).map((kind) =>
    profiles.filter(({ name, numeric, kind: cells }) => numeric && cells !== 'empty' && unitsNamed(name) === kind),
  );
  if (censored.length !== 1 || failed.length !== 1) return undefined;
  const rest = profiles.filter((each) => each !== censored[0] && each !== failed[0]);
  const time = clearOf(timesAmong(rest));
  if (time)
    return areCounts(failed[0], censored[0])
      ? { values: [time], failureCount: failed, censoredCount: censored }
      : undefined;
  if ([...failed, ...censored].some((each) => each.whole && largest(each) <= 2)) return undefined;
  // Where a row is a unit and has both times, they are not two lifetimes.
  const [ends, goesOn] = [failed[0].column, censored[0].column];
  const shareRows = firstRows(ends.length).some((row) => cellAt(ends, row) !== null && cellAt(goesOn, row) !== null);
  const isBare = rest.every((each) => has(each, 'numbered') && !has(each, 'subject'));
  return isBare || !shareRows ? { values: failed, censoredTimes: censored } : undefined;
}

/** The parts of a group, with those that the columns for censorings add. */
export function partsByKind(pass: Pass): (group: Group) => Part[] {
  const [[times], [failed], [censored]] = ['censoredTimes', 'failureCount', 'censoredCount'].map(pass.columns);
  const counted = (part: Part, column: TypedColumn | undefined, meaning: Part['meaning']): Part[] => {
    const weightAt = column && countIn(pass, column, 0);
    return weightAt ? [{ ...part, rows: rowsWhere(part.rows, (row) => weightAt(row) > 0), weightAt, meaning }] : [];
  };
  const listed = (part: Part, source: TypedColumn, meaning?: 'censored'): Part => ({
    ...part,
    rows: rowsWhere(part.rows, (row) => cellAt(source, row) !== null),
    source,
    place: placeIn(pass, source),
    meaning,
  });
  if ((failed || censored) && (times || pass.columns('count').length > 0))
    throw new DataFault('Beside the numbers failed and censored, choose no count column and no censored times.');
  if (times)
    return ([parts]) =>
      parts.flatMap((part) => [listed(part, part.source as TypedColumn), listed(part, times, 'censored')]);
  if (!failed && !censored) return ([parts]) => parts;
  return ([parts]) =>
    parts.flatMap((part) => [...counted(part, failed, 'failure'), ...counted(part, censored, 'censored')]);
}

/** Groups that are named for censoring are the censored times of other groups. */
export function checkGroupNames({ roles }: Pass, labels: string[]): void {
  const censored = labels.find((label) => unitsNamed(label) === 'censored');
  if (censored && holdsValuesSideBySide(roles.layout))
    throw new DataFault(
      `${quoted(censored)} seems to hold censored times, and would count here as a group of failures. Put each censored time with the failures of its group, written like 12+, or give a row for each unit with its time, its status and its group.`,
    );
}

/** A life table that counts those at risk shows whether some are in neither of its other counts. */
export function checkAtRisk({ table, rows, origin, columns }: Pass, units: number): void {
  const atRisk = table.columns.find(({ name }) => wordsOf(name).some((word) => /^(risk|entering)$/.test(word)));
  if (!atRisk || columns('failureCount').length === 0) return;
  const most = rows.reduce((top, row) => Math.max(top, Number(cellAt(atRisk, row)) || 0), 0);
  if (most > units)
    origin.cautions.uncounted = `${quoted(atRisk.name)} has ${most} units, but only ${units} are counted as failed or censored, so the lifetimes come out too short. Count the others as censored where they were last seen.`;
}
