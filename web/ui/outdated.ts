import { createContext } from 'preact';
import { useContext } from 'preact/hooks';
import { announcement } from './announcement.ts';

/** True around a result that is on show only until a new one replaces it. */
export const OutdatedContext = createContext(false);

/** The attributes of a button that exports the result around it. A `disabled` one would lose the focus at each edit. */
export function useExport(start: () => unknown): { 'aria-disabled': true | undefined; onClick(): void } {
  const outdated = useContext(OutdatedContext);
  return {
    'aria-disabled': outdated || undefined,
    onClick() {
      if (outdated) announcement.value = { text: 'This result is out of date. Wait for the new one.', failed: true };
      else start();
    },
  };
}
