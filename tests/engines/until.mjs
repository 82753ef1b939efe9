import { vi } from 'vitest';

/** The first value of `look` that is not false. */
export const until = (what, look) =>
  vi.waitFor(async () => (await look()) || Promise.reject(new Error(`Waited in vain for ${what}.`)), {
    timeout: 45_000,
    interval: 20,
  });
