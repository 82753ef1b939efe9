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
let isWarm = false;

function decode(_: string, value: { sample?: number; number?: string } | null): unknown {
  if (value?.sample !== undefined) return samples.get(value.sample);
  return value?.number === undefined ? value : Number(value.number);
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

  /** A browser optimises the engine only once it has run, and never during a call. This gives it that run. */
  async warmUp(): Promise<void> {
    if (isWarm) return;
    isWarm = true;
    const sample = (from: number): Float64Array => new Float64Array(100_000).map((_, i) => Math.sin(from + i));
    (await engine.catch(() => undefined))?.roc({ negative: sample(0), positive: sample(0.5), resolution: 1000 });
  },
};

export type EngineApi = typeof api;
expose(api);
