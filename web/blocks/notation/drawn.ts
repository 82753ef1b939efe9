import type { Captions } from '../../charts/frame.ts';
import { namesBounded, withoutZero } from './apa.ts';
import { isPlain, type Notation, notatedPieces, ownWords, withComma } from './text.ts';

/**
 * Texts that are read as one, or else the numbers on a `scale`.
 * `axes` are the titles that the analysis gave, which say what a scale measures whatever the user has made of them.
 */
export function notatedPassage(texts: string[], scale: string | null, notation: Notation, axes: Captions): string[] {
  if (!scale) return notatedPieces(texts, notation);
  const title = axes[scale as 'x' | 'y'] ?? '';
  const isBounded =
    scale === 'unit' || (!notation.verbatim?.includes(title) && namesBounded(ownWords(title, notation), 0));
  return texts.map((text) => {
    const styled = notation.apa && isBounded ? withoutZero(text) : text;
    return notation.decimalComma ? withComma(styled) : styled;
  });
}

/** Rewrites the text of a chart or a card that was drawn for export. */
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
    const written = notatedPassage(texts, passage.getAttribute('data-scale'), notation, axes);
    for (const [i, node] of nodes.entries()) node.nodeValue = written[i];
  }
}
