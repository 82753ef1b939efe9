import { vi } from 'vitest';

// The page's state and pipeline without a browser. The workers' own code runs in this thread, and a test decides
// when each call arrives.

const apis = [];

export const post = {
  /** While this is set, calls wait in `held`. */
  holds: false,
  held: [],
  /** Every call that was made, as `table prepare` or `engine roc`. */
  log: [],
  /** By such a name, what answers in place of the worker. */
  instead: {},
  /** Delivers the oldest call to this worker, since messages keep their order. */
  deliver(name) {
    const at = post.held.findIndex((call) => call.name === name);
    if (at >= 0) post.held.splice(at, 1)[0].arrive();
  },
  open() {
    post.holds = false;
    for (const call of post.held.splice(0)) call.arrive();
  },
};

class Worker extends EventTarget {
  ended = false;
  constructor({ name }) {
    super();
    this.name = name;
  }
  terminate() {
    this.ended = true;
    post.held = post.held.filter(({ worker }) => worker !== this);
  }
}

const never = new Promise(() => {});

async function call(worker, method, args) {
  if (method === 'holdLock') return never;
  const { name } = worker;
  const entry = `${name} ${method === 'call' ? args[0] : method}`;
  post.log.push(entry);
  if (post.holds && !worker.ended) await new Promise((arrive) => post.held.push({ name, worker, arrive }));
  if (worker.ended) return never;
  const reply = await (post.instead[entry] ?? apis[name === 'table' ? 0 : 1][method])(...args);
  return worker.ended ? never : reply;
}

vi.doMock('comlink', () => ({
  expose: (api) => apis.push(api),
  transfer: (value) => value,
  wrap: (worker) =>
    new Proxy(
      {},
      {
        get:
          (_, method) =>
          (...args) =>
            call(worker, method, args),
      },
    ),
}));
vi.doMock('../../web/worker/table.worker.ts?worker&inline', () => ({ default: Worker }));
vi.doMock('../../web/worker/engine.worker.ts?worker&inline', () => ({ default: Worker }));
vi.doMock('../../web/worker/blobs.ts', () => ({ mendBlobs() {}, readBlobsFor() {} }));
vi.stubGlobal(
  'FileReader',
  class {
    async readAsDataURL(blob) {
      this.result = `data:;base64,${Buffer.from(await blob.arrayBuffer()).toString('base64')}`;
      this.onload();
    }
  },
);

await import('../../web/worker/table.worker.ts');
await import('../../web/worker/engine.worker.ts');

export const page = {
  ...(await import('../../web/state/actions.ts')),
  ...(await import('../../web/state/pipeline.ts')),
  ...(await import('../../web/state/results.ts')),
  ...(await import('../../web/state/saved/format.ts')),
  ...(await import('../../web/state/sharing.ts')),
  ...(await import('../../web/state/workspace.ts')),
};
page.followWorkspace();

/** Lets everything run that waits for no call and no timer. */
export const turn = () => new Promise((resolve) => setImmediate(resolve));

export async function settle() {
  do await turn();
  while (page.busy.value);
}

export async function start(work) {
  page.replaceWork({ ...page.blank, reading: {}, opening: false, ...work });
  await settle();
}

/** What Save would write. */
export const savedText = async () => JSON.stringify(await page.toSaved(page.workToKeep()));

export async function openSaved(content) {
  await page.openFile(new File([typeof content === 'string' ? content : JSON.stringify(content)], 'work.npi.json'));
  await settle();
}
