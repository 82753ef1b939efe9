import { mkdirSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { listen } from '../support/host.mjs';
import { startScreen } from './programs.mjs';
import { chromium, firefox } from './puppeteer.mjs';
import { webkit } from './webkit.mjs';

export const engines = { chromium, firefox, ...(process.platform === 'linux' && { webkit }) };

const PATIENCE_MS = 45_000;
const ATTEMPTS = 3;

function inTime(what, work) {
  let timer;
  const late = new Promise((_, reject) => {
    timer = setTimeout(() => reject(new Error(`${what} did not start.`)), PATIENCE_MS);
  });
  return Promise.race([work, late]).finally(() => clearTimeout(timer));
}

/** A browser with a home of its own, behind a proxy that refuses whatever it would ask of its maker. */
async function attempt(engine) {
  const home = mkdtempSync(join(tmpdir(), `npi-${engine}-`));
  const [profile, downloads] = ['profile', 'downloads'].map((name) => join(home, name));
  for (const folder of [profile, downloads]) mkdirSync(folder);
  const proxy = await listen((_, response) => response.writeHead(403).end());
  // WebKitGTK has no headless mode, and headless Firefox has no clipboard for pictures.
  const screen =
    engine !== 'chromium' && process.platform === 'linux' ? await inTime('Xvfb', startScreen()) : undefined;
  const env = {
    ...screen?.env,
    PATH: process.env.PATH,
    HOME: home,
    TMPDIR: home,
    LANG: 'C.UTF-8',
    DBUS_SESSION_BUS_ADDRESS: 'disabled:',
  };
  async function tidy() {
    await screen?.end();
    proxy.stop();
    rmSync(home, { recursive: true, force: true, maxRetries: 5 });
  }
  try {
    const browser = await inTime(engine, engines[engine]({ env, profile, downloads, proxyPort: proxy.port }));
    return { ...browser, home, downloads, quit: () => browser.quit().finally(tidy) };
  } catch (error) {
    await tidy();
    throw error;
  }
}

/** A start can hang before any page is opened. That says nothing of the page, so it is reported and tried again. */
export async function launch(engine) {
  for (let n = 1; ; n++) {
    try {
      return await attempt(engine);
    } catch (error) {
      if (n === ATTEMPTS) throw error;
      console.warn(`Starting ${engine} again: ${error.message}`);
    }
  }
}
