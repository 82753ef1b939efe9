import { expose } from 'comlink';
import { type Refusal, refusalOf } from '../../wasm/src/error.ts';
import { load, type Npi } from '../../wasm/src/index.ts';
import { handOver, holdLock } from './replies.ts';

const engine = load();
// The first call reports a failure to load.
engine.catch(() => {});

export interface Reply {
  result?: unknown;
  refusal?: Refusal;
}

/** Samples end to end, as many small arrays are slow to send. */
export interface Brought {
  ids: number[];
  ends: number[];
  values: Float64Array;
}

const samples = new Map<number, Float64Array>();
let warmedWith = 0;

function decode(_: string, value: { sample?: number; number?: string } | null): unknown {
  if (value?.sample !== undefined) return samples.get(value.sample);
  return value?.number === undefined ? value : Number(value.number);
}

function scattered(length: number, from: number): Float64Array {
  const sample = new Float64Array(length);
  for (let i = 0; i < length; i++) sample[i] = from + Math.imul(i, 0x9e3779b1) / 2 ** 31;
  return sample;
}

const api = {
  holdLock,

  keep({ ids, ends, values }: Brought): void {
    for (const [n, id] of ids.entries()) samples.set(id, values.subarray(ends[n - 1] ?? 0, ends[n]));
  },

  forget(ids: number[]): void {
    for (const id of ids) samples.delete(id);
  },

  async call(name: keyof Npi, calls: string[]): Promise<Reply[]> {
    const replies: Reply[] = [];
    for (const json of calls) {
      try {
        replies.push({ result: ((await engine)[name] as (args: unknown) => unknown)(JSON.parse(json, decode)) });
      } catch (error) {
        replies.push({ refusal: refusalOf(error) });
      }
    }
    return handOver(replies);
  },

  /**
   * A browser optimises the engine only once it has run, and never during a call, and memory is slow when it is first
   * touched. This is a run on so many made-up values.
   */
  async warmUp(values: number): Promise<void> {
    if (values <= warmedWith) return;
    warmedWith = values;
    const [negative, positive] = [0, 0.5].map((from) => scattered(values >> 1, from));
    (await engine.catch(() => undefined))?.roc({ negative, positive, resolution: 1000 });
  },
};

export type EngineApi = typeof api;
expose(api);
