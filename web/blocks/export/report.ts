import type { Captions } from '../../charts/frame.ts';
import { type Notation, notatedPieces } from '../notation/text.ts';
import type { Answer, Block, ExcerptSize, Method } from '../types.ts';

/** All the results of one state of the work. */
export interface Report {
  /** Begins the names of figures and downloads. */
  analysis: string;
  title: string;
  /** The question, the version and the date. */
  about: string;
  /** Empty if the user has left them out. */
  settings: [term: string, text: string][];
  answer: Answer;
  method: Method;
  withoutMethod?: boolean;
  sections: { name: string; blocks: Block[] }[];
  captions: Record<string, Captions>;
  excerptSize?: Partial<ExcerptSize>;
  notation?: Notation;
}

export const settingsOf = ({ settings, notation = {} }: Report): Report['settings'] =>
  settings.map((entry) => notatedPieces(entry, notation) as typeof entry);
