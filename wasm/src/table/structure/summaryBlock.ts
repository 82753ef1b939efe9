import { filled, type Row, type Rows, SAMPLE, shapeOf } from '../storage/rows.ts';
import type { Cell } from '../types.ts';
import { isBlank, isNumberLike, isValue, textOf } from '../values/value.ts';
import { type Match, type Matcher, type Span, unlikelyAsData } from './matching.ts';
import { type Statistic, type StatisticName, statisticNamed } from './statistics.ts';

const holdsDigits = (row: Row): boolean =>
  row.some((cell) => isNumberLike(cell) || /\d\s*[±(]|[=:]\s*\d/.test(textOf(cell)));

/** The rows of a table, as a summary of them would see them. */
export class Data {
  readonly #rows: Rows;
  readonly #span: Span;

  constructor(rows: Rows, span: Span) {
    this.#rows = rows;
    this.#span = span;
  }

  #sampleOf(k: number): Cell[] {
    const [from, to] = this.#span;
    return this.#rows.columns[k]?.slice(from, Math.min(to, from + SAMPLE)) ?? [];
  }

  /** The column is one of numbers, or a spare one. */
  lacksLabels(k: number): boolean {
    const cells = this.#sampleOf(k).filter((cell) => !isBlank(cell));
    return cells.filter(isValue).length >= cells.length / 2;
  }

  #holds(k: number, text: string): boolean {
    return this.#rows.columns[k].nextWith(text, this.#span[0]) < this.#span[1];
  }

  /** The name of a statistic in this row, unless the data use it as a label. */
  nameIn(row: Row): (StatisticName & { column: number }) | undefined {
    for (const [column, cell] of row.entries()) {
      const name = statisticNamed(cell);
      if (name && !this.#holds(column, cell as string)) return { ...name, column };
    }
    return undefined;
  }

  /** It has a label unlike the others, or lacks the one that they all have. */
  isUnlike(row: Row): boolean {
    const isLabelled = (cell: Cell, i: number): boolean => !isBlank(cell) && (!isValue(cell) || Number(cell) === i + 1);
    if (isBlank(row[0]) && this.#sampleOf(0).every(isLabelled)) return true;
    return row.some((cell, k) => {
      if (isBlank(cell) || isValue(cell)) return false;
      const sample = this.#sampleOf(k);
      const shapes = new Set(sample.map(shapeOf));
      return this.lacksLabels(k) || (!shapes.has(shapeOf(cell)) && shapes.size <= sample.length / 2);
    });
  }
}

/** What the rows of a block have shown so far, where it might sum up the data in `span`. */
class Block {
  readonly named = new Set<Statistic>();
  readonly matched = new Set<Statistic>();
  /** A name leaves no doubt. */
  certain = false;
  /** A row looks just like the data. */
  blendsIn = false;
  /** That its numbers would match by accident. */
  chance = 1;
  readonly #labels = new Set<string>();
  readonly #data: Data;
  readonly #below: boolean;
  readonly #setApart: boolean;

  constructor(rows: Rows, first: number, span: Span) {
    this.#data = new Data(rows, span);
    this.#below = first >= span[1];
    this.#setApart = rows.followsGap(span[this.#below ? 1 : 0]);
  }

  /** Whether the row can belong to it. */
  takes(row: Row, above: () => Row, matches: Match[], isFirst: boolean): boolean {
    const name = this.#data.nameIn(row);
    if (name) return this.#takesNamed(name, textOf(row[name.column]), matches, isFirst);
    if (!holdsDigits(row)) return this.#setApart && isFirst && filled(row) === 1;
    const match = matches.find(({ statistic }) => !this.matched.has(statistic));
    if (!match) return this.#below && this.certain && this.named.size > 1 && this.#data.isUnlike(row);
    const underItsName = this.named.has(match.statistic) && !holdsDigits(above());
    const blendsIn = !this.#setApart && !underItsName && !this.#data.isUnlike(row);
    this.blendsIn ||= blendsIn;
    this.matched.add(match.statistic);
    this.chance *= match.chance;
    return !blendsIn || !isFirst || match.statistic === 'mean';
  }

  #takesNamed(
    { statistic, sure, column }: StatisticName & { column: number },
    label: string,
    matches: Match[],
    isFirst: boolean,
  ): boolean {
    // A label such as SD, for stable disease, would come again.
    if (this.#labels.has(label)) return false;
    this.#labels.add(label);
    this.named.add(statistic);
    const match = matches.find((each) => each.statistic === statistic);
    // With few digits, the row of a group called SD or Average can equal that statistic by accident.
    const agrees = match !== undefined && (match.chance < 0.1 || !unlikelyAsData.includes(statistic));
    const isPlain =
      sure || agrees || (label.length > 1 && ((this.#below && this.#setApart) || this.#data.lacksLabels(column)));
    // Alone, a total belongs to a table of counts.
    if (statistic !== 'sum') this.certain ||= isPlain;
    // Next to the data, a doubtful name is more likely theirs, unless it is one that summaries start with.
    const opens = label.length > 1 ? ['mean', 'median', 'sum'].includes(statistic) : statistic === 'count';
    return !this.#below || !isFirst || isPlain || opens;
  }
}

/** Whether all these rows sum up the data, and something shows that this is no accident. */
export function isSummary(rows: Rows, indexes: number[], span: Span, matcher: Matcher | undefined): boolean {
  const block = new Block(rows, indexes[0], span);
  if (!indexes.every((i, n) => block.takes(rows.at(i), () => rows.at(i - 1), matcher?.matches(i, span) ?? [], n === 0)))
    return false;
  const { named, matched, certain, chance } = block;
  if (block.blendsIn) return named.size === 0 && chance < (matched.has('sd') ? 1e-4 : 2e-5);
  const hasCentre = named.has('mean') || named.has('median');
  const hasNumbers = indexes.some((i) => holdsDigits(rows.at(i)) || rows.at(i).some(isValue));
  return hasNumbers && (certain || (hasCentre && named.size > 1 && span[1] - span[0] > 3) || chance < 0.005);
}
