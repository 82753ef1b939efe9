import { helveticaWidth } from './helvetica.ts';

export const FONT = 'Helvetica, Arial, "Liberation Sans", sans-serif';
export const FONT_SIZE = 12;
export const LINE_HEIGHT = 15;

let ruler: OffscreenCanvasRenderingContext2D | undefined;

export function textWidth(text: string, font = `${FONT_SIZE}px`): number {
  if (typeof OffscreenCanvas === 'undefined') return helveticaWidth(text, font);
  ruler ??= new OffscreenCanvas(1, 1).getContext('2d') as OffscreenCanvasRenderingContext2D;
  ruler.font = `${font} ${FONT}`;
  return ruler.measureText(text).width;
}

export const widest = (texts: string[]): number => Math.ceil(Math.max(0, ...texts.map((text) => textWidth(text))));

/** Joins pieces into lines that fit. */
function fill(pieces: string[], joint: string, width: number, font?: string): string[] {
  const lines: string[] = [];
  for (const piece of pieces) {
    const longer = lines.at(-1) + joint + piece;
    if (lines.length > 0 && textWidth(longer, font) <= width) lines[lines.length - 1] = longer;
    else lines.push(piece);
  }
  return lines;
}

/** Nothing is cut off: a word that is too long breaks after a `_`, `.`, `/` or `-`, or else between letters. */
export function wrapped(text: string, width: number, font?: string): string[] {
  const fits = (piece: string): boolean => textWidth(piece, font) <= width;
  const broken = (word: string): string[] =>
    fill(
      word.split(/(?<=[_./-])/).flatMap((part) => (fits(part) ? part : [...part])),
      '',
      width,
      font,
    );
  return fill(
    text
      .split(/[^\S\u00a0]+/)
      .filter(Boolean)
      .flatMap((word) => (fits(word) ? word : broken(word))),
    ' ',
    width,
    font,
  );
}
