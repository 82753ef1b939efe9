import { mkdirSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { listen } from '../support/host.mjs';
import { startScreen } from './programs.mjs';
import { chromium, firefox } from './puppeteer.mjs';
import { webkit } from './webkit.mjs';

export const engines = { chromium, firefox, ...(process.platform === 'linux' && { webkit }) };

/** A browser with a home of its own, behind a proxy that refuses whatever it would ask of its maker. */
export async function launch(engine) {
  const home = mkdtempSync(join(tmpdir(), `npi-${engine}-`));
  const [profile, downloads] = ['profile', 'downloads'].map((name) => join(home, name));
  for (const folder of [profile, downloads]) mkdirSync(folder);
  const proxy = await listen((_, response) => response.writeHead(403).end());
  // WebKitGTK has no headless mode, and headless Firefox has no clipboard for pictures.
  const screen = engine !== 'chromium' && process.platform === 'linux' ? await startScreen() : undefined;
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
    const browser = await engines[engine]({ env, profile, downloads, proxyPort: proxy.port });
    return { ...browser, home, downloads, quit: () => browser.quit().finally(tidy) };
  } catch (error) {
    await tidy();
    throw error;
  }
}
