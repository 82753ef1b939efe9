import { memoised } from '../../data/memo.ts';
import { references } from '../references.ts';
import type { Rich } from '../types.ts';
import { apaP, isBounded, namesBounded, withBrackets, withoutZero } from './apa.ts';
import { JOINT, maskFor, NAME } from './masking.ts';

/** How the figures of an export are written. The page itself, and a notation of `{}`, have a point and a zero. */
export interface Notation {
  decimalComma?: boolean;
  apa?: boolean;
  /** The user's own words, in which nothing is a figure. */
  verbatim?: string[];
}

export const isPlain = ({ decimalComma, apa }: Notation): boolean => !decimalComma && !apa;

/** Neither a part of a word, nor of a date or a version. */
const FIGURE = /(?<![\p{L}\d_.]|\d,)(?:[1-9]\d{0,2}(?:,\d{3})+(?:\.\d+)?|\d*\.\d+|\d+)(?:e[+-]?\d+)?(?!\d|[.,]\d)/gu;
const P_VALUE =
  /\b(p(?:, \w+-sided)?)( =|:| (?=<)|(?=\ufdd0))([ \ufdd0]*)((?:< )?\d+(?:\.\d+)?(?:e-\d+)?)(?! to |\d|\.\d)/g;

/** It holds a figure, or like "Pain score" would be taken to say what the next figure is. */
const isAtRisk = (name: string): boolean =>
  /\.\d|\d,\d|\d df|% CI/.test(name) || (/\s/.test(name) && namesBounded(name) !== undefined);

const maskOf = memoised(({ verbatim = [] }: Notation) =>
  maskFor([...verbatim, ...Object.values(references), `NPI Calculator ${VERSION}`].filter(isAtRisk)),
);

/** A text without the user's words, which must not be taken for the names of quantities. */
export const ownWords = (text: string, notation: Notation): string => maskOf(notation)(text).masked;

/** Thousands are parted by a space, since a comma there would now be read as the decimal mark. */
export const withComma = (text: string): string =>
  text
    .replace(/(\.\d+),(?= −?\d*\.?\d)/g, '$1;')
    .replace(FIGURE, (figure) => figure.replaceAll(',', '\u00a0').replace('.', ','));

function inApa(text: string, { decimalComma }: Notation): string {
  const levels = [...text.matchAll(/level (0\.\d+)/g)].map(([, level]) => Number(level));
  const unjoined = (part: string): string => part.replace(/[\s\ufdd0]+/g, ' ');
  const styled = text
    .replace(P_VALUE, (_, name, sign, gap, figure) => {
      const p = apaP(figure, undefined, levels);
      return /^[<>]/.test(p) && sign !== '' ? `${name}${gap || ' '}${p}` : `${name}${sign}${gap}${p}`;
    })
    .replace(FIGURE, (figure, at: number, all: string) => {
      if (!figure.startsWith('0.')) return figure;
      const before = unjoined(all.slice(0, at))
        .split(/\. (?=[\p{Lu}\ufdd1])/u)
        .at(-1) as string;
      const after = unjoined(all.slice(at + figure.length));
      return !after.startsWith('%') && isBounded(before, figure, after) ? withoutZero(figure) : figure;
    });
  return withBrackets(styled, decimalComma ? ';' : ',');
}

/** The pieces of one text, such as the lines of a label, each of which is read in the light of the others. */
export function notatedPieces(pieces: string[], notation: Notation): string[] {
  if (isPlain(notation)) return pieces;
  const { masked, names } = maskOf(notation)(pieces.map((piece) => piece.replace(/[\ufdd0\ufdd1]/g, ' ')).join(JOINT));
  let text = masked;
  if (notation.apa) text = inApa(text, notation);
  if (notation.decimalComma) text = withComma(text);
  return text.replaceAll(NAME, () => names.shift() as string).split(JOINT);
}

export const notated = (text: string, notation: Notation): string => notatedPieces([text], notation)[0];

export function notatedRich(text: Rich, notation: Notation): Rich {
  if (typeof text === 'string') return notated(text, notation);
  const pieces = notatedPieces(
    text.map((part) => (typeof part === 'string' ? part : part.strong)),
    notation,
  );
  return text.map((part, i) => (typeof part === 'string' ? pieces[i] : { strong: pieces[i] }));
}
