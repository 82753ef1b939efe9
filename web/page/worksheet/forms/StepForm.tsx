import type { ComponentChildren, VNode } from 'preact';
import { useEffect, useRef, useState } from 'preact/hooks';
import { holdsValuesSideBySide } from '../../../data/choices.ts';
import type { Inspection } from '../../../data/inspect.ts';
import type { Step } from '../../../data/steps/schema.ts';
import { inWords } from '../../../data/steps/words.ts';
import type { ColumnSummary } from '../../../data/summary.ts';
import { prepared } from '../../../state/pipeline.ts';
import { rolesOf, setStep } from '../../../state/setUp.ts';
import { steps } from '../../../state/workspace.ts';
import { type Option, optionsOf, Select } from '../../../ui/controls.tsx';
import { roleName } from '../roles.ts';
import { useFromTable } from '../useFromTable.ts';

/** What every form of a step gets. */
export interface FormProps<Of extends Step> {
  /** The place of the step in the list. */
  index: number;
  /** The step as it is, or as much of it as is known beforehand. */
  start: Partial<Of>;
  onClose(): void;
}

/** The table before the step, and one of its columns. */
export function useInspection(index: number, column?: string): Inspection {
  const found = useFromTable((api, request) => api.inspect(request, index, column), index, column);
  return found && found.name === column ? found : { columns: found?.columns ?? [] };
}

export function useDraft<Draft extends object>(start: Draft): [Draft, (change: Partial<Draft>) => void] {
  const [draft, setDraft] = useState(start);
  return [draft, (change) => setDraft((old) => ({ ...old, ...change }))];
}

export const columnOptions = (columns: ColumnSummary[], none?: string): Option[] =>
  optionsOf(
    columns.map(({ name }) => name),
    none,
  );

interface StepFormProps extends Pick<FormProps<Step>, 'index' | 'onClose'> {
  title: string;
  /** The step, what it still lacks, or nothing where it would change nothing. */
  step: Step | string | undefined;
  /** The names that its new column cannot have. */
  taken?: ColumnSummary[];
  /** The role that its new column is likeliest to be made for. */
  madeFor?: string;
  children: ComponentChildren;
}

export function StepForm({ title, index, step, taken = [], madeFor, onClose, children }: StepFormProps): VNode {
  const form = useRef<HTMLFormElement>(null);
  useEffect(() => form.current?.querySelector<HTMLElement>('select, input')?.focus(), []);
  const [use, setUse] = useState(madeFor ?? '');
  const isNew = index >= steps.value.length;
  const { roles, open } = prepared.value.understanding ?? {};
  // A new column is one of a row for each observation, unless the layout has counts.
  const layout =
    !roles ||
    open === 'layout' ||
    holdsValuesSideBySide(roles.layout) ||
    (typeof step === 'object' && step.do === 'stack')
      ? 'long'
      : roles.layout;
  const uses = rolesOf(layout)
    .filter((each) => !each.goesWith)
    .map((each): Option => [each.id, roleName(each)]);
  const chosen = isNew && uses.some(([id]) => id === use) ? use : '';
  const name = typeof step === 'object' && 'name' in step ? step.name : undefined;
  const fault = taken.some((column) => column.name === name) ? `There is already a column “${name}”.` : undefined;
  const lacks = typeof step === 'string' ? step : fault;
  function submit(event: Event): void {
    event.preventDefault();
    if (lacks || typeof step === 'string') return;
    if (step || !isNew) setStep(index, step, chosen ? { layout, role: chosen } : undefined);
    onClose();
  }
  return (
    <form
      ref={form}
      class="step-form"
      aria-label={title}
      onSubmit={submit}
      onKeyDown={({ key }) => key === 'Escape' && onClose()}
    >
      <div class="fields">
        {children}
        {madeFor && isNew && (
          <Select label="Use it as" value={chosen} options={[...uses, ['', 'Nothing yet']]} onChange={setUse} />
        )}
      </div>
      <div class="heading">
        <span class={fault ? 'fault' : 'hint'} aria-live="polite">
          {lacks ?? (typeof step === 'object' && `${inWords(step)}.`)}
        </span>
        <div class="tools">
          <button type="button" onClick={onClose}>
            Cancel
          </button>
          <button type="submit" class="primary" disabled={lacks !== undefined}>
            Apply
          </button>
        </div>
      </div>
    </form>
  );
}
