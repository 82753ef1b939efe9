import type { Notice } from '../../wasm/src/table/notices.ts';
import type { TypedColumn, TypedTable } from '../../wasm/src/table/storage/typed.ts';
import { listed, named } from '../../wasm/src/wording.ts';
import type { Listing } from './arrange.ts';
import type { Choices } from './choices.ts';
import type { Dataset, Origin } from './dataset.ts';
import { buildDataset } from './datasets/index.ts';
import { firstRows } from './datasets/parts.ts';
import { note, type Pass, unused } from './datasets/pass.ts';
import { lifetimeOffers } from './datasets/unhandledCensoring.ts';
import { asGroups } from './labels.ts';
import { columnIn, type Need, namesInUse, type Roles } from './need.ts';
import { timelineOf } from './overTime/index.ts';
import { columnOrRows, orderingColumn } from './overTime/role.ts';
import type { Timeline, Unordered } from './overTime/timeline.ts';
import { checkCodes, missingOffer } from './prepare/codes.ts';
import { checkDoubts, doubtedRows } from './prepare/doubts.ts';
import { filterRows } from './prepare/filter.ts';
import { DataFault } from './question.ts';
import { columnOffer } from './roles/ask.ts';
import { proposeCrossed } from './roles/crossed.ts';
import type { Proposal } from './roles/index.ts';
import { proposeMeasuredOrCounted } from './roles/measuredOrCounted.ts';
import { has, profileOf } from './roles/profile.ts';
import { scoreOf, suits } from './roles/scorer.ts';
import { accountOf, type Stepped, type Taken } from './steps/index.ts';
import { lineageOf, namesBehind } from './steps/lineage.ts';
import { reshapes } from './steps/schema.ts';
import { splits } from './summary.ts';
import { statusNamed } from './vocabulary/lifetimes.ts';

/** What was understood of a table, as far as it got. It ends in a dataset or a question. */
export interface Understanding extends Proposal {
  listings: Listing[];
  notices: Notice[];
  dataset?: Dataset;
  /** The column in the role In order of. */
  inOrderOf?: string;
  /** Puts the dataset in that order, which the answer does not wait for. */
  timeline?(markers: number[]): Timeline | Unordered;
  /** The rows that pass the filter, and those in complete pairs. */
  kept?: { filter: Int32Array; pairs?: Int32Array };
}

function originOf(
  table: TypedTable,
  taken: Taken[],
  roles: Roles,
  { codes = [], filter = [], split }: Choices,
): Origin {
  const { layout, columns } = roles;
  const [group, count, trials] = ['group', 'count', 'trials'].map((role) => columnIn(roles, role));
  const values = {
    long: columns.values,
    marks: columns.values,
    alive: columns.values,
    trials: columns.successes,
    countsByColumn: columns.group,
  }[layout as string];
  const used = new Set(namesInUse(roles));
  const mattering = table.columns.filter(
    ({ name }) => used.has(name) || name === split || filter.some(({ column }) => column === name),
  );
  const behind = namesBehind(mattering.filter(({ name }) => used.has(name)));
  const missingCodes = codes.filter(({ column, missing }) => missing && behind.has(column)).map(({ code }) => code);
  const bearing = new Set(mattering.flatMap((column) => lineageOf(column).steps));
  const steps = taken.filter(({ step }, index) => reshapes(step) || bearing.has(index));
  const details = [
    ...mattering.map(({ filled }) => filled),
    table.format.range && `Only the cells ${table.format.range} are read`,
    ...steps.map(accountOf),
    count && `Each row counts as often as ${count} says`,
    trials && `Out of ${trials}`,
    missingCodes.length > 0 && `${listed([...new Set(missingCodes)])} taken as missing`,
  ];
  return {
    roles,
    values: values ?? [],
    group: layout === 'countsByColumn' ? '' : group,
    details: details.filter((detail) => typeof detail === 'string' && detail !== '') as string[],
    leftOut: [...table.rowsLeftOut, ...steps.flatMap(({ leftOut }) => leftOut)],
    cautions: {},
    settled: Object.assign({}, ...taken.map(({ settled }) => settled)),
  };
}

/** Where every column is usually data, one that is passed over deserves a word. */
function noteUnused(pass: Pass, inOrderOf?: string): void {
  const { layout } = pass.roles;
  const others = layout === 'long' || layout === 'trials' ? [] : unused(pass).filter(({ name }) => name !== inOrderOf);
  if (others.length > 0) note(pass, 'unusedColumns', `Columns not used: ${named(others)}.`);
}

/** Misread rows may be the very cause of a question. */
function withDoubts(result: Understanding, table: TypedTable): Understanding {
  const { question, roles } = result;
  const texts = doubtedRows(table, roles).map(({ text }) => text);
  return question && texts.length > 0
    ? { ...result, question: { ...question, context: [...(question.context ?? []), ...texts] } }
    : result;
}

/** The table without the columns that steps have added, unless they are among these. */
function withAddedOnly(table: TypedTable, names: (string | undefined)[]): TypedTable {
  const wanted = new Set(names);
  return { ...table, columns: table.columns.filter((column) => !lineageOf(column).added || wanted.has(column.name)) };
}

/** A new column changes no guess until it is chosen, but whoever made it is offered it first. */
export function proposalFor(table: TypedTable, asked: Need, choices: Choices): Proposal & { need: Need } {
  const chosen = [choices.roles, choices.hints].flatMap((roles) => Object.values(roles?.columns ?? {}).flat());
  const seen = withAddedOnly(table, chosen);
  const proposal = proposeCrossed(seen, asked, choices) ?? proposeMeasuredOrCounted(seen, asked, choices);
  const { need, roles, open, question } = proposal;
  const role = need.shapes.find(({ layout }) => layout === roles.layout)?.roles.find(({ id }) => id === open);
  const added = role ? table.columns.filter((column) => !seen.columns.includes(column)).map(profileOf) : [];
  if (role)
    question?.offers.unshift(
      ...added.filter((each) => suits(role, each)).map((each) => columnOffer(choices, roles.layout, role, each)),
    );
  return proposal;
}

/** Where all rows are pooled, the columns by which they could be compared. */
function possibleGroups(table: TypedTable, { need, roles, choices }: Pass): string[] | undefined {
  const role = need.shapes.find(({ layout }) => layout === 'long')?.roles.find(({ id }) => id === 'group');
  if (!role || roles.layout !== 'long' || roles.columns.group.length > 0) return undefined;
  const taken = new Set([...namesInUse(roles), choices.split]);
  // Groups are formed at the start, and not by how something ended.
  const isEnding = (name: string): boolean =>
    need.censoring === true && (statusNamed(name) ?? 'qualified') !== 'qualified';
  const merit = (column: TypedColumn): number =>
    lineageOf(column).added ? Infinity : Math.max(-99, scoreOf(role, profileOf(column)));
  return table.columns
    .filter(
      (column) =>
        !taken.has(column.name) &&
        splits(column) &&
        profileOf(column).kind !== 'measurement' &&
        !isEnding(column.name) &&
        !has(profileOf(column), 'identifier', 'remark'),
    )
    .sort((a, b) => merit(b) - merit(a) || 0)
    .map(({ name }) => name);
}

/** A text that a step could not use stops the answer only if its column is in use. */
function checkUsable(pass: Pass): void {
  const unusable = Object.keys(pass.roles.columns)
    .flatMap(pass.columns)
    .map((column) => lineageOf(column).unusable)
    .find(Boolean);
  if (unusable) throw new DataFault(unusable.message, [missingOffer(pass, [unusable.column], unusable.text)]);
}

/** The one way from a table to what an analysis needs. Roles are proposed on all rows, so no filter changes them. */
export function understand({ table: whole, taken, question }: Stepped, asked: Need, choices: Choices): Understanding {
  const { need, ...proposal } = proposalFor(whole, asked, choices);
  const inOrderOf = orderingColumn(whole, need, proposal.roles, choices);
  const result: Understanding = { ...proposal, inOrderOf, listings: [], notices: [] };
  if (question) return { ...result, question, open: undefined };
  const filtered = choices.filter?.map(({ column }) => column) ?? [];
  const table = withAddedOnly(whole, [...namesInUse(result.roles), ...filtered, choices.split]);
  if (!need.censoring) result.question?.offers.push(...lifetimeOffers(table.columns, need));
  if (result.question) return withDoubts(result, table);
  const { roles, listings, notices } = result;
  const byName = new Map(table.columns.map((column) => [column.name, column]));
  const columnFor = (role: string, name: string): TypedColumn => {
    const column = byName.get(name) as TypedColumn;
    return role === 'group' ? asGroups(column) : column;
  };
  const inRoles = new Map(
    Object.entries(roles.columns).map(([role, names]) => [role, names.map((name) => columnFor(role, name))]),
  );
  try {
    const origin = originOf(table, taken, roles, choices);
    const pass: Pass = {
      table,
      need,
      choices,
      roles,
      rows: firstRows(table.rowNumbers.length),
      dropped: [],
      origin,
      listings,
      notices,
      columns: (role) => inRoles.get(role) ?? [],
    };
    filterRows(pass);
    result.kept = { filter: pass.rows };
    noteUnused(pass, inOrderOf);
    checkUsable(pass);
    checkDoubts(pass);
    checkCodes(pass);
    origin.possibleGroups = possibleGroups(whole, pass);
    const dataset = buildDataset(pass);
    result.dataset = dataset;
    result.kept.pairs = pass.pairedRows;
    const when = inOrderOf && columnOrRows(whole, inOrderOf);
    if (when) result.timeline = (markers) => timelineOf(when, pass, dataset, markers);
  } catch (error) {
    if (!(error instanceof DataFault)) throw error;
    result.question = error.question;
  }
  return withDoubts(result, table);
}
