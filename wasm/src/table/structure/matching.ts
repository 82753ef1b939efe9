import type { Rows } from '../storage/rows.ts';
import type { Cell, DecimalMark } from '../types.ts';
import { parseNumber } from '../values/numbers.ts';
import { textOf } from '../values/value.ts';
import { type Statistic, statisticsOf } from './statistics.ts';

/** Rows by index, from the first up to but not including the second. */
export type Span = [from: number, to: number];

export interface Match {
  statistic: Statistic;
  /** Roughly how likely a row of data is to match as well. */
  chance: number;
}

interface Shown {
  value: number;
  /** The worth of its last digit. */
  step: number;
}

function shownIn(cell: Cell, mark: DecimalMark): Shown | undefined {
  const text = textOf(cell);
  const value = typeof cell === 'number' ? cell : parseNumber(text, mark);
  if (value === undefined) return undefined;
  const digits = /^\d*/.exec(text.split(typeof cell === 'number' ? '.' : mark)[1] ?? '')?.[0].length ?? 0;
  const power = Number(/e([+-]?\d+)/i.exec(text)?.[1] ?? 0) - (text.endsWith('%') ? 2 : 0);
  return { value, step: 10 ** (power - digits) };
}

function markOf(cells: Cell[]): DecimalMark {
  const needsComma = (cell: Cell): boolean =>
    typeof cell === 'string' && /,/.test(cell) && !parseNumber(cell.trim(), '.') && !!parseNumber(cell.trim(), ',');
  return cells.some(needsComma) ? ',' : '.';
}

export const unlikelyAsData: Statistic[] = ['mean', 'sd', 'sem', 'variance'];
const tried: Statistic[] = [...unlikelyAsData, 'count', 'median', 'least', 'most', 'sum'];

/** Tells which statistics of other rows a row equals, to the digits that it shows. */
export class Matcher {
  readonly #rows: Rows;
  readonly #numbers: (Shown | undefined)[][] = [];

  constructor(rows: Rows) {
    this.#rows = rows;
  }

  #column(k: number): (Shown | undefined)[] {
    if (!this.#numbers[k]) {
      const cells = this.#rows.columns[k].slice();
      const mark = markOf(cells);
      this.#numbers[k] = cells.map((cell) => shownIn(cell, mark));
    }
    return this.#numbers[k];
  }

  matches(row: number, data: Span): Match[] {
    let matches = tried.map((statistic) => ({ statistic, chance: 1 }));
    let compared = false;
    for (let k = 0; k < this.#rows.columns.length && matches.length > 0; k++) {
      if (!/\d/.test(textOf(this.#rows.columns[k].at(row)))) continue;
      const shown = this.#column(k)[row];
      if (!shown) continue;
      const others = this.#column(k)
        .slice(...data)
        .filter((other) => other !== undefined);
      if (others.length === 0) return [];
      const statistics = statisticsOf(others.map(({ value }) => value));
      const equals = (value: number): boolean =>
        Math.abs(value - shown.value) <= shown.step / 2 + 1e-9 * Math.abs(value);
      // Data that hold the value already are likely to give it again, and data seldom grow a digit.
      const repeats = others.filter(({ value }) => equals(value)).length / others.length;
      const finer = others.length > 3 && others.every(({ step }) => step > shown.step) ? 0.02 : 1;
      const chance = Math.min(1, Math.max(repeats, shown.step / statistics.sd[1]) * finer || 1);
      matches = matches.filter(({ statistic }) => statistics[statistic].some(equals));
      for (const match of matches) if (unlikelyAsData.includes(match.statistic)) match.chance *= chance;
      compared = true;
    }
    return compared ? matches : [];
  }
}
