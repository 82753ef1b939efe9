import {
  Document,
  Footer,
  ImageRun,
  type IStylesOptions,
  Packer,
  PageNumber,
  Paragraph,
  SimpleField,
  type Table,
  TextRun,
} from 'docx';
import { Math as Equation, latexToMath } from 'docx/math';
import type { Rich } from '../types.ts';
import type { Manuscript, Part } from './manuscript.ts';
import { TEXT_WIDTH, TYPEFACE } from './officePage.ts';
import { oneLine, printable } from './table.ts';
import { resultsTable, settingsTable, twips } from './wordTable.ts';
import { textRuns } from './wordText.ts';

/** In points, which leaves room for a caption on A4 or Letter. */
const TALLEST_FIGURE = 570;

const style = (id: string, name: string, run: object, paragraph: object) => ({
  id,
  name,
  basedOn: 'Normal',
  quickFormat: true,
  run,
  paragraph,
});

// Type is measured in half points, and spacing in twentieths.
const styles: IStylesOptions = {
  default: {
    document: { run: { font: TYPEFACE, size: 20, language: { value: 'en-GB' } } },
    title: { run: { size: 36, bold: true }, paragraph: { spacing: { after: 120 } } },
    heading1: {
      run: { size: 26, bold: true, color: '000000' },
      paragraph: { spacing: { before: 320, after: 120 }, keepNext: true, outlineLevel: 0 },
    },
  },
  paragraphStyles: [
    style('BodyText', 'Body Text', {}, { spacing: { before: 120, after: 120, line: 276, lineRule: 'auto' } }),
    {
      ...style(
        'Caution',
        'Caution',
        {},
        { indent: { left: 160 }, border: { left: { style: 'single', size: 18, space: 6, color: '9A3412' } } },
      ),
      basedOn: 'BodyText',
    },
    style('KeyFigure', 'Key Figure', {}, { spacing: { after: 40 }, indent: { left: 560, hanging: 280 } }),
    style('Caption', 'caption', { size: 18, bold: true }, { spacing: { before: 200, after: 100 }, keepLines: true }),
    style('Equation', 'Equation', {}, { spacing: { before: 120, after: 160 }, alignment: 'center' }),
    style('Figure', 'Figure', {}, { spacing: { before: 200 }, keepNext: true, alignment: 'center' }),
    style('TableText', 'Table Text', { size: 18 }, { spacing: { before: 40, after: 40 } }),
    style('TableNote', 'Table Note', { size: 17 }, { spacing: { before: 80, after: 160 }, keepLines: true }),
    style('Bibliography', 'Bibliography', {}, { spacing: { after: 80 }, indent: { left: 400, hanging: 400 } }),
  ],
};

const runs = (text: Rich, apa: boolean): TextRun[] =>
  [text]
    .flat()
    .flatMap((part) =>
      typeof part === 'string' ? textRuns(printable(part), apa) : textRuns(printable(part.strong), apa, { bold: true }),
    );

const paragraph = (name: string, text: Rich, apa = false): Paragraph =>
  new Paragraph({ style: name, children: runs(text, apa) });

const sentence = (text: string): string => oneLine(text).replace(/(?<=[^.?!])$/, '.');

/** Word renumbers the field when the caption is pasted among others. A title may bring its own number. */
function caption(label: 'Table' | 'Figure', number: number, title: string, apa: boolean, note?: string): Paragraph {
  const numbered = /^\s*fig(ure)?\.?\s*S?\d/i.test(title)
    ? []
    : [new TextRun(`${label} `), new SimpleField(`SEQ ${label} \\* ARABIC`, String(number)), new TextRun('. ')];
  return new Paragraph({
    style: 'Caption',
    keepNext: label === 'Table',
    children: [
      ...numbered,
      ...textRuns(sentence(title), apa),
      ...(note ? textRuns(` ${oneLine(note)}`, apa, { bold: false }) : []),
    ],
  });
}

function equation(latex: string): Paragraph {
  try {
    // LibreOffice misreads a script that is only a sign, unless it is text.
    const signsAsText = latex
      .replace(/([_^])(?:([+*-])|\{([+*-])\})/g, '$1{\\text{$2$3}}')
      .replaceAll('\\text{-}', '\\text{−}');
    return new Paragraph({ style: 'Equation', children: [new Equation({ children: latexToMath(signsAsText) })] });
  } catch {
    // Word's equation editor reads the source.
    return paragraph('BodyText', latex);
  }
}

async function write(part: Part, apa: boolean): Promise<(Paragraph | Table)[]> {
  switch (part.kind) {
    case 'formula':
      return [equation(part.latex)];
    case 'settings':
      return [settingsTable(part.entries, apa)];
    case 'table': {
      const { number, size, panels, notes } = part;
      return [
        ...panels.flatMap((panel, i) => [
          i === 0
            ? caption('Table', number, panel.title, apa)
            : new Paragraph({ style: 'Caption', keepNext: true, text: `Table ${number}, continued.` }),
          resultsTable(panel, size, notes.length > 0 && i === panels.length - 1, apa),
        ]),
        ...(notes.length > 0 ? [paragraph('TableNote', notes.join(' '), apa)] : []),
      ];
    }
    case 'figure': {
      const pixels = (Math.min(TEXT_WIDTH, TALLEST_FIGURE / part.aspect) * 4) / 3;
      const picture = new ImageRun({
        type: 'png',
        data: await part.png.arrayBuffer(),
        transformation: { width: pixels, height: pixels * part.aspect },
        altText: { name: `Figure ${part.number}`, title: oneLine(part.title), description: oneLine(part.alt) },
      });
      return [
        new Paragraph({ style: 'Figure', children: [picture] }),
        caption('Figure', part.number, part.title, apa, part.note),
      ];
    }
    default: {
      const names = {
        title: 'Title',
        heading: 'Heading1',
        text: 'BodyText',
        fact: 'KeyFigure',
        caution: 'Caution',
        reference: 'Bibliography',
      };
      return [paragraph(names[part.kind], part.text, apa)];
    }
  }
}

export async function toDocx({ title, parts, apa = false }: Manuscript): Promise<Blob> {
  const pageNumber = new Paragraph({
    alignment: 'center',
    children: [new TextRun({ size: 17, children: [PageNumber.CURRENT] })],
  });
  const margin = twips(72);
  const document = new Document({
    title,
    creator: 'NPI Calculator',
    lastModifiedBy: 'NPI Calculator',
    styles,
    sections: [
      {
        properties: { page: { margin: { top: margin, bottom: margin, left: margin, right: margin } } },
        footers: { default: new Footer({ children: [pageNumber] }) },
        children: (await Promise.all(parts.map((part) => write(part, apa)))).flat(),
      },
    ],
  });
  return Packer.toBlob(document);
}
