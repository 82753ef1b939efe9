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
import { delimiter, dirname, join } from 'node:path';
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
 * Runs `work` unless it last succeeded on the same files and facts. Tells whether it ran.
 * @param {string} name
 * @param {{ inputs: string[], facts?: string[], output?: string }} needs `output` must also still exist.
 * @param {() => void} work
 */
export function whenChanged(name, { inputs, facts = [], output = '.' }, work) {
  const digest = () => {
    const hash = createHash('sha256').update(JSON.stringify(facts));
    for (const file of filesUnder(...inputs)) hash.update(`\0${file}\0`).update(readFileSync(join(root, file)));
    return hash.digest('hex');
  };
  const before = digest();
  const stamp = join(root, 'build', `${name}.stamp`);
  if (existsSync(join(root, output)) && existsSync(stamp) && readFileSync(stamp, 'utf8') === before) return false;
  mkdirSync(dirname(stamp), { recursive: true });
  rmSync(stamp, { force: true });
  work();
  // If a file was edited meanwhile, nobody knows which version the work saw.
  if (digest() === before) writeFileSync(stamp, before);
  return true;
}

const settingsOf = { wasm: [], native: ['-DNPI_TESTS=ON'], release: [] };

// Debian's Emscripten finds its own npm packages only with this path, unless Node is Debian's too.
const env = { NODE_PATH: [process.env.NODE_PATH, '/usr/share/nodejs'].filter(Boolean).join(delimiter) };

/** @param {keyof typeof settingsOf} tree */
export function configure(tree) {
  const args = ['-S', '.', '-B', `build/${tree}`, '-G', 'Unix Makefiles', '-DCMAKE_TARGET_MESSAGES=OFF'];
  args.push(...settingsOf[tree]);
  whenChanged(`configure-${tree}`, { inputs: [], facts: args, output: `build/${tree}/Makefile` }, () =>
    tree === 'wasm' ? run('emcmake', ['cmake', ...args], env) : run('cmake', args),
  );
}

/** @param {keyof typeof settingsOf} tree */
export function compile(tree) {
  configure(tree);
  run('cmake', ['--build', `build/${tree}`, '--parallel', String(availableParallelism())], env);
}

/** The engine, then the package in lib/, then the page in dist/. */
export function build() {
  compile('wasm');
  const engine = 'build/wasm/wasm/engine.js';
  const shared = [engine, 'wasm/src', 'wasm/scripts', 'package.json', 'package-lock.json', 'tsconfig.json'];
  whenChanged('lib', { inputs: [...shared, 'wasm/tsconfig.json'], output: 'lib/engine.js' }, () => {
    rmSync(join(root, 'lib'), { recursive: true, force: true });
    mkdirSync(join(root, 'lib'));
    copyFileSync(join(root, engine), join(root, 'lib/engine.js'));
    run('tsc', ['-p', 'wasm/tsconfig.json']);
  });
  const page = ['web', 'public', 'vite.config.ts', 'LICENSE', 'licences'];
  whenChanged('dist', { inputs: [...shared, ...page], output: 'dist/index.html' }, () => run('vite', ['build']));
}
