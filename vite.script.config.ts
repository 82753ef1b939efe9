import { readFileSync } from 'node:fs';
import { defineConfig, type Plugin } from 'vite';
import { licences, noteLibraries } from './wasm/scripts/licences.mjs';

// Bundles web/script/ for Node, into lib/script/. A few files load several times as fast as some hundreds.

const { version } = JSON.parse(readFileSync(new URL('package.json', import.meta.url), 'utf8'));

/** Leaves the engine and the class of errors to the rest of the package, so that there is one of each. */
const shared: Plugin = {
  name: 'shared',
  enforce: 'pre',
  async resolveId(id, importer) {
    if (id === '#engine' || id === '#scanner') return { id, external: true };
    const isError = id.endsWith('/error.ts') && (await this.resolve(id, importer))?.id.endsWith('/wasm/src/error.ts');
    return isError ? { id: '../wasm/src/error.js', external: true } : null;
  },
};

const notices: Plugin = {
  name: 'notices',
  generateBundle() {
    const texts = licences().map((entry) => entry.join('\n\n'));
    this.emitFile({ type: 'asset', fileName: 'licences.txt', source: texts.join(`\n\n${'-'.repeat(80)}\n\n`) });
  },
};

export default defineConfig({
  publicDir: false,
  // Nothing here shows a formula, so each stays as its source.
  define: { VERSION: JSON.stringify(version), tex: 'String.raw' },
  plugins: [shared, noteLibraries(), notices],
  ssr: { noExternal: true },
  build: {
    ssr: true,
    outDir: 'lib/script',
    rolldownOptions: {
      input: { analyse: 'web/script/analyse.ts', command: 'web/script/command/index.ts' },
      output: { chunkFileNames: '[name].js' },
    },
  },
});
