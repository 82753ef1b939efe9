/** Frees the memory now, where the platform can. A worker that has gone idle may not collect it for minutes. */
export function release({ buffer }: ArrayBufferView): void {
  (buffer as { transfer?(length: number): unknown }).transfer?.(0);
}
