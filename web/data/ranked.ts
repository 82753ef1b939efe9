import { sum } from 'd3-array';
import type { Counts, Marker, Samples } from './dataset.ts';
import { checkValueCount } from './datasets/samples.ts';
import { memoised } from './memo.ts';

/** Each value is its category's index. */
const asTiedRanks = memoised((data: Counts): Marker[] => {
  checkValueCount(sum(data.sizes));
  const groups = data.counts.map((counts) => {
    const sample = new Float64Array(sum(counts));
    counts.reduce((at, count, k) => {
      sample.fill(k, at, at + count);
      return at + count;
    }, 0);
    return sample;
  });
  return [{ name: data.column, groups, missing: data.missing }];
});

export const markersOf = (data: Samples | Counts): Marker[] =>
  data.kind === 'numbers' ? data.markers : asTiedRanks(data);
