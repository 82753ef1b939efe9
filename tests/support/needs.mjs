// What each test file or program depends on. docs/checks.md says when one that has passed runs again.
import { existsSync, readdirSync, readFileSync, realpathSync, statSync, writeFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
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
const SCRIPT_OF_TESTS = /^tests\/.+\.mjs$/;
// C++ reaches JavaScript only as lib/ and dist/.
const CPP = /^(core|wasm\/(bindings|scanner)|tests\/core|tests\/install)\//;
const MANUAL = /^(docs\/|README\.md$)/;
const USES_MANUAL = /\bdocs\b|README/;
const PACKAGE = /^(lib|wasm\/src)\//;
const PAGE = /^(dist\/|web\/.+\.(tsx?|css)$)/;
/** A script that names the built page, packs it, or works out paths into the source may use any of them. */
const USES_WHOLE_PAGE = /\bdist\b['"`/]|'npm'|import\.meta\.glob|\bweb\/?['"`]|\bweb\/[^'"`\n]*\$\{/;
/** A slow test file names the source that it is about. */
const WATCHES = /^\/\/ Watches: (.+)$/m;

/**
 * For each test file, a digest of `all` that could change its outcome, and one of what it has `watched`. Files of no kind
 * above, such as settings and fixtures, count for both.
 */
function testsIn(folders, config, facts) {
  const all = filesUnder(...readdirSync(root).filter((name) => !/^(\.git|build|node_modules|.+\.tgz)$/.test(name)));
  const others = all.filter((file) => ![SCRIPT_OF_TESTS, CPP, PACKAGE, PAGE, MANUAL].some((kind) => kind.test(file)));
  const setUp = [...reachedFrom(config), 'tests/support/globals.mjs'].filter((file) => SCRIPT_OF_TESTS.test(file));
  const common = digestOf([...others, ...setUp], [process.version, ...facts]);
  const [lib, page, manual] = [PACKAGE, PAGE, MANUAL].map((kind) => digestOf(all.filter((file) => kind.test(file))));
  const digestsOf = (test) => {
    const reached = [...reachedFrom(test)];
    const scripts = reached.filter((file) => file.startsWith('tests/'));
    const says = (words) => scripts.some((file) => words.test(read(file).replace(WATCHES, '')));
    const always = [common, says(USES_MANUAL) && manual];
    const whole = digestOf(reached, [...always, lib, says(USES_WHOLE_PAGE) && page]);
    const paths = WATCHES.exec(read(test))?.[1].split(' ');
    return { all: whole, watched: paths ? digestOf([...scripts, ...paths], always) : whole };
  };
  const tests = filesUnder(...folders).filter((file) => TEST.test(file));
  return Object.fromEntries(tests.map((test) => [test, digestsOf(test)]));
}

const watchingAll = (digest) => ({ all: digest, watched: digest });

const RUNNER = ['tests/run.mjs', 'tests/support/needs.mjs'];

const digests = {
  package: () => testsIn(['tests/package', 'tests/web'], 'vitest.config.ts', programs('npm')),
  browser: () => testsIn(['tests/browser'], 'playwright.config.mjs', [identity(launchOptions.executablePath)]),
  engines: () =>
    testsIn(['tests/engines'], 'tests/engines/vitest.config.mjs', [
      identity(launchOptions.executablePath),
      ...programs('firefox-esr', 'firefox', 'WebKitWebDriver'),
    ]),
  core: () => ({ core: watchingAll(digestOf([...RUNNER, 'build/native/tests/core/core_tests'])) }),
  install: () => ({
    install: watchingAll(
      digestOf(
        [...RUNNER, 'build/release/libnpi.a', 'CMakeLists.txt', 'package.json', 'LICENSE', 'core', 'tests/install'],
        programs('cmake', 'c++'),
      ),
    ),
  }),
};

/**
 * Sorts tests by their digests now and when they last passed. One is `due` if what it watches has changed, and `waiting`
 * if only something else has that it could depend on.
 */
export function sorted(now, passed, thorough) {
  const changedIn = (key) => Object.keys(now).filter((name) => passed[name]?.[key] !== now[name][key]);
  const watching = changedIn('watched');
  const changed = changedIn('all');
  const due = thorough ? changed : changed.filter((name) => watching.includes(name));
  return { due, waiting: changed.filter((name) => !due.includes(name)) };
}

/** Calls `check` with those tests of a part that are due, if there are any. */
export function unlessPassed(part, thorough, check) {
  const stamp = `build/passed-${part}.json`;
  const passed = isFile(stamp) ? JSON.parse(read(stamp)) : {};
  const before = digests[part]();
  const { due, waiting } = sorted(before, passed, thorough);
  const { length } = Object.keys(before);
  if (due.length + waiting.length < length)
    console.log(`Unchanged since passing: ${length - due.length - waiting.length} of ${length}.`);
  if (waiting.length > 0) {
    const names = waiting.map((file) => basename(file).replace(TEST, '')).join(', ');
    console.log(`Not run, as they watch other source: ${names}. \`npm test -- all\` runs them.`);
  }
  if (due.length === 0) return;
  check(due);
  // If a file was edited meanwhile, nobody knows which version was tested.
  const after = digests[part]();
  for (const name of due) passed[name] = after[name]?.all === before[name].all ? before[name] : undefined;
  writeFileSync(join(root, stamp), JSON.stringify(passed));
}
