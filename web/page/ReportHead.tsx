import type { VNode } from 'preact';
import type { Field } from '../analyses/form.ts';
import { analyses } from '../analyses/index.ts';
import type { Report } from '../blocks/export/report.ts';
import { FactList } from '../blocks/KeyFigures.tsx';
import { Notated } from '../blocks/Notated.tsx';
import type { Listing } from '../data/arrange.ts';
import { exampleOf } from '../state/actions.ts';
import { fields, prepared } from '../state/pipeline.ts';
import { inReport, SETTINGS } from '../state/results.ts';
import { rolesOf } from '../state/setUp.ts';
import { analysisId, workspace } from '../state/workspace.ts';
import { count } from '../ui/format.ts';
import { listingTitles } from './inputs/Arranger.tsx';
import { allNotices } from './inputs/HowItWasRead.tsx';
import { layouts } from './worksheet/Layouts.tsx';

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
export function reportHead(): Pick<Report, 'title' | 'about' | 'settings'> {
  const { source } = workspace.value;
  const { table, understanding } = prepared.value;
  const example = exampleOf(workspace.value);
  const file =
    typeof source === 'string'
      ? 'Typed or pasted text'
      : [source.name, table?.format.sheet].filter(Boolean).join(', sheet ');
  const entries = [
    ['Source', example ? `${example.title}. ${example.source}` : file],
    ['Table', understanding && table ? `${count(table.rows)} rows. ${layouts[understanding.roles.layout][0]}.` : ''],
    ...(table?.steps ?? []).map((account, k) => [`Step ${k + 1}`, `${account}.`]),
    ...rolesOf().map(({ id, label }) => [label, understanding?.roles.columns[id]?.join(', ')]),
    ['In order of', understanding?.inOrderOf],
    ['Filter', understanding?.dataset?.origin.filter],
    ['Split by', understanding?.dataset?.split?.column],
    ...(understanding?.listings ?? []).map((listing) => [listingTitles[listing.of], inventory(listing)]),
    ['Left out, and other notices', allNotices().join(' ') || 'None'],
    ...fields.value.map((field) => [field.label, answerOf(field)]),
  ];
  const { name, question } = analyses[analysisId.value];
  return {
    title: name,
    about: `${question} Report by NPI Calculator ${VERSION}, ${new Date().toLocaleDateString('en-GB', { dateStyle: 'long' })}.`,
    settings: entries.filter((entry): entry is [string, string] => !!entry[1] && inReport(SETTINGS)),
  };
}

export function ReportHead(): VNode {
  const { title, about, settings } = reportHead();
  return (
    <section class="report">
      <h2>{title}</h2>
      <p>{about}</p>
      <Notated>
        <FactList facts={settings.map(([label, value]) => ({ label, value }))} />
      </Notated>
    </section>
  );
}
