const WORTH_BYTES = 1_000_000;

/**
 * Frees a large buffer now, by sending it to nobody. A worker that has gone idle may not collect it for minutes, and
 * `ArrayBuffer.transfer` does not free one that the browser made.
 */
export function release({ buffer }: ArrayBufferView): void {
  if (buffer.byteLength < WORTH_BYTES) return;
  const { port1, port2 } = new MessageChannel();
  port2.close();
  port1.postMessage(null, [buffer]);
  port1.close();
}
