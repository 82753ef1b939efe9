import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { withArrangement } from '../../data/choices.ts';
import type { Offer, Question } from '../../data/question.ts';
import { act } from '../../state/actions.ts';
import { busy } from '../../state/pipeline.ts';
import { choices, choose } from '../../state/workspace.ts';
import { count } from '../../ui/format.ts';
import { Ordering } from '../../ui/Ordering.tsx';

/** Past this many, the offers are drawn small. */
const MANY = 9;
/** Past this many, they scroll in a box. */
const BOXED = 24;
const LONG_LABEL = 60;
const FIRST_SHOWN = 200;

export function Offers({ offers }: { offers: Offer[] }): VNode | null {
  const [shown, setShown] = useState(FIRST_SHOWN);
  // Those that come last, such as "None", are never the ones held back.
  const some = offers.length > shown + MANY ? [...offers.slice(0, shown), ...offers.slice(-MANY)] : offers;
  if (offers.length === 0) return null;
  return (
    <div class={['offers', offers.length > MANY && 'many', offers.length > BOXED && 'boxed'].filter(Boolean).join(' ')}>
      {some.map(({ label, detail, ...action }) => (
        <button
          key={label}
          type="button"
          class={label.length > LONG_LABEL ? 'long' : undefined}
          title={offers.length > MANY ? [label, detail].filter(Boolean).join(': ') : undefined}
          onClick={() => act(action)}
        >
          <b>{label}</b> {detail && <span class="hint">{detail}</span>}
        </button>
      ))}
      {some.length < offers.length && (
        <button type="button" onClick={() => setShown(shown + 5 * FIRST_SHOWN)}>
          {`Show more of the ${count(offers.length)}`}
        </button>
      )}
    </div>
  );
}

/** The one thing that has to be settled next, with its answers. */
export function CheckTheData({ question: { text, offers, context = [], ordering } }: { question: Question }): VNode {
  const [own, elsewhere] = [offers.filter(({ analysis }) => !analysis), offers.filter(({ analysis }) => analysis)];
  return (
    <fieldset class="check" disabled={busy.value}>
      <legend>Check the data</legend>
      <p class="asked" role="alert">
        {text}
      </p>
      <Offers offers={own} />
      {own.length > BOXED && <p class="hint">{`Scroll for all ${count(own.length)} answers.`}</p>}
      {ordering && (
        <Ordering
          key={String(ordering.order)}
          labels={ordering.order.filter((label) => !ordering.omitted.includes(label))}
          onDone={(order) =>
            choose(withArrangement(choices.value, { ...ordering, order: [...order, ...ordering.omitted] }))
          }
        />
      )}
      {ordering && <p class="hint">{`To leave one out, untick it in the list of ${ordering.of}.`}</p>}
      {context.length > 0 && (
        <ul class="hint">
          {context.map((line) => (
            <li key={line}>{line}</li>
          ))}
        </ul>
      )}
      {elsewhere.length > 0 && <p class="hint">These data can also answer:</p>}
      <Offers offers={elsewhere} />
    </fieldset>
  );
}
