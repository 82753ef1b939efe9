import type { VNode } from 'preact';
import { useRef } from 'preact/hooks';
import { forgetEverything, privacy, setStoresNothing } from '../../state/privacy.ts';

/** For a computer that others use. It stands where the data come in, so that it is seen before they do. */
export function Privacy(): VNode {
  const dialog = useRef<HTMLDialogElement>(null);
  return (
    <div class="heading privacy">
      <label title="For a shared computer. Otherwise this browser stores your work, so that it survives a reload.">
        <input
          type="checkbox"
          checked={privacy.value.storesNothing}
          onChange={({ currentTarget }) => setStoresNothing(currentTarget.checked)}
        />
        Store nothing
      </label>
      <button type="button" class="link" onClick={() => dialog.current?.showModal()}>
        Forget everything…
      </button>
      <dialog ref={dialog} aria-labelledby="forget">
        <h2 id="forget">Forget everything?</h2>
        <p>
          This removes your data and settings from every tab of this page, and deletes what the page has stored in this
          browser. <b>Undo cannot bring them back</b>, so save first what you want to keep.
        </p>
        <h3>What a page cannot remove</h3>
        <ul>
          <li>A link that you opened is in the browser’s history, and holds its data. Delete it there.</li>
          <li>Files that you saved or downloaded, and what you copied to the clipboard.</li>
          <li>
            Traces on the disk. A browser deletes stored data without overwriting them, so someone who searches its
            files may still find them.
          </li>
        </ul>
        <p>
          On a shared computer, tick <b>Store nothing</b> before you bring in data, or use a private window.
        </p>
        <form method="dialog" class="tools">
          <button type="submit">Keep my work</button>
          <button type="submit" class="final" onClick={forgetEverything}>
            Forget now
          </button>
        </form>
      </dialog>
    </div>
  );
}
