import type { Remote } from 'comlink';
import { useEffect, useRef, useState } from 'preact/hooks';
import { prepared } from '../../state/pipeline.ts';
import { tableWorker } from '../../worker/table.ts';
import type { Request, TableApi } from '../../worker/table.worker.ts';

/**
 * What the table's worker answers. The last answer stays until the next has come. One call is under way at a time,
 * so that scrolling builds up no queue.
 */
export function useFromTable<Reply>(
  ask: (api: Remote<TableApi>, request: Request) => Promise<Reply>,
  ...inputs: unknown[]
): Reply | undefined {
  const { request } = prepared.value;
  const [reply, setReply] = useState<Reply | undefined>(undefined);
  const line = useRef(Promise.resolve());
  useEffect(() => {
    let wanted = true;
    line.current = line.current.then(async () => {
      if (!wanted || !request) return;
      const found = await tableWorker.run(async (api) => ask(api, request)).catch(() => undefined);
      setReply(() => found);
    });
    return () => {
      wanted = false;
    };
  }, [request, ...inputs]);
  return reply;
}
