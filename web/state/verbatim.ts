import type { Field } from '../analyses/form.ts';
import { isPlain, type Notation } from '../blocks/notation/text.ts';
import type { Prepared } from '../data/openTable.ts';
import type { Workspace } from './saved/schema.ts';

/** Every text in a structure. Columns of numbers are typed arrays, and are passed over. */
function textsIn(part: unknown): string[] {
  if (typeof part === 'string') return [part];
  return typeof part === 'object' && part && !ArrayBuffer.isView(part) ? Object.values(part).flatMap(textsIn) : [];
}

const isBareNumber = (text: string): boolean => /^[−-]?[\d.,]+$/.test(text);

/** The words that came from the user or their file. */
export function verbatimOf(work: Workspace, { table, understanding }: Prepared, fields: Field[]): string[] {
  const data = understanding?.dataset;
  const names = textsIn([
    data?.names,
    data && 'categories' in data && data.categories,
    data && 'causes' in data && data.causes,
    data && 'event' in data && data.event,
    data && 'markers' in data && data.markers.map(({ name, limits, results }) => [name, limits, results]),
    data?.split?.subgroups.map(({ name }) => name),
    table?.columns.map(({ name, unit }) => [name, unit]),
    table?.format.sheet,
    typeof work.source !== 'string' && work.source.name,
    work.choices.filter?.map((condition) => 'labels' in condition && condition.labels),
  ]);
  // A bare number among these shows only after its column's name, or not at all. Elsewhere it is a figure.
  const labels = textsIn([
    work.steps,
    work.captions,
    data?.kind === 'lifetimes' && data.status?.codes,
    data?.kind === 'events' && data.outcomes,
    understanding?.listings,
  ]);
  return [
    ...names,
    ...labels.map((label) => (isBareNumber(label) ? `${label} (n` : label)),
    // Typed with a decimal comma, 1,250 must not be taken for a thousand.
    ...fields.flatMap((field) => (field.kind === 'text' && field.value.includes(',') ? field.value : [])),
  ];
}

const PLAIN: Notation = {};

/** How exports write their figures. */
export const notationOf = (work: Workspace, prepared: Prepared, fields: Field[]): Notation =>
  isPlain(work.notation ?? PLAIN) ? PLAIN : { ...work.notation, verbatim: verbatimOf(work, prepared, fields) };
