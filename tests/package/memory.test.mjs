import { expect, test, vi } from 'vitest';
import { load } from '../../lib/wasm/src/index.js';

test('a call that gets no more memory is refused with `memory`, and the engine works on', async () => {
  const npi = await load();
  const sample = (from) => Float64Array.from({ length: 1_000_000 }, (_, i) => from + i);
  const large = { negative: sample(0), positive: sample(0.5), resolution: 100 };
  const grow = vi.spyOn(WebAssembly.Memory.prototype, 'grow').mockImplementation(() => {
    throw new RangeError('refused');
  });
  expect(() => npi.roc(large)).toThrow(expect.objectContaining({ name: 'NpiError', code: 'memory' }));
  expect(npi.roc({ negative: [1, 2, 4], positive: [3, 5, 6] }).auc.upper).toBe(15 / 16);
  grow.mockRestore();
  expect(npi.roc(large).auc.empirical).toBeCloseTo(0.5000005, 12);
});
