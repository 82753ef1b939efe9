// What each test file or program depends on. One that has passed runs again only when some of this has changed.
import { existsSync, readdirSync, readFileSync, realpathSync, statSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { findProgram, root } from '../../wasm/scripts/shell.mjs';
import { digestOf, filesUnder } from '../../wasm/scripts/steps.mjs';
import { launchOptions } from './browser.mjs';

const read = (file) => readFileSync(join(root, file), 'utf8');
const isFile = (path) => existsSync(join(root, path)) && statSync(join(root, path)).isFile();

/** Tells that a program has been replaced, without starting it. */
function identity(program) {
  if (!program) return 'none';
  const { size, mtimeMs } = statSync(program);
  return `${realpathSync(program)} ${size} ${mtimeMs}`;
}
const programs = (...names) => names.map((name) => identity(findProgram(name)));

/** A script and the files that it names by a relative path, however indirectly. */
function reachedFrom(file, found = new Set()) {
  if (found.has(file)) return found;
  found.add(file);
  if (!/\.(mjs|tsx?)$/.test(file)) return found;
  const code = read(file).replace(/^import type [^;]+;/gm, '');
  for (const [, path] of code.matchAll(/['"`](\.\.?\/[^'"`?\n]+)/g)) {
    const named = ['', '.ts', '.tsx', '/index.ts'].map((end) => join(dirname(file), path + end)).find(isFile);
    if (named) reachedFrom(named, found);
  }
  return found;
}

const TEST = /\.(test|spec)\.\w+$/;
// C++ reaches JavaScript only as lib/ and dist/.
const CPP = /^(core|wasm\/(bindings|scanner)|tests\/core|tests\/install)\//;
const MANUAL = /^(docs\/|README\.md$)/;
const USES_MANUAL = /\bdocs\b|README/;
const PAGE = /^(dist\/|web\/.+\.(tsx?|css)$)/;
/** A script that names the built page, packs it, or works out paths into the source may use any of them. */
const USES_WHOLE_PAGE = /\bdist\b['"`/]|'npm'|import\.meta\.glob|\bweb\/?['"`]|\bweb\/[^'"`\n]*\$\{/;

/** Every file of the project counts for every test, but for C++, other tests, and the page or manual if unused. */
function testsIn(folders, facts) {
  const all = filesUnder(...readdirSync(root).filter((name) => !/^(\.git|build|node_modules|.+\.tgz)$/.test(name)));
  const common = digestOf(
    all.filter((file) => ![TEST, CPP, PAGE, MANUAL].some((kind) => kind.test(file))),
    [process.version, ...facts],
  );
  const [page, manual] = [PAGE, MANUAL].map((kind) => digestOf(all.filter((file) => kind.test(file))));
  const tests = filesUnder(...folders).filter((file) => TEST.test(file));
  return Object.fromEntries(
    tests.map((test) => {
      const reached = [...reachedFrom(test)];
      const says = (words) => reached.some((file) => file.startsWith('tests/') && words.test(read(file)));
      return [test, digestOf(reached, [common, says(USES_WHOLE_PAGE) && page, says(USES_MANUAL) && manual])];
    }),
  );
}

const RUNNER = ['tests/run.mjs', 'tests/support/needs.mjs'];

const digests = {
  package: () => testsIn(['tests/package', 'tests/web'], programs('npm')),
  browser: () => testsIn(['tests/browser'], [identity(launchOptions.executablePath)]),
  engines: () =>
    testsIn(
      ['tests/engines'],
      [identity(launchOptions.executablePath), ...programs('firefox-esr', 'firefox', 'WebKitWebDriver')],
    ),
  core: () => ({ core: digestOf([...RUNNER, 'build/native/tests/core/core_tests']) }),
  install: () => ({
    install: digestOf(
      [...RUNNER, 'build/release/libnpi.a', 'CMakeLists.txt', 'package.json', 'LICENSE', 'core', 'tests/install'],
      programs('cmake', 'c++'),
    ),
  }),
};

/** Calls `check` with those tests of a part that have not passed as they are, if there are any. */
export function unlessPassed(part, check) {
  const stamp = `build/passed-${part}.json`;
  const passed = isFile(stamp) ? JSON.parse(read(stamp)) : {};
  const before = digests[part]();
  const names = Object.keys(before);
  const due = names.filter((name) => passed[name] !== before[name]);
  if (due.length < names.length)
    console.log(`Unchanged since passing: ${names.length - due.length} of ${names.length}.`);
  if (due.length === 0) return;
  check(due);
  // If a file was edited meanwhile, nobody knows which version was tested.
  const steady = Object.entries(digests[part]()).filter(([name, digest]) => digest === before[name]);
  writeFileSync(join(root, stamp), JSON.stringify(Object.fromEntries(steady)));
}
