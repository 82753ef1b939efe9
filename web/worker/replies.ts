import { transfer } from 'comlink';

function collectBuffers(value: unknown, buffers: Set<ArrayBuffer>): void {
  if (ArrayBuffer.isView(value)) buffers.add(value.buffer as ArrayBuffer);
  else if (typeof value === 'object' && value !== null)
    for (const item of Object.values(value)) collectBuffers(item, buffers);
}

/** Hands long columns over without copying them on the page's thread. */
export function handOver<Reply>(reply: Reply): Reply {
  const buffers = new Set<ArrayBuffer>();
  collectBuffers(reply, buffers);
  return transfer(reply, [...buffers]);
}

export const holdLock = (name: string): Promise<void> =>
  new Promise((held, refused) => {
    navigator.locks.request(name, () => new Promise(() => held())).catch(refused);
  });
