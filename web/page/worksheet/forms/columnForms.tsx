import type { VNode } from 'preact';
import { parseEither } from '../../../../wasm/src/table/values/numbers.ts';
import { freeName, type StepOf } from '../../../data/steps/schema.ts';
import { formulaOf } from '../../../data/steps/words.ts';
import { prepared } from '../../../state/pipeline.ts';
import { Checklist, Select, TextInput } from '../../../ui/controls.tsx';
import { columnOptions, type FormProps, StepForm, useDraft, useInspection } from './StepForm.tsx';

type Compute = StepOf<'compute'>;

const operators: Record<Compute['op'], string> = {
  '-': 'minus',
  '+': 'plus',
  '*': 'times',
  '/': 'divided by',
  'change%': 'as % change from',
};

/** No column is called this, as names are trimmed. */
const A_NUMBER = ' ';

export function ComputeForm({ start, ...place }: FormProps<Compute>): VNode {
  const decimal = prepared.value.table?.format.decimal ?? '.';
  const typed = typeof start.right === 'number' ? String(start.right).replace('.', decimal) : '';
  const [draft, set] = useDraft({
    name: '',
    left: '',
    op: '-' as Compute['op'],
    ...start,
    right: typed ? A_NUMBER : String(start.right ?? ''),
    typed,
  });
  const { columns } = useInspection(place.index);
  const options = columnOptions(
    columns.filter(({ holds }) => holds !== 'text'),
    'Choose…',
  );
  const { left, op } = draft;
  const right = draft.right === A_NUMBER ? (parseEither(draft.typed.trim(), decimal) ?? '') : draft.right;
  const isWhole = left !== '' && right !== '' && (typeof right === 'string' || Number.isFinite(right));
  const usualName = isWhole ? formulaOf({ left, op, right }) : '';
  const step: Compute = { do: 'compute', name: draft.name.trim() || usualName, left, op, right };
  return (
    <StepForm
      {...place}
      title="Calculate"
      step={isWhole ? step : 'Choose a column, and another or a number.'}
      taken={columns}
      madeFor="values"
    >
      <Select label="First column" value={left} options={options} onChange={(name) => set({ left: name })} />
      <Select
        label="Operation"
        value={op}
        options={Object.entries(operators)}
        onChange={(sign) => set({ op: sign as Compute['op'] })}
      />
      <Select
        label="Second column"
        value={draft.right}
        options={[...options, [A_NUMBER, 'A number…']]}
        onChange={(name) => set({ right: name })}
      />
      {draft.right === A_NUMBER && (
        <TextInput label="Number" value={draft.typed} onChange={(text) => set({ typed: text })} />
      )}
      <TextInput label="Name" value={draft.name} placeholder={usualName} onChange={(name) => set({ name })} />
    </StepForm>
  );
}

export function CombineForm({ start, ...place }: FormProps<StepOf<'combine'>>): VNode {
  const [draft, set] = useDraft({ name: '', columns: [] as string[], ...start });
  const { columns } = useInspection(place.index);
  const usualName = draft.columns.join(' and ');
  const step = { do: 'combine', name: draft.name.trim() || usualName, columns: draft.columns } as const;
  return (
    <StepForm
      {...place}
      title="Combine labels"
      step={draft.columns.length > 1 ? step : 'Tick two columns or more.'}
      taken={columns}
      madeFor="group"
    >
      <Checklist
        label="Columns to combine"
        value={draft.columns}
        options={columnOptions(columns)}
        onChange={(names) => set({ columns: names })}
      />
      <TextInput label="Name" value={draft.name} placeholder={usualName} onChange={(name) => set({ name })} />
    </StepForm>
  );
}

/** `Stage` for `Stage_II` and `Stage_III`. */
function sharedStem(names: string[]): string {
  const stem = /^.+(?=[ _.:-])/.exec(names[0] ?? '')?.[0] ?? '';
  return names.every((name) => name.startsWith(stem)) ? stem.replace(/[ _.:-]+$/, '') : '';
}

export function WhichOfForm({ start, ...place }: FormProps<StepOf<'whichOf'>>): VNode {
  const [draft, set] = useDraft({
    name: '',
    columns: [] as string[],
    ...start,
    otherwise: start.do && start.name ? (start.otherwise ?? '') : 'None of these',
  });
  const { columns } = useInspection(place.index);
  const usualName = freeName(
    sharedStem(draft.columns) || 'Which',
    columns.map(({ name }) => name),
  );
  const step = {
    ...draft,
    do: 'whichOf',
    name: draft.name.trim() || usualName,
    otherwise: draft.otherwise.trim() || null,
  } as const;
  return (
    <StepForm
      {...place}
      title="Which of several"
      step={draft.columns.length > 0 ? step : 'Tick the columns that hold 1 or yes.'}
      taken={columns}
      madeFor="group"
    >
      <Checklist
        label="Columns of 1 and 0"
        value={draft.columns}
        options={columnOptions(columns)}
        onChange={(names) => set({ columns: names })}
      />
      <TextInput
        label="Label if none holds"
        value={draft.otherwise}
        placeholder="Missing"
        onChange={(otherwise) => set({ otherwise })}
      />
      <TextInput label="Name" value={draft.name} placeholder={usualName} onChange={(name) => set({ name })} />
    </StepForm>
  );
}
