import type { Captions, Frame } from '../../charts/frame.ts';
import type { Notation } from '../notation/text.ts';
import { caveatsOf, type FigureBlock } from '../types.ts';

const WIDTH = 720;

export interface ExportFrame extends Frame {
  notation: Notation;
  /** The titles of the axes before the user's edits. */
  measures: Captions;
}

/** A figure with the user's captions, at the width of an export. */
export function exportFrame(block: FigureBlock, captions: Captions | undefined, notation: Notation): ExportFrame {
  const { title, x, y, z, keyFigures } = block;
  return {
    ...{ title, x, y, z, ...captions },
    notation,
    measures: { x, y },
    width: WIDTH,
    subtitle: [...(keyFigures ? [keyFigures] : []), ...caveatsOf(block)],
    live: false,
  };
}

// biome-ignore lint/suspicious/noControlCharactersInRegex: XML cannot hold these
export const wellFormed = (xml: string): string => xml.replace(/[\0-\x08\x0b\x0c\x0e-\x1f\ufffe\uffff]/g, ' ');
