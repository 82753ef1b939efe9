import type { VNode } from 'preact';
import { parseEither } from '../../../../wasm/src/table/values/numbers.ts';
import type { StepOf } from '../../../data/steps/schema.ts';
import { cutLabels } from '../../../data/steps/words.ts';
import { prepared } from '../../../state/pipeline.ts';
import { Select, TextInput } from '../../../ui/controls.tsx';
import { columnOptions, type FormProps, StepForm, useDraft, useInspection } from './StepForm.tsx';

const parts = { 2: 'Median', 3: 'Thirds', 4: 'Quartiles' } as const;
const MOST_LABELLED = 12;

export function CutForm({ start, ...place }: FormProps<StepOf<'cut'>>): VNode {
  const decimal = prepared.value.table?.format.decimal ?? '.';
  const written = (limits: (number | string)[]): string =>
    limits.map((limit) => (typeof limit === 'number' ? String(limit).replace('.', decimal) : limit)).join('; ');
  const [draft, set] = useDraft({
    column: '',
    name: '',
    ...start,
    ties: String(start.ties ?? 'above'),
    labels: start.labels ?? [],
    at: written(start.at ?? []),
  });
  const { column } = draft;
  const { columns, limits } = useInspection(place.index, column);
  const at = draft.at
    .split(/;|, /)
    .map((limit) => limit.trim())
    .filter(Boolean)
    .map((limit) => parseEither(limit, decimal) ?? limit);
  const ties = draft.ties === 'below' ? 'below' : undefined;
  const dated = columns.some(({ name, holds }) => name === column && holds === 'dates');
  const usual = at.length > 0 ? cutLabels({ at, ties }) : [];
  const labels = usual.map((label, k) => draft.labels[k]?.trim() || label);
  const usualName = `${column} group`;
  const step: StepOf<'cut'> = {
    do: 'cut',
    name: draft.name.trim() || usualName,
    column,
    at,
    labels: String(labels) === String(usual) ? undefined : labels,
    ties,
  };
  const falls = at.some((limit, k) => typeof limit === 'number' && limit <= Number(at[k - 1]));
  const lacks =
    (!column && 'Choose a column.') ||
    (at.length === 0 && 'Enter a limit. Choose it before you look at the outcome.') ||
    (falls && 'The limits must rise.');
  return (
    <StepForm {...place} title="Cut into groups" step={lacks || step} taken={columns} madeFor="group">
      <Select
        label="Column to cut"
        value={column}
        options={columnOptions(
          columns.filter(({ holds }) => holds !== 'text'),
          'Choose…',
        )}
        onChange={(name) => set({ column: name })}
      />
      <TextInput
        label="Cut at"
        value={draft.at}
        placeholder={dated ? '2024-01-01' : '50; 65'}
        onChange={(text) => set({ at: text })}
      />
      <div class="tools beside">
        {([2, 3, 4] as const).map((count) => (
          <button
            key={count}
            type="button"
            disabled={!limits}
            onClick={() => limits && set({ at: written(limits[count]) })}
          >
            {parts[count]}
          </button>
        ))}
      </div>
      <Select
        label="A value at a limit"
        value={draft.ties}
        options={[
          ['above', 'Goes above'],
          ['below', 'Goes below'],
        ]}
        onChange={(side) => set({ ties: side })}
      />
      <TextInput label="Name" value={draft.name} placeholder={column && usualName} onChange={(name) => set({ name })} />
      {usual.length <= MOST_LABELLED &&
        usual.map((label, k) => (
          <TextInput
            key={k}
            label={`Label ${k + 1}`}
            value={draft.labels[k] ?? ''}
            placeholder={label}
            onChange={(text) => set({ labels: usual.map((_, j) => (j === k ? text : (draft.labels[j] ?? ''))) })}
          />
        ))}
    </StepForm>
  );
}
