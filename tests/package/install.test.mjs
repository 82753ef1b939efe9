import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { load } from 'npi-calculator';
import { analyse } from 'npi-calculator/analyse';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { root } from '../../wasm/scripts/shell.mjs';
import { goodArguments } from './calls.mjs';

const folder = mkdtempSync(join(tmpdir(), 'npi-calculator-'));
const installed = join(folder, 'node_modules/npi-calculator');
const manifest = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));
const runThere = (command, ...args) => execFileSync(command, args, { cwd: folder, encoding: 'utf8', stdio: 'pipe' });

const program = join(installed, manifest.bin['npi-calculator']);

/** The dependencies are linked and not fetched, so this needs no network. */
function installPacked() {
  runThere('npm', 'pack', root, '--silent');
  mkdirSync(installed, { recursive: true });
  runThere('tar', '-xzf', `npi-calculator-${manifest.version}.tgz`, '-C', installed, '--strip-components=1');
  for (const name of Object.keys(manifest.dependencies))
    symlinkSync(join(root, 'node_modules', name), join(folder, 'node_modules', name));
}

/** Takes the last commit, fetches the dependencies and compiles the engine, so it is for a release. */
function installFromGit() {
  writeFileSync(join(folder, 'package.json'), '{}');
  const commit = runThere('git', '-C', root, 'rev-parse', 'HEAD').trim();
  runThere('npm', 'install', '--no-audit', '--no-fund', `git+${pathToFileURL(root)}#${commit}`);
}

beforeAll(process.env.INSTALL_FROM === 'git' ? installFromGit : installPacked, 1_800_000);

afterAll(() => rmSync(folder, { recursive: true }));

test('the installed command serves the page on loopback', async () => {
  const server = spawn(program, ['--port', '0']);
  try {
    const [line] = await once(server.stdout, 'data');
    const page = await fetch(/http:\/\/127\.0\.0\.1:\d+\//.exec(line)[0]);
    const html = await page.text();
    expect(html).toContain('<title>NPI Calculator</title>');
    expect(html).toContain('id="licences"');
    // A build for development, which the NODE_ENV of a test would ask for, names its source files.
    expect(html).not.toContain('/web/page/App.tsx');
  } finally {
    server.kill();
  }
});

test('the installed command runs a study, and writes its tables and figures', async () => {
  const study = join(root, 'tests/web/saved/version-3/lifetimes.npi.json');
  const { answer } = await analyse(JSON.parse(readFileSync(study, 'utf8')));
  expect(runThere(program, 'run', study, '--out', 'report')).toBe(`${answer.text}\n`);
  expect(readdirSync(join(folder, 'report'))).toEqual(
    expect.arrayContaining(['lifetimes-each.csv', 'lifetimes-survival.svg', 'lifetimes-tables.xlsx']),
  );
  expect(readFileSync(join(installed, 'lib/script/licences.txt'), 'utf8')).toContain('preact');
});

test('the citation and the lock file name this version', () => {
  const read = (file) => readFileSync(join(root, file), 'utf8');
  expect(/^version: (.+)/m.exec(read('CITATION.cff'))[1]).toBe(manifest.version);
  expect(JSON.parse(read('package-lock.json')).version).toBe(manifest.version);
});

test.each(['package', 'scripts'])(
  'the example in %s.md runs on the installed module and prints what it says',
  (page) => {
    const [, code] = /```js\n([\s\S]+?)```/.exec(readFileSync(join(root, `docs/code/${page}.md`), 'utf8'));
    writeFileSync(join(folder, 'example.mjs'), code);
    const promised = [...code.matchAll(/\/\/ prints: (.+)/g)].map(([, text]) => text);
    expect(runThere('node', 'example.mjs').trim().split('\n')).toEqual(promised);
  },
);

test('the declared types accept the arguments and describe the results of the real module', async () => {
  const npi = await load();
  const literal = (value) =>
    JSON.stringify(value, (_, item) =>
      ArrayBuffer.isView(item) ? '@column' : typeof item === 'number' ? 1 : item,
    ).replaceAll('"@column"', 'new Float64Array()');
  const lines = Object.entries(goodArguments).map(
    ([call, args]) => `{ let result = npi.${call}(${literal(args)}); result = ${literal(npi[call](args))}; }`,
  );
  const small = { analysis: 'order', data: { text: 'Low,High\n1,3\n2,5' } };
  const results = [await analyse(small), await analyse({ ...small, data: { text: 'soy,oats\n1,3\n2,5' } })];
  const source = [
    "import { load } from 'npi-calculator';",
    "export { readTable } from 'npi-calculator/table';",
    "import { analyse } from 'npi-calculator/analyse';",
    "let result = await analyse({ analysis: 'order', data: { name: 'a.csv', bytes: new Uint8Array() } });",
    'export const text: string = result.question ? result.question.text : result.answer.text;',
    ...results.map((each) => `result = ${literal(each)};`),
    '// @ts-expect-error',
    "analyse({ analysis: 'order' });",
    'const npi = await load();',
    ...lines,
    '// @ts-expect-error',
    'npi.roc({ negative: [1] });',
  ];
  writeFileSync(join(folder, 'types.mts'), source.join('\n'));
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
