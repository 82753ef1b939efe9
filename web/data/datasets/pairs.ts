import { cellAt, type TypedColumn } from '../../../wasm/src/table/storage/typed.ts';
import type { Cell } from '../../../wasm/src/table/types.ts';
import { counted, named, quoted } from '../../../wasm/src/wording.ts';
import { arrangementOf } from '../arrange.ts';
import { withArrangement } from '../choices.ts';
import { DataFault, type Offer } from '../question.ts';
import { beforeAndAfter } from '../roles/groupEvidence.ts';
import { has, type Profile, profileOf } from '../roles/profile.ts';
import { polarity, sensesOfLabels } from '../vocabulary/labels.ts';
import { isGeneric } from '../vocabulary/names.ts';
import type { Groups } from './groups.ts';
import { type Group, type Part, resultAt } from './parts.ts';
import { type Built, leaveOut, type Pass, unused } from './pass.ts';
import { checkCensored, toSamples } from './samples.ts';

/** Signs that the groups hold the same subjects. */
export interface Pairing {
  /** The column that matches rows of a long table. */
  by?: TypedColumn;
  /** The evidence, as a clause. */
  because: string;
  /** Any careful reader would take them as paired. */
  plain: boolean;
  /** Enough for a question, but not for a warning. */
  faint?: boolean;
}

const rowsOf = ([[{ rows }]]: Group): Int32Array => rows;

/** Whether most values of the column occur once in every group, and none more often. */
function matchesRows(column: TypedColumn, groups: Group[]): boolean {
  const [first, ...others] = groups.map(rowsOf);
  // A glance spares most long columns the full count. Were they matched, it would meet 14 matches or so.
  const stride = Math.ceil(others[0].length / 10_000) || 1;
  const glanced = first.subarray(0, 20 * stride);
  const some = new Set(Array.from(glanced, (row) => cellAt(column, row)));
  if (some.size < glanced.length) return false;
  let i = 0;
  while (i < others[0].length && !some.has(cellAt(column, others[0][i]))) i += stride;
  if (i >= others[0].length) return false;
  const sets = groups.map((group) => new Set(Array.from(rowsOf(group), (row) => cellAt(column, row))));
  const shared = [...sets[0]].filter((cell) => cell !== null && sets.every((set) => set.has(cell))).length;
  return groups.every((group, g) => sets[g].size === rowsOf(group).length && shared >= Math.max(2, 0.7 * sets[g].size));
}

function inLongForm(pass: Pass, { groups }: Groups): Pairing | undefined {
  const match = unused(pass)
    .filter(
      (profile) =>
        (profile.whole || !profile.numeric) && !has(profile, 'age', 'date', 'dose') && profile.kind !== 'dates',
    )
    .sort((a, b) => Number(has(b, 'identifier', 'subject')) - Number(has(a, 'identifier', 'subject')))
    .find(({ column }) => matchesRows(column, groups));
  // Replicates are numbered afresh in each group, and need have nothing in common.
  if (!match || (has(match, 'design') && !pass.choices.paired && pass.need.kinds.length > 1)) return undefined;
  const group = profileOf(pass.columns('group')[0]);
  // Animals are often numbered afresh in each strain or sex.
  const plain = has(group, 'occasions') || (has(match, 'identifier', 'subject') && !has(group, 'lineage', 'trait'));
  return {
    by: match.column,
    because: `each ${quoted(match.name)} occurs once in every group`,
    plain,
    faint: !plain,
  };
}

/** It says who or what each row is about, which a mere running number does not. */
const namesRows = (profile: Profile): boolean =>
  !profile.repeats &&
  (has(profile, 'subject') || !(has(profile, 'numbering', 'design', 'remark') || isGeneric(profile.name))) &&
  (profile.kind === 'dates' || profile.kind === 'names' || has(profile, 'identifier', 'date', 'counting'));

function inWideForm(pass: Pass, { labels }: Groups): Pairing | undefined {
  const columns = pass
    .columns('values')
    .map(profileOf)
    .filter(({ name }) => labels.includes(name));
  if (columns.length < 2) return undefined;
  const sameRows = columns.every(({ depth }) => depth >= 0.8 * pass.table.rowNumbers.length);
  const because = `${named(labels, 4)} stand on the same rows`;
  if (beforeAndAfter(columns)) return sameRows ? { because, plain: !pass.table.format.lists } : undefined;
  if (sameRows && columns.some((profile) => has(profile, 'matched'))) return { because, plain: false };
  const subject = unused(pass).find(namesRows);
  // No one is both healthy and ill.
  const exclusive =
    sensesOfLabels(labels).has('illness') ||
    sensesOfLabels(labels).has('trait') ||
    labels.some((label) => polarity(label) > 0);
  if (!subject || !sameRows || exclusive) return undefined;
  const overTime = columns.every((profile) => has(profile, 'time', 'before', 'after'));
  return {
    because: `${because}, one for each ${quoted(subject.name)}`,
    plain: overTime && has(subject, 'subject'),
    faint: subject.numeric && !has(subject, 'identifier', 'date'),
  };
}

export function findPairing(pass: Pass, all: Groups): Pairing | undefined {
  if (all.groups.length < 2 || all.groups.some(([parts]) => parts.length > 1 || parts[0].weightAt)) return undefined;
  if (pass.roles.layout === 'long') return inLongForm(pass, all);
  return pass.roles.layout === 'wide' ? inWideForm(pass, all) : undefined;
}

const MOST_PAIRED = 6;

/** Each way to keep two of the groups, or of many, the first with each other. */
export function pairOffers({ listings: [listing], choices }: Pass): Offer[] {
  const used = listing.items.filter(({ omitted }) => !omitted);
  return used.slice(0, used.length > MOST_PAIRED ? 1 : -1).flatMap((first, k) =>
    used.slice(k + 1).map((second) => {
      const items = listing.items.map((item) => ({
        ...item,
        merged: false,
        omitted: item !== first && item !== second,
      }));
      return {
        label: `${first.name} and ${second.name}`,
        choices: { ...withArrangement(choices, arrangementOf(listing, items, true)), paired: true },
      };
    }),
  );
}

/** Two samples whose entries belong together. */
export function buildPairs(pass: Pass, all: Groups, pairing: Pairing | undefined): Built {
  const by = pairing?.by;
  if (
    (!by && pass.roles.layout !== 'wide') ||
    all.groups.length !== 2 ||
    all.groups.some(([parts]) => parts.length > 1)
  )
    throw new DataFault(
      'Paired data need exactly two groups: two columns side by side, or an ID that occurs once in each.',
      all.groups.length > 2 && (by || pass.roles.layout === 'wide') ? pairOffers(pass) : [],
    );
  const keyOf = (row: number): Cell => (by ? cellAt(by, row) : row);
  const dataOf = (groups: Group[]) => {
    const [first, second] = groups.map(([[part]]) => part);
    const known = (part: Part): Int32Array =>
      part.rows.filter((row) => resultAt(part, row) !== null && keyOf(row) !== null);
    const partners = new Map(Array.from(known(second), (row) => [keyOf(row), row]));
    const rows = known(first).filter((row) => partners.has(keyOf(row)));
    const matched = [
      [{ ...first, rows }],
      [{ ...second, rows: rows.map((row) => partners.get(keyOf(row)) as number) }],
    ];
    const { marker, censored } = toSamples(pass, matched);
    checkCensored(pass, censored, marker.groups, true);
    pass.pairedRows ??= by ? Int32Array.from([...rows, ...matched[1][0].rows]).sort() : rows;
    return {
      kind: 'pairs' as const,
      pairs: marker.groups as [Float64Array, Float64Array],
      unit: marker.unit,
      sizes: [rows.length, rows.length],
      missing: 0,
    };
  };
  const data = dataOf(all.groups);
  const [pairs] = data.sizes;
  if (pairs === 0) throw new DataFault('No row has both values of a pair.');
  const spare = by ? rowsOf(all.groups[0]).length + rowsOf(all.groups[1]).length - 2 * pairs : pass.rows.length - pairs;
  if (spare > 0) leaveOut(pass, `${counted(spare, 'row')} without ${by ? 'a complete pair' : 'both values'}`);
  pass.origin.details.push(by ? `Paired by ${by.name}` : 'Paired by row');
  return { data, again: dataOf };
}
