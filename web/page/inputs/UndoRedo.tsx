import type { VNode } from 'preact';
import { useEffect } from 'preact/hooks';
import { redo, undo } from '../../state/actions.ts';
import { future, past } from '../../state/history.ts';

function onKey(event: KeyboardEvent): void {
  const key = event.key.toLowerCase();
  if (!(event.ctrlKey || event.metaKey) || event.altKey || (key !== 'z' && !(key === 'y' && event.ctrlKey))) return;
  // What is typed in a form or a search is not yet part of the work, and has the browser's own undo.
  if (event.target instanceof Element && event.target.matches('form input[type=text], input[type=search]')) return;
  event.preventDefault();
  (key === 'y' || event.shiftKey ? redo : undo)();
}

const Arrow = ({ flipped }: { flipped?: boolean }): VNode => (
  <svg width="14" height="14" viewBox="0 0 14 14" aria-hidden="true" transform={flipped ? 'scale(-1 1)' : undefined}>
    <path d="M5 2 2 5l3 3M2 5h6.5a3.5 3.5 0 0 1 0 7H6" fill="none" stroke="currentColor" stroke-width="1.5" />
  </svg>
);

export function UndoRedo(): VNode {
  useEffect(() => addEventListener('keydown', onKey), []);
  return (
    <>
      <button
        type="button"
        class="icon"
        aria-label="Undo"
        title="Undo (Ctrl+Z)"
        aria-disabled={past.value.length === 0}
        onClick={undo}
      >
        <Arrow />
      </button>
      <button
        type="button"
        class="icon"
        aria-label="Redo"
        title="Redo (Ctrl+Shift+Z)"
        aria-disabled={future.value.length === 0}
        onClick={redo}
      >
        <Arrow flipped />
      </button>
    </>
  );
}
