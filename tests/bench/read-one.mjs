// Run as a process of its own, whose peak memory is then the reader's. Prints what `readTable` takes on one file.
import { readFileSync } from 'node:fs';
import { readTable } from 'npi-calculator/table';

const [path, runs] = process.argv.slice(2);
const before = process.memoryUsage.rss();
const bytes = readFileSync(path);
await readTable(bytes);
const megabytes = (process.resourceUsage().maxRSS * 1024 - before) / 2 ** 20;
const seconds = [];
for (let run = 0; run < Number(runs); run++) {
  globalThis.gc();
  const start = performance.now();
  await readTable(bytes);
  seconds.push((performance.now() - start) / 1000);
}
console.log(JSON.stringify({ seconds, megabytes }));
