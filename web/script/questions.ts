import { parseRange, rangeText } from '../../wasm/src/table/structure/range.ts';
import { listed } from '../../wasm/src/wording.ts';
import type { Planned } from '../analyses/run.ts';
import { choicesOf } from '../analyses/setup.ts';
import { oneLine } from '../blocks/export/table.ts';
import { withArrangement } from '../data/choices.ts';
import type { OpenTable } from '../data/openTable.ts';
import type { Question } from '../data/question.ts';
import { changeOf } from '../state/changeOf.ts';
import { withoutMisfits } from '../state/saved/misfits.ts';
import type { Workspace } from '../state/saved/schema.ts';
import type { Seen } from '../state/saved/settingCheck.ts';
import { writtenOut } from '../state/saved/writtenOut.ts';

// A script has nobody to click, and nobody to see a warning over the results.

const MOST_VALUES = 12;

export interface Way {
  label: string;
  detail?: string;
  /** The work once it is taken. */
  work: Workspace;
}

export interface Asked {
  text: string;
  context: string[];
  ways: Way[];
  option?: string;
  /** A way that is not listed, since there are too many. */
  unlisted?(label: string): Way | undefined;
}

/** As it can be typed on any keyboard. */
const asTyped = (label: string): string =>
  oneLine(label).replace(/[“”]/g, '"').replaceAll('−', '-').replaceAll('\u00a0', ' ');

export const wayNamed = ({ ways, unlisted }: Asked, name: string): Way | undefined =>
  ways.find(({ label }) => label === name) ??
  ways.find(({ label }) => asTyped(label) === asTyped(name)) ??
  unlisted?.(name);

/** The labels in the order of a text such as `low < mid < high`. A label may itself hold a `<`. */
function orderIn(text: string, labels: string[]): string[] | undefined {
  if (labels.length === 0) return text === '' ? [] : undefined;
  for (const label of labels) {
    const start = `${asTyped(label)} < `;
    const others = labels.filter((other) => other !== label);
    const rest = text.startsWith(start) && orderIn(text.slice(start.length), others);
    if (rest) return [label, ...rest];
  }
  return undefined;
}

/** A question of the page. */
export function ofThePage({ text, context = [], offers, ordering }: Question, work: Workspace): Asked {
  const ways = offers.map(
    ({ label, detail, ...action }): Way => ({ label, detail, work: { ...work, ...changeOf(work, action) } }),
  );
  if (!ordering) return { text, context, ways };
  const inOrder = (order: string[]): Way => {
    const choices = withArrangement(choicesOf(work), { ...ordering, order: [...order, ...ordering.omitted] });
    return { label: order.join(' < '), work: { ...work, ...changeOf(work, { choices }) } };
  };
  const labels = ordering.order.filter((label) => !ordering.omitted.includes(label));
  return {
    text,
    context,
    ways: [...ways, { ...inOrder(labels), detail: 'or any other order of these, written the same way' }],
    unlisted(label) {
      const order = orderIn(`${asTyped(label)} < `, labels);
      return order && inOrder(order);
    },
  };
}

const inJson = (value: unknown): string => JSON.stringify(value);

/** On the page, the controls show these. */
const optionsInUse = ({ fields }: Planned): string[] =>
  fields.flatMap((field) => {
    const values = field.kind === 'text' ? [] : field.options.map(([value]) => inJson(value));
    const takes = values.length > 0 ? `, and takes ${listed(values, MOST_VALUES, undefined, 'or')}` : '';
    return field.write ? [] : `The option ${field.key} (${field.label}) is ${inJson(field.value)}${takes}.`;
  });

export const ofAnOption = (text: string, option: string, planned: Planned): Asked => ({
  text,
  option,
  context: optionsInUse(planned),
  ways: [],
});

/** Opened work has a review until its misfits are accepted. */
export const isAccepted = ({ review }: Workspace): boolean => review === undefined;

export const ofMisfits = (misfits: string[], work: Workspace, seen: Seen): Asked => ({
  text: `The answer would be to another question than the one that was set up. ${misfits.join(' ')}`,
  context: optionsInUse(seen),
  ways: [
    {
      label: 'Accept',
      detail: 'answer with what is in use',
      work: { ...writtenOut(withoutMisfits(work, seen), seen.understanding, seen.fields), review: undefined },
    },
  ],
});

/** What was said of how to read one file, such as its separator, may not hold for the next. */
export const afresh = (work: Workspace): Way[] =>
  Object.keys(work.reading).length > 0
    ? [{ label: 'Read these data afresh', detail: `without ${inJson(work.reading)}`, work: { ...work, reading: {} } }]
    : [];

/** A range that was marked on last month's export would cut off this month's new rows. */
export async function ofTheRange(table: OpenTable, work: Workspace): Promise<Asked | undefined> {
  const { range = '', transposed } = work.reading;
  const area = parseRange(range);
  const cells = area && (await table.cells({ row: 0, rows: 0, column: 0, columns: 0 }));
  const side = transposed ? 'right' : 'bottom';
  if (!area || !cells || cells.extent[side] <= area[side]) return undefined;
  const [marked, longer] = [area, { ...area, [side]: cells.extent[side] }].map(rangeText);
  const reading = (range: string): Workspace => ({ ...work, ...changeOf(work, { reading: { range } }) });
  return {
    text: `The analysis was set up on the cells ${marked}, and these data go on beyond them. Which cells hold the table?`,
    context: [],
    ways: [
      { label: 'Read to the end', detail: longer, work: reading(longer) },
      { label: 'Keep the range', detail: marked, work },
    ],
  };
}
