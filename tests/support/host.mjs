import { once } from 'node:events';
import { createServer } from 'node:http';
import { fileURLToPath } from 'node:url';
import sirv from 'sirv';
import { pageUrl } from './browser.mjs';

/** Serves on loopback: the built page, unless there is another handler. */
export async function listen(handler = sirv(fileURLToPath(new URL('.', pageUrl)), { dev: true })) {
  const server = createServer(handler).listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  return { port, origin: `http://127.0.0.1:${port}`, stop: () => server.close().closeAllConnections() };
}
