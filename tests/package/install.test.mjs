import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { load } from 'npi-calculator';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { root } from '../../wasm/scripts/shell.mjs';
import { goodArguments } from './calls.mjs';

const folder = mkdtempSync(join(tmpdir(), 'npi-calculator-'));
const installed = join(folder, 'node_modules/npi-calculator');
const manifest = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));
const runThere = (command, ...args) => execFileSync(command, args, { cwd: folder, encoding: 'utf8', stdio: 'pipe' });

// The dependencies are linked and not fetched, so the test needs no network.
beforeAll(() => {
  runThere('npm', 'pack', root, '--silent');
  mkdirSync(installed, { recursive: true });
  runThere('tar', '-xzf', `npi-calculator-${manifest.version}.tgz`, '-C', installed, '--strip-components=1');
  for (const name of Object.keys(manifest.dependencies))
    symlinkSync(join(root, 'node_modules', name), join(folder, 'node_modules', name));
}, 300_000);

afterAll(() => rmSync(folder, { recursive: true }));

test('the packed command serves the page on loopback', async () => {
  const server = spawn(join(installed, manifest.bin['npi-calculator']), ['--port', '0']);
  try {
    const [line] = await once(server.stdout, 'data');
    const page = await fetch(/http:\/\/127\.0\.0\.1:\d+\//.exec(line)[0]);
    const html = await page.text();
    expect(html).toContain('<title>NPI Calculator</title>');
    expect(html).toContain('id="licences"');
  } finally {
    server.kill();
  }
});

test('the citation and the lock file name this version', () => {
  const read = (file) => readFileSync(join(root, file), 'utf8');
  expect(/^version: (.+)/m.exec(read('CITATION.cff'))[1]).toBe(manifest.version);
  expect(JSON.parse(read('package-lock.json')).version).toBe(manifest.version);
});

test('the example in the manual runs on the packed module and prints what it says', () => {
  const [, code] = /```js\n([\s\S]+?)```/.exec(readFileSync(join(root, 'docs/code/package.md'), 'utf8'));
  writeFileSync(join(folder, 'example.mjs'), code);
  const promised = [...code.matchAll(/\/\/ prints: (.+)/g)].map(([, text]) => text);
  expect(runThere('node', 'example.mjs').trim().split('\n')).toEqual(promised);
});

test('the declared types accept the arguments and describe the results of the real module', async () => {
  const npi = await load();
  const literal = (value) =>
    JSON.stringify(value, (_, item) =>
      ArrayBuffer.isView(item) ? '@column' : typeof item === 'number' ? 1 : item,
    ).replaceAll('"@column"', 'new Float64Array()');
  const lines = Object.entries(goodArguments).map(
    ([call, args]) => `{ let result = npi.${call}(${literal(args)}); result = ${literal(npi[call](args))}; }`,
  );
  const program = [
    "import { load } from 'npi-calculator';",
    "export { readTable } from 'npi-calculator/table';",
    'const npi = await load();',
    ...lines,
    '// @ts-expect-error',
    'npi.roc({ negative: [1] });',
  ];
  writeFileSync(join(folder, 'types.mts'), program.join('\n'));
  const check = () =>
    runThere(
      join(root, 'node_modules/.bin/tsc'),
      '--strict',
      '--noEmit',
      '--module',
      'nodenext',
      '--target',
      'es2022',
      'types.mts',
    );
  expect(
    await Promise.resolve()
      .then(check)
      .catch((error) => error.stdout),
  ).toBe('');
});
