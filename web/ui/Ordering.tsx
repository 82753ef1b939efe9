import type { VNode } from 'preact';
import { useState } from 'preact/hooks';

/** The user clicks the labels from lowest to highest. The last one follows from the others. */
export function Ordering({ labels, onDone }: { labels: string[]; onDone(order: string[]): void }): VNode {
  const [taken, setTaken] = useState<string[]>([]);
  const left = labels.filter((label) => !taken.includes(label));
  const take = (label: string): void =>
    left.length > 2
      ? setTaken([...taken, label])
      : onDone([...taken, label, ...left.filter((other) => other !== label)]);
  return (
    <>
      <p class="hint" aria-live="polite">
        {taken.length > 0 ? `${taken.join(' < ')} < … Now click the next.` : 'Click them in turn, the lowest first.'}
      </p>
      <div class="offers short">
        {left.map((label) => (
          <button key={label} type="button" onClick={() => take(label)}>
            <b>{label}</b>
          </button>
        ))}
      </div>
      <div class="offers">
        <button type="button" onClick={() => onDone([...taken, ...left])}>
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
