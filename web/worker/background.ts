import { type Remote, wrap } from 'comlink';
import { readBlobsFor } from './blobs.ts';

export interface Watched {
  /** Takes a lock for life, whose release tells the page that the worker is gone. */
  holdLock(name: string): Promise<void>;
}

/** The work was cancelled, or newer work took its place. */
export class Stopped extends Error {}

/** A worker that starts on demand. Ending it is the only way to stop a calculation, so the next task gets a new one. */
export class Background<Api extends Watched> {
  readonly #create: () => Worker;
  readonly #pending = new Map<Promise<unknown>, (reason: Error) => void>();
  #running: { worker: Worker; api: Remote<Api> } | undefined;

  constructor(create: () => Worker) {
    this.#create = create;
  }

  start(): Remote<Api> {
    if (this.#running) return this.#running.api;
    const worker = this.#create();
    readBlobsFor(worker);
    const api = wrap<Api>(worker);
    this.#running = { worker, api };
    const died = (): void => {
      if (this.#running?.worker === worker) this.stop(new Error('the background process ended'));
    };
    worker.addEventListener('error', died);
    const lock = `worker ${Math.random()}`;
    // Where locks are not on offer, only an error event tells of a death.
    (api as Remote<Watched>)
      .holdLock(lock)
      .then(() => navigator.locks.request(lock, died))
      .catch(() => {});
    return api;
  }

  run<Result>(task: (api: Remote<Api>) => Promise<Result>): Promise<Result> {
    return new Promise((resolve, reject) => {
      const work = task(this.start());
      this.#pending.set(work, reject);
      // Refusals come back as values, so an exception means that the worker cannot be trusted.
      work.then(resolve, (error: Error) => this.stop(error)).finally(() => this.#pending.delete(work));
    });
  }

  stop(reason: Error = new Stopped()): void {
    this.#running?.worker.terminate();
    this.#running = undefined;
    for (const reject of this.#pending.values()) reject(reason);
    this.#pending.clear();
  }

  /** Gives what is running a moment to finish, and then ends it. */
  async clear(patienceMs: number): Promise<void> {
    const old = [...this.#pending.keys()];
    if (old.length === 0) return;
    await Promise.race([Promise.allSettled(old), new Promise((resolve) => setTimeout(resolve, patienceMs))]);
    if (old.some((work) => this.#pending.has(work))) this.stop();
  }
}
