import { sum } from 'd3-array';
import type { TypedColumn } from '../../../wasm/src/table/storage/typed.ts';
import { counted, grouped, named, quoted } from '../../../wasm/src/wording.ts';
import { askOrder, type Listing, listLabels, membersOf } from '../arrange.ts';
import { arrangementFor, holdsValuesSideBySide, withColumns } from '../choices.ts';
import { Labels, labelIndexes } from '../labels.ts';
import { DataFault } from '../question.ts';
import { lineageOf, spokenIn } from '../steps/lineage.ts';
import { declaredOrder, orderIn } from '../steps/order.ts';
import {
  areOneAndTwo,
  diagnosticOrder,
  isDenial,
  isNonAnswer,
  naturalOrder,
  polarity,
  strayAmong,
} from '../vocabulary/labels.ts';
import { isGeneric } from '../vocabulary/names.ts';
import { wholeScaleOf } from '../vocabulary/scales.ts';
import { isTallied, TALLIED } from './gather.ts';
import { checkNotEmpty, type Groups, noteOmitted } from './groups.ts';
import { noteMissing } from './numbers.ts';
import { countOf, type Group, type Part, resultAt } from './parts.ts';
import { type Built, note, type Pass } from './pass.ts';

const MOST_CATEGORIES = 500;
const MOST_OUTCOMES = 12;

/** Finds the outcomes that occur, and counts them in any group. */
function tally({ notices }: Pass, groups: Group[]) {
  const labels = new Labels('categories');
  const countsOf = ([parts]: Group): Map<string, number> => {
    // Sparse, so that a group costs what it holds, however many outcomes the others have.
    const counts = new Map<string, number>();
    for (const part of parts) {
      const { rows, source, weightAt } = part;
      if (rows.length === 0 || ('constant' in source && source.constant === null)) continue;
      const indexes =
        'constant' in source
          ? new Int16Array(rows.length).fill(labels.indexOf(source.constant as string | number))
          : labelIndexes(source, rows, labels);
      for (let i = 0; i < rows.length; i++) {
        if (indexes[i] < 0) continue;
        const name = labels.names[indexes[i]];
        counts.set(name, (counts.get(name) ?? 0) + (weightAt?.(rows[i]) ?? 1));
      }
    }
    return counts;
  };
  const found = groups.map(countsOf);
  notices.push(...labels.notices);
  const totals = new Map(labels.names.map((name) => [name, 0]));
  for (const counts of found) for (const [name, count] of counts) totals.set(name, (totals.get(name) ?? 0) + count);
  return { totals, found, countsOf };
}

const missingIn = (groups: Group[]): number => sum(groups.map(([parts]) => countOf(parts).missing));

/** The order of columns is the user's, unless all but one of them are a scale that runs another way. */
function asColumnsStand(labels: string[]): string[] | undefined {
  const odd = strayAmong(labels);
  return odd && String(odd.order) !== String(labels.filter((label) => label !== odd.stray)) ? undefined : labels;
}

/** A point that nobody chose is in no row, and yet changes the answer. */
function offerWholeScale({ choices, origin }: Pass, column: TypedColumn, { items }: Listing): void {
  const labels = items.filter(({ name }) => !isNonAnswer(name)).map(({ name }) => name);
  const declared = declaredOrder(column, labels) && column.levels?.filter((level) => !isNonAnswer(level));
  const levels = declared && declared.length > labels.length ? declared : wholeScaleOf(labels);
  if (!levels) return;
  const unchosen = levels.filter((level) => !labels.includes(level));
  const several = unchosen.length > 1;
  const arrangements = choices.arrangements?.filter(
    (each) => each !== arrangementFor(choices, { of: 'categories', column: origin.values[0] ?? '' }),
  );
  origin.cautions.unchosenPoints = {
    text: `No row has ${named(unchosen, 8, 'or')}. If the scale has ${several ? 'those points' : 'that point'}, the answer can differ.`,
    offer: {
      label: several ? 'Add them' : 'Add it',
      choices: { steps: [...(choices.steps ?? []), { do: 'relabel', column: column.name, levels }], arrangements },
    },
  };
}

/** Counts by ordered category. */
export function buildCategories(pass: Pass, all: Groups): Built {
  const { choices, roles, origin } = pass;
  const column = origin.values[0] ?? '';
  noteMissing(pass, all, 0, column);
  const { totals, found, countsOf } = tally(pass, all.groups);
  if (totals.size > MOST_CATEGORIES) {
    throw new DataFault(
      `There are ${counted(totals.size, 'different category', 'different categories')}, and the page takes ${MOST_CATEGORIES}. They seem to be measurements.`,
      [],
      { unfit: true },
    );
  }
  const sources =
    roles.layout === 'countsByRow' ? [] : pass.columns(roles.layout === 'countsByColumn' ? 'group' : 'values');
  const source = sources.find((each) => lineageOf(each).scale) ?? sources[0];
  const scale = source && lineageOf(source).scale;
  for (const point of scale ?? []) if (!totals.has(point)) totals.set(point, 0);
  const settle = (labels: string[]): string[] | undefined =>
    roles.layout === 'countsByRow' ? (naturalOrder(labels) ?? asColumnsStand(labels)) : orderIn(source, labels);
  const listing = listLabels({ of: 'categories', column }, totals, choices, settle);
  pass.listings.push(listing);
  if (listing.unordered && !choices.unasked) throw askOrder(listing, choices);
  const order = listing.items.map(({ name }) => name);
  if (!choices.arrangements?.some(({ of }) => of === 'categories') && String(order) !== String([...totals.keys()]))
    note(pass, 'categoryOrder', `The categories were put in the order ${named(order, 6)}.`);
  noteOmitted(pass, listing);
  if (source && !scale && String(pass.need.kinds) === 'categories') offerWholeScale(pass, source, listing);

  const members = membersOf(listing);
  const dataOf = (groups: Group[], tallies = groups.map(countsOf)) => {
    const counts = tallies.map((each) => members.map((names) => sum(names.map((name) => each.get(name) ?? 0))));
    return {
      kind: 'categories' as const,
      column,
      categories: members.map((names) => names.join(' + ')),
      counts,
      sizes: counts.map((row) => sum(row)),
      missing: missingIn(groups),
    };
  };
  const data = dataOf(all.groups, found);
  for (const item of pass.listings[0].items) item.size = data.sizes[all.labels.indexOf(item.name)] ?? item.size;
  checkNotEmpty(pass, all, data.sizes, column);
  return { data, again: dataOf };
}

/** The outcome to count, where the user has said or its words do. */
function successAmong(pass: Pass, totals: Map<string, number>): string {
  const { choices, roles, origin } = pass;
  const outcomes = [...totals.keys()].filter((name) => !isNonAnswer(name) || totals.size < 3);
  const chosen = [...totals.keys(), ''].find((name) => name === choices.roles?.success);
  if (chosen !== undefined) return chosen;
  if (outcomes.length < 2) return outcomes.find((name) => polarity(name) >= 0) ?? '';
  const affirmed = outcomes.filter((name) => !isDenial(name));
  if (outcomes.length === 2 && affirmed.length === 1) return affirmed[0];
  const settled =
    outcomes.length === 2 && (choices.unasked || !areOneAndTwo(outcomes)) ? diagnosticOrder(outcomes) : undefined;
  if (settled) return settled[1];
  throw new DataFault(
    `Which outcome${origin.values.length === 1 ? ` in ${quoted(origin.values[0])}` : ''} should be counted?`,
    (naturalOrder(outcomes) ?? outcomes).map((success) => ({
      label: success,
      detail: `${grouped(totals.get(success) ?? 0)} of ${grouped(sum([...totals.values()]))}`,
      choices: { roles: { ...withColumns(choices, roles.layout, roles.columns).roles, success } },
    })),
  );
}

/** Events out of trials. */
export function buildEvents(pass: Pass, all: Groups): Built {
  const { roles, origin, choices } = pass;
  const { totals, found, countsOf } = tally(pass, all.groups);
  if (totals.size > MOST_OUTCOMES)
    throw new DataFault(
      `There are ${counted(totals.size, 'different outcome')}. Proportions need successes and trials, or an outcome such as yes or no in each row.`,
      [],
      { unfit: true },
    );
  const tallied = isTallied(pass);
  const success = tallied ? TALLIED.success : successAmong(pass, totals);
  // "Unknown" is a missing outcome, and no failure.
  const nonAnswers = totals.size > 2 ? [...totals.keys()].filter((name) => name !== success && isNonAnswer(name)) : [];
  const answers = [...totals.keys()].filter((name) => !nonAnswers.includes(name));
  const unknown = choices.unasked ? [] : nonAnswers;
  // Saved format 1 leaves it out where the other outcomes have an order, and else counts it as a failure.
  const outcomes = choices.unasked && !(answers.length > 1 && naturalOrder(answers)) ? [...totals.keys()] : answers;
  if (outcomes.length > 2) origin.details.push(`Every outcome but ${quoted(success)} counts as not having it`);
  const fate = choices.unasked ? 'is left out' : 'counts as a missing outcome';
  if (outcomes.length < totals.size) note(pass, 'nonAnswers', `${named(nonAnswers)} ${fate}.`);

  const column = origin.values[0] ?? '';
  const heading = isGeneric(column) ? '' : column;
  const event = tallied
    ? heading
    : success &&
      (column
        ? spokenIn(
            pass.table.columns.find(({ name }) => name === column),
            outcomes,
          )(success)
        : success);
  // Where groups stand side by side, the empty cells that end a short one are not missing outcomes.
  const padding = (parts: Part[]): number => {
    if (!holdsValuesSideBySide(roles.layout)) return 0;
    const isEntry = parts.flatMap((part) =>
      Array.from(
        part.rows,
        (row) => 'constant' in part.source || resultAt(part, row) !== null || part.source.written?.[row] === 1,
      ),
    );
    return isEntry.length - 1 - isEntry.lastIndexOf(true);
  };
  const dataOf = (groups: Group[], tallies = groups.map(countsOf)) => {
    const trials = tallies.map((counts, g) => {
      const total = (names: string[]): number => sum(names.map((name) => counts.get(name) ?? 0));
      return {
        trials: total(outcomes),
        successes: total([success]),
        missing: countOf(groups[g][0]).missing - padding(groups[g][0]) + total(unknown),
      };
    });
    return {
      kind: 'events' as const,
      trials,
      event,
      outcomes: tallied ? undefined : { all: naturalOrder(outcomes) ?? outcomes, success },
      sizes: trials.map((group) => group.trials),
      missing: sum(trials.map(({ missing }) => missing)),
    };
  };
  return { data: dataOf(all.groups, found), again: dataOf };
}
