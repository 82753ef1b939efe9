// What each part of the tests depends on. A part that has passed runs again only when some of this has changed.
import { readdirSync, realpathSync, statSync } from 'node:fs';
import { findProgram, root } from '../../wasm/scripts/shell.mjs';
import { filesUnder } from '../../wasm/scripts/steps.mjs';
import { launchOptions } from './browser.mjs';

/** Tells that a program has been replaced, without starting it. */
function identity(program) {
  if (!program) return 'none';
  const { size, mtimeMs } = statSync(program);
  return `${realpathSync(program)} ${size} ${mtimeMs}`;
}
const programs = (...names) => names.map((name) => identity(findProgram(name)));

/** The whole project but the paths named, so that a new kind of file counts without being listed. */
const allBut = (unused) =>
  filesUnder(...readdirSync(root).filter((name) => !/^(\.git|build|node_modules|.+\.tgz)$/.test(name))).filter(
    (file) => !unused.some((pattern) => pattern.test(file)),
  );

// C++ reaches JavaScript only as lib/ and dist/, which count.
const CPP = /^(core|wasm\/bindings|tests\/core|tests\/install)\//;
const RUNNER = ['tests/run.mjs', 'tests/support/needs.mjs'];

export const needs = {
  package: () => ({
    inputs: allBut([CPP, /^tests\/browser\//]),
    facts: [process.version, ...programs('npm')],
  }),
  browser: () => ({
    inputs: allBut([CPP, /\.test\.mjs$/, /^README\.md$/]),
    facts: [
      process.version,
      identity(launchOptions.executablePath),
      ...programs('firefox-esr', 'firefox', 'WebKitWebDriver'),
    ],
  }),
  core: () => ({ inputs: [...RUNNER, 'build/native/tests/core/core_tests'] }),
  install: () => ({
    inputs: [...RUNNER, 'build/release/libnpi.a', 'CMakeLists.txt', 'package.json', 'LICENSE', 'core', 'tests/install'],
    facts: programs('cmake', 'c++'),
  }),
};
