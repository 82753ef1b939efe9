import { findMiniBrowser } from '../../wasm/scripts/setup.mjs';
import { listen } from '../support/host.mjs';
import { start } from './programs.mjs';
import { until } from './until.mjs';

const CONTROL = '\uE009';

async function freePort() {
  const { port, stop } = await listen();
  stop();
  return port;
}

/** WebKitGTK's driver speaks plain WebDriver. */
export async function webkit({ env, proxyPort }) {
  const port = await freePort();
  const { end } = start('WebKitWebDriver', [`--port=${port}`, '--host=127.0.0.1'], {
    env: { ...env, WEBKIT_DISABLE_COMPOSITING_MODE: '1' },
  });

  async function send(method, path, body) {
    const response = await fetch(`http://127.0.0.1:${port}${path}`, { method, body: JSON.stringify(body) });
    const { value } = await response.json();
    if (!response.ok) throw new Error(`WebKit, ${path.split('/').at(-1)}: ${value.error}. ${value.message}`);
    return value;
  }

  async function newSession() {
    await until('WebKit’s driver', () => send('GET', '/status').catch(() => false));
    const proxy = `127.0.0.1:${proxyPort}`;
    const alwaysMatch = {
      proxy: { proxyType: 'manual', httpProxy: proxy, sslProxy: proxy, noProxy: ['127.0.0.1'] },
      timeouts: { script: 120_000 },
      'webkitgtk:browserOptions': { binary: findMiniBrowser(), args: ['--automation'] },
    };
    const { sessionId } = await send('POST', '/session', { capabilities: { alwaysMatch } });
    await send('POST', `/session/${sessionId}/window/rect`, { width: 1366, height: 806 });
    return `/session/${sessionId}`;
  }

  const session = await newSession().catch((error) => end().then(() => Promise.reject(error)));
  const post = (path, body = {}) => send('POST', session + path, body);
  const find = async (value) => `/element/${Object.values(await post('/element', { using: 'css selector', value }))}`;
  const keys = (type, ...values) => values.map((value) => ({ type, value }));
  return {
    // This browser asks where to save, in a window that no driver reaches.
    savesDownloads: false,
    goto: (url) => post('/url', { url }),
    reload: () => post('/refresh'),
    run: (script, ...args) => post('/execute/sync', { script: `return (${script})(...arguments)`, args }),
    click: async (selector) => post(`${await find(selector)}/click`),
    pressWithControl: (key) =>
      post('/actions', {
        actions: [
          { type: 'key', id: 'keys', actions: [...keys('keyDown', CONTROL, key), ...keys('keyUp', key, CONTROL)] },
        ],
      }),
    upload: async (selector, text) => post(`${await find(selector)}/value`, { text }),
    quit: () => send('DELETE', session).finally(end),
  };
}
