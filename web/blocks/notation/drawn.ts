import type { Captions } from '../../charts/frame.ts';
import { namesBounded, withoutZero } from './apa.ts';
import { isPlain, type Notation, notatedPieces, ownWords, withComma } from './text.ts';

/**
 * Rewrites the text of a chart or a card that was drawn for export.
 * `axes` are the titles that the analysis gave, which say what a scale measures whatever the user has made of them.
 */
export function notateDrawn(root: Element, notation: Notation, axes: Captions = {}): void {
  if (isPlain(notation)) return;
  const passages = new Map<Element, Node[]>();
  const walker = document.createTreeWalker(root, NodeFilter.SHOW_TEXT);
  for (let node = walker.nextNode(); node; node = walker.nextNode()) {
    const parent = node.parentElement as Element;
    const passage = parent.closest('[data-scale], .lines, p, li, tr, dl > div') ?? parent;
    if (!parent.closest('math')) passages.set(passage, [...(passages.get(passage) ?? []), node]);
  }
  for (const [passage, nodes] of passages) {
    const texts = nodes.map(({ nodeValue }) => nodeValue ?? '');
    const scale = passage.getAttribute('data-scale');
    const title = axes[scale as 'x' | 'y'] ?? '';
    const isBounded =
      scale === 'unit' || (!notation.verbatim?.includes(title) && namesBounded(ownWords(title, notation), 0));
    const tick = (text: string): string => {
      const styled = notation.apa && isBounded ? withoutZero(text) : text;
      return notation.decimalComma ? withComma(styled) : styled;
    };
    const written = scale ? texts.map(tick) : notatedPieces(texts, notation);
    for (const [i, node] of nodes.entries()) node.nodeValue = written[i];
  }
}
