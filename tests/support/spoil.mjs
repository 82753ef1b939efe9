// Run as a process of its own: reads spoilt and outlandish text, and prints what that came to and what it cost.
import { NpiError, readTable } from 'npi-calculator/table';
import { untidyTable } from './dialects.mjs';
import { seeded, times } from './random.mjs';

const random = seeded(6);

function spoilt() {
  const bytes = [...Buffer.from(untidyTable(random, random.pick([3, 10, 40])))];
  for (let n = random.whole(1, 5); n > 0; n--) {
    const byte = random.pick([...Buffer.from('"\n\r,;.-e0 '), random.whole(0, 255)]);
    bytes.splice(random.whole(0, bytes.length), random.pick([0, 1, 9]), ...times(random.pick([0, 1, 50]), () => byte));
  }
  return Uint8Array.from(bytes);
}

const noise = () => Uint8Array.from(times(5000, () => random.pick([10, 44, random.whole(32, 255)])));

/** 2¹⁶ long texts that hardly differ. */
const alike = times(1 << 16, (n) => times(16, (bit) => ((n >> bit) & 1 ? 'Aa' : 'BB')).join(''));

const outlandish = [
  ...[...'",\n\r1 -', '1,', '"a",', '"\n', '1\t"\n', 'é'].flatMap((scrap) => [
    scrap.repeat(200_000),
    `x,y\n1,2\n${scrap.repeat(200_000)}`,
  ]),
  `${'x,'.repeat(9000)}${'\n'.repeat(5000)}1`,
  `x,y\n${alike.map((text) => `_${text},1`).join('\n')}`,
];

const outcome = { tables: 0, refusals: 0, longestSeconds: 0 };
for (const input of [...times(1500, spoilt), ...times(10, noise), ...outlandish]) {
  const before = process.cpuUsage();
  try {
    const { columns, rowNumbers } = await readTable(input);
    const isSound = (cell) => cell === null || typeof cell === 'string' || Math.abs(cell) >= 0;
    if (!columns.every(({ values }) => values.length === rowNumbers.length && [...values].every(isSound)))
      throw new Error(`Unsound cells from ${JSON.stringify(String(Buffer.from(input)))}`);
    outcome.tables++;
  } catch (error) {
    if (!(error instanceof NpiError)) throw error;
    outcome.refusals++;
  }
  outcome.longestSeconds = Math.max(outcome.longestSeconds, process.cpuUsage(before).user / 1e6);
}
console.log(JSON.stringify({ ...outcome, megabytes: process.resourceUsage().maxRSS / 1024 }));
