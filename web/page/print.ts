import { busy } from '../state/pipeline.ts';
import { REPORT, settingUp, tab } from '../state/results.ts';
import { wholeReport } from './report.ts';

const nextFrame = (): Promise<number> => new Promise(requestAnimationFrame);

/** Computes every section, waits for it to be drawn, and prints. */
export async function printReport(): Promise<void> {
  settingUp.value = false;
  tab.value = REPORT;
  // The page draws on a timer. Results that change meanwhile are waited for in their turn.
  do {
    if (!(await wholeReport())) return;
    await new Promise((resolve) => setTimeout(resolve));
    await nextFrame();
  } while (busy.value);
  print();
}

/** The browser would print at once, without the tabs that were never opened. */
export function takeOverPrintKey(): void {
  document.addEventListener('keydown', (event: KeyboardEvent) => {
    if (event.key !== 'p' || !(event.ctrlKey || event.metaKey) || event.shiftKey || event.altKey) return;
    event.preventDefault();
    void printReport();
  });
}
