import type { ConfidenceInterval, TestAccuracy, TestTable } from '../../../wasm/src/index.ts';
import { tableBy } from '../../blocks/columns.ts';
import { type Fact, type FigureBlock, factOf, type TableBlock } from '../../blocks/types.ts';
import { ci, confidenceInterval, count, figures, outOf, percentage, UNDEFINED } from '../../ui/format.ts';
import { intervalFigure } from '../figures.ts';
import { CORRECTED, NOT_A_CONFIDENCE_INTERVAL } from '../phrases.ts';
import { rateIntervals } from './method.ts';

/** A test at one cut-off. `subject` is such as "s100b, positive if above 0.2". */
export interface Measured {
  subject: string;
  accuracy: TestAccuracy;
  /** The negative group, then the positive. */
  names: string[];
  prevalence?: number;
}

interface Measure {
  key: keyof TestAccuracy['classical'];
  name: string;
  short?: string;
  /** For a rate, how many of how many. For a ratio, its numerator. */
  parts: [number, number?];
  /** It depends on the prevalence. */
  mixed?: boolean;
  /** At a stated prevalence, its interval follows from that of this ratio. */
  through?: 'positiveLikelihoodRatio' | 'negativeLikelihoodRatio';
}

function measuresOf({
  truePositives: tp,
  falseNegatives: fn,
  falsePositives: fp,
  trueNegatives: tn,
}: TestTable): Measure[] {
  return [
    { key: 'sensitivity', name: 'Sensitivity', parts: [tp, tp + fn] },
    { key: 'specificity', name: 'Specificity', parts: [tn, tn + fp] },
    {
      key: 'ppv',
      name: 'Positive predictive value',
      short: 'PPV',
      parts: [tp, tp + fp],
      mixed: true,
      through: 'positiveLikelihoodRatio',
    },
    {
      key: 'npv',
      name: 'Negative predictive value',
      short: 'NPV',
      parts: [tn, tn + fn],
      mixed: true,
      through: 'negativeLikelihoodRatio',
    },
    { key: 'accuracy', name: 'Accuracy', parts: [tp + tn, tp + fn + fp + tn], mixed: true },
    { key: 'positiveLikelihoodRatio', name: 'Positive likelihood ratio', parts: [tp] },
    { key: 'negativeLikelihoodRatio', name: 'Negative likelihood ratio', parts: [fn] },
    { key: 'oddsRatio', name: 'Diagnostic odds ratio', parts: [tp * tn] },
  ];
}

/** Each rate as in "53 of 62". */
export const inCounts = (counts: TestTable): Record<'sensitivity' | 'specificity', string> => ({
  sensitivity: outOf(counts.truePositives, counts.truePositives + counts.falseNegatives),
  specificity: outOf(counts.trueNegatives, counts.trueNegatives + counts.falsePositives),
});

/** null stands for 0/0. */
type Figures = Record<'empirical' | 'lower' | 'upper' | 'from' | 'to', number | null>;

interface Row extends Figures {
  name: string;
  short: string;
  basis: string;
  isRate: boolean;
  corrected: boolean;
}

function rowsOf({ accuracy, prevalence }: Measured): Row[] {
  return measuresOf(accuracy.counts).map(({ key, name, short = name, parts: [part, whole], mixed, through }) => {
    const { lower, upper, empirical } = accuracy[key];
    const {
      from,
      to,
      corrected = false,
    }: ConfidenceInterval<number | null> & { corrected?: boolean } = accuracy.classical[key];
    const isRate = whole !== undefined;
    const stated = mixed && prevalence !== undefined;
    const marked = stated && through ? accuracy.classical[through].corrected : corrected;
    const dagger = marked ? ' †' : '';
    return {
      name: name + dagger,
      short: (stated ? `${short} at ${percentage(prevalence)}` : short) + dagger,
      isRate,
      corrected: marked,
      basis: stated ? `prevalence ${percentage(prevalence)}` : isRate ? outOf(part, whole) : '',
      // The engine gives null for every division by 0. An upper end always has a numerator above 0.
      empirical: empirical ?? (isRate || part === 0 ? null : Infinity),
      lower,
      upper: upper ?? Infinity,
      from,
      to: to ?? (isRate ? null : Infinity),
    };
  });
}

const texts = (values: (number | null)[], levels?: number[]): string[] =>
  values.includes(null) ? values.map(() => UNDEFINED) : figures(values as number[], levels);

const spanOf = (ends: (number | null)[], levels?: number[]): string => [...new Set(texts(ends, levels))].join(' to ');

/** What the predictive values and the accuracy hold for. */
export function prevalenceNote({ accuracy: { counts }, names, prevalence }: Measured): string {
  const ill = counts.truePositives + counts.falseNegatives;
  const share = percentage(ill / (ill + counts.falsePositives + counts.trueNegatives));
  return prevalence === undefined
    ? `Predictive values and accuracy hold only for the mix of patients analysed, with ${share} ${names[1]}.`
    : `Predictive values and accuracy are for a prevalence of ${percentage(prevalence)}; the data have ${share}.`;
}

/** The footnote for the first `most` measures, if one of them needs it. */
export function correctionNote(measured: Measured, most = Infinity): string | false {
  const marked = rowsOf(measured)
    .slice(0, most)
    .filter(({ corrected }) => corrected);
  const carried = marked.some(({ isRate }) => isRate)
    ? ' A predictive value takes its interval from that of its likelihood ratio.'
    : '';
  return marked.length > 0 && CORRECTED + carried;
}

/** The first few measures, for the answer. Rounding does not carry an NPI range across `levels`. */
export const measureFacts = (measured: Measured, most: number, levels?: number[], where = ''): Fact[] =>
  rowsOf(measured)
    .slice(0, most)
    .map(({ short, empirical, lower, upper, from, to }) =>
      factOf(short + where, {
        Empirical: texts([empirical])[0],
        'NPI range': spanOf([lower, upper], levels),
        [ci()]: spanOf([from, to]),
      }),
    );

export function accuracyTable(measured: Measured): TableBlock {
  const rows = rowsOf(measured);
  const ends = (group: string, keys: (keyof Figures)[], names: string[]) =>
    keys.map((key, end) => ({
      name: names[end],
      group,
      value: (row: number) => rows[row][key] ?? UNDEFINED,
      format: (_: number, row: number) =>
        texts(
          keys.map((each) => rows[row][each]),
          rows[row].isRate ? [] : [1],
        )[end],
    }));
  return tableBy('Measure', rows, {
    id: 'accuracy',
    title: `Accuracy of ${measured.subject}`,
    note: `${NOT_A_CONFIDENCE_INTERVAL} The intervals are ${rateIntervals(measured.prevalence)}.`,
    caveats: { prevalence: prevalenceNote(measured), corrected: correctionNote(measured) },
    columns: [
      { name: 'Based on', value: (row) => rows[row].basis },
      { name: 'Empirical', value: (row) => rows[row].empirical ?? UNDEFINED },
      ...ends('NPI range', ['lower', 'upper'], ['Lower', 'Upper']),
      ...ends(confidenceInterval(), ['from', 'to'], ['From', 'To']),
    ],
  });
}

/** The results against the true status, with the positive ones first. */
export function twoByTwo({ subject, accuracy: { counts }, names }: Measured): TableBlock {
  const withTotal = (a: number, b: number): number[] => [a, b, a + b];
  const ill = withTotal(counts.truePositives, counts.falseNegatives);
  const well = withTotal(counts.falsePositives, counts.trueNegatives);
  return tableBy('Result', ['Test positive', 'Test negative', 'Total'], {
    id: 'two-by-two',
    title: `The 2×2 table of ${subject}`,
    columns: [
      { name: names[1], value: (row) => ill[row], format: count },
      { name: names[0], value: (row) => well[row], format: count },
      { name: 'Total', value: (row) => ill[row] + well[row], format: count },
    ],
  });
}

/** Each rate with its NPI range inside its confidence interval. */
export function ratesFigure(measured: Measured): FigureBlock {
  return intervalFigure({
    id: 'rates',
    title: `Accuracy of ${measured.subject}`,
    caveats: { prevalence: prevalenceNote(measured), corrected: correctionNote(measured, 5) },
    label: 'NPI range',
    rows: rowsOf(measured)
      .filter(({ isRate }) => isRate)
      .map(({ name, basis, lower, upper, empirical, from, to }) => ({
        name: `${name} (${basis.replaceAll(' ', '\u00a0')})`,
        lower: lower as number,
        upper: upper as number,
        empirical: empirical ?? undefined,
        confidence: from === null || to === null ? undefined : { from, to },
      })),
  });
}
