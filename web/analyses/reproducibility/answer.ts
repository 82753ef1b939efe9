import type { CriticalValues, Reproducibility } from '../../../wasm/src/index.ts';
import type { Fact, Remark, Remarks, Rich } from '../../blocks/types.ts';
import { capitalised, count, range } from '../../ui/format.ts';
import { between, caution, standing } from '../phrases.ts';
import { asKnown } from '../sampled.ts';
import type { Finding, Repeat } from '../types.ts';
import { claim, type Design, toward } from './design.ts';
import { pEquals, qualified, qualifier, qualifiersOf } from './precision.ts';

/** A test as it was asked for, and what came of it. */
export interface Outcome {
  design: Design;
  direction: 'either' | 'larger' | 'smaller';
  level: number;
  result: Reproducibility;
}

/** Bounds further apart than this leave open whether a repeat is likely to agree. */
const WIDE = 0.5;

export const verdict = (rejected: boolean): string => (rejected ? 'significant' : 'not significant');

const isUpward = ({ direction }: Reproducibility): boolean =>
  direction === 'above' || direction === 'positive' || direction === 'yLarger';

function finding({ design, direction, result }: Outcome): string {
  if (result.rejected) return `finds ${claim(design, isUpward(result) ? 'higher' : 'lower')}`;
  if (direction !== 'either')
    return `does not find ${claim(design, `significantly ${direction === 'larger' ? 'higher' : 'lower'}`)}`;
  const { what, subject, other, ofGroups } = design;
  const [first, second] = ofGroups ? [other, subject] : [subject, other];
  return `finds no significant difference${what && ` in ${what}`} between ${first} and ${second}`;
}

function sentenceOf(outcome: Outcome): Rich {
  const { design, direction, level, result } = outcome;
  const sides = direction === 'either' ? 'two' : 'one';
  return [
    `${design.name} ${finding(outcome)} (${sides}-sided ${pEquals(result, level)}, level ${level}). `,
    `The probability that a repeat with ${design.sizes(result)} is also ${verdict(result.rejected)} is `,
    ...between(asKnown(result.probability, result)),
    `${qualified(result)}.`,
  ];
}

export const criticalRegion = ({ low, high }: CriticalValues): string =>
  [low !== null && `≤ ${count(low)}`, high !== null && `≥ ${count(high)}`].filter(Boolean).join(' or ') || 'never';

function factsOf({ design, result }: Outcome): Fact[] {
  const { critical, sameDirection, probability, exact } = result;
  const shown = (bounds = probability): string => range(asKnown(bounds, result));
  return [
    ...(shown(sameDirection) === shown()
      ? []
      : [{ label: `Significant in the same direction${exact ? '' : ', sampled'}`, value: shown(sameDirection) }]),
    ...design.facts(result),
    ...(critical && result.canReject
      ? [{ label: `A repeat is significant at${exact ? '' : ' about'}`, value: criticalRegion(critical) }]
      : []),
  ];
}

/** Both two-sided p-values, where they differ. */
function doubling({ level, result }: Outcome, summedP: number | undefined): Remark {
  const start = 'The two-sided p doubles the smaller tail';
  const summed = summedP === undefined ? undefined : pEquals({ p: summedP, exact: true }, level);
  if (summedP === undefined || summed === pEquals(result, level))
    return standing(`${start}, so software that sums the less likely outcomes can differ.`);
  const agrees = summedP <= level === result.rejected;
  return {
    text: `${start} (${pEquals(result, level)}). The Proportions page, like most software, sums the less likely tables (${summed})${agrees ? '' : `, which is ${verdict(!result.rejected)} at this level`}.`,
    tone: agrees ? undefined : 'caution',
  };
}

function warnings(outcome: Outcome, summedP: number | undefined): Remarks {
  const { design, direction, result } = outcome;
  const { probability, rejected, exact, attained } = result;
  const wide = probability.upper - probability.lower > WIDE;
  return {
    cannotReject:
      !result.canReject &&
      caution(
        `The repeat is held to ${design.sizes(result)}, too few to be significant at this level${exact ? '' : ' by the normal approximation'}.${result.zeros ? ' A real repeat of the whole study can have more of those, and so can be significant.' : ''}`,
      ),
    againstAlternative:
      direction !== 'either' &&
      result.p > 0.5 &&
      caution(
        'These data do not lean toward this alternative. A direction that is chosen after seeing them needs a two-sided test.',
        { label: 'Test both ways', options: { direction: 'either' } },
      ),
    ties: result.tied && {
      text: `Ties widen the range, at worst to all of 0 to 1.${exact ? ' The p-value is exact given the ties, where much software approximates.' : ''}`,
      tone: wide ? 'caution' : undefined,
    },
    notSignificant:
      !rejected && 'A result that is not significant is no evidence of no effect, however likely it is to repeat.',
    doubling: direction === 'either' && !design.symmetric && doubling(outcome, summedP),
    notAttained:
      exact &&
      !attained &&
      standing(
        `The ${rejected ? 'upper bound may be too high' : 'lower bound may be too low'}, since a repeat that could be significant either way counts twice.`,
      ),
    approximate:
      !exact &&
      `At these sizes p is approximate (normal), and the bounds come from ${count(result.orderings ?? 0)} sampled orderings.`,
    meaning: standing(
      'This is neither 1 − p nor the chance that the effect is real. This method gives a borderline result about 0.5; how often one really repeats depends on the true effect. A result that was picked for being significant repeats less often than its range suggests. The repeat is assumed to draw from the same populations in the same way.',
    ),
  };
}

/** The test in full, for figures that travel without the sentence. */
function testOf({ design, direction, level }: Outcome): string {
  const { name, what, subject, other } = design;
  const tested =
    direction === 'either'
      ? `of ${what && `${what} in `}${subject} against ${other}, two-sided`
      : `for ${claim(design, direction === 'larger' ? 'higher' : 'lower')}, one-sided`;
  return `${name} ${tested}, at the level ${level}.`;
}

export function answerTo(outcome: Outcome, summedP?: number): Finding {
  const { design, result } = outcome;
  return {
    sentence: sentenceOf(outcome),
    subject: 'The probability that a repeat reaches the same conclusion',
    caveats: { test: testOf(outcome) },
    eachRow:
      'Each row has its own test, and gives the probability that a repeat of that row’s size reaches that row’s conclusion. A high figure can thus mean significant again in one row, and again not significant in another.',
    cites: design.cites,
    of: result.probability,
    measure: 'Reproducibility',
    bandLabel: result.exact && !result.attained ? 'Lower to upper, cautious' : undefined,
    barLabel: result.exact || result.attained ? undefined : capitalised(qualifier(result)),
    facts: factsOf(outcome),
    remarks: { ...design.remarks(result), ...warnings(outcome, summedP) },
  };
}

/** Each subgroup has its own conclusion, which its figures mean nothing without. */
export function inSubgroup({ design, level }: Outcome, result: Reproducibility): Repeat {
  const conclusion = result.rejected
    ? `significantly ${toward(design, isUpward(result) ? 'higher' : 'lower')}`
    : verdict(false);
  const caveats = qualifiersOf(result)
    .map((caveat) => `; ${caveat}`)
    .join('');
  return {
    ...asKnown(result.probability, result),
    tag: `: ${conclusion}${caveats}`,
    note: `${capitalised(conclusion)}, ${pEquals(result, level)}${caveats}.`,
  };
}
