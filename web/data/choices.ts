import * as v from 'valibot';
import { dateOrders } from '../../wasm/src/table/values/dates.ts';
import type { Step } from './steps/schema.ts';

/** In these, the table names its groups. */
export const groupLayouts = ['wide', 'long', 'rows', 'countsByRow', 'countsByColumn', 'trials'] as const;
export type GroupLayout = (typeof groupLayouts)[number];

const layouts = [...groupLayouts, 'replicates', 'cells', 'correct', 'crossed', 'marks', 'alive'] as const;
export type Layout = (typeof layouts)[number];

export const layoutNames: Record<Layout, string> = {
  wide: 'Column per group',
  long: 'Row per observation',
  rows: 'Row per group',
  countsByRow: 'Counts, row per group',
  countsByColumn: 'Counts, column per group',
  trials: 'Events out of trials',
  replicates: 'Replicates side by side',
  cells: 'TP, FN, FP and TN',
  correct: 'TP and TN out of totals',
  crossed: 'Paired 2×2 counts',
  marks: 'Time, and 1 or 0 by group',
  alive: 'Number alive at each time',
};

/** Every column of values holds results of the same measurement. */
export const holdsValuesSideBySide = (layout: Layout): boolean =>
  layout === 'wide' || layout === 'rows' || layout === 'replicates';

const names = v.array(v.string());

/** How one analysis takes the table. What is absent is proposed. */
export const rolesSchema = v.partial(
  v.strictObject({
    layout: v.picklist(layouts),
    /** By the id of a role. An empty list is a choice of none. */
    columns: v.record(v.string(), names),
    /** The outcome that is counted. */
    success: v.string(),
    /** These were proposed, and written out on saving. They say nothing of what the user wants elsewhere. */
    proposed: v.boolean(),
  }),
);
export type ChosenRoles = v.InferOutput<typeof rolesSchema>;

// Columns are named in lists and not as keys, since any text can be a name.

const arrangement = v.strictObject({
  of: v.picklist(['groups', 'categories']),
  /** The column that holds the labels, or '' where no single one does. Without it, any column. */
  column: v.optional(v.string()),
  order: names,
  /** The order only happens to be so. Where it matters, it is still asked for. */
  incidental: v.optional(v.boolean()),
  omitted: names,
  /** Each of these joins the one before it. */
  merged: names,
});
export type Arrangement = v.InferOutput<typeof arrangement>;
export type Arranged = Pick<Arrangement, 'of' | 'column'>;

/**
 * Whether a cell stands for a missing value. With `missing` false, the user has said that it does not. A `value` is what
 * it stands for where the reader was in doubt, and holds likewise for the cells of its form.
 */
const code = v.strictObject({
  column: v.string(),
  code: v.string(),
  missing: v.boolean(),
  value: v.optional(v.number()),
});
export type Code = v.InferOutput<typeof code>;

const meaning = v.picklist(['failure', 'censored', 'unknown']);
export type Meaning = v.InferOutput<typeof meaning>;

/** How each value of a column says that a lifetime ended. The label of an empty cell is ''. */
const status = v.strictObject({ column: v.string(), codes: v.array(v.strictObject({ label: v.string(), meaning })) });

/** What can become of a cell that may lie on either side of an end. `written` takes `12+` as 12, and drops other text. */
export const undecidedFates = { keep: 'Keep the row', drop: 'Leave the row out', written: 'Go by the value written' };
export type Fate = keyof typeof undecidedFates;

/** In a filter or as In order of, this names the numbers of the rows, unless the table has such a column. */
export const ROW_NUMBER = 'Row number';

/** The rows were chosen because of what the data showed. */
const afterLooking = v.optional(v.boolean());

const condition = v.variant('is', [
  v.strictObject({ column: v.string(), is: v.literal('oneOf'), labels: names, afterLooking }),
  v.strictObject({
    column: v.string(),
    is: v.literal('between'),
    /** The ends as typed, both included. An empty one is open. */
    from: v.string(),
    to: v.string(),
    undecided: v.optional(v.picklist(Object.keys(undecidedFates) as Fate[])),
    afterLooking,
  }),
  v.strictObject({ column: v.string(), is: v.literal('present') }),
]);
export type Condition = v.InferOutput<typeof condition>;

/** What the user has said of the table, for every analysis. */
export const tableChoicesSchema = v.partial(
  v.strictObject({
    arrangements: v.array(arrangement),
    codes: v.array(code),
    rankLimits: v.boolean(),
    paired: v.boolean(),
    /** Rows with the same ID count as different subjects. */
    pooled: v.boolean(),
    statuses: v.array(status),
    dateOrder: v.picklist(dateOrders),
    /** What a start date without an end stands for. */
    unended: v.picklist(['censored', 'missing']),
    /** Lifetimes below 0 are left out. */
    withoutNegative: v.boolean(),
    filter: v.array(condition),
    split: v.string(),
    /** The column that says when each row was observed, or '' for none. If absent, it is proposed. */
    inOrderOf: v.string(),
    /** The work was saved before codes and orders were asked about, so a doubt is a caution and not a question. */
    unasked: v.boolean(),
  }),
);
export type TableChoices = v.InferOutput<typeof tableChoicesSchema>;

export interface Choices extends TableChoices {
  steps?: Step[];
  roles?: ChosenRoles;
  /** What was chosen in other analyses, which holds here if it is plausible. */
  hints?: ChosenRoles;
}

const isOf = (key: Arranged) => (each: Arranged) => each.of === key.of && each.column === key.column;

export const arrangementFor = ({ arrangements }: TableChoices, key: Arranged): Arrangement | undefined =>
  arrangements?.find(isOf(key)) ?? arrangements?.find(isOf({ of: key.of }));

export const withArrangement = ({ arrangements = [] }: TableChoices, next: Arrangement): TableChoices => ({
  arrangements: [...arrangements.filter((each) => !isOf(next)(each)), next],
});

export const withCodes = ({ codes = [] }: TableChoices, next: Code[]): TableChoices => ({
  codes: [
    ...codes.filter((old) => !next.some(({ column, code }) => column === old.column && code === old.code)),
    ...next,
  ],
});

export const withStatus = (
  { statuses = [] }: TableChoices,
  column: string,
  meanings: Map<string, Meaning>,
): TableChoices => ({
  statuses: [
    ...statuses.filter((old) => old.column !== column),
    { column, codes: [...meanings].map(([label, meaning]) => ({ label, meaning })) },
  ],
});

export const withColumns = ({ roles }: Choices, layout: Layout, columns: Record<string, string[]>): Choices => ({
  roles: {
    ...roles,
    layout,
    columns: { ...((roles?.layout ?? layout) === layout && roles?.columns), ...columns },
    proposed: undefined,
  },
});
