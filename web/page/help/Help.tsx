import type { VNode } from 'preact';
import { useEffect, useLayoutEffect, useRef, useState } from 'preact/hooks';
import { counted } from '../../../wasm/src/wording.ts';
import { analyses, analysisIds } from '../../analyses/index.ts';
import { loadExample } from '../../state/actions.ts';
import { type HelpPlace, helpAddress, helpTrail, showHelp } from '../../state/help.ts';
import { settingUp } from '../../state/results.ts';
import type { Workspace } from '../../state/saved/schema.ts';
import { analysisId, workspace } from '../../state/workspace.ts';
import { Contents, SearchResults } from './Lists.tsx';
import { manual } from './manual.ts';
import { search } from './search.ts';
import type { ManualExample } from './types.ts';

const BUTTON = 'help-button';

function close(): void {
  helpTrail.value = [];
  document.getElementById(BUTTON)?.focus({ preventScroll: true });
}

/** Returns what to tell the reader. */
function openExample({ title, text, file, analysis, settings }: ManualExample): string {
  const before = workspace.value;
  const source = file ? { name: file, blob: new Blob([text]) } : text;
  loadExample(
    { title: `Help: ${title}`, text: source, settings },
    analysisIds.find((id) => id === analysis),
  );
  settingUp.value = false;
  // The page draws on a timer.
  setTimeout(() => document.querySelector('.results')?.scrollIntoView(), 1);
  const opened = `The example is open in ${analyses[analysisId.value].name}.`;
  return before.source !== '' && !before.example ? `${opened} Undo, beside Data, brings your own work back.` : opened;
}

function Panel({ place }: { place: HelpPlace }): VNode {
  const [query, setQuery] = useState('');
  const [done, setDone] = useState<{ text: string; work: Workspace }>();
  const reader = useRef<HTMLDivElement>(null);
  const [first] = manual();
  const page = manual().find(({ name }) => name === place.page);
  const found = query.trim() ? search(query) : undefined;

  useLayoutEffect(() => {
    const box = reader.current as HTMLElement;
    const headings = [...box.querySelectorAll<HTMLElement>('[data-anchor]')];
    const heading = headings.find(({ dataset }) => dataset.anchor === place.anchor);
    box.scrollTop = place.scrolled ?? heading?.offsetTop ?? 0;
    if (!place.unasked) (heading ?? headings[0])?.focus({ preventScroll: true });
  }, [place]);

  function goTo(address: string): void {
    if (!found) place.scrolled = reader.current?.scrollTop;
    setQuery('');
    showHelp(address);
  }

  function type(text: string): void {
    const box = reader.current as HTMLElement;
    if (!found) place.scrolled = box.scrollTop;
    setQuery(text);
    setTimeout(() => box.scrollTo({ top: text.trim() ? 0 : place.scrolled }), 1);
  }

  function back(): void {
    if (found) type('');
    else if (helpTrail.value.length > 1) helpTrail.value = helpTrail.value.slice(0, -1);
  }

  function click(event: MouseEvent): void {
    const target = (event.target as Element).closest<HTMLElement>('a, [data-example]');
    if (target instanceof HTMLAnchorElement) {
      if (event.ctrlKey || event.metaKey || event.shiftKey) return;
      event.preventDefault();
      goTo(target.hash);
    } else if (target && page) {
      const text = openExample(page.examples[Number(target.dataset.example)]);
      setDone({ text, work: workspace.value });
    }
  }

  function press(event: KeyboardEvent): void {
    if (event.key !== 'Escape') return;
    event.preventDefault();
    if (found) type('');
    else close();
  }

  return (
    <aside class="help" aria-labelledby="help-title" onClick={click} onKeyDown={press}>
      <div class="heading">
        <h2 id="help-title">Help</h2>
        <input
          type="search"
          aria-label="Search the manual"
          placeholder="Search"
          value={query}
          onInput={({ currentTarget }) => type(currentTarget.value)}
          onKeyDown={({ key }) => key === 'Enter' && reader.current?.querySelector<HTMLElement>('.entries a')?.focus()}
        />
        <button type="button" aria-disabled={!found && helpTrail.value.length === 1} onClick={back}>
          Back
        </button>
        <button type="button" onClick={close}>
          Close
        </button>
      </div>
      <p class="heading">
        <a href={helpAddress(first.name)}>{first.title}</a>
        <a href={helpAddress()}>All pages</a>
      </p>
      <div ref={reader} class="reader">
        <p role="status" class="hint">
          {found && (found.length > 0 ? `${counted(found.length, 'result')}, the best first.` : 'Nothing was found.')}
        </p>
        {found && <SearchResults found={found} />}
        {/* The build made this HTML from the manual, and escaped any that was in the Markdown. */}
        {!found && (page ? <article dangerouslySetInnerHTML={{ __html: page.html }} /> : <Contents />)}
      </div>
      <p aria-live="polite" class="done">
        {done && done.work === workspace.value && done.text}
      </p>
    </aside>
  );
}

export function Help(): VNode | null {
  const place = helpTrail.value.at(-1);
  const id = analysisId.value;
  // A page about an analysis gives way to that of the next one, and any other page stays.
  useEffect(() => {
    if (place && place.page !== id && analysisIds.some((other) => other === place.page))
      helpTrail.value = [...helpTrail.value, { page: id, anchor: '', unasked: true }];
  }, [id]);
  return place ? <Panel place={place} /> : null;
}

export function HelpButton(): VNode {
  const isOpen = helpTrail.value.length > 0;
  return (
    <button
      type="button"
      id={BUTTON}
      aria-expanded={isOpen}
      onClick={() => (isOpen ? close() : showHelp(helpAddress(analysisId.value)))}
    >
      Help
    </button>
  );
}
