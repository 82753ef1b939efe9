import { named } from '../../../wasm/src/wording.ts';
import type { Field } from '../../analyses/form.ts';
import { type AnalysisId, analyses } from '../../analyses/index.ts';
import { type Options, optionOf, type Present } from '../../analyses/options.ts';
import { capitalised } from '../../ui/format.ts';
import type { Setup } from './schema.ts';
import { hasColumn, type Seen, type SettingCheck, type Verdict } from './settingCheck.ts';

type Value = string | string[];

/** The settings that a field stands for. */
export const keysOf = (field: Field): string[] =>
  field.states && field.kind !== 'text' ? field.options.map(([own]) => own) : [field.key];

function inField(field: Field, value: Value, open?: string): Verdict {
  if (field.kind === 'text')
    return (
      typeof value === 'string' ||
      `${field.label}: it takes one value, and a list was saved. In use: ${field.value ? named(field.value) : 'none'}.`
    );
  if (value === '' || value === open) return true;
  const labels = new Map(field.options);
  const unknown = [value].flat().filter((each) => !labels.has(each));
  const hasShape =
    field.kind === 'select'
      ? typeof value === 'string'
      : Array.isArray(value) && (field.kind === 'several' || value.length % 2 === 0);
  if (hasShape && unknown.length === 0) return true;
  const fault =
    unknown.length > 0
      ? `${named(unknown)} ${unknown.length > 1 ? 'are' : 'is'} not among the choices`
      : `what was saved is not ${{ select: 'one choice', several: 'a list', pairs: 'a list of pairs' }[field.kind]}`;
  return `${field.label}: ${fault}. In use: ${named([field.value].flat().map((each) => labels.get(each) ?? each))}.`;
}

function presentIn(seen: Seen): Present {
  const { dataset, listings } = seen.understanding;
  return {
    marker: (name) => hasColumn(seen, name),
    group: (label) =>
      dataset?.labels.includes(label) || listings.some(({ items }) => items.some(({ name }) => name === label)),
    groupCount: dataset?.labels.length ?? 0,
  };
}

function withoutField(options: Options, key: string, value: Value, seen: Seen): Verdict {
  const { name, subject, each, unasked } = optionOf(options, key) ?? {};
  const [off, on] = seen.fields.find((field) => keysOf(field).includes(key))?.states ?? [];
  if (off && on)
    return (
      value === off ||
      value === on ||
      `${capitalised(`${name}`)} of ${named(`${subject}`)}: ${named(value)} is neither ${named(off)} nor ${named(on)}. In use: ${named(off)}.`
    );
  const present = presentIn(seen);
  if (each && subject !== undefined)
    return present[each](subject)
      ? undefined
      : `${named(key)} is ignored, since there is no ${each} ${named(subject)}.`;
  if (each && seen.fields.flatMap(keysOf).some((other) => optionOf(options, other)?.name === name))
    return `The ${name} ${named(value)} is ignored, since it does not say of which ${each}.`;
  return (String(value) && unasked?.(String(value), present)) || undefined;
}

export function optionChecks({ settings }: Setup, analysis: AnalysisId): SettingCheck[] {
  const { name, options } = analyses[analysis];
  return Object.entries(settings[analysis] ?? {}).map(([key, value]) => {
    const option = optionOf(options, key);
    const carriedOver = option?.values?.includes(String(value)) ?? false;
    return {
      id: JSON.stringify([analysis, key, value]),
      ofTheData: carriedOver || option?.holds === 'byName' || option?.subject !== undefined,
      carriedOver,
      judge(seen) {
        const field = seen.fields.find((each) => each.key === key);
        if (field) return inField(field, value, option?.open);
        if (!option) return `${named(key)} is not an option of ${name}, and is ignored.`;
        return seen.planned ? withoutField(options, key, value, seen) : undefined;
      },
      drop(work) {
        const { [key]: _, ...rest } = work.settings[analysis] ?? {};
        return { ...work, settings: { ...work.settings, [analysis]: rest } };
      },
    };
  });
}
