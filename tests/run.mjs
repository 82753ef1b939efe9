// `npm test` runs every check, and `npm test -- quick` lint, core and package.
// `npm test -- browser lint` runs the parts named, and `npm run format` rewrites the layout.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { constants, setPriority } from 'node:os';
import { buildTools, engineTools, setUp, testTools } from '../wasm/scripts/setup.mjs';
import { run } from '../wasm/scripts/shell.mjs';
import { build, compile, filesUnder } from '../wasm/scripts/steps.mjs';
import { checkInstall } from './install/check.mjs';
import { tidy } from './support/tidy.mjs';

const sets = { quick: ['lint', 'core', 'package'], all: [] };
const asked = process.argv.slice(2).flatMap((name) => (Object.hasOwn(sets, name) ? sets[name] : name));

const cpp = filesUnder('core', 'wasm/bindings', 'wasm/scanner', 'tests/core', 'tests/install').filter((file) =>
  /\.[ch]pp$/.test(file),
);

const parts = {
  lint() {
    run('biome', ['ci', '--error-on-warnings']);
    run('tsc');
    run('clang-format', ['--dry-run', '--Werror', ...cpp]);
  },
  package() {
    build();
    run('vitest', ['run']);
  },
  browser() {
    build();
    run('playwright', ['test']);
  },
  engines() {
    build();
    run('vitest', ['run', '--config', 'tests/engines/vitest.config.mjs']);
  },
  core() {
    compile('native');
    run('build/native/tests/core/core_tests');
  },
  tidy: () => tidy(cpp),
  install() {
    compile('release');
    checkInstall();
  },
};

/** These need no WebAssembly, so they can use the time in which the others leave a core idle. */
const NATIVE = ['core', 'tidy', 'install'];

async function inTurn(names) {
  for (const name of names) {
    console.log(`\n== ${name}`);
    const start = performance.now();
    await parts[name]();
    console.log(`== ${name} passed in ${Math.round((performance.now() - start) / 1000)} s`);
  }
}

/** Runs parts in a process of their own. With `background`, it gives way to the rest, and prints only at its end. */
async function lane(names, background) {
  const child = spawn(process.execPath, [import.meta.filename, ...names], { stdio: background ? 'pipe' : 'inherit' });
  const said = [];
  if (background) {
    setPriority(child.pid, constants.priority.PRIORITY_LOW);
    for (const stream of [child.stdout, child.stderr]) stream.on('data', (chunk) => said.push(chunk));
  }
  const [status] = await once(child, 'close');
  process.stdout.write(Buffer.concat(said));
  return status === 0 ? [] : [names.join(', ')];
}

async function check(names) {
  const [native, web] = [true, false].map((is) =>
    names.filter((name) => name !== 'lint' && NATIVE.includes(name) === is),
  );
  if (native.length === 0 || web.length === 0) return inTurn(names);
  await inTurn(names.filter((name) => name === 'lint'));
  console.log(`\nRunning meanwhile: ${native.join(', ')}.`);
  const failed = (await Promise.all([lane(web, false), lane(native, true)])).flat();
  console.log(
    failed.length > 0 ? `\nA check failed, among ${failed.join(' and among ')}.` : '\nEvery check has passed.',
  );
  process.exitCode = failed.length > 0 ? 1 : 0;
}

await setUp([...buildTools, ...testTools, ...(asked.length === 0 || asked.includes('engines') ? engineTools : [])]);
if (asked[0] === 'format') {
  run('clang-format', ['-i', ...cpp]);
  run('biome', ['check', '--write']);
} else if (asked.every((name) => Object.hasOwn(parts, name))) {
  await check(Object.keys(parts).filter((name) => asked.length === 0 || asked.includes(name)));
} else {
  console.error(`The parts are: ${Object.keys(parts).join(', ')}. Or ask for quick.`);
  process.exit(2);
}
