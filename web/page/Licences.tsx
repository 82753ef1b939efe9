import type { VNode } from 'preact';
import { useRef, useState } from 'preact/hooks';
import '../styles/licences.css';

/** The build writes them into the page; see vite.config.ts. */
const written = (): string[][] => JSON.parse(document.getElementById('licences')?.textContent ?? '[]');

export function Licences(): VNode {
  const dialog = useRef<HTMLDialogElement>(null);
  const [licences, setLicences] = useState<string[][]>([]);
  function open(): void {
    setLicences(written());
    dialog.current?.showModal();
  }
  return (
    <>
      <button type="button" class="link" onClick={open}>
        Licences
      </button>
      <dialog ref={dialog} class="licences" aria-labelledby="licences-title">
        <form method="dialog" class="heading">
          <h2 id="licences-title">Licences</h2>
          <button type="submit">Close</button>
        </form>
        <p>This page is free software, and so is all that it is built from.</p>
        <div>
          {licences.map(([name, text]) => (
            <details key={name}>
              <summary>{name}</summary>
              <pre>{text}</pre>
            </details>
          ))}
        </div>
      </dialog>
    </>
  );
}
