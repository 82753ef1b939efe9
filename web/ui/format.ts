import type { Bounds } from '../../wasm/src/index.ts';

/** The decimals of a probability. Each run sets them. */
export let decimals = 4;

/** The level of every classical interval. */
export let confidence = 0.95;

/** The least and greatest value that each text has stood for in this run, of those set against a level, as p-values are. */
const behind = new Map<string, [number, number]>();

/** Lets an export round a p-value afresh from its own digits. */
export const valuesBehind = (text: string): number[] | undefined => behind.get(text);

export function setPrecision(setup: { digits: number; confidence?: number }): void {
  behind.clear();
  decimals = setup.digits;
  confidence = setup.confidence ?? 0.95;
}

/** "95% CI" */
export const ci = (): string => `${percentage(confidence)} CI`;

export const confidenceInterval = (): string => `${percentage(confidence)} confidence interval`;

export const UNDEFINED = 'undefined (0/0)';

const MOST_EXTRA_DIGITS = 10;

const withMinus = (text: string): string => text.replace(/^-/, '−');

function written(value: number, extra: number): string {
  if (value === 0) return '0';
  if (value === Infinity) return '∞';
  let places = decimals;
  if (Math.abs(value) < 10 ** -places) return value.toExponential(1 + extra);
  while (value < 1 - 1e-13 && Number(value.toFixed(places)) === 1) places++;
  return value.toFixed(Math.max(places, decimals + extra));
}

/** Less than this is the rounding error of the calculation. */
const differ = (a: number, b: number): boolean => Math.abs(a - b) > 1e-12 * Math.max(Math.abs(a), Math.abs(b));

/** To the chosen decimals, or more where fewer would make two of them look alike, or put one on or across a level. */
export function figures(values: number[], levels: number[] = []): string[] {
  for (let extra = 0; ; extra++) {
    const texts = values.map((value) => written(value, extra));
    const keepsSide = (i: number, exact: number, shown: number): boolean =>
      !differ(values[i], exact) || Math.sign(Number(texts[i]) - shown) === Math.sign(values[i] - exact);
    const faithful = values.every(
      (_, i) =>
        levels.every((level) => keepsSide(i, level, level)) &&
        values.every((other, j) => keepsSide(i, other, Number(texts[j]))),
    );
    if (faithful || extra === MOST_EXTRA_DIGITS) return texts.map(withMinus);
  }
}

/** Never rounded to 0, nor to 1 from more than 1e-13 below it. */
export function probability(value: number, levels?: number[]): string {
  const [text] = figures([value], levels);
  if (levels) {
    const [least, most] = behind.get(text) ?? [value, value];
    behind.set(text, [Math.min(least, value), Math.max(most, value)]);
  }
  return text;
}

/** A probability that may have underflowed, from its logarithm. */
export function tinyProbability(value: number, log10: number): string {
  if (value > 1e-300 || log10 === -Infinity) return probability(value);
  const [mantissa, carry] = (10 ** (log10 - Math.floor(log10))).toExponential(1).split('e');
  return `${mantissa}e${Math.floor(log10) + Number(carry)}`;
}

export const isPrecise = ({ lower, upper }: Bounds): boolean => !differ(lower, upper);

/** Sampled bounds have only so many decimal `places`. */
export type Estimated = Bounds & { places?: number };

export const bothEnds = ({ lower, upper, places }: Estimated, levels?: number[]): string[] =>
  places === undefined ? figures([lower, upper], levels) : [lower.toFixed(places), upper.toFixed(places)];

export const range = (bounds: Estimated, levels?: number[]): string =>
  bothEnds(bounds, levels)
    .slice(0, isPrecise(bounds) ? 1 : 2)
    .join(' to ');

export const span = ({ from, to }: { from: number; to: number }): string => range({ lower: from, upper: to });

/** A large-sample p-value is never truly 0. */
export const pValue = (value: number): string => (value === 0 ? '< 1e-300' : probability(value, [0.05, 0.01]));

/** "p = 0.0366", or "p < 1e-300". */
export const pStatement = (value: number): string => `p ${value === 0 ? '' : '= '}${pValue(value)}`;

/** A value in the data's units, with every digit that it has. */
export const measurement = (value: number): string => withMinus(String(value).replace('Infinity', '∞'));

/** Words that end in a value, with its unit if it has one: "above 5 mg/L". */
export const inUnit = (words: string, unit = ''): string => (unit && /\d$/.test(words) ? `${words} ${unit}` : words);

/** A name for an axis or a source: "CRP (mg/L)". */
export const titled = (name: string, unit = ''): string =>
  unit && !name.includes(`(${unit})`) ? `${name} (${unit})` : name;

/** The detection limit, as written, that an infinite value stands for. */
export const limitAt = (value: number, limits?: { below?: string; above?: string }): string | undefined =>
  value === -Infinity ? limits?.below : value === Infinity ? limits?.above : undefined;

export const count: (value: number) => string = new Intl.NumberFormat('en-US').format;

export const outOf = (part: number, whole: number): string => `${count(part)} of ${count(whole)}`;

/** To three digits, or more where those would round to all. */
export function percentage(share: number): string {
  let digits = 3;
  while (share < 1 && digits < 15 && Number((100 * share).toPrecision(digits)) === 100) digits++;
  return `${Number((100 * share).toPrecision(digits))}%`;
}

export function nth(rank: number): string {
  const suffix = Math.floor(rank / 10) % 10 === 1 ? 'th' : (['th', 'st', 'nd', 'rd'][rank % 10] ?? 'th');
  return count(rank) + suffix;
}

export const capitalised = (text: string): string => text[0].toUpperCase() + text.slice(1);
