import { type Field, Form } from '../analyses/form.ts';
import { analyses, exampleOf } from '../analyses/index.ts';
import type { Report } from '../blocks/export/report.ts';
import { type Listing, listingTitles } from '../data/arrange.ts';
import { layoutNames } from '../data/choices.ts';
import { noticesOf, type Prepared } from '../data/openTable.ts';
import { count } from '../ui/format.ts';
import type { Workspace } from './saved/schema.ts';

export const SETTINGS = 'Data and settings';

export type Head = Pick<Report, 'title' | 'about' | 'settings'>;

function answerOf(field: Field): string {
  if (field.kind === 'text') return field.value || (field.placeholder ?? '');
  const labels = new Map(field.options);
  if (field.kind === 'select') return labels.get(field.value) ?? '';
  return (
    field.value
      .map((value, i) => (i === 0 ? '' : field.kind === 'pairs' && i % 2 === 1 ? ' < ' : ', ') + labels.get(value))
      .join('') || 'None'
  );
}

const inventory = ({ items }: Listing): string =>
  items
    .map(
      ({ name, size, omitted, merged }) =>
        `${name} (n = ${count(size)}${omitted ? ', left out' : ''}${merged ? ', merged with the one before' : ''})`,
    )
    .join('; ');

/** What a report has in place of the controls. */
export function headOf(work: Workspace, prepared: Prepared, fields: Field[]): Head {
  const { source } = work;
  const { table, understanding } = prepared;
  const example = exampleOf(work);
  const { name, question, need } = analyses[work.analysis];
  const { shapes } = need(new Form(work.settings[work.analysis] ?? {}));
  const roles = shapes.find(({ layout }) => layout === understanding?.roles.layout)?.roles ?? [];
  const file =
    typeof source === 'string'
      ? 'Typed or pasted text'
      : [source.name, table?.format.sheet].filter(Boolean).join(', sheet ');
  const entries = [
    ['Source', example ? `${example.title}. ${example.source}` : file],
    ['Table', understanding && table ? `${count(table.rows)} rows. ${layoutNames[understanding.roles.layout]}.` : ''],
    ...(table?.steps ?? []).map((account, k) => [`Step ${k + 1}`, `${account}.`]),
    ...roles.map(({ id, label }) => [label, understanding?.roles.columns[id]?.join(', ')]),
    ['In order of', understanding?.inOrderOf],
    ['Filter', understanding?.dataset?.origin.filter],
    ['Split by', understanding?.dataset?.split?.column],
    ...(understanding?.listings ?? []).map((listing) => [listingTitles[listing.of], inventory(listing)]),
    ['Left out, and other notices', noticesOf(prepared).join(' ') || 'None'],
    ...fields.map((field) => [field.label, answerOf(field)]),
  ];
  const isWanted = !work.report?.[work.analysis]?.omitted?.includes(SETTINGS);
  return {
    title: name,
    about: `${question} Report by NPI Calculator ${VERSION}, ${new Date().toLocaleDateString('en-GB', { dateStyle: 'long' })}.`,
    settings: entries.filter((entry): entry is [string, string] => !!entry[1] && isWanted),
  };
}
