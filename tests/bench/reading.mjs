import { execFileSync, spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { measureDrag } from './drag.mjs';
import { median, withYardstick } from './engine.mjs';
import * as files from './files.mjs';
import { measureOpening, pageKilobytes } from './page.mjs';
import { heading, print, time, verdict } from './report.mjs';

const MOST_MEGABYTES = 200;
const LONGEST_TASK_MS = 100;

// A target gives its words and whether it holds, from a result and that of the plain file.
const within = (yardsticks) => (own) => [`${yardsticks} Y`, own.seconds <= yardsticks * own.Y];
const inSeconds = (seconds) => (own) => [`${seconds} s`, own.seconds <= seconds];
const lean = (yardsticks) => (own) => [
  `${yardsticks} Y, ${MOST_MEGABYTES} MB`,
  own.seconds <= yardsticks * own.Y && !(own.megabytes > MOST_MEGABYTES),
];

function byBytes(own, plain) {
  const ratio = own.seconds / own.bytes / (plain.seconds / plain.bytes);
  return [`twice the first row’s time a byte; it is ${ratio.toFixed(1)}`, ratio <= 2];
}

function fivefold(own, plain) {
  const ratios = [own.seconds / plain.seconds, own.megabytes / plain.megabytes];
  const found = ratios.map((ratio) => ratio.toFixed(1)).join(' and ');
  return [`6 times the first row; they are ${found}`, !ratios.some((ratio) => ratio > 6)];
}

const million = (name, make, runs = 5) => ({ name, make: () => make(1e6), runs, read: byBytes, page: byBytes });

const sheet = (name, make) => ({ name, make: () => make(5e5), runs: 5, read: within(6), inReadxl: true });

/** The first is the one that the others are set against. */
const inputs = [
  { ...million('a million rows of `id,status,marker`', files.plain), read: lean(2.5), page: lean(4), filters: true },
  million('as R writes them: quotes, text IDs, 15 digits, NA', files.fromR, 3),
  million('as Python writes them: text IDs, 17 digits', files.fromPython, 3),
  million('as Excel writes them: BOM, CRLF, decimal commas, dates, `<0,01`', files.fromExcel, 3),
  million('in Windows-1252, with an accent in every other row', files.inWindows1252, 3),
  million('a million rows × 20 mixed columns, 9 of them markers', files.mixed, 3),
  { name: 'five million rows', make: () => files.plain(5e6), runs: 3, read: fivefold, page: fivefold },
  { name: '5,000 markers × 200 rows, all ranked', make: () => files.panel(5000, 200), runs: 3, page: within(12) },
  { ...sheet('a workbook of 500,000 rows × 2', files.workbook), page: inSeconds(15) },
  sheet('the same as Excel writes it: shared strings, more attributes', files.excelWorkbook),
  {
    name: '10,000 groups with 9,500 outcomes, refused in Proportions',
    make: files.manyOutcomes,
    runs: 3,
    page: inSeconds(1),
    analysis: 'proportions',
    shows: '9,500 different outcomes',
  },
];

function measureRead({ path, runs }) {
  const script = fileURLToPath(new URL('read-one.mjs', import.meta.url));
  const { seconds, megabytes } = JSON.parse(
    execFileSync(process.execPath, ['--expose-gc', script, path, String(runs)]),
  );
  return { seconds: median(seconds), megabytes };
}

/** From the file to the AUC, its interval and the best cut-off, without any drawing. */
const inProc = `suppressMessages({library(data.table); library(pROC)})
  work <- function(path) {
    rows <- fread(path)
    curve <- roc(rows$status, rows$marker, levels = c("control", "case"), direction = "<", quiet = TRUE)
    list(ci.auc(curve), coords(curve, "best"))
  }`;
const inReadxl = 'work <- readxl::read_xlsx';

/** The time that R takes for `work`, without its start. Nothing if R lacks a package. */
function secondsInR(definition, path) {
  const script = `${definition}
    cat(median(replicate(3, system.time(work(commandArgs(TRUE)[1]))[["elapsed"]])))`;
  const { status, stdout } = spawnSync('Rscript', ['-e', script, path], { encoding: 'utf8' });
  return status === 0 ? Number(stdout) : undefined;
}

const cellsOf = ({ seconds, megabytes, Y }) => [
  time(seconds),
  (seconds / Y).toFixed(1),
  megabytes >= 0 ? `${Math.round(megabytes)} MB` : '',
];
const nameOf = ({ name, bytes }) => `${name} (${(bytes / 1e6).toFixed(bytes < 1e6 ? 1 : 0)} MB)`;

/** Prints the row of a peer in R, if that can run. `blanks` are its cells before the target. */
async function printPeer(name, definition, own, ...blanks) {
  const peer = await withYardstick(() => ({ seconds: secondsInR(definition, own.path) }));
  if (!peer.seconds) return;
  const ratio = peer.seconds / peer.Y / (own.seconds / own.Y);
  print(name, ...cellsOf(peer), ...blanks, `longer than ours; it is ${ratio.toFixed(1)} times`, verdict(ratio > 1));
}

async function printTables(written, wanted) {
  let plain;
  if (wanted('readTable')) {
    heading('`readTable`, in Node', 'time', 'in Y', 'memory', 'target', '');
    for (const input of written.filter(({ read }) => read)) {
      const own = { ...(await withYardstick(() => measureRead(input))), bytes: input.bytes, path: input.path };
      if (input === written[0]) plain = own;
      const [target, holds] = input.read(own, plain);
      print(nameOf(input), ...cellsOf(own), target, verdict(holds));
      if (input.inReadxl) await printPeer('the same file in R’s readxl', inReadxl, own);
    }
  }
  if (!wanted('page')) return;
  heading(
    'the page, from setting the file to answer and curve',
    'time',
    'in Y',
    'memory',
    'longest task',
    'target',
    '',
  );
  for (const input of written.filter(({ page }) => page)) {
    const own = {
      ...(await withYardstick(() => measureOpening(input, input.runs))),
      bytes: input.bytes,
      path: input.path,
    };
    if (input === written[0]) plain = own;
    const [target, holds] = input.page(own, plain);
    const task = own.longest > 0 ? `${Math.round(own.longest)} ms` : 'under 50 ms';
    print(nameOf(input), ...cellsOf(own), task, target, verdict(holds && own.longest <= LONGEST_TASK_MS));
    if (own !== plain) continue;
    print(
      'then a filter',
      ...cellsOf({ seconds: own.filter, Y: own.Y }),
      '',
      'less than the file',
      verdict(own.filter < own.seconds),
    );
    await printPeer('the same file in `fread` and pROC', inProc, own, '');
  }
  const kilobytes = pageKilobytes();
  heading('the page itself', 'measured', 'target', '');
  print('from opening to the first curve', time(plain.open), '1 s', verdict(plain.open <= 1));
  const { usual, longest } = await measureDrag();
  const delay = `${Math.round(usual)} ms; at most ${Math.round(longest)} ms`;
  print(
    'from dragging the cut-off to its figures, 10,000 rows',
    delay,
    `${LONGEST_TASK_MS} ms`,
    verdict(usual <= LONGEST_TASK_MS),
  );
  print('index.html, gzipped', `${Math.round(kilobytes)} kB`, '1,000 kB', verdict(kilobytes <= 1000));
}

/** Prints the tables for `readTable` and for the page, whichever are wanted by those names. A second argument chooses files. */
export async function printReading(wanted) {
  const names = new RegExp(process.argv[3] ?? '');
  const folder = mkdtempSync(join(tmpdir(), 'npi-calculator-'));
  try {
    const chosen = inputs.filter(({ name }, n) => n === 0 || names.test(name));
    const written = chosen.map((input, n) => {
      const path = join(folder, `table-${n}`);
      writeFileSync(path, input.make());
      return { ...input, path, bytes: statSync(path).size };
    });
    await printTables(written, wanted);
  } finally {
    rmSync(folder, { recursive: true });
  }
}
