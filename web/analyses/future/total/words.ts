import type { FutureTotal, TotalRange } from '../../../../wasm/src/index.ts';
import { rounded } from '../../../../wasm/src/table/values/numbers.ts';
import type { Caveats } from '../../../blocks/types.ts';
import { inUnit, measurement } from '../../../ui/format.ts';
import { rangesInWords } from '../../ranges.ts';
import { samplingCaveat } from '../../sampled.ts';
import type { Possible, Total } from './question.ts';

/** "from 0 to 15000", "at least 0", or '' where neither end is finite. */
export function spanInWords({ least = -Infinity, most = Infinity }: Possible, unit?: string): string {
  const [from, to] = [least, most].map((end) => (Number.isFinite(end) ? end : null));
  return from === null && to === null ? '' : inUnit(rangesInWords([{ from, to }]), unit);
}

const SHORT = 6;

/** An end with many digits loses those that are small beside the likely spread. It moves outward, so the range still holds. */
export function shortened({ from, to, atLeast, atMost }: TotalRange, { likely }: Total): TotalRange {
  const step = 10 ** Math.floor(Math.log10((likely.to - likely.from) / 500));
  const end = (value: number, round: (value: number) => number): number => {
    const short = Number(value.toPrecision(SHORT));
    // A mean is a quotient, whose last digit may be off.
    if (Math.abs(short - value) <= 4e-16 * Math.abs(value)) return short;
    return step > 1e-11 * Math.abs(value) ? rounded(round(value / step) * step) : value;
  };
  return {
    from: end(from, Math.floor),
    to: end(to, Math.ceil),
    atLeast: end(atLeast, Math.floor),
    atMost: end(atMost, Math.ceil),
  };
}

/** Both ends where both are finite. Otherwise one end takes all the risk: if it can, the end that the question is about. */
export function statedRange({ ranges }: FutureTotal, total: Total): Possible {
  const { from, to, atLeast, atMost } = shortened(ranges[0], total);
  if (Number.isFinite(to - from)) return { least: from, most: to };
  const prefersLow = total.side === 'atLeast' || total.side === 'below';
  if (Number.isFinite(atLeast) && (prefersLow || !Number.isFinite(atMost))) return { least: atLeast };
  return Number.isFinite(atMost) ? { most: atMost } : {};
}

function roundedUp(value: number): number {
  const step = 10 ** Math.max(-6, Math.floor(Math.log10(value)));
  return rounded(Math.max(1, Math.ceil(value / step)) * step);
}

/** Nothing where the result is exact. */
export function inexactness(result: FutureTotal): string | false {
  const { grid, widening = 0 } = result;
  return grid === undefined
    ? samplingCaveat(result, 'Not exact: estimated')
    : `Not exact: the data were rounded outward to multiples of ${measurement(grid)}. The bounds still hold, and each is too wide by at most ${roundedUp(widening)}.`;
}

export function caveatsFor(result: FutureTotal, { possible, group }: Total): Caveats {
  const span = spanInWords(possible, group.unit);
  return { possible: span && `Every value is taken to be ${span}.`, inexact: inexactness(result) };
}
