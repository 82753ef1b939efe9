import type { CriticalValues, ReproducibilityCurve } from '../../../wasm/src/index.ts';
import { boundsColumns, type Column, rowOf } from '../../blocks/columns.ts';
import type { FigureBlock, TableBlock } from '../../blocks/types.ts';
import { LOWER_TO_UPPER } from '../../charts/BandChart.tsx';
import { capitalised, count, range } from '../../ui/format.ts';
import { asKnown, samplingCaveat } from '../sampled.ts';
import { criticalRegion, type Outcome, verdict } from './answer.ts';
import { pFigure, qualified } from './precision.ts';

/** A chart of more counts than this leaves out the ends where a repeat is all but sure to agree. */
const MOST_COUNTS = 100;
const ALL_BUT_SURE = 0.999;

const isSignificant = ({ critical: { low, high } }: ReproducibilityCurve, t: number): boolean =>
  t <= (low ?? -Infinity) || t >= (high ?? Infinity);

/** The indexes of the first and the last point to draw. */
function visible({ at, lower, p }: ReproducibilityCurve, observed: number): [number, number] {
  const last = at.length - 1;
  const matters = (t: number, i: number): boolean => t === observed || lower[i] < ALL_BUT_SURE;
  if (!p || at[last] <= MOST_COUNTS) return [0, last];
  const [first, end] = [at.findIndex(matters), at.findLastIndex(matters)];
  const margin = Math.max(5, (at[end] - at[first]) / 10);
  return [at.findIndex((t) => t >= at[first] - margin), at.findLastIndex((t) => t <= at[end] + margin)];
}

function readingOf({ low, high }: CriticalValues): string | undefined {
  const sides = [
    high !== null && `higher is the band at ${count(high)}`,
    low !== null && `lower is 1 minus the band at ${count(low + 1)}`,
  ].filter(Boolean);
  return sides.length > 0 ? `The chance that a repeat is significantly ${sides.join('; ')}.` : undefined;
}

/** Says only what this curve shows. */
function shapeOf(curve: ReproducibilityCurve): string {
  const { at, lower } = curve;
  const changes = [...at.keys()].filter(
    (i) => i > 0 && isSignificant(curve, at[i]) !== isSignificant(curve, at[i - 1]),
  );
  if (changes.length === 0) return 'The conclusion is the same at every count.';
  const atChange = Math.min(...changes.flatMap((i) => [lower[i - 1], lower[i]]));
  return lower.every((value) => value >= atChange) ? 'It is lowest where the conclusion changes.' : '';
}

function captions({ design, result }: Outcome, curve: ReproducibilityCurve) {
  // Only Fisher's test has no critical values of its own.
  const fixed = result.critical ? '' : ` The count in ${design.other} stays as observed.`;
  const caveats = {
    sampled: samplingCaveat(curve, 'The band is'),
    approximateCriticalValues: !result.exact && 'The critical values are approximate.',
  };
  return curve.p
    ? {
        title: 'Reproducibility, had another count been observed',
        y: 'Probability that a repeat agrees',
        note: `${shapeOf(curve)}${fixed}`.trim() || undefined,
        caveats,
      }
    : {
        title: 'The statistic of a repeat',
        y: 'Probability of at least this value',
        note: readingOf(curve.critical),
        caveats,
      };
}

export function curveFigure(outcome: Outcome, curve: ReproducibilityCurve): FigureBlock {
  const { design, result } = outcome;
  const [first, last] = visible(curve, result.statistic);
  const [at, lower, upper] = [curve.at, curve.lower, curve.upper].map((all) => all.slice(first, last + 1));
  const { low, high } = curve.critical;
  return {
    kind: 'figure',
    id: curve.p ? 'by-count' : 'statistic',
    ...captions(outcome, curve),
    x: design.statistic,
    keyFigures: `Reproducibility ${range(asKnown(result.probability, result))}${qualified(result)}`,
    chart: {
      type: 'bands',
      axis: { domain: [at[0], at[at.length - 1]], kind: 'whole' },
      at,
      bands: [{ name: LOWER_TO_UPPER, lower, upper, places: asKnown(result.probability, curve).places }],
      name: (i) => (curve.p ? `${count(at[i])}, ${verdict(isSignificant(curve, at[i]))}` : `At least ${count(at[i])}`),
      landmarks: {
        point: { label: `Observed, ${count(result.statistic)}`, at: result.statistic },
        regions: { label: `Significant, ${criticalRegion(curve.critical)}`, upTo: low, from: high },
      },
    },
  };
}

export function curveTable(outcome: Outcome, curve: ReproducibilityCurve): TableBlock {
  const { design, level, result } = outcome;
  const { at, p } = curve;
  const { title, y, caveats } = captions(outcome, curve);
  const observed = at.indexOf(Math.ceil(result.statistic));
  const pValues: Column[] = p ? [{ name: 'p', value: (row) => p[row], format: (value) => pFigure(value, level) }] : [];
  return {
    kind: 'table',
    id: 'curve',
    title,
    note: at.length <= at[at.length - 1] - at[0] ? 'Not every value is listed.' : undefined,
    caveats,
    rows: at.length,
    marked: (row) => at[row] === result.statistic,
    startAt: observed,
    columns: [
      { name: design.statistic, value: (row) => at[row], format: count },
      ...pValues,
      { name: 'Conclusion', value: (row) => capitalised(verdict(isSignificant(curve, at[row]))) },
      ...boundsColumns((row) => asKnown(rowOf(curve, row), curve), y),
    ],
  };
}
