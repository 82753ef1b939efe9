import { bisectLeft, bisectRight, maxIndex } from 'd3-array';
import type { CumulativeLaw } from '../../../wasm/src/index.ts';
import { limitAt, measurement } from '../../ui/format.ts';
import type { Engine } from '../types.ts';
import type { Group } from './group.ts';

/** Intervals `first` up to `end`: one between different observations, or all those between tied ones. */
type Place = [first: number, end: number];

const MOST_STOPS = 300;

/** The observations in ascending order, numbered as the engine does: 0 is minus infinity and n + 1 plus infinity. */
export class Line {
  readonly values: Float64Array;
  readonly #limits: Group['limits'];

  constructor(values: Float64Array, limits?: Group['limits']) {
    this.values = values;
    this.#limits = limits;
  }

  static async of(npi: Engine, data: Float64Array, limits?: Group['limits']): Promise<Line> {
    return new Line((await npi.describe({ data, points: Math.max(2, data.length) })).points, limits);
  }

  get n(): number {
    return this.values.length;
  }

  at(a: number): number {
    return this.values[a - 1] ?? (a < 1 ? -Infinity : Infinity);
  }

  /** Whether interval j is a single value. */
  isPoint(j: number): boolean {
    return this.at(j) === this.at(j + 1);
  }

  /** The place that holds a value. An observation that is not tied holds nothing, and stands for the place above. */
  placeOf(value: number): Place {
    const [below, upTo] = [bisectLeft(this.values, value), bisectRight(this.values, value)];
    const [first, end] = [value === -Infinity ? 0 : below + 1, value === Infinity ? upTo + 1 : upTo];
    return first < end ? [first, end] : [upTo, upTo + 1];
  }

  /** Every place from interval `from` up to `end`, with its mass. */
  masses({ probabilities }: CumulativeLaw, from = 0, end = this.n + 1): { starts: number[]; masses: number[] } {
    const [starts, masses]: number[][] = [[], []];
    for (let j = from; j < end; j++) {
      if (j > from && this.isPoint(j - 1) && this.isPoint(j)) masses[masses.length - 1] += probabilities[j];
      else masses[starts.push(j) - 1] = probabilities[j];
    }
    return { starts: [...starts, end], masses };
  }

  likeliest(law: CumulativeLaw): Place {
    const { starts, masses } = this.masses(law);
    const best = maxIndex(masses);
    return [starts[best], starts[best + 1]];
  }

  /** Some value that stands for a place. */
  valueIn([first, end]: Place): number {
    const [from, to] = [this.at(first), this.at(end)];
    if (from === to) return from;
    return Number.isFinite(from + to)
      ? from / 2 + to / 2
      : Number.isFinite(from)
        ? from + Math.abs(from) * 1e-9 + 1e-300
        : to - Math.abs(to) * 1e-9 - 1e-300;
  }

  /** Interval j, or the intervals from j up to `end`. An end belongs to them only where it is tied. */
  words(j: number, end = j + 1): string {
    const [from, to] = [this.at(j), this.at(end)];
    const limit = limitAt(from, this.#limits);
    if (from === to) return limit ? `beyond the limit (${limit})` : `at ${measurement(from)}`;
    const side = (value: number, closed: boolean, words: [string, string]): string[] =>
      Number.isFinite(value) ? [`${words[Number(closed)]} ${measurement(value)}`] : [];
    const sides = [
      ...side(from, this.isPoint(j), ['above', 'at least']),
      ...side(to, this.isPoint(end - 1), ['below', 'at most']),
    ];
    const measured =
      (j > 0 && from === -Infinity && !this.isPoint(j)) || (end <= this.n && to === Infinity && !this.isPoint(end - 1));
    return [...sides, ...(measured ? ['measured'] : [])].join(' and ') || 'anywhere';
  }

  /** Observations to which an end can be dragged. */
  get stops(): number[] {
    const stride = Math.ceil(this.n / MOST_STOPS);
    return [
      ...new Set(this.values.filter((value, i) => Number.isFinite(value) && (i % stride === 0 || i === this.n - 1))),
    ];
  }

  /** Where a fifth of the values repeat another, a narrow range promises more than the data hold. */
  get tiesRemark(): string | false {
    let repeats = 0;
    for (let j = 1; j < this.n; j++) if (this.isPoint(j)) repeats++;
    return (
      repeats >= this.n / 5 &&
      'Many of these values are tied, so trust the figure less than its digits suggest. It takes a tie as exact, and gives a value seen only once no chance of recurring; rounded or counted data do neither.'
    );
  }
}

export const lawOf = (npi: Engine, n: number, m: number, r: number): Promise<CumulativeLaw> =>
  npi.orderStatistic({ n, m, r, cumulative: true });

/** The part of a long law that holds all but a trace of its mass, so that a chart has something to show. */
export function bulkOf(atMost: Float64Array, atLeast: Float64Array): [from: number, end: number] {
  if (atMost.length <= 500) return [0, atMost.length];
  return [
    Math.max(0, atMost.findIndex((mass) => mass > 1e-6) - 2),
    Math.min(atMost.length, atLeast.findLastIndex((mass) => mass > 1e-6) + 3),
  ];
}
