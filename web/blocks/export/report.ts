import type { Captions } from '../../charts/frame.ts';
import type { Answer, Block, Method } from '../types.ts';

/** All the results of one state of the work. */
export interface Report {
  /** Begins the names of figures and downloads. */
  analysis: string;
  title: string;
  /** The question, the version and the date. */
  about: string;
  settings: [term: string, text: string][];
  answer: Answer;
  method: Method;
  sections: { name: string; blocks: Block[] }[];
  captions: Record<string, Captions>;
}
