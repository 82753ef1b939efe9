import { equationsOf } from '../equations.ts';
import { notatedTable } from '../notation/table.ts';
import { notated, notatedRich } from '../notation/text.ts';
import { type FigureBlock, plainText, type Remark, type Rich } from '../types.ts';
import { excerpt } from './excerpt.ts';
import { onReportPage, type PageTable } from './officePage.ts';
import { citedIn, keyFigures, methodsParagraph, referencesOf } from './paragraph.ts';
import { type Report, settingsOf } from './report.ts';
import { asShown } from './table.ts';

export interface Picture {
  png: Blob;
  /** Its height over its width. */
  aspect: number;
  /** The title includes the user's edits. */
  title: string;
  alt: string;
}

export type Part =
  | { kind: 'title' | 'heading' | 'text' | 'fact' | 'caution' | 'reference'; text: Rich }
  | { kind: 'formula'; latex: string }
  | { kind: 'settings'; entries: Report['settings'] }
  | ({ kind: 'table'; number: number } & PageTable)
  | ({ kind: 'figure'; number: number; note?: string } & Picture);

/** A report as the parts of a document, in data that a worker can be sent. */
export interface Manuscript {
  title: string;
  parts: Part[];
  apa?: boolean;
}

const ENTITIES: Record<string, string> = { amp: '&', lt: '<', gt: '>', quot: '"', '#x27': "'" };

/** The build leaves the source of each equation in its MathML. */
function sourcesOf(formula: string): string[] {
  const sources = [...formula.matchAll(/<annotation[^>]*>([^<]*)/g)].map(([, source]) =>
    source.replace(/&([#\w]+);/g, (all, name) => ENTITIES[name] ?? all),
  );
  return sources.length > 0 ? sources : equationsOf(formula);
}

const remarkPart = ({ text, tone }: Remark): Part => ({ kind: tone === 'caution' ? 'caution' : 'text', text });

export async function manuscriptOf(
  report: Report,
  pictureOf: (figure: FigureBlock) => Promise<Picture>,
): Promise<Manuscript> {
  const { title, about, answer, method, withoutMethod, sections, excerptSize, notation = {} } = report;
  const settings = settingsOf(report);
  const { sentence, remarks, basis } = answer;
  const numbers = { table: 0, figure: 0 };
  const results = sections
    .filter(({ blocks }) => blocks.length > 0)
    .flatMap(({ name, blocks }) => [
      { kind: 'heading' as const, text: name },
      ...blocks.map((block): Part | FigureBlock => {
        if (block.kind === 'table')
          return {
            kind: 'table',
            number: ++numbers.table,
            ...onReportPage(asShown(notatedTable(excerpt(block, excerptSize), notation))),
          };
        return block.kind === 'note' ? remarkPart(block) : block;
      }),
    ]);
  const parts: Part[] = [
    { kind: 'title', text: title },
    { kind: 'text', text: about },
    { kind: 'heading', text: 'Answer' },
    { kind: 'text', text: sentence },
    ...keyFigures(answer).map((text): Part => ({ kind: 'fact', text })),
    ...remarks.filter(({ tone }) => tone).map(remarkPart),
    { kind: 'text', text: [...remarks.flatMap(({ text, tone }) => (tone ? [] : plainText(text))), ...basis].join(' ') },
  ];
  for (const part of results)
    parts.push(
      'chart' in part
        ? {
            kind: 'figure',
            number: ++numbers.figure,
            note: part.note && notated(part.note, notation),
            ...(await pictureOf(part)),
          }
        : part,
    );
  if (!withoutMethod)
    parts.push(
      { kind: 'heading', text: 'Methods' },
      { kind: 'text', text: methodsParagraph(method) },
      ...method.formulas.flatMap(sourcesOf).map((latex): Part => ({ kind: 'formula', latex })),
      { kind: 'text', text: method.notation },
    );
  if (settings.length > 0)
    parts.push({ kind: 'heading', text: 'Data and settings' }, { kind: 'settings', entries: settings });
  const works = new Set([...citedIn(answer, method), ...(withoutMethod ? [] : referencesOf(method))]);
  parts.push(
    { kind: 'heading', text: 'References' },
    ...[...works].sort().map((text): Part => ({ kind: 'reference', text })),
  );
  const written = (part: Part): Part => ('text' in part ? { ...part, text: notatedRich(part.text, notation) } : part);
  return { title, parts: parts.map(written), apa: notation.apa };
}
