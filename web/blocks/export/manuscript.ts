import { type FigureBlock, plainText, type Remark, type Rich } from '../types.ts';
import { onReportPage, type PageTable } from './officePage.ts';
import { keyFigures, methodsParagraph, referencesOf } from './paragraph.ts';
import type { Report } from './report.ts';
import { excerpt } from './table.ts';

export interface Picture {
  png: Blob;
  /** Its height over its width. */
  aspect: number;
  /** The title includes the user's edits. */
  title: string;
  alt: string;
}

export type Part =
  | { kind: 'title' | 'heading' | 'text' | 'caution' | 'reference'; text: Rich }
  | { kind: 'formula'; latex: string }
  | { kind: 'settings'; entries: Report['settings'] }
  | ({ kind: 'table'; number: number } & PageTable)
  | ({ kind: 'figure'; number: number; note?: string } & Picture);

/** A report as the parts of a document, in data that a worker can be sent. */
export interface Manuscript {
  title: string;
  parts: Part[];
}

const ENTITIES: Record<string, string> = { amp: '&', lt: '<', gt: '>', quot: '"', '#x27': "'" };

/** The build leaves a formula's source in its MathML. */
const sourceOf = (formula: string): string =>
  /<annotation[^>]*>([^<]*)/.exec(formula)?.[1].replace(/&([#\w]+);/g, (all, name) => ENTITIES[name] ?? all) ?? formula;

const remarkPart = ({ text, tone }: Remark): Part => ({ kind: tone === 'caution' ? 'caution' : 'text', text });

export async function manuscriptOf(
  { title, about, settings, answer, method, sections }: Report,
  pictureOf: (figure: FigureBlock) => Promise<Picture>,
): Promise<Manuscript> {
  const { sentence, remarks, basis } = answer;
  const figures = keyFigures(answer).map((figure) => ` ${figure}`);
  const numbers = { table: 0, figure: 0 };
  const results = sections
    .filter(({ blocks }) => blocks.length > 0)
    .flatMap(({ name, blocks }) => [
      { kind: 'heading' as const, text: name },
      ...blocks.map((block): Part | FigureBlock => {
        if (block.kind === 'table') return { kind: 'table', number: ++numbers.table, ...onReportPage(excerpt(block)) };
        return block.kind === 'note' ? remarkPart(block) : block;
      }),
    ]);
  const parts: Part[] = [
    { kind: 'title', text: title },
    { kind: 'text', text: about },
    { kind: 'heading', text: 'Answer' },
    { kind: 'text', text: [sentence, figures].flat() },
    ...remarks.filter(({ tone }) => tone).map(remarkPart),
    { kind: 'text', text: [...remarks.flatMap(({ text, tone }) => (tone ? [] : plainText(text))), ...basis].join(' ') },
  ];
  for (const part of results)
    parts.push(
      'chart' in part
        ? { kind: 'figure', number: ++numbers.figure, note: part.note, ...(await pictureOf(part)) }
        : part,
    );
  parts.push(
    { kind: 'heading', text: 'Methods' },
    { kind: 'text', text: methodsParagraph(method) },
    ...method.formulas.map((formula): Part => ({ kind: 'formula', latex: sourceOf(formula) })),
    { kind: 'text', text: method.notation },
    { kind: 'heading', text: 'Data and settings' },
    { kind: 'settings', entries: settings },
    { kind: 'heading', text: 'References' },
    ...referencesOf(method)
      .toSorted()
      .map((text): Part => ({ kind: 'reference', text })),
  );
  return { title, parts };
}
