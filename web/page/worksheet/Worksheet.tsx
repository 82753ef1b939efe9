import type { VNode } from 'preact';
import { useEffect, useRef, useState } from 'preact/hooks';
import { otherQuestions } from '../../analyses/elsewhere.ts';
import { BriefAnswer } from '../../blocks/AnswerCard.tsx';
import { reshapes } from '../../data/steps/schema.ts';
import { replaceData } from '../../state/actions.ts';
import { asked, prepared } from '../../state/pipeline.ts';
import { results, settingUp } from '../../state/results.ts';
import { source, steps, workspace } from '../../state/workspace.ts';
import { Cells } from './Cells.tsx';
import { CheckTheData, Offers } from './CheckTheData.tsx';
import { Layouts } from './Layouts.tsx';
import { type Editing, Steps } from './Steps.tsx';
import { useFromTable } from './useFromTable.ts';
import { WholeTable } from './WholeTable.tsx';

export const WORKSHEET = 'worksheet';

function Sheets(): VNode | null {
  const { sheet, sheets = [] } = prepared.value.table?.format ?? {};
  if (sheets.length < 2) return null;
  return (
    <fieldset class="line sheets" aria-label="Sheets">
      <span class="hint">Sheets</span>
      {sheets.map((name) => (
        <button
          key={name}
          type="button"
          aria-pressed={name === sheet}
          onClick={() => name !== sheet && replaceData(source.value, { sheet: name })}
        >
          {name}
        </button>
      ))}
    </fieldset>
  );
}

function OtherQuestions(): VNode | null {
  const all = useFromTable((api, request) =>
    otherQuestions({ sketch: (needs) => api.sketch(request, needs) }, workspace.value),
  );
  const offers = all?.filter(({ analysis }) => !asked.value?.offers.some((offer) => offer.analysis === analysis)) ?? [];
  if (offers.length === 0) return null;
  return (
    <section class="stack tight" aria-label="Other questions">
      <p class="hint">These data can also answer:</p>
      <Offers offers={offers} />
    </section>
  );
}

/** Where the user says what the table is. It stands in place of the results while the page asks, or once it is opened. */
export function Worksheet(): VNode {
  const [editing, setEditing] = useState<Editing>(undefined);
  const opener = useRef<Element | null>(null);
  const { table, refusal } = prepared.value;
  const { answer } = results.value;
  useEffect(() => setEditing(undefined), [source.value, table?.format.sheet]);
  function edit(next: Editing): void {
    if (!editing) opener.current = document.activeElement;
    if (!next && opener.current instanceof HTMLElement) opener.current.focus();
    setEditing(next);
  }
  function rename(name: string): void {
    const index = steps.value.findLastIndex((step) => step.do === 'relabel' && (step.name ?? step.column) === name);
    // Past a step that changes the rows, a column of the same name may hold other labels.
    const isOwn = index >= 0 && !steps.value.slice(index).some(reshapes);
    edit(
      isOwn
        ? { index, start: steps.value[index] }
        : { index: steps.value.length, start: { do: 'relabel', column: name } },
    );
  }
  // Whoever works here may have more to do than answer the question, so the worksheet stays until they close it.
  const stay = (): void => {
    settingUp.value = true;
  };
  return (
    <section id={WORKSHEET} class="worksheet" aria-label="Worksheet" tabIndex={-1}>
      {asked.value ? (
        <CheckTheData question={asked.value} />
      ) : (
        <div key="answer" class="so-far">
          <div class={answer?.stale ? `block stale of-other-${answer.stale}` : 'block'}>
            {answer && <BriefAnswer answer={answer.content} />}
          </div>
          <button
            type="button"
            class="primary"
            onClick={() => {
              settingUp.value = false;
              document.getElementById('results')?.focus({ preventScroll: true });
            }}
          >
            Show the results
          </button>
        </div>
      )}
      <div key="table" class="stack tight" onChangeCapture={stay} onSubmitCapture={stay}>
        <Sheets />
        {table && <Layouts />}
        {table && <Steps editing={editing} edit={edit} />}
        {(editing === 'cells' || refusal) && <Cells onClose={table && (() => edit(undefined))} />}
        {table && editing !== 'cells' && <WholeTable table={table} onRename={rename} />}
      </div>
      {table && <OtherQuestions />}
    </section>
  );
}
