import { type Remote, transfer } from 'comlink';
import type { Npi } from '../../wasm/src/index.ts';
import type { Background } from './background.ts';
import type { Brought, EngineApi, Reply } from './engine.worker.ts';

type Samples = Map<number, Float64Array>;

interface Batch {
  calls: string[];
  samples: Samples;
  replies: Promise<Reply[]>;
}

/** Copying more values than this holds up the page, so it gets a task of its own. */
const LONG = 1_500_000;
/** What a sample costs apart from its length, in values. */
const EACH = 300;

function packed(samples: [number, Float64Array][]): Brought {
  let end = 0;
  const ends = samples.map(([, { length }]) => (end += length));
  const values = new Float64Array(end);
  for (const [n, [, sample]] of samples.entries()) values.set(sample, ends[n] - sample.length);
  return transfer({ ids: samples.map(([id]) => id), ends, values }, [values.buffer]);
}

/** Takes calls to the engine's worker. Those of one name that are made together share a message, and each sample goes once. */
export class CallBatcher {
  readonly #worker: Background<EngineApi>;
  readonly #waiting = new Map<keyof Npi, Batch>();
  /** For each worker, the samples that it has or is being sent. */
  readonly #sent = new WeakMap<Remote<EngineApi>, Map<number, Promise<void>>>();

  constructor(worker: Background<EngineApi>) {
    this.#worker = worker;
  }

  async call(name: keyof Npi, json: string, samples: Samples): Promise<Reply> {
    const batch = this.#waiting.get(name) ?? this.#open(name);
    const index = batch.calls.push(json) - 1;
    for (const [id, values] of samples) batch.samples.set(id, values);
    return (await batch.replies)[index];
  }

  #open(name: keyof Npi): Batch {
    const closed = Promise.resolve().then(() => this.#waiting.delete(name));
    const send = async (api: Remote<EngineApi>): Promise<Reply[]> => {
      await closed;
      await this.#upload(api, batch.samples);
      return api.call(name, batch.calls);
    };
    const batch: Batch = { calls: [], samples: new Map(), replies: this.#worker.run(send) };
    this.#waiting.set(name, batch);
    return batch;
  }

  async #upload(api: Remote<EngineApi>, samples: Samples): Promise<void> {
    const sent = this.#sent.get(api) ?? new Map<number, Promise<void>>();
    this.#sent.set(api, sent);
    const unsent = [...samples].filter(([id]) => !sent.has(id));
    let turn = Promise.resolve();
    while (unsent.length > 0) {
      let [count, size] = [0, 0];
      while (count < unsent.length && size <= LONG) size += EACH + unsent[count++][1].length;
      const some = unsent.splice(0, count);
      // Messages arrive in order, so nothing waits for the reply.
      const keep = (): void => void api.keep(packed(some)).catch((error) => this.#worker.stop(error));
      if (size > LONG) turn = turn.then(() => new Promise((resolve) => setTimeout(resolve))).then(keep);
      else turn = turn.then(keep);
      for (const [id] of some) sent.set(id, turn);
    }
    await Promise.all([...samples.keys()].map((id) => sent.get(id)));
  }

  keepOnly(used: Set<number>): void {
    const api = this.#worker.start();
    const unused = [...(this.#sent.get(api)?.keys() ?? [])].filter((id) => !used.has(id));
    for (const id of unused) this.#sent.get(api)?.delete(id);
    void api.forget(unused);
  }
}
