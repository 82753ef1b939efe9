import { createContext } from 'preact';
import { useContext } from 'preact/hooks';
import type { Captions } from '../charts/frame.ts';
import type { Action } from '../data/question.ts';
import type { Notation } from './notation/text.ts';
import type { ExcerptSize } from './types.ts';

/** What blocks know of the work that they belong to. */
export interface Setting {
  /** Begins the names of figures and downloads. */
  analysis: string;
  act(action: Action): void;
  /** The captions that the user has edited, by the name of the figure. */
  captions: Record<string, Captions>;
  setCaptions(figure: string, change: Captions): void;
  excerptSize?: Partial<ExcerptSize>;
  notation: Notation;
}

export const SettingContext = createContext<Setting>({
  analysis: '',
  act: () => {},
  captions: {},
  setCaptions: () => {},
  notation: {},
});
export const useSetting = (): Setting => useContext(SettingContext);
