import { cellAt, type TypedColumn } from '../../../wasm/src/table/storage/typed.ts';
import { counted, quoted } from '../../../wasm/src/wording.ts';
import { withColumns } from '../choices.ts';
import { DataFault, type Offer } from '../question.ts';
import { has, type Profile, profileOf } from '../roles/profile.ts';
import { takesNumbers } from '../roles/recogniser.ts';
import { keysIn } from '../steps/keys.ts';
import { orderIn } from '../steps/order.ts';
import { soleRows } from '../steps/rows.ts';
import { freeName, type Step, type StepOf } from '../steps/schema.ts';
import { ADAM_PARAMETER, ADAM_VISITS, isAnalysisFlag } from '../vocabulary/standards.ts';
import { folded } from '../vocabulary/words.ts';
import type { Groups } from './groups.ts';
import { isFilledIn } from './parts.ts';
import { filterOffers, isMeant, type Pass, unused } from './pass.ts';

// The method takes each row for another subject. Where an ID says otherwise, the user chooses which rows count.

const MOST_SUBJECTS = 5000;
const MOST_OCCASIONS = 40;

const isSettled = ({ choices }: Pass, column?: { name: string }): boolean =>
  choices.pooled === true || choices.unasked === true || (column !== undefined && choices.split === column.name);

/** An ADaM data set holds several measurements or endpoints one below the other. */
export function checkParameter(pass: Pass): void {
  const column = unused(pass).find(({ name }) => name === ADAM_PARAMETER)?.column;
  const offers = column && pass.roles.layout === 'long' && !isSettled(pass, column) ? filterOffers(pass, column) : [];
  if (offers.length > 1)
    throw new DataFault(
      `The rows hold ${counted(offers.length, 'parameter')}, as ${quoted(ADAM_PARAMETER)} says. Which do you mean?`,
      offers,
    );
}

/** Counts of one group at several times are usually counts of the same subjects. */
export function checkOccasions(pass: Pass): void {
  const [group] = pass.columns('group').map(profileOf);
  if (pass.roles.layout !== 'countsByRow' || !group?.repeats || isMeant(pass)) return;
  const visit = unused(pass).find((each) => isTimed(each) && each.distinct <= MOST_OCCASIONS && !isSettled(pass, each));
  const visits = visit ? filterOffers(pass, visit.column) : [];
  if (visit && visits.length > 1)
    throw new DataFault(
      `Each ${quoted(group.name)} has counts for more than one ${quoted(visit.name)}. Which do you mean?`,
      [...visits, { label: 'Add them up', detail: 'as if they counted different subjects', choices: { pooled: true } }],
    );
}

/** The even sample of a long column can miss every repeat, so its first IDs are also looked for among rows all over it. */
function mayRepeat({ repeats, column }: Profile): boolean {
  const rest = column.length - MOST_SUBJECTS;
  if (repeats || rest <= 0) return repeats;
  const first = new Set(Array.from({ length: MOST_SUBJECTS }, (_, row) => cellAt(column, row)));
  if (first.size < MOST_SUBJECTS) return true;
  for (let i = 0; i < 2 * MOST_SUBJECTS; i++)
    if (first.has(cellAt(column, MOST_SUBJECTS + Math.floor(((i * Math.SQRT2) % 1) * rest)))) return true;
  return false;
}

/** A `row` that repeats is a place in a field or on a plate. */
const isId = (profile: Profile): boolean =>
  (has(profile, 'identifier') && folded(profile.name) !== 'row') ||
  (has(profile, 'subject') && profile.distinct > 2 && (profile.whole || !profile.numeric));

/** For each group, the rows with a result of its first subjects. */
function subjectsIn(pass: Pass, { groups }: Groups, id: TypedColumn): Map<number, number[]>[] {
  const tests = ['values', 'lastSeen'].flatMap(pass.columns).map(isFilledIn);
  const { keys, count } = keysIn(id);
  const isKnown = new Uint8Array(count);
  return groups.map(([parts]) => {
    const subjects = new Map<number, number[]>();
    for (const { rows } of parts)
      for (let i = 0; i < rows.length; i++) {
        const row = rows[i];
        const key = keys[row];
        if (key < 0 || !(isKnown[key] || subjects.size < MOST_SUBJECTS) || !tests.some((test) => test(row))) continue;
        if (!isKnown[key]) subjects.set(key, []);
        isKnown[key] = 1;
        subjects.get(key)?.push(row);
      }
    for (const key of subjects.keys()) isKnown[key] = 0;
    return subjects;
  });
}

const isTimed = (each: Profile): boolean =>
  each.kind === 'dates' || has(each, 'time', 'occasions', 'date') || ADAM_VISITS.includes(each.name);

const differentIn = (column: TypedColumn, rows: number[]): number =>
  new Set(rows.map((row) => cellAt(column, row))).size;

/** The columns that tell a subject's rows apart: the one whose labels name them, and the one that orders them. */
function occasionsOf(pass: Pass, repeated: number[][]): { visit?: Profile; order?: Profile } {
  const some = repeated.slice(0, 200);
  const tellsApart = ({ column }: Profile): boolean =>
    some.filter((rows) => differentIn(column, rows) === rows.length).length >= 0.9 * some.length;

  const varies = ({ column }: Profile): boolean => some.some((rows) => differentIn(column, rows) > 1);
  const others = unused(pass).filter(varies);
  const merit = (each: Profile): number =>
    4 * Number(tellsApart(each)) + 2 * Number(isTimed(each)) + Number(!each.numeric);
  const [visit] = others
    .filter(
      (each) =>
        each.distinct <= MOST_OCCASIONS &&
        each.repeats &&
        (isTimed(each) || (each.kind !== 'measurement' && tellsApart(each))),
    )
    .sort((a, b) => merit(b) - merit(a));
  const orders = (each: Profile): boolean =>
    each.numeric || each.kind === 'dates' || !!orderIn(each.column, each.labels);
  const [order] = others.filter((each) => isTimed(each) && orders(each)).sort((a, b) => merit(b) - merit(a));
  return { visit, order };
}

/**
 * The columns that one row must stand for. Steps come before the filter, so a column that it picks one label of is
 * among them. There are none if it chooses among a subject's rows in another way.
 */
function keyColumns({ table, choices, columns }: Pass, id: TypedColumn): string[] | undefined {
  const variesWithinId = (column: TypedColumn): boolean => soleRows(column, keysIn(id)).differing > 0;
  const conditions = (choices.filter ?? []).filter((each) => {
    const column = table.columns.find(({ name }) => name === each.column);
    return column && column !== id && each.is !== 'present' && variesWithinId(column);
  });
  if (conditions.some((each) => each.is !== 'oneOf' || each.labels.length > 1)) return undefined;
  const others = [
    ...columns('group')
      .filter(variesWithinId)
      .map(({ name }) => name),
    ...conditions.map(({ column }) => column),
  ];
  return [...new Set([id.name, ...others])];
}

function stepOffers(
  pass: Pass,
  id: Profile,
  { visit, order }: ReturnType<typeof occasionsOf>,
  visits: string[],
): Offer[] {
  const { choices, roles, need, table } = pass;
  const columns = keyColumns(pass, id.column);
  if (!columns) return [];
  const inUse = Object.fromEntries(Object.entries(roles.columns).filter(([, names]) => names.length > 0));
  const offer = (label: string, detail: string, steps: Step[], more = {}): Offer => ({
    label,
    detail,
    choices: { steps: [...(choices.steps ?? []), ...steps], ...withColumns(choices, 'long', { ...inUse, ...more }) },
  });
  const onePer = (keep: StepOf<'onePer'>['keep']): Offer => {
    const by = keep === 'mean' ? undefined : order?.name;
    const how = keep === 'mean' ? '' : by ? `, by ${by}` : ', in the order of the rows';
    return offer(`The ${keep} of each ${id.name}`, `one row for each${how}`, [{ do: 'onePer', columns, keep, by }]);
  };
  const values = pass.columns('values');
  const areMeasured = takesNumbers(need) && values.every((column) => profileOf(column).numeric);
  const offers = [onePer('first'), onePer('last'), ...(areMeasured ? [onePer('mean')] : [])];
  if (
    !areMeasured ||
    values.length > 1 ||
    !visit ||
    visits.length < 2 ||
    !(isTimed(visit) || orderIn(visit.column, visits))
  )
    return offers;
  const [from, to] = [visits[0], visits[visits.length - 1]];
  const name = freeName(
    `Change in ${values[0].name}`,
    table.columns.map((column) => column.name),
  );
  const change: Step[] = [
    { do: 'spread', id: columns.length > 1 ? columns : id.name, by: visit.name, column: values[0].name },
    { do: 'compute', name, left: to, op: '-', right: from },
  ];
  return [...offers, offer(`The change from ${from} to ${to}`, `for each ${id.name}`, change, { values: [name] })];
}

/** Asks where an ID has several rows in one group. `paired` says that the answer already speaks of IDs in several groups. */
export function checkRepeats(pass: Pass, all: Groups, paired: boolean): void {
  if (pass.roles.layout !== 'long' || pass.columns('count').length > 0) return;
  const found = unused(pass)
    .filter((profile) => isId(profile) && mayRepeat(profile))
    .sort((a, b) => b.distinct - a.distinct)
    .map((id) => {
      const groups = subjectsIn(pass, all, id.column);
      const rows = groups.flatMap((subjects) => [...subjects.values()]);
      const inSeveral = rows.length - new Set(groups.flatMap((subjects) => [...subjects.keys()])).size;
      const repeated = rows.filter(({ length }) => length > 1);
      return { id, repeated, isRare: repeated.length < rows.length / 5, isShared: inSeveral > rows.length / 5 };
    });
  const first = found.find(({ repeated }) => repeated.length > 0) ?? found.find(({ isShared }) => isShared && !paired);
  if (!first) return;
  const { id, repeated, isRare } = first;
  const occasions = occasionsOf(pass, repeated);
  const { visit } = occasions;
  if (repeated.length === 0 || isSettled(pass, visit)) {
    const text = `This treats all rows as independent, but the same ${quoted(id.name)} stands on several.`;
    const reopens = repeated.length > 0 && pass.choices.pooled;
    pass.origin.cautions.repeatedSubjects = reopens
      ? { text, offer: { label: 'Choose the rows', choices: { pooled: undefined } } }
      : text;
    return;
  }
  const visits = visit ? filterOffers(pass, visit.column) : [];
  const steps = stepOffers(
    pass,
    id,
    occasions,
    visits.map(({ value }) => value),
  );
  const flags = unused(pass).filter(
    ({ name, column }) => isAnalysisFlag(name) && repeated.some((rows) => differentIn(column, rows) > 1),
  );
  const [example] = repeated;
  throw new DataFault(
    `${isRare ? 'Here and there, the' : 'The'} same ${quoted(id.name)} has several rows${visit && !isRare ? `, which differ in ${quoted(visit.name)}` : ''}. The method needs one for each. Which do you mean?`,
    [
      ...flags.flatMap(({ column }) => filterOffers(pass, column).filter(({ value }) => value === 'Y')),
      // Where few have several rows, to keep one visit would lose many of the others.
      ...(isRare ? [...steps, ...visits] : [...visits, ...steps]),
      { label: 'All rows', detail: 'as if each were another subject', choices: { pooled: true } },
    ],
    { context: [`${quoted(cellAt(id.column, example[0]))}, for one, has ${counted(example.length, 'row')}.`] },
  );
}
