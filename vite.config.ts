import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { deflateSync } from 'node:zlib';
import temml from 'temml';
import { defineConfig, type Plugin } from 'vite';
import { viteSingleFile } from 'vite-plugin-singlefile';
import { licences, noteLibraries } from './wasm/scripts/licences.mjs';
import { manual } from './wasm/scripts/manual.mjs';
import { equationsOf } from './web/blocks/equations.ts';

const read = (path: string): string => readFileSync(new URL(path, import.meta.url), 'utf8');

/** JSON that cannot end the script element that holds it. */
const inert = (data: unknown): string => JSON.stringify(data).replaceAll('<', '\\u003c');

/** Turns tex`…` into a string of MathML, so that the page carries no typesetter. Word gets the source. */
const formulas: Plugin = {
  name: 'formulas',
  enforce: 'pre',
  transform: (code, id) =>
    id.includes('/web/analyses/')
      ? code.replace(/\btex`([^`]+)`/g, (_, source) =>
          JSON.stringify(
            equationsOf(source)
              .map((equation) =>
                temml.renderToString(equation, { displayMode: true, annotate: true, throwOnError: true }),
              )
              .join(''),
          ),
        )
      : null,
};

/** Deflates the WebAssembly inside the engine's script. Unpacking it is quicker than parsing it as text. */
const packedEngine: Plugin = {
  name: 'packed-engine',
  transform(code, id) {
    const embedded = /(?<=data:application\/octet-stream;base64,)[\w+/=]{1000,}/.exec(
      id.endsWith('/lib/engine.js') ? code : '',
    )?.[0];
    const factory = /export default (\w+);?\s*$/.exec(code);
    // Another version of Emscripten may embed it in another way, which works as it is.
    if (!embedded || !factory) return null;
    const packed = deflateSync(Buffer.from(embedded, 'base64'), { level: 9 }).toString('base64');
    return `${code.slice(0, factory.index).replace(embedded, '')}
      export default async () => {
        const text = atob('${packed}');
        const bytes = new Uint8Array(text.length);
        for (let i = 0; i < text.length; i++) bytes[i] = text.charCodeAt(i);
        const unpacked = new Response(bytes).body.pipeThrough(new DecompressionStream('deflate'));
        return ${factory[1]}({ wasmBinary: await new Response(unpacked).arrayBuffer() });
      };`;
  },
};

let officeWorker = '';

/** Keeps the libraries for Word and Excel out of the page's script, deflated, until a file is asked for. */
const packedOffice: Plugin = {
  name: 'packed-office',
  apply: 'build',
  enforce: 'pre',
  transform(code, id) {
    const script = id.endsWith('/office.worker.ts?worker&inline') && /const jsContent = (".*");/.exec(code)?.[1];
    // Another version of Vite may inline it in another way, which works as it is.
    if (!script) return null;
    officeWorker = deflateSync(JSON.parse(script), { level: 9 }).toString('base64');
    return `const bytes = Uint8Array.from(atob(document.getElementById('office').text), (c) => c.charCodeAt(0));
      const unpacked = new Response(bytes).body.pipeThrough(new DecompressionStream('deflate'));
      const script = new Blob([await new Response(unpacked).blob()], { type: 'text/javascript' });
      const address = URL.createObjectURL(script);
      export default function (options) { return new Worker(address, options); }`;
  },
};

/** Puts the users' pages of the manual into the page, for Help. */
const help: Plugin = {
  name: 'help',
  transformIndexHtml: () => [
    { tag: 'script', attrs: { type: 'application/json', id: 'manual' }, children: inert(manual()), injectTo: 'body' },
  ],
};

/** Adds the licences, the service worker, and a policy that lets only the page's own script run and nothing leave. */
const seal: Plugin = {
  name: 'seal',
  enforce: 'post',
  generateBundle: {
    order: 'post',
    handler(_, bundle) {
      this.emitFile({ type: 'asset', fileName: 'service-worker.js', source: read('web/offline/service-worker.js') });
      const page = bundle['index.html'];
      if (page.type !== 'asset') return;
      const html = String(page.source);
      const hashes = [...html.matchAll(/<script type="module"[^>]*>([\s\S]*?)<\/script>/g)].map(
        ([, code]) => `'sha256-${createHash('sha256').update(code).digest('base64')}'`,
      );
      const policy = [
        "default-src 'none'",
        `script-src ${hashes.join(' ')} 'wasm-unsafe-eval'`,
        "worker-src 'self' blob:",
        "style-src 'unsafe-inline'",
        "img-src 'self' data: blob:",
        "manifest-src 'self'",
        "base-uri 'none'",
        "form-action 'none'",
      ].join('; ');
      page.source = html.replace(
        '<title>',
        `<meta http-equiv="Content-Security-Policy" content="${policy}">\n    <title>`,
      );
      page.source = page.source.replace(
        /(?=<\/body>\s*<\/html>\s*$)/,
        () =>
          `<script type="text/plain" id="office">${officeWorker}</script>` +
          `<script type="application/json" id="licences">${inert(licences())}</script>`,
      );
    },
  },
};

export default defineConfig({
  root: 'web',
  publicDir: '../public',
  define: { VERSION: JSON.stringify(JSON.parse(read('package.json')).version) },
  plugins: [formulas, help, packedOffice, noteLibraries(), viteSingleFile(), seal],
  worker: { format: 'iife', plugins: () => [packedEngine, noteLibraries()] },
  build: { outDir: '../dist', emptyOutDir: true, modulePreload: false },
});
