import { effect } from '@preact/signals';
import { busy, warmUpEngine } from './pipeline.ts';

const PAUSE_MS = 150;

/** Uses the time in which the visitor reads the first answer. Any work of theirs before then calls it off. */
export function warmUpWhileIdle(): void {
  let timer: ReturnType<typeof setTimeout> | undefined;
  const stop = effect(() => {
    if (!busy.value) timer ??= setTimeout(warmUpEngine, PAUSE_MS);
    else if (timer !== undefined) {
      clearTimeout(timer);
      stop();
    }
  });
}
