// Run as a process of its own: reads spoilt and outlandish text, and prints what that came to and what it cost.
import { printCost } from './damage.mjs';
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

await printCost([...times(1500, spoilt), ...times(10, noise), ...outlandish]);
