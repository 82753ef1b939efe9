import type { VNode } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';

/** What the printer gets in place of its siblings: made for the page, and only when there is printing to do. */
export function OnPaper({ fill }: { fill(holder: HTMLElement): void }): VNode {
  const holder = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    const element = holder.current as HTMLElement;
    const listening = new AbortController();
    addEventListener('beforeprint', () => fill(element), { signal: listening.signal });
    addEventListener('afterprint', () => element.replaceChildren(), { signal: listening.signal });
    return () => listening.abort();
  });
  return <div ref={holder} class="on-paper" />;
}
