import type { Notice } from '../../../wasm/src/table/notices.ts';

/** Of two near values, one needs more than 14 digits. Measured data seldom have any. */
function areShort(values: Float64Array): boolean {
  for (let i = 0; i < values.length; i++) {
    const size = Math.abs(values[i]);
    const scale = size < 1e4 ? 1e10 : size < 1e9 ? 1e5 : 1;
    if (size < Infinity && !(size < 1e14 && Math.floor(size * scale + 0.5) / scale === size)) return false;
  }
  return true;
}

/** Near values are fewer doubles apart than this. */
const NEAR = 32;
/** The doubles fall into stretches of 2¹⁶. */
const STRETCH_BITS = 16;

/**
 * In ascending order, the values that share their stretch or lie at its edge, and some others. All near ones are among
 * them, and the rest need no sorting.
 */
function crowded(groups: Float64Array[]): Float64Array {
  const total = groups.reduce((sum, { length }) => sum + length, 0);
  const shift = Math.max(7, Math.clz32(total) - 4);
  // For each hash of a stretch, one bit for its first value and one for its second.
  const marks = new Int32Array(2 ** (28 - shift));
  const hashOf = (halves: Int32Array, i: number): number =>
    Math.imul(Math.imul(halves[2 * i + 1], 0x85ebca6b) ^ (halves[2 * i] >>> STRETCH_BITS), 0x9e3779b1) >>> shift;
  const lists = groups.map((group) => new Int32Array(group.buffer, group.byteOffset, 2 * group.length));
  for (const halves of lists) {
    for (let i = 0; i < halves.length >> 1; i++) {
      const hash = hashOf(halves, i);
      const first = 1 << ((hash & 15) << 1);
      marks[hash >> 4] |= first | ((marks[hash >> 4] & first) << 1);
    }
  }
  const found = new Float64Array(total);
  let count = 0;
  lists.forEach((halves, g) => {
    for (let i = 0; i < halves.length >> 1; i++) {
      const hash = hashOf(halves, i);
      const atEdge = ((halves[2 * i] + NEAR) & ((1 << STRETCH_BITS) - 1)) < 2 * NEAR;
      if (atEdge || marks[hash >> 4] & (2 << ((hash & 15) << 1))) found[count++] = groups[g][i];
    }
  });
  return found.subarray(0, count).sort();
}

/** Two values of different groups that differ only in their last bits. */
export function nearTieNotices(groups: Float64Array[]): Notice[] {
  if (groups.every(areShort)) return [];
  const pooled = crowded(groups);
  for (let i = 1, tried = 0; i < pooled.length && tried < 20; i++) {
    const gap = pooled[i] - pooled[i - 1];
    if (!(gap > 0 && gap < Math.abs(pooled[i]) * 2e-15 && gap < Infinity)) continue;
    tried++;
    if (groups.filter((group) => group.includes(pooled[i]) || group.includes(pooled[i - 1])).length > 1) {
      const text = `${pooled[i - 1]} and ${pooled[i]} count as different values, but may be a tie split by rounding. If so, round the data.`;
      return [{ id: 'nearTie', text }];
    }
  }
  return [];
}
