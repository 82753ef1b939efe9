import { bisectLeft, max } from 'd3-array';
import type { TypedColumn } from '../../wasm/src/table/storage/typed.ts';
import { gapsIn } from './datasets/parts.ts';
import { memoised } from './memo.ts';
import { has, MOST_CODES, profileOf } from './roles/profile.ts';
import { labelsOf, spanOf } from './summary.ts';

const BARS = 14;

/** What a column holds, small enough for its head in the worksheet. */
export interface Glance {
  /** Its labels, the span of its numbers, or what else it has. */
  text: string;
  /** From 0 to 1: how common each label or stretch of numbers is. */
  bars: number[];
  missing: number;
}

/** Of a long column, from the sample of its profile. */
function histogram(sorted: Float64Array): number[] {
  const finite = sorted.filter(Number.isFinite);
  const [least, width] = [finite[0], (finite[finite.length - 1] - finite[0]) / BARS];
  const below = (bar: number): number => (bar === BARS ? finite.length : bisectLeft(finite, least + bar * width));
  return Array.from({ length: BARS }, (_, bar) => below(bar + 1) - below(bar));
}

const short = (value: number): string =>
  String(Number(value.toPrecision(Math.max(4, String(Math.trunc(value)).length)))).replace('-', '−');

function contentsOf(column: TypedColumn): [text: string, sizes: number[]] {
  const profile = profileOf(column);
  const { kind, distinct, repeats, sorted } = profile;
  const labels = distinct <= MOST_CODES && kind !== 'measurement' ? labelsOf(column) : undefined;
  if (labels) return [labels.map(({ name }) => name).join(', '), labels.slice(0, BARS).map(({ size }) => size)];
  if (has(profile, 'identifier')) return [repeats ? 'IDs, some repeated' : 'IDs', []];
  const span = spanOf(column);
  if (span && profile.numeric) return [span.map(short).join(' to '), histogram(sorted)];
  return [kind === 'dates' ? 'dates or times' : 'text', []];
}

export const glanceAt = memoised((column: TypedColumn): Glance => {
  const [text, sizes] = contentsOf(column);
  const most = max(sizes) || 1;
  return { text, bars: sizes.map((size) => size / most), missing: gapsIn(column) };
});
