import { readFileSync } from 'node:fs';
import { defineConfig } from 'vitest/config';
import { filesUnder } from './wasm/scripts/steps.mjs';

const files = filesUnder('tests/package', 'tests/web').filter((file) => file.endsWith('.test.mjs'));

// Most files share their modules, which are then loaded and optimised once. Mocks and the page's state cannot be shared.
const alone = files.filter((file) =>
  /\bvi\b|\/web\/state\/|\/support\/pipeline\./.test(readFileSync(new URL(file, import.meta.url), 'utf8')),
);

export default defineConfig({
  test: {
    setupFiles: 'tests/support/globals.mjs',
    testTimeout: 120_000,
    // The default leaves one core free, which is half of a small machine.
    maxWorkers: '100%',
    // The built package is tested as Node loads it.
    server: { deps: { external: [/\/lib\//] } },
    projects: [
      {
        extends: true,
        test: { name: 'shared', include: files.filter((file) => !alone.includes(file)), isolate: false },
      },
      { extends: true, test: { name: 'alone', include: alone } },
    ],
  },
});
