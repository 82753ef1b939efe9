import type { ReadLog } from '../notices.ts';
import { foreign } from '../refusals.ts';
import { rangeText } from '../structure/range.ts';
import { LF, textIn } from './scan/bytes.ts';

const HEAD_BYTES = 200_000;

/** Weka's format is not read, but the rows below its header are ordinary ones, which a range can take. */
export function refuseArff(bytes: Uint8Array, { options }: ReadLog): void {
  if (options.range || !/^\s*[%@]/.test(textIn(bytes.subarray(0, 100)))) return;
  const lines = textIn(bytes.subarray(0, HEAD_BYTES)).split('\n');
  if (!/^\s*@relation\s/i.test(lines.find((line) => !/^\s*(%|$)/.test(line)) ?? '')) return;
  const top = lines.findIndex((line) => /^\s*@data\b/i.test(line)) + 2;
  const right = lines.filter((line) => /^\s*@attribute\s/i.test(line)).length - 1;
  const bottom = bytes.reduce((count, byte) => count + Number(byte === LF), 1);
  const range = rangeText({ top, bottom, left: 0, right: Math.max(0, right) });
  const choice = { label: 'Read its rows, without the names of the columns', options: { range, separator: 'comma' } };
  throw foreign('arff', top > 1 ? [choice] : []);
}
