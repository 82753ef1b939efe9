import { cellAt, type TypedColumn } from '../../../../wasm/src/table/storage/typed.ts';
import { timeUnitIn } from '../../../../wasm/src/table/values/units.ts';
import { quoted } from '../../../../wasm/src/wording.ts';
import { withColumns } from '../../choices.ts';
import { DataFault, type Offer } from '../../question.ts';
import { groupEvidence, NUMBERED } from '../../roles/groupEvidence.ts';
import { statusesOf } from '../../roles/lifetimes/timeAndStatus.ts';
import { marksIn, numericProfile } from '../../roles/numericProfile.ts';
import { has, type Profile, profileOf } from '../../roles/profile.ts';
import { meaningOf } from '../../vocabulary/endings.ts';
import { polarity } from '../../vocabulary/labels.ts';
import { momentNamed, namesEntry, timeNamed } from '../../vocabulary/lifetimes.ts';
import { isMeant, type Pass, roleOffer, unused } from '../pass.ts';

// The method takes one row for each unit, followed from its time 0. Other columns can show that a table is not so.

const MOST_LOOKED_AT = 5000;
const LEAST_INTERVALS = 5;

/** Whether `from` can be when each row entered, and the rows that the next one goes on from, if most are such. */
function stretches({ rows }: Pass, from: TypedColumn, to: TypedColumn) {
  let [late, impossible, level] = [0, 0, 0];
  const continued: number[] = [];
  const step = Math.ceil(rows.length / MOST_LOOKED_AT);
  for (let i = 0; i < rows.length; i += step) {
    const [entry, exit] = [cellAt(from, rows[i]), cellAt(to, rows[i])];
    if (typeof entry !== 'number' || typeof exit !== 'number' || entry <= 0) continue;
    late++;
    if (entry > exit) impossible++;
    else if (entry === exit) level++;
    else if (rows[i] > 0 && entry === cellAt(to, rows[i] - 1)) continued.push(rows[i] - 1);
  }
  const precedes = late > 0 && impossible <= late / 20;
  const chained = precedes && continued.length > 2 && continued.length > late / 2;
  const staysBelow = late >= 20 && impossible + level <= late / 20;
  return { from: from.name, to: to.name, precedes, staysBelow, continued: chained ? continued : undefined };
}

const middleOf = ({ sorted }: Profile): number => sorted[sorted.length >> 1];

/** The answer that each lifetime runs between these columns. Without a start it runs from time 0. */
const spanOffer = (pass: Pass, start: string, end: string, detail: string): Offer =>
  roleOffer(
    pass,
    `Each lifetime is ${end}${start && ` − ${start}`}`,
    { start: start ? [start] : [], values: [end] },
    detail,
  );

/** An end that is a day's number, a year or an age is no lifetime until its start is taken off. */
function checkOrigin(pass: Pass, earlier: Profile[]): void {
  const { choices, columns } = pass;
  const end = numericProfile(columns('values')[0]);
  if (choices.roles?.columns?.start || (timeNamed(end.name) && !has(end, 'age', 'yearLike'))) return;
  const starts = earlier.filter(
    (each) =>
      each.kind === 'measurement' &&
      !has(each, 'identifier', 'counting') &&
      has(each, 'age') === has(end, 'age') &&
      (momentNamed(each.name) === 'start' || (momentNamed(end.name) && middleOf(each) > middleOf(end) / 2)),
  );
  if (starts.length === 0) return;

  throw new DataFault(
    `Is ${quoted(end.name)} a length of time, or a point in time? It comes after ${quoted(starts[0].name)}, which may be its start.`,
    [
      ...starts.map(({ name }) => spanOffer(pass, name, end.name, `counted from ${name}`)),
      spanOffer(pass, '', end.name, 'counted from time 0'),
    ],
  );
}

/** Such numbers do not stay below the times by chance. The time of an earlier event would be missing in some rows. */
function isOnScaleOf(time: Profile, { sorted }: Profile): boolean {
  const [upperQuartile, largest] = [sorted[(3 * sorted.length) >> 2], sorted[sorted.length - 1]];
  return sorted.length >= 0.9 * time.sorted.length && upperQuartile > middleOf(time) / 2 && largest > middleOf(time);
}

const mayBeEntry = (name: string): string =>
  `This follows every row from time 0. If ${quoted(name)} is when it came under observation, the answer is wrong.`;

/** Late entry (left truncation) and start–stop rows would count units as at risk while they were not. */
export function checkEntry(pass: Pass): void {
  const { choices, origin } = pass;
  const [[time], [start], [status]] = ['values', 'start', 'status'].map(pass.columns);
  if (start) return;
  const others = unused(pass).filter(({ numeric }) => numeric);
  const before = others.map(({ column }) => stretches(pass, column, time));
  const entry =
    [...before, ...others.map(({ column }) => stretches(pass, time, column))].find(({ continued }) => continued) ??
    before.find(({ from, precedes }) => precedes && namesEntry(from));
  if (!entry) {
    const earlier = others.filter((_, k) => before[k].precedes);
    checkOrigin(pass, earlier);
    const unnamed = others.find((other, k) => before[k].staysBelow && isOnScaleOf(numericProfile(time), other));
    if (unnamed && !choices.roles?.columns?.start) origin.cautions.lateEntry = mayBeEntry(unnamed.name);
    return;
  }
  const { from, to, continued } = entry;
  if (choices.roles?.columns?.start?.length === 0) {
    origin.cautions.lateEntry = mayBeEntry(from);
    return;
  }
  if (continued) {
    // A row that ends in an event and is then continued is the time between two events, and so a lifetime.
    const endings = new Set(continued.map((row) => String(status && cellAt(status, row))));
    const recurs = [...endings].some((label) => polarity(label) > 0 || meaningOf(label) === 'failure');
    const apart = spanOffer(pass, from, to, 'every row is a lifetime of its own, as between repairs');
    throw new DataFault(
      `The rows are stretches from ${quoted(from)} to ${quoted(to)}, each going on where the last stopped. This method cannot take a lifetime in pieces: give one row for each subject, with its whole time and its last status.`,
      recurs ? [{ ...apart, choices: { ...apart.choices, pooled: true } }] : [],
    );
  }
  const ignore = spanOffer(pass, '', to, 'every unit was under observation from time 0');
  throw new DataFault(
    `${quoted(from)} suggests that units came under observation only after time 0 (left truncation), which this method cannot allow for. Does one of these hold instead?`,
    [spanOffer(pass, from, to, `it begins at ${from}`), ignore],
  );
}

/** Whether in every row, of enough to rule out chance, one time is not after the other, and they rise together. */
function brackets({ rows }: Pass, from: Profile, to: Profile): boolean {
  const [left, right] = [middleOf(from), middleOf(to)];
  let [apart, together, opposed] = [0, 0, 0];
  for (const row of rows) {
    const [a, b] = [from.column.numbers?.[row] ?? Number.NaN, to.column.numbers?.[row] ?? Number.NaN];
    if (a > b) return false;
    if (a < b) apart++;
    if ((a - left) * (b - right) > 0) together++;
    if ((a - left) * (b - right) < 0) opposed++;
  }
  return apart >= LEAST_INTERVALS && together > 3 * opposed && left >= right / 4;
}

/** With no status, two times in each row may be the ends of the interval in which the failure lies. */
export function checkInterval(pass: Pass): void {
  const { table, roles, columns } = pass;
  const values = columns('values').map(profileOf);
  const isPlain = ['status', 'start', 'lastSeen', 'censoredTimes', 'failureCount'].every(
    (role) => columns(role).length === 0,
  );
  const isWide = roles.layout === 'wide' && values.length === 2 && groupEvidence(values) < NUMBERED;
  if (
    isMeant(pass) ||
    values.some(({ column }) => marksIn(column)) ||
    !(isWide || (roles.layout === 'long' && isPlain))
  )
    return;
  const at = table.columns.indexOf(values[0].column);
  const beside = unused(pass).filter(
    ({ column, numeric }) => numeric && Math.abs(table.columns.indexOf(column) - at) === 1,
  );
  const [from, to] =
    (isWide ? values.slice(1) : beside.filter((each) => !has(each, 'identifier', 'counting', 'age')))
      .flatMap((other) => [
        [values[0], other],
        [other, values[0]],
      ])
      .find(([left, right]) => brackets(pass, left, right)) ?? [];
  if (!from) return;
  const span = { start: [from.name], values: [to.name] };
  throw new DataFault(
    `In no row is ${quoted(from.name)} after ${quoted(to.name)}. If each failure is only known to lie between them (interval censoring), this method cannot take the data. Does one of these hold instead?`,
    [
      { label: `Each lifetime is ${to.name} − ${from.name}`, choices: withColumns(pass.choices, 'long', span) },
      roleOffer(pass, isWide ? 'They are two groups' : `Each failure was at ${values[0].name} exactly`, roles.columns),
    ],
  );
}

/** A status stays chosen when the time is changed, and may then be that of another endpoint. */
export function checkEndpoint(pass: Pass): void {
  const { table, columns, origin } = pass;
  const profiles = table.columns.map(numericProfile);
  const [[time], [status]] = ['values', 'status'].map((role) => columns(role).map(numericProfile));
  const own = status && statusesOf(time, profiles).clear;
  if (own && own !== status && !columns('group').includes(own.column))
    origin.cautions.otherEndpoint = {
      text: `The status is taken from ${quoted(status.name)}, although ${quoted(own.name)} seems to belong to ${quoted(time.name)}.`,
      offer: roleOffer(pass, `Use ${own.name}`, { status: [own.name] }),
    };
}

/** Times whose units differ by row, and stand in the next column, cannot be compared as they are. */
export function checkUnits({ table, rows, columns }: Pass): void {
  const column = table.columns[table.columns.indexOf(columns('values')[0]) + 1];
  const unitIn = (label: string): string | undefined => (label.length > 2 ? timeUnitIn(label)?.name : undefined);
  if (!column || profileOf(column).numeric || !profileOf(column).labels.every(unitIn)) return;
  const cells = new Set(Array.from(rows, (row) => cellAt(column, row)));
  if (new Set([...cells].flatMap((cell) => unitIn(String(cell)) ?? [])).size > 1)
    throw new DataFault(
      `${quoted(column.name)} gives the times different units. Convert them to one, or write each with its unit in one cell, as in “3 months”.`,
    );
}

/** To choose rows by how their lifetimes ended is to choose the answer. */
export function checkFilter(pass: Pass): void {
  const used = ['values', 'otherEnd', 'lastSeen', 'censoredTimes', 'status']
    .flatMap(pass.columns)
    .map(({ name }) => name);
  // A row that lacks a time is left out anyway, unless it ends when it was last seen.
  const biased = pass.dropped.find(
    ({ column, failed, missing }) => used.includes(column) && failed + missing * pass.columns('lastSeen').length > 0,
  );
  if (biased)
    pass.origin.cautions.filterOnOutcome = `The filter chooses rows by ${quoted(biased.column)}, which is known only once a lifetime has been followed. That biases survival, so this is no prediction for a new unit.`;
}
