import { decimals, valuesBehind } from '../../ui/format.ts';

// APA style drops the zero of a figure that cannot pass 1. Results reach the exports as text, so the words around a
// figure tell what it is. In doubt the zero stays, which is never a wrong number.

const BOUNDED =
  /\b(?:probabilit|sensitivit|specificit|predictive value|reproducib|incidence|level|prevalence|(?:rate|share|p|AUC|VUS|[PN]PV)\b)(?! ratio)/;
const UNBOUNDED =
  /\b(?:ratios?|odds|LR|HR|means?|totals?|medians?|quartiles?|coefficients?|scores?|expected|times?|distances?|out of \d|[zH](?= =| *$))\b|χ²/;
const QUANTITY = new RegExp(`(${BOUNDED.source})|${UNBOUNDED.source}`, 'gi');

/** Whether the first or last quantity that these words name cannot pass 1. Nothing if they name none. */
export function namesBounded(words: string, which: 0 | -1 = -1): boolean | undefined {
  const named = [...words.matchAll(QUANTITY)].at(which);
  return named && named[1] !== undefined;
}

/** A computed figure has all the decimals that were asked for, and a value from the data seldom does. */
export const looksComputed = (figure: string): boolean => (/\.(\d+)/.exec(figure)?.[1].length ?? 0) >= decimals;

const AFTER_DATA_WORD = /\b(?:above|below|than|exceeds|beyond|if|from|at|by)\s+(?:−?[\d.,]+ (?:to|and) )?−?$/i;
const AFTER_BOUNDED = new RegExp(`${BOUNDED.source}\\S*(?: (?:is|of|reaches|at least|at most|[=<>]))* $`, 'i');

/** For a figure in a sentence, of which `before` and `after` are the rest. */
export function isBounded(before: string, figure: string, after: string): boolean {
  if (AFTER_DATA_WORD.test(before)) return false;
  if (AFTER_BOUNDED.test(before)) return true;
  // The event may name any quantity. Its probability follows it, and has fewer decimals if it was sampled.
  if (/probability that/i.test(before))
    return (
      !/^(?: and \S+)?(?: \S+)? is /.test(after) && (looksComputed(figure) || /between (?:\S+ and )?$/.test(before))
    );
  return namesBounded(before) !== false && looksComputed(figure);
}

export const withoutZero = (figure: string): string => figure.replace(/^(−?)0(?=\.\d+$)/, '$1');

const USUAL_LEVELS = [0.01, 0.05];

function threeDecimals(p: number, levels: number[]): string | undefined {
  if (p < 0.001) return '< .001';
  const text = p.toFixed(3);
  if (levels.some((level) => Number(text) === level && p !== level)) return undefined;
  return text === '1.000' && p < 1 ? '> .999' : withoutZero(text);
}

/**
 * ".037" or "< .001", for the p-value that is shown as `figure`. It keeps its digits where three would put it on a
 * level, or where rounding a second time could give another figure than rounding once.
 */
export function apaP(figure: string, exact?: number, levels: number[] = []): string {
  const shown = Number(figure.replace(/^< /, ''));
  if (shown < 0.001) return '< .001';
  const half = 0.499 * 10 ** -(figure.split('.')[1]?.length ?? Infinity);
  const ends = exact === undefined ? (valuesBehind(figure) ?? [shown - half, Math.min(1, shown + half)]) : [exact];
  const [one, ...others] = ends.map((p) => threeDecimals(p, [...USUAL_LEVELS, ...levels]));
  return one !== undefined && others.every((other) => other === one) ? one : withoutZero(figure);
}

/** Degrees of freedom go in round brackets, and a confidence interval in square ones. */
export const withBrackets = (text: string, separator: string): string =>
  text
    .replace(/(χ²|\bH) = ([\d.]+)(?:,| on) (\d+) df/g, '$1($3) = $2')
    .replace(
      /(% (?:CI|confidence interval)(?: \([^()]*\))?:? )(−?[\d.]*\d(?:e-\d+)?) to (−?[\d.]*\d(?:e-\d+)?|∞)/g,
      `$1[$2${separator} $3]`,
    );
