import type { VNode } from 'preact';
import { useEffect, useRef } from 'preact/hooks';
import { analyses, analysisIds } from '../analyses/index.ts';
import { copyLink, save } from '../state/sharing.ts';
import { analysisId } from '../state/workspace.ts';
import { HelpButton } from './help/Help.tsx';

export function Header(): VNode {
  const nav = useRef<HTMLElement>(null);
  // On a narrow screen the row scrolls, and the current analysis should be in view.
  useEffect(() => {
    const [row, link] = [nav.current, nav.current?.querySelector<HTMLElement>('[aria-current]')];
    if (row && link) row.scrollLeft = link.offsetLeft - (row.clientWidth - link.offsetWidth) / 2;
  }, [analysisId.value]);
  return (
    <header>
      <h1>NPI Calculator</h1>
      <nav ref={nav} aria-label="Analyses">
        {analysisIds.map((id) => (
          <a
            key={id}
            href={`#${id}`}
            title={analyses[id].question}
            aria-current={id === analysisId.value ? 'page' : undefined}
          >
            {/* A link that was its own target would show a focus ring as the page opens. */}
            <span id={id}>{analyses[id].name}</span>
          </a>
        ))}
      </nav>
      <div class="tools">
        <button type="button" onClick={save}>
          Save
        </button>
        <button type="button" onClick={copyLink}>
          Copy link
        </button>
        <HelpButton />
      </div>
    </header>
  );
}
