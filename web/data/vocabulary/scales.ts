import { folded } from './words.ts';

/** Scales that are used whole, so that a point which nobody chose was still on offer. */
const wholeScales = [
  'Strongly disagree < Disagree < Neutral < Agree < Strongly agree',
  'Strongly disagree < Disagree < Neither agree nor disagree < Agree < Strongly agree',
  'Strongly disagree < Disagree < Undecided < Agree < Strongly agree',
  'Strongly disagree < Disagree < Somewhat disagree < Neither agree nor disagree < Somewhat agree < Agree < Strongly agree',
  'Very dissatisfied < Dissatisfied < Neutral < Satisfied < Very satisfied',
  'Very unlikely < Unlikely < Neutral < Likely < Very likely',
  'Never < Rarely < Sometimes < Often < Always',
  'Poor < Fair < Good < Very good < Excellent',
  'Very poor < Poor < Fair < Good < Very good',
  'Much worse < Worse < No change < Better < Much better',
  'None < Mild < Moderate < Severe',
  'PD < SD < PR < CR',
].map((scale) => scale.split(' < '));

/** The scale with more points that these labels are part of, in their own spelling. Whole numbers may have skipped some. */
export function wholeScaleOf(labels: string[]): string[] | undefined {
  const numbers = labels.map(Number);
  if (numbers.every(Number.isInteger)) {
    const [least, length] = [Math.min(...numbers), Math.max(...numbers) - Math.min(...numbers) + 1];
    const hasGaps = length > labels.length && length < 2 * labels.length && length <= 11;
    return hasGaps ? Array.from({ length }, (_, i) => String(least + i)) : undefined;
  }
  const spellings = new Map(labels.map((label) => [folded(label), label]));
  const scale = wholeScales.find(
    (points) => points.filter((point) => spellings.has(folded(point))).length === labels.length,
  );
  const isPart = scale && labels.length > 1 && scale.length > labels.length;
  return isPart ? scale.map((point) => spellings.get(folded(point)) ?? point) : undefined;
}
