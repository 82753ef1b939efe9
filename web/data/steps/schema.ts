import * as v from 'valibot';

// docs/using/setup.md says what each step does.

const name = v.pipe(v.string(), v.nonEmpty());
const names = v.array(v.string());
const someNames = v.pipe(names, v.nonEmpty());
const number = v.pipe(v.number(), v.finite());

export const operators = ['+', '-', '*', '/', 'change%'] as const;
export const keeps = ['first', 'last', 'lowest', 'highest', 'mean', 'sum'] as const;
export const severals = ['missing', 'first', 'last', 'joined'] as const;

export const stepSchema = v.variant('do', [
  v.strictObject({
    do: v.literal('cut'),
    name,
    column: v.string(),
    /** Numbers, or dates and durations as text. */
    at: v.pipe(v.array(v.union([number, v.string()])), v.nonEmpty()),
    labels: v.optional(names),
    ties: v.optional(v.picklist(['above', 'below'])),
  }),
  v.strictObject({
    do: v.literal('compute'),
    name,
    left: v.string(),
    op: v.picklist(operators),
    right: v.union([v.string(), number]),
  }),
  v.strictObject({ do: v.literal('combine'), name, columns: someNames }),
  v.strictObject({
    do: v.literal('whichOf'),
    name,
    columns: someNames,
    otherwise: v.nullish(v.string()),
    /** What a row gets that has several. Without it, the page asks. */
    several: v.optional(v.picklist(severals)),
  }),
  v.strictObject({
    do: v.literal('relabel'),
    column: v.string(),
    name: v.optional(name),
    unit: v.optional(v.string()),
    labels: v.optional(v.array(v.strictTuple([v.union([v.string(), number]), v.nullable(v.string())]))),
    levels: v.optional(names),
  }),
  v.strictObject({ do: v.literal('onePer'), columns: names, keep: v.picklist(keeps), by: v.optional(v.string()) }),
  v.strictObject({
    do: v.literal('spread'),
    /** Several columns may make up the ID. */
    id: v.union([v.string(), someNames]),
    by: v.string(),
    column: v.string(),
  }),
  v.strictObject({ do: v.literal('stack'), columns: someNames, name, by: name }),
]);

export type Step = v.InferOutput<typeof stepSchema>;
export type StepOf<Kind extends Step['do']> = Extract<Step, { do: Kind }>;

/** It changes what a row is, and so bears on every answer. */
export const reshapes = (step: Step): step is StepOf<'onePer' | 'spread' | 'stack'> =>
  step.do === 'onePer' || step.do === 'spread' || step.do === 'stack';

/** The step with other names for the columns that it reads. */
export function withInputs(step: Step, rename: (column: string) => string): Step {
  switch (step.do) {
    case 'cut':
    case 'relabel':
      return { ...step, column: rename(step.column) };
    case 'compute':
      return {
        ...step,
        left: rename(step.left),
        right: typeof step.right === 'string' ? rename(step.right) : step.right,
      };
    case 'onePer':
      return { ...step, columns: step.columns.map(rename), by: step.by && rename(step.by) };
    case 'spread': {
      const id = typeof step.id === 'string' ? rename(step.id) : step.id.map(rename);
      return { ...step, id, by: rename(step.by), column: rename(step.column) };
    }
    default:
      return { ...step, columns: step.columns.map(rename) };
  }
}

export function inputsOf(step: Step): string[] {
  const inputs = new Set<string>();
  withInputs(step, (column) => (inputs.add(column) ? column : ''));
  return [...inputs];
}

/** A name that no column has yet. */
export function freeName(wanted: string, taken: Iterable<string>): string {
  const used = new Set(taken);
  let name = wanted;
  for (let copy = 2; used.has(name); copy++) name = `${wanted} (${copy})`;
  return name;
}
