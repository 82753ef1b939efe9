import type { Remote } from 'comlink';
import { NpiError } from '../../wasm/src/error.ts';
import type { Npi } from '../../wasm/src/index.ts';
import { Background, Stopped } from './background.ts';
import { CallBatcher } from './callBatcher.ts';
import type { EngineApi } from './engine.worker.ts';
import EngineWorker from './engine.worker.ts?worker&inline';

export const engineWorker = new Background<EngineApi>(() => new EngineWorker({ name: 'engine' }));
const batcher = new CallBatcher(engineWorker);

const sampleIds = new WeakMap<Float64Array, number>();
let samplesSeen = 0;

/** The arguments as JSON. A sample stands in it by number, and is added to `samples`. */
function encode(args: unknown, samples: Map<number, Float64Array>): string {
  return JSON.stringify(args, (_, value: unknown) => {
    if (typeof value === 'number' && !Number.isFinite(value)) return { number: String(value) };
    if (!(value instanceof Float64Array)) return value;
    const sample = sampleIds.get(value) ?? samplesSeen++;
    sampleIds.set(value, sample);
    samples.set(sample, value);
    return { sample };
  });
}

const answers = new Map<string, unknown>();

/** An engine for one run. Answers are kept for the next, so changing an option repeats only what depends on it. */
export function openEngine(signal: AbortSignal): { npi: Remote<Npi>; forgetUnused(): void } {
  const usedAnswers = new Set<string>();
  const usedSamples = new Set<number>();
  async function call(name: keyof Npi, args: unknown): Promise<unknown> {
    if (signal.aborted) throw new Stopped();
    const samples = new Map<number, Float64Array>();
    const json = encode(args, samples);
    const key = name + json;
    usedAnswers.add(key);
    for (const id of samples.keys()) usedSamples.add(id);
    if (answers.has(key)) return answers.get(key);
    const { result, refusal } = await batcher.call(name, json, samples);
    if (refusal) {
      const error = new NpiError(refusal.code, refusal.argument, refusal.message);
      // Only a new worker gives the memory back. The calls that end with this one were not cancelled.
      if (error.code === 'memory' && !signal.aborted) engineWorker.stop(error);
      throw error;
    }
    answers.set(key, result);
    return result;
  }
  return {
    npi: new Proxy({}, { get: (_, name) => (args: unknown) => call(name as keyof Npi, args) }) as Remote<Npi>,
    forgetUnused() {
      for (const key of answers.keys()) if (!usedAnswers.has(key)) answers.delete(key);
      batcher.keepOnly(usedSamples);
    },
  };
}

export const forgetAnswers = (): void => answers.clear();
