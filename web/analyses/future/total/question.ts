import { deviation, extent, mean } from 'd3-array';
import type { FutureTotal, TotalQuestion } from '../../../../wasm/src/index.ts';
import { limits } from '../../../../wasm/src/limits.ts';
import { rounded } from '../../../../wasm/src/table/values/numbers.ts';
import { count, type Estimated, inUnit, measurement } from '../../../ui/format.ts';
import { type Form, insist } from '../../form.ts';
import { askFutureSize, askHolds } from '../../nextM.ts';
import { anywhere, here } from '../../options.ts';
import { asKnown } from '../../sampled.ts';
import type { Engine } from '../../types.ts';
import type { Group } from '../group.ts';

/** What is possible is known of these data alone, so it does not carry over to others. */
export const totalOptions = { ...anywhere('summary', 'side', 'total', 'mean', 'holds'), ...here('least', 'most') };

/** The least and the greatest possible value, where they are known. */
export type Possible = Pick<TotalQuestion, 'least' | 'most'>;

const sides = { atMost: 'At most', below: 'Below', above: 'Above', atLeast: 'At least' };

export interface Total {
  group: Group;
  m: number;
  summary: 'total' | 'mean';
  side: keyof typeof sides;
  value: number;
  /** Whether the user gave the value. */
  typed: boolean;
  level: number;
  possible: Possible;
  /** The closest that the possible values can be: the extremes of the data. */
  tightest: Required<Possible>;
  /** Where the total or mean is likely to lie, which serves only to choose a default and an axis. */
  likely: { from: number; to: number };
}

function detectionLimits({ loosest = [] }: Group): Pick<TotalQuestion, 'measuredFrom' | 'measuredTo'> {
  const [measuredFrom, measuredTo] = [true, false].map((side) => loosest.find(({ below }) => below === side)?.value);
  return { measuredFrom, measuredTo };
}

/** The data, with each value beyond a detection limit put at that limit. */
function atLimits(group: Group): Float64Array {
  const { measuredFrom = 0, measuredTo = 0 } = detectionLimits(group);
  return group.data.map((value) => (Number.isFinite(value) ? value : value < 0 ? measuredFrom : measuredTo));
}

function askPossible(form: Form, { least, most }: Required<Possible>): Possible {
  const ask = (key: string, label: string, holds: (value: number) => boolean, fault: string): number | undefined =>
    form.optional(key, label, 'No limit', (value) => {
      insist(Number.isFinite(value), 'Enter a finite number, or nothing.');
      insist(holds(value), fault);
    });
  return {
    least: ask(
      'least',
      'Least possible',
      (at) => at <= least,
      `The data go down to ${measurement(least)}, so enter that or less.`,
    ),
    most: ask(
      'most',
      'Greatest possible',
      (at) => at >= most,
      `The data go up to ${measurement(most)}, so enter that or more.`,
    ),
  };
}

export function askTotal(form: Form, group: Group): Total {
  const m = askFutureSize(form, { most: limits.summedValues });
  const summary = form.select('summary', 'Their', { total: 'Total', mean: 'Mean' });
  const side = form.select('side', 'Will be', sides);

  const values = atLimits(group);
  const [least = 0, most = 0] = extent(values);
  const times = summary === 'total' ? m : 1;
  const centre = times * (mean(values) ?? 0);
  // The mean of the next m varies with the new values, and with what the n old ones leave unknown.
  const spread = times * (deviation(values) ?? 0) * Math.sqrt(1 / m + 1 / values.length);
  const step = 10 ** Math.floor(Math.log10(spread / 2));
  const usual = rounded(Math.round(centre / step) * step || centre);

  const typed = form.optional(summary, 'Value', Number.isFinite(usual) ? form.write(usual) : undefined, (value) =>
    insist(Number.isFinite(value), 'Enter a finite number.'),
  );
  form.require(Number.isFinite(4 * (Math.abs(centre) + spread)), 'The data are too large to be added up.');
  return {
    group,
    m,
    summary,
    side,
    value: typed ?? usual,
    typed: typed !== undefined,
    possible: askPossible(form, { least, most }),
    level: askHolds(form),
    tightest: { least, most },
    likely: { from: Math.max(times * least, centre - 3.5 * spread), to: Math.min(times * most, centre + 3.5 * spread) },
  };
}

/** The question as asked, or with some of its arguments changed. */
export const compute = (npi: Engine, total: Total, changed: Partial<TotalQuestion> = {}): Promise<FutureTotal> =>
  npi.futureTotal({
    data: total.group.data,
    m: total.m,
    mean: total.summary === 'mean',
    atMost: [total.value],
    levels: [total.level],
    ...total.possible,
    ...detectionLimits(total.group),
    ...changed,
  });

export const NO_LIMITS: Possible = { least: undefined, most: undefined };

/** That of the event, on the side that was asked. */
export const probabilityIn = (result: FutureTotal, { side }: Pick<Total, 'side'>, i = 0): Estimated =>
  asKnown(result[side === 'atMost' ? 'at' : side][i], result);

/** "the total of the next 20 values of Claim" */
export const subjectOf = ({ m, summary, group }: Total): string =>
  `the ${m === 1 ? 'next value' : `${summary} of the next ${count(m)} values`} of ${group.name}`;

/** "above 60000 €" */
export const sideOf = ({ side, value, group }: Total): string =>
  inUnit(`${sides[side].toLowerCase()} ${measurement(value)}`, group.unit);
