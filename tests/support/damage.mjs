import { NpiError, readTable } from 'npi-calculator/table';

/** The bytes cut short, or with a few of them changed, most often near the start. */
export function spoil(bytes, random) {
  if (random.uniform() < 0.2) return bytes.subarray(0, random.whole(0, bytes.length));
  const copy = Uint8Array.from(bytes);
  for (let n = random.whole(1, 4); n > 0; n--) {
    const at = Math.floor(random.uniform() ** 2 * copy.length);
    copy.fill(random.pick([0, 0x7f, 0xff, random.whole(0, 255)]), at, at + random.pick([1, 1, 4]));
  }
  return copy;
}

/** Reads each input, and prints how many gave sound tables and refusals, and the most that one cost. */
export async function printCost(inputs) {
  const outcome = { tables: 0, refusals: 0, longestSeconds: 0 };
  for (const input of inputs) {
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
}
