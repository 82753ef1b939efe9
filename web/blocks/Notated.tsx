import type { ComponentChildren, VNode } from 'preact';
import { useSetting } from './context.ts';
import { notateDrawn } from './notation/drawn.ts';
import { isPlain } from './notation/text.ts';
import { OnPaper } from './OnPaper.tsx';

/** Words that print as they are on the screen, but in the notation of exports. They must be the last in their parent. */
export function Notated({ children }: { children: ComponentChildren }): VNode {
  const { notation } = useSetting();
  function fill(paper: HTMLElement): void {
    paper.replaceChildren();
    if (isPlain(notation)) return;
    for (let next = paper.nextSibling; next; next = next.nextSibling) paper.append(next.cloneNode(true));
    notateDrawn(paper, notation);
  }
  return (
    <>
      <OnPaper fill={fill} />
      {children}
    </>
  );
}
