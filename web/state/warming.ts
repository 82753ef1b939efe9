import { effect } from '@preact/signals';
import { tableWorker } from '../worker/table.ts';
import { busy, prepared, warmUpEngine } from './pipeline.ts';

const PAUSE_MS = 150;

function warmUp(): void {
  warmUpEngine();
  const need = prepared.value.request?.need;
  if (need)
    tableWorker
      .start()
      .warmUp(need)
      .catch(() => {});
}

/** Uses the time in which the visitor reads the first answer. Any work of theirs before then calls it off. */
export function warmUpWhileIdle(): void {
  let timer: ReturnType<typeof setTimeout> | undefined;
  const stop = effect(() => {
    if (!busy.value) timer ??= setTimeout(warmUp, PAUSE_MS);
    else if (timer !== undefined) {
      clearTimeout(timer);
      stop();
    }
  });
}
