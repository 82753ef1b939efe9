import type { VNode } from 'preact';
import { freeName, keeps, type StepOf } from '../../../data/steps/schema.ts';
import { Checklist, type Option, Select, TextInput } from '../../../ui/controls.tsx';
import { columnOptions, type FormProps, StepForm, useDraft, useInspection } from './StepForm.tsx';

type OnePer = StepOf<'onePer'>;

export function OnePerForm({ start, ...place }: FormProps<OnePer>): VNode {
  const [draft, set] = useDraft({
    columns: [] as string[],
    keep: 'last' as OnePer['keep'],
    ...start,
    by: start.by ?? '',
  });
  const { columns } = useInspection(place.index);
  const { keep } = draft;
  const isOrdered = keep === 'first' || keep === 'last';
  const step: OnePer = { do: 'onePer', columns: draft.columns, keep, by: (isOrdered && draft.by) || undefined };
  const isWhole = draft.columns.length > 0 || keep === 'sum';
  return (
    <StepForm
      {...place}
      title="One row for each ID"
      step={isWhole ? step : 'Tick the column of IDs. To keep only some rows, use Filter by.'}
    >
      <Checklist
        label="One row for each"
        value={draft.columns}
        options={columnOptions(columns)}
        onChange={(names) => set({ columns: names })}
      />
      <Select
        label="Keep"
        value={keep}
        options={keeps.map((each): Option => [each, `The ${each}`])}
        onChange={(each) => set({ keep: each as OnePer['keep'] })}
      />
      {isOrdered && (
        <Select
          label="In the order of"
          value={draft.by}
          options={columnOptions(columns, 'The rows')}
          onChange={(by) => set({ by })}
        />
      )}
    </StepForm>
  );
}

export function SpreadForm({ start, ...place }: FormProps<StepOf<'spread'>>): VNode {
  const [{ id, by, column }, set] = useDraft({ by: '', column: '', ...start, id: [start.id ?? []].flat() });
  const { columns } = useInspection(place.index);
  const options = columnOptions(columns, 'Choose…');
  const step = { do: 'spread', id: id.length === 1 ? id[0] : id, by, column } as const;
  const isWhole = id.length > 0 && new Set(['', ...id, by, column]).size === id.length + 3;
  return (
    <StepForm
      {...place}
      title="Rows into columns"
      step={isWhole ? step : 'Choose the ID, the visit and the measurement, as different columns.'}
    >
      <Checklist
        label="One row for each"
        value={id}
        options={columnOptions(columns)}
        onChange={(names) => set({ id: names })}
      />
      <Select label="A column for each" value={by} options={options} onChange={(name) => set({ by: name })} />
      <Select label="Filled with" value={column} options={options} onChange={(name) => set({ column: name })} />
    </StepForm>
  );
}

export function StackForm({ start, ...place }: FormProps<StepOf<'stack'>>): VNode {
  const [draft, set] = useDraft({ columns: [] as string[], name: '', by: '', ...start });
  const { columns } = useInspection(place.index);
  const staying = columns.filter(({ name }) => !draft.columns.includes(name));
  const [usualName, usualBy] = ['Value', 'Column'].map((name) =>
    freeName(
      name,
      staying.map((each) => each.name),
    ),
  );
  const step = {
    do: 'stack',
    columns: draft.columns,
    name: draft.name.trim() || usualName,
    by: draft.by.trim() || usualBy,
  } as const;
  return (
    <StepForm
      {...place}
      title="Columns into rows"
      step={draft.columns.length > 1 ? step : 'Tick two columns or more.'}
      taken={staying}
      madeFor="values"
    >
      <Checklist
        label="Columns to stack"
        value={draft.columns}
        options={columnOptions(columns)}
        onChange={(names) => set({ columns: names })}
      />
      <TextInput
        label="Name for their values"
        value={draft.name}
        placeholder={usualName}
        onChange={(name) => set({ name })}
      />
      <TextInput
        label="Name for their headings"
        value={draft.by}
        placeholder={usualBy}
        onChange={(by) => set({ by })}
      />
    </StepForm>
  );
}
