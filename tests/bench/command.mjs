import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { root } from '../../wasm/scripts/shell.mjs';
import { times } from '../support/random.mjs';
import { median, withYardstick } from './engine.mjs';
import { plain } from './files.mjs';
import { heading, print, time, verdict } from './report.mjs';

const RUNS = 7;

function secondsOf(args) {
  const start = performance.now();
  execFileSync(process.execPath, [join(root, 'web/script/bin.mjs'), 'run', ...args], { stdio: 'pipe' });
  return (performance.now() - start) / 1000;
}

export async function printCommand() {
  const folder = mkdtempSync(join(tmpdir(), 'npi-calculator-'));
  const large = join(folder, 'large.csv');
  writeFileSync(large, plain(1_000_000));
  const rows = [
    {
      name: 'a small saved study of lifetimes, with every table and figure written',
      args: [join(root, 'tests/web/saved/version-3/lifetimes.npi.json'), '--out', join(folder, 'report'), '--force'],
      seconds: 1,
    },
    {
      name: 'the accuracy of a marker in a million rows of CSV',
      args: [large, '--analysis', 'accuracy'],
      yardsticks: 8,
    },
  ];
  heading('`npi-calculator run`, from start to exit', 'time', 'in Y', 'target', '');
  for (const { name, args, seconds, yardsticks } of rows) {
    const { taken, Y } = await withYardstick(() => ({ taken: median(times(RUNS, () => secondsOf(args))) }));
    const target = seconds ? `${seconds} s` : `${yardsticks} Y`;
    print(name, time(taken), (taken / Y).toFixed(1), target, verdict(taken <= (seconds ?? yardsticks * Y)));
  }
  rmSync(folder, { recursive: true });
}
