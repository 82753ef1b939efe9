import { createHash } from 'node:crypto';
import {
  copyFileSync,
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { availableParallelism } from 'node:os';
import { basename, delimiter, dirname, join } from 'node:path';
import { root, run } from './shell.mjs';

/**
 * Every file at or under these paths, relative to the project's root.
 * @param {string[]} paths
 * @returns {string[]}
 */
export const filesUnder = (...paths) =>
  paths.flatMap((path) =>
    statSync(join(root, path)).isDirectory()
      ? filesUnder(...readdirSync(join(root, path)).map((name) => join(path, name)))
      : [path],
  );

/**
 * Changes with the name or content of any file under these paths, and with any of the facts.
 * @param {string[]} paths
 * @param {string[]} facts
 */
function digestOf(paths, facts = []) {
  const hash = createHash('sha256').update(JSON.stringify(facts));
  for (const file of filesUnder(...paths)) hash.update(`\0${file}\0`).update(readFileSync(join(root, file)));
  return hash.digest('hex');
}

/**
 * Runs `make` unless `output` exists and was made from inputs with the same digest.
 * @param {string} output
 * @param {string} digest
 * @param {() => void} make
 */
function whenChanged(output, digest, make) {
  const stamp = join(root, 'build', `${basename(dirname(output))}.stamp`);
  if (existsSync(join(root, output)) && existsSync(stamp) && readFileSync(stamp, 'utf8') === digest) return;
  rmSync(stamp, { force: true });
  make();
  writeFileSync(stamp, digest);
}

const settingsOf = { wasm: [], native: ['-DNPI_TESTS=ON'], release: [] };

// Debian's Emscripten finds its own npm packages only with this path, unless Node is Debian's too.
const env = { NODE_PATH: [process.env.NODE_PATH, '/usr/share/nodejs'].filter(Boolean).join(delimiter) };

/** @param {keyof typeof settingsOf} tree */
export function configure(tree) {
  const args = ['-S', '.', '-B', `build/${tree}`, '-G', 'Unix Makefiles', '-DCMAKE_TARGET_MESSAGES=OFF'];
  args.push(...settingsOf[tree]);
  whenChanged(`build/${tree}/Makefile`, digestOf([], args), () =>
    tree === 'wasm' ? run('emcmake', ['cmake', ...args], env) : run('cmake', args),
  );
}

/** @param {keyof typeof settingsOf} tree */
export function compile(tree) {
  configure(tree);
  run('cmake', ['--build', `build/${tree}`, '--parallel', String(availableParallelism())], env);
}

/**
 * Vite would take NODE_ENV from whatever started the build, such as a test, and bundle code for development.
 * @param {string[]} args
 */
const bundle = (...args) => run('vite', ['build', ...args], { NODE_ENV: 'production' });

/** The engine, then the package in lib/, then the page in dist/. */
export function build() {
  compile('wasm');
  const [engine, scanner] = ['engine.js', 'scanner.wasm'].map((name) => `build/wasm/wasm/${name}`);
  const shared = [engine, scanner, 'wasm/src', 'wasm/scripts', 'package.json', 'package-lock.json', 'tsconfig.json'];
  whenChanged('lib/engine.js', digestOf([...shared, 'wasm/tsconfig.json']), () => {
    rmSync(join(root, 'lib'), { recursive: true, force: true });
    mkdirSync(join(root, 'lib'));
    copyFileSync(join(root, engine), join(root, 'lib/engine.js'));
    const binary = readFileSync(join(root, scanner), 'base64');
    writeFileSync(join(root, 'lib/scanner.js'), `export const binary = '${binary}';\n`);
    run('tsc', ['-p', 'wasm/tsconfig.json']);
  });
  const script = 'vite.script.config.ts';
  whenChanged('lib/script/analyse.js', digestOf([...shared, 'web', script, 'LICENSE', 'licences']), () =>
    bundle('--config', script),
  );
  const page = ['web', 'public', 'vite.config.ts', 'LICENSE', 'licences', 'README.md', 'docs/using'];
  whenChanged('dist/index.html', digestOf([...shared, ...page]), bundle);
}
