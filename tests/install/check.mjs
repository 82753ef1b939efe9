import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { mkdtempSync, readFileSync, renameSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, relative } from 'node:path';
import { root } from '../../wasm/scripts/shell.mjs';
import { filesUnder } from '../../wasm/scripts/steps.mjs';

const output = (command, args, input) => execFileSync(command, args, { cwd: root, encoding: 'utf8', input });

/** Installs the core from build/release, and builds and runs a program that finds it with find_package. */
export function checkInstall() {
  for (const { command } of JSON.parse(readFileSync(join(root, 'build/release/compile_commands.json'), 'utf8'))) {
    assert.match(command, / -O3 /);
    assert.doesNotMatch(command, /-fsanitize|tests\/core/);
  }
  const folder = mkdtempSync(join(tmpdir(), 'npi-core-'));
  const [staged, prefix, tree] = ['staged', 'prefix', 'example'].map((name) => join(folder, name));
  try {
    output('cmake', ['--install', 'build/release', '--prefix', staged]);
    // Nothing may point back to where it was installed.
    renameSync(staged, prefix);
    output('cmake', ['-S', 'tests/install', '-B', tree, `-DCMAKE_PREFIX_PATH=${prefix}`]);
    output('cmake', ['--build', tree]);
    assert.equal(output(join(tree, 'example')), '4/27 to 1\nempty data\n');

    const everyHeader = filesUnder('core/include').map((file) => `#include <${relative('core/include', file)}>\n`);
    const flags = ['-std=c++20', '-fsyntax-only', `-I${prefix}/include`, '-M', '-xc++', '-'];
    assert.doesNotMatch(output('c++', flags, everyHeader.join('')), /\/boost\/|\/doctest\//);
  } finally {
    rmSync(folder, { recursive: true });
  }
  console.log('A program builds and runs against the installed core.');
}
