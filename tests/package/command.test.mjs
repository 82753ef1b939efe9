import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { analyse } from 'npi-calculator/analyse';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { root } from '../../wasm/scripts/shell.mjs';
import { showProgress } from '../../web/script/command/terminal.ts';
import { readXlsx } from '../support/office.mjs';
import { times } from '../support/random.mjs';

const PROGRAM = join(root, 'web/script/bin.mjs');
const STUDY = join(root, 'tests/web/saved/version-3-exports/accuracy.npi.json');
const WHOLE_DATA = join(root, 'docs/using/study.csv');
const SMALL = 'Healthy,Disease\n1,3\n2,5\n4,6';

let folder;
beforeEach(() => {
  folder = mkdtempSync(join(tmpdir(), 'npi-calculator-'));
});
afterEach(() => rmSync(folder, { recursive: true }));

const start = (program, args, input = '') => spawnSync(program, args, { cwd: folder, input, encoding: 'utf8' });
const run = (args, input) => start(PROGRAM, ['run', ...args], input);
const read = (...path) => readFileSync(join(folder, ...path), 'utf8');
const saved = JSON.parse(readFileSync(STUDY, 'utf8'));

test('the answer goes to standard output, and the notices to standard error', async () => {
  const { answer, notices } = await analyse(
    { analysis: 'accuracy', data: { text: `Title\n\n${SMALL}` } },
    { sections: [] },
  );
  expect(notices).not.toEqual([]);
  expect(run(['--analysis', 'accuracy'], `Title\n\n${SMALL}`)).toMatchObject({
    status: 0,
    stdout: `${answer.text}\n`,
    stderr: notices.map((notice) => `Notice: ${notice}\n`).join(''),
  });
});

test('JSON is the result of analyse, from a file or from standard input', async () => {
  const bytes = readFileSync(WHOLE_DATA);
  const expected = await analyse(saved, { data: { name: 'study.csv', bytes } });
  expect(expected.answer.text).not.toBe((await analyse(saved)).answer.text);
  const infinite = (_, value) => (value === 'Inf' ? Infinity : value === '-Inf' ? -Infinity : value);
  for (const { stdout } of [
    run([STUDY, '--data', '-', '--json'], bytes),
    run(['-', '--data', WHOLE_DATA, '--json'], `\ufeff${JSON.stringify(saved)}`),
  ])
    expect(JSON.parse(stdout, infinite)).toEqual(expected);
});

test('JSON has a cut-off between each two of many values, and a reader may stop early', () => {
  writeFileSync(
    join(folder, 'long.csv'),
    ['Healthy,Disease', ...times(2100, (i) => [Math.sin(i), Math.cos(i + 0.5)])].join('\n'),
  );
  const script = `"$0" run long.csv --analysis accuracy --json`;
  start('sh', ['-c', `${script} > all.json`, PROGRAM]);
  expect(Math.max(...JSON.parse(read('all.json')).tables.map(({ rows }) => rows.length))).toBe(2 * 2100 - 1);
  expect(start('sh', ['-c', `${script} | head -c 9`, PROGRAM])).toMatchObject({ stdout: '{"answer"', stderr: '' });
});

test('a question exits with 2, and the line that it prints settles it in a shell', () => {
  writeFileSync(join(folder, 'feeds.csv'), "feed,weight\nit's $HOME,1.5\nit's $HOME,2.5\noats,3.5\noats,4.5");
  const args = ['feeds.csv', '--analysis', 'order', '--out', 'report'];
  const { status, stdout, stderr } = run(args);
  expect([status, stdout, readdirSync(folder)]).toEqual([2, '', ['feeds.csv']]);
  const [flag] = /--choose=.*/.exec(stderr);
  expect(start('sh', ['-c', `"$0" run ${args.join(' ')} ${flag}`, PROGRAM]).stdout).toContain("it's $HOME");
  const inJson = run([...args, '--json']);
  expect([inJson.status, JSON.parse(inJson.stdout).question.text]).toEqual([2, stderr.split('\n')[0]]);
});

test('a choice can be typed with a plain minus, and an option can be set', () => {
  const args = [WHOLE_DATA, '--analysis=accuracy', '--choose=-99 means missing', '--set=rule=typed'];
  expect(run([...args, '--set', 'cutoff=>= 0.5']).stdout).toContain('Your cut-off: positive if at or above 0.5.');
  expect(run([...args, '--set', 'cutoff=high'])).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("--set 'cutoff=VALUE'"),
  });
});

test('the files are in the saved notation, and none is replaced without --force', () => {
  mkdirSync(join(folder, 'report'));
  writeFileSync(join(folder, 'notes.txt'), 'mine');
  writeFileSync(join(folder, 'report/accuracy-old.csv'), 'old');
  symlinkSync('../notes.txt', join(folder, 'report/accuracy-roc.svg'));
  const refused = run([STUDY, '--out', 'report']);
  expect(refused).toMatchObject({ status: 1, stdout: '', stderr: expect.stringMatching(/accuracy-roc.svg.*--force/) });
  expect(readdirSync(join(folder, 'report'))).toHaveLength(2);

  expect(run([STUDY, '--out', 'report', '--force']).stderr).toContain('left alone: “accuracy-old.csv”');
  expect(read('notes.txt')).toBe('mine');
  expect(read('report/accuracy-roc.svg')).toContain(',8278');
  expect(read('report/accuracy-answer.txt')).toContain('between ,8278 and ,8999');
  expect(read('report/accuracy-markers.csv')).toMatch(/procalcitonin;.*0,8278\d+;/);
  const { sheets } = readXlsx(readFileSync(join(folder, 'report/accuracy-tables.xlsx')));
  expect(sheets[0].rows).toContainEqual(['Positive group', 'sepsis']);
});

test('a label is never a path, markup, a formula or a command to the terminal', () => {
  const labels = ['../../up', '=A1<b>&\x1b[2J'];
  const table = (names) => `group,months\n${times(12, (i) => `${names[i % 2]},${i + 1.5}`).join('\n')}`;
  const filesIn = (name) => readdirSync(join(folder, name));
  const { stdout, stderr } = run(['--analysis', 'lifetimes', '--out', 'a/odd'], table(labels));
  run(['--analysis', 'lifetimes', '--out', 'a/plain'], table(['A', 'B']));
  expect(filesIn('a/odd')).toEqual(filesIn('a/plain'));
  expect([filesIn('.'), filesIn('a')]).toEqual([['a'], ['odd', 'plain']]);
  expect(stdout).toContain('../../up');
  expect(stdout + stderr).not.toContain('\x1b');
  expect(read('a/odd/lifetimes-survival.svg')).toContain('=A1&lt;b&gt;&amp; [2J');
  expect(read('a/odd/lifetimes-quartiles.csv')).toContain("'=A1");
});

test.each([
  [['run'], 'standard input is empty'],
  [['run', '--jsno'], "Unknown option '--jsno'."],
  [['run', 'gone.csv'], '“gone.csv” was not opened. No such file'],
  [['run', WHOLE_DATA], 'It goes after --analysis'],
  [['run', WHOLE_DATA, '--data', WHOLE_DATA], '--data goes with a saved analysis'],
  [['run', STUDY, WHOLE_DATA], 'Give one file'],
  [['run', '-', '--data', '-'], 'but not both'],
  [['run', STUDY, '--set', 'rule'], 'KEY=VALUE'],
  [['run', STUDY, '--out', WHOLE_DATA], 'Not a directory'],
  [['run', join(root, 'package.json')], 'not an analysis saved by'],
  [['rnu'], 'There is no command “rnu”'],
])('%j exits with 1 and names the cause', (args, cause) => {
  expect(start(PROGRAM, args)).toMatchObject({ status: 1, stdout: '', stderr: expect.stringContaining(cause) });
});

test('each help is on standard output', () => {
  expect(run(['--help'])).toMatchObject({ status: 0, stdout: expect.stringContaining('--choose LABEL'), stderr: '' });
  expect(start(PROGRAM, ['--help']).stdout).toMatch(/--port.*npi-calculator run/s);
});

test('on a terminal, progress rewrites one line and leaves it empty', () => {
  const written = [];
  const stderr = { isTTY: true, columns: 20, write: (text) => written.push(text) };
  vi.stubGlobal('process', { ...process, stderr, env: {} });
  showProgress('Calculating the answer');
  showProgress();
  vi.unstubAllGlobals();
  expect(written).toEqual(['\r\x1b[KCalculating the ans', '\r\x1b[K']);
});
