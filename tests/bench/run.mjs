// Prints medians as Markdown tables. `npm run bench -- roc` runs only the rows that match.
import { spawnSync } from 'node:child_process';
import { cpus } from 'node:os';
import { browser, setUp } from '../../wasm/scripts/setup.mjs';
import { printCommand } from './command.mjs';
import { growth, measure, rows, withYardstick, yardstick } from './engine.mjs';
import { printReading } from './reading.mjs';
import { heading, print, time, verdict } from './report.mjs';
import { printSteps } from './steps.mjs';

const MOST_GROWTH = 13;
const filter = new RegExp(process.argv[2] ?? '');

function secondsInR({ setUp, call }) {
  const script = `set.seed(1); suppressMessages({ ${setUp} })
    cat(median(replicate(3, system.time(${call})[["elapsed"]])))`;
  const { status, stdout } = spawnSync('Rscript', ['-e', script], { encoding: 'utf8' });
  return status === 0 ? Number(stdout) : undefined;
}

console.log(`${cpus().length} × ${cpus()[0].model}, Node ${process.versions.node}. Y is about ${time(yardstick())}.`);
heading('work', 'time', 'in Y', 'memory', 'target', '');
const chosen = rows.filter(({ name }) => filter.test(name));
for (const row of chosen) {
  const args = row.args(1);
  const { seconds, megabytes, Y } = await withYardstick(() => measure(row.call, args, row.within));

  const target =
    (row.yardsticks ? `${row.yardsticks} Y` : `${row.seconds} s`) + (row.megabytes ? `, ${row.megabytes} MB` : '');
  const holds = seconds <= (row.seconds ?? row.yardsticks * Y) && megabytes <= (row.megabytes ?? Infinity);
  print(row.name, time(seconds), (seconds / Y).toFixed(2), `${Math.round(megabytes)} MB`, target, verdict(holds));
  const peer = row.peer && secondsInR(row.peer);
  if (peer)
    print(
      `the same in ${row.peer.name}`,
      time(peer),
      (peer / Y).toFixed(1),
      '',
      `${row.peer.slower ? `${row.peer.slower} times as long; it is` : 'none; the ratio is'} ${Math.round(peer / seconds)}`,
      row.peer.slower ? verdict(peer >= row.peer.slower * seconds) : '',
    );
}

heading(
  `ten times the data (target: ${MOST_GROWTH} times)`,
  'time, from a tenth of the size',
  'time, to ten times the size',
  'memory, to ten times the size',
  '',
);
for (const row of chosen.filter(({ scales }) => scales)) {
  const ratios = await growth(row);
  print(row.name, ...ratios.map((ratio) => `× ${ratio.toFixed(1)}`), verdict(Math.max(...ratios) <= MOST_GROWTH));
}

const wanted = (name) => filter.test(name);
if (wanted('page') || wanted('steps')) await setUp([browser]);
if (wanted('page') || wanted('readTable')) await printReading(wanted);
if (wanted('steps')) await printSteps();
if (wanted('command')) await printCommand();
