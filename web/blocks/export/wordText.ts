import { type IRunOptions, TextRun } from 'docx';

/** A statistic's letter before its value or its degrees of freedom, or alone as a heading. */
const SYMBOL = /((?<![\p{L}\d])[pnzHJ](?=\s[=<>] ?|\(\d+\) =)|^[pnz](?=$|, ))/u;

/** APA style sets the symbols of statistics in italics. */
export const textRuns = (text: string, apa: boolean, options: IRunOptions = {}): TextRun[] =>
  (apa ? text.split(SYMBOL) : [text]).map(
    (piece, i) =>
      new TextRun({
        ...options,
        text: piece,
        italics: i % 2 === 1 || undefined,
        break: i === 0 ? options.break : undefined,
      }),
  );
