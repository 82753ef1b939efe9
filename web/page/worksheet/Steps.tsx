import type { VNode } from 'preact';
import type { Step } from '../../data/steps/schema.ts';
import { inWords } from '../../data/steps/words.ts';
import { prepared } from '../../state/pipeline.ts';
import { setStep } from '../../state/setUp.ts';
import { reading, steps } from '../../state/workspace.ts';
import { CutForm } from './forms/CutForm.tsx';
import { CombineForm, ComputeForm, WhichOfForm } from './forms/columnForms.tsx';
import { RenameForm } from './forms/RenameForm.tsx';
import { OnePerForm, SpreadForm, StackForm } from './forms/rowForms.tsx';
import type { FormProps } from './forms/StepForm.tsx';

/** The form that is open: that of a step, or the raw cells. */
export type Editing = { index: number; start: Partial<Step> & Pick<Step, 'do'> } | 'cells' | undefined;

const forms = {
  cut: CutForm,
  compute: ComputeForm,
  combine: CombineForm,
  whichOf: WhichOfForm,
  relabel: RenameForm,
  onePer: OnePerForm,
  spread: SpreadForm,
  stack: StackForm,
};

const menus: Record<string, Partial<Record<Step['do'], string>>> = {
  'New column': {
    cut: 'Cut into groups',
    compute: 'Calculate',
    combine: 'Combine labels',
    whichOf: 'Which of several',
  },
  Rows: { onePer: 'One row for each ID' },
  Reshape: { spread: 'Rows into columns', stack: 'Columns into rows' },
};

export function Steps({ editing, edit }: { editing: Editing; edit(next: Editing): void }): VNode {
  const { table, request } = prepared.value;
  const all = steps.value;
  const accounts = request?.choices.steps === all ? table?.steps : undefined;
  const open = typeof editing === 'object' ? editing : undefined;
  const adding = open?.index === all.length ? open.start.do : undefined;
  const add = (kind: string): void => edit({ index: all.length, start: { do: kind as Step['do'] } });
  const kinds = Object.entries(Object.values(menus).find((menu) => adding && adding in menu) ?? {});
  const Form = open && (forms[open.start.do] as (props: FormProps<Step>) => VNode);
  const { range, transposed } = reading.value;
  const hasCells = !['sav', 'dta', 'xpt'].includes(table?.format.file ?? '');
  return (
    <div class="stack tight">
      {all.length > 0 && (
        <ol class="steps" aria-label="Steps">
          {all.map((step, index) => (
            <li key={index} class={accounts && index >= accounts.length ? 'fault' : undefined}>
              <span>{`${index + 1}. ${accounts?.[index] ?? inWords(step)}.`}</span>
              <button type="button" aria-label={`Edit step ${index + 1}`} onClick={() => edit({ index, start: step })}>
                Edit
              </button>
              <button
                type="button"
                aria-label={`Remove step ${index + 1}`}
                onClick={() => {
                  edit(undefined);
                  setStep(index);
                }}
              >
                ×
              </button>
            </li>
          ))}
        </ol>
      )}
      <div class="line">
        {Object.entries(menus).map(([name, menu]) => {
          const isOpen = adding !== undefined && adding in menu;
          return (
            <button
              key={name}
              type="button"
              class="add"
              aria-expanded={isOpen}
              onClick={() => (isOpen ? edit(undefined) : add(Object.keys(menu)[0]))}
            >
              <span aria-hidden="true">+ </span>
              {name}
            </button>
          );
        })}
        {hasCells && (
          <button
            type="button"
            aria-expanded={editing === 'cells'}
            onClick={() => edit(editing === 'cells' ? undefined : 'cells')}
          >
            {`Cells: ${range || 'all'}${transposed ? ', turned' : ''}`}
          </button>
        )}
        <span class="hint">Click the name of a column to rename it or its labels.</span>
      </div>
      {kinds.length > 1 && (
        <div class="line kinds">
          {kinds.map(([kind, name]) => (
            <button key={kind} type="button" aria-pressed={kind === adding} onClick={() => add(kind)}>
              {name}
            </button>
          ))}
        </div>
      )}
      {open && Form && (
        <Form key={JSON.stringify(open)} index={open.index} start={open.start} onClose={() => edit(undefined)} />
      )}
    </div>
  );
}
