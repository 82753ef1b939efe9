import { joined } from '../../../../wasm/src/table/storage/joined.ts';
import { counted } from '../../../../wasm/src/wording.ts';
import { note, type Pass } from '../pass.ts';

// A spreadsheet's 67.3 − 65.2 is not its 4.2 − 2.1. Such noise would decide whether a failure or a censoring comes first.

/** Times this close, relative to their size, may be one. It is the tolerance of R's survival package. */
const TOLERANCE = 1.5e-8;
/** A time with no more digits than this was written so on purpose. */
const MOST_MEANT = 10;
/** A time alone is moved only to a number of so few digits, and so near, that chance seldom gives one. */
const [ROUND_DIGITS, ROUND_TOLERANCE] = [6, 1e-10];

function toDigits(time: number, digits: number): number {
  const scale = 10 ** Math.max(0, digits - 1 - Math.floor(Math.log10(time)));
  return Number.isInteger(time) || scale > 1e22 ? time : Math.round(time * scale) / scale;
}

const isMeant = (time: number): boolean => toDigits(time, MOST_MEANT) === time;

/** For each noisy time, the one that it stands for. */
function noisyAmong(times: Float64Array): Map<number, number> {
  const moved = new Map<number, number>();
  for (let from = 0, to = 0; from < times.length; from = to) {
    while (times[to] <= times[from] * (1 + TOLERANCE)) to++;
    const round = toDigits(times[from], ROUND_DIGITS);
    const isRound = Math.abs(times[from] - round) <= round * ROUND_TOLERANCE;
    if (times[from] === times[to - 1] && (!isRound || round === times[from])) continue;
    const near = [...new Set(times.subarray(from, to))];
    const target = near.find(isMeant) ?? (isRound ? round : near[0]);
    for (const time of near) if (time !== target && !isMeant(time)) moved.set(time, target);
  }
  return moved;
}

/** Gives the function that takes the noise out of any of these times, and says so if there is any. */
export function joinNoisyTimes(pass: Pass, lists: Float64Array[]): (times: Float64Array) => Float64Array {
  const moved = lists.every((times) => times.every(isMeant))
    ? undefined
    : noisyAmong(joined(Float64Array, lists).sort());
  if (!moved?.size) return (times) => times;
  const [[time, target]] = moved;
  const what = `${counted(moved.size, 'time')} that ${moved.size > 1 ? 'differ' : 'differs'} from another, or from a round number, only by rounding noise`;
  note(pass, 'noisyTimes', `Joined ${what}: ${time} counts as ${target}.`);
  return (times) => times.map((each) => moved.get(each) ?? each);
}
