// Prints medians as Markdown tables. `npm run bench -- roc` runs only the rows that match.
import { spawnSync } from 'node:child_process';
import { cpus } from 'node:os';
import { browser, setUp } from '../../wasm/scripts/setup.mjs';
import { growth, measure, rows, yardstick } from './engine.mjs';
import { printReading } from './reading.mjs';
import { heading, print, time, verdict } from './report.mjs';

const MOST_GROWTH = 13;
const filter = new RegExp(process.argv[2] ?? '');

function procSeconds() {
  const script = `suppressMessages(library(pROC)); set.seed(1); x <- rnorm(5e5); y <- rnorm(5e5, 1)
    cat(median(replicate(3, system.time(coords(roc(controls = x, cases = y, direction = "<", quiet = TRUE), "best"))[["elapsed"]])))`;
  const { status, stdout } = spawnSync('Rscript', ['-e', script], { encoding: 'utf8' });
  return status === 0 ? Number(stdout) : undefined;
}

const Y = yardstick();
console.log(`${cpus().length} × ${cpus()[0].model}, Node ${process.versions.node}. Y = ${Y.toFixed(3)} s.`);
heading('work', 'time', 'in Y', 'memory', 'target', '');
const chosen = rows.filter(({ name }) => filter.test(name));
for (const row of chosen) {
  const { seconds, megabytes } = await measure(row.call, row.args(1));

  const target =
    (row.yardsticks ? `${row.yardsticks} Y` : `${row.seconds} s`) + (row.megabytes ? `, ${row.megabytes} MB` : '');
  const holds = seconds <= (row.seconds ?? row.yardsticks * Y) && megabytes <= (row.megabytes ?? Infinity);
  print(row.name, time(seconds), (seconds / Y).toFixed(2), `${Math.round(megabytes)} MB`, target, verdict(holds));
  const peer = row.call === 'roc' ? procSeconds() : undefined;
  if (peer)
    print(
      'the same in pROC',
      time(peer),
      (peer / Y).toFixed(1),
      '',
      `10 times as long; it is ${Math.round(peer / seconds)}`,
      verdict(peer >= 10 * seconds),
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
if (wanted('page')) await setUp([browser]);
if (wanted('page') || wanted('readTable')) await printReading(Y, wanted);
