import { DomUtils, parseDocument } from 'htmlparser2';
import { h } from 'preact';
import { renderToString } from 'preact-render-to-string';
import { type ExportFrame, wellFormed } from '../blocks/export/frame.ts';
import { notatedPassage } from '../blocks/notation/drawn.ts';
import { isPlain } from '../blocks/notation/text.ts';
import { FrameContext } from '../charts/frame.ts';
import { type Chart, draw } from '../charts/index.ts';
import styles from '../styles/base.css?raw';

/** The light theme comes first in the style sheet. */
const colourOf = (variable: string): string | undefined => new RegExp(`${variable}: (.+);`).exec(styles)?.[1];

type Parent = Pick<ReturnType<typeof parseDocument>, 'children'>;

const textsIn = (nodes: Parent['children']) =>
  DomUtils.filter((node) => node.type === 'text', nodes) as Extract<Parent['children'][0], { data: string }>[];

/** What `notateDrawn` does to a chart on the page. */
function notate(parent: Parent, frame: ExportFrame): void {
  for (const node of parent.children) {
    if (!('attribs' in node)) continue;
    const { class: className, 'data-scale': scale = null } = node.attribs;
    if (!scale && className !== 'lines' && !node.children.some(({ type }) => type === 'text')) {
      notate(node, frame);
      continue;
    }
    const texts = textsIn(node.children);
    const written = notatedPassage(
      texts.map(({ data }) => data),
      scale,
      frame.notation,
      frame.measures,
    );
    for (const [i, text] of texts.entries()) text.data = written[i];
  }
}

/** The file that the page's SVG button gives, made with no document. */
export function toSvgText(chart: Chart, frame: ExportFrame): string {
  const drawn = renderToString(h(FrameContext.Provider, { value: frame }, draw(chart)));
  const root = parseDocument(drawn, { xmlMode: true });
  for (const { attribs } of DomUtils.findAll(() => true, root.children))
    for (const name of ['fill', 'stroke']) {
      const variable = /^var\((.+)\)$/.exec(attribs[name] ?? '');
      if (variable) attribs[name] = colourOf(variable[1]) ?? '';
    }
  if (!isPlain(frame.notation)) notate(root, frame);
  return wellFormed(DomUtils.getOuterHTML(root, { xmlMode: true }));
}
