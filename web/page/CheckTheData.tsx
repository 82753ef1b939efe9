import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { type Arrangement, withArrangement } from '../data/choices.ts';
import type { Question } from '../data/question.ts';
import { act } from '../state/actions.ts';
import { choices, choose } from '../state/workspace.ts';

/** The user clicks the labels from lowest to highest. The last one follows from the others. */
function Ordering({ arrangement }: { arrangement: Arrangement }): VNode {
  const [taken, setTaken] = useState<string[]>([]);
  const { order, omitted } = arrangement;
  const left = order.filter((label) => !omitted.includes(label) && !taken.includes(label));
  const finish = (labels: string[]): void =>
    choose(withArrangement(choices.value, { ...arrangement, order: [...labels, ...omitted] }));
  const take = (label: string): void =>
    left.length > 2
      ? setTaken([...taken, label])
      : finish([...taken, label, ...left.filter((other) => other !== label)]);
  return (
    <>
      <p class="hint" aria-live="polite">
        {taken.length > 0
          ? `${taken.join(' < ')} < … Now click the next.`
          : `Click them in turn, the lowest first. To leave one out, untick it in the list of ${arrangement.of}.`}
      </p>
      <div class="offers short">
        {left.map((label) => (
          <button key={label} type="button" onClick={() => take(label)}>
            <b>{label}</b>
          </button>
        ))}
      </div>
      <div class="offers">
        <button type="button" onClick={() => finish([...taken, ...left])}>
          <b>Take this order</b> <span class="hint">{[...taken, ...left].join(' < ')}</span>
        </button>
        {taken.length > 0 && (
          <button type="button" onClick={() => setTaken([])}>
            <b>Start again</b>
          </button>
        )}
      </div>
    </>
  );
}

/** Stands in place of all results while the meaning of the table is in doubt. */
export function CheckTheData({ question: { text, offers, context = [], ordering } }: { question: Question }): VNode {
  return (
    <fieldset class="check">
      <legend>Check the data</legend>
      <p class="asked" role="alert">
        {text}
      </p>
      {offers.length > 0 && (
        <div class="offers">
          {offers.map(({ label, detail, ...action }) => (
            <button key={label} type="button" onClick={() => act(action)}>
              <b>{label}</b> {detail && <span class="hint">{detail}</span>}
            </button>
          ))}
        </div>
      )}
      {ordering && <Ordering key={String(ordering.order)} arrangement={ordering} />}
      {context.length > 0 && (
        <ul class="hint">
          {context.map((line) => (
            <li key={line}>{line}</li>
          ))}
        </ul>
      )}
    </fieldset>
  );
}
