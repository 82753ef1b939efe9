import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { createInterface } from 'node:readline/promises';
import { findProgram, root, run } from './shell.mjs';

/** @typedef {{ apt: string, brew?: string, present: () => unknown }} Tool */

/** @param {string} header */
const hasHeader = (header) =>
  ['/usr/include', '/usr/local/include', '/opt/homebrew/include'].some((folder) => existsSync(join(folder, header)));

/** @returns {string | undefined} */
export const findChromium = () => process.env.CHROMIUM ?? findProgram('chromium', 'chromium-browser', 'google-chrome');

/** @returns {string | undefined} */
export const findFirefox = () => process.env.FIREFOX ?? findProgram('firefox-esr', 'firefox');

/**
 * WebKitGTK's own browser, which is not on the PATH.
 * @returns {string | undefined}
 */
export const findMiniBrowser = () =>
  process.env.MINIBROWSER ??
  ['libexec', ...readdirSync('/usr/lib').map((name) => join('lib', name))]
    .map((folder) => join('/usr', folder, 'webkit2gtk-4.1/MiniBrowser'))
    .find(existsSync);

/** @type {Tool[]} */
export const buildTools = [
  { apt: 'emscripten', brew: 'emscripten', present: () => findProgram('emcmake') },
  { apt: 'cmake', brew: 'cmake', present: () => findProgram('cmake') },
  { apt: 'make', brew: 'make', present: () => findProgram('make') },
  { apt: 'libboost-dev', brew: 'boost', present: () => hasHeader('boost/multiprecision/cpp_int.hpp') },
];

/** @type {Tool} */
export const browser = { apt: 'chromium', brew: 'chromium', present: findChromium };

/** @type {Tool[]} */
export const testTools = [
  browser,
  { apt: 'g++', brew: 'gcc', present: () => findProgram('c++') },
  { apt: 'doctest-dev', brew: 'doctest', present: () => hasHeader('doctest/doctest.h') },
  { apt: 'clang-format', brew: 'clang-format', present: () => findProgram('clang-format') },
  { apt: 'clang-tidy', brew: 'llvm', present: () => findProgram('clang-tidy') },
];

/**
 * For the tests in three engines. WebKitGTK's driver exists on Linux only.
 * @type {Tool[]}
 */
export const engineTools = [
  browser,
  { apt: 'firefox-esr', brew: 'firefox', present: findFirefox },
  ...(process.platform === 'linux'
    ? [
        { apt: 'webkit2gtk-driver', present: () => findProgram('WebKitWebDriver') && findMiniBrowser() },
        { apt: 'xvfb', present: () => findProgram('Xvfb') },
      ]
    : []),
];

/** @param {string} question */
async function userAgrees(question) {
  if (!process.stdin.isTTY) return false;
  const terminal = createInterface({ input: process.stdin, output: process.stderr });
  const answer = await terminal.question(`${question} [y/N] `);
  terminal.close();
  return /^y/i.test(answer);
}

/** @param {Tool[]} tools */
async function installSystemPackages(tools) {
  const missing = [...new Set(tools)].filter((tool) => !tool.present());
  if (missing.length === 0) return;
  const names = missing.map((tool) => tool.apt).join(' ');
  const install = `apt-get update && DEBIAN_FRONTEND=noninteractive apt-get install -y ${names}`;
  if (findProgram('apt-get')) {
    if (process.getuid?.() === 0) return run('sh', ['-c', install]);
    if (findProgram('sudo') && (await userAgrees(`Install ${names} with sudo?`)))
      return run('sudo', ['sh', '-c', install]);
  }
  const command =
    process.platform === 'darwin'
      ? `brew install ${missing.map((tool) => tool.brew).join(' ')}`
      : `sudo apt-get update && sudo apt-get install -y ${names}`;
  console.error(
    `Some tools are missing. Install them with this command, or its like on your system, and try again:\n\n  ${command}\n`,
  );
  process.exit(1);
}

/**
 * @param {string} file
 * @returns {Record<string, { version?: string, optional?: boolean }>}
 */
const packagesIn = (file) =>
  existsSync(join(root, file)) ? JSON.parse(readFileSync(join(root, file), 'utf8')).packages : {};

function installNpmPackages() {
  const upToDate = Object.entries(packagesIn('package-lock.json')).every(([path, { version, optional }]) => {
    const manifest = join(root, path, 'package.json');
    if (!existsSync(manifest)) return optional;
    return JSON.parse(readFileSync(manifest, 'utf8')).version === version;
  });
  // Scripts are off because this project's own `prepare` would start the build again.
  if (!upToDate) run('npm', ['ci', '--ignore-scripts', '--include=dev', '--no-audit', '--no-fund', '--no-dry-run']);
}

/** @param {Tool[]} tools */
export async function setUp(tools) {
  await installSystemPackages(tools);
  installNpmPackages();
}
