import type { Counts, Marker, Samples } from './dataset.ts';
import { sum } from './datasets/pass.ts';
import { checkValueCount } from './datasets/samples.ts';

const made = new WeakMap<Counts, Marker[]>();

/** The markers of either kind of data. Ordered categories become tied ranks: each value is its category's index. */
export function markersOf(data: Samples | Counts): Marker[] {
  if (data.kind === 'numbers') return data.markers;
  if (!made.has(data)) {
    checkValueCount(sum(data.sizes));
    const groups = data.counts.map((counts) => {
      const sample = new Float64Array(sum(counts));
      counts.reduce((at, count, k) => {
        sample.fill(k, at, at + count);
        return at + count;
      }, 0);
      return sample;
    });
    made.set(data, [{ name: data.column, groups, missing: data.missing }]);
  }
  return made.get(data) as Marker[];
}
