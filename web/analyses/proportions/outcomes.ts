import { sum } from 'd3-array';
import { count } from '../../ui/format.ts';
import { insist } from '../form.ts';
import { parseRanges } from '../ranges.ts';

interface Outcomes {
  values: Float64Array;
  words: string;
  /** The number that the words end in. */
  last: number;
}

type Span = [from: number, to: number];

export const OUTCOMES_EXAMPLE = '“at least 3” or “2, 5-7”';

/** Reads "at least 3" or "2, 5-7" as a set of numbers of successes out of m. */
export function parseOutcomes(text: string, m: number): Outcomes {
  insist(
    !/\d,\d{3}\b/.test(text),
    'Write thousands without a comma, and put a space after a comma that parts two numbers.',
  );
  const whole = (number: string): number => {
    insist(/^\d+$/.test(number.trim()), `Write whole numbers, for example ${OUTCOMES_EXAMPLE}.`);
    return Number(number);
  };
  const typed = text
    .replaceAll(',', ';')
    .replace(/\bnone\b/i, '0')
    .replace(/\ball\b/i, String(m));
  const spans = parseRanges(typed, whole, OUTCOMES_EXAMPLE, true).map(({ from, to, strict }): Span => {
    const span: Span = [from === null ? 0 : from + Number(strict ?? 0), to === null ? m : to - Number(strict ?? 0)];
    insist(
      span[0] <= span[1] && span[1] <= m,
      `That does not fit: the next ${count(m)} trials can have from 0 to ${count(m)}.`,
    );
    return span;
  });
  const merged: Span[] = [];
  for (const [from, to] of spans.sort((a, b) => a[0] - b[0])) {
    const last = merged.at(-1);
    if (last && from <= last[1] + 1) last[1] = Math.max(last[1], to);
    else merged.push([from, to]);
  }
  const values = new Float64Array(sum(merged, ([from, to]) => to - from + 1));
  let end = 0;
  for (const [from, to] of merged) for (let y = from; y <= to; y++) values[end++] = y;
  const inWords = ([from, to]: Span): string =>
    from === to
      ? count(from)
      : to === m
        ? `at least ${count(from)}`
        : from === 0
          ? `at most ${count(to)}`
          : `${count(from)} to ${count(to)}`;
  const [from, to] = merged[merged.length - 1];
  return {
    values,
    last: to === m ? from : to,
    words: (values.length === 1 ? 'exactly ' : '') + merged.map(inWords).join(' or '),
  };
}
