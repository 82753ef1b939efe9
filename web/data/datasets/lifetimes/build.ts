import { sum } from 'd3-array';
import { counted, grouped, quoted } from '../../../../wasm/src/wording.ts';
import { type Layout, withStatus } from '../../choices.ts';
import { endingsInWords } from '../../dataset.ts';
import { DataFault } from '../../question.ts';
import { causeKey } from '../../vocabulary/endings.ts';
import { checkNotEmpty, type Groups } from '../groups.ts';
import type { Group, Part } from '../parts.ts';
import { type Built, isMeant, leaveOut, type Pass, roleOffer } from '../pass.ts';
import { checkRepeats } from '../repeats.ts';
import { checkValueCount } from '../samples.ts';
import { type Clock, clockOf } from './clock.ts';
import { endingOf } from './ending.ts';
import { checkAtRisk, checkGroupNames, partsByKind } from './kinds.ts';
import { joinNoisyTimes } from './noise.ts';
import { checkOtherEnds } from './otherEnds.ts';
import { checkEndpoint, checkEntry, checkFilter, checkInterval, checkUnits } from './rows.ts';
import { labelName, readStatus, type StatusColumn } from './status.ts';

const censoredIn: Partial<Record<Layout, string>> = {
  marks: 'they are marked 0',
  alive: 'they were alive at the last count',
};

/** The labels of each cause of failure. */
function causesIn(status: StatusColumn | undefined): string[][] {
  const causes = new Map<string | number, string[]>();
  for (const [label, meaning] of status?.meanings ?? [['', 'failure']])
    if (meaning === 'failure') causes.set(causeKey(label), [...(causes.get(causeKey(label)) ?? []), label]);
  return [...causes.values()];
}

/** A counted lifetime is held like a row of its own, so a few rows could take all of a small computer's memory. */
const MOST_REPEATS = 2_000_000;

function checkMemoryIsMeant(pass: Pass): void {
  if (!isMeant(pass))
    throw new DataFault(
      `The counts stand for more than ${grouped(MOST_REPEATS)} lifetimes, and each million takes about 100 MB of memory. Check that the column of counts is the right one.`,
      [roleOffer(pass, 'Go on with them all', pass.roles.columns)],
    );
}

/** Sorts the rows of some groups into failures, by cause, and censorings, and counts what it passes over. */
function sortOut(pass: Pass, groups: Part[][], clock: Clock, status: StatusColumn | undefined) {
  const causes = causesIn(status);
  const passed = { missing: 0, unknown: 0, goneOn: 0 };
  const untimed = { failure: 0, censored: 0, unknown: 0 };
  const faulty: Record<'negative' | 'contradicted', { part: Part; row: number }[]> = { negative: [], contradicted: [] };
  const byLabel = new Map<string, number>();
  let [units, repeats] = [0, 0];
  function take(part: Part, row: number, censored: number[], byCause: Map<string, number[]>): void {
    const [span, weight, label] = [clock.spanAt(part, row), part.weightAt?.(row) ?? 1, status?.labelAt(row) ?? ''];
    const meaning = status?.meanings.get(label) ?? (span?.goesOn ? 'censored' : (part.meaning ?? 'failure'));
    if (!span) {
      passed.missing += weight;
      if (status) untimed[meaning] += weight;
      return;
    }
    if (span.time < 0) return void faulty.negative.push({ part, row });
    byLabel.set(label, (byLabel.get(label) ?? 0) + weight);
    if (span.goesOn && meaning === 'failure') faulty.contradicted.push({ part, row });
    if (span.goesOn) passed.goneOn += weight;
    if (meaning === 'unknown') passed.unknown += weight;
    else units += weight;
    checkValueCount(units);
    repeats += weight - 1;
    if (repeats > MOST_REPEATS) checkMemoryIsMeant(pass);
    const list = meaning === 'censored' ? censored : byCause.get(label);
    for (let copies = weight; list && copies > 0; copies--) list.push(span.time);
  }
  const sorted = groups.map((parts) => {
    const lists = causes.map((): number[] => []);
    const byCause = new Map(causes.flatMap((labels, j) => labels.map((label) => [label, lists[j]])));
    const censored: number[] = [];
    for (const part of parts) for (const row of part.rows) take(part, row, censored, byCause);
    return {
      failures: Float64Array.from(lists.length === 1 ? lists[0] : lists.flat()),
      censored: Float64Array.from(censored),
      byCause: causes.length > 1 ? lists.map((times) => Float64Array.from(times)) : [],
    };
  });
  return { sorted, causes, passed, untimed, byLabel, ...faulty };
}

type Sorted = ReturnType<typeof sortOut>;

const timesIn = ({ sorted }: Sorted): Float64Array[] =>
  sorted.flatMap(({ failures, censored }) => [failures, censored]);

function extentOf(lists: Float64Array[]): { longest: number; mean: number } {
  let [longest, total] = [0, 0];
  for (const times of lists)
    for (let i = 0; i < times.length; i++) {
      total += times[i];
      if (times[i] > longest) longest = times[i];
    }
  return { longest, mean: total / sum(lists.map(({ length }) => length)) };
}

function checkTimes(pass: Pass, { negative, contradicted, sorted, passed, untimed }: Sorted, clock: Clock): void {
  const { choices, origin } = pass;
  const [[start], [end], [status]] = ['start', 'values', 'status'].map(pass.columns);
  const first = ([{ part, row }]: Sorted['negative']): string => `the first at ${part.place(row)}`;
  const failures = sum(sorted.map((group) => group.failures.length));
  const censorings = sum(sorted.map((group) => group.censored.length));
  if (negative.length > 0) {
    const what = start
      ? `${counted(negative.length, 'row')} with ${quoted(end.name)} before ${quoted(start.name)}`
      : counted(negative.length, 'negative time');
    const swap =
      start &&
      roleOffer(pass, `The start is ${end.name}, and the end ${start.name}`, {
        start: [end.name],
        values: [start.name],
      });
    if (!choices.withoutNegative)
      throw new DataFault(`A lifetime cannot be below 0, but the table has ${what}, ${first(negative)}.`, [
        ...(swap && negative.length > failures + censorings ? [swap] : []),
        { label: `Leave ${negative.length > 1 ? 'them' : 'it'} out`, choices: { withoutNegative: true } },
      ]);
    leaveOut(pass, what);
  }
  if (contradicted.length > 0)
    throw new DataFault(
      `${quoted(status.name)} says failure in ${counted(contradicted.length, 'row')}, ${first(contradicted)}, that would be censored since ${clock.goesOn}.`,
      [roleOffer(pass, `Ignore ${status.name}`, { status: [] })],
    );
  if (passed.unknown > 0) leaveOut(pass, `${counted(passed.unknown, 'row')} without a known ${status.name}`);
  const bias = [
    untimed.censored > censorings && ['censored rows', 'short'],
    untimed.failure > failures && ['failures', 'long'],
  ].filter((each) => each !== false);
  if (bias.length === 1)
    origin.cautions.untimed = `Most ${bias[0][0]} have no ${quoted(end.name)} and are left out, so the lifetimes come out too ${bias[0][1]}.`;
}

/** Failures and censorings for each group. With `paired`, the answer already says that the groups share subjects. */
export function buildLifetimes(pass: Pass, all: Groups, paired: boolean): Built {
  const { choices, origin, roles } = pass;
  const clock = clockOf(pass);
  const partsOf = partsByKind(pass);
  const sort = (groups: Group[]): Sorted => sortOut(pass, groups.map(partsOf), clock, status);
  const [apart] = [...pass.columns('censoredTimes'), ...pass.columns('censoredCount')];
  checkGroupNames(pass, all.labels);
  if (roles.layout === 'long') {
    checkUnits(pass);
    checkOtherEnds(pass);
    checkEntry(pass);
    checkRepeats(pass, all, paired);
    checkEndpoint(pass);
  }
  checkInterval(pass);
  checkFilter(pass);
  const [column] = pass.columns('status');
  if (column && (apart || pass.columns('failureCount').length > 0))
    throw new DataFault(`The table keeps its failures and censorings apart, so it takes no status column.`, [
      roleOffer(pass, `Ignore ${column.name}`, { status: [] }),
    ]);
  const status = column && readStatus(column, choices, pass.notices);
  if (status) origin.settled = { ...origin.settled, ...withStatus(choices, column.name, status.meanings) };
  const ending = endingOf(column ?? pass.columns('failureCount')[0], status?.meanings);
  const whole = sort(all.groups);
  checkTimes(pass, whole, clock);
  // Dates are subtracted exactly.
  const join = joinNoisyTimes(pass, clock.dated ? [] : timesIn(whole));
  const dataOf = (found: Sorted, { sorted, causes, passed, byLabel } = found) => ({
    kind: 'lifetimes' as const,
    groups: sorted.map(({ failures, censored }) => ({ failures: join(failures), censored: join(censored) })),
    causes: causes.length > 1 ? causes.map((labels) => labels.map(labelName).join(' / ')) : [],
    byCause: sorted.map(({ byCause }) => byCause.map(join)),
    ...extentOf(timesIn(found)),
    unit: clock.unit,
    ending,
    status: status && {
      column: column.name,
      codes: [...status.meanings].map(([label, meaning]) => ({ label, meaning, size: byLabel.get(label) ?? 0 })),
      byConvention: status.byConvention,
    },
    censoredSince: apart
      ? `they stand under ${apart.name}`
      : (censoredIn[roles.layout] ?? (passed.goneOn > 0 ? clock.goesOn : undefined)),
    sizes: sorted.map(({ failures, censored }) => failures.length + censored.length),
    tallies: sorted.map((group) => endingsInWords(group, ending)),
    missing: passed.missing,
  });
  const data = dataOf(whole);
  checkAtRisk(pass, sum(data.sizes));
  for (const item of pass.listings[0].items) item.size = data.sizes[all.labels.indexOf(item.name)] ?? item.size;
  const afresh = { label: 'Read the status afresh', choices: { statuses: [] } };
  const hasOwnCodes = whole.passed.unknown > 0 && choices.statuses?.length;
  checkNotEmpty(
    pass,
    all,
    data.sizes,
    whole.passed.missing > 0 ? (origin.values[0] ?? '') : '',
    ...(hasOwnCodes ? [afresh] : []),
  );
  return { data, again: (groups) => dataOf(sort(groups)) };
}
