import type { Field } from '../../analyses/form.ts';
import { type AnalysisId, analyses } from '../../analyses/index.ts';
import { isOptionOf, isQuestion, namesData } from '../../analyses/optionKeys.ts';
import type { Setup } from './schema.ts';
import { hasColumn, named, type Seen, type SettingCheck, type Verdict } from './settingCheck.ts';

type Value = string | string[];

/** What an analysis asks of data that leave no choice of question. */
const SOLE_QUESTIONS = ['separation', 'one', 'beyond'];

function inField(field: Field, value: Value): Verdict {
  if (field.kind === 'text')
    return (
      typeof value === 'string' ||
      `${field.label}: it takes one value, and a list was saved. In use: ${field.value ? named(field.value) : 'none'}.`
    );
  // These two leave the choice to the page.
  if (value === '' || (field.key === 'test' && value === 'proposed')) return true;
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

const hasGroup = ({ understanding: { dataset, listings } }: Seen, label: string): boolean =>
  dataset?.labels.includes(label) || listings.some(({ items }) => items.some(({ name }) => name === label));

/** An option without a field is left over from another question, unless the data are why it has none. */
function withoutField(key: string, value: Value, seen: Seen): Verdict {
  const [, what, subject] = /^(\w+) of (.*)$/s.exec(key) ?? [];
  const keys = seen.fields.flatMap((field) =>
    field.write && field.kind !== 'text' ? field.options.map(([each]) => each) : field.key,
  );
  if (keys.includes(key))
    return (
      value === 'higher' ||
      value === 'lower' ||
      `Direction of ${named(subject)}: ${named(value)} is neither “higher” nor “lower”. In use: “higher”.`
    );
  if (what && !(what === 'direction' ? hasColumn(seen, subject) : hasGroup(seen, subject)))
    return `${named(key)} is ignored, since there is no ${what === 'direction' ? 'marker' : 'group'} ${named(subject)}.`;
  if (key === 'direction' && keys.some((each) => each.startsWith('direction of ')))
    return `The direction ${named(value)} is ignored, since it does not say of which marker.`;
  const name = String(value);
  if (name === '') return undefined;
  if (key === 'question' && !SOLE_QUESTIONS.includes(name))
    return `The question ${named(value)} cannot be asked of these data.`;
  if (key === 'marker' && !hasColumn(seen, name)) return `There is no marker ${named(value)}.`;
  const groups = seen.understanding.dataset?.labels ?? [];
  if (((key === 'group' && groups.length === 1) || key === 'positive') && !hasGroup(seen, name))
    return `There is no group ${named(value)}.`;
  return undefined;
}

export const optionChecks = ({ settings }: Setup, analysis: AnalysisId): SettingCheck[] =>
  Object.entries(settings[analysis] ?? {}).map(([key, value]) => ({
    id: JSON.stringify([analysis, key, value]),
    ofTheData: namesData(key) || (key === 'question' && isQuestion(value)),
    carriedOver: key === 'question' && isQuestion(value),
    judge(seen) {
      const field = seen.fields.find((each) => each.key === key);
      if (field) return inField(field, value);
      if (!isOptionOf(analysis, key))
        return `${named(key)} is not an option of ${analyses[analysis].name}, and is ignored.`;
      return seen.planned ? withoutField(key, value, seen) : undefined;
    },
    drop(work) {
      const { [key]: _, ...rest } = work.settings[analysis] ?? {};
      return { ...work, settings: { ...work.settings, [analysis]: rest } };
    },
  }));
