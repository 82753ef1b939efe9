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
import { columnIn, type Need, namesInUse, type Roles } from './need.ts';
import { asMeant } from './prepare/asMeant.ts';
import { checkCodes } from './prepare/codes.ts';
import { checkDoubts, doubtedRows } from './prepare/doubts.ts';
import { filterRows } from './prepare/filter.ts';
import { DataFault } from './question.ts';
import type { Proposal } from './roles/index.ts';
import { proposeMeasuredOrCounted } from './roles/measuredOrCounted.ts';

/** What was understood of a table, as far as it got. It ends in a dataset or a question. */
export interface Understanding extends Proposal {
  listings: Listing[];
  notices: Notice[];
  dataset?: Dataset;
  /** The rows that pass the filter, and those in complete pairs. */
  kept?: { filter: Int32Array; pairs?: Int32Array };
}

function originOf(table: TypedTable, roles: Roles, { codes = [], filter = [], split }: Choices): Origin {
  const { layout, columns } = roles;
  const [group, count, trials] = ['group', 'count', 'trials'].map((role) => columnIn(roles, role));
  const values = { long: columns.values, trials: columns.successes, countsByColumn: columns.group }[layout as string];
  const used = new Set(namesInUse(roles));
  const missingCodes = codes.filter(({ column, missing }) => missing && used.has(column)).map(({ code }) => code);
  const matters = (name: string): boolean =>
    used.has(name) || name === split || filter.some(({ column }) => column === name);
  const details = [
    ...table.columns.map(({ name, filled }) => filled && matters(name) && filled),
    count && `Each row counts as often as ${count} says`,
    trials && `Out of ${trials}`,
    missingCodes.length > 0 && `${listed([...new Set(missingCodes)])} taken as missing`,
  ];
  return {
    roles,
    values: values ?? [],
    group: layout === 'countsByColumn' ? '' : group,
    details: details.filter((detail) => typeof detail === 'string' && detail !== '') as string[],
    leftOut: [...table.rowsLeftOut],
    cautions: {},
  };
}

/** Where every column is usually data, one that is passed over deserves a word. */
function noteUnused(pass: Pass): void {
  const { layout } = pass.roles;
  const others = layout === 'long' || layout === 'trials' ? [] : unused(pass);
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

/** The one step from a table to what an analysis needs. Roles are proposed on all rows, so no filter changes them. */
export function understand(read: TypedTable, asked: Need, choices: Choices): Understanding {
  const table = asMeant(read, choices);
  const { need, ...proposal } = proposeMeasuredOrCounted(table, asked, choices);
  const result: Understanding = { ...proposal, listings: [], notices: [] };
  if (!need.censoring) result.question?.offers.push(...lifetimeOffers(table.columns));
  if (result.question) return withDoubts(result, table);
  const { roles, listings, notices } = result;
  const byName = new Map(table.columns.map((column) => [column.name, column]));
  const inRoles = new Map(
    Object.entries(roles.columns).map(([role, names]) => [role, names.map((name) => byName.get(name) as TypedColumn)]),
  );
  try {
    const origin = originOf(table, roles, choices);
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
    noteUnused(pass);
    checkDoubts(pass);
    checkCodes(pass);
    result.dataset = buildDataset(pass);
    result.kept.pairs = pass.pairedRows;
  } catch (error) {
    if (!(error instanceof DataFault)) throw error;
    result.question = error.question;
  }
  return withDoubts(result, table);
}
